// The report, and the links between its views.
import { el } from "./dom.js";

/** @type {KindredReport} */
export const report = JSON.parse(document.getElementById("report")?.textContent ?? "");

export const students = report.submissions.filter(({ role }) => role === "submission");

const submissionsById = new Map(report.submissions.map((entry) => [entry.id, entry]));

/** @type {Map<string, Pair[]>} */
const pairsById = new Map(report.submissions.map(({ id }) => [id, []]));
for (const pair of report.pairs) {
  pairsById.get(pair.left)?.push(pair);
  pairsById.get(pair.right)?.push(pair);
}

/** Group numbers, from 1, by id. */
export const groupNumbers = new Map(
  report.groups.flatMap(({ members }, at) => members.map((id) => [id, at + 1])),
);

/** @type {(id: string) => Submission | undefined} */
export const submissionOf = (id) => submissionsById.get(id);

/** @type {(id: string) => Pair[]} */
export const pairsOf = (id) => pairsById.get(id) ?? [];

/** @type {(a: string, b: string) => Pair | undefined} */
export const pairOf = (a, b) =>
  pairsOf(a).find(({ left, right }) => (left === a ? right : left) === b);

/** @type {(...steps: (string | number)[]) => string} */
export const route = (...steps) => `#/${steps.map(encodeURIComponent).join("/")}`;

/** @type {(pair: Pair) => string} */
export const pairRoute = (pair) => route("pair", pair.left, pair.right);

/** @type {(id: string) => HTMLElement} */
export const nameOf = (id) => {
  const label = submissionOf(id)?.label;
  return el("bdi", {}, id, label && el("span", { class: "tag" }, label));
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
