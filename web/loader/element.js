// The <arc-clique> element. It stays small: the program comes when it nears the viewport.
import frameStyle from "./frame.css";
import { Tongue } from "./languages.js";
import { whenNeeded } from "./needed.js";
import { Programs } from "./programs.js";
import { focusWithin, Stop } from "./stop.js";
import { applyStyles } from "./styles.js";
import { inheritsLightText } from "./theme.js";
import { Waiting, whyNotLoaded } from "./waiting.js";

/** @typedef {import("../runtime/session.js").Session} Session */
/** @typedef {import("../runtime/session.js").Kept} Kept */
/**
 * Where an entry point finds the rest.
 * @typedef {object} Bundle
 * @property {string} base the address of the bundle's folder, or "" if there is none
 * @property {string} page
 * @property {string} lesson
 * @property {string} teacher
 * @property {(withFigures: boolean, report: (share: number) => void) => Promise<import("../runtime/start.js").Program>} load
 * @property {() => Promise<WebAssembly.Module>} loadReader
 * @property {import("./languages.js").LoadTable} loadTable
 * @property {(name: string, language: string) => string} still the address of an example's or a figure's picture, or ""
 * @property {Grader} [grader] in the course package
 */
/**
 * Grades the page's problem set.
 * @typedef {object} Grader
 * @property {(answer: import("../runtime/protocol.js").Orders["Answered"]) => void} answered
 * @property {() => number} nextSet
 */

const sources = ["src", "example", "scene", "scale", "period", "touching", "columns", "assume", "sheet"];
const settings = ["mode", "step", "until", "ask", "level", "seed", "panels", "controls", "figure", "light", "theme", "loading"];

/** @param {unknown} value */
const isEmpty = (value) => value === undefined || value === null || value === "";

