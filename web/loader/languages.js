// Finds an element's language, follows it, and loads its table once for the page.
import { languageFor } from "../words/choice.js";
import { english, Language } from "../words/words.js";

/** @typedef {(code: string) => Promise<string>} LoadTable */

/** How many milliseconds an element waits for its first language before English stands in. */
const patience = 10_000;

/** @type {Map<string, Language | Promise<Language>>} */
const known = new Map([[english.code, english]]);

/** @type {LoadTable} for a page that holds its own */
export const inlineTable = async (code) => JSON.parse(document.getElementById(`words-${code}`)?.textContent ?? "");

export class Tongue {
  /** Is English until the first language has come. */
  language = english;
  /** Settles once the language is the one that is wanted, or that one has been given up. @type {Promise<unknown>} */
  ready = Promise.resolve();
  #wanted = "";
  #element;
  #load;
  #changed;
  #observer = new MutationObserver(() => this.update());

  /**
   * @param {HTMLElement} element
   * @param {LoadTable} load
   * @param {(language: Language) => void} changed
   */
  constructor(element, load, changed) {
    this.#element = element;
    this.#load = load;
    this.#changed = changed;
  }

  /** Follows any lang round the element, in its own tree and in those of its hosts. */
  watch() {
    for (const node of this.#outwards()) this.#observer.observe(node.getRootNode(), { subtree: true, attributeFilter: ["lang"] });
    this.update();
  }

  unwatch() {
    this.#observer.disconnect();
  }

  /** Returns the element, and then each host of a shadow root that it is in. */
  #outwards() {
    /** @type {Element[]} */
    const nodes = [this.#element];
    for (let root = this.#element.getRootNode(); root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && "host" in root; root = nodes[nodes.length - 1].getRootNode()) {
      nodes.push(/** @type {Element} */ (root.host));
    }
    return nodes;
  }

  update() {
    const tag = this.#outwards().map((node) => node.closest("[lang]")).find(Boolean)?.getAttribute("lang");
    const code = languageFor(tag ?? "") || english.code;
    if (code === this.#wanted) return;
    const first = this.#wanted === "";
    this.#wanted = code;
    const adopt = (/** @type {Language} */ language) => {
      if (this.#wanted === code) this.#changed((this.language = language));
    };
    const found = known.get(code) ?? this.#fetch(code);
    if (found instanceof Language) {
      this.ready = Promise.resolve(adopt(found));
      return;
    }
    this.ready = new Promise((settle) => {
      const timer = setTimeout(() => settle(first && adopt(english)), patience);
      found.then(adopt).finally(() => settle(clearTimeout(timer)));
    });
  }

  /** @param {string} code */
  #fetch(code) {
    const loading = this.#load(code).then((table) => {
      const language = new Language(table);
      known.set(code, language);
      return language;
    }, () => {
      known.delete(code);
      return english;
    });
    known.set(code, loading);
    return loading;
  }
}
