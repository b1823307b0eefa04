// The views of a course, by their addresses. Those under "assignment" are the views of a report.
import { route } from "../address.js";
import { el } from "../dom.js";
import { fixture, showViews } from "../shell.js";
import { course, hasEvidence, recurringPairs, studentOf } from "./data.js";
import { courseView } from "./overview.js";
import { recurringPairView, studentsView, studentView } from "./records.js";

/** @type {Map<number, (steps: string[]) => View | undefined>} By assignment, from 1. */
const reportViews = new Map();

/**
 * The report's script keeps one report in its constants, so each assignment runs it anew. Unlike a
 * module, a plain script runs at once, and the braces keep its names to itself.
 * @param {number} number
 */
function runReportScript(number) {
  /** @type {import("../host.js").Assignment} */
  const assignment = { number, offer: (viewAt) => reportViews.set(number, viewAt) };
  Reflect.set(globalThis, "kindredAssignment", assignment);
  const script = el("script", {}, `"use strict"; {${fixture("report-script").textContent}}`);
  document.body.append(script);
  script.remove();
  Reflect.deleteProperty(globalThis, "kindredAssignment");
}

/** @type {(steps: string[]) => View | undefined} */
const courseViewAt = ([name = "", first = "", ...rest]) => {
  const number = Number(first);
  const assignment = name === "assignment" && course.assignments[number - 1];
  fixture("title").replaceChildren(course.settings.title);
  if (assignment && hasEvidence(assignment.name)) {
    if (course.settings.title) fixture("title").append(" · ");
    fixture("title").append(el("a", { href: route("assignment", number) }, assignment.name));
    if (!reportViews.has(number)) runReportScript(number);
    return reportViews.get(number)?.(rest);
  }
  if (name === "") return courseView();
  if (name === "students") return studentsView();
  const pair = name === "pair" && recurringPairs[number - 1];
  if (pair) return recurringPairView(pair);
  const student = name === "student" && studentOf(first);
  return student ? studentView(student) : undefined;
};

const [overviewLink, studentsLink] = document.querySelectorAll("#bar nav a");
overviewLink.textContent = "Course";
studentsLink.replaceWith(el("a", { href: route("students") }, "Students"));
showViews(courseViewAt, course.settings.title);