/** @param {Bundle} bundle */
export function define(bundle) {
  // A server that renders a page imports this too, and has no elements.
  if (typeof customElements !== "object" || customElements.get("arc-clique")) return;
  const programs = new Programs(bundle);

  class ArcClique extends HTMLElement {
    static observedAttributes = [...sources, ...settings];

    #root = this.attachShadow({ mode: "open" });
    #frame = document.createElement("div");
    #probe = document.createElement("div");
    #waiting = new Waiting({ retry: () => this.#restart(), start: () => this.#startByHand() });
    #stop = new Stop(this, () => this.#start());
    #tongue = new Tongue(this, bundle.loadTable, (language) => this.#translate(language));
    #styles = [frameStyle];
    /** @type {Session | undefined} */
    #session;
    /** What to open with: properties that were set early, or the state from before removal. @type {Kept} */
    #kept = {};
    /** The step that was last set. It also holds for a scene or a limit that is set along with it. @type {number | undefined} */
    #step;
    /** @type {Promise<void> | undefined} */
    #ready;
    #withFigures = false;
    /** Progress that was set early, or kept from before removal. */
    #progress = "";
    /** Ends the wait for a reason to start. @type {(() => void) | undefined} */
    #unwatch;

    constructor() {
      super();
      const slot = document.createElement("slot");
      this.#frame.className = "frame";
      this.#probe.className = "probe";
      this.#frame.append(slot, this.#probe, this.#waiting.node);
      this.#root.append(this.#frame);
      this.#probe.addEventListener("transitionend", () => this.#dress());
      slot.addEventListener("slotchange", () => this.#dress());
    }

    connectedCallback() {
      // A property set before the element was defined hides the accessor.
      for (const name of ["mode", "theme", "src", "example", "scene", "step", "progress"]) {
        if (Object.hasOwn(this, name)) {
          const value = Reflect.get(this, name);
          Reflect.deleteProperty(this, name);
          Reflect.set(this, name, value);
        }
      }
      applyStyles(this.#root, this.#styles);
      this.#tongue.watch();
      this.#dress();
      this.#watch();
      if (this.hasAttribute("app") || this.#kept.result) this.#start();
    }

    disconnectedCallback() {
      this.#unwatch?.();
      this.#tongue.unwatch();
      queueMicrotask(() => this.#release()); // a move reconnects it first
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} value
     */
    attributeChangedCallback(name, before, value) {
      this.#dress();
      if (name === "figure" && value && this.#ready && !this.#withFigures) {
        this.#session?.close();
        this.#session = undefined;
        this.#restart();
      }
      this.#session?.act("Attribute", { name, value });
      if (name === "loading" && this.isConnected) this.#watch();
      if (name === "mode") delete this.#kept.mode;
      if (name === "step") this.#step = this.#kept.step = undefined;
      if (name === "until") this.#seek();
      if (sources.includes(name) && before !== value) {
        this.#kept = {};
        this.#restart();
      }
    }

    get ready() {
      return this.#start();
    }

    get scene() {
      const arriving = this.#session?.status.opening && this.#kept.scene;
      for (const text of [arriving, this.#session?.ask("Scene", {}), this.#kept.scene]) {
        try {
          if (text) return JSON.parse(text);
        } catch {
          // It was set as text, which has yet to be read.
        }
      }
      return null;
    }

    /** Frameworks hand the attribute's text to the property. */
    set scene(scene) {
      const session = this.#session;
      const text = typeof scene === "string" ? scene : JSON.stringify(scene);
      if (isEmpty(scene)) {
        this.removeAttribute("scene");
      } else if (session?.status.loaded) {
        this.#kept = { scene: text };
        this.#await(session.replace(text).then(() => this.#seek()));
        this.#seek();
      } else {
        this.#kept = { mode: this.#kept.mode, step: this.#kept.result ? 0 : this.#kept.step, scene: text };
        this.#restart();
      }
    }

    get result() {
      return JSON.parse((this.#session ? this.#session.ask("Result", {}) : this.#kept.result) || "null");
    }

    /** @returns {number} */
    get step() {
      const status = this.#session?.status;
      return (status?.loaded ? status.step : this.#step ?? this.#kept.step) ?? 0;
    }

    set step(step) {
      if (isEmpty(step) || Number.isNaN(Number(step))) {
        this.#session?.act("Seek", { step: 0 });
        this.#step = undefined;
        this.#reflect("step", step); // "winner" or "last"
        return;
      }
      this.#step = Math.trunc(Math.min(Math.max(Number(step), 0), 1e9));
      this.#seek();
    }

    /** Goes to the step that was set, and forgets it once the element has come to rest. */
    #seek() {
      const step = this.#step;
      if (step === undefined || !this.#session?.status.loaded) return;
      this.#session.act("Seek", { step });
      const ready = this.#ready;
      const forget = () => {
        if (this.#ready === ready && this.#step === step) this.#step = undefined;
      };
      // A microtask later, a framework has set all its properties.
      ready?.then(forget, forget);
    }

    /** @returns {number} */
    get stepCount() {
      return this.#session?.ask("StepCount", {}) ?? 0;
    }

    /** @returns {string} */
    get progress() {
      return this.#session?.ask("Progress", {}) || this.#progress;
    }

    set progress(text) {
      this.#progress = String(text ?? "");
      this.#session?.act("SetProgress", { text: this.#progress });
    }

    /** @returns {string} */
    get mode() {
      return this.#session?.status.mode ?? this.#kept.mode ?? this.getAttribute("mode") ?? "edit";
    }

    set mode(value) { this.#reflect("mode", value); }
    get theme() { return this.getAttribute("theme") ?? "auto"; }
    set theme(value) { this.#reflect("theme", value); }
    get src() { return this.getAttribute("src") ?? ""; }
    set src(value) { this.#reflect("src", value); }
    get example() { return this.getAttribute("example") ?? ""; }
    set example(value) { this.#reflect("example", value); }

    /**
     * @param {string} name
     * @param {unknown} value
     */
    #reflect(name, value) {
      if (isEmpty(value)) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    }

    /** Waits for the reason to start that the loading attribute names. */
    #watch() {
      this.#unwatch?.();
      const loading = this.getAttribute("loading")?.trim().toLowerCase();
      this.#waiting.offerStart(loading === "click" && !this.#ready);
      if (loading === "click") this.#stop.node.remove();
      else if (!this.#ready && !this.hasAttribute("app")) this.#frame.append(this.#stop.node);
      if (loading === "eager") this.#start();
      else if (loading !== "click") this.#unwatch = whenNeeded(this, () => this.#start());
    }

    /** The button that was pressed goes away, so the focus is passed on to what it started. */
    #startByHand() {
      const passFocus = () => {
        if (this.#waiting.isFocusLost()) focusWithin(this.#root, false);
      };
      this.#start().then(passFocus, passFocus);
    }

    /** @param {import("../words/words.js").Language} language */
    #translate(language) {
      this.#frame.lang = language.code;
      this.#waiting.translate(language);
      this.#stop.translate(language);
      this.#session?.translate(language);
      this.#session?.render();
      this.#dress();
    }

    /** Sets the theme, and keeps room for the program unless a still figure does. */
    #dress() {
      const theme = this.theme;
      this.#frame.classList.toggle("dark", theme === "dark" || (theme !== "light" && this.isConnected && inheritsLightText(this.#probe)));
      const bare = !this.querySelector(":scope > div > svg") && !this.hasAttribute("app");
      const kind = this.getAttribute("figure") ? "figure" : (this.getAttribute("mode") ?? "");
      this.#frame.classList.toggle("bare", bare);
      this.#frame.classList.toggle("bounded", getComputedStyle(this).getPropertyValue("--arc-clique-height") !== "");
      this.#frame.style.setProperty("--reserved", bare ? `${HEIGHTS[kind] ?? HEIGHTS.edit}px` : "auto");
      this.#waiting.picture(bare && this.#frame.lang ? bundle.still(this.#stillName(), this.#frame.lang) : "");
    }

    /** Names the bundle's picture of what the element will show, if there can be one. */
    #stillName() {
      const figure = this.getAttribute("figure");
      if (figure) return `figure-${figure}`;
      const hasOwnScene = this.src || this.hasAttribute("scene") || this.#kept.scene || (!this.example && this.firstElementChild);
      // An example's picture shows the answer.
      return hasOwnScene || this.getAttribute("mode") === "quiz" ? "" : `example-${this.example || "opening"}`;
    }

    /** Opens the scene again, if it has been opened before. */
    #restart() {
      const started = this.#ready;
      this.#ready = undefined;
      if (started) this.#start();
    }

    #start() {
      if (!this.#ready) {
        /** @type {Promise<void>} */
        const ready = this.#open(() => this.#ready === ready);
        this.#await(ready);
      }
      return /** @type {Promise<void>} */ (this.#ready);
    }

    /** @param {Promise<void>} ready */
    #await(ready) {
      this.#ready = ready;
      ready.catch(() => {}); // the element shows the reason, and fires an error event
    }

    async #load() {
      const withFigures = programs.wantsFigures(this);
      if (!this.#session) this.#withFigures = withFigures;
      this.#waiting.progress();
      this.#tongue.update();
      try {
        return await programs.load(withFigures, (share) => this.#waiting.progress(share)).finally(() => this.#tongue.ready);
      } catch (cause) {
        const message = this.#tongue.language.show(whyNotLoaded(cause));
        this.#waiting.fail(message);
        this.#stop.end();
        this.dispatchEvent(new CustomEvent("error", { detail: { message } }));
        throw new Error(message, { cause });
      }
    }

    /**
     * @param {() => boolean} current whether no newer source has been set since
     * @returns {Promise<void>}
     */
    async #open(current) {
      const program = await this.#load();
      if (this.ownerDocument.readyState === "loading") {
        await new Promise((parsed) => this.ownerDocument.addEventListener("DOMContentLoaded", parsed, { once: true }));
      }
      if (!current()) return this.#ready;
      this.#dress();
      if (!this.#session) {
        this.#styles = [frameStyle, program.style];
        applyStyles(this.#root, this.#styles);
        this.#session = program.mount(this, this.#frame, bundle, [...sources, ...settings], this.#tongue.language);
        this.#session.ask("SetProgress", { text: this.#progress });
      }
      try {
        await this.#session.open(this.#kept, current);
        if (current()) this.#seek();
      } finally {
        if (current()) {
          this.#waiting.end();
          this.#stop.end();
          this.#release();
        }
      }
      return current() ? undefined : this.#ready;
    }

    /** Lets the program forget an element that is out of the page, keeping enough to come back. */
    #release() {
      if (this.isConnected || !this.#session) return;
      if (this.#session.status.loaded && !this.#session.status.opening) this.#kept = this.#session.keep();
      this.#progress = this.progress;
      this.#session.close();
      this.#session = this.#ready = undefined;
    }
  }

  customElements.define("arc-clique", ArcClique);
}
