// The entry point of the script in offline.html, which holds each wasm as gzip in base64.
import { startLessons } from "../lesson/swap.js";
import { start } from "../runtime/start.js";
import { define } from "./element.js";
import { inlineTable } from "./languages.js";

define({
  base: "", // no other file stands beside this one
  page: location.href.split("#")[0],
  lesson: "#lesson",
  teacher: "#teacher",
  load: async () => start(await unpack("wasm")),
  loadReader: () => unpack("reader-wasm"),
  loadTable: inlineTable,
  still: () => "",
});

startLessons();

/**
 * @param {string} id
 * @returns {Promise<WebAssembly.Module>}
 */
async function unpack(id) {
  const packed = Uint8Array.from(atob(document.getElementById(id)?.textContent ?? ""), (c) => c.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}
