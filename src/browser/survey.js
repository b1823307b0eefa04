// Finds out what a workspace holds, by running `kindred list`. An edit needs no new run.
import { arranged } from "./arrangement.js";
import { listCommand, OUTPUTS, teamsCommand, wholeListCommand } from "./commands.js";
import { holdsAClass, isSavedReport } from "./items.js";
import { rosterOf } from "./roster.js";
import { trouble, Trouble } from "./trouble.js";

/** More items than these are a class. */
const MOST_ASSIGNMENTS = 60;
/** Enough for such a course with its teams, and for going back on a few choices. */
const MOST_LISTS_KEPT = 150;

/** @type {Map<string, {report: KindredReport, warnings: Wording[]}>} By a command's identity, the oldest first. */
const lists = new Map();

/** @type {(command: Command, run: Run) => Promise<{report: KindredReport, warnings: Wording[]}>} */
const listed = async (command, run) => {
  let list = lists.get(command.identity);
  if (!list) {
    const { outputs, warnings } = await run(command);
    list = { report: JSON.parse(new TextDecoder().decode(outputs[OUTPUTS.json])), warnings };
  }
  lists.delete(command.identity);
  lists.set(command.identity, list);
  for (const old of [...lists.keys()].slice(0, -MOST_LISTS_KEPT)) lists.delete(old);
  return list;
};

/** @type {(workspace: Workspace) => Item[]} The items that may each hold a whole class. */
const containersOf = ({ students }) => {
  const found = students.filter(holdsAClass);
  return students.length > 1 && found.length <= MOST_ASSIGNMENTS ? found : [];
};

/** @type {(workspace: Workspace) => boolean} */
export const mayBeCourse = (workspace) =>
  workspace.students.length > 1 && containersOf(workspace).length === workspace.students.length;

/**
 * Several folders or downloads may be one student each, or one assignment each. They are assignments
 * if the same students are in them, and the grader can overrule that.
 * @type {(workspace: Workspace, run: Run) => Promise<Workspace>}
 */
export const withKind = async (workspace, run) => {
  const containers = containersOf(workspace);
  if (workspace.kind || containers.length === 0) return workspace;
  if (mayBeCourse(workspace) && containers.some(isSavedReport))
    return { ...workspace, kind: "course" };
  const inputs = arranged({ ...workspace, students: containers, kind: "course" }).students;
  const { report } = await listed(listCommand(workspace, inputs, true), run);
  const isCourse = report.warnings.some(({ kind }) => kind === "several-assignments");
  // As one class, each student would match their own work.
  if (isCourse && !mayBeCourse(workspace)) throw trouble("found.mixed");
  const downloads = containers.filter(
    (_, at) =>
      report.inputs[at].submissions > 1 && !["entries", "rows"].includes(report.inputs[at].layout),
  );
  return {
    ...workspace,
    kind: isCourse ? "course" : "class",
    downloads: downloads.map(({ serial }) => serial),
  };
};

/** @type {(workspace: Workspace, run: Run) => Promise<Roster>} Its kind must be settled. */
export const surveyStudents = async (workspace, run) => {
  const { students, replacements } = arranged(workspace);
  const isCourse = workspace.kind === "course";
  /** @type {Listing[]} */
  const listings = [];
  for (const inputs of isCourse ? students.map((input) => [input]) : [students]) {
    const isSaved = isCourse && isSavedReport(inputs[0].items[0].item);
    const list = isSaved ? undefined : await listed(listCommand(workspace, inputs), run);
    listings.push({ name: isCourse ? inputs[0].path : "", inputs, report: list?.report });
  }
  const owners = workspace.edits.flatMap((edit) => (edit.kind === "replace" ? edit.id : []));
  // A course would take such a file for one more assignment.
  for (const [at, input] of isCourse ? [] : replacements.entries()) {
    const { report } = await listed(wholeListCommand(workspace, input), run);
    listings.push({ name: "", inputs: [input], report, owner: owners[at] });
  }
  return rosterOf(
    isCourse
      ? { ...workspace, edits: workspace.edits.filter(({ kind }) => kind !== "replace") }
      : workspace,
    listings,
  );
};

/** @type {(workspace: Workspace, roster: Roster, run: Run) => Promise<Checks>} */
export const checkTeamsAndHandouts = async (workspace, roster, run) => {
  /** @type {Checks} */
  const checks = { teams: new Map(), faults: [] };
  /** @type {(command: Command, code: string) => Promise<Awaited<ReturnType<typeof listed>> | undefined>} */
  const tried = (command, code) =>
    listed(command, run).catch((error) => {
      if (!(error instanceof Trouble)) throw error;
      checks.faults.push({ code, arguments: { what: [error.wording] } });
      return undefined;
    });
  for (const input of arranged({ ...workspace, edits: [] }).base) {
    const list = await tried(wholeListCommand(workspace, input), "found.handout");
    const skipped = list?.warnings.filter(({ code }) => code === "notice.skipped") ?? [];
    checks.faults.push(
      ...skipped.map(({ arguments: values }) => ({ code: "found.handout", arguments: values })),
    );
  }
  for (const listing of workspace.teams.length > 0 ? roster.listings : []) {
    if (!listing.report || listing.owner) continue;
    const list = await tried(teamsCommand(workspace, roster, listing), "found.teams");
    for (const { id, team } of list?.report.submissions ?? []) if (team) checks.teams.set(id, team);
    const doubts = list?.report.warnings
      .filter(({ flag }) => flag === "--teams")
      .flatMap(({ wording }) => wording ?? []);
    checks.faults.push(
      ...(doubts ?? []),
      ...(list?.warnings.filter(({ code }) => code === "notice.absent-partners") ?? []),
    );
  }
  return checks;
};
