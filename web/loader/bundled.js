// The entry point of the npm package. It names each file in the way that bundlers look for, so they copy it.
import { fetchWasm } from "./download.js";
import { define } from "./element.js";
import { importTable } from "./tables.js";

/**
 * In development, Vite before version 8 runs a copy of this script from its cache, and leaves the files where they were.
 * @param {URL} url
 */
const inPackage = (url) => url.href.replace("/node_modules/.vite/deps/", "/node_modules/arcclique/");

/**
 * @param {URL} url
 * @param {URL} packedUrl
 * @param {number} size
 */
const wasm = (url, packedUrl, size) => ({ url: inPackage(url), packedUrl: inPackage(packedUrl), size });

// The bundle's pages are not copied, so links and snippets assume that they are served under this path.
const base = typeof location === "object" ? `${location.origin}/arcclique/` : "";

define({
  base,
  page: base,
  lesson: `${base}lesson.html`,
  teacher: `${base}teacher.html`,
  async load(withFigures, report) {
    const program = withFigures
      ? wasm(new URL(FIGURES_FILE, import.meta.url), new URL(FIGURES_PACKED, import.meta.url), FIGURES_SIZE)
      : wasm(new URL(WASM_FILE, import.meta.url), new URL(WASM_PACKED, import.meta.url), WASM_SIZE);
    const [{ start }, compiled] = await Promise.all([import(RUNTIME_FILE), fetchWasm(program, report)]);
    return start(compiled);
  },
  loadReader: () => fetchWasm(wasm(new URL(READER_FILE, import.meta.url), new URL(READER_PACKED, import.meta.url), READER_SIZE)),
  loadTable: importTable,
  still: () => "",
});
