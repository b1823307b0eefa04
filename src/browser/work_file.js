// A saved workspace is one file:
//
//   the line "Kindred workspace 1", whose number is that of the format; then, packed with gzip,
//   one line of JSON with the workspace, the marks, and whether the class was compared; then
//   the bytes of all files, which the JSON names as {"bytes": [start, length]}.
//
// Every later release must open it, so a new member of a workspace needs a default.
import { isMark } from "../report/web/mark_book.js";
import { checkAmount, MOST_BYTES, startsWith } from "./items.js";
import { streamOf } from "./parts.js";
import { trouble } from "./trouble.js";
import { emptyWorkspace, itemsIn } from "./workspace.js";

const FIRST_WORDS = "Kindred workspace ";
const FORMAT = 1;
const LINE_END = 10;
/** The files, and ample room for the JSON. */
const MOST_UNPACKED = 1.2 * MOST_BYTES;

/** @typedef {{workspace: Workspace, marks: Mark[], wasCompared: boolean}} SavedWork */

/** @type {(item: Item) => boolean} */
export const isWorkFile = (item) => startsWith(item, FIRST_WORDS);

/** @type {(stream: ReadableStream<Uint8Array>) => Promise<Uint8Array[]>} */
const piecesOf = async (stream) => {
  const pieces = [];
  const reader = stream.getReader();
  for (let size = 0, next; !(next = await reader.read()).done; pieces.push(next.value))
    if ((size += next.value.length) > MOST_UNPACKED) throw new RangeError("too large");
  return pieces;
};

/** @type {(pieces: Uint8Array[]) => Uint8Array} */
const joined = (pieces) => {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
};

/** @type {(work: SavedWork) => Promise<Uint8Array>} */
export const packWork = async (work) => {
  /** @type {Uint8Array[]} */
  const files = [];
  let size = 0;
  const json = JSON.stringify(work, (_, value) => {
    if (!(value instanceof Uint8Array)) return value;
    files.push(value);
    return { bytes: [(size += value.length) - value.length, value.length] };
  });
  const [head, line] = [`${FIRST_WORDS}${FORMAT}\n`, `${json}\n`].map((text) =>
    new TextEncoder().encode(text),
  );
  return joined([
    head,
    ...(await piecesOf(streamOf([line, ...files]).pipeThrough(new CompressionStream("gzip")))),
  ]);
};

/** @type {(...values: unknown[]) => boolean} */
const areTexts = (...values) => values.every((value) => typeof value === "string");

/** @type {(item: Item) => boolean} */
const isItem = ({ serial, name, size, entries }) =>
  areTexts(serial, name) &&
  size >= 0 &&
  entries.every(
    ({ path, content }) => areTexts(path) && (content === null || content instanceof Uint8Array),
  );

/** @type {Record<Edit["kind"], (edit: any) => unknown[]>} The members of each kind that are texts. */
const TEXTS_OF_EDIT = {
  rename: ({ id, name, items = [] }) => [id, name, ...items],
  join: ({ id, into, name, items = [] }) => [id, into, name, ...items],
  split: ({ id, files }) => [id, ...files],
  replace: ({ id, files }) => [id, ...files],
  "leave-out": ({ files }) => files,
  "hand-out-file": ({ files }) => files,
  "leave-out-name": () => [],
  "hand-out": ({ passages }) =>
    passages.flatMap((/** @type {Passage} */ one) => [one.text, one.language]),
};

/** @type {(work: SavedWork) => boolean} It may also throw, if a part is missing. */
const isSound = ({ workspace, marks }) =>
  Object.entries(emptyWorkspace()).every(
    ([name, usual]) => Reflect.get(workspace, name).constructor === usual.constructor,
  ) &&
  /^\/class-\w+$/.test(workspace.home) &&
  itemsIn(workspace).every(isItem) &&
  workspace.edits.every(
    (edit) => areTexts(edit.what) && TEXTS_OF_EDIT[edit.kind](edit).every((text) => areTexts(text)),
  ) &&
  Object.values(workspace.owners).every((id) => areTexts(id)) &&
  marks.every((mark) => isMark(mark) && mark.names?.every((name) => areTexts(name)));

/** @type {(item: Item) => Promise<SavedWork>} */
export const unpackWork = async ({ name, entries }) => {
  const bytes = entries[0].content ?? new Uint8Array();
  const start = bytes.indexOf(LINE_END) + 1;
  if (Number(new TextDecoder().decode(bytes.subarray(FIRST_WORDS.length, start))) > FORMAT)
    throw trouble("open.newer", { name });
  try {
    const whole = joined(
      await piecesOf(
        streamOf([bytes.subarray(start)]).pipeThrough(new DecompressionStream("gzip")),
      ),
    );
    const files = whole.subarray(whole.indexOf(LINE_END) + 1);
    let taken = 0;
    /** @type {SavedWork} */
    const saved = JSON.parse(
      new TextDecoder().decode(whole.subarray(0, whole.length - files.length)),
      (_, value) => {
        if (!Array.isArray(value?.bytes)) return value;
        const [first, length] = value.bytes;
        // Each byte belongs to one file, so that a small file cannot stand for a huge workspace.
        if (first !== taken || !(length >= 0) || (taken += length) > files.length)
          throw new RangeError("no such bytes");
        return files.slice(first, taken);
      },
    );
    const work = { ...saved, workspace: { ...emptyWorkspace(), ...saved.workspace } };
    if (!isSound(work)) throw new TypeError("no workspace");
    checkAmount(itemsIn(work.workspace));
    return work;
  } catch {
    throw trouble("open.damaged", { name });
  }
};
