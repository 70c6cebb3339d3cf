// Talks to a course system by SCORM 1.2.

/**
 * @typedef {object} Api
 * @property {(nothing: "") => string | boolean} LMSInitialize
 * @property {(nothing: "") => unknown} LMSCommit
 * @property {(nothing: "") => unknown} LMSFinish
 * @property {(name: string) => string | null | undefined} LMSGetValue
 * @property {(name: string, value: string) => unknown} LMSSetValue
 */

/**
 * Looks in a window and those that hold it.
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function apiAbove(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (typeof api?.LMSInitialize === "function") return api;
    } catch {
      // A frame of another origin cannot be asked, but one above it may be ours.
    }
  }
  return undefined;
}

/** @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  return [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60].map((n) => String(n).padStart(2, "0")).join(":");
}

/** @returns {import("./lesson.js").Keeper | undefined} nothing if no course system answers */
export function scormKeeper() {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  const began = performance.now();
  /** @param {string} name */
  const get = (name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
  // Some systems leave the mode unset. Only one that says so is browsing or reviewing, which records nothing.
  const recording = !["browse", "review"].includes(get("core.lesson_mode"));
  let finished = false;

  /** @param {Record<string, string>} values */
  const report = (values) => {
    if (!recording || finished) return;
    for (const [name, value] of Object.entries(values)) api.LMSSetValue(`cmi.${name}`, value);
    api.LMSCommit("");
  };
  // Asking to be resumed at once guards against a page that never hears that it is being left.
  report({ "core.exit": "suspend", ...(["", "not attempted"].includes(get("core.lesson_status")) && { "core.lesson_status": "incomplete" }) });

  return {
    load: () => get("suspend_data"),
    save: (text) => report({ suspend_data: text }),
    complete(percent) {
      const best = Math.max(percent, Number(get("core.score.raw")) || 0);
      report({ "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(best), "core.lesson_status": "completed" });
    },
    finish() {
      if (finished) return;
      report({ "core.session_time": timespan(performance.now() - began) });
      finished = true;
      api.LMSFinish("");
    },
  };
}
