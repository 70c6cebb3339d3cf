// Tables and workbooks are read by a second Go program, which loads when the first of them turns up.
import { reasonOf, sentenceOf } from "../words/failure.js";
import { join, say } from "../words/words.js";
import { runGo } from "./go.js";
import { later } from "./later.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {(request: Bytes, turn: (resume: (wanted: boolean) => void) => void, done: (reply: Bytes) => void) => void} Reader */

/** @type {Promise<Reader> | undefined} */
let reader;
/** The latest request of each session; any earlier one is given up. @type {WeakMap<object, number>} */
const latest = new WeakMap();

/**
 * @param {import("./session.js").Session} session
 * @param {import("./protocol.js").Orders["ReadTable"]} order
 */
export async function readTable(session, { token, request }) {
  latest.set(session, token);
  const wanted = () => latest.get(session) === token && !session.closing.signal.aborted;
  try {
    /** @type {Reader} */
    const read = await (reader ??= session.bundle.loadReader().then(runGo));
    /** @type {Bytes} */
    const reply = await new Promise((done) => read(request, (resume) => later(() => resume(wanted())), done));
    session.act("TableRead", { token, reply, trouble: "" });
  } catch (cause) {
    reader = undefined; // so that the next table tries again
    session.act("TableRead", { token, reply: new Uint8Array(), trouble: session.language.show(whyNotLoaded(cause)) });
  }
}

/** @param {unknown} cause */
function whyNotLoaded(cause) {
  const sentence = sentenceOf(cause);
  if (sentence) return join(say("The reader of tables could not load."), sentence);
  // Translators: {reason} is in the browser's own words.
  return say("The reader of tables could not load: {reason}.", { reason: reasonOf(cause) });
}
