// Keeps the list of students on the desk up to date, before anything is compared.
import { say } from "../report/web/catalogue.js";
import { warning } from "../report/web/dom.js";
import { shareDone } from "./dialogs.js";
import { editList } from "./edits.js";
import { runCommand } from "./engine.js";
import { describeFound } from "./found.js";
import { part, refill } from "./parts.js";
import { showColumns, showNaming } from "./settings.js";
import { settleWorkspace, setWorkspace, state, watchState } from "./state.js";
import { checkTeamsAndHandouts, surveyStudents, withKind } from "./survey.js";
import { asSentence, wordingOf } from "./trouble.js";

let listingRun = new AbortController();
/** @type {{identity: string, outcome: Promise<Outcome>, stop: AbortController} | undefined} */
let running;

/** @type {(title: string, shown?: {warnings?: Child, tables?: Child, roster?: Roster, failure?: Wording}) => void} */
const showFound = (title, { warnings, tables, roster, failure } = {}) => {
  part("#found-title").textContent = title;
  refill(part("#warnings"), [warnings, failure && warning(asSentence(failure))]);
  refill(part("#edits"), editList(roster, setWorkspace), part("#compare"));
  refill(part("#found"), tables, part("#compare"));
  const report = roster?.listings.find((listing) => listing.report)?.report;
  const columns = report?.inputs[0].columns ?? [];
  showColumns(columns, failure);
  // A path from the middle is likelier to be typical than the first, which may be a handout.
  const files = roster?.files.filter(({ listing }) => listing.report === report) ?? [];
  if (files.length > 0) showNaming(files[files.length >> 1].shown);
  if (failure || report?.warnings.length || columns.length > 0)
    part("#settings", HTMLDetailsElement).open = true;
};

/** @type {(command: Command) => Promise<Outcome>} A run that is under way is not begun again. */
const runOnDesk = (command) => {
  if (running?.identity === command.identity) return running.outcome;
  running?.stop.abort();
  const bar = part("#listing progress", HTMLProgressElement);
  // Listing ends where a comparison would go on.
  bar.max = shareDone("index", 0, 0);
  bar.value = 0;
  part("#listing").hidden = false;
  const stop = new AbortController();
  const outcome = runCommand(
    command,
    (...step) => (bar.value = Math.max(bar.value, shareDone(...step))),
    stop.signal,
  );
  running = { identity: command.identity, outcome, stop };
  return outcome;
};

function endListing() {
  listingRun.abort();
  running?.stop.abort();
  running = undefined;
  if (part("#listing").contains(document.activeElement)) part("#compare").focus();
  part("#found").inert = false;
  part("#listing").hidden = true;
}

export function stopListing() {
  if (part("#found").inert) showFound(say("found.not-read"));
  endListing();
}

/** Lists the students, unless nobody would see it. */
export async function listStudents() {
  const { workspace } = state;
  if (workspace.students.length === 0) {
    showFound("");
    return endListing();
  }
  if (part("#desk").hidden) return;
  listingRun.abort();
  const { signal } = (listingRun = new AbortController());
  /** @type {Run} */
  const run = (command) => {
    signal.throwIfAborted();
    return runOnDesk(command);
  };
  /** @type {Run} The table that is shown is then out of date, and must not be edited. */
  const runAnew = (command) => {
    signal.throwIfAborted();
    part("#found-title").textContent = say("found.reading");
    part("#found").inert = true;
    return run(command);
  };
  try {
    const settled = await withKind(workspace, runAnew);
    signal.throwIfAborted();
    // This lists the students again.
    if (settled !== workspace) return settleWorkspace(settled);
    const roster = await surveyStudents(workspace, runAnew);
    /** @type {(checks?: Checks) => void} */
    const show = (checks) => {
      signal.throwIfAborted();
      const { title, ...found } = describeFound(roster, checks);
      part("#found").inert = false;
      showFound(title, { ...found, roster });
    };
    show();
    const checks = await checkTeamsAndHandouts(workspace, roster, run);
    if (checks.teams.size + checks.faults.length > 0) show(checks);
  } catch (error) {
    if (!signal.aborted) showFound(say("found.failed"), { failure: wordingOf(error) });
  }
  if (!signal.aborted) endListing();
}

export function setUpListing() {
  part("#listing button").addEventListener("click", stopListing);
  watchState(() => {
    const isEmpty = state.workspace.students.length === 0;
    const isNew = part("#class").hidden && !isEmpty;
    part("#class").hidden = isEmpty;
    if (isNew) part("#class").scrollIntoView({ block: "nearest" });
    listStudents();
  });
}
