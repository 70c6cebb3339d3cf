// The <arc-clique> element. It stays small: the program comes when it nears the viewport.
import frameStyle from "./frame.css";
import { inheritsLightText } from "./theme.js";

/** @typedef {import("../runtime/session.js").Session} Session */
/** @typedef {import("../runtime/session.js").Kept} Kept */
/** @typedef {import("../runtime/start.js").Program} Program */
/** @typedef {{base: string, page: string, lesson: string, teacher: string, load: (withFigures: boolean) => Promise<Program>, loadReader: () => Promise<WebAssembly.Module>}} Bundle */

const sources = ["src", "example", "scale", "period", "touching", "columns", "assume", "sheet"];
const settings = ["mode", "step", "until", "ask", "panels", "controls", "figure", "light"];

/** @param {Bundle} bundle */
export function define(bundle) {
  if (customElements.get("arc-clique")) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(frameStyle);
  /** The program comes in two builds, and the larger also has the lesson's figures. @type {Map<boolean, Promise<Program>>} */
  const programs = new Map();

  class ArcClique extends HTMLElement {
    static observedAttributes = ["theme", ...sources, ...settings];

    #frame = document.createElement("div");
    #probe = document.createElement("div");
    #failure = document.createElement("p");
    /** @type {Session | undefined} */
    #session;
    /** What to open with: properties that were set early, or the state from before removal. @type {Kept} */
    #kept = {};
    /** @type {Promise<void> | undefined} */
    #ready;
    #withFigures = false;
    /** Progress that was set early, or kept from before removal. */
    #progress = "";
    #near = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) this.#start();
    }, { rootMargin: "300px" });

    constructor() {
      super();
      const root = this.attachShadow({ mode: "open" });
      const slot = document.createElement("slot");
      root.adoptedStyleSheets = [sheet];
      this.#frame.className = "frame";
      this.#probe.className = "probe";
      this.#failure.className = "failure";
      this.#failure.setAttribute("role", "alert");
      this.#frame.append(slot, this.#probe, this.#failure);
      root.append(this.#frame);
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
      this.#dress();
      this.#near.observe(this);
      if (this.hasAttribute("app") || this.#kept.result) this.#start();
    }

    disconnectedCallback() {
      this.#near.disconnect();
      queueMicrotask(() => this.#release()); // a move reconnects it first
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} value
     */
    attributeChangedCallback(name, before, value) {
      this.#dress();
      if (name === "theme") return;
      if (name === "figure" && value && this.#ready && !this.#withFigures) {
        this.#session?.close();
        this.#session = undefined;
        this.#restart();
      }
      this.#session?.act("Attribute", { name, value });
      if (name === "mode") delete this.#kept.mode;
      if (name === "step") delete this.#kept.step;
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
      return JSON.parse(arriving || this.#session?.ask("Scene", {}) || this.#kept.scene || "null");
    }

    set scene(scene) {
      const text = JSON.stringify(scene ?? {});
      if (this.#session?.status.loaded) {
        this.#session.act("Open", { name: "", text });
        this.#kept = { scene: text };
        this.#ready = this.#session.settled();
        return;
      }
      this.#kept = { mode: this.#kept.mode, step: this.#kept.result ? 0 : this.#kept.step, scene: text };
      this.#restart();
    }

    get result() {
      return JSON.parse((this.#session ? this.#session.ask("Result", {}) : this.#kept.result) || "null");
    }

    /** @returns {number} */
    get step() {
      const status = this.#session?.status;
      return (status?.loaded ? status.step : this.#kept.step) ?? 0;
    }

    set step(step) {
      if (Number.isNaN(Number(step))) {
        this.setAttribute("step", String(step)); // "winner" or "last"
        return;
      }
      const whole = Math.trunc(Math.min(Math.max(Number(step), 0), 1e9));
      if (this.#session?.status.loaded) this.#session.act("Seek", { step: whole });
      else this.#kept.step = whole;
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

    set mode(value) { this.setAttribute("mode", value); }
    get theme() { return this.getAttribute("theme") ?? "auto"; }
    set theme(value) { this.setAttribute("theme", value); }
    get src() { return this.getAttribute("src") ?? ""; }
    set src(value) { this.setAttribute("src", value); }
    get example() { return this.getAttribute("example") ?? ""; }
    set example(value) { this.setAttribute("example", value); }

    /** Sets the theme, and keeps room for the program unless a fallback does. */
    #dress() {
      const theme = this.theme;
      this.#frame.classList.toggle("dark", theme === "dark" || (theme !== "light" && this.isConnected && inheritsLightText(this.#probe)));
      const bare = !this.querySelector(":scope > div > svg") && !this.hasAttribute("app");
      const kind = this.getAttribute("figure") ? "figure" : (this.getAttribute("mode") ?? "");
      this.#frame.style.setProperty("--reserved", bare ? `${HEIGHTS[kind] ?? HEIGHTS.edit}px` : "0");
    }

    /** Opens the scene again, if it has been opened before. */
    #restart() {
      const started = this.#ready;
      this.#ready = undefined;
      if (started) this.#start();
    }

    #start() {
      if (!this.#ready) {
        const ready = this.#open(() => this.#ready === ready);
        this.#ready = ready;
        ready.catch(() => {}); // the element shows the reason, and fires an error event
      }
      return this.#ready;
    }

    /**
     * @param {() => boolean} current whether no newer source has been set since
     * @returns {Promise<void>}
     */
    async #open(current) {
      // One build serves the whole page, unless a figure turns up after the smaller has loaded.
      const withFigures = programs.has(true) || this.hasAttribute("figure") || (programs.size === 0 && Boolean(document.querySelector("arc-clique[figure]")));
      if (!this.#session) this.#withFigures = withFigures;
      let loaded;
      try {
        if (!programs.has(withFigures)) programs.set(withFigures, bundle.load(withFigures));
        loaded = await /** @type {Promise<Program>} */ (programs.get(withFigures));
      } catch (cause) {
        programs.delete(withFigures);
        const message = `The interactive figure could not load: ${cause instanceof Error ? cause.message : cause}`;
        this.#failure.textContent = message;
        this.dispatchEvent(new CustomEvent("error", { detail: { message } }));
        throw new Error(message, { cause });
      }
      if (document.readyState === "loading") {
        await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed, { once: true }));
      }
      if (!current()) return this.#ready;
      this.#failure.textContent = "";
      this.#dress();
      if (!this.#session) {
        this.#session = loaded.mount(this, this.#frame, bundle, [...sources, ...settings]);
        this.#session.ask("SetProgress", { text: this.#progress });
      }
      try {
        await this.#session.open(this.#kept, current);
      } finally {
        if (current()) this.#release();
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
