// Finds out what an event is aimed at. Once the element has moved to another window, instanceof cannot tell.

/**
 * @param {unknown} node
 * @returns {node is Element}
 */
export function isElement(node) {
  return /** @type {Node | null} */ (node)?.nodeType === Node.ELEMENT_NODE;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {unknown} node
 * @param {Tag} tag
 * @returns {node is HTMLElementTagNameMap[Tag]}
 */
export function is(node, tag) {
  return isElement(node) && node.localName === tag;
}

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | SVGElement | null}
 */
export function closest(event, selector) {
  return isElement(event.target) ? event.target.closest(selector) : null;
}

/**
 * Returns the arc that the event's target stands for, or -1.
 * @param {Event} event
 */
export function arcOf(event) {
  return Number(closest(event, "[data-of]")?.dataset.of ?? -1);
}

/**
 * Returns the part of an arc, or the ring, that the event's target is; or "".
 * @param {Event} event
 */
export function partOf(event) {
  if (closest(event, "[data-ring]")) return "ring";
  const grip = closest(event, "[data-handle], [data-grip], [data-arc]");
  return grip ? (grip.dataset.handle ?? grip.dataset.grip ?? "body") : "";
}
