// Loads a table of translations from beside the script.
import tables from "tables-of-translations";

/** @type {import("./languages.js").LoadTable} */
export const importTable = async (code) => (await tables[code]()).default;
