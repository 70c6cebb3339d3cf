// The browser's storage, which throws where it is blocked or full. Only the bundle's own pages use it.

/**
 * @template T
 * @param {() => T} use
 * @param {T} otherwise
 */
function guarded(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

export const storage = {
  keys: () => guarded(() => Object.keys(localStorage).join("\n"), ""),
  /** @param {string} key */
  get: (key) => guarded(() => localStorage.getItem(key) ?? "", ""),
  /** @param {string} key */
  remove: (key) => guarded(() => localStorage.removeItem(key), undefined),
  /**
   * @param {string} key
   * @param {string} value
   */
  set(key, value) {
    try {
      localStorage.setItem(key, value);
      return "";
    } catch (cause) {
      return cause instanceof DOMException && cause.name === "QuotaExceededError" ? "full" : "blocked";
    }
  },
};
