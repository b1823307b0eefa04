// Lists the students whenever the job changes, before anything is compared.
import { isSavedReport, withKind } from "./course.js";
import { shareDone } from "./dialogs.js";
import { editList } from "./edits.js";
import { runCommand } from "./engine.js";
import { showClass, showCourse, showFound } from "./found.js";
import { listCommand, OUTPUTS, pathInClass } from "./job.js";
import { part, refill } from "./parts.js";
import { messageOf } from "./plain_words.js";
import { changeJob, state, watchState } from "./state.js";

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

/** @type {(job: Job, run: (command: Command) => Promise<Outcome>, signal: AbortSignal) => Promise<void>} */
const listAndShow = async (job, run, signal) => {
  /** @type {(one: Job) => Promise<Listing>} */
  const list = async (one) => listingOf(one, await run(listCommand(one)));
  if (job.kind !== "course") {
    const listing = await list(job);
    signal.throwIfAborted();
    return showClass(listing);
  }
  const assignments = [];
  for (const item of job.students) {
    const listing = (await isSavedReport(item))
      ? undefined
      : await list({ ...job, students: [item] });
    assignments.push({ name: item.name, listing });
  }
  signal.throwIfAborted();
  showCourse(assignments);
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
  const wanted = JSON.stringify([command.home, command.words, job.kind]);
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
  /** @type {(one: Command) => Promise<Outcome>} */
  const run = (one) =>
    runCommand(one, (...step) => (bar.value = Math.max(bar.value, shareDone(...step))), signal);
  try {
    const { kind, downloads } = (await withKind(job, run)) ?? job;
    signal.throwIfAborted();
    // This change lists the students again.
    if (kind !== job.kind) return changeJob({ kind, downloads });
    await listAndShow(job, run, signal);
  } catch (error) {
    if (signal.aborted) return;
    showFound("Kindred could not find the students", { failure: messageOf(error) });
  }
  part("#listing").hidden = true;
}

export function setUpListing() {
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
