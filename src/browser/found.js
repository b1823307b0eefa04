// Shows the students, or the assignments, that were found.
import { button, counted, el, note, plainTable, tag } from "../report/web/dom.js";
import { ask } from "./dialogs.js";
import { leavingOutStudent } from "./edits.js";
import { part, refill } from "./parts.js";
import { describeUnreadable, inPlainWords, LAYOUTS, plainTerm, someOf } from "./plain_words.js";
import { showColumns, showNaming } from "./settings.js";
import { changeJob, state } from "./state.js";

/** A longer table would make the page slow, and the report has every student and file. */
const MOST_ROWS = 1000;
const MOST_FILES_NAMED = 4;

/** @type {(...parts: (Node | string | false)[]) => HTMLElement} */
const warningLine = (...parts) => el("p", { class: "warning" }, parts);

/** @type {(student: Listing["students"][number]) => boolean} */
const hasNothing = ({ files }) => files.every((file) => file.set_aside);

/** @type {(listing: Listing) => (HTMLElement | false)[]} */
const warningLines = ({ students, skipped, warnings, unreadable }) => [
  students.length < (state.job.against.length > 0 ? 1 : 2) &&
    warningLine(
      "A comparison needs two students, or one and something under “Not allowed, or past work”. Add more, or change the layout below.",
    ),
  ...warnings.map(({ submissions, paths, message }) => {
    const subjects = someOf([...submissions, ...paths]);
    return warningLine(subjects !== "" && el("bdi", {}, `${subjects}: `), inPlainWords(message));
  }),
  students.some(hasNothing) &&
    warningLine(
      "There is nothing to compare for ",
      el("bdi", {}, `${someOf(students.filter(hasNothing).map(({ id }) => id))}.`),
    ),
  unreadable.length > 0 && warningLine(describeUnreadable(unreadable)),
  skipped.length > 0 &&
    warningLine(`${counted(skipped.length, "file")} cannot be read. The list below says why.`),
];

/** @type {(student: Listing["students"][number], listing: Listing) => void} */
const leaveOutStudent = (student, { students }) => {
  const edit = leavingOutStudent(student, students);
  if (edit) changeJob({ edits: [...state.job.edits, edit] });
  else
    ask("This student cannot be left out here", [
      note("Unpack the download, and take their files out of it."),
    ]);
};

/** @type {(student: Listing["students"][number], listing: Listing) => (Node | false)[]} */
const studentRow = (student, listing) => {
  const { id, team, files, flags } = student;
  const names = files
    .filter((file) => !file.set_aside)
    .map(({ path }) => path.slice(path.lastIndexOf("/") + 1));
  const aside = files.length - names.length;
  return [
    el("span", {}, id, team && el("span", { class: "note" }, ` · team: ${team}`)),
    el(
      "span",
      {},
      names.length > 0 ? someOf(names, MOST_FILES_NAMED) : el("strong", {}, "nothing to compare"),
      aside > 0 && el("span", { class: "note" }, ` · ${aside} set aside as data or libraries`),
      flags.map(({ message }) => note(inPlainWords(message))),
    ),
    listing.layout !== "rows" &&
      button("Leave out", () => leaveOutStudent(student, listing), {
        "aria-label": `Leave out ${id}`,
      }),
  ];
};

/** @type {<Row>(title: string, heads: string[], rows: Row[], cells: (row: Row) => import("../report/web/dom.js").Child[]) => (HTMLElement | false)[]} */
const titledTable = (title, heads, rows, cells) =>
  rows.length === 0
    ? []
    : [
        el("h3", {}, title),
        plainTable(heads, rows.slice(0, MOST_ROWS).map(cells), ""),
        rows.length > MOST_ROWS &&
          note(`And ${rows.length - MOST_ROWS} more, which the report lists.`),
      ];

/** @type {(skipped: Listing["skipped"]) => (HTMLElement | false)[]} */
const skippedTable = (skipped) =>
  titledTable("Cannot be read", ["File", "Cause", "What to do"], skipped, (one) => [
    one.path,
    tag(plainTerm(one.cause)),
    inPlainWords(one.message),
  ]);

/** @type {(listing: Listing) => (HTMLElement | false)[]} */
const foundTables = (listing) => {
  const { layout, students, skipped, ignored } = listing;
  const ignoredFiles = ignored.reduce((sum, { files }) => sum + files, 0);
  const isTable = layout === "rows";
  return [
    ...skippedTable(skipped),
    ...titledTable(
      "Students",
      isTable ? ["Student", "Answers"] : ["Student", "Files", "Not a student?"],
      students,
      (student) => studentRow(student, listing).slice(0, isTable ? 2 : 3),
    ),
    layout in LAYOUTS && note(`Layout: ${LAYOUTS[layout]}.`),
    ignoredFiles > 0 &&
      note(
        `Not read, as left out or no student's work: ${someOf(ignored.map(({ path }) => path))}.`,
      ),
  ];
};

/**
 * @typedef {object} Found
 * @property {(HTMLElement | false)[]} [warnings]
 * @property {(HTMLElement | false)[]} [tables]
 * @property {Listing} [example] The controls show its columns and one of its paths.
 * @property {string} [failure]
 */

/** @type {(title: string, found?: Found) => void} */
export const showFound = (title, { warnings = [], tables = [], example, failure = "" } = {}) => {
  part("#found-title").textContent = title;
  refill(part("#warnings"), [...warnings, failure !== "" && warningLine(failure)]);
  refill(part("#found"), tables, part("#compare"));
  showColumns(example?.columns ?? [], failure);
  // A path from the middle is likelier to be typical than the first, which may be a handout.
  const paths = example?.students.flatMap((student) => student.paths) ?? [];
  if (paths.length > 0) showNaming(paths[paths.length >> 1]);
  if (failure || example?.warnings.length || example?.columns.length)
    part("#settings", HTMLDetailsElement).open = true;
};

/** @type {(example: Listing) => void} */
export const showClass = (example) =>
  showFound(`Found ${counted(example.students.length, "student")}`, {
    warnings: warningLines(example),
    tables: foundTables(example),
    example,
  });

/** @type {(assignments: {name: string, listing?: Listing}[]) => void} A saved report has no listing. */
export const showCourse = (assignments) => {
  const listed = assignments.flatMap(({ name, listing }) => (listing ? [{ name, listing }] : []));
  const warnings = listed.flatMap(({ name, listing }) =>
    warningLines(listing).map((line) => {
      if (line) line.prepend(el("bdi", {}, `${name}: `));
      return line;
    }),
  );
  const skipped = listed.flatMap(({ name, listing }) =>
    listing.skipped.map((one) => ({ ...one, path: `${name}/${one.path}` })),
  );
  const heads = ["Assignment", "Students", "Who", "Layout"];
  const table = titledTable("Assignments", heads, assignments, ({ name, listing }) =>
    listing
      ? [
          name,
          String(listing.students.length),
          someOf(listing.students.map(({ id }) => id)),
          plainTerm(listing.layout),
        ]
      : [name, "", "", "A saved report"],
  );
  showFound(`Found ${counted(assignments.length, "assignment")}`, {
    warnings,
    tables: [
      note("Each is compared by itself. You then see which pairs stand out in more than one."),
      ...table,
      ...skippedTable(skipped),
    ],
    example: listed[0]?.listing,
  });
};
