// Saves the report, with pseudonyms if asked, and the class as an index.
import { el } from "../report/web/dom.js";
import { ask, runWithProgress } from "./dialogs.js";
import { compareCommand, indexCommand, isIndex, OUTPUTS } from "./job.js";
import { part } from "./parts.js";
import { inPlainWords, someOf } from "./plain_words.js";
import { state } from "./state.js";

/** A browser may ask where to save before it reads the file. */
const MILLISECONDS_TO_SAVE = 600_000;

/** @type {WeakMap<Comparison, Outcome>} */
const withPseudonyms = new WeakMap();
/** @type {Map<string, Blob>} By a job's home. A student keeps one pseudonym when the class is compared again. */
const pseudonymKeys = new Map();
/** @type {Item[]} The indexes among the past work, which the class can be added to. */
let earlierIndexes = [];

/** @type {(content: Blob, name: string, remark?: string) => void} */
const download = (content, name, remark = "") => {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_SAVE);
  part("#saved").textContent = `Look for ${name} among your downloads. ${remark}`;
};

/** @type {(comparison: Comparison) => Promise<Outcome | undefined>} */
const pseudonymsFor = async (comparison) => {
  const { job } = comparison;
  const outcome =
    withPseudonyms.get(comparison) ??
    (await runWithProgress(
      "Giving pseudonyms",
      compareCommand(job, true, pseudonymKeys.get(job.home)),
    ));
  if (!outcome) return undefined;
  withPseudonyms.set(comparison, outcome);
  pseudonymKeys.set(job.home, outcome.outputs[OUTPUTS.key]);
  return outcome;
};

/** @type {(kind: "html" | "csv" | "json" | "key") => Promise<void>} */
const saveReport = async (kind) => {
  const { comparison } = state;
  if (!comparison) return;
  const usesPseudonyms = part("#pseudonyms", HTMLInputElement).checked;
  const outcome = usesPseudonyms ? await pseudonymsFor(comparison) : comparison;
  if (!outcome) return;
  const name =
    kind === "key"
      ? "kindred-key.csv"
      : `kindred-report${usesPseudonyms ? "-pseudonyms" : ""}.${kind}`;
  const remark =
    usesPseudonyms && kind !== "key" ? "Save the key too: nothing else says who is who." : "";
  download(outcome.outputs[OUTPUTS[kind]], name, remark);
};

async function saveIndex() {
  const label = part("#label", HTMLInputElement).value.trim();
  const earlier = earlierIndexes[part("#earlier-index", HTMLSelectElement).selectedIndex - 1];
  const outcome = await runWithProgress(
    "Making the index",
    indexCommand(state.job, label, earlier),
  );
  if (!outcome) return;
  if (outcome.warnings.some((text) => text.startsWith("replaced "))) {
    const text = `The index already has other work called “${label}”, and it would be lost. To keep both, give this class a name of its own.`;
    await ask("That name is taken", [el("p", {}, text)]);
    return;
  }
  const warnings = someOf(
    outcome.warnings.map((text) => `“${inPlainWords(text)}”`),
    3,
  );
  const name = earlier?.name ?? `${label.replace(/[^\p{L}\p{N}]+/gu, "-")}-index.db`;
  download(outcome.outputs[OUTPUTS.index], name, warnings && `Note: ${warnings}.`);
}

export async function showSaving() {
  const { against } = state.job;
  const areIndexes = await Promise.all(against.map(isIndex));
  earlierIndexes = against.filter((_, at) => areIndexes[at]);
  part("#earlier-index").replaceChildren(
    el("option", {}, "A new index"),
    ...earlierIndexes.map(({ name }) => el("option", {}, `A copy of ${name}`)),
  );
  part("#earlier").hidden = earlierIndexes.length === 0;
  part("#next-term").hidden = state.job.kind === "course";
  part("#saved").textContent = "";
  part("#saving", HTMLDialogElement).showModal();
}

export function setUpSaving() {
  for (const kind of /** @type {const} */ (["html", "csv", "json", "key"]))
    part(`#save-${kind}`).addEventListener("click", () => saveReport(kind));
  const pseudonyms = part("#pseudonyms", HTMLInputElement);
  // Firefox keeps a box ticked over a reload.
  pseudonyms.checked = false;
  pseudonyms.addEventListener("change", () => (part("#key").hidden = !pseudonyms.checked));
  part("#indexing").addEventListener("submit", (event) => {
    event.preventDefault();
    saveIndex();
  });
}
