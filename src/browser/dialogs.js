// The dialogs that ask something, and the one that shows a command's progress.
import { button, el } from "../report/web/dom.js";
import { runCommand } from "./engine.js";
import { part } from "./parts.js";
import { messageOf } from "./plain_words.js";

/**
 * The stages that take time, with the part of the bar that each fills. The others are brief.
 * @type {Record<string, [string, number, number]>}
 */
const STAGES = {
  load: ["Opening the files", 0, 0.05],
  list: ["Reading the work", 0.05, 0.15],
  extract: ["Reading the work", 0.15, 0.3],
  index: ["Looking for what is shared", 0.3, 0.45],
  stretches: ["Looking for what is shared", 0.45, 0.55],
  measure: ["Learning what is usual in this class", 0.55, 0.65],
  propose: ["Comparing pairs", 0.65, 0.75],
  score: ["Comparing pairs", 0.75, 0.9],
  verify: ["Checking the matches", 0.9, 0.95],
  explain: ["Writing the report", 0.95, 1],
  add: ["Storing the work", 0.05, 0.95],
};

/** @type {(stage: string, done: number, total: number) => number} From 0 to 1, or 0 if it tells nothing. */
export const shareDone = (stage, done, total) => {
  const [, from = 0, to = 0] = STAGES[stage] ?? [];
  return from + (to - from) * (total > 0 ? done / total : 0);
};

/**
 * Resolves to the value of the answer that was chosen, or to nothing if the dialog was closed.
 * @template Value
 * @param {string} title
 * @param {(Node | false)[]} content
 * @param {[label: string, value: Value][]} answers
 * @returns {Promise<Value | undefined>}
 */
export function ask(title, content, answers = []) {
  const dialog = part("#question", HTMLDialogElement);
  return new Promise((resolve) => {
    /** @type {(value?: Value) => void} */
    const answer = (value) => {
      dialog.close();
      resolve(value);
    };
    const buttons = answers.map(([label, value]) =>
      button(label, () => answer(value), { class: "primary" }),
    );
    buttons.push(button(answers.length > 0 ? "Cancel" : "Close", () => answer()));
    dialog.replaceChildren(
      el("h2", { id: "question-title" }, title),
      el("div", {}, content),
      el("div", { class: "actions" }, buttons),
    );
    dialog.oncancel = () => answer();
    dialog.showModal();
  });
}

/**
 * Resolves to nothing if the grader cancels, or if the command fails, which a dialog then explains.
 * @param {string} title
 * @param {Command} command
 * @returns {Promise<Outcome | undefined>}
 */
export async function runWithProgress(title, command) {
  const dialog = part("#busy", HTMLDialogElement);
  const [bar, label] = [part("#busy progress", HTMLProgressElement), part("#stage")];
  const cancelling = new AbortController();
  dialog.oncancel = dialog.onsubmit = () => cancelling.abort();
  part("#busy-title").textContent = `${title}…`;
  label.textContent = "Starting";
  bar.value = 0;
  dialog.showModal();
  let roundsBegun = 0;
  /** @type {Progress} */
  const showProgress = (stage, done, total) => {
    if (stage === "list" && total === 0) roundsBegun++;
    const rounds = Math.max(roundsBegun - 1, 0) + shareDone(stage, done, total);
    bar.value = Math.max(bar.value, rounds / (command.rounds ?? 1));
    const words = STAGES[stage]?.[0];
    if (words && words !== label.textContent) label.textContent = words;
  };
  try {
    return await runCommand(command, showProgress, cancelling.signal).finally(() => dialog.close());
  } catch (error) {
    if (!cancelling.signal.aborted)
      await ask(`${title} did not work`, [el("p", {}, messageOf(error))]);
    return undefined;
  }
}
