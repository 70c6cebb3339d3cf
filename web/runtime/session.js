// A Session joins one element to its state in the Go program.
import { sentenceOf } from "../words/failure.js";
import { english, say } from "../words/words.js";
import { Box } from "./box.js";
import { listenForControls, sendField } from "./controls.js";
import { Fitter } from "./fit.js";
import { fetchLimited, listenForFiles } from "./files.js";
import { focusOn } from "./focus.js";
import { makeHost } from "./host.js";
import { listenForKeys } from "./keys.js";
import { Motion } from "./motion.js";
import { Page } from "./page.js";
import { patch } from "./patch.js";
import { listenForPointers } from "./pointer.js";
import { listenForTraces } from "./trace.js";
import { Voice } from "./voice.js";

/** @typedef {{scene?: string, result?: string, mode?: string, step?: number}} Kept */
/** @typedef {import("./protocol.js").Calls} Calls */
/** @typedef {(host: import("./host.js").Host, name: string, request: object) => any} Call */

export class Session {
  /** Holds the markup. */
  screen = document.createElement("div");
  /** Ends every listener and timer. */
  closing = new AbortController();
  /** What to focus after the next render; the last that exists wins. @type {import("./focus.js").Focus[]} */
  focusNext = [];
  /** Runs before the next render, so that a frame handles one pointer move. @type {(() => void) | undefined} */
  pending;
  /** A pointer has hold of the dial, so no picture comes or goes. */
  dragging = false;
  lastError = "";
  language = english;
  voice = new Voice();
  #fitter = new Fitter(this);
  #sight = new IntersectionObserver((entries) => this.ask("Seen", { visible: entries[entries.length - 1].isIntersecting }));
  #motion = new Motion(this.screen);
  #box;
  #frame;
  #host;
  #call;
  /** Who waits for the next change of state. @type {((value?: unknown) => void)[]} */
  #waiting = [];
  #request = 0;
  #dirty = false;
  #patching = false;
  #failed = false;

  /**
   * @param {HTMLElement} element
   * @param {HTMLElement} frame
   * @param {import("../loader/element.js").Bundle} bundle
   * @param {Call} call
   */
  constructor(element, frame, bundle, call) {
    this.element = element;
    this.bundle = bundle;
    this.isApp = element.hasAttribute("app");
    this.#frame = frame;
    this.#call = call;
    this.#host = makeHost(this);
    this.screen.className = "screen";
    frame.append(this.screen, this.voice.node);
    this.#box = new Box(this, frame);
    const languages = LANGUAGES.map(({ code, byModel, name }) => `${code} ${byModel} ${name}`).join("\n");
    this.ask("Create", { app: this.isApp, grading: Boolean(bundle.grader), base: bundle.base, page: bundle.page, languages });
    listenForControls(this);
    listenForPointers(this);
    listenForTraces(this);
    listenForKeys(this);
    listenForFiles(this);
    this.page = this.isApp ? new Page(this) : undefined;
    if (element.hasAttribute("framed")) this.on(window, "hashchange", () => this.act("Link", { fragment: location.hash.slice(1), surely: false }));
    this.#sight.observe(element);
  }

