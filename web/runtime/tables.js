// Tables and workbooks are read by a second Go program, which loads when the first of them turns up.
import { runGo } from "./go.js";
import { later } from "./host.js";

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
    session.act("TableRead", { token, reply: new Uint8Array(), trouble: cause instanceof Error ? cause.message : String(cause) });
  }
}
