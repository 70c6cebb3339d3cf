// The entry point of the course package: the element, the lesson round it, and the course system that records it.
import { localKeeper, startLesson } from "../lesson/lesson.js";
import { importRuntime, base } from "../loader/beside.js";
import { fetchPacked } from "../loader/download.js";
import { define } from "../loader/element.js";
import { inlineTable } from "../loader/languages.js";
import { failure } from "../words/failure.js";
import { say } from "../words/words.js";
import { Attempt } from "./attempt.js";
import { followSections, goToSection } from "./bookmark.js";
import { showNotice } from "./notices.js";
import { findPlayer } from "./player.js";
import { Scorm } from "./scorm.js";
import { setOf } from "./work.js";

/** @typedef {import("./player.js").Player} Player */

const player = findPlayer();
if (!player) {
  showNotice("alone");
  defineElement();
  startLesson(localKeeper());
} else if (player.isStale()) {
  askForReload(player, "stale");
} else {
  const scorm = new Scorm(player.api);
  if (scorm.begin()) run(player, new Attempt(scorm));
  else askForReload(player, "refused");
}

/**
 * @param {Player} player
 * @param {Attempt} attempt
 */
function run(player, attempt) {
  document.querySelector("#exercises")?.setAttribute("seed", String(setOf(attempt.record.progress)));
  defineElement(attempt);
  startLesson(attempt);
  goToSection(attempt.section);
  followSections((section) => attempt.moveTo(section));

  addEventListener("pagehide", () => attempt.leave());
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    player.markStale();
    askForReload(player, "stale");
  });
}

/**
 * Work done now would not be recorded, or would overwrite newer work, so the lesson is put away.
 * @param {Player} player
 * @param {"stale" | "refused"} why
 */
function askForReload(player, why) {
  document.querySelector("article")?.setAttribute("hidden", "");
  showNotice(why, () => player.reload());
}

/** @param {import("../loader/element.js").Grader} [grader] */
function defineElement(grader) {
  // The package has one page, and none of its elements links to another or reads a table.
  define({
    base: "",
    page: "",
    lesson: "",
    teacher: "",
    async load(_withFigures, report) {
      const [{ start }, compiled] = await Promise.all([importRuntime(), fetchPacked(base + FIGURES_PACKED, FIGURES_SIZE, report)]);
      return start(compiled);
    },
    loadReader: () => Promise.reject(failure(say("The course package reads no tables."))),
    loadTable: inlineTable,
    still: () => "",
    grader,
  });
}
