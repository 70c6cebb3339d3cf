// Copies text, by whichever way the page allows.

/**
 * @param {Document} page
 * @param {string} text
 * @returns {Promise<boolean>} whether it worked
 */
export async function copy(page, text) {
  try {
    await page.defaultView?.navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages served over plain HTTP have no clipboard API, and frames may be refused it.
    page.addEventListener("copy", (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    }, { once: true, signal: AbortSignal.timeout(100) });
    return page.execCommand("copy");
  }
}
