// Shows the students that were found, before anything is compared.
import { button, counted, el, note, plainTable, tag } from "../report/web/dom.js";
import { ask, shareDone } from "./dialogs.js";
import { editList, leavingOutStudent } from "./edits.js";
import { runCommand } from "./engine.js";
import { listCommand, OUTPUTS, pathInClass } from "./job.js";
import { part, refill } from "./parts.js";
import {
  describeUnreadable,
  inPlainWords,
  LAYOUTS,
  messageOf,
  plainTerm,
  someOf,
} from "./plain_words.js";
import { showColumns, showNaming } from "./settings.js";
import { changeJob, state, watchState } from "./state.js";

/** A longer table would make the page slow, and the report has every student and file. */
const MOST_ROWS = 1000;
const MOST_FILES_NAMED = 4;

/** @type {(job: Job, outcome: Outcome) => Promise<Listing>} */
const listingOf = async (job, { outputs, unreadable }) => {
  /** @type {KindredReport} */
  const report = JSON.parse(await outputs[OUTPUTS.json].text());
  const short = pathInClass(job);
  /** @type {Map<string, string[]>} */
  const paths = new Map(
    report.submissions.map(({ id, files }) => [id, files.map((file) => file.path)]),
  );
  for (const { submission, path } of report.skipped) paths.get(submission)?.push(path);
  return {
    layout: report.inputs[0].layout,
    columns: report.inputs[0].columns ?? [],
    students: report.submissions.map((one) => ({
      ...one,
      id: short(one.id),
      team: one.team && short(one.team),
      paths: (paths.get(one.id) ?? []).map(short),
    })),
    skipped: report.skipped.map((one) => ({ ...one, path: short(one.path) })),
    ignored: report.ignored.map((one) => ({ ...one, path: short(one.path) })),
    warnings: report.warnings.map((one) => ({
      ...one,
      submissions: one.submissions.map(short),
      paths: one.paths.filter(Boolean).map(short),
    })),
    unreadable,
  };
};

/** @type {(...parts: (Node | string | false)[]) => HTMLElement} */
const warningLine = (...parts) => el("p", { class: "warning" }, parts);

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
        plainTable(heads, rows.slice(0, MOST_ROWS).map(cells)),
        rows.length > MOST_ROWS &&
          note(`And ${rows.length - MOST_ROWS} more, which the report lists.`),
      ];

/** @type {(listing: Listing) => (HTMLElement | false)[]} */
const foundTables = (listing) => {
  const { layout, students, skipped, ignored } = listing;
  const ignoredFiles = ignored.reduce((sum, { files }) => sum + files, 0);
  const isTable = layout === "rows";
  return [
    ...titledTable(
      "Cannot be read",
      ["File", "Cause", "What to do"],
      skipped,
      ({ path, cause, message }) => [path, tag(plainTerm(cause)), inPlainWords(message)],
    ),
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

/** @type {(title: string, listing?: Listing, failure?: string) => void} */
const showFound = (title, listing, failure = "") => {
  part("#found-title").textContent = title;
  refill(
    part("#warnings"),
    listing ? warningLines(listing) : [failure !== "" && warningLine(failure)],
  );
  refill(part("#found"), listing ? foundTables(listing) : [], part("#compare"));
  showColumns(listing?.columns ?? [], failure);
  // A path from the middle is likelier to be typical than the first, which may be a handout.
  const paths = listing?.students.flatMap((student) => student.paths) ?? [];
  if (paths.length > 0) showNaming(paths[paths.length >> 1]);
  if (failure || listing?.warnings.length || listing?.columns.length)
    part("#settings", HTMLDetailsElement).open = true;
};

let listingRun = new AbortController();
/** What was listed last. Much of a job, such as its handouts, does not change who the students are. */
let listed = "";

export function stopListing() {
  if (part("#listing").hidden) return;
  listingRun.abort();
  listed = "";
  if (part("#listing").contains(document.activeElement)) part("#compare").focus();
  part("#listing").hidden = true;
  showFound("The files have not been read");
}

/** Lists the students, unless the list is up to date or nobody would see it. */
export async function listStudents() {
  const { job } = state;
  if (job.students.length === 0) return stopListing();
  const command = listCommand(job);
  const wanted = JSON.stringify([command.home, command.words]);
  if (part("#desk").hidden || wanted === listed) return;
  if (!listed.includes(command.home)) showFound("");
  listed = wanted;
  listingRun.abort();
  const { signal } = (listingRun = new AbortController());
  const bar = part("#listing progress", HTMLProgressElement);
  // Listing ends where a comparison would go on.
  bar.max = shareDone("index", 0, 0);
  bar.value = 0;
  part("#listing").hidden = false;
  part("#found-title").textContent = "Reading the files…";
  try {
    const outcome = await runCommand(
      command,
      (...step) => (bar.value = Math.max(bar.value, shareDone(...step))),
      signal,
    );
    const listing = await listingOf(job, outcome);
    signal.throwIfAborted();
    showFound(`Found ${counted(listing.students.length, "student")}`, listing);
  } catch (error) {
    if (signal.aborted) return;
    showFound("Kindred could not find the students", undefined, messageOf(error));
  }
  part("#listing").hidden = true;
}

export function setUpFound() {
  part("#listing button").addEventListener("click", stopListing);
  watchState(() => {
    const { students, edits } = state.job;
    const isNew = part("#class").hidden && students.length > 0;
    part("#class").hidden = students.length === 0;
    if (isNew) part("#class").scrollIntoView({ block: "nearest" });
    refill(
      part("#edits"),
      [editList(edits, (kept) => changeJob({ edits: kept }))],
      part("#compare"),
    );
    listStudents();
  });
}
