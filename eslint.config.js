import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "release/"] },
  js.configs.recommended,
  {
    languageOptions: {
      // The bundler supplies the names in capitals: see web/build.d.ts.
      globals: { ...globals.browser, RUNTIME_FILE: "readonly", WASM_FILE: "readonly", FIGURES_FILE: "readonly", READER_FILE: "readonly", HEIGHTS: "readonly" },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
];
