// A pointer that drags something other than an arc, such as the staircase.
import { closest } from "./target.js";

/** @param {import("./session.js").Session} session */
export function listenForTraces(session) {
  const { screen } = session;
  /** @type {{id: number, picture: SVGSVGElement} | undefined} */
  let held;

  session.on(screen, "pointerdown", (/** @type {PointerEvent} */ event) => {
    const picture = closest(event, "[data-trace]")?.closest("svg");
    held = undefined; // a second finger ends the drag
    if (!picture || event.button !== 0 || !event.isPrimary) return;
    held = { id: event.pointerId, picture };
    picture.setPointerCapture(event.pointerId);
    event.preventDefault();
  });

  session.on(screen, "pointermove", (/** @type {PointerEvent} */ event) => {
    if (held?.id !== event.pointerId) return;
    const box = held.picture.getBoundingClientRect();
    const view = held.picture.viewBox.baseVal;
    const x = view.x + ((event.clientX - box.left) / box.width) * view.width;
    const y = view.y + ((event.clientY - box.top) / box.height) * view.height;
    session.ask("Trace", { x, y });
  });

  session.on(screen, "lostpointercapture", (/** @type {PointerEvent} */ event) => {
    if (event.target === held?.picture) held = undefined;
  });
}
