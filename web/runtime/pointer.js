// Mouse, finger and pen on the dial. This follows the pointer; the program knows what it means.
import { arcOf, closest, partOf } from "./target.js";
import { listenForTouches } from "./touch.js";

/** @param {import("./session.js").Session} session */
export function listenForPointers(session) {
  const { screen } = session;
  /** @type {{id: number, dial: SVGSVGElement} | undefined} */
  let held;
  let grabbed = false;

  /** @param {Event} event */
  const grabbable = (event) => closest(event, "[data-ring], .movable");

  /**
   * @param {string} phase
   * @param {PointerEvent} event
   * @param {SVGSVGElement} dial
   */
  const send = (phase, event, dial) => {
    // The page may scroll or be scaled at any time. Some browsers leave CSS
    // transforms out of getScreenCTM, but none out of the bounding box.
    const box = dial.getBoundingClientRect();
    const unit = dial.viewBox.baseVal.width / Math.min(dial.clientWidth, dial.clientHeight);
    const x = ((event.clientX - box.left) / box.width - 0.5) * dial.clientWidth * unit;
    const y = ((event.clientY - box.top) / box.height - 0.5) * dial.clientHeight * unit;
    session.ask("Pointer", { phase, x: x || 0, y: y || 0, arc: arcOf(event), part: partOf(event), fine: event.shiftKey });
  };

  /**
   * @param {string} phase
   * @param {PointerEvent} event
   */
  const end = (phase, event) => {
    if (held?.id !== event.pointerId) return;
    const { dial } = held;
    held = undefined;
    session.dragging = false;
    session.pending?.();
    session.pending = undefined;
    // Only a release says where the pointer is. The centre leaves the arc where it was.
    if (event.type === "pointerup") send(phase, event, dial);
    else session.ask("Pointer", { phase, x: 0, y: 0, arc: -1, part: "", fine: false });
    session.render();
  };

  session.on(screen, "pointerdown", (/** @type {PointerEvent} */ event) => {
    if (held || !event.isPrimary) return;
    grabbed = event.button === 0 && !event.ctrlKey && Boolean(grabbable(event));
    if (!grabbed) return;
    const dial = /** @type {SVGSVGElement} */ (closest(event, "[data-dial]"));
    held = { id: event.pointerId, dial };
    dial.setPointerCapture(event.pointerId);
    event.preventDefault();
    // A field that is being typed in must be left before the drag begins.
    /** @type {HTMLElement} */ (screen.firstElementChild).focus({ preventScroll: true });
    send("down", event, dial);
    session.focusNext.push({ on: "handle", name: partOf(event), arg: String(arcOf(event)) });
    session.render();
  });

  session.on(screen, "pointermove", (/** @type {PointerEvent} */ event) => {
    if (held?.id !== event.pointerId) return;
    const { dial } = held;
    session.dragging = true;
    session.pending = () => send("move", event, dial);
    session.invalidate();
  });
  session.on(screen, "pointerup", (/** @type {PointerEvent} */ event) => end("up", event));
  session.on(screen, "pointercancel", (/** @type {PointerEvent} */ event) => end("cancel", event));
  session.on(screen, "lostpointercapture", (/** @type {PointerEvent} */ event) => {
    if (event.target === held?.dial) end("up", event);
  });

  // A finger on an arc or the ring drags; anywhere else it scrolls the page.
  listenForTouches(session, () => {
    if (held) end("cancel", new PointerEvent("pointercancel", { pointerId: held.id }));
  });

  session.on(screen, "click", (event) => {
    if (!grabbed && closest(event, "[data-dial]") && !partOf(event)) session.act("Select", { arc: -1 });
  });
}
