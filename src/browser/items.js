// Reads what the grader adds, once. Whatever happens to it on disk later changes nothing here.
import { trouble } from "./trouble.js";

// A worker holds all files in memory a second time, beside what the command itself takes.
export const MOST_BYTES = 500e6;
export const MOST_FILES = 50_000;
const FILES_READ_AT_ONCE = 32;

/**
 * A file or a folder that is not read yet. An entry without a file is an empty folder.
 * @typedef {{name: string, isFolder: boolean, entries: {path: string, file?: File}[]}} Picked
 */

/** @type {() => string} */
export const newSerial = () =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

/** @type {(items: {size: number, entries: unknown[]}[]) => void} Throws if they are more than the page can take. */
export const checkAmount = (items) => {
  const size = items.reduce((sum, item) => sum + item.size, 0);
  if (size > MOST_BYTES) throw trouble("add.too-large", { size, most: MOST_BYTES });
  if (items.reduce((sum, item) => sum + item.entries.length, 0) > MOST_FILES)
    throw trouble("add.too-many", { most: MOST_FILES });
};

/** @type {(entry: Picked["entries"][number]) => Promise<DiskEntry>} One that cannot be read is kept, so that its student is still named. */
const readEntry = async ({ path, file }) => {
  try {
    return { path, content: file ? new Uint8Array(await file.arrayBuffer()) : null };
  } catch {
    return { path, content: new Uint8Array(), isUnreadable: true };
  }
};

/** @type {(picked: Picked[]) => Promise<Item[]>} */
export const readItems = async (picked) => {
  const items = picked.map((one) => ({
    ...one,
    serial: newSerial(),
    size: one.entries.reduce((sum, { file }) => sum + (file?.size ?? 0), 0),
    changed: one.entries.reduce((last, { file }) => Math.max(last, file?.lastModified ?? 0), 0),
  }));
  checkAmount(items);
  const unread = items.flatMap(({ entries }) => entries);
  /** @type {DiskEntry[]} */
  const read = [];
  while (read.length < unread.length)
    read.push(
      ...(await Promise.all(
        unread.slice(read.length, read.length + FILES_READ_AT_ONCE).map(readEntry),
      )),
    );
  let taken = 0;
  return items.map((item) => ({
    ...item,
    entries: read.slice(taken, (taken += item.entries.length)),
  }));
};

/** @type {(name: string, texts: [path: string, text: string][]) => Item} One text with an empty path is a file. */
export const itemOfTexts = (name, texts) => {
  const entries = texts.map(([path, text]) => ({ path, content: new TextEncoder().encode(text) }));
  const size = entries.reduce((sum, { content }) => sum + content.length, 0);
  return { serial: newSerial(), name, isFolder: texts[0]?.[0] !== "", entries, size, changed: 0 };
};

/** @type {(item: Item, mark: string) => boolean} Whether it is a file that starts so. */
export const startsWith = ({ isFolder, entries }, mark) =>
  !isFolder && new TextDecoder().decode(entries[0]?.content?.subarray(0, mark.length)) === mark;

/** @type {(item: Item) => boolean} */
export const isIndex = (item) => startsWith(item, "SQLite format 3");

/** @type {(item: Item) => boolean} */
export const isSavedReport = (item) => startsWith(item, '{"schema_version"');

/** @type {(item: Item) => boolean} Whether it is of a kind that can. */
export const holdsAClass = ({ isFolder, name }) =>
  isFolder || /\.(zip|7z|rar|tar|t?gz|bz2|xz|csv|tsv|xlsx|json)$/i.test(name);
