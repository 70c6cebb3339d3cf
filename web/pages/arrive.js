// Runs before a page of the bundle is painted. It is no module, so it runs even where modules cannot: from a disk, or in a sandbox.
const marks = document.documentElement.dataset;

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

export {};
