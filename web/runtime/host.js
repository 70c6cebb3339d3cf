// Carries out the Go program's orders, which wasm/edge declares.
import { download } from "./files.js";
import { rememberKey, storage } from "./storage.js";
import { readTable } from "./tables.js";

/** @typedef {import("./protocol.js").Orders} Orders */
/** @typedef {{[Name in keyof Orders]: (order: Orders[Name]) => string | void}} Host */

/**
 * @param {import("./session.js").Session} session
 * @returns {Host}
 */
export function makeHost(session) {
  /** @param {string} text */
  const fail = (text) => session.act("Failure", { text });
  return {
    Invalidate: () => session.invalidate(),

    // Listeners may call back into the program, so they run once it has returned.
    Emit({ event, message }) {
      if (event === "error") session.lastError = message;
      queueMicrotask(() => {
        session.render();
        session.element.dispatchEvent(event === "error" ? new CustomEvent(event, { detail: { message } }) : new Event(event, { bubbles: true }));
      });
    },

    Scored({ exercise, figure, level, problem, score, total }) {
      const detail = { exercise, figure, level, problem, score, total };
      queueMicrotask(() => session.element.dispatchEvent(new CustomEvent("score", { detail, bubbles: true })));
    },

    Note: ({ text, doubt }) => console[doubt ? "warn" : "info"](`arc-clique: ${text}`),
    ReadTable: (order) => void readTable(session, order),
    Focus: (target) => void session.focusNext.push(target),
    Wait: ({ token, milliseconds }) => void setTimeout(() => session.ask("Tick", { token }), milliseconds),
    Later: ({ resume }) => later(resume),
    Download: ({ name, data }) => void download(name, data).catch((cause) => fail(`could not make ${name}: ${cause.message}`)),
    Print: () => void setTimeout(() => print()),

    Copy({ text }) {
      // Pages served over plain HTTP have no clipboard API.
      const copied = navigator.clipboard ? navigator.clipboard.writeText(text) : Promise.reject(new Error("no clipboard"));
      copied.catch(() => {
        document.addEventListener("copy", (event) => {
          event.clipboardData?.setData("text/plain", text);
          event.preventDefault();
        }, { once: true, signal: AbortSignal.timeout(100) });
        if (!document.execCommand("copy")) fail("the browser would not copy: select the text and copy it yourself");
      });
    },

    Fullscreen({ on }) {
      // Large type is still of use where full screen is refused.
      if (on) session.element.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement === session.element) document.exitFullscreen().catch(() => {});
    },

    DecodeText: ({ encoding, bytes }) => new TextDecoder(encoding).decode(bytes),
    LocalTime: ({ milliseconds }) => new Date(milliseconds).toLocaleString(),

    StorageKeys: () => storage.keys(),
    StorageGet: ({ key }) => storage.get(key),
    StorageSet: ({ key, value }) => storage.set(key, value),
    StorageRemove: ({ key }) => storage.remove(key),
    RememberKey: ({ key }) => rememberKey(key),
  };
}

/**
 * Unlike a timer, a message is not slowed down in a hidden tab.
 * @param {() => void} resume
 */
export function later(resume) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    resume();
  };
  port2.postMessage(0);
}
