<script setup>
import "arcclique";
import { ref } from "vue";

const scene = ref({ arcs: [{ start: 0, end: 90, weight: 2 }, { start: 120, end: 200, weight: 3 }] });
</script>

<template>
  <arc-clique :scene="scene" @change="scene = $event.target.scene" />
  <p>The first arc ends at {{ scene.arcs[0].end }}°.</p>
</template>
