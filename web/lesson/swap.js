// The offline file holds its lesson and its teacher's page in every language, and shows those of the page's own.
import { localKeeper, startLesson } from "./lesson.js";

export function startLessons() {
  const root = document.documentElement;
  const keeper = localKeeper();
  const pagesIn = (/** @type {ParentNode} */ parent) => [...parent.querySelectorAll("main:not(#app)")];
  const pages = new Map([["en", pagesIn(document)]]);
  let shown = "en";
  let ending = new AbortController();

  const swap = () => {
    const template = /** @type {HTMLTemplateElement | null} */ (document.getElementById(`pages-${root.lang}`));
    if (template && !pages.has(root.lang)) pages.set(root.lang, pagesIn(document.importNode(template.content, true)));
    const next = pages.get(root.lang);
    if (!next || root.lang === shown) return;
    const fromMenu = document.activeElement?.closest(".languages");
    ending.abort();
    pagesIn(document).forEach((page, k) => page.replaceWith(next[k]));
    shown = root.lang;
    ending = new AbortController();
    startLesson(keeper, ending.signal);
    // The style sheet shows the page that is the target, which the browser looks for only as it navigates.
    if (document.getElementById(location.hash.slice(1))) location.replace(location.hash);
    if (fromMenu) /** @type {HTMLElement | undefined} */ ([...document.querySelectorAll(".languages summary")].find((menu) => menu.getClientRects().length > 0))?.focus();
  };

  startLesson(keeper, ending.signal);
  swap();
  delete root.dataset.leaving;
  new MutationObserver(swap).observe(root, { attributeFilter: ["lang"] });
}
