import js from "@eslint/js";
import globals from "globals";

// The bundler supplies these: see web/build.d.ts.
const programs = ["WASM", "FIGURES", "READER"].flatMap((name) => [`${name}_FILE`, `${name}_PACKED`, `${name}_SIZE`]);
const supplied = ["RUNTIME_FILE", ...programs, "STILLS", "HEIGHTS", "LANGUAGES"];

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
