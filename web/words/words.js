// The scripts' own sentences go through the same catalogue as the program's: see internal/words.
//
// A sentence is written out in its call, whole, and so is the object that fills its slots. A comment that begins with the
// word "Translators" and a colon is a note on the sentences of the next line. A Text is translated only when it is shown,
// since the elements of one page may differ in language.

/** @typedef {{key: string, pattern: string, slots: Slots}} Text */
/** @typedef {{[name: string]: string | number | Text}} Slots */

// The signs that part a table's entries, an entry's key and forms, and a key's context and English.
const entryMark = "\x1e";
const formMark = "\x1f";
const contextMark = "\x04";

export class Language {
  /** @type {Map<string, string>} */
  #translations;

  /** @param {string} table as words.TableEntry writes it; English has none */
  constructor(table) {
    this.table = table;
    this.#translations = new Map(table.split(entryMark).filter(Boolean).map((entry) => {
      const [key, form] = entry.split(formMark);
      return [key, form];
    }));
    this.code = this.#translations.get("") ?? "en";
  }

  /**
   * Returns text, and never markup.
   * @param {Text} text
   * @returns {string}
   */
  show({ key, pattern, slots }) {
    return (this.#translations.get(key) ?? pattern).replace(/\{([a-z-]+)\}/gi, (_, name) => {
      const value = Object.hasOwn(slots, name) ? slots[name] : "";
      return typeof value === "object" ? this.show(value) : String(value);
    });
  }
}

export const english = new Language("");

/**
 * Returns a sentence, or a label that stands alone.
 * @param {string} pattern
 * @param {Slots} [slots]
 * @returns {Text}
 */
export function say(pattern, slots = {}) {
  return { key: pattern, pattern, slots };
}

/**
 * Is say for a short text whose English has several senses.
 * @param {string} context
 * @param {string} pattern
 * @param {Slots} [slots]
 * @returns {Text}
 */
export function inContext(context, pattern, slots = {}) {
  return { key: context + contextMark + pattern, pattern, slots };
}

/**
 * Puts one whole sentence after another.
 * @param {Text} first
 * @param {Text} second
 */
export function join(first, second) {
  return inContext("sentences", "{first} {second}", { first, second });
}
