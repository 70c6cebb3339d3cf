import "arcclique";
import Reveal from "reveal.js";
import "reveal.js/reveal.css";

Reveal.initialize({ hash: true });
