// Finds which of the grader's marks are about one report.
//
// A mark belongs to students. It knows each by a hash of their id and hashes of their files, and so
// holds no name. It is about a report if one of its students is there with the same hand-in: the
// same files, but for some that were added or left out. That lets it outlive a late hand-in, a new
// source or a replaced scan, and keeps it from another assignment of the same students.
import { hashOf, isBlank } from "./mark_book.js";
import { fileNameOf, membersOf, withoutNumber } from "./report.js";

/** A few hand-ins tell the assignment. Those of all who share a handout would fill the storage. */
const MOST_HAND_INS_KEPT = 8;

/**
 * @typedef {object} Placed A mark, as it stands in this report.
 * @property {Mark} mark
 * @property {string[]} ids Those of its students who are here.
 * @property {Markable} [on] What it is the mark of. Without it, it is only an earlier note.
 * @property {boolean} isWhole Whether it is about this report, and all its students are here.
 * @property {boolean} isSameWork
 * @property {boolean} isOtherWork Whether nobody here has the files that it was written on.
 */

/** @type {(some: string[], all: string[]) => boolean} */
const isWithin = (some, all) => some.length > 0 && some.every((one) => all.includes(one));

/** @type {(ids: string[], piece: string) => string} A case of two and its pair are one subject, and have one mark. */
const subjectOf = (ids, piece) => JSON.stringify([[...ids].sort(), piece]);

/** @type {(one: Markable) => string} The same students may share several pieces. */
const pieceOf = (one) => ("owner" in one ? hashOf([one.opening]) : "");

export class Marks {
  #report;
  #book;
  /** @type {Map<string, Markable>} By subject. */
  #markables = new Map();
  /** @type {Map<string, string[]>} The ids, by the hash of their last step. */
  #idsByWho = new Map();
  /** @type {Map<string, string[]>} The ids, by what they are without a namesake's number. */
  #idsByName = new Map();
  /** @type {Map<string, string[]>} By id. */
  #work = new Map();
  /** @type {{version: number, keys: string[], all: Placed[], bySubject: Map<string, Placed>}} */
  #found = { version: -1, keys: [], all: [], bySubject: new Map() };

  /**
   * @param {OpenReport} report
   * @param {import("./mark_book.js").MarkBook} book
   */
  constructor(report, book) {
    this.#report = report;
    this.#book = book;
    if (report.data.settings.for) return;
    const { submissions, cases, leads, shared_by_many: shared } = report.data;
    for (const { id } of submissions) {
      const who = this.#whoOf(id);
      this.#idsByWho.set(who, [...(this.#idsByWho.get(who) ?? []), id]);
      const name = withoutNumber(id);
      this.#idsByName.set(name, [...(this.#idsByName.get(name) ?? []), id]);
    }
    const all = [...cases, ...leads, ...shared, ...report.pairs];
    for (const one of [...all].reverse())
      this.#markables.set(subjectOf(membersOf(one), pieceOf(one)), one);
    if (book.hasOldMarks) all.forEach((one) => this.#takeOverOldMark(one));
    this.placed();
  }

  /** @returns {Placed[]} Those that are not blank. */
  placed() {
    return this.#placeAll().all.filter(({ mark }) => !isBlank(mark));
  }

  /** @returns {string[]} The keys of all marks that are about this report. */
  keys() {
    return this.#placeAll().keys;
  }

  /** @type {(one: Markable) => Placed | undefined} */
  on(one) {
    return this.#placeAll().bySubject.get(subjectOf(membersOf(one), pieceOf(one)));
  }

  /** @type {(one: Markable) => {status: Mark["status"], note: string}} */
  of(one) {
    return this.on(one)?.mark ?? { status: "", note: "" };
  }

  /** @type {(one: Markable) => Placed[]} The other marks on some of the same students. */
  near(one) {
    const [own, members] = [this.on(one), membersOf(one)];
    return this.placed().filter((other) => {
      const common = other.ids.filter((id) => members.includes(id)).length;
      const isOfAPiece = other.mark.piece !== "";
      const needed = Math.min(2, members.length, other.ids.length);
      return (
        other !== own &&
        isOfAPiece === "owner" in one &&
        !(isOfAPiece && other.on) &&
        common >= Math.max(needed, 1)
      );
    });
  }

  /** @type {(one: Markable) => Mark["was"]} */
  gradeOf(one) {
    const best = this.#markables.get(subjectOf(membersOf(one), pieceOf(one))) ?? one;
    return "owner" in best ? "shared" : "links" in best ? this.#report.rankOf(best).grade : "pair";
  }

  /**
   * What has become of what a mark was written on.
   * @type {(placed: Placed) => {now: string, finding?: Finding}}
   */
  fateOf({ mark, ids, isOtherWork }) {
    if (isOtherWork) return { now: ids.length > 0 ? "other-work" : "" };
    if (new Set(ids).size < mark.members.length) return { now: "gone" };
    const one = this.#markables.get(subjectOf(ids, mark.piece));
    const now = one ? this.gradeOf(one) : mark.piece ? "gone" : "pair";
    if (now !== "pair" || mark.was === "pair") return { now };
    const findings = ids.flatMap((id) => this.#report.findingsWith(id));
    const ofAll = findings.find(({ members }) => isWithin(ids, members));
    const ofSome = findings.find(
      ({ members }) => ids.filter((id) => members.includes(id)).length > 1,
    );
    return { now: ofAll ? "part" : ofSome ? "some" : now, finding: ofAll ?? ofSome };
  }

  /** @type {(placed: Placed) => boolean} Whether what it was written on has changed, or gone. */
  isOutdated({ mark, on }) {
    return !on || this.gradeOf(on) !== mark.was;
  }

  /** @type {(one: Markable, changes: Partial<Mark>) => void} */
  change(one, changes) {
    const before = this.on(one)?.mark;
    const fresh = this.#blankMark(one);
    const follows = before ? [...new Set([...before.follows, before.key])] : [];
    // Two computers' clocks may differ, and this must count as the later mark.
    const changed = Math.max(Date.now(), (before?.changed ?? 0) + 1);
    const { status, note } = before ?? fresh;
    this.#book.put({
      ...fresh,
      status,
      note,
      changed,
      follows: follows.filter((key) => key !== fresh.key),
      ...changes,
    });
  }

