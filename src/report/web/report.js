// One report, with what its views look up in it.
import { route } from "./address.js";
import { say } from "./catalogue.js";
import { el, link, tag } from "./dom.js";
import { Marks } from "./marks.js";

/** @type {Side[]} */
export const SIDES = ["left", "right"];

/** @type {(path: string) => string} */
export const fileNameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

/** @type {(id: string) => string} Namesakes' ids differ only in a number, as in "Sam Lee (2)". */
export const withoutNumber = (id) => id.replace(/ \(\d+\)/g, "");

/** @type {(one: Markable) => string[]} */
export const membersOf = (one) => ("members" in one ? one.members : [one.left, one.right]);

/** @type {WeakMap<WorkFile, string[]>} */
const characterCache = new WeakMap();

/** @type {(file?: WorkFile) => string[]} Positions in the report count code points, which JavaScript's strings do not. */
export const charactersOf = (file) => {
  if (!file) return [];
  const characters = characterCache.get(file) ?? Array.from(file.text ?? "");
  characterCache.set(file, characters);
  return characters;
};

/**
 * Identical members are one entry. The centre, then the sides of the best link, come first.
 * @type {(one: Finding) => string[][]}
 */
export const entriesOf = ({ members, identical, centre, links: [best] }) => {
  const grouped = new Set(identical.flat());
  const entries = [...identical, ...members.filter((id) => !grouped.has(id)).map((id) => [id])];
  const first = [centre, best?.left, best?.right];
  /** @type {(entry: string[]) => number} */
  const place = (entry) => [...first, entry[0]].findIndex((id) => entry.includes(id ?? ""));
  return entries.sort((a, b) => place(a) - place(b));
};

/** @type {(pair: Pair) => void} Puts the passages of two files together, the closest files first. */
const orderMatches = (pair) => {
  /** @type {(match: Match) => string} */
  const filesOf = ({ left, right }) => `${left.file}\0${right.file}`;
  /** @type {Map<string, number>} */
  const sizes = new Map();
  for (const match of pair.matches)
    sizes.set(filesOf(match), (sizes.get(filesOf(match)) ?? 0) + match.left.end - match.left.start);
  const order = [
    ...(pair.kind === "code" ? pair.files.map(({ left, right }) => `${left}\0${right}`) : []),
    ...[...sizes].sort(([, a], [, b]) => b - a).map(([files]) => files),
  ];
  pair.matches.sort((a, b) => order.indexOf(filesOf(a)) - order.indexOf(filesOf(b)));
};

export class OpenReport {
  /** @type {Map<string, {submission: Submission, pairs: Pair[], findings: Finding[]}>} */
  #byId;
  /** @type {Map<Finding, {grade: Grade, number: number}>} */
  #ranks = new Map();

  /**
   * @param {KindredReport} data
   * @param {Setting} setting
   * @param {number} assignment Its number in a course, from 1, or else 0.
   */
  constructor(data, setting, assignment) {
    this.data = data;
    this.setting = setting;
    this.assignment = assignment;
    this.students = data.submissions.filter(({ role }) => role === "submission");
    /** @type {Record<Grade, Finding[]>} */
    this.findings = { case: data.cases, lead: data.leads };
    this.#byId = new Map(
      data.submissions.map((submission) => [
        submission.id,
        { submission, pairs: [], findings: [] },
      ]),
    );
    /** @type {Pair[]} The listed pairs, then the links of cases and leads that --top cut. */
    this.pairs = [];
    data.pairs.forEach((pair) => this.#addPair(pair));
    for (const grade of /** @type {const} */ (["case", "lead"])) {
      this.findings[grade].forEach((one, at) => {
        this.#ranks.set(one, { grade, number: at + 1 });
        for (const id of one.members) this.#byId.get(id)?.findings.push(one);
        one.links = one.links.map((pair) => this.#addPair(pair));
      });
    }
    this.marks = new Marks(this, setting.book);
  }

  /** @type {(pair: Pair) => Pair} Two submissions have one pair, wherever the report repeats it. */
  #addPair(pair) {
    const known = this.pairOf(pair.left, pair.right);
    if (known) return known;
    orderMatches(pair);
    this.pairs.push(pair);
    for (const side of SIDES) this.#byId.get(pair[side])?.pairs.push(pair);
    return pair;
  }

