import js from "@eslint/js";
import globals from "globals";

// The bundler supplies these: see web/build.d.ts.
const supplied = ["RUNTIME_FILE", "WASM_FILE", "FIGURES_FILE", "READER_FILE", "WASM_SIZE", "EXAMPLES", "HEIGHTS"];

export default [
  { ignores: ["dist/", "release/"] },
  js.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.browser, ...Object.fromEntries(supplied.map((name) => [name, "readonly"])) },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
];
