// Keeps the grader's marks: in this browser, without names, and with names for a saved workspace.
// Each mark has a storage key of its own, so tabs that mark different things never meet.

/** Browsers hold marks under this, so it must never change. Nor may a stored mark lose a member. */
const MARK_PREFIX = "kindred-note-";
/** Earlier releases kept a status and a note under this. */
const OLD_MARK_PREFIX = "kindred-mark-";

/** @type {(texts: string[]) => string} Stored marks rest on this, so it must never change. */
export const hashOf = (texts) => {
  let [first, second] = [0, 0];
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
      second = Math.imul(second + text.charCodeAt(at), 0x9e3779b1);
    }
  }
  return `${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
};

/** @type {(mark: {status: string, note: string}) => boolean} */
export const isBlank = ({ status, note }) => !status && !note.trim();

/** @type {(value: any) => value is Mark} Another page, or a damaged file, may have written anything. */
export const isMark = (value) =>
  ["key", "piece", "status", "note", "was"].every((name) => typeof value?.[name] === "string") &&
  typeof value.changed === "number" &&
  Array.isArray(value.follows) &&
  Array.isArray(value.members) &&
  value.members.every(
    (/** @type {any} */ one) => typeof one?.who === "string" && Array.isArray(one.work),
  );

export class MarkBook {
  /** @type {Map<string, Mark>} By key. Those that have `names` belong to this workspace. */
  #marks = new Map();
  /** @type {Map<string, string>} What each storage key held when it was last read or written. */
  #seen = new Map();
  /** Whether the browser keeps what it is given. */
  isStored = true;
  hasOldMarks = false;
  /** Grows whenever a mark comes or changes. */
  version = 0;
  /** Grows whenever a mark of this workspace changes. */
  edits = 0;

  /** @param {Mark[]} saved The marks of a saved workspace. */
  constructor(saved = []) {
    this.#readStorage();
    for (const mark of saved) this.#merge(mark);
    // Like typed marks, they must outlive a reload, and the opening of a colleague's file.
    for (const mark of this.own()) this.#store(mark);
  }

  /** @returns {Mark[]} */
  all() {
    return [...this.#marks.values()];
  }

  /** @returns {Mark[]} */
  own() {
    return this.all().filter(({ names }) => names);
  }

  /** @type {(hash: string) => {status: Mark["status"], note: string} | undefined} */
  oldMark(hash) {
    const { status, note } = this.#parsed(OLD_MARK_PREFIX + hash) ?? {};
    return typeof status === "string" && typeof note === "string"
      ? { status: /** @type {Mark["status"]} */ (status), note }
      : undefined;
  }

  /** @type {(mark: Mark) => void} */
  put(mark) {
    this.#marks.set(mark.key, mark);
    this.version++;
    this.edits++;
    this.#store(mark);
  }

  /** Takes in what other tabs have stored, and says whether there was any. */
  refresh() {
    const before = this.version;
    this.#readStorage();
    return this.version > before;
  }

  /** @type {(changed: () => void, signal: AbortSignal) => void} */
  watchOtherTabs(changed, signal) {
    // Not every browser sends the first of these to a page that is a file.
    for (const event of ["storage", "focus"])
      addEventListener(event, () => this.refresh() && changed(), { signal });
  }

  /** @type {(mark: Mark) => void} */
  #store(mark) {
    const { key, members, piece, status, note, was, changed, follows } = mark;
    const text = JSON.stringify({ key, members, piece, status, note, was, changed, follows });
    try {
      localStorage.setItem(MARK_PREFIX + key, text);
      this.#seen.set(MARK_PREFIX + key, text);
    } catch {
      this.isStored = false;
    }
  }

  /** @type {(key: string) => any} */
  #parsed(key) {
    try {
      return JSON.parse(localStorage.getItem(key) ?? "null");
    } catch {
      return undefined;
    }
  }

  #readStorage() {
    try {
      for (const [key, text] of Object.entries(localStorage)) {
        this.hasOldMarks ||= key.startsWith(OLD_MARK_PREFIX);
        if (!key.startsWith(MARK_PREFIX) || this.#seen.get(key) === text) continue;
        const [stored, last] = [this.#parsed(key), this.#seen.get(key)];
        this.#seen.set(key, text);
        if (!isMark(stored)) continue;
        // Another tab went on from what was stored. If this one holds just that, nothing is lost.
        this.#merge(stored, last === undefined ? undefined : JSON.parse(last).note);
      }
    } catch {
      this.isStored = false;
    }
  }

  /**
   * Of two marks with one key, the later counts. A note of the other is kept beside it, unless the
   * later one has it, or is known to have been made from it.
   * @type {(mark: Mark, editedNote?: string) => void}
   */
  #merge(mark, editedNote) {
    const known = this.#marks.get(mark.key) ?? mark;
    const [earlier, later] = known.changed <= mark.changed ? [known, mark] : [mark, known];
    const owner = {
      names: mark.names ?? known.names,
      assignment: mark.assignment ?? known.assignment,
    };
    this.#marks.set(mark.key, { ...later, ...owner });
    const key = `${mark.key}-${hashOf([earlier.note])}`;
    if (earlier.note !== editedNote && !later.note.includes(earlier.note) && !this.#marks.has(key))
      this.#marks.set(key, { ...earlier, ...owner, key });
    this.version++;
    if (known.names && later !== known) this.edits++;
  }
}
