// Shows the students, or the assignments, that were found.
import { say, sentenceOf, someOf, term } from "../report/web/catalogue.js";
import {
  button,
  disclosure,
  el,
  engineWarning,
  note,
  plainTable,
  tag,
  warning,
} from "../report/web/dom.js";
import { isEmptyFile } from "../report/web/inputs.js";
import { fileNameOf } from "../report/web/report.js";
import { askToChangeStudent, fileActions, leavingOut, withEdit } from "./edits.js";
import { refill } from "./parts.js";
import { withoutInput } from "./roster.js";
import { setWorkspace, state } from "./state.js";
import { asSentence } from "./trouble.js";
import { asCourse } from "./workspace.js";

/** A longer table would make the page slow. The search finds the others. */
const MOST_ROWS = 300;
const MOST_FILES_NAMED = 4;
/** A shorter list needs no search. */
const FEWEST_SEARCHED = 12;

/** These outlive the table, which every edit draws again. */
const searches = new Map();
const openAssignments = new Set();

/** @type {(roster: Roster) => (edit?: Edit) => void} */
const editor = (roster) => (edit) => edit && setWorkspace(withEdit(roster, edit));

/** @type {(file: RosterFile) => boolean} */
const isCompared = ({ skipped, setAside }) => !skipped && !setAside;

/** @type {(roster: Roster, listing: Listing) => RosterStudent[]} With only the files of that assignment. */
const studentsIn = ({ students }, listing) =>
  students
    .map((student) => ({
      ...student,
      files: student.files.filter((file) => file.listing.name === listing.name),
    }))
    .filter(({ files }) => files.length > 0);

/** @type {(students: RosterStudent[]) => RosterFile[]} */
const unreadFiles = (students) =>
  students.flatMap(({ files }) =>
    files.filter((file) => file.skipped && !(isEmptyFile(file.skipped) && files.some(isCompared))),
  );

/** @type {(listing: Listing) => EngineWarning[]} */
export const doubtsAbout = (listing) =>
  (listing.report?.warnings ?? []).map((one) => ({
    ...one,
    submissions: one.submissions.map((id) => withoutInput(listing, id)),
    paths: one.paths.map((path) => withoutInput(listing, path)),
  }));

/** @type {(doubt: EngineWarning) => HTMLElement | undefined} */
const courseOffer = (doubt) => {
  const course =
    ["few-students", "several-assignments"].includes(doubt.kind) && asCourse(state.workspace);
  if (!course) return undefined;
  const offer = button(say("found.as-course"), () => setWorkspace(course));
  return warning(say("found.may-be-course"), " ", offer);
};

/** @type {(name: string) => string} Without what a browser or a file's kind adds to it. */
const stemOf = (name) => name.replace(/( \(\d+\))?(\.\w+)?( \(\d+\))?$/, "").toLowerCase();

/** @type {(students: RosterStudent[]) => string[]} A file that was added later may be a second attempt. */
const namesakesAmong = (students) => {
  /** @type {Map<string, Set<string>>} */
  const items = new Map();
  for (const student of students) {
    const [serial] = student.files[0].key.split("/");
    items.set(stemOf(student.name), (items.get(stemOf(student.name)) ?? new Set()).add(serial));
  }
  return students
    .filter((one) => (items.get(stemOf(one.name))?.size ?? 0) > 1)
    .map(({ name }) => name);
};

/** @type {(roster: Roster, listing: Listing) => Listing | undefined} An LMS puts other numbers into the paths of each assignment. */
const earlierDownloadOf = ({ listings }, listing) => {
  /** @type {(one: Listing) => string[]} */
  const filesIn = ({ report }) =>
    report?.submissions.flatMap(({ files }) => files.map(({ path }) => path)) ?? [];
  const own = new Set(filesIn(listing));
  return listings
    .slice(0, listings.indexOf(listing))
    .filter(({ name }) => stemOf(name) === stemOf(listing.name))
    .find((other) => 2 * filesIn(other).filter((file) => own.has(file)).length > own.size);
};

