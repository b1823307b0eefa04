// The record of one student or one pair through the course, and the list of all students.
import { route } from "../address.js";
import { button, counted, el, note, plainTable, titleBar } from "../dom.js";
import { listState, renderList } from "../table.js";
import {
  course,
  evidenceLink,
  gradedScore,
  handInOf,
  personLink,
  recurringPairRoute,
  recurringPairs,
  scoreLink,
  wereBothCompared,
} from "./data.js";

const studentListState = listState(2, true);

/** @type {(student: CourseStudent) => RecurringPair[]} */
const recurringPairsOf = ({ id }) =>
  recurringPairs.filter((pair) => pair.left === id || (pair.right === id && !pair.right_is_source));

/** @type {(student: CourseStudent) => number} */
const timesStandingOut = ({ assignments }) =>
  assignments.filter(({ partners }) => partners.length > 0).length;

/** @type {(pair: RecurringPair) => string} */
const howOften = ({ assignments, leads }) =>
  leads.length === 0
    ? counted(assignments.length, "time")
    : (assignments.length > 0 ? `${counted(assignments.length, "case")} and ` : "") +
      counted(leads.length, "lead");

/** @type {(title: string, ...content: (import("../dom.js").Child | import("../dom.js").Child[])[]) => View} */
const recordView = (title, ...content) => ({
  title,
  element: el(
    "div",
    { class: "page" },
    el(
      "section",
      { class: "card" },
      titleBar(
        el("bdi", {}, title),
        button("Print", () => print()),
      ),
      ...content,
      note(
        "To stand out is to share much that is rare in that assignment. It is not guilt.",
        course.assignments.some(({ leads }) => leads > 0) &&
          " A lead is less: honest work can look like it.",
      ),
    ),
  ),
});

/** @type {(student: CourseStudent, name: string) => import("../dom.js").Child[][]} */
const handInRow = ({ id }, name) => {
  const handIn = handInOf(id, name);
  if (!handIn) return [[name], ["nothing handed in"], [], []];
  const {
    submission,
    is_compared: isCompared,
    partners,
    leads,
    identical_files: sameFiles,
  } = handIn;
  /** @type {(others: HandIn["partners"]) => HTMLElement[]} */
  const linesOf = (others) =>
    [...others]
      .sort((a, b) => b.score - a.score)
      .map((one) =>
        el(
          "div",
          {},
          evidenceLink(gradedScore(one), name, "pair", submission, one.submission),
          " with ",
          personLink(one.id, one.is_source),
        ),
      );
  return [
    [evidenceLink(name, name, "submission", submission)],
    partners.length > 0 ? linesOf(partners) : [isCompared ? "no" : "could not be compared"],
    linesOf(leads),
    sameFiles.map((one) => el("div", {}, personLink(one.id, one.is_source))),
  ];
};

/** @type {(student: CourseStudent) => View} */
export const studentView = (student) =>
  recordView(
    student.id,
    el(
      "p",
      {},
      `Handed in ${student.assignments.length} of ${counted(course.assignments.length, "assignment")}, and stands out in ${timesStandingOut(student) || "none"}.`,
    ),
    recurringPairsOf(student).map((pair) =>
      el(
        "p",
        {},
        el(
          "a",
          { href: recurringPairRoute(pair) },
          `${howOften(pair)} with `,
          el("bdi", {}, pair.left === student.id ? pair.right : pair.left),
        ),
      ),
    ),
    plainTable(
      ["Assignment", "Stands out", "Leads", "Has a file with the same bytes as"],
      course.assignments.map(({ name }) => handInRow(student, name)),
      "",
    ),
  );

/** @type {(pair: RecurringPair) => View} */
export const recurringPairView = (pair) =>
  recordView(
    `${pair.left} and ${pair.right}`,
    el(
      "p",
      {},
      personLink(pair.left),
      " and ",
      personLink(pair.right, pair.right_is_source),
      ` ${
        pair.leads.length > 0
          ? `are a lead in ${pair.leads.length}, and stand out together in ${pair.assignments.length || "none"},`
          : `stand out together in ${pair.assignments.length}`
      } of the ${pair.both_compared} assignments in which both were compared.`,
    ),
    plainTable(
      ["Assignment", "Score"],
      course.assignments.map(({ name }) => [
        name,
        scoreLink(pair, name) ??
          (wereBothCompared(pair, name) ? "did not stand out" : "not both compared"),
      ]),
      "",
    ),
  );

/** @returns {View} */
export function studentsView() {
  const list = renderList({
    rows: course.students,
    columns: [
      { title: "Student", key: ({ id }) => id, cell: ({ id }) => el("bdi", {}, id) },
      { title: "Handed in", numeric: true, key: ({ assignments }) => assignments.length },
      { title: "Stands out in", numeric: true, key: timesStandingOut },
      { title: "Pairs that recur", numeric: true, key: (one) => recurringPairsOf(one).length },
    ],
    noun: "student",
    state: studentListState,
    href: ({ id }) => route("student", id),
    matches: ({ id }, query) => id.toLowerCase().includes(query),
  });
  return {
    title: "Students",
    element: el(
      "div",
      { class: "page" },
      el("section", { class: "card" }, el("h1", {}, "Students"), list.element),
    ),
    keys: list.keys,
  };
}
