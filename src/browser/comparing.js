// Compares, and shows either the desk or the report. The report is the page that the command
// wrote, moved into this one. In a frame, its "#/" links would fail under file://, and printing
// would cut it short.
import { button, el } from "../report/web/dom.js";
import { withKind } from "./course.js";
import { ask, runWithProgress } from "./dialogs.js";
import { askToHandOut, askToLeaveOut, editList } from "./edits.js";
import { compareCommand, emptyJob, OUTPUTS, pathInClass } from "./job.js";
import { listStudents, stopListing } from "./listing.js";
import { part } from "./parts.js";
import { describeUnreadable, inPlainWords, plainTerm, TOO_MUCH } from "./plain_words.js";
import { showSaving } from "./saving.js";
import { setState, state } from "./state.js";

/** The tab holds a report several times over: as text, as parsed data and as elements. */
const LARGEST_REPORT = 200e6;

/** @type {{comparison: Comparison, removal: AbortController} | undefined} */
let shown;

/** @type {(job: Job) => Promise<void>} If it fails or is cancelled, all stays as it was. */
export async function compare(wanted) {
  stopListing();
  const job = await withKind(wanted, (command) => runWithProgress("Reading the files", command));
  const outcome = job && (await runWithProgress("Comparing", compareCommand(job)));
  const page = outcome?.outputs[OUTPUTS.html];
  if (page && page.size > LARGEST_REPORT)
    await ask("The report is too large", [el("p", {}, TOO_MUCH)]);
  if (!job || !page || page.size > LARGEST_REPORT) {
    listStudents();
    return;
  }
  const comparison = { ...outcome, job, page: await page.text() };
  part("#desk").hidden = true;
  setState(job, comparison);
  goTo("#/");
}

/** @type {(address: string) => void} */
export function goTo(address) {
  // Unlike setting the address, this sends no event later, which would draw the view again.
  if (location.hash !== address) history.pushState(null, "", address || "#");
  showAddress();
}

export function startOver() {
  setState(emptyJob());
  goTo("");
  part("#students button").focus();
}

/** @type {(comparison: Comparison) => HTMLElement | false} What the report itself does not say. */
const changesStrip = ({ job, warnings, unreadable }) => {
  const notices = [
    ...warnings.filter((text) => text.startsWith("--teams has")).map(inPlainWords),
    ...(unreadable.length > 0 ? [describeUnreadable(unreadable)] : []),
  ];
  return (
    (job.isSample || notices.length + job.edits.length > 0) &&
    el(
      "section",
      { class: "changes", "aria-label": "About this comparison" },
      job.isSample &&
        el(
          "p",
          { class: "toolbar" },
          "This class is made up. Open a case to see its evidence.",
          button("Compare your own class", startOver),
        ),
      notices.map((text) => el("p", { class: "warning" }, text)),
      editList(job.edits, (edits) => compare({ ...job, edits })),
    )
  );
};

/** @type {(comparison: Comparison, signal: AbortSignal) => void} */
const mountReport = (comparison, signal) => {
  const { job } = comparison;
  /** @type {(edit?: Edit) => unknown} */
  const compareWith = (edit) => edit && compare({ ...job, edits: [...job.edits, edit] });
  /** @type {import("../report/web/host.js").Host} */
  const host = {
    signal,
    worded: inPlainWords,
    term: plainTerm,
    leaveOut: (name, namesakes, path) =>
      askToLeaveOut(name, namesakes, path && pathInClass(job)(path)).then(compareWith),
    handOut: (passages) => askToHandOut(passages).then(compareWith),
  };
  Reflect.set(globalThis, "kindredHost", host);

  const { body } = new DOMParser().parseFromString(comparison.page, "text/html");
  // A script that the parser made never runs, so a new one takes its text.
  const parsed = body.querySelector('script[type="module"]');
  parsed?.remove();
  body.querySelector("#bar nav")?.append(
    button("Students and files", () => goTo(""), { id: "back" }),
    button("Save…", showSaving, { id: "save", class: "primary" }),
  );
  body.querySelector("#bar")?.after(changesStrip(comparison) || "");
  part("#shown-report").replaceChildren(
    ...body.children,
    el("script", { type: "module" }, parsed?.textContent),
  );
};

/** An address that starts with "#/" is the report's. Any other is the desk's. */
export function showAddress() {
  const wanted = location.hash.startsWith("#/") ? state.comparison : undefined;
  if (wanted && wanted === shown?.comparison) return;
  const wasShown = shown !== undefined;
  shown?.removal.abort();
  shown = wanted && { comparison: wanted, removal: new AbortController() };
  part("#desk").hidden = shown !== undefined;
  if (shown) return mountReport(shown.comparison, shown.removal.signal);
  part("#shown-report").replaceChildren();
  document.title = "Kindred";
  if (location.hash) history.replaceState(null, "", "#");
  if (wasShown) part("#desk").focus();
  listStudents();
}
