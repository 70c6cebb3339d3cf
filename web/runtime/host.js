// What the Go program can ask of the browser. See wasm/effects.go.
import { download } from "./files.js";
import { rememberKey, storage } from "./storage.js";

/** @param {import("./session.js").Session} session */
export function makeHost(session) {
  /** @param {string} what */
  const failed = (what) => (/** @type {Error} */ cause) => session.act("failure", `${what}: ${cause.message}`);
  return {
    storage,
    invalidate: () => session.invalidate(),

    /**
     * Listeners may call back into the program, so they run once it has returned.
     * @param {string} type
     * @param {string} message
     */
    emit(type, message) {
      if (type === "error") session.lastError = message;
      queueMicrotask(() => {
        session.render();
        session.element.dispatchEvent(type === "error" ? new CustomEvent(type, { detail: { message } }) : new Event(type, { bubbles: true }));
      });
    },

    /** @param {string} text */
    note: (text) => console.info(`arc-clique: ${text}`),

    /** @param {string} selector */
    focus: (selector) => void session.focusNext.push(selector),

    /**
     * @param {number} token
     * @param {number} milliseconds
     */
    wait: (token, milliseconds) => void setTimeout(() => session.ask("tick", token), milliseconds),

    /**
     * Unlike a timer, a message is not slowed down in a hidden tab.
     * @param {() => void} resume
     */
    later(resume) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resume();
      };
      port2.postMessage(0);
    },

    /**
     * @param {string} name
     * @param {Uint8Array<ArrayBuffer>} data
     */
    download: (name, data) => void download(name, data).catch(failed(`could not make ${name}`)),

    /** @param {string} text */
    copy(text) {
      // Pages served over plain HTTP have no clipboard API.
      const copied = navigator.clipboard ? navigator.clipboard.writeText(text) : Promise.reject(new Error("no clipboard"));
      copied.catch(() => {
        document.addEventListener("copy", (event) => {
          event.clipboardData?.setData("text/plain", text);
          event.preventDefault();
        }, { once: true, signal: AbortSignal.timeout(100) });
        if (!document.execCommand("copy")) session.act("failure", "the browser would not copy: select the text and copy it yourself");
      });
    },

    print: () => void setTimeout(() => print()),

    /** @param {boolean} on */
    fullscreen(on) {
      // Large type is still of use where full screen is refused.
      if (on) session.element.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement === session.element) document.exitFullscreen().catch(() => {});
    },

    saved: rememberKey,
  };
}