  /** @type {(id: string) => string} A run of several paths puts each before its ids. */
  #whoOf(id) {
    return hashOf([this.#report.isSource(id) ? "source " : "", fileNameOf(id)]);
  }

  /** @type {(ids: string[]) => string[]} */
  #namesakesOf(ids) {
    return ids.flatMap((id) => this.#idsByName.get(withoutNumber(id)) ?? []);
  }

  /** @type {(id: string) => string[]} */
  #workOf(id) {
    const hashed = () => {
      const files = this.#report.submissionOf(id)?.files ?? [];
      return [
        ...new Set(files.flatMap(({ text }) => (text ? hashOf([text]).split("-")[1] : []))),
      ].sort();
    };
    const work = this.#work.get(id) ?? hashed();
    this.#work.set(id, work);
    return work;
  }

  /** @type {(one: Markable) => Mark} */
  #blankMark(one) {
    const ids = [...membersOf(one)].sort((a, b) => (this.#whoOf(a) < this.#whoOf(b) ? -1 : 1));
    const members = ids.map((id, at) => ({
      who: this.#whoOf(id),
      work: at < MOST_HAND_INS_KEPT ? this.#workOf(id) : [],
    }));
    const piece = pieceOf(one);
    return {
      key: hashOf([JSON.stringify([members, piece])]),
      members,
      piece,
      status: "",
      note: "",
      was: this.gradeOf(one),
      changed: 0,
      follows: [],
      names: ids.map((id) => this.#report.shortNameOf(id)),
      assignment: this.assignment(),
    };
  }

  /** @returns {string} What the grader calls the work of this report. */
  assignment() {
    const { settings, inputs } = this.#report.data;
    return this.#report.assignment ? settings.title : (inputs[0]?.path ?? "");
  }

  /** @type {(one: Markable) => void} Earlier releases knew a mark by the ids and the texts of its best pair. */
  #takeOverOldMark(one) {
    const report = this.#report;
    const authors =
      "owner" in one ? [one.owner] : membersOf("links" in one ? (one.links[0] ?? one) : one);
    const texts = authors
      .flatMap((id) => report.submissionOf(id)?.files ?? [])
      .map(({ text }) => text ?? "");
    if ("owner" in one) texts.push(one.opening);
    const members = membersOf(one);
    const former = members.map((id) => report.setting.page?.formerIdOf(report, id) ?? id);
    const old = [members, former]
      .map((ids) => this.#book.oldMark(hashOf([...ids, ...texts])))
      .find(Boolean);
    if (!old || isBlank(old)) return;
    const mark = { ...this.#blankMark(one), ...old };
    if (!this.#book.all().some(({ key }) => key === mark.key)) this.#book.put(mark);
  }

  /** @type {(mark: Mark) => Placed | undefined} */
  #place(mark) {
    const report = this.#report;
    let [isRecognized, isSameWork] = [false, true];
    const found = mark.members.map(({ who, work }) => {
      const named = this.#idsByWho.get(who) ?? [];
      /** @type {(id: string) => boolean} */
      const hasTheWork = (id) =>
        isWithin(work, this.#workOf(id)) || isWithin(this.#workOf(id), work);
      // Namesakes may have changed places in a newer download.
      const same = named.some(hasTheWork)
        ? named.filter(hasTheWork)
        : this.#namesakesOf(named).filter(hasTheWork);
      const [id] = same.length > 0 ? same : named.length === 1 ? named : [];
      if (id === undefined) return undefined;
      isRecognized ||= same.length > 0 && !report.isSource(id);
      isSameWork &&= work.length === 0 || work.join() === this.#workOf(id).join();
      return id;
    });
    const ids = found.flatMap((id) => id ?? []);
    // Without texts, as from a run that was short of memory, only the ids are left to go by.
    isRecognized ||=
      ids.length === mark.members.length &&
      ids.every((id, at) => mark.members[at].work.length + this.#workOf(id).length === 0);
    const isWhole = isRecognized && new Set(ids).size === mark.members.length;
    const isOwn = mark.names && (!report.assignment || mark.assignment === this.assignment());
    if (!isRecognized && !isOwn) return undefined;
    if (isRecognized) {
      // Its students may have been renamed, and its class may have become part of a course.
      mark.names = found.map((id, at) => (id ? report.shortNameOf(id) : (mark.names?.[at] ?? "?")));
      if (isSameWork || !mark.assignment) mark.assignment = this.assignment();
    }
    const heirs = isWhole ? [] : this.#heirsOf(mark);
    const isOtherWork =
      !isRecognized &&
      // A report has no texts of students who are close to nobody.
      (ids.length === 0 || ids.some((id) => this.#workOf(id).length > 0)) &&
      !mark.members.some(({ work }) =>
        report.students.some(({ id }) => isWithin(work, this.#workOf(id))),
      );
    return { mark, ids: [...new Set([...ids, ...heirs])], isSameWork, isWhole, isOtherWork };
  }

  /** @type {(mark: Mark) => string[]} Who has the files of its students now, if they were joined or got another id. */
  #heirsOf({ members }) {
    return members.flatMap(({ who, work }) => {
      if (this.#idsByWho.has(who)) return [];
      const heirs = this.#report.students.filter(({ id }) => isWithin(work, this.#workOf(id)));
      return heirs.length === 1 ? heirs[0].id : [];
    });
  }

  #placeAll() {
    if (this.#found.version === this.#book.version) return this.#found;
    /** @type {Map<string, Placed>} */
    const bySubject = new Map();
    /** @type {Placed[]} */
    const all = [];
    const keys = [];
    for (const mark of this.#book.all().sort((a, b) => b.changed - a.changed)) {
      const placed = this.#place(mark);
      if (!placed) continue;
      keys.push(mark.key);
      const subject = subjectOf(placed.ids, mark.piece);
      const later = placed.isWhole && bySubject.get(subject)?.mark;
      if (later) {
        // A later mark takes the place of one that it was made from, but not of one on this very work.
        const isEdited = later.follows.includes(mark.key) && !placed.isSameWork;
        if (!isEdited && !later.note.includes(mark.note)) all.push(placed);
      } else if (placed.isWhole) {
        all.push(Object.assign(placed, { on: this.#markables.get(subject) }));
        bySubject.set(subject, placed);
      } else {
        all.push(placed);
      }
    }
    return (this.#found = { version: this.#book.version, keys, all, bySubject });
  }
}
