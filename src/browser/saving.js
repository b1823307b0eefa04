// Saves the workspace, the report, a student's own report, and the class as an index. All come from
// the bytes and the table that the shown report came from.
import { say, someOf } from "../report/web/catalogue.js";
import { el, offerFile } from "../report/web/dom.js";
import { compareCommand, indexCommand, OUTPUTS, ownReportCommand } from "./commands.js";
import { ask, withProgress } from "./dialogs.js";
import { isIndex } from "./items.js";
import { part } from "./parts.js";
import { isUnsaved, setWorkspace, state } from "./state.js";
import { asSentence } from "./trouble.js";
import { packWork } from "./work_file.js";

/** Long enough to read one line. */
const MILLISECONDS_OF_A_NOTICE = 8000;
/** Most file systems allow 255 bytes, and a letter may take three. */
const LONGEST_NAME = 60;

/** @type {WeakMap<Comparison, Outcome>} */
const withPseudonyms = new WeakMap();
let noticeTimer = 0;

/** @type {(text: string) => string} */
const asFileName = (text) =>
  Array.from(text.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, ""))
    .slice(0, LONGEST_NAME)
    .join("");

/** @type {(content: Uint8Array, name: string, remark?: string) => void} */
const download = (content, name, remark = "") => {
  offerFile(content, name);
  const notice = part(part("#saving", HTMLDialogElement).open ? "#saved" : "#notice");
  notice.textContent = `${say("save.look-for", { name })} ${remark}`;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => part("#notice").replaceChildren(), MILLISECONDS_OF_A_NOTICE);
};

/** Resolves to whether it was saved. */
export async function saveWork() {
  const { workspace, book, comparison } = state;
  book.refresh();
  const work = { workspace, marks: book.own(), wasCompared: comparison !== undefined };
  const file = await withProgress("busy.saving", () => packWork(work));
  if (!file) return false;
  const name =
    asFileName(workspace.reportTitle || workspace.students[0]?.name.replace(/\.\w+$/, "") || "") ||
    "work";
  download(file, `${name}.kindred`, say("save.work-remark"));
  Object.assign(state, { isChanged: false, savedEdits: book.edits });
  return true;
}

/** Resolves to whether the workspace may make way for another. */
export async function mayDropWork() {
  if (!isUnsaved()) return true;
  const answer = await ask(say("unsaved.title"), () => el("p", {}, say("unsaved.text")), [
    [say("unsaved.save"), "save"],
    [say("unsaved.drop"), "drop"],
  ]);
  return answer === "save" ? saveWork() : answer === "drop";
}

/** @type {(id: string, name: string, assignment: Listing) => Promise<void>} */
export const saveOwnReport = async (id, name, assignment) => {
  const { workspace, comparison } = state;
  const outcome =
    comparison &&
    (await withProgress("busy.own-report", (run) =>
      run(ownReportCommand(workspace, comparison.roster, id, assignment)),
    ));
  if (outcome)
    download(
      outcome.outputs[OUTPUTS.html],
      `${asFileName(`report ${assignment.name} ${name}`)}.html`,
      say("save.own-remark"),
    );
};

/** @type {(comparison: Comparison) => Promise<Outcome | undefined>} */
const pseudonymsFor = async (comparison) => {
  const known = withPseudonyms.get(comparison);
  if (known) return known;
  const outcome = await withProgress("busy.pseudonyms", (run) =>
    run(compareCommand(state.workspace, comparison.roster, true)),
  );
  if (!outcome) return undefined;
  withPseudonyms.set(comparison, outcome);
  setWorkspace({ ...state.workspace, key: outcome.outputs[OUTPUTS.key] }, comparison);
  return outcome;
};

/** @type {(kind: "html" | "csv" | "json" | "key") => Promise<void>} */
const saveReport = async (kind) => {
  const { comparison } = state;
  const usesPseudonyms = part("#pseudonyms", HTMLInputElement).checked;
  const outcome = comparison && usesPseudonyms ? await pseudonymsFor(comparison) : comparison;
  if (!outcome) return;
  const name =
    kind === "key"
      ? "kindred-key.csv"
      : `kindred-report${usesPseudonyms ? "-pseudonyms" : ""}.${kind}`;
  download(
    outcome.outputs[OUTPUTS[kind]],
    name,
    usesPseudonyms && kind !== "key" ? say("save.key-remark") : "",
  );
};

/** @returns {Item[]} The indexes among the past work, which the class can be added to. */
const earlierIndexes = () => state.workspace.against.filter(isIndex);

async function saveIndex() {
  const { workspace, comparison } = state;
  const label = part("#label", HTMLInputElement).value.trim();
  const earlier = earlierIndexes()[part("#earlier-index", HTMLSelectElement).selectedIndex - 1];
  if (!comparison) return;
  /** @type {(action: "add" | "list" | "remove", index?: Uint8Array) => Promise<Outcome | undefined>} */
  const onIndex = (action, index) =>
    withProgress("busy.index", (run) =>
      run(indexCommand(workspace, comparison.roster, action, label, index)),
    );
  let index = earlier?.entries[0].content ?? undefined;
  const stored = index && (await onIndex("list", index));
  if (index && !stored) return;
  // Below its heading, the list has a line for each student with that label.
  if (stored?.printed.trim().includes("\n")) {
    const isThisClass =
      label === workspace.label ||
      (await ask(say("index.taken-title"), () => el("p", {}, say("index.taken", { label })), [
        [say("index.replace"), true],
      ]));
    // Otherwise a student who has since been joined or left out would stay in it.
    index = isThisClass ? (await onIndex("remove", index))?.outputs[OUTPUTS.index] : undefined;
    if (!index) return;
  }
  const outcome = await onIndex("add", index);
  if (!outcome) return;
  if (label !== workspace.label) setWorkspace({ ...workspace, label }, comparison);
  const remark = someOf(outcome.warnings.map(asSentence), 3);
  download(
    outcome.outputs[OUTPUTS.index],
    earlier?.name ?? `${asFileName(label)}-index.db`,
    remark,
  );
}

export function showSaving() {
  const { kind, label } = state.workspace;
  const copies = earlierIndexes().map(({ name }) =>
    el("option", {}, say("index.copy-of", { name })),
  );
  part("#earlier-index").replaceChildren(el("option", {}, say("index.new")), ...copies);
  part("#earlier").hidden = copies.length === 0;
  part("#next-term").hidden = kind === "course";
  part("#label", HTMLInputElement).value = label;
  part("#saved").textContent = "";
  part("#saving", HTMLDialogElement).showModal();
}

export function setUpSaving() {
  for (const kind of /** @type {const} */ (["html", "csv", "json", "key"]))
    part(`#save-${kind}`).addEventListener("click", () => saveReport(kind));
  part("#save-work").addEventListener("click", saveWork);
  const pseudonyms = part("#pseudonyms", HTMLInputElement);
  // Firefox keeps a box ticked over a reload.
  pseudonyms.checked = false;
  pseudonyms.addEventListener("change", () => (part("#key").hidden = !pseudonyms.checked));
  part("#indexing").addEventListener("submit", (event) => {
    event.preventDefault();
    saveIndex();
  });
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
}
