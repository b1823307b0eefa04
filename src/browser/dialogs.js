// The dialogs that ask something, and the one that shows a command's progress.
import { say } from "../report/web/catalogue.js";
import { button, el } from "../report/web/dom.js";
import { runCommand } from "./engine.js";
import { part } from "./parts.js";
import { asSentence, wordingOf } from "./trouble.js";

/**
 * The stages that take time, with the part of the bar that each fills. The others are brief.
 * @type {Record<string, [string, number, number]>}
 */
const STAGES = {
  load: ["stage.opening", 0, 0.05],
  list: ["stage.reading", 0.05, 0.15],
  extract: ["stage.reading", 0.15, 0.3],
  index: ["stage.looking", 0.3, 0.45],
  stretches: ["stage.looking", 0.45, 0.55],
  measure: ["stage.learning", 0.55, 0.65],
  propose: ["stage.pairs", 0.65, 0.75],
  score: ["stage.pairs", 0.75, 0.9],
  verify: ["stage.checking", 0.9, 0.95],
  explain: ["stage.writing", 0.95, 1],
  add: ["stage.storing", 0.05, 0.95],
};

/** @type {(stage: string, done: number, total: number) => number} From 0 to 1, or 0 if it tells nothing. */
export const shareDone = (stage, done, total) => {
  const [, from = 0, to = 0] = STAGES[stage] ?? [];
  return from + (to - from) * (total > 0 ? done / total : 0);
};

/**
 * Resolves to the answer that was chosen, or to nothing if the dialog was closed.
 * @template Value
 * @param {string} title
 * @param {(answer: (value: Value) => void) => Child} content It may have controls that answer.
 * @param {[label: string, value: Value][]} answers The first is the usual one.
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
    const buttons = answers.map(([label, value], at) =>
      button(label, () => answer(value), { class: at === 0 ? "primary" : "" }),
    );
    buttons.push(button(say(answers.length > 0 ? "cancel" : "close"), () => answer()));
    dialog.replaceChildren(
      el("h2", { id: "question-title" }, title),
      el("div", {}, content(answer)),
      el("div", { class: "actions last" }, buttons),
    );
    dialog.oncancel = () => answer();
    dialog.showModal();
  });
}

/** @type {(title: string, text: string) => Promise<undefined>} */
export const tell = (title, text) => ask(title, () => el("p", {}, text));

/**
 * Resolves to nothing if the grader cancels, or if the work fails, which a dialog then explains.
 * @template Value
 * @param {string} code Of what is being done.
 * @param {(run: Run) => Promise<Value>} work
 * @returns {Promise<Value | undefined>}
 */
export async function withProgress(code, work) {
  const dialog = part("#busy", HTMLDialogElement);
  const [bar, label] = [part("#busy progress", HTMLProgressElement), part("#stage")];
  const cancelling = new AbortController();
  dialog.oncancel = dialog.onsubmit = () => cancelling.abort();
  part("#busy-title").textContent = `${say(code)}…`;
  label.textContent = say("stage.opening");
  bar.value = 0;
  dialog.showModal();
  /** @type {Run} */
  const run = (command) => {
    let roundsBegun = 0;
    /** @type {Progress} */
    const showProgress = (stage, done, total) => {
      if (stage === "list" && total === 0) roundsBegun++;
      const rounds = Math.max(roundsBegun - 1, 0) + shareDone(stage, done, total);
      bar.value = Math.max(bar.value, rounds / (command.rounds ?? 1));
      const words = stage in STAGES && say(STAGES[stage][0]);
      if (words && words !== label.textContent) label.textContent = words;
    };
    bar.value = 0;
    return runCommand(command, showProgress, cancelling.signal);
  };
  try {
    const value = await work(run).finally(() => dialog.close());
    return cancelling.signal.aborted ? undefined : value;
  } catch (error) {
    if (!cancelling.signal.aborted)
      await tell(say("busy.failed", { what: say(code) }), asSentence(wordingOf(error)));
    return undefined;
  }
}