/** @type {(roster: Roster, listing: Listing) => HTMLElement[]} */
const warningsOf = (roster, listing) => {
  const students = studentsIn(roster, listing);
  const idle = students.filter(({ files }) => !files.some(isCompared)).map(({ name }) => name);
  const unread = unreadFiles(students).length;
  const [namesakes, twin] = [namesakesAmong(students), earlierDownloadOf(roster, listing)];
  const lines = [
    students.length < (state.workspace.against.length > 0 ? 1 : 2) && warning(say("found.too-few")),
    ...doubtsAbout(listing).map((doubt) => courseOffer(doubt) ?? engineWarning(doubt)),
    namesakes.length > 0 && warning(say("found.namesakes", { names: someOf(namesakes) })),
    twin && warning(say("found.same-work", { name: twin.name })),
    idle.length > 0 && warning(say("found.nothing-for", { names: someOf(idle) })),
    unread > 0 && warning(say("found.unread", { n: unread })),
  ].flatMap((line) => line || []);
  if (listing.name) lines.forEach((line) => line.prepend(el("bdi", {}, `${listing.name}: `)));
  return lines;
};

/** @type {(roster: Roster, student: RosterStudent, team: string) => Child[]} */
const studentRow = (roster, { id, name, files }, team) => {
  const names = files.filter(isCompared).map(({ shown }) => fileNameOf(shown));
  const aside = files.filter(({ setAside }) => setAside).length;
  const whole = roster.students.find((one) => one.id === id);
  const place = `${files[0].listing.name}/${id}`;
  return [
    [name, name !== id && note(id), team && note(say("team", { team }))],
    [
      names.length > 0 ? someOf(names, MOST_FILES_NAMED) : el("strong", {}, say("found.nothing")),
      aside > 0 && el("span", { class: "note" }, ` · ${say("found.set-aside", { n: aside })}`),
      files
        .flatMap(({ flags }) => flags)
        .map((flag) => note(`${fileNameOf(flag.file)}: ${sentenceOf(flag)}`)),
    ],
    el(
      "span",
      { class: "actions" },
      button(
        say("edit.change"),
        () => whole && askToChangeStudent(roster, whole).then(editor(roster)),
        {
          id: `change-${place}`,
          "aria-label": say("edit.change-student", { name }),
        },
      ),
      button(say("edit.leave-out"), () => editor(roster)(leavingOut(name, files)), {
        "aria-label": say("edit.leave-out-named", { name }),
      }),
    ),
  ];
};

/** @type {(heads: string[], rows: Child[][], all: number) => Child} */
const longTable = (heads, rows, all) => [
  plainTable(
    heads.map((code) => say(code)),
    rows,
    "",
  ),
  all > rows.length && note(say("found.more", { n: all - rows.length })),
];

/** @type {(roster: Roster, listing: Listing, checks?: Checks) => Child} */
const studentTable = (roster, listing, checks) => {
  const students = studentsIn(roster, listing);
  const proposedTeams = new Map(
    listing.report?.submissions.map(({ id, team }) => [id, withoutInput(listing, team ?? "")]),
  );
  /** @type {(student: RosterStudent) => string} */
  const teamOf = ({ id, files }) => {
    const team = checks?.teams.get(id);
    const partners = students.filter(
      (other) => team && other.id !== id && checks?.teams.get(other.id) === team,
    );
    return (
      someOf(partners.map(({ name }) => name)) || (proposedTeams.get(files[0].proposedId) ?? "")
    );
  };
  const label = say("list.search", { noun: "student" });
  const search = el("input", {
    type: "search",
    id: `search-${listing.name}`,
    placeholder: label,
    "aria-label": label,
  });
  const table = el("div");
  const draw = () => {
    searches.set(listing.name, search.value);
    const query = search.value.trim().toLowerCase();
    const found = students.filter(
      ({ id, name, files }) =>
        !query ||
        [id, name, ...files.map(({ shown }) => shown)].join("\n").toLowerCase().includes(query),
    );
    const rows = found
      .slice(0, MOST_ROWS)
      .map((student) => studentRow(roster, student, teamOf(student)));
    refill(table, longTable(["head.student", "head.files", "head.changes"], rows, found.length));
  };
  const hasSearch = students.length >= FEWEST_SEARCHED;
  search.value = hasSearch ? (searches.get(listing.name) ?? "") : "";
  search.addEventListener("input", draw);
  draw();
  return el(
    "div",
    { class: "roster" },
    el("div", { class: "toolbar" }, el("h3", {}, say("head.students")), hasSearch && search),
    table,
  );
};

