// The first screen of a course: the pairs by assignments, and the assignments themselves.
import { card, counted, el, note, plainTable, warningAbout } from "../dom.js";
import { worded } from "../host.js";
import { listState, renderList } from "../table.js";
import {
  course,
  evidenceLink,
  hasEvidence,
  personLink,
  recurringPairRoute,
  recurringPairs,
  scoreLink,
  wereBothCompared,
} from "./data.js";

const recurringListStates = { pairs: listState(0, false), leads: listState(0, false) };
const recurringRanks = new Map(
  [course.pairs, course.leads].flatMap((all) => all.map((pair, at) => [pair, at + 1])),
);
const hasLeads = recurringPairs.some(({ leads }) => leads.length > 0);

/** @type {Column<RecurringPair>[]} */
const recurringColumns = [
  { title: "#", key: (pair) => recurringRanks.get(pair) ?? 0 },
  { title: "Student", key: ({ left }) => left, cell: ({ left }) => personLink(left) },
  {
    title: "With",
    key: ({ right }) => right,
    cell: (pair) => personLink(pair.right, pair.right_is_source),
  },
  {
    title: hasLeads ? "Cases" : "Times",
    hint: "In how many assignments they stand out, of those in which both were compared",
    numeric: true,
    key: ({ assignments }) => assignments.length,
    cell: (pair) => `${pair.assignments.length} of ${pair.both_compared}`,
  },
  ...(hasLeads
    ? [
        {
          title: "Leads",
          numeric: true,
          key: (/** @type {RecurringPair} */ pair) => pair.leads.length,
        },
      ]
    : []),
  ...course.assignments.map(
    ({ name }) =>
      /** @type {Column<RecurringPair>} */ ({
        title: name,
        numeric: true,
        key: ({ assignments, leads }) =>
          [...assignments, ...leads].find((one) => one.name === name)?.score ?? -1,
        cell: (pair) => scoreLink(pair, name) ?? (wereBothCompared(pair, name) ? "–" : ""),
      }),
  ),
];

/** @returns {HTMLElement} */
function courseHeadline() {
  const pairs = course.pairs.length;
  const who = pairs === 0 ? "No pair" : counted(pairs, "pair");
  const files = course.identical_files.length;
  const constrained = course.assignments.flatMap((one) => (one.is_too_constrained ? one.name : []));
  const warned = course.assignments.filter(({ warnings }) => warnings.length > 0).length;
  return el(
    "div",
    {},
    el(
      "h1",
      { class: "headline" },
      `${who} ${pairs > 1 ? "stand" : "stands"} out in more than one assignment`,
    ),
    note(
      `Among ${counted(course.students.length, "student")} in ${counted(course.assignments.length, "assignment")}. `,
      pairs === 0
        ? "That clears nobody, and a single assignment may still have cases."
        : "That is similarity, not guilt: partners, or students with one tutor, recur too.",
      course.settings.anonymized && " Ids are pseudonyms. Other names can remain inside the work.",
    ),
    course.leads.length > 0 &&
      el(
        "p",
        {},
        `If leads are counted, ${counted(course.leads.length, pairs > 0 ? "other pair" : "pair")} ${course.leads.length === 1 ? "recurs" : "recur"}.`,
      ),
    constrained.length > 0 &&
      warningAbout(
        constrained,
        "the exercise leaves so little to choose that honest programs are often alike.",
      ),
    files > 0 &&
      el("p", {}, `Besides, ${counted(files, "pair")} handed in files with the same bytes.`),
    course.warnings.map(({ message, submissions, paths }) =>
      warningAbout([...submissions, ...paths], worded(message)),
    ),
    warned > 0 &&
      el(
        "p",
        { class: "warning" },
        `${counted(warned, "assignment")} ${warned === 1 ? "has" : "have"} warnings. The end of this page lists them.`,
      ),
  );
}

/** @returns {(HTMLElement | false)[]} */
function assignmentCards() {
  const warnings = course.assignments.flatMap(({ name, warnings }) =>
    warnings.map((text) => [name, worded(text)]),
  );
  const files = course.identical_files.map((pair) => [
    personLink(pair.left),
    personLink(pair.right, pair.right_is_source),
    pair.assignments.flatMap(({ name }, at) => [at > 0 && ", ", evidenceLink(name, name)]),
  ]);
  return [
    files.length > 0 &&
      card("Files with the same bytes", plainTable(["Student", "With", "In"], files)),
    card(
      "Assignments",
      plainTable(
        ["Assignment", "Students", "Cases", "Leads", "Shared by many", "Files with the same bytes"],
        course.assignments.map((one) => [
          evidenceLink(one.name, one.name),
          ...[one.students, one.cases, one.leads, one.shared_by_many, one.identical_files].map(
            String,
          ),
        ]),
        "",
      ),
      course.assignments.some(({ name }) => !hasEvidence(name)) &&
        note("One without a link was given as its JSON report, which holds no texts."),
    ),
    warnings.length > 0 && card("Warnings", plainTable(["Assignment", "Warning"], warnings)),
  ];
}

/** @returns {View} */
export function courseView() {
  const [list, leads] = /** @type {const} */ (["pairs", "leads"]).map((which) =>
    renderList({
      rows: course[which],
      columns: recurringColumns,
      noun: "pair",
      state: recurringListStates[which],
      href: recurringPairRoute,
      matches: ({ left, right }, query) => `${left}\n${right}`.toLowerCase().includes(query),
    }),
  );
  const key = () =>
    note(
      "A score opens the evidence. A dash means that the two did not stand out there, and a gap that one of them was not compared.",
    );
  return {
    title: "Course",
    element: el(
      "div",
      { class: "page" },
      el(
        "section",
        { class: "card", id: "recurring" },
        courseHeadline(),
        course.pairs.length > 0 && [list.element, key()],
      ),
      course.leads.length > 0 &&
        card(
          "Pairs that recur if leads are counted",
          note("A lead is worth a look, but is not a case. Two leads do not add up to one."),
          leads.element,
          key(),
        ),
      assignmentCards(),
    ),
    keys: (course.pairs.length > 0 ? list : leads).keys,
  };
}
