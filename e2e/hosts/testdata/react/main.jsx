import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import Rota from "./Rota.jsx";
import Written from "./Written.jsx";

const loose = { id: "loose", step: 4, mode: "steps", example: "choice", src: undefined, theme: null, scene: null };
createRoot(document.querySelector("main")).render(<StrictMode><Rota /><Written /><arc-clique {...loose} /></StrictMode>);
