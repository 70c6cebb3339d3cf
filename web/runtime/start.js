// The entry point of the runtime: starts the Go program, once for the page.
import install from "go-runtime";
import bar from "../style/bar.css";
import base from "../style/base.css";
import dialogs from "../style/dialogs.css";
import editor from "../style/editor.css";
import figure from "../style/figure.css";
import practice from "../style/practice.css";
import sheetStyle from "../style/sheet.css";
import scan from "../style/scan.css";
import { Session } from "./session.js";

/** @typedef {(id: number, ...call: Parameters<import("./session.js").Call>) => any} Call */
/** @typedef {Awaited<ReturnType<typeof start>>} Program */

/** @param {WebAssembly.Module} wasm */
export async function start(wasm) {
  // Go sees this object as its global one, so nothing is added to the page's.
  /** @type {Record<string, unknown>} */
  const scope = { Object, Array, Uint8Array, Date, TextEncoder, TextDecoder, crypto, performance };
  const go = new (install(scope))();
  // The heap is small and each frame makes garbage, so at the default pace collections would cost frames.
  go.env = { GOGC: "300" };
  const instance = await WebAssembly.instantiate(wasm, go.importObject);
  /** @type {Call} */
  const call = await new Promise((started, failed) => {
    scope.started = started;
    go.run(instance).then(() => failed(new Error("the program stopped")), failed);
  });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(base + bar + figure + editor + scan + practice + sheetStyle + dialogs);
  let lastID = 0;

  return {
    /**
     * @param {HTMLElement} element
     * @param {HTMLElement} frame
     * @param {import("../loader/element.js").Bundle} bundle
     * @param {string[]} attributes
     */
    mount(element, frame, bundle, attributes) {
      const root = /** @type {ShadowRoot} */ (element.shadowRoot);
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      const id = ++lastID;
      const session = new Session(element, frame, bundle, (...args) => call(id, ...args));
      for (const name of attributes) {
        if (element.hasAttribute(name)) session.ask("Attribute", { name, value: element.getAttribute(name) });
      }
      return session;
    },
  };
}