/** @type {(listing: Listing) => Child} */
const howItWasRead = ({ report }) => {
  const [{ layout = "", columns = [] } = {}] = report?.inputs ?? [];
  const names = columns
    .filter((column) => column.has_names)
    .map(({ number, heading }) => say("found.column", { number, heading }));
  const ignored =
    report?.ignored.filter((one) => one.files > 0 && !one.may_be_work).map(({ path }) => path) ??
    [];
  return [
    note(
      say("found.layout", { layout: term("layout", layout) }),
      names.length > 0 && ` ${say("found.names-from", { columns: [...new Set(names)] })}`,
    ),
    layout === "git" && note(say("history.not-here")),
    ignored.length > 0 && note(say("found.ignored", { names: someOf(ignored) })),
  ];
};

/** @type {(roster: Roster, listing: Listing, checks?: Checks) => Child} */
const classTables = (roster, listing, checks) => {
  const unread = unreadFiles(studentsIn(roster, listing));
  const spare = roster.files.filter(
    (file) => file.listing === listing && !file.firstId && !file.id && !file.isHandedOut,
  );
  const unreadRows = unread
    .slice(0, MOST_ROWS)
    .map((file) => [
      file.shown,
      tag(term("cause", file.skipped?.cause ?? "")),
      sentenceOf(file.skipped ?? {}),
      fileActions(roster, file, editor(roster)),
    ]);
  const spareRows = spare
    .slice(0, MOST_ROWS)
    .map((file) => [file.shown, fileActions(roster, file, editor(roster))]);
  return [
    howItWasRead(listing),
    unread.length > 0 && [
      el("h3", {}, say("found.unread-title")),
      longTable(
        ["head.file", "head.cause", "head.next-step", "head.changes"],
        unreadRows,
        unread.length,
      ),
    ],
    spare.length > 0 && [
      el("h3", {}, say("found.spare-title")),
      longTable(["head.file", "head.changes"], spareRows, spare.length),
    ],
    studentTable(roster, listing, checks),
  ];
};

/** @type {(roster: Roster, listing: Listing, checks?: Checks) => Child} Its tables are drawn when it is opened. */
const assignmentPart = (roster, listing, checks) => {
  const { name, report } = listing;
  if (!report) return el("p", {}, say("found.saved-report", { name }));
  const tables = el("div");
  const details = disclosure(
    say("found.assignment", { name, n: studentsIn(roster, listing).length }),
    tables,
  );
  const draw = () => refill(tables, details.open && classTables(roster, listing, checks));
  details.open = openAssignments.has(name);
  draw();
  details.addEventListener("toggle", () => {
    if (details.open === openAssignments.has(name)) return;
    openAssignments[details.open ? "add" : "delete"](name);
    draw();
  });
  return details;
};

/** @type {(roster: Roster, checks?: Checks) => {title: string, warnings: Child, tables: Child}} */
export const describeFound = (roster, checks) => {
  const listings = roster.listings.filter(({ owner }) => !owner);
  const warnings = [
    listings.map((listing) => listing.report && warningsOf(roster, listing)),
    [...new Set(checks?.faults.map(asSentence))].map((text) => warning(text)),
  ];
  if (state.workspace.kind !== "course")
    return {
      title: say("found.students", { n: roster.students.length }),
      warnings,
      tables: classTables(roster, listings[0], checks),
    };
  return {
    title: say("found.assignments", { n: listings.length }),
    warnings,
    tables: [
      note(say("found.course")),
      listings.map((listing) => assignmentPart(roster, listing, checks)),
    ],
  };
};
