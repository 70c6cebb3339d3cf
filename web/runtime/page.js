// What only the app page does: it reads links from its address, and guards unsaved work.
import { ownKey } from "./storage.js";

/** @typedef {import("./session.js").Session} Session */

/**
 * Opens the link in the address, or else the autosave, or else the opening example.
 * @param {Session} session
 */
export function openFromPage(session) {
  if (!openLink(session)) session.ask("resume", ownKey());
  if (!session.ask("loaded")) session.ask("example", "opening");
}

/** @param {Session} session */
function openLink(session) {
  session.lastError = "";
  if (!session.ask("link", location.hash.slice(1), false)) return false;
  // Once the scene is in the autosave, a reload must bring back the edits and not the link.
  if (!session.lastError && !session.ask("unsaved")) history.replaceState(null, "", location.href.split("#")[0]);
  return session.ask("loaded");
}

/** @param {Session} session */
export function listenToPage(session) {
  session.on(window, "hashchange", () => {
    openLink(session);
    session.render();
  });
  session.on(window, "beforeunload", (event) => {
    if (session.ask("atRisk")) event.preventDefault();
  });
}
