// The table of students. A file's student comes from the grader's edits, or else is the one that it
// had before, or else comes from the download's layout.
import { csvOf } from "../report/web/dom.js";
import { fileNameOf, withoutNumber } from "../report/web/report.js";

/** @type {(wanted: string, taken: Set<string>) => string} The command refuses ids that differ only in capitals. */
export const freeId = (wanted, taken) => {
  const plain = wanted.replace(/^[\s\u200b]+|[\s\u200b]+$/g, "") || "_";
  let id = plain;
  for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${plain} (${number})`;
  taken.add(id.toLowerCase());
  return id;
};

/** @type {(listing: Listing, path: string) => string} A run of several paths starts its ids and paths with them. */
export const withoutInput = ({ inputs }, path) => {
  const input = inputs.length > 1 && inputs.find((one) => path.startsWith(`${one.path}/`));
  return input ? path.slice(input.path.length + 1) : path;
};

/** @type {(listing: Listing, path: string) => string} For a path as the listing has it. */
export const pathOnDisk = ({ inputs }, path) =>
  inputs.length > 1 || path === inputs[0].path ? path : `${inputs[0].path}/${path}`;

/** @type {(listing: Listing) => RosterFile[][]} The files of each proposed student, and last those of nobody. */
const proposedFiles = (listing) => {
  const { report, inputs } = listing;
  if (!report) return [];
  const serials = new Map(
    inputs.flatMap(({ items }) => items.map(({ path, item }) => [path, item.serial])),
  );
  /** @type {(listed: string, proposedId: string, more?: Partial<RosterFile>) => RosterFile} */
  const fileAt = (listed, proposedId, more) => {
    const path = pathOnDisk(listing, listed);
    // An item lies at the top, or in a folder there. A quiz's answer has a path of its own making.
    const item = [1, 2]
      .map((depth) => path.split("/", depth).join("/"))
      .find((one) => serials.has(one));
    const key = item ? `${serials.get(item)}${path.slice(item.length)}` : `?${path}`;
    const shown = withoutInput(listing, listed);
    return {
      key,
      // An item that is read as one student has other owners than when it is read as a class.
      ownerKey: item?.includes("/") ? `student ${key}` : key,
      path,
      shown,
      listing,
      id: "",
      firstId: "",
      proposedId,
      isHandedOut: false,
      flags: [],
      ...more,
    };
  };
  const byId = new Map(
    report.submissions.map(({ id, files, flags }) => [
      id,
      files.map(({ path, set_aside: setAside }) =>
        fileAt(path, id, { setAside, flags: flags.filter(({ file }) => file === path) }),
      ),
    ]),
  );
  for (const skipped of report.skipped)
    byId
      .get(skipped.submission ?? "")
      ?.push(fileAt(skipped.path, skipped.submission ?? "", { skipped }));
  return [
    ...byId.values(),
    report.ignored.filter((one) => one.may_be_work).map(({ path }) => fileAt(path, "")),
  ];
};

/** @type {(listing: Listing, owners: Workspace["owners"]) => RosterFile[]} */
const ownedFiles = (listing, owners) => {
  const students = proposedFiles(listing);
  const taken = new Set(
    students.flat().flatMap(({ ownerKey }) => owners[ownerKey]?.toLowerCase() ?? []),
  );
  for (const files of students.filter((some) => some[0]?.proposedId)) {
    const known = new Set(files.flatMap(({ ownerKey }) => owners[ownerKey] ?? []));
    // A new file follows its student's others.
    let usual = listing.owner ?? (known.size === 1 ? [...known][0] : "");
    for (const file of files)
      file.id = file.firstId =
        owners[file.ownerKey] ?? (usual ||= freeId(withoutInput(listing, file.proposedId), taken));
  }
  return students.flat();
};

/** @type {(key: string) => [serial: string, below: string]} */
const partsOfKey = (key) => [key.split("/", 1)[0], key.replace(/^[^/]*/, "")];

/**
 * Namesakes are numbered by their order, which a newer download may change. So a change to one of
 * them holds only for the items that they are in now.
 * @type {(roster: Roster, some: RosterStudent[]) => string[]}
 */
export const itemsOfNamesakes = ({ students }, some) => {
  const namesakes = some.filter((one) =>
    students.some((other) => other !== one && withoutNumber(other.id) === withoutNumber(one.id)),
  );
  return [...new Set(namesakes.flatMap(({ files }) => files.map(({ key }) => partsOfKey(key)[0])))];
};

/** @type {(file: RosterFile) => boolean} Its path then names the same file in a newer download. */
const isNamedByASystem = ({ key, ownerKey, listing }) =>
  key === ownerKey &&
  !["entries", "git", "single", "rows"].includes(listing.report?.inputs[0].layout ?? "");

/** @type {(edit: Edit, file: RosterFile, keys: Set<string>) => boolean} */
const isAbout = (edit, file, keys) => {
  if (edit.kind === "leave-out-name") return file.id !== "" && fileNameOf(file.path) === edit.what;
  if (edit.kind === "rename" || edit.kind === "join") return file.id === edit.id;
  return keys.has(file.key) || (keys.has(partsOfKey(file.key)[1]) && isNamedByASystem(file));
};

/** @type {(workspace: Workspace, listings: Listing[]) => Roster} */
export const rosterOf = ({ owners, edits }, listings) => {
  const files = listings.flatMap((listing) => ownedFiles(listing, owners));
  /** @type {Map<string, string>} */
  const names = new Map();
  const idleEdits = new Set();
  const serials = new Set(files.map(({ key }) => partsOfKey(key)[0]));
  /** @type {(key: string) => string} */
  const outlivingItsItem = (key) =>
    serials.has(partsOfKey(key)[0]) ? key : partsOfKey(key)[1] || key;
  for (const edit of edits) {
    if ("items" in edit && edit.items?.some((serial) => !serials.has(serial))) {
      idleEdits.add(edit);
      continue;
    }
    const keys = new Set("files" in edit ? edit.files.map(outlivingItsItem) : []);
    const some = files.filter((file) => isAbout(edit, file, keys));
    if (some.length === 0 && edit.kind !== "hand-out" && edit.kind !== "replace")
      idleEdits.add(edit);
    if (edit.kind === "rename") names.set(edit.id, edit.name);
    // Otherwise the name might be that of the one who was joined.
    if (edit.kind === "join" && !names.has(edit.into)) names.set(edit.into, edit.name);
    for (const file of edit.kind === "rename" ? [] : some) {
      file.id = edit.kind === "join" ? edit.into : edit.kind === "split" ? edit.id : "";
      file.isHandedOut = edit.kind === "hand-out-file";
    }
  }
  const proposedNames = new Map(
    listings.flatMap(({ report }) => report?.submissions.map(({ id, name }) => [id, name]) ?? []),
  );
  /** @type {Map<string, RosterStudent>} */
  const students = new Map();
  for (const file of files.filter(({ id }) => id)) {
    const { id, firstId, proposedId } = file;
    const name = names.get(id) || (id === firstId && proposedNames.get(proposedId)) || id;
    (students.get(id) ?? students.set(id, { id, name, files: [] }).get(id))?.files.push(file);
  }
  return { listings, files, students: [...students.values()], names, idleEdits };
};

/** @type {(workspace: Workspace, roster: Roster) => Workspace} Its students then stay who they are. */
export const withOwners = (workspace, { files }) => ({
  ...workspace,
  owners: {
    ...workspace.owners,
    ...Object.fromEntries(
      files.flatMap(({ ownerKey, firstId }) => (firstId ? [[ownerKey, firstId]] : [])),
    ),
  },
});

/** @type {(workspace: Workspace, roster: Roster) => boolean} Whether the command would find other students by itself. A source alone changes their ids. */
export const needsTable = ({ against }, { files, names }) =>
  files.length > 0 &&
  (against.length > 0 || names.size > 0 || files.some(({ id, proposedId }) => id !== proposedId));

/** @type {(roster: Roster, listings: Listing[]) => string} For --students. */
export const tableOf = ({ files, names }, listings) =>
  csvOf([
    ["id", "name", "path"],
    ...files
      .filter(({ listing }) => listings.includes(listing))
      .map(({ id, path }) => [id, names.get(id) ?? "", path]),
  ]);
