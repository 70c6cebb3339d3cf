// Fingers. One on something that can be dragged belongs to the element, and a second gives both back to the browser.
import { closest } from "./target.js";

/**
 * @param {import("./session.js").Session} session
 * @param {() => void} cancel ends the drag, and undoes it
 */
export function listenForTouches(session, cancel) {
  const { screen } = session;
  /** Ends the listeners of the gesture, while it is ours. @type {AbortController | undefined} */
  let gesture;

  const release = () => {
    gesture?.abort();
    gesture = undefined;
  };

  session.on(screen, "pointerdown", (/** @type {PointerEvent} */ event) => {
    if (event.pointerType === "mouse" || !event.isPrimary) return;
    release();
    const grip = closest(event, "[data-ring], .movable, [data-trace], input[type=range], .strip");
    if (!grip) return;
    gesture = new AbortController();
    const options = { signal: gesture.signal, passive: false };
    event.stopPropagation();

    // A deck would take the gesture for a swipe. Touch events go to where they began, even once that has left the page.
    const target = /** @type {Element} */ (event.target);
    const scrolls = grip.matches("input, .strip");
    for (const type of ["touchstart", "touchmove", "touchend"]) {
      target.addEventListener(type, (touch) => {
        touch.stopPropagation();
        // To prevent the start would also prevent a pinch.
        if (type !== "touchstart" && !scrolls && touch.cancelable) touch.preventDefault();
        if (type === "touchend") release();
      }, options);
    }
    for (const type of ["pointermove", "pointerup"]) screen.addEventListener(type, (pointer) => pointer.stopPropagation(), options);
    screen.addEventListener("contextmenu", (menu) => menu.preventDefault(), options);
    // A pen may send no touch events.
    screen.addEventListener("lostpointercapture", () => event.pointerType === "pen" && setTimeout(release), options);
    target.addEventListener("touchcancel", release, options);

    screen.ownerDocument.addEventListener("pointerdown", (second) => {
      release();
      if (second.pointerType === "touch" && !second.isPrimary) cancel();
    }, { ...options, capture: true });
  });
  session.closing.signal.addEventListener("abort", release);
  // Browsers decide before a touch whether its moves can be prevented, by whether anything listens.
  session.on(screen, "touchmove", () => {}, { passive: false });
}
