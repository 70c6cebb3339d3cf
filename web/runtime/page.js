// What only the app page does: it reads links from its address, and guards unsaved work.
import { ownKey } from "./storage.js";

/** @typedef {import("./session.js").Session} Session */

/**
 * Opens the link in the address, or else the autosave, or else the scene for a first visit.
 * @param {Session} session
 */
export function openFromPage(session) {
  if (!openLink(session)) session.ask("Resume", { own: ownKey() });
  if (!session.status.loaded) session.ask("OpenExample", { name: "offices" });
}

/** @param {Session} session */
function openLink(session) {
  session.lastError = "";
  if (!session.ask("Link", { fragment: location.hash.slice(1), surely: false })) return false;
  // Once the scene is in the autosave, a reload must bring back the edits and not the link.
  if (!session.lastError && !session.status.unsaved) history.replaceState(null, "", location.href.split("#")[0]);
  return session.status.loaded;
}

/** @param {Session} session */
export function listenToPage(session) {
  session.on(window, "hashchange", () => {
    openLink(session);
    session.render();
  });
  session.on(window, "beforeunload", (event) => {
    if (session.status.atRisk) event.preventDefault();
  });
}
