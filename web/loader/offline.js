// The entry point of the script in offline.html, which holds the wasm as gzip in base64.
import { localKeeper, startLesson } from "../lesson/lesson.js";
import { start } from "../runtime/start.js";
import { define } from "./element.js";

define({
  base: "./",
  page: location.href.split("#")[0],
  lesson: "#lesson",
  teacher: "#teacher",
  async load() {
    const packed = Uint8Array.from(atob(document.getElementById("wasm")?.textContent ?? ""), (c) => c.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return start(await WebAssembly.compile(await new Response(stream).arrayBuffer()));
  },
});

startLesson(localKeeper);
