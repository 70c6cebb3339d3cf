// Files coming in and going out. The program does all the reading and writing.
import { failure, reasonOf, sentenceOf } from "../words/failure.js";
import { say } from "../words/words.js";
import { closest, is } from "./target.js";

/** Past this size a file is not read: the program gets its size, and names the limit. */
const maxBytes = 20 << 20;

/** @param {import("./session.js").Session} session */
export function listenForFiles(session) {
  const { screen } = session;

  /** @param {File} file */
  const offer = async (file) => {
    try {
      const bytes = new Uint8Array(file.size > maxBytes ? new ArrayBuffer(0) : await file.arrayBuffer());
      session.act("OfferFile", { name: file.name, size: file.size, bytes });
    } catch (cause) {
      // Translators: {reason} is in the browser's own words.
      session.fail(say("Could not read {file}: {reason}.", { file: file.name, reason: reasonOf(String(cause)) }));
    }
  };
  const importing = () => session.status.importing;

  session.on(screen, "change", ({ target }) => {
    if (is(target, "input") && target.files?.[0]) {
      offer(target.files[0]).finally(() => (target.value = "")); // so that the same file can be picked again, once mended
    }
  });

  const zone = session.isApp ? document : screen;
  session.on(zone, "dragover", (/** @type {DragEvent} */ event) => {
    if (event.dataTransfer?.types.includes("Files") && importing()) event.preventDefault();
  });
  session.on(zone, "drop", (/** @type {DragEvent} */ event) => {
    const file = event.dataTransfer?.files[0];
    if (file && importing()) {
      event.preventDefault();
      offer(file);
    }
  });

  /** @param {ClipboardEvent} event */
  const paste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = event.clipboardData?.files[0];
    // One cell pasted into a field is typing; several are a table.
    if (!importing() || (closest(event, "input, textarea") && (!/\t|\n./.test(text) || closest(event, "textarea")))) return;
    event.preventDefault();
    if (text) session.act("Paste", { text });
    else if (file) offer(file);
  };
  session.on(screen, "paste", paste);
  if (session.isApp) {
    session.on(document, "paste", (/** @type {ClipboardEvent} */ event) => {
      if (event.target !== session.element) paste(event);
    });
  }
}

/**
 * Fetches a file, and stops at the limit.
 * @param {string} url
 * @param {AbortSignal} signal
 * @returns {Promise<import("./protocol.js").Calls["OpenFile"]["request"] | Error>} an error says why, in a whole sentence
 */
export async function fetchLimited(url, signal) {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok || !response.body) {
      return failure(say("Could not fetch {address}: the server answered with status {status}.", { address: url, status: response.status }));
    }
    const reader = response.body.getReader();
    const chunks = [];
    let size = 0;
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      chunks.push(part.value);
      if ((size += part.value.length) > maxBytes) {
        await reader.cancel();
        return { name: url, size, bytes: new Uint8Array() };
      }
    }
    return { name: url, size, bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()) };
  } catch (cause) {
    // Translators: {reason} is in the browser's own words.
    return failure(say("Could not fetch {address}: {reason}.", { address: url, reason: reasonOf(cause) }));
  }
}

/**
 * Hands the user a file. For a PNG, the data is the SVG to paint.
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} data
 */
export async function download(name, data) {
  const blob = name.endsWith(".png") ? await toPNG(name, data) : new Blob([data], { type: "application/octet-stream" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} file
 * @param {unknown} cause of a download's failure
 */
export function whyNotMade(file, cause) {
  // Translators: {reason} is in the browser's own words.
  return sentenceOf(cause) ?? say("Could not make {file}: {reason}.", { file, reason: reasonOf(cause) });
}

/**
 * @param {Uint8Array<ArrayBuffer>} svg
 * @param {number} scale
 */
export async function paint(svg, scale) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new TextDecoder().decode(svg))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = scale * image.width;
  canvas.height = scale * image.height;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/**
 * @param {string} file
 * @param {Uint8Array<ArrayBuffer>} svg
 * @returns {Promise<Blob>}
 */
async function toPNG(file, svg) {
  const canvas = await paint(svg, 2).catch(() => {
    // Translators: "data:" is a kind of address. Leave it as it is.
    throw failure(say("Could not make {file}: this page's security policy may forbid data: images; export SVG instead.", { file }));
  });
  const blob = await new Promise((done) => canvas.toBlob(done));
  if (!blob) throw failure(say("Could not make {file}: the browser could not paint it.", { file }));
  return blob;
}
