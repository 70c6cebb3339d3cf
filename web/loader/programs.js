// Loads the program once for the page, and tells each waiting element how far it has come.

/** @typedef {import("../runtime/start.js").Program} Program */
/** @typedef {(share: number) => void} Report */

export class Programs {
  #bundle;
  /** The program comes in two builds, and the larger also has the lesson's figures. @type {Map<boolean, Promise<Program>>} */
  #builds = new Map();
  /** @type {Set<Report>} */
  #listeners = new Set();

  /** @param {import("./element.js").Bundle} bundle */
  constructor(bundle) {
    this.#bundle = bundle;
  }

  /**
   * One build serves the whole page, unless a figure turns up after the smaller has loaded.
   * @param {HTMLElement} element
   */
  wantsFigures(element) {
    const onPage = this.#builds.size === 0 && Boolean(element.ownerDocument.querySelector("arc-clique[figure]"));
    return this.#builds.has(true) || element.hasAttribute("figure") || onPage;
  }

  /**
   * @param {boolean} withFigures
   * @param {Report} report
   */
  async load(withFigures, report) {
    const build = this.#builds.get(withFigures) ?? this.#bundle.load(withFigures, (share) => this.#listeners.forEach((tell) => tell(share)));
    this.#builds.set(withFigures, build);
    this.#listeners.add(report);
    try {
      return await build;
    } catch (cause) {
      if (this.#builds.get(withFigures) === build) this.#builds.delete(withFigures);
      throw cause;
    } finally {
      this.#listeners.delete(report);
    }
  }
}
