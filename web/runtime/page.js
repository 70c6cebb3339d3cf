// What only the bundle's own pages do: they follow their address, its history and the reader's language, and guard unsaved work.
import { choiceKey } from "../words/choice.js";
import { say } from "../words/words.js";
import { storage } from "./storage.js";

/** @typedef {import("./session.js").Session} Session */
/**
 * What an entry of the history shows: the user's own work under a key, or else an unedited scene, as a link.
 * With neither, it is the scene of a first visit.
 * @typedef {{key: string, place: string, link: string}} Entry
 */

/** Browsers refuse over 100 changes of the history in ten seconds, so past this many only the last of a burst is written. */
const burst = 25;

export class Page {
  #session;
  /** The address has changed first, and the scene is following it. */
  #following = false;
  #shown = "";
  /** When the latest changes were written. @type {number[]} */
  #written = [];
  #timer = 0;
  #persisting = false;
  /** The language that the reader has just chosen, until it comes. */
  #chosen = "";

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    // A new fragment fires this too.
    session.on(window, "popstate", () => {
      clearTimeout(this.#timer);
      this.#follow(false);
      session.render();
    });
    session.on(window, "beforeunload", (event) => {
      if (session.status.atRisk) event.preventDefault();
    });
    // A phone may end a hidden page without another word.
    session.on(window, "pagehide", () => session.leave());
    session.on(document, "visibilitychange", () => {
      if (document.hidden && session.status.unsaved) session.leave();
    });
  }

  /**
   * Asks for a language. The element follows the page's.
   * @param {string} code
   */
  choose(code) {
    storage.set(choiceKey, code);
    this.#chosen = code;
    if (code === this.#session.language.code) queueMicrotask(() => this.#session.translate(this.#session.language));
    document.documentElement.lang = code;
  }

  /**
   * Keeps the page true to the language that the app is in.
   * @param {import("../words/words.js").Language} language
   */
  follow(language) {
    const chosen = this.#chosen;
    this.#chosen = "";
    document.documentElement.lang = language.code;
    // Translators: The title of the app's page. arcclique is its name.
    document.title = language.show(say("arcclique: the heaviest set of arcs that overlap pairwise"));
    const description = say("Drag weighted arcs round a circle, see the maximum weight clique, and step through Shih and Hsu's algorithm.");
    document.querySelector("meta[name=description]")?.setAttribute("content", language.show(description));
    if (chosen && chosen !== language.code) {
      this.#session.fail(say("That language could not be downloaded. Check your connection, and reload the page."));
    } else if (chosen && this.#session.bundle.base) {
      history.replaceState(history.state, "", `index.${chosen}.html${location.search}${location.hash}`);
    }
  }

  /** Opens the link in the address, or else what this entry of the history showed, or else the newest autosave, or else the scene for a first visit. */
  open() {
    this.#follow(true);
  }

  /** @param {boolean} arriving */
  #follow(arriving) {
    const session = this.#session;
    const entry = /** @type {Entry | null} */ (history.state);
    this.#following = true;
    const linked = session.ask("Link", { fragment: location.hash.slice(1), surely: false });
    const moved = arriving ? !session.status.loaded : !linked && entry && JSON.stringify(entry) !== this.#shown;
    if (moved && entry?.link) session.ask("Link", { fragment: entry.link, surely: true });
    else if (moved && (arriving || entry?.key)) session.ask("Resume", { own: entry?.key ?? "", place: entry?.place ?? "" });
    else if (moved) {
      session.ask("OpenExample", { name: "offices" });
      session.ask("Attribute", { name: "mode", value: session.element.getAttribute("mode") });
    }
    if (!session.status.loaded) {
      session.ask("OpenExample", { name: "offices" });
      this.#write({ key: "", place: "", link: "" }, location.href, false);
    }
    this.#following = false;
  }

  /**
   * Keeps the history true to what is shown. An address that has a link keeps one, until the scene is edited.
   * @param {import("./protocol.js").Orders["Remember"]} order
   */
  remember({ key, place, link, fresh }) {
    const hasLink = /^#v=|scene=/.test(location.hash);
    const moves = hasLink && !this.#following;
    this.#write({ key, place, link }, moves ? location.href.split("#")[0] + (link && `#${link}`) : location.href, moves && fresh);
    if (key && !this.#persisting) {
      this.#persisting = true;
      navigator.storage?.persist?.().catch(() => {}); // the browser may refuse, and the docs say what then
    }
  }

  /**
   * @param {Entry} entry
   * @param {string} url
   * @param {boolean} push
   */
  #write(entry, url, push) {
    clearTimeout(this.#timer);
    this.#shown = JSON.stringify(entry);
    const write = () => {
      this.#written = [...this.#written.slice(1 - burst), performance.now()];
      try {
        history[push ? "pushState" : "replaceState"](entry, "", url);
      } catch {
        // The autosave holds the scene all the same.
      }
    };
    if (push || this.#written.length < burst || performance.now() - this.#written[0] > 10_000) write();
    else this.#timer = setTimeout(write, 400);
  }
}
