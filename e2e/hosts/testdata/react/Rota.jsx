import "arcclique";
import { useState } from "react";

export default function Rota() {
  const [scene, setScene] = useState({ arcs: [{ start: 0, end: 90, weight: 2 }, { start: 120, end: 200, weight: 3 }] });
  return (
    <>
      <arc-clique scene={scene} onchange={(event) => setScene(event.target.scene)} />
      <p>The first arc ends at {scene.arcs[0].end}°.</p>
    </>
  );
}
