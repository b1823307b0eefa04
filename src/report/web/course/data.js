// The course, and the links between its views.
import { route } from "../address.js";
import { el, tag } from "../dom.js";

/** @type {KindredCourse} */
export const course = JSON.parse(document.getElementById("report")?.textContent ?? "");

/** Those that stand out more than once, then those that recur only if their leads are counted. */
export const recurringPairs = [...course.pairs, ...course.leads];

const studentsById = new Map(course.students.map((student) => [student.id, student]));
const assignmentNumbers = new Map(course.assignments.map(({ name }, at) => [name, at + 1]));

/** @type {(id: string) => CourseStudent | undefined} */
export const studentOf = (id) => studentsById.get(id);

/** @type {(id: string, name: string) => HandIn | undefined} */
export const handInOf = (id, name) => studentOf(id)?.assignments.find((one) => one.name === name);

/** @type {(name: string) => boolean} An assignment that was given as its report has no texts. */
export const hasEvidence = (name) =>
  document.getElementById(`assignment-${assignmentNumbers.get(name)}`) !== null;

/** @type {(label: string, name: string, ...steps: string[]) => HTMLElement} Into an assignment's report, if it is here. */
export const evidenceLink = (label, name, ...steps) =>
  hasEvidence(name)
    ? el("a", { href: route("assignment", assignmentNumbers.get(name) ?? 0, ...steps) }, label)
    : el("span", {}, label);

/** @type {(id: string, isSource?: boolean) => HTMLElement} */
export const personLink = (id, isSource = false) =>
  isSource
    ? el("bdi", {}, id, tag("source"))
    : el("a", { href: route("student", id) }, el("bdi", { title: id }, studentOf(id)?.name || id));

/** @type {(pair: RecurringPair) => string} */
export const recurringPairRoute = (pair) => route("pair", recurringPairs.indexOf(pair) + 1);

/** @type {(partner: {score: number, kind?: string}) => string} Only a lead has a kind. */
export const gradedScore = ({ score, kind }) =>
  `${score.toFixed(2)}${kind ? ` (lead: ${kind})` : ""}`;

/** @type {(pair: RecurringPair, name: string) => HTMLElement | undefined} If they stand out there, or are a lead. */
export const scoreLink = ({ left, right, right_is_source: isSource }, name) => {
  const handIn = handInOf(left, name);
  if (!handIn) return undefined;
  const partner = [...handIn.partners, ...handIn.leads].find(
    (one) => one.id === right && one.is_source === isSource,
  );
  if (!partner) return undefined;
  const link = evidenceLink(
    gradedScore(partner),
    name,
    "pair",
    handIn.submission,
    partner.submission,
  );
  link.className = "kind" in partner ? "only-a-lead" : "stands-out";
  return link;
};

/** @type {(pair: RecurringPair, name: string) => boolean} */
export const wereBothCompared = ({ left, right, right_is_source: isSource }, name) =>
  (isSource ? [left] : [left, right]).every((id) => handInOf(id, name)?.is_compared);
