// Where the items of a workspace lie in the command's file system, which is in memory. Each keeps
// its own name where it can, so that the report is the one that the command gives for those files.
import { itemOfTexts } from "./items.js";

/** @type {(given?: string[]) => (name: string) => string} Gives out "a.c", then "a (2).c", and so on. */
export const nameGiver = (given = []) => {
  const taken = new Set(given);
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

/** @type {(passage: Passage) => Item} */
const handoutOf = ({ text, language }) => {
  if (language === "prose") return itemOfTexts("passage.txt", [["", text]]);
  // A fence names the language, which a few lines from a notebook or a header would not show.
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return itemOfTexts("passage.md", [["", `${fence}${language}\n${text}\n${fence}\n`]]);
};

/** @type {(workspace: Workspace) => Item[]} In one folder with a download, a late hand-in would be taken for the grader's own file. */
export const itemsApart = ({ students, kind, downloads, firstClass }) => {
  if (students.length === 1 || kind === "course") return students;
  const apart = students.filter(
    ({ serial }) => serial === firstClass || downloads.includes(serial),
  );
  // Only in one folder are several downloads read as the sections of a class.
  return apart.length < students.length || apart.some(({ serial }) => serial === firstClass)
    ? apart
    : [];
};

/**
 * The items of students' work that do not each hold a class go into one folder, where each is a
 * student.
 * @type {(workspace: Workspace) => Record<PlaceName | "replacements", Input[]>}
 */
export const arranged = (workspace) => {
  const nameAtHome = nameGiver();
  /** @type {(item: Item) => Input} */
  const alone = (item) => {
    const path = nameAtHome(item.name);
    return { path, items: [{ path, item }] };
  };
  /** @type {(name: string, items: Item[]) => Input[]} */
  const together = (name, items) => {
    if (items.length === 0) return [];
    const [path, nameInside] = [nameAtHome(name), nameGiver()];
    return [
      { path, items: items.map((item) => ({ path: `${path}/${nameInside(item.name)}`, item })) },
    ];
  };
  const { students, against, base, teams, edits } = workspace;
  const apart = itemsApart(workspace);
  const passages = edits.flatMap((edit) => (edit.kind === "hand-out" ? edit.passages : []));
  return {
    students: [
      ...apart.map(alone),
      ...together(
        "class",
        students.filter((item) => !apart.includes(item)),
      ),
    ],
    against: against.map(alone),
    base: [...base.map(alone), ...together("passages handed out", passages.map(handoutOf))],
    teams: teams.map(alone),
    replacements: edits.flatMap((edit) => (edit.kind === "replace" ? alone(edit.item) : [])),
  };
};

/** @type {(inputs: Input[]) => DiskEntry[]} */
export const entriesOfInputs = (inputs) =>
  inputs
    .flatMap(({ items }) => items)
    .flatMap(({ path, item }) =>
      item.entries.map((entry) => ({
        ...entry,
        path: entry.path ? `${path}/${entry.path}` : path,
      })),
    );
