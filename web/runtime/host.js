// Carries out the Go program's orders, which wasm/edge declares.
import { languageFor } from "../words/choice.js";
import { copy } from "./clipboard.js";
import { download, paint, whyNotMade } from "./files.js";
import { later } from "./later.js";
import { storage } from "./storage.js";
import { readTable } from "./tables.js";

/** @typedef {import("./protocol.js").Orders} Orders */
/** @typedef {{[Name in keyof Orders]: (order: Orders[Name]) => string | void}} Host */

/**
 * @param {import("./session.js").Session} session
 * @returns {Host}
 */
export function makeHost(session) {
  return {
    Invalidate: () => session.invalidate(),

    // Listeners may call back into the program, so they run once it has returned.
    Emit({ event, message, aside }) {
      if (event === "error" && !aside) session.lastError = message;
      queueMicrotask(() => {
        session.render();
        session.element.dispatchEvent(event === "error" ? new CustomEvent(event, { detail: { message } }) : new Event(event, { bubbles: true }));
      });
    },

    Scored({ exercise, figure, level, problem, score, total }) {
      const detail = { exercise, figure, level, problem, score, total };
      queueMicrotask(() => session.element.dispatchEvent(new CustomEvent("score", { detail, bubbles: true })));
    },

    Answered: (answer) => session.bundle.grader?.answered(answer),
    DrawSet: () => String(session.bundle.grader?.nextSet()),

    Note: ({ text, doubt }) => console[doubt ? "warn" : "info"](`arc-clique: ${text}`),
    ReadTable: (order) => void readTable(session, order),
    Focus(target) {
      if (target.name === "prompt") session.voice.hush(); // what it had to say was about the last question
      session.focusNext.push(target);
    },
    Speak: ({ text }) => session.voice.speak(text),
    Wait: ({ token, milliseconds }) => void setTimeout(() => session.ask("Tick", { token }), milliseconds),
    Later: ({ resume }) => later(resume),
    Download: ({ name, data }) => void download(name, data).catch((cause) => session.fail(whyNotMade(name, cause))),
    Print: () => void setTimeout(() => session.view.print()),

    Paint({ token, svg }) {
      // Where the page's policy forbids it, the card does without its picture.
      paint(svg, 1).then((canvas) => session.act("Painted", { token, address: canvas.toDataURL() }), () => {});
    },

    Copy(order) {
      copy(session.element.ownerDocument, order).then((done) => done || session.act("NotCopied", {}));
    },

    Fullscreen({ on }) {
      // Large type is still of use where full screen is refused.
      if (on) session.element.requestFullscreen?.().catch(() => {});
      else if (session.element.matches(":fullscreen")) session.element.ownerDocument.exitFullscreen().catch(() => {});
    },

    DecodeText: ({ encoding, bytes }) => new TextDecoder(encoding).decode(bytes),
    LocalTime: ({ milliseconds }) => new Date(milliseconds).toLocaleString(localeFor(session.language.code)),

    StorageKeys: () => storage.keys(),
    StorageGet: ({ key }) => storage.get(key),
    StorageSet: ({ key, value }) => storage.set(key, value),
    StorageRemove: ({ key }) => storage.remove(key),
    ChooseLanguage: ({ code }) => session.page?.choose(code),
    Remember: (order) => session.page?.remember(order),
  };
}

/**
 * Returns the reader's own variety of a language, such as en-GB, if the browser names one.
 * @param {string} code
 */
function localeFor(code) {
  return navigator.languages.find((tag) => languageFor(tag) === code) ?? code;
}
