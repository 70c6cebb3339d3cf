// Keeps an element's place in the order of Tab until its program has drawn something that can take the focus.
import { say } from "../words/words.js";

export class Stop {
  node = document.createElement("div");
  /** The focus came from further down the page. */
  #backwards = false;

  /**
   * @param {HTMLElement} element
   * @param {() => void} start
   */
  constructor(element, start) {
    this.node.className = "stop";
    this.node.tabIndex = 0;
    this.node.setAttribute("role", "group");
    // Listening on the element gives the other end of the move as the host's page knows it.
    element.addEventListener("focusin", ({ relatedTarget }) => {
      if (!this.node.matches(":focus")) return;
      this.#backwards = Boolean(relatedTarget && element.compareDocumentPosition(/** @type {Node} */ (relatedTarget)) & Node.DOCUMENT_POSITION_FOLLOWING);
      start();
    });
  }

  /** @param {import("../words/words.js").Language} language */
  translate(language) {
    this.node.setAttribute("aria-label", language.show(say("Loading the interactive figure…")));
  }

  /** Gives way to what the element now shows, and passes on the focus if it has that. */
  end() {
    if (this.node.matches(":focus")) focusWithin(/** @type {ShadowRoot} */ (this.node.getRootNode()), this.#backwards);
    this.node.remove();
  }
}

/**
 * Focuses the first or the last thing that Tab would reach.
 * @param {ShadowRoot} root
 * @param {boolean} last
 */
export function focusWithin(root, last) {
  const stops = /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(':is(button, input, select, a, [tabindex="0"]):not(.stop)'));
  [...stops].filter((stop) => stop.getClientRects().length > 0).at(last ? -1 : 0)?.focus();
}
