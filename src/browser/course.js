// Several folders or downloads may be one student each, or one assignment each. Kindred tells which
// by whether the same students are in them, and the grader can overrule that.
import { el } from "../report/web/dom.js";
import { OUTPUTS, probeCommand, startsWith } from "./job.js";
import { part } from "./parts.js";
import { changeJob, state, watchState } from "./state.js";

/** More items than these are a class. */
const MOST_ASSIGNMENTS = 60;
const HOLDS_A_CLASS = /\.(zip|7z|rar|tar|t?gz|bz2|xz|csv|tsv|xlsx|json)$/i;

/** @type {(job: Job) => boolean} */
const mayBeCourse = ({ students }) =>
  students.length > 1 &&
  students.length <= MOST_ASSIGNMENTS &&
  students.every(({ isFolder, name }) => isFolder || HOLDS_A_CLASS.test(name));

/** @type {(item: Item) => Promise<boolean>} */
export const isSavedReport = (item) => startsWith(item, '{"schema_version"');

/**
 * The job with its kind settled. Resolves to nothing if `run` does.
 * @param {Job} job
 * @param {(command: Command) => Promise<Outcome | undefined>} run
 * @returns {Promise<Job | undefined>}
 */
export async function withKind(job, run) {
  if (job.kind || !mayBeCourse(job)) return job;
  if ((await Promise.all(job.students.map(isSavedReport))).includes(true))
    return { ...job, kind: "course" };
  const outcome = await run(probeCommand(job));
  if (!outcome) return undefined;
  /** @type {KindredReport} */
  const { warnings } = JSON.parse(await outcome.outputs[OUTPUTS.json].text());
  const isCourse = warnings.some(({ kind }) => kind === "several-assignments");
  return { ...job, kind: isCourse ? "course" : "class" };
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
