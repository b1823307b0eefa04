// Finds the files in what was dropped or picked. None is read here.
import { MOST_FILES } from "./items.js";
import { trouble } from "./trouble.js";

/** @typedef {import("./items.js").Picked} Picked */

/** @type {(file: File) => Picked} */
const pickedFile = (file) => ({ name: file.name, isFolder: false, entries: [{ path: "", file }] });

/** @type {(files: File[]) => Picked[]} The files of a picked folder have its name in their paths. */
export const pickedItems = (files) => {
  const [name] = (files[0]?.webkitRelativePath ?? "").split("/");
  if (!name) return files.map(pickedFile);
  const entries = files.map((file) => ({
    path: file.webkitRelativePath.slice(name.length + 1),
    file,
  }));
  return [{ name, isFolder: true, entries }];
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
 * @returns {Promise<Picked["entries"]>}
 */
async function entriesUnder(dropped, path, budget) {
  if (budget.left < 0) throw trouble("add.too-many", { most: MOST_FILES });
  const content = await dropped.open().catch(() => {
    throw trouble("add.unopened", { path: path || dropped.name });
  });
  if (content instanceof File) {
    budget.left--;
    return [{ path, file: content }];
  }
  if (content.length === 0) return [{ path }];
  const below = content.map((child) =>
    entriesUnder(child, path ? `${path}/${child.name}` : child.name, budget),
  );
  return (await Promise.all(below)).flat();
}

/** @type {(transfer: DataTransfer) => Promise<Picked[]>} Call it during the event: the browser then empties the transfer. */
export const droppedItems = (transfer) => {
  const budget = { left: MOST_FILES };
  const items = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [pickedFile(file)] : [];
    const handle = hidesOddNames && (await Reflect.get(item, "getAsFileSystemHandle").call(item));
    const folder = handle ? fromHandle(handle) : fromEntry(entry);
    return [{ name: entry.name, isFolder: true, entries: await entriesUnder(folder, "", budget) }];
  });
  return Promise.all(items).then((all) => all.flat());
};
