// The report, and the links between its views.
import { route } from "./address.js";
import { el } from "./dom.js";
import { inCourse } from "./host.js";

const reportId = inCourse ? `assignment-${inCourse.number}` : "report";

/** @type {KindredReport} */
export const report = JSON.parse(document.getElementById(reportId)?.textContent ?? "");

/** @type {Side[]} */
export const SIDES = ["left", "right"];

/** @type {Record<Grade, Finding[]>} */
export const findings = { case: report.cases, lead: report.leads };

/** @type {(path: string) => string} */
export const fileNameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

export const sharedByMany = report.shared_by_many ?? [];

export const students = report.submissions.filter(({ role }) => role === "submission");

const submissionsById = new Map(report.submissions.map((entry) => [entry.id, entry]));

/** @type {Map<string, Pair[]>} */
const pairsById = new Map(report.submissions.map(({ id }) => [id, []]));
/** The listed pairs, then the links of cases and leads that --top cut. */
export const allPairs = [
  ...new Map(
    [...report.pairs, ...[...report.cases, ...report.leads].flatMap(({ links }) => links)].map(
      (pair) => [JSON.stringify([pair.left, pair.right]), pair],
    ),
  ).values(),
];
for (const pair of allPairs) {
  pairsById.get(pair.left)?.push(pair);
  pairsById.get(pair.right)?.push(pair);
}

/** Case numbers, from 1, by id. */
export const caseNumbers = new Map(
  report.cases.flatMap(({ members }, at) => members.map((id) => [id, at + 1])),
);

/** @type {Map<string, number[]>} Unlike cases, several leads may hold one student. */
const leadsById = new Map(report.submissions.map(({ id }) => [id, []]));
report.leads.forEach(({ members }, at) => members.forEach((id) => leadsById.get(id)?.push(at + 1)));

/** @type {(pair: Pair) => number} 0 unless one case holds both sides. */
export const caseNumberOf = ({ left, right }) =>
  caseNumbers.get(left) === caseNumbers.get(right) ? (caseNumbers.get(left) ?? 0) : 0;

/** @type {(...ids: string[]) => number[]} The numbers, from 1, of the leads that hold them all. */
export const leadNumbersOf = (...ids) =>
  (leadsById.get(ids[0]) ?? []).filter((number) =>
    ids.every((id) => leadsById.get(id)?.includes(number)),
  );

/** @type {(pair: Pair) => number} The number of the lead that it makes, or 0. */
export const leadNumberOf = ({ left, right, lead }) =>
  leadNumbersOf(left, right).find((number) => report.leads[number - 1].kind === lead) ?? 0;

/**
 * Identical members are one entry. The centre, then the sides of the best link, come first.
 * @type {(one: Finding) => string[][]}
 */
export const entriesOf = ({ members, identical, centre = "", links: [best] }) => {
  const grouped = new Set(identical.flat());
  const entries = [...identical, ...members.filter((id) => !grouped.has(id)).map((id) => [id])];
  /** @type {(entry: string[]) => number} */
  const place = (entry) =>
    entry.includes(centre)
      ? -1
      : entry.includes(best?.left)
        ? 0
        : entry.includes(best?.right)
          ? 1
          : 2;
  return entries.sort((a, b) => place(a) - place(b));
};

/** @type {(pair: Pair) => string} */
export const remarkOn = (pair) => {
  if (pair.stands_out_in_sum) return "part of a patchwork";
  if (pair.stands_out) return "stands out";
  if (pair.lead) return "lead";
  if (pair.same_team) return "same team";
  return pair.little_evidence ? "little evidence" : "";
};

/** @type {(id: string) => Submission | undefined} */
export const submissionOf = (id) => submissionsById.get(id);

/** @type {(id: string) => boolean} */
export const isSource = (id) => submissionOf(id)?.role === "source";

/** @type {(id: string) => boolean} */
export const isEssay = (id) =>
  (submissionOf(id)?.files ?? []).every((file) => file.language === "prose" || file.set_aside);

/** @type {(id: string) => Pair[]} */
export const pairsOf = (id) => pairsById.get(id) ?? [];

/** @type {(a: string, b: string) => Pair | undefined} */
export const pairOf = (a, b) =>
  pairsOf(a).find(({ left, right }) => (left === a ? right : left) === b);

/** @type {(pair: Pair) => string} */
export const pairRoute = (pair) => route("pair", pair.left, pair.right);

/** @type {(id: string) => string} The name, or else the id without a needless path. */
export const shortNameOf = (id) => submissionOf(id)?.shown_as ?? id;

/** @type {(id: string) => HTMLElement} */
export const nameOf = (id) => {
  const labels = [isSource(id) && "source", submissionOf(id)?.label].filter(Boolean).join(": ");
  return el("bdi", { title: id }, shortNameOf(id), labels && el("span", { class: "tag" }, labels));
};

/** @type {(id: string) => HTMLElement} */
export const submissionLink = (id) => el("a", { href: route("submission", id) }, nameOf(id));

/** @type {WeakMap<WorkFile, string[]>} */
const characterCache = new WeakMap();

/**
 * Positions in the report count code points, which JavaScript's strings do not.
 * @param {WorkFile | undefined} file
 * @returns {string[]}
 */
export function charactersOf(file) {
  if (!file) return [];
  const characters = characterCache.get(file) ?? Array.from(file.text ?? "");
  characterCache.set(file, characters);
  return characters;
}

/** @type {(id: string, path: string) => WorkFile | undefined} */
export const fileOf = (id, path) => submissionOf(id)?.files.find((file) => file.path === path);

/** @type {(id: string, place: Place, most: number) => string} On one line, in at most so many characters. */
export const openingOf = (id, { file, start, end }, most) => {
  const text = charactersOf(fileOf(id, file)).slice(start, end).join("");
  const characters = Array.from(text.replace(/\s+/g, " "));
  return characters.slice(0, most).join("") + (characters.length > most ? "…" : "");
};
