// Builds the command lines for a workspace.
import { arranged, entriesOfInputs } from "./arrangement.js";
import { needsTable, tableOf } from "./roster.js";

/** These lie outside a workspace's home, so that no file of the grader's can have their name. */
export const OUTPUTS = {
  html: "/out/report.html",
  json: "/out/report.json",
  csv: "/out/report.csv",
  key: "/out/key.csv",
  index: "/out/index.db",
};
const TABLE = "/in/students.csv";
const EMPTY_FOLDER = "/empty";

/** @typedef {Record<string, string | string[] | boolean | undefined>} Flags Empty ones are left out. */

/** @type {(inputs: Input[]) => string[]} */
const pathsOf = (inputs) => inputs.map(({ path }) => path);

/**
 * @param {Workspace} workspace
 * @param {string} name
 * @param {object} run
 * @param {string[]} run.operands
 * @param {Flags} [run.flags] They overrule the workspace's choices.
 * @param {Input[]} [run.inputs] All that it reads,
 * @param {DiskEntry[]} [run.more] but for these,
 * @param {string} [run.table] and the table of students.
 * @param {string[]} [run.outputs]
 * @returns {Command}
 */
function commandOf(
  workspace,
  name,
  { operands, flags, inputs = [], more = [], table, outputs = [] },
) {
  /** @type {Flags} */
  const all = {
    layout: workspace.layout !== "pattern" && workspace.layout,
    "id-pattern": workspace.layout === "pattern" && workspace.idPattern,
    "id-column": workspace.idColumn,
    "answer-column": workspace.answerColumns,
    language: workspace.language,
    encoding: workspace.encoding,
    include: workspace.includesAll && "*",
    students: table && TABLE,
    "log-format": "json",
    ...flags,
  };
  const options = Object.entries(all).flatMap(([flag, values]) =>
    [values].flat().flatMap((one) => (!one ? [] : one === true ? `--${flag}` : `--${flag}=${one}`)),
  );
  const words = [name, ...options, "--", ...operands];
  const entries = [
    ...entriesOfInputs(inputs),
    ...more,
    ...(table ? [{ path: TABLE, content: new TextEncoder().encode(table) }] : []),
    ...["/out", EMPTY_FOLDER].map((path) => ({ path, content: null })),
  ];
  const serials = inputs.flatMap(({ items }) => items.map(({ item }) => item.serial));
  return {
    words,
    home: workspace.home,
    entries,
    outputs,
    identity: JSON.stringify([words, serials, table]),
  };
}

const LISTING = { flags: { json: OUTPUTS.json }, outputs: [OUTPUTS.json] };

/** @type {(workspace: Workspace, inputs: Input[], isOneOfSeveral?: boolean) => Command} One path of several is divided more warily. */
export const listCommand = (workspace, inputs, isOneOfSeveral = false) =>
  commandOf(workspace, "list", {
    ...LISTING,
    inputs,
    operands: [...pathsOf(inputs), ...(isOneOfSeveral ? [EMPTY_FOLDER] : [])],
  });

/** @type {(workspace: Workspace, input: Input) => Command} Lists it as one piece of work. */
export const wholeListCommand = (workspace, input) =>
  listCommand({ ...workspace, layout: "single", idColumn: "", answerColumns: [] }, [input]);

/** @type {(roster: Roster, assignment?: Listing) => Listing[]} A class has its replacements among them. */
const listingsOf = (roster, assignment) => (assignment?.name ? [assignment] : roster.listings);

/** @type {(workspace: Workspace, roster: Roster, assignment: Listing) => Command} */
export const teamsCommand = (workspace, roster, assignment) => {
  const listings = listingsOf(roster, assignment);
  const [work, { teams }] = [listings.flatMap(({ inputs }) => inputs), arranged(workspace)];
  return commandOf(workspace, "list", {
    ...LISTING,
    flags: { ...LISTING.flags, teams: pathsOf(teams) },
    operands: pathsOf(work),
    inputs: [...work, ...teams],
    table: tableOf(roster, listings),
  });
};

/** @type {(workspace: Workspace, roster: Roster, name: string, flags: Flags, assignment?: Listing) => Command} */
const comparingCommand = (workspace, roster, name, flags, assignment) => {
  const places = arranged(workspace);
  const listings = listingsOf(roster, assignment);
  const { key } = workspace;
  return commandOf(workspace, name, {
    flags: {
      base: [
        ...pathsOf(places.base),
        ...roster.files.flatMap(({ path, isHandedOut }) => (isHandedOut ? path : [])),
      ],
      against: pathsOf(places.against),
      teams: pathsOf(places.teams),
      title: workspace.reportTitle,
      "exclude-quotes": workspace.excludesQuotes,
      "exclude-bibliography": workspace.excludesReferences,
      ...flags,
    },
    operands: listings.flatMap(({ inputs }) => pathsOf(inputs)),
    inputs: Object.values(places).flat(),
    more: flags.anonymize && key.length > 0 ? [{ path: OUTPUTS.key, content: key }] : [],
    table: needsTable(workspace, roster) ? tableOf(roster, listings) : undefined,
    outputs: Object.values(OUTPUTS).filter((path) => Object.values(flags).includes(path)),
  });
};

/** @type {(workspace: Workspace, roster: Roster, usesPseudonyms?: boolean) => Command} An earlier key is extended. */
export const compareCommand = (workspace, roster, usesPseudonyms = false) => {
  const { html, json, csv, key } = OUTPUTS;
  const isCourse = workspace.kind === "course";
  const flags = { html, json, csv, anonymize: usesPseudonyms && key };
  return {
    ...comparingCommand(workspace, roster, isCourse ? "course" : "compare", flags),
    rounds: isCourse ? roster.listings.length : 1,
  };
};

/** @type {(workspace: Workspace, roster: Roster, id: string, assignment: Listing) => Command} */
export const ownReportCommand = (workspace, roster, id, assignment) =>
  comparingCommand(workspace, roster, "compare", { for: id, html: OUTPUTS.html }, assignment);

/**
 * It works on a copy of the index, or adds to a new one. The table keeps each student's id the same
 * from one saving to the next.
 * @type {(workspace: Workspace, roster: Roster, action: "add" | "list" | "remove", label: string, index?: Uint8Array) => Command}
 */
export const indexCommand = (workspace, roster, action, label, index) => {
  const inputs = action === "add" ? roster.listings.flatMap((listing) => listing.inputs) : [];
  return commandOf(workspace, "index", {
    flags: { label },
    operands: [action, OUTPUTS.index, ...pathsOf(inputs)],
    inputs,
    more: index ? [{ path: OUTPUTS.index, content: index }] : [],
    table: action === "add" ? tableOf(roster, roster.listings) : undefined,
    outputs: action === "list" ? [] : [OUTPUTS.index],
  });
};
