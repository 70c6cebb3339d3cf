// The entry point of arc-clique.js, which finds its other files beside itself.
import { fetchWasm } from "./download.js";
import { define } from "./element.js";

const base = new URL(".", import.meta.url).href;
let failures = 0;

define({
  base,
  page: base,
  lesson: `${base}lesson.html`,
  teacher: `${base}teacher.html`,
  async load(withFigures, report) {
    // A browser remembers that an import failed, so the next try needs another address.
    const runtime = import(base + RUNTIME_FILE + (failures ? `?try=${failures}` : ""));
    runtime.catch(() => failures++);
    const [{ start }, wasm] = await Promise.all([runtime, fetchWasm(base + (withFigures ? FIGURES_FILE : WASM_FILE), report)]);
    return start(wasm);
  },
  loadReader: () => fetchWasm(base + READER_FILE),
  still: (example) => (EXAMPLES.includes(example) ? `${base}example-${example}.svg` : ""),
});
