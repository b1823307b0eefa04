// A workspace is all that the grader has added and chosen. This file adds and removes its files.
import { nameGiver } from "./arrangement.js";
import { checkAmount, holdsAClass, newSerial } from "./items.js";
import { trouble } from "./trouble.js";

/** @type {PlaceName[]} */
export const PLACES = ["students", "base", "against", "teams"];

/**
 * An index takes work from the same place on disk for the same student's. Every term's download may
 * be called submissions.zip, so each class has a place of its own.
 * @type {() => string}
 */
const newHome = () => `/class-${newSerial()}`;

/** @type {() => Workspace} */
export const emptyWorkspace = () => ({
  students: [],
  base: [],
  against: [],
  teams: [],
  home: newHome(),
  isSample: false,
  kind: "",
  downloads: [],
  firstClass: "",
  owners: {},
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
  key: new Uint8Array(),
  label: "",
});

/** @type {(workspace: Workspace) => Item[]} */
export const itemsIn = (workspace) => [
  ...PLACES.flatMap((place) => workspace[place]),
  ...workspace.edits.flatMap((edit) => (edit.kind === "replace" ? edit.item : [])),
];

/** @type {(workspace: Workspace, place: PlaceName, items: Item[]) => Workspace} */
export const withItems = (workspace, place, items) => {
  if (place !== "students") return { ...workspace, [place]: items };
  const [first, ...others] = workspace.students;
  const wasAClass =
    first && others.length === 0 && holdsAClass(first) && Object.keys(workspace.owners).length > 0;
  return {
    ...workspace,
    students: items,
    kind: workspace.kind === "course" && items.length > 1 ? "course" : "",
    downloads: [],
    firstClass: wasAClass ? first.serial : workspace.firstClass,
    // What comes next may be another term's class.
    ...(items.length === 0 && { home: newHome(), owners: {}, label: "" }),
  };
};

/** @type {(item: Item) => string} */
const identityOf = (item) => JSON.stringify([item.givenName ?? item.name, item.size, item.changed]);

/** @type {(workspace: Workspace, place: PlaceName, added: Item[]) => Workspace} Throws if they cannot be taken. */
export const withAdded = (workspace, place, added) => {
  // The same work twice would be a perfect match.
  const again = new Set(added.map(identityOf));
  const elsewhere = PLACES.filter((other) => other !== place).flatMap((other) => workspace[other]);
  const twice = elsewhere.find((item) => again.has(identityOf(item)));
  if (twice) throw trouble("add.elsewhere", { name: twice.name });
  const loose = added.find((item) => !holdsAClass(item));
  if (loose && place === "students" && workspace.kind === "course")
    throw trouble("add.to-course", { name: loose.name });
  const kept = place === "teams" ? [] : workspace[place];
  const known = new Set(kept.map(identityOf));
  const fresh = added.filter((item) => !known.has(identityOf(item)));
  if (fresh.length === 0) throw trouble("add.again");
  // Three students' "essay.txt" each keep one name, whichever of them is removed later.
  const freeName = nameGiver(kept.map(({ name }) => name));
  const named = fresh.map((item) =>
    holdsAClass(item) ? item : { ...item, name: freeName(item.name), givenName: item.name },
  );
  const next = withItems(workspace, place, [...kept, ...named]);
  checkAmount(itemsIn(next));
  return next;
};

/** @type {(workspace: Workspace) => Workspace | undefined} If it is one folder of folders or downloads, each becomes an assignment. */
export const asCourse = (workspace) => {
  const [folder, another] = workspace.students;
  if (another || !folder.isFolder) return undefined;
  /** @type {Map<string, Item>} */
  const parts = new Map();
  for (const entry of folder.entries) {
    const [name, ...rest] = entry.path.split("/");
    const isFolder = rest.length > 0 || !entry.content;
    const part = parts.get(name) ?? {
      ...folder,
      serial: newSerial(),
      name,
      isFolder,
      entries: [],
      size: 0,
    };
    part.entries.push({ ...entry, path: rest.join("/") });
    part.size += entry.content?.length ?? 0;
    parts.set(name, part);
  }
  const students = [...parts.values()].filter(({ name }) => !name.startsWith("."));
  students.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return students.length > 1 && students.every(holdsAClass)
    ? { ...workspace, students, kind: "course", owners: {} }
    : undefined;
};
