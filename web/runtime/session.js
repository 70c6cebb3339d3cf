// A Session joins one element to its state in the Go program.
import { listenForControls } from "./controls.js";
import { fetchLimited, listenForFiles } from "./files.js";
import { makeHost } from "./host.js";
import { listenForKeys } from "./keys.js";
import { listenToPage, openFromPage } from "./page.js";
import { patch } from "./patch.js";
import { listenForPointers } from "./pointer.js";

/** @typedef {{scene?: string, result?: string, mode?: string, step?: number}} Kept */

export class Session {
  /** Holds the markup. */
  screen = document.createElement("div");
  /** Ends every listener and timer. */
  closing = new AbortController();
  /** Selectors to focus after the next render; the last that matches wins. @type {string[]} */
  focusNext = [];
  /** Runs before the next render, so that a frame handles one pointer move. @type {(() => void) | undefined} */
  pending;
  lastError = "";
  #frame;
  #host;
  #call;
  #request = 0;
  #dirty = false;
  #patching = false;
  #failed = false;

  /**
   * @param {HTMLElement} element
   * @param {HTMLElement} frame
   * @param {import("../loader/element.js").Bundle} bundle
   * @param {(method: string, ...args: unknown[]) => any} call
   */
  constructor(element, frame, bundle, call) {
    this.element = element;
    this.isApp = element.hasAttribute("app");
    this.#frame = frame;
    this.#call = call;
    this.#host = makeHost(this);
    this.screen.className = "screen";
    frame.append(this.screen);
    call("create", this.#host, { app: this.isApp, base: bundle.base, page: bundle.page, lesson: bundle.lesson });
    listenForControls(this);
    listenForPointers(this);
    listenForKeys(this);
    listenForFiles(this);
    if (this.isApp) listenToPage(this);
  }

  /**
   * Calls the program. What changes is drawn in the next frame.
   * @param {string} method
   * @param {unknown[]} args
   */
  ask(method, ...args) {
    return this.closing.signal.aborted ? undefined : this.#call(method, ...args);
  }

  /**
   * Calls the program and draws at once, so that the next key or click finds the new page.
   * @param {string} method
   * @param {unknown[]} args
   */
  act(method, ...args) {
    const answer = this.ask(method, ...args);
    this.render();
    return answer;
  }

  /**
   * Listens until the session closes, except to the events that patching itself sets off.
   * @template {Event} E
   * @param {EventTarget} target
   * @param {string} type
   * @param {(event: E) => void} handle
   * @param {AddEventListenerOptions} [options]
   */
  on(target, type, handle, options) {
    target.addEventListener(type, (event) => {
      if (!this.#patching) handle(/** @type {E} */ (event));
    }, { ...options, signal: this.closing.signal });
  }

  invalidate() {
    this.#dirty = true;
    this.#request ||= requestAnimationFrame(() => {
      this.render();
      this.#request = 0;
    });
  }

  render() {
    const pending = this.pending;
    this.pending = undefined;
    pending?.();
    if (!this.#dirty || this.#patching || this.closing.signal.aborted) return;
    this.#patching = true;
    try {
      // A render that panics gives nothing; the program has then gone back to its last good state.
      const markup = this.ask("render", false);
      if (!markup || !patch(this.screen, markup)) patch(this.screen, this.ask("render", true) ?? "");
    } finally {
      this.#dirty = this.#patching = false;
    }
    this.#frame.classList.toggle("live", this.ask("loaded"));
    for (const selector of this.focusNext.splice(0)) {
      /** @type {HTMLElement | null} */ (this.screen.querySelector(selector))?.focus({ preventScroll: true });
    }
  }

  /**
   * Opens the element's scene, and throws if that fails.
   * @param {Kept} kept
   * @param {() => boolean} current whether no newer source has been set since
   */
  async open(kept, current) {
    const { element } = this;
    const src = element.getAttribute("src");
    // Some site generators drop a script's type as they swap pages.
    const inline = element.querySelector(":scope > script:not([src])") ?? element.querySelector("template")?.content.querySelector("script");
    const example = element.getAttribute("example");
    const fetched = !kept.scene && src ? await fetchLimited(src, this.closing.signal) : undefined;
    if (!current()) return;

    if (this.#failed) this.ask("press", "dismiss", "");
    this.lastError = "";
    if (kept.mode) this.ask("attribute", "mode", kept.mode);
    if (kept.scene) this.ask("open", "", kept.scene);
    else if (fetched instanceof Error) this.ask("failure", `could not fetch ${src}: ${fetched.message}`);
    else if (src) this.ask("open", src, fetched);
    else if (inline && !example) this.ask("open", "the scene in the tag", inline.textContent?.replace(/^\s*\n/, ""));
    else if (this.isApp && !example) openFromPage(this);
    else if (element.hasAttribute("framed") && location.hash) this.ask("link", location.hash.slice(1), true);
    else this.ask("example", example || "opening");
    if (this.ask("opening")) await this.settled();
    if (kept.step !== undefined && this.ask("loaded")) this.ask("seek", kept.step);
    this.render();
    this.#failed = this.lastError !== "" && !this.isApp;
    if (this.#failed) throw new Error(this.lastError);
  }

  /** Waits for a long scene to be read and drawn. */
  async settled() {
    while (this.ask("opening")) await new Promise((turn) => this.#host.later(() => turn(0)));
    this.render();
  }

  /** @returns {Kept} */
  keep() {
    return { scene: this.ask("scene"), result: this.ask("result") ?? "null", mode: this.ask("mode"), step: this.ask("step") };
  }

  close() {
    this.ask("destroy");
    this.closing.abort();
    cancelAnimationFrame(this.#request);
    this.screen.remove();
    this.#frame.classList.remove("live");
    // Go holds the host until its own collector runs. Emptied, the host holds nothing else.
    for (const key of Object.keys(this.#host)) Reflect.deleteProperty(this.#host, key);
  }
}
