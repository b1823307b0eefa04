// Compares, and shows either the desk or the report.
import { say } from "../report/web/catalogue.js";
import { button, el, engineWarning, warning } from "../report/web/dom.js";
import { mountReport, reportDataIn } from "../report/web/mount.js";
import { itemsApart } from "./arrangement.js";
import { compareCommand, OUTPUTS } from "./commands.js";
import { withProgress } from "./dialogs.js";
import { askToChangeStudent, askToHandOut, askToLeaveOut, editList, withEdit } from "./edits.js";
import { doubtsAbout } from "./found.js";
import { listStudents, stopListing } from "./listing.js";
import { part } from "./parts.js";
import { needsTable, pathOnDisk, withOwners } from "./roster.js";
import { mayDropWork, saveOwnReport, saveWork, showSaving } from "./saving.js";
import { settleWorkspace, setWorkspace, startWith, state } from "./state.js";
import { surveyStudents, withKind } from "./survey.js";
import { asSentence, trouble } from "./trouble.js";
import { emptyWorkspace } from "./workspace.js";

/** The tab holds a report several times over: as text, as parsed data and as elements. */
const LARGEST_REPORT = 200e6;

/** @type {{comparison: Comparison, unmount: () => void} | undefined} */
let shown;
/** Where the report was left for the desk. */
let reportAddress = "#/";

/** @type {(wanted: Workspace) => Promise<void>} If it fails or is cancelled, all stays as it was. */
export async function compare(wanted) {
  stopListing();
  const isChanged = wanted !== state.workspace;
  const done = await withProgress("busy.comparing", async (run) => {
    const workspace = await withKind(wanted, run);
    const roster = await surveyStudents(workspace, run);
    const outcome = await run(compareCommand(workspace, roster));
    if (outcome.outputs[OUTPUTS.html].length > LARGEST_REPORT) throw trouble("too-much");
    return { workspace: withOwners(workspace, roster), comparison: { ...outcome, roster } };
  });
  if (!done) return listStudents();
  part("#desk").hidden = true;
  (isChanged ? setWorkspace : settleWorkspace)(done.workspace, done.comparison);
  goTo((reportAddress = "#/"));
}

/** @type {(address: string) => void} */
export function goTo(address) {
  // Unlike setting the address, this sends no event later, which would draw the view again.
  if (location.hash !== address) history.pushState(null, "", address || "#");
  showAddress();
}

export const showReport = () => (state.comparison ? goTo(reportAddress) : compare(state.workspace));

export async function startOver() {
  if (!(await mayDropWork())) return;
  startWith(emptyWorkspace());
  goTo("");
  part("#students button").focus();
}

/** @type {(roster: Roster, report?: OpenReport) => Listing} */
const listingOf = ({ listings }, report) => listings[Math.max((report?.assignment ?? 0) - 1, 0)];

/** @type {(comparison: Comparison, report?: OpenReport) => Child} What the report itself does not say. */
const noticesOf = ({ roster, warnings }, report) => {
  const { workspace } = state;
  const isWhole = !report?.assignment;
  const listing = listingOf(roster, report);
  // The command takes a table of students for the answer to its doubts, also one that nobody edited.
  const isUnedited = roster.files.every(({ id, firstId }) => id === firstId);
  const doubts = report && isUnedited ? doubtsAbout(listing) : [];
  const lines = [
    workspace.isSample &&
      el("p", { class: "toolbar" }, say("sample.notice"), button(say("sample.leave"), startOver)),
    ...warnings
      .filter(({ code }) => code === "notice.absent-partners")
      .map((one) => warning(asSentence(one))),
    ...doubts
      .filter(({ kind }) => !report?.data.warnings.some((one) => one.kind === kind))
      .map(engineWarning),
    isWhole && editList(roster, compare),
  ].filter(Boolean);
  return (
    lines.length > 0 &&
    el("section", { class: "card changes", "aria-label": say("changes.title") }, lines)
  );
};

/** @type {(comparison: Comparison) => PageActions} */
const actionsOn = (comparison) => {
  const { roster } = comparison;
  /** @type {(edit?: Edit) => unknown} */
  const compareWith = (edit) => edit && compare(withEdit(roster, edit));
  /** @type {(report: OpenReport, id: string) => RosterFile[]} */
  const filesOf = (report, id) =>
    roster.files.filter(
      (file) => file.id === id && file.listing.name === listingOf(roster, report).name,
    );
  return {
    controls: () => [
      button(say("bar.desk"), () => goTo(""), { id: "back" }),
      button(say("bar.save-report"), showSaving, { id: "save" }),
      button(say("save.work"), saveWork, { class: "primary" }),
    ],
    notices: (report) => noticesOf(comparison, report),
    leaveOut(report, name, id = "", path = "") {
      // A report has a path with its input if the run had several.
      const file = filesOf(report, id).find(
        (one) => one.path === path || one.path === pathOnDisk(one.listing, path),
      );
      askToLeaveOut(roster, name, file).then(compareWith);
    },
    handOut: (passages) => askToHandOut(passages).then(compareWith),
    changeStudent(_, id) {
      const student = roster.students.find((one) => one.id === id);
      if (student) askToChangeStudent(roster, student).then(compareWith);
    },
    saveReportFor: (report, id) =>
      saveOwnReport(id, report.shortNameOf(id), listingOf(roster, report)),
    formerIdOf(report, id) {
      const [file] = needsTable(state.workspace, roster) ? filesOf(report, id) : [];
      const whole = file && pathOnDisk(file.listing, file.proposedId);
      // Late hand-ins lay in a folder of another name.
      return itemsApart(state.workspace).length > 0 && file?.listing.inputs.length > 1
        ? whole?.replace(/^class\//, "others/")
        : whole;
    },
  };
};

/** An address that starts with "#/" is the report's. Any other is the desk's. */
export function showAddress() {
  const wanted = location.hash.startsWith("#/") ? state.comparison : undefined;
  if (wanted) reportAddress = location.hash;
  if (wanted && wanted === shown?.comparison) return;
  const wasShown = shown !== undefined;
  shown?.unmount();
  shown = undefined;
  part("#desk").hidden = wanted !== undefined;
  if (wanted) {
    // The report is drawn from the very page that the command wrote, and that can be saved.
    const page = new DOMParser().parseFromString(
      new TextDecoder().decode(wanted.outputs[OUTPUTS.html]),
      "text/html",
    );
    const host = { book: state.book, memory: state.memory, page: actionsOn(wanted) };
    shown = {
      comparison: wanted,
      unmount: mountReport(part("#shown-report"), reportDataIn(page), host),
    };
    return;
  }
  document.title = "Kindred";
  if (location.hash) history.replaceState(null, "", "#");
  if (wasShown) part("#desk").focus();
  listStudents();
}
