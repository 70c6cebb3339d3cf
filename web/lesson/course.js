// The entry point of the lesson in a course system. Without one, it works as the ordinary page does.
import { localKeeper, startLesson } from "./lesson.js";
import { scormKeeper } from "./scorm.js";

// Leaving the page would end the attempt.
for (const link of document.querySelectorAll("a[href]:not([href^='#'])")) link.setAttribute("target", "_blank");
startLesson(scormKeeper() ?? localKeeper);
