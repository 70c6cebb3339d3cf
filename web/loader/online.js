// The entry point of arc-clique.js, which finds its other files beside itself.
import { base, importRuntime } from "./beside.js";
import { fetchWasm } from "./download.js";
import { define } from "./element.js";
import { importTable } from "./tables.js";

/**
 * @param {string} name
 * @param {string} packedName
 * @param {number} size
 */
const wasm = (name, packedName, size) => ({ url: base + name, packedUrl: base + packedName, size });

define({
  base,
  page: base,
  lesson: `${base}lesson.html`,
  teacher: `${base}teacher.html`,
  async load(withFigures, report) {
    const program = withFigures ? wasm(FIGURES_FILE, FIGURES_PACKED, FIGURES_SIZE) : wasm(WASM_FILE, WASM_PACKED, WASM_SIZE);
    const [{ start }, compiled] = await Promise.all([importRuntime(), fetchWasm(program, report)]);
    return start(compiled);
  },
  loadReader: () => fetchWasm(wasm(READER_FILE, READER_PACKED, READER_SIZE)),
  loadTable: importTable,
  still: (name, language) => (STILLS.includes(name) ? `${base}${name}${language === "en" ? "" : `.${language}`}.svg` : ""),
});
