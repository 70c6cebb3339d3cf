// Runs before a page of the bundle is painted. It is no module, so it runs even where modules cannot: from a disk, or in a sandbox.
import { storage } from "../runtime/storage.js";
import { choiceKey, languageFor } from "../words/choice.js";

const root = document.documentElement;
const marks = root.dataset;

// A page with no language in its name gives way to the reader's. The offline file has no other pages, and changes itself.
const language = [storage.get(choiceKey), ...navigator.languages].map(languageFor).find(Boolean) ?? root.lang;
if (marks.adapts !== undefined && language !== root.lang) {
  marks.leaving = "";
  if (marks.adapts) {
    location.replace(`${marks.adapts}.${language}.html${location.search}${location.hash}`);
  } else {
    root.lang = language;
    marks.elsewhere = ""; // the still figure is English
  }
}

addEventListener("click", (event) => {
  const target = event.target instanceof Element ? event.target : null;
  const link = target?.closest(".languages a");
  if (link instanceof HTMLAnchorElement) {
    storage.set(choiceKey, link.hreflang);
    link.hash = location.hash;
    if (marks.adapts === "") {
      event.preventDefault();
      root.lang = link.hreflang;
    }
  }
  if (link || !target?.closest(".languages")) closeMenu();
});

addEventListener("keydown", ({ key }) => {
  if (key === "Escape") closeMenu()?.querySelector("summary")?.focus();
});

function closeMenu() {
  const menu = document.querySelector(".languages[open]");
  menu?.removeAttribute("open");
  return menu;
}

/** Reports whether the app will open on another scene than its still figure shows. */
function hasOwnScene() {
  try {
    return /^#v=|scene=/.test(location.hash) || Boolean(history.state?.link) || Object.keys(localStorage).some((key) => key.startsWith("arcclique:scene:"));
  } catch {
    return false; // storage is blocked
  }
}

if (hasOwnScene()) marks.elsewhere = "";
if (location.protocol === "file:") marks.stuck = "disk";

addEventListener("error", ({ target }) => {
  if (target instanceof HTMLScriptElement) marks.stuck ??= origin === "null" ? "sandbox" : "network";
}, true);

addEventListener("DOMContentLoaded", () => {
  const link = document.querySelector(".stuck.disk a");
  if (link && /^#v=/.test(location.hash)) link.setAttribute("href", `offline.html${location.hash}`);
  document.querySelector(".stuck.network button")?.addEventListener("click", () => location.reload());
});
