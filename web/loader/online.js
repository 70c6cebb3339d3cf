// The entry point of arc-clique.js.
import { define } from "./element.js";

const base = new URL(".", import.meta.url).href;

define({
  base,
  page: base,
  lesson: `${base}lesson.html`,
  teacher: `${base}teacher.html`,
  async load(withFigures) {
    if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
    const [runtime, wasm] = await Promise.all([import(base + RUNTIME_FILE), fetchWasm(withFigures ? FIGURES_FILE : WASM_FILE)]);
    return runtime.start(wasm);
  },
  loadReader: () => fetchWasm(READER_FILE),
});

/**
 * @param {string} file
 * @returns {Promise<WebAssembly.Module>}
 */
async function fetchWasm(file) {
  const response = await fetch(base + file);
  if (response.status === 404) throw new Error(`${response.url} is missing; if the site was just updated, reload the page`);
  if (!response.ok) throw new Error(`${response.url} answered with status ${response.status}`);
  // Streaming compiles sooner, but insists on the right type, which many hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
