// What the lesson's page does round its elements: it lights things, ticks figures off, and keeps progress.
import { storage } from "../runtime/storage.js";
import { readRecord, writeRecord } from "./record.js";

/** @typedef {import("../arc-clique.js").ArcCliqueElement} Figure */
/** @typedef {import("./record.js").LessonRecord} LessonRecord */
/**
 * Somewhere to keep the reader's record.
 * @typedef {object} Keeper
 * @property {LessonRecord} record to open with
 * @property {(record: LessonRecord) => void} save
 * @property {(percent: number) => void} [complete] hears that the problem set has ended
 */

const key = "arcclique:lesson";

/** @returns {Keeper} one that keeps the record in this browser */
export function localKeeper() {
  return { record: readRecord(storage.get(key)), save: (record) => void storage.set(key, writeRecord(record)) };
}

/**
 * @param {Keeper} keeper
 * @param {AbortSignal} [signal] ends it, for a lesson in another language to take over
 */
export function startLesson(keeper, signal) {
  lightOnPointing(signal);
  preparePrinting(signal);
  startFiguresInTurn();
  const exercise = /** @type {Figure | null} */ (document.querySelector("#exercises"));
  if (exercise) keepProgress(keeper, exercise, signal);
}

/**
 * Starts every figure once the lesson is in sight. Orca lists a page's tables and buttons once, and its keys for jumping to
 * the next one would pass over a figure that had loaded later.
 */
function startFiguresInTurn() {
  const figures = /** @type {NodeListOf<Figure>} */ (document.querySelectorAll("article arc-clique:not(#exercises)"));
  const article = figures[0]?.closest("article");
  const sight = new IntersectionObserver(async (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    sight.disconnect();
    await customElements.whenDefined("arc-clique");
    try {
      for (const figure of figures) {
        if (figure.isConnected) await figure.ready;
        await new Promise((resume) => setTimeout(resume)); // the reader comes first
      }
    } catch {
      // That figure shows why it could not load, and the rest can try when the reader reaches them.
    }
  });
  if (article) sight.observe(article);
}

/**
 * A marked word lights its thing in the figure of its section.
 * @param {AbortSignal} [signal]
 */
function lightOnPointing(signal) {
  /** @type {Element | null | undefined} */
  let lit;
  document.addEventListener("pointerover", ({ target }) => {
    const word = target instanceof Element ? target.closest("b[data-light]") : null;
    lit?.removeAttribute("light");
    lit = word?.closest("section")?.querySelector("arc-clique");
    lit?.setAttribute("light", word?.getAttribute("data-light") ?? "");
  }, { signal });
}

/** @param {AbortSignal} [signal] */
function preparePrinting(signal) {
  /** @type {HTMLDetailsElement[]} */
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [.../** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll("article details"))].filter((details) => !details.open);
    for (const details of opened) details.open = true;
  }, { signal });
  addEventListener("afterprint", () => {
    for (const details of opened) details.open = false;
    delete document.body.dataset.printing;
  }, { signal });
  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-print]"))) {
    button.addEventListener("click", () => {
      document.body.dataset.printing = button.dataset.print;
      print();
    }, { signal });
  }
}

/**
 * @param {Keeper} keeper
 * @param {Figure} exercise
 * @param {AbortSignal} [signal]
 */
function keepProgress(keeper, exercise, signal) {
  const { record } = keeper;
  let saved = writeRecord(record);
  const tick = () => {
    for (const name of record.done) document.querySelector(`.contents a[data-figure="${CSS.escape(name)}"]`)?.classList.add("done");
  };
  const save = () => {
    record.progress = exercise.progress;
    const text = writeRecord(record);
    if (text !== saved) keeper.save(record);
    saved = text;
  };
  exercise.progress = record.progress;
  tick();

  document.addEventListener("score", (event) => {
    const { detail } = /** @type {import("../arc-clique.js").ScoreEvent} */ (event);
    if (!(event.target instanceof Element && event.target.closest("article"))) return;
    if (!record.done.includes(detail.exercise)) record.done.push(detail.exercise);
    tick();
    save();
    if (event.target === exercise) keeper.complete?.(Math.round((100 * detail.score) / detail.total));
  }, { signal });
  for (const type of ["click", "keyup"]) exercise.addEventListener(type, save, { signal });
  addEventListener("pagehide", save, { signal });
}
