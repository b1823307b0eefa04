// The first screen of a course: the pairs by assignments, and the assignments themselves.
import { route } from "../address.js";
import { numeral, say } from "../catalogue.js";
import { sentences } from "../describe.js";
import { card, el, engineWarning, note, plainTable, separated, tag, warning } from "../dom.js";
import { tableCard } from "../inputs.js";
import { describeStray, strayMarks } from "../mark_export.js";
import { deleteButton, exportButton, statusName } from "../mark_views.js";
import { listStateOf, renderList } from "../table.js";

/** With more assignments than fit across a sheet of paper, a pair lists its own in one cell. */
const MOST_SCORE_COLUMNS = 5;
const MOST_LETTERS_ACROSS = 50;

/** @type {(course: Course) => boolean} A column is as wide as the longest word of its heading. */
const hasScoreColumns = ({ data: { assignments } }) =>
  assignments.length <= MOST_SCORE_COLUMNS &&
  assignments
    .map(({ name }) => Math.max(...name.split(/[\s_-]/).map(({ length }) => length)))
    .reduce((sum, letters) => sum + letters, 0) <= MOST_LETTERS_ACROSS;

/** @type {(course: Course) => Column<RecurringPair>[]} */
const scoreColumns = (course) => {
  const names = course.data.assignments.map(({ name }) => name);
  if (!hasScoreColumns(course)) {
    /** @type {(pair: RecurringPair) => Child} */
    const cell = (pair) =>
      names.map((name) => {
        const score = course.scoreLink(pair, name);
        return score && el("div", { class: "where" }, score, " ", name);
      });
    return [
      { title: say("head.where"), key: ({ assignments }) => assignments[0]?.name ?? "", cell },
    ];
  }
  return names.map((name) => ({
    title: name,
    key: ({ assignments, leads }) =>
      -([...assignments, ...leads].find((one) => one.name === name)?.score ?? -1),
    cell: (pair) =>
      course.scoreLink(pair, name) ?? (course.wereBothCompared(pair, name) ? "–" : ""),
  }));
};

/** @type {(course: Course, which: "pairs" | "leads") => List} */
const recurringList = (course, which) => {
  const rows = course.data[which];
  const ranks = new Map(rows.map((pair, at) => [pair, at + 1]));
  const list = renderList({
    rows,
    columns: [
      { title: "#", key: (pair) => ranks.get(pair) ?? 0 },
      {
        title: say("head.student"),
        key: ({ left }) => course.nameOf(left),
        cell: ({ left }) => course.personLink(left),
      },
      {
        title: say("head.with"),
        key: ({ right }) => course.nameOf(right),
        cell: (pair) => course.personLink(pair.right, pair.right_is_source),
      },
      {
        title: say("head.cases"),
        hint: say("hint.times"),
        numeric: true,
        key: ({ assignments }) => assignments.length,
        cell: (pair) =>
          say("list.part", { shown: pair.assignments.length, all: pair.both_compared }),
      },
      ...scoreColumns(course),
    ],
    noun: "pair",
    kept: listStateOf(course.setting.memory, route(which)),
    href: (pair) => course.routeOf(pair),
    searched: ({ left, right }) => [left, right, course.nameOf(left), course.nameOf(right)],
  });
  const hasColumns = hasScoreColumns(course);
  list.element.append(note(sentences(say("course.key"), hasColumns && say("course.dashes"))));
  list.element.className = "recurring";
  return list;
};

/** @type {(course: Course) => Child} */
const courseHeadline = ({ data }) => {
  const n = data.pairs.length;
  const constrained = data.assignments.flatMap((one) => (one.is_too_constrained ? one.name : []));
  const warned = data.assignments.filter(({ warnings }) => warnings.length > 0).length;
  return [
    el("h1", { class: "headline" }, say("course.headline", { n })),
    note(
      sentences(
        say("course.among", {
          students: data.students.length,
          assignments: data.assignments.length,
          n,
        }),
        data.settings.anonymized && say("headline.pseudonyms"),
      ),
    ),
    data.leads.length > 0 && el("p", {}, say("course.with-leads", { n: data.leads.length })),
    constrained.length > 0 && warning(`${constrained.join(", ")}: ${say("too-constrained")}`),
    data.identical_files.length > 0 &&
      el("p", {}, say("course.identical", { n: data.identical_files.length })),
    data.warnings.map(engineWarning),
    warned > 0 && warning(say("course.warned", { n: warned })),
  ];
};

/** @type {(course: Course, mark: Mark) => HTMLElement} */
const deleteRowButton = ({ setting }, mark) => {
  const element = deleteButton(setting, mark, () => element.closest("tr")?.remove());
  element.className = "again";
  return element;
};

/** @type {(course: Course) => Child} */
const assignmentCards = (course) => {
  const { assignments, identical_files: identical } = course.data;
  const rows = assignments.map((one) => [
    course.evidenceLink(one.name, one.name),
    ...[one.students, one.cases, one.leads, one.shared_by_many, one.identical_files].map((n) =>
      numeral(n),
    ),
    numeral(course.reportOf(one.name)?.marks.placed().length ?? 0),
  ]);
  const heads = [
    "head.assignment",
    "head.students",
    "head.cases",
    "head.leads",
    "shared.title",
    "identical.title",
    "head.marks",
  ];
  const files = identical.map((pair) => [
    course.personLink(pair.left),
    course.personLink(pair.right, pair.right_is_source),
    separated(
      pair.assignments.map(({ name }) => course.evidenceLink(name, name)),
      ", ",
    ),
  ]);
  const strays = strayMarks([...course.reports.values()], course.setting.book).map((mark) => [
    mark.assignment,
    describeStray(mark),
    [mark.status && tag(statusName(mark.status)), mark.note, deleteRowButton(course, mark)],
  ]);
  const warnings = assignments.flatMap(({ name, wordings }) =>
    wordings.map((one) => [name, say(one.code, one.arguments)]),
  );
  return [
    tableCard("identical.title", ["head.student", "head.with", "head.where"], files),
    card(
      say("course.assignments"),
      plainTable(
        heads.map((code) => say(code)),
        rows,
        "",
      ),
      course.reports.size < assignments.length && note(say("course.no-texts")),
      exportButton(course.setting),
    ),
    tableCard("mark.outdated", ["head.assignment", "head.who", "mark.your-note"], strays),
    tableCard("course.warnings", ["head.assignment", "head.detail"], warnings),
  ];
};

/** @type {(course: Course) => View} */
export const courseView = (course) => {
  const [pairs, leads] = [recurringList(course, "pairs"), recurringList(course, "leads")];
  const hasPairs = course.data.pairs.length > 0;
  const element = el(
    "div",
    { class: "page" },
    course.setting.page?.notices(),
    el(
      "section",
      { class: "card", id: "recurring" },
      courseHeadline(course),
      hasPairs && pairs.element,
    ),
    course.data.leads.length > 0 &&
      card(say("course.leads"), note(say("course.leads-text")), leads.element),
    assignmentCards(course),
  );
  return {
    title: say("bar.course"),
    element,
    keys: (hasPairs ? pairs : leads).keys,
    keepsPlace: true,
  };
};
