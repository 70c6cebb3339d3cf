// The keyboard. Keys act only while the element has the focus, and those that it uses go no further.
import { sendField } from "./controls.js";
import { arcOf, closest, is, partOf } from "./target.js";

/** What keys are called by their place, for layouts that have no Latin letter there. @type {Record<string, string>} */
const byPlace = { BracketLeft: "[", BracketRight: "]" };

/**
 * Returns a key as a US layout would name it, or nothing if it is the browser's or the system's.
 * @param {KeyboardEvent} event
 * @returns {{name: string, command: boolean} | undefined}
 */
function shortcutOf({ key, code, altKey, ctrlKey, metaKey }) {
  // Option and AltGr type signs such as ], and on Windows AltGr also reports Ctrl.
  if (altKey) return !metaKey && /^[[\]+=-]$/.test(key) ? { name: key, command: false } : undefined;
  const foreign = /^[^\p{ASCII}]$/u.test(key);
  const name = foreign ? byPlace[code] ?? code.match(/^Key(.)$/)?.[1].toLowerCase() ?? key : key;
  return { name, command: ctrlKey || metaKey };
}

/** @param {import("./session.js").Session} session */
export function listenForKeys(session) {
  /** @param {KeyboardEvent} event */
  const offer = (event) => {
    const part = partOf(event);
    const shortcut = shortcutOf(event);
    if (shortcut && session.act("Key", { ...shortcut, shift: event.shiftKey, repeat: event.repeat, arc: part ? arcOf(event) : -1, part })) {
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
    if ((event.key === "PageUp" || event.key === "PageDown") && !closest(event, "dialog")) {
      // A clicker takes a step, or else is the host's. It must not move a slider or a menu.
      if (closest(event, "select, input[type=range]")) event.preventDefault();
      offer(event);
      return;
    }
    if (!field) {
      if (!(closest(event, "button, a") && (event.key === " " || event.key === "Enter"))) offer(event);
      return;
    }
    // The host sees only the element as the target, and could not tell that this is typing.
    event.stopPropagation();
    const shortcut = shortcutOf(event);
    const undoing = shortcut?.command && /^[zy]$/i.test(shortcut.name);
    if (is(field, "select")) {
      if (shortcut?.command) offer(event);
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
      if (closest(event, "input, textarea, select") && !/** @type {KeyboardEvent} */ (event).key.startsWith("Page")) event.stopPropagation();
    });
  }

  // On the app page a clicker must work before anything has been clicked.
  if (session.isApp) {
    session.on(document, "keydown", (/** @type {KeyboardEvent} */ event) => {
      if (event.target === document.body && session.element.offsetParent) offer(event);
    });
  }
}
