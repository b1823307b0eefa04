// Leaving files out, and calling passages handed out.
import { button, counted, el, note } from "../report/web/dom.js";
import { ask } from "./dialogs.js";
import { state } from "./state.js";

/** So much of a passage tells it from others in the list of edits. */
const LABEL_CHARACTERS = 50;

/** @type {(path: string) => string} Students choose the names, so none may act as a wildcard. */
const globOf = (path) => path.replace(/[*?[\\]/g, "\\$&");

/** @type {(what: string, paths: string[]) => Edit} */
const leavingOut = (what, paths) => ({ label: `Left out: ${what}`, globs: paths.map(globOf) });

/**
 * The student's own folder or archive, where each file's path shows one. Nothing, if the files
 * cannot be told from other students'.
 * @type {(student: Listing["students"][number], all: Listing["students"]) => Edit | undefined}
 */
export const leavingOutStudent = (student, all) => {
  const others = all.filter((other) => other !== student).flatMap(({ paths }) => paths);
  const entries = student.paths.map((path) => {
    const leads = path.split("/").map((_, at, steps) => steps.slice(0, at + 1).join("/"));
    // A glob fits at any depth, so it must be no part of another student's path.
    return leads.find((lead) => !others.some((other) => `/${other}/`.includes(`/${lead}/`))) ?? "";
  });
  if (entries.length === 0 || entries.includes("")) return undefined;
  return leavingOut(student.id, [...new Set(entries)]);
};

/** @type {(name: string, namesakes: number, path?: string) => Promise<Edit | undefined>} */
export const askToLeaveOut = (name, namesakes, path = name) => {
  /** @type {[string, Edit][]} */
  const answers = [];
  const canBeAlone = path !== name;
  if (canBeAlone) answers.push(["Leave out this file", leavingOut(path, [path])]);
  if (!canBeAlone || namesakes > 1) {
    const [label, what] =
      namesakes > 1
        ? [`Leave out all ${namesakes} of this name`, `every file called ${name}`]
        : ["Leave out this file", name];
    answers.push([label, leavingOut(what, [name])]);
  }
  const content = [
    el("p", {}, el("strong", {}, el("bdi", {}, path))),
    namesakes > 1 && el("p", {}, `The class has ${counted(namesakes, "file")} of this name.`),
    state.job.kind === "course" && el("p", {}, "This holds for every assignment."),
    note(
      "Kindred will compare again without it. Your files stay as they are, and you can undo this.",
    ),
  ];
  return ask("Leave out a file", content, answers);
};

/** @type {(passage: {text: string, language: string}) => {extension: string, text: string}} */
const handoutOf = ({ text, language }) => {
  if (language === "prose") return { extension: "txt", text };
  // A fence names the language, which a few lines from a notebook or a header would not show.
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return { extension: "md", text: `${fence}${language}\n${text}\n${fence}\n` };
};

/** @type {(passages: {text: string, language: string}[]) => Promise<Edit | undefined>} Each is a student's copy of one passage. */
export const askToHandOut = (passages) => {
  const [{ text }] = passages;
  if (!text) return ask("The report lacks this text", [note("Add your own copy to “Handed out”.")]);
  const opening = Array.from(text.trim().replace(/\s+/g, " "));
  const edit = {
    label: `Handed out: “${opening.slice(0, LABEL_CHARACTERS).join("")}${opening.length > LABEL_CHARACTERS ? "…" : ""}”`,
    handouts: passages.map(handoutOf),
  };
  const content = [
    el("pre", { dir: "auto", tabindex: 0 }, text),
    note("Kindred will compare again, and count this as a match for nobody. You can undo this."),
  ];
  return ask("Was this handed out?", content, [["Yes, compare again", edit]]);
};

/** @type {(edits: Edit[], keep: (edits: Edit[]) => void) => HTMLElement | false} */
export const editList = (edits, keep) =>
  edits.length > 0 &&
  el(
    "ul",
    { class: "items" },
    edits.map((edit) =>
      el(
        "li",
        {},
        el("bdi", {}, edit.label),
        button("Undo", () => keep(edits.filter((other) => other !== edit)), {
          "aria-label": `Undo: ${edit.label}`,
        }),
      ),
    ),
  );
