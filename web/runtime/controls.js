// Buttons, fields, focus and hover. The markup says what each means.
import { arcOf, closest, is, isElement } from "./target.js";

/** @param {import("./session.js").Session} session */
export function listenForControls(session) {
  const { screen } = session;

  /** @type {HTMLInputElement | undefined} */
  let entered;
  session.on(screen, "pointerdown", (event) => {
    const field = closest(event, "[data-field=start], [data-field=end], [data-field=weight], [inputmode=numeric]");
    entered = is(field, "input") && !field.matches(":focus") ? field : undefined;
  });

  session.on(screen, "click", (/** @type {MouseEvent} */ event) => {
    const button = closest(event, "[data-action]");
    // The second half of a double click would delete the record that has moved up into the first one's place.
    const slipped = button?.dataset.action === "forget" && event.detail > 1;
    if (button && !slipped && button.getAttribute("aria-disabled") !== "true") session.press(button.dataset.action ?? "", button.dataset.arg);
    if (is(event.target, "textarea") && event.target.readOnly) event.target.select();
    // A number is more often replaced than mended, so the first click selects it.
    if (event.target === entered && entered?.selectionStart === entered?.selectionEnd) entered?.select();
    entered = undefined;
  });

  session.on(screen, "input", (event) => {
    event.stopPropagation();
    if (!is(event.target, "select")) sendField(session, event.target, false);
  });
  session.on(screen, "change", (event) => {
    if (is(event.target, "select")) sendField(session, event.target, true);
  });
  session.on(screen, "focusout", (event) => {
    if (closest(event, "input[type=text], textarea[data-field=story]")) sendField(session, event.target, true);
  });

  session.on(screen, "focusin", (event) => {
    if (closest(event, "input, [data-handle]") && arcOf(event) >= 0) session.ask("Select", { arc: arcOf(event) });
  });

  let hovered = -1;
  /** @param {number} arc */
  const hover = (arc) => {
    if (arc !== hovered) session.ask("Hover", { arc: (hovered = arc) });
  };
  session.on(screen, "pointerover", (/** @type {PointerEvent} */ event) => hover(event.pointerType === "touch" ? -1 : arcOf(event)));
  session.on(screen, "pointerleave", () => hover(-1));

  // An open menu closes when the pointer or the focus goes anywhere else.
  /** @param {Event} event */
  const leaveMenu = (event) => {
    const open = screen.querySelector(".menu:has([aria-expanded=true])");
    if (open && !event.composedPath().some((node) => isElement(node) && node.matches(".menu"))) session.press("menu");
  };
  if (session.isApp) session.on(document, "pointerdown", leaveMenu, { capture: true });
  session.on(screen, "focusin", (event) => {
    if (session.isApp && !closest(event, ".root")?.isSameNode(/** @type {Node} */ (event.target))) leaveMenu(event);
  });

  // Escape closes a dialog by itself, and leaves full screen; the program must hear of both.
  session.on(screen, "close", () => session.press("dialog"), { capture: true });
  session.on(session.element, "fullscreenchange", () => {
    if (!session.element.matches(":fullscreen") && screen.querySelector(".large")) session.press("present", "off");
  });
}

/**
 * @param {import("./session.js").Session} session
 * @param {EventTarget | null} target
 * @param {boolean} done
 */
export function sendField(session, target, done) {
  const { dataset, value } = /** @type {HTMLInputElement} */ (target);
  if (dataset.field) session.ask("Input", { field: dataset.field, index: Number(dataset.index), text: value, done });
}
