// Turns what was dropped or picked into items. No file is read here.
import { fileItem } from "./job.js";
import { describeSize, TOO_MUCH } from "./plain_words.js";

// A worker holds all files in memory, beside what the command itself takes.
const MOST_BYTES = 500e6;
const MOST_FILES = 50_000;

const TOO_MANY = `It has over ${MOST_FILES.toLocaleString("en")} files. ${TOO_MUCH}`;

/** @type {(items: Item[]) => void} Throws if they are more than the page can take. */
export const checkAmount = (items) => {
  const size = items.reduce((sum, item) => sum + item.size, 0);
  if (size > MOST_BYTES) {
    const sizes = `${describeSize(size)} in all, and the most is ${describeSize(MOST_BYTES)}`;
    throw new Error(`That would be ${sizes}. ${TOO_MUCH}`);
  }
  if (items.reduce((sum, item) => sum + item.entries.length, 0) > MOST_FILES)
    throw new Error(TOO_MANY);
};

/** @type {(name: string, entries: DiskEntry[]) => Item} */
export const folderItem = (name, entries) => ({
  name,
  isFolder: true,
  entries,
  size: entries.reduce((sum, { content }) => sum + (content?.size ?? 0), 0),
  changed: entries.reduce(
    (last, { content }) => Math.max(last, content instanceof File ? content.lastModified : 0),
    0,
  ),
});

/** @type {(files: File[]) => Item[]} The files of a picked folder have its name in their paths. */
export const pickedItems = (files) => {
  const [folder] = (files[0]?.webkitRelativePath ?? "").split("/");
  if (!folder) return files.map(fileItem);
  const entries = files.map((content) => ({
    path: content.webkitRelativePath.slice(folder.length + 1),
    content,
  }));
  return [folderItem(folder, entries)];
};

/** @type {(folder: FileSystemDirectoryEntry) => Promise<FileSystemEntry[]>} */
async function childrenOf(folder) {
  const reader = folder.createReader();
  const children = [];
  // A browser may give only a hundred at a time.
  for (;;) {
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return children;
    children.push(...some);
  }
}

/**
 * @param {FileSystemEntry} entry
 * @param {string} path
 * @param {{left: number}} budget Of entries, so that a whole disk is not walked to its end.
 * @returns {Promise<DiskEntry[]>}
 */
async function entriesUnder(entry, path, budget) {
  /** @type {(error: unknown) => never} */
  const refuse = (error) => {
    throw new Error(
      `The browser could not open ${entry.fullPath.slice(1)}. Use “Choose a folder”, or drop a zip of it.`,
      { cause: error },
    );
  };
  if (entry.isFile) {
    if (--budget.left < 0) throw new Error(TOO_MANY);
    const file = /** @type {FileSystemFileEntry} */ (entry);
    const content = await new Promise((resolve, reject) => file.file(resolve, reject)).catch(
      refuse,
    );
    return [{ path, content }];
  }
  const children = await childrenOf(/** @type {FileSystemDirectoryEntry} */ (entry)).catch(refuse);
  if (children.length === 0) return [{ path, content: null }];
  if (budget.left < 0) throw new Error(TOO_MANY);
  const below = children.map((child) =>
    entriesUnder(child, path ? `${path}/${child.name}` : child.name, budget),
  );
  return (await Promise.all(below)).flat();
}

/** @type {(transfer: DataTransfer) => Promise<Item[]>} Call it during the event: the browser then empties the transfer. */
export const droppedItems = (transfer) => {
  const budget = { left: MOST_FILES };
  const items = [...transfer.items].map(async (dropped) => {
    const [entry, file] = [dropped.webkitGetAsEntry(), dropped.getAsFile()];
    if (entry?.isDirectory) return [folderItem(entry.name, await entriesUnder(entry, "", budget))];
    return file ? [fileItem(file)] : [];
  });
  return Promise.all(items).then((all) => all.flat());
};
