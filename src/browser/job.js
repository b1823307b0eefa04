// What the grader has added and chosen, and the commands that it amounts to.

/** @type {PlaceName[]} */
export const PLACES = ["students", "base", "against", "teams"];

/** These lie outside a job's home, so that no file of the grader's can have their name. */
export const OUTPUTS = {
  html: "/out/report.html",
  json: "/out/report.json",
  csv: "/out/report.csv",
  key: "/out/key.csv",
  index: "/out/index.db",
};
const EMPTY_FOLDER = "/empty";

/**
 * An index takes work from the same place on disk for the same student's. Every term's download may
 * be called submissions.zip, so each class has a place of its own.
 * @type {() => string}
 */
export const newHome = () => `/class-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;

/** @type {() => Job} */
export const emptyJob = () => ({
  students: [],
  base: [],
  against: [],
  teams: [],
  home: newHome(),
  isSample: false,
  kind: "",
  downloads: [],
  edits: [],
  layout: "",
  idPattern: "",
  idColumn: "",
  answerColumns: [],
  language: "",
  encoding: "",
  includesAll: false,
  excludesQuotes: false,
  excludesReferences: false,
  reportTitle: "",
});

/** @type {() => (name: string) => string} Gives out "a.c", then "a (2).c", and so on. */
const nameGiver = () => {
  const taken = new Set();
  return (name) => {
    // The command would take "-" for its standard input.
    const wanted = name === "-" ? "_" : name;
    let free = wanted;
    for (let number = 2; taken.has(free); number++)
      free = wanted.replace(/(\.tar)?(\.[^.]*)?$/, ` (${number})$&`);
    taken.add(free);
    return free;
  };
};

/** @type {(path: string, item: Item) => DiskEntry[]} */
export const entriesAt = (path, { entries }) =>
  entries.map((entry) => ({ ...entry, path: entry.path ? `${path}/${entry.path}` : path }));

/**
 * Everything keeps its own name where it can, so that the report is the one that the command gives
 * for the same files. Several items of students' work go into one folder, where each is a student,
 * unless they are the assignments of a course.
 * @type {(job: Job) => Record<PlaceName, {path: string, entries: DiskEntry[]}[]>}
 */
const arranged = (job) => {
  const nameAtHome = nameGiver();
  /** @type {(item: Item) => {path: string, entries: DiskEntry[]}} */
  const placed = (item) => {
    const path = nameAtHome(item.name);
    return { path, entries: entriesAt(path, item) };
  };
  /** @type {(name: string, items: Item[]) => {path: string, entries: DiskEntry[]}} */
  const together = (name, items) => {
    const [path, nameInside] = [nameAtHome(name), nameGiver()];
    const entries = items.flatMap((item) => entriesAt(`${path}/${nameInside(item.name)}`, item));
    return { path, entries };
  };
  const handouts = job.edits
    .flatMap((edit) => edit.handouts ?? [])
    .map(({ extension, text }) => fileItem(new File([text], `passage.${extension}`)));
  const others = job.students.filter((item) => !job.downloads.includes(item));
  // In one folder with a download, a late hand-in would be taken for the grader's own file.
  const apart = others.length > 0 ? job.downloads : [];
  return {
    students:
      job.students.length === 1 || job.kind === "course"
        ? job.students.map(placed)
        : [
            ...apart.map(placed),
            apart.length > 0 ? together("others", others) : together("class", job.students),
          ],
    against: job.against.map(placed),
    base: [
      ...job.base.map(placed),
      ...(handouts.length > 0 ? [together("passages handed out", handouts)] : []),
    ],
    teams: job.teams.map(placed),
  };
};

/** @type {(file: File) => Item} */
export const fileItem = (file) => ({
  name: file.name,
  isFolder: false,
  entries: [{ path: "", content: file }],
  size: file.size,
  changed: file.lastModified,
});

/** @type {(job: Job) => (path: string) => string} With several inputs, ids and paths start with their input's. */
export const pathInClass = (job) => {
  const inputs = arranged(job).students;
  const isAlone = job.against.length === 0 && (inputs.length === 1 || job.kind === "course");
  const prefixes = isAlone ? [] : inputs.map(({ path }) => `${path}/`);
  return (path) => path.slice(prefixes.find((prefix) => path.startsWith(prefix))?.length);
};

/** @type {(item: Item) => Promise<boolean>} */
export const isIndex = (item) => startsWith(item, "SQLite format 3");

/** @type {(item: Item, mark: string) => Promise<boolean>} Whether it is a file that starts so. */
export const startsWith = async ({ isFolder, entries }, mark) => {
  const head = entries[0]?.content?.slice(0, mark.length);
  return !isFolder && (await head?.text().catch(() => "")) === mark;
};

/** @type {(flags: Record<string, string | string[] | boolean>) => string[]} Empty ones are left out. */
const wordsOf = (flags) =>
  Object.entries(flags).flatMap(([name, values]) =>
    [values].flat().flatMap((one) => (!one ? [] : one === true ? `--${name}` : `--${name}=${one}`)),
  );

/**
 * @param {Job} job
 * @param {string[]} words
 * @param {string[]} operands
 * @param {DiskEntry[]} entries
 * @param {string[]} outputs
 * @returns {Command}
 */
function commandOf(job, words, operands, entries, outputs) {
  const reading = wordsOf({
    layout: job.layout !== "pattern" && job.layout,
    "id-pattern": job.layout === "pattern" && job.idPattern,
    "id-column": job.idColumn,
    "answer-column": job.answerColumns,
    language: job.language,
    encoding: job.encoding,
    include: job.includesAll && "*",
    exclude: job.edits.flatMap(({ globs = [] }) => globs),
    "log-format": "json",
  });
  return {
    words: [...words, ...reading, "--", ...operands],
    home: job.home,
    entries: [...entries, ...["/out", EMPTY_FOLDER].map((path) => ({ path, content: null }))],
    outputs,
  };
}

/** @type {(job: Job) => {paths: string[], entries: DiskEntry[]}} */
const workOf = (job) => {
  const inputs = arranged(job).students;
  return { paths: inputs.map(({ path }) => path), entries: inputs.flatMap((one) => one.entries) };
};

/** @type {(job: Job, isOneOfSeveral?: boolean) => Command} */
export const listCommand = (job, isOneOfSeveral = job.against.length > 0) => {
  const { paths, entries } = workOf(job);
  // A path that is one of several is divided more warily. The empty folder stands for the others,
  // so that the list has the students that the comparison will have.
  if (isOneOfSeveral) paths.push(EMPTY_FOLDER);
  return commandOf(job, ["list", `--json=${OUTPUTS.json}`], paths, entries, [OUTPUTS.json]);
};

/** @type {(job: Job) => Command} Lists the items as separate paths, to see what each of them is. */
export const probeCommand = (job) => listCommand({ ...job, kind: "course" }, true);

/** @type {(job: Job, usesPseudonyms?: boolean, key?: Blob) => Command} An earlier key is extended. */
export const compareCommand = (job, usesPseudonyms = false, key = undefined) => {
  const places = arranged(job);
  /** @type {(place: PlaceName) => string[]} */
  const pathsOf = (place) => places[place].map(({ path }) => path);
  const { html, json, csv } = OUTPUTS;
  const flags = wordsOf({
    base: pathsOf("base"),
    against: pathsOf("against"),
    teams: pathsOf("teams"),
    title: job.reportTitle,
    "exclude-quotes": job.excludesQuotes,
    "exclude-bibliography": job.excludesReferences,
    anonymize: usesPseudonyms && OUTPUTS.key,
    html,
    json,
    csv,
  });
  const entries = PLACES.flatMap((place) => places[place].flatMap((one) => one.entries));
  if (key) entries.push({ path: OUTPUTS.key, content: key });
  const outputs = [html, json, csv, ...(usesPseudonyms ? [OUTPUTS.key] : [])];
  const words = [job.kind === "course" ? "course" : "compare", ...flags];
  const command = commandOf(job, words, pathsOf("students"), entries, outputs);
  return { ...command, rounds: places.students.length };
};

/** @type {(job: Job, label: string, earlier?: Item) => Command} It adds to a copy of an earlier index. */
export const indexCommand = (job, label, earlier) => {
  const { paths, entries } = workOf(job);
  const all = earlier ? [...entries, ...entriesAt(OUTPUTS.index, earlier)] : entries;
  const operands = ["add", OUTPUTS.index, ...paths];
  return commandOf(job, ["index", `--label=${label}`], operands, all, [OUTPUTS.index]);
};
