// The record of one student or one pair through the course, and the list of all students.
import { route } from "../address.js";
import { phrase, say } from "../catalogue.js";
import { sentences } from "../describe.js";
import { button, el, link, note, plainTable, titleBar } from "../dom.js";
import { listStateOf, renderList } from "../table.js";
import { gradedScore } from "./course.js";

/** @type {(course: Course, student: CourseStudent) => RecurringPair[]} */
const recurringPairsOf = ({ pairs }, { id }) =>
  pairs.filter((pair) => pair.left === id || (pair.right === id && !pair.right_is_source));

/** @type {(student: CourseStudent) => number} */
const timesStandingOut = ({ assignments }) =>
  assignments.filter(({ partners }) => partners.length > 0).length;

/** @type {(course: Course, title: string, heads: string[], rows: Child[][], ...above: Child[]) => View} */
const recordView = ({ data }, title, heads, rows, ...above) => ({
  title,
  element: el(
    "div",
    { class: "page" },
    el(
      "section",
      { class: "card" },
      titleBar(
        el("bdi", {}, title),
        button(say("print"), () => print()),
      ),
      above,
      plainTable(
        heads.map((code) => say(code)),
        rows,
        "",
      ),
      note(
        sentences(
          say("record.meaning"),
          data.assignments.some(({ leads }) => leads > 0) && say("lead.meaning"),
        ),
      ),
    ),
  ),
});

/** @type {(course: Course, student: CourseStudent, name: string) => Child[]} */
const handInRow = (course, { id }, name) => {
  const handIn = course.handInOf(id, name);
  if (!handIn) return [name, say("record.nothing"), "", ""];
  const {
    submission,
    is_compared: isCompared,
    partners,
    leads,
    identical_files: sameFiles,
  } = handIn;
  /** @type {(others: HandIn["partners"]) => Child} */
  const linesOf = (others) =>
    [...others]
      .sort((a, b) => b.score - a.score)
      .map((one) => {
        const score = course.evidenceLink(
          gradedScore(one),
          name,
          "pair",
          submission,
          one.submission,
        );
        return el(
          "div",
          {},
          phrase("record.with", { what: score, name: course.personLink(one.id, one.is_source) }),
        );
      });
  return [
    course.evidenceLink(name, name, "submission", submission),
    partners.length > 0 ? linesOf(partners) : say(isCompared ? "record.no" : "remark.not-compared"),
    linesOf(leads),
    sameFiles.map((one) => el("div", {}, course.personLink(one.id, one.is_source))),
  ];
};

/** @type {(course: Course, student: CourseStudent) => View} */
export const studentView = (course, student) => {
  const { assignments } = course.data;
  return recordView(
    course,
    course.nameOf(student.id),
    ["head.assignment", "head.stands-out", "head.leads", "head.same-file-as"],
    assignments.map(({ name }) => handInRow(course, student, name)),
    el(
      "p",
      {},
      say("record.student", {
        handed: student.assignments.length,
        all: assignments.length,
        out: timesStandingOut(student),
      }),
    ),
    recurringPairsOf(course, student).map((pair) => {
      const what = say("record.times", {
        cases: pair.assignments.length,
        leads: pair.leads.length,
      });
      const name = course.nameOf(pair.left === student.id ? pair.right : pair.left);
      return el("p", {}, link(course.routeOf(pair), say("record.with", { what, name })));
    }),
  );
};

/** @type {(course: Course, pair: RecurringPair) => View} */
export const recurringPairView = (course, pair) =>
  recordView(
    course,
    say("two", { left: course.nameOf(pair.left), right: course.nameOf(pair.right) }),
    ["head.assignment", "head.score"],
    course.data.assignments.map(({ name }) => [
      name,
      course.scoreLink(pair, name) ??
        say(course.wereBothCompared(pair, name) ? "record.did-not" : "record.not-both"),
    ]),
    el(
      "p",
      {},
      phrase("record.pair", {
        left: course.personLink(pair.left),
        right: course.personLink(pair.right, pair.right_is_source),
        cases: pair.assignments.length,
        leads: pair.leads.length,
        both: pair.both_compared,
      }),
    ),
  );

/** @type {(course: Course) => View} */
export const studentsView = (course) => {
  const list = renderList({
    rows: course.data.students,
    columns: [
      {
        title: say("head.student"),
        key: ({ id }) => course.nameOf(id),
        cell: ({ id }) => el("bdi", {}, course.nameOf(id)),
      },
      { title: say("head.handed-in"), numeric: true, key: ({ assignments }) => assignments.length },
      { title: say("head.stands-out-in"), numeric: true, key: timesStandingOut },
      {
        title: say("head.recurring"),
        numeric: true,
        key: (one) => recurringPairsOf(course, one).length,
      },
    ],
    noun: "student",
    kept: listStateOf(course.setting.memory, route("students")),
    first: { column: 2, descending: true },
    href: ({ id }) => route("student", id),
    searched: ({ id, name }) => [id, name],
  });
  const title = say("bar.students");
  const element = el(
    "div",
    { class: "page" },
    el("section", { class: "card" }, el("h1", {}, title), list.element),
  );
  return { title, element, keys: list.keys, keepsPlace: true };
};
