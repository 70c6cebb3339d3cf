// Chooses among the bundle's languages.

/** Where the reader's own choice is kept. */
export const choiceKey = "arcclique:language";

/**
 * Returns the code of the bundle's language for a tag, or "". The region may differ, but not the script: es-MX gives
 * es, and zh-CN gives zh-Hans, but zh-TW gives none.
 * @param {string} tag
 */
export function languageFor(tag) {
  try {
    const wanted = new Intl.Locale(tag.trim().replaceAll("_", "-")).maximize();
    const near = LANGUAGES.map(({ code }) => ({ code, locale: new Intl.Locale(code).maximize() }))
      .filter(({ locale }) => locale.language === wanted.language && locale.script === wanted.script);
    return (near.find(({ locale }) => locale.region === wanted.region) ?? near.sort((a, b) => a.code.length - b.code.length)[0])?.code ?? "";
  } catch {
    return ""; // it is no tag
  }
}
