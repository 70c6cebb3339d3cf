// The entry point of the runtime: starts the Go program, once for the page.
import bar from "../style/bar.css";
import base from "../style/base.css";
import dialogs from "../style/dialogs.css";
import editor from "../style/editor.css";
import figure from "../style/figure.css";
import practice from "../style/practice.css";
import sheetStyle from "../style/sheet.css";
import scan from "../style/scan.css";
import { runGo } from "./go.js";
import { trustMarkup } from "./markup.js";
import { Session } from "./session.js";

/** @typedef {(id: number, ...call: Parameters<import("./session.js").Call>) => any} Call */
/** @typedef {Awaited<ReturnType<typeof start>>} Program */

/** @param {WebAssembly.Module} wasm */
export async function start(wasm) {
  trustMarkup();
  /** @type {Call} */
  const call = await runGo(wasm);
  let lastID = 0;

  return {
    style: base + bar + figure + editor + scan + practice + sheetStyle + dialogs,
    /**
     * @param {HTMLElement} element
     * @param {HTMLElement} frame
     * @param {import("../loader/element.js").Bundle} bundle
     * @param {string[]} attributes
     * @param {import("../words/words.js").Language} language
     */
    mount(element, frame, bundle, attributes, language) {
      const id = ++lastID;
      const session = new Session(element, frame, bundle, (...args) => call(id, ...args));
      session.translate(language);
      for (const name of attributes) {
        if (element.hasAttribute(name)) session.ask("Attribute", { name, value: element.getAttribute(name) });
      }
      return session;
    },
  };
}
