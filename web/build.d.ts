// What the bundler supplies.

/** File names that hold a hash of the build, so a cached loader never meets another build's parts. */
declare const RUNTIME_FILE: string;
declare const WASM_FILE: string;
declare const FIGURES_FILE: string;
declare const READER_FILE: string;
/** The names of each wasm's gzipped copy. */
declare const WASM_PACKED: string;
declare const FIGURES_PACKED: string;
declare const READER_PACKED: string;
/** The bytes in each wasm, by which to measure its download and to see whether a host has compressed it. */
declare const WASM_SIZE: number;
declare const FIGURES_SIZE: number;
declare const READER_SIZE: number;
/** The examples and figures that have a picture in the bundle, as "example-three" or "figure-pay". */
declare const STILLS: string[];
/** Pixels to keep for each mode, as in the static fallback. */
declare const HEIGHTS: Record<string, number>;
/** The bundle's languages, each with its own name. English is the first. */
declare const LANGUAGES: { code: string; name: string; byModel: boolean }[];

/** Imports the table of each language but English, by its code. */
declare module "tables-of-translations" {
  const tables: Record<string, () => Promise<{ default: string }>>;
  export default tables;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** The toolchain's wasm_exec.js, run against a private global object. */
declare module "go-runtime" {
  export default function install(scope: object): new () => {
    env: Record<string, string>;
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  };
}
