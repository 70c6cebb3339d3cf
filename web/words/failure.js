// Tells our own errors, whose messages are whole sentences from the catalogue, from those of the browser.
import { english } from "./words.js";

/** @typedef {import("./words.js").Text} Text */

// The loader and the runtime each have a copy of this module, so a class would not do.
const mark = Symbol.for("arcclique.failure");

/**
 * @param {Text} sentence
 * @param {ErrorOptions} [options]
 * @returns {Error}
 */
export function failure(sentence, options) {
  return Object.assign(new Error(english.show(sentence), options), { [mark]: sentence });
}

/**
 * Returns the sentence of one of our own errors.
 * @param {unknown} cause
 * @returns {Text | undefined}
 */
export function sentenceOf(cause) {
  return cause instanceof Error ? Reflect.get(cause, mark) : undefined;
}

/**
 * Returns the browser's own words for an error, to end a sentence of ours.
 * @param {unknown} cause
 */
export function reasonOf(cause) {
  return String(cause instanceof Error ? cause.message : cause).replace(/\.$/, "");
}
