import { createApp, h } from "vue";
import Rota from "./Rota.vue";
import Written from "./Written.vue";

const loose = { id: "loose", step: 4, mode: "steps", example: "choice", src: undefined, theme: null, scene: null };
createApp(() => [h(Rota), h(Written), h("arc-clique", loose)]).mount("main");
