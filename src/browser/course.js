// Several folders or downloads may be one student each, or one assignment each. Kindred tells which
// by whether the same students are in them, and the grader can overrule that. A course system's
// download may also come with hand-ins that were late.
import { el } from "../report/web/dom.js";
import { OUTPUTS, probeCommand, startsWith } from "./job.js";
import { part } from "./parts.js";
import { changeJob, state, watchState } from "./state.js";

/** More items than these are a class. */
const MOST_ASSIGNMENTS = 60;
const HOLDS_A_CLASS = /\.(zip|7z|rar|tar|t?gz|bz2|xz|csv|tsv|xlsx|json)$/i;

/** @type {(job: Job) => Item[]} The items that may each hold a whole class. */
const containersOf = ({ students }) => {
  const found = students.filter(({ isFolder, name }) => isFolder || HOLDS_A_CLASS.test(name));
  return students.length > 1 && found.length <= MOST_ASSIGNMENTS ? found : [];
};

/** @type {(job: Job) => boolean} */
const mayBeCourse = (job) =>
  job.students.length > 1 && containersOf(job).length === job.students.length;

/** @type {(item: Item) => Promise<boolean>} */
export const isSavedReport = (item) => startsWith(item, '{"schema_version"');

/**
 * The job with its kind and its downloads settled. Resolves to nothing if `run` does.
 * @param {Job} job
 * @param {(command: Command) => Promise<Outcome | undefined>} run
 * @returns {Promise<Job | undefined>}
 */
export async function withKind(job, run) {
  const containers = containersOf(job);
  if (job.kind || containers.length === 0) return job;
  if (mayBeCourse(job) && (await Promise.all(containers.map(isSavedReport))).includes(true))
    return { ...job, kind: "course" };
  const outcome = await run(probeCommand({ ...job, students: containers }));
  if (!outcome) return undefined;
  /** @type {KindredReport} */
  const { inputs, warnings } = JSON.parse(await outcome.outputs[OUTPUTS.json].text());
  const isCourse = mayBeCourse(job) && warnings.some(({ kind }) => kind === "several-assignments");
  const downloads = containers.filter(
    (_, at) => inputs[at].submissions > 1 && !["entries", "rows"].includes(inputs[at].layout),
  );
  return { ...job, kind: isCourse ? "course" : "class", downloads };
}

export function setUpKinds() {
  /** @type {[Job["kind"], string][]} */
  const kinds = [
    ["class", "One class"],
    ["course", "One assignment each"],
  ];
  for (const [kind, label] of kinds) {
    const box = el("input", { type: "radio", name: "kind", id: `kind-${kind}` });
    box.addEventListener("change", () => changeJob({ kind }));
    part("#kinds").append(el("label", { class: "tick" }, box, label));
    watchState(() => (box.checked = state.job.kind === kind));
  }
  watchState(() => (part("#kinds").hidden = !mayBeCourse(state.job)));
}