  /** @type {(...steps: (string | number)[]) => string} */
  route(...steps) {
    return route(...(this.assignment ? ["assignment", this.assignment] : []), ...steps);
  }

  /** @type {(one: Markable) => string} */
  routeOf(one) {
    if ("owner" in one) return this.route("shared", this.data.shared_by_many.indexOf(one) + 1);
    if (!("links" in one)) return this.route("pair", one.left, one.right);
    return this.route(this.rankOf(one).grade, this.rankOf(one).number);
  }

  /** @type {(one: Finding) => {grade: Grade, number: number}} The number is from 1. */
  rankOf(one) {
    return this.#ranks.get(one) ?? { grade: "case", number: 0 };
  }

  /** @type {(id: string) => Submission | undefined} */
  submissionOf(id) {
    return this.#byId.get(id)?.submission;
  }

  /** @type {(id: string) => Pair[]} */
  pairsOf(id) {
    return this.#byId.get(id)?.pairs ?? [];
  }

  /** @type {(a: string, b: string) => Pair | undefined} */
  pairOf(a, b) {
    return this.pairsOf(a).find(({ left, right }) => (left === a ? right : left) === b);
  }

  /** @type {(...ids: string[]) => Finding[]} The case, and then the leads, that hold them all. */
  findingsWith(...ids) {
    return (this.#byId.get(ids[0])?.findings ?? []).filter((one) =>
      ids.every((id) => this.#byId.get(id)?.findings.includes(one)),
    );
  }

  /** @type {(id: string) => boolean} */
  isInACase(id) {
    return this.findingsWith(id).some((one) => this.rankOf(one).grade === "case");
  }

  /** @type {(pair: Pair) => Finding | undefined} The case or the lead that it helps to make. */
  findingOf(pair) {
    return this.findingsWith(pair.left, pair.right).find((one) =>
      this.rankOf(one).grade === "case" ? pair.stands_out : one.kind === pair.lead,
    );
  }

  /** @type {(id: string, path: string) => WorkFile | undefined} */
  fileOf(id, path) {
    return this.submissionOf(id)?.files.find((file) => file.path === path);
  }

  /** @type {(id: string) => boolean} */
  isSource(id) {
    return this.submissionOf(id)?.role === "source";
  }

  /** @type {(id: string) => boolean} */
  isEssay(id) {
    const files = this.submissionOf(id)?.files ?? [];
    return files.every((file) => file.language === "prose" || file.set_aside);
  }

  /** @type {(pair: Pair) => boolean} */
  isOfEssays(pair) {
    return SIDES.some((side) => this.isEssay(pair[side]));
  }

  /** @type {(id: string) => string} The name, or else the id without a needless path. */
  shortNameOf(id) {
    return this.submissionOf(id)?.shown_as ?? id;
  }

  /** @type {(id: string) => HTMLElement} */
  nameOf(id) {
    const labels = [this.isSource(id) && say("tag.source"), this.submissionOf(id)?.label];
    const label = labels.filter(Boolean).join(": ");
    return el("bdi", { title: id }, this.shortNameOf(id), label && tag(label));
  }

  /** @type {(id: string) => HTMLElement} */
  submissionLink(id) {
    return link(this.route("submission", id), this.nameOf(id));
  }

  /** @type {(id: string, place: Place) => string} */
  textAt(id, { file, start, end }) {
    return charactersOf(this.fileOf(id, file)).slice(start, end).join("");
  }

  /** @type {(id: string, place: Place, most: number) => string} On one line, in at most so many characters. */
  openingOf(id, place, most) {
    const characters = Array.from(this.textAt(id, place).replace(/\s+/g, " "));
    return characters.slice(0, most).join("") + (characters.length > most ? "…" : "");
  }
}
