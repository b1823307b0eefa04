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

/**
 * On a page that is a file, Chromium cannot walk the "entries" of a dropped folder. It has "handles"
 * instead, but those pass over a file whose name Windows would refuse, such as "Why?.docx".
 */
export const hidesOddNames =
  location.protocol === "file:" && "getAsFileSystemHandle" in DataTransferItem.prototype;

/**
 * Something that was dropped, or lies in a folder that was.
 * @typedef {object} Dropped
 * @property {string} name
 * @property {() => Promise<File | Dropped[]>} open A folder gives what is in it.
 */

/** @type {(handle: FileSystemHandle) => Dropped} */
const fromHandle = (handle) => ({
  name: handle.name,
  async open() {
    if (handle instanceof FileSystemFileHandle) return handle.getFile();
    const children = [];
    for await (const child of /** @type {FileSystemDirectoryHandle} */ (handle).values())
      children.push(fromHandle(child));
    return children;
  },
});

/** @type {(entry: FileSystemEntry) => Dropped} */
const fromEntry = (entry) => ({
  name: entry.name,
  async open() {
    if (entry.isFile) {
      const file = /** @type {FileSystemFileEntry} */ (entry);
      return new Promise((resolve, reject) => file.file(resolve, reject));
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const children = [];
    // A browser may give only a hundred at a time.
    for (;;) {
      const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (some.length === 0) return children;
      children.push(...some.map(fromEntry));
    }
  },
});

/**
 * @param {Dropped} dropped
 * @param {string} path
 * @param {{left: number}} budget Of entries, so that a whole disk is not walked to its end.
 * @returns {Promise<DiskEntry[]>}
 */
async function entriesUnder(dropped, path, budget) {
  if (budget.left < 0) throw new Error(TOO_MANY);
  const content = await dropped.open().catch((cause) => {
    throw new Error(
      `The browser could not open ${path || dropped.name}. Use “Choose a folder”, or drop a zip of it.`,
      { cause },
    );
  });
  if (content instanceof File) {
    budget.left--;
    return [{ path, content }];
  }
  if (content.length === 0) return [{ path, content: null }];
  const below = content.map((child) =>
    entriesUnder(child, path ? `${path}/${child.name}` : child.name, budget),
  );
  return (await Promise.all(below)).flat();
}

/** @type {(transfer: DataTransfer) => Promise<Item[]>} Call it during the event: the browser then empties the transfer. */
export const droppedItems = (transfer) => {
  const budget = { left: MOST_FILES };
  const items = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [fileItem(file)] : [];
    const handle = hidesOddNames && (await Reflect.get(item, "getAsFileSystemHandle").call(item));
    const folder = handle ? fromHandle(handle) : fromEntry(entry);
    return [folderItem(entry.name, await entriesUnder(folder, "", budget))];
  });
  return Promise.all(items).then((all) => all.flat());
};
