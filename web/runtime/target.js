// Finds out what an event is aimed at.

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | SVGElement | null}
 */
export function closest(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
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