  /**
   * Calls the program. What changes is drawn in the next frame.
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Calls[Name]["request"]} request
   * @returns {Calls[Name]["reply"] | undefined} nothing once the session is closed, or if the call panics
   */
  ask(name, request) {
    return this.closing.signal.aborted ? undefined : (this.#call(this.#host, name, request) ?? undefined);
  }

  /** @param {import("../words/words.js").Language} language */
  translate(language) {
    this.language = language;
    this.page?.follow(language);
    // English that the reader has asked for by name must not give way to another language on the next page.
    const named = language.code !== english.code || (this.isApp && location.pathname.endsWith(".en.html"));
    const inIt = (/** @type {string} */ address) => (named ? address.replace(/\.html$/, `.${language.code}.html`) : address);
    this.ask("Translate", { words: language.table, lesson: inIt(this.bundle.lesson), teacher: inIt(this.bundle.teacher) });
  }

  /** @param {import("../words/words.js").Text} sentence */
  fail(sentence) {
    this.act("Failure", { text: this.language.show(sentence) });
  }

  /** The window that the element is in, which need not be the script's. */
  get view() {
    return this.element.ownerDocument.defaultView ?? window;
  }

  /** @returns {Partial<Calls["Status"]["reply"]>} */
  get status() {
    return this.ask("Status", {}) ?? {};
  }

  /**
   * Presses a button, as the reader might.
   * @param {string} action
   */
  press(action, arg = "") {
    this.act("Press", { action, arg });
  }

  /**
   * Calls the program and draws at once, so that the next key or click finds the new page.
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Calls[Name]["request"]} request
   */
  act(name, request) {
    const answer = this.ask(name, request);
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
    // A screen reader calls all that is inside an element "clickable" if that listens for presses. The shadow root is no element.
    const moved = target === this.screen && ["click", "pointerdown", "pointerup"].includes(type);
    (moved ? this.screen.getRootNode() : target).addEventListener(type, (event) => {
      if (moved && !event.composedPath().includes(this.screen)) return;
      if (!this.#patching) handle(/** @type {E} */ (event));
    }, { ...options, signal: this.closing.signal });
  }

  #wake() {
    for (const resume of this.#waiting.splice(0)) resume();
  }

  invalidate() {
    this.#wake();
    this.#dirty = true;
    this.#request ||= this.view.requestAnimationFrame(() => {
      this.render();
      this.#request = 0;
      if (this.#dirty && !this.closing.signal.aborted) this.invalidate(); // the frame was a brief one
    });
  }

  render() {
    const pending = this.pending;
    this.pending = undefined;
    pending?.();
    if (!this.#dirty || this.#patching || this.closing.signal.aborted) return;
    this.#patching = true;
    this.#dirty = false;
    try {
      // A render that panics gives nothing; the program has then gone back to its last good state.
      const markup = this.ask("Render", { afresh: false });
      if (!markup || !patch(this.screen, markup)) patch(this.screen, this.ask("Render", { afresh: true }) ?? "");
    } finally {
      this.#patching = false;
    }
    if (!this.#frame.classList.contains("live") && this.status.loaded) this.#frame.classList.add("live");
    // New content is drawn again once its room is known, before anything is painted.
    if (!this.dragging && this.#box.follow()) this.render();
    if (!this.dragging && this.#fitter.measureNew()) this.render();
    this.#motion.follow();
    for (const target of this.focusNext.splice(0)) focusOn(this.screen, target);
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
    const written = element.getAttribute("scene");
    const example = element.getAttribute("example");
    const fetched = !kept.scene && src ? await fetchLimited(src, this.closing.signal) : undefined;
    if (!current()) return;

    // Translators: Stands where a file's name would, after "Could not read". Leave "scene", the attribute's name, as it is.
    const attributeName = this.language.show(say("the scene attribute"));
    // Translators: Stands where a file's name would, after "Could not read". The tag is the element's, in HTML.
    const inlineName = this.language.show(say("the scene in the tag"));

    this.#forgetFailure();
    if (kept.mode) this.ask("Attribute", { name: "mode", value: kept.mode });
    if (kept.scene) this.ask("Open", { name: "", text: kept.scene });
    else if (fetched instanceof Error) this.fail(/** @type {import("../words/words.js").Text} */ (sentenceOf(fetched)));
    else if (fetched) this.ask("OpenFile", fetched);
    else if (written && !example) this.ask("Open", { name: attributeName, text: written });
    else if (inline && !example) this.ask("Open", { name: inlineName, text: (inline.textContent ?? "").replace(/^\s*\n/, "") });
    else if (this.page && !example) this.page.open();
    else if (element.hasAttribute("framed") && location.hash) this.ask("Link", { fragment: location.hash.slice(1), surely: true });
    else this.ask("OpenExample", { name: example || "opening" });
    if (this.status.opening) await this.#settled();
    if (kept.step !== undefined && this.status.loaded) this.ask("Seek", { step: kept.step });
    this.render();
    if (!this.isApp) this.#throwFailure();
  }

  /**
   * Replaces the scene, at once if it is short, and throws if that fails.
   * @param {string} text
   */
  async replace(text) {
    this.#forgetFailure();
    this.act("Open", { name: "", text });
    if (this.status.opening) await this.#settled();
    this.#throwFailure();
  }

  #forgetFailure() {
    if (this.#failed) this.press("dismiss");
    this.#failed = false;
    this.lastError = "";
  }

  #throwFailure() {
    this.#failed = this.lastError !== "";
    if (this.#failed) throw new Error(this.lastError);
  }

  /** Saves what is under way, since the page may not come back. */
  leave() {
    const { activeElement } = /** @type {ShadowRoot} */ (this.screen.getRootNode());
    if (activeElement?.matches("input[type=text], textarea")) sendField(this, activeElement, true);
    this.ask("Leave", {});
  }

  /** Waits for a long scene to be read and drawn. */
  async #settled() {
    while (this.status.opening) await new Promise((changed) => this.#waiting.push(changed));
    this.render();
  }

  /** @returns {Kept} */
  keep() {
    const { mode, step } = this.status;
    return { scene: this.ask("Scene", {}), result: this.ask("Result", {}) || "null", mode, step };
  }

  close() {
    this.ask("Destroy", {});
    this.closing.abort();
    this.#wake();
    this.view.cancelAnimationFrame(this.#request);
    this.#fitter.close();
    this.#box.close();
    this.voice.hush();
    this.voice.node.remove();
    this.#sight.disconnect();
    this.screen.remove();
    this.#frame.classList.remove("live");
    // Go holds the host until its own collector runs. Emptied, the host holds nothing else.
    for (const key of Object.keys(this.#host)) Reflect.deleteProperty(this.#host, key);
  }
}
