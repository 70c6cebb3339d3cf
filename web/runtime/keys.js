// The keyboard. Keys act only while the element has the focus, and those that it uses go no further.
import { sendField } from "./controls.js";
import { arcOf, closest, partOf } from "./target.js";

/** @param {import("./session.js").Session} session */
export function listenForKeys(session) {
  /** @param {KeyboardEvent} event */
  const offer = (event) => {
    const part = partOf(event);
    const key = { name: event.key, shift: event.shiftKey, command: event.ctrlKey || event.metaKey, repeat: event.repeat, arc: part ? arcOf(event) : -1, part };
    if (!event.altKey && session.act("Key", key)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };

  // A grab focuses a handle by script, which :focus-visible can take for the keyboard's doing.
  session.on(session.screen, "pointerdown", () => session.screen.classList.remove("keyed"));
  session.on(session.screen, "keyup", (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Shift") session.screen.classList.add("keyed");
  }, { capture: true });

  session.on(session.screen, "keydown", (/** @type {KeyboardEvent} */ event) => {
    const field = closest(event, "input:not([type=range]), textarea, select");
    if (!field) {
      if (!(closest(event, "button, a") && (event.key === " " || event.key === "Enter"))) offer(event);
      return;
    }
    // The host sees only the element as the target, and could not tell that this is typing.
    event.stopPropagation();
    const undoing = (event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key);
    if (field instanceof HTMLSelectElement) {
      if (event.key.startsWith("Page") || event.ctrlKey || event.metaKey) offer(event);
    } else if (event.isComposing || closest(event, "dialog")) {
      return;
    } else if (event.key === "Enter") {
      event.preventDefault(); // a story is one paragraph
      sendField(session, field, true);
    } else if (event.key === "Escape" || (undoing && field.hasAttribute("aria-invalid"))) {
      event.preventDefault();
      session.act("Revert", { field: field.dataset.field ?? "", index: Number(field.dataset.index) });
    } else if (undoing) {
      sendField(session, field, true);
      offer(event);
    }
  });
  for (const type of ["keypress", "keyup"]) {
    session.on(session.screen, type, (event) => {
      if (closest(event, "input, textarea, select")) event.stopPropagation();
    });
  }

  // On the app page a clicker must work before anything has been clicked.
  if (session.isApp) {
    session.on(document, "keydown", (/** @type {KeyboardEvent} */ event) => {
      if (event.target === document.body && session.element.offsetParent) offer(event);
    });
  }
}
