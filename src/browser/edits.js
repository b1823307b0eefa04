// Asks for the changes that a grader can make to students and files, and lists those that were made.
import { say } from "../report/web/catalogue.js";
import { button, el, note, tag, withBreaks } from "../report/web/dom.js";
import { fileNameOf } from "../report/web/report.js";
import { ask, tell } from "./dialogs.js";
import { checkAmount, readItems } from "./items.js";
import { pickedItems } from "./picking.js";
import { freeId, itemsOfNamesakes, withOwners } from "./roster.js";
import { state } from "./state.js";
import { asSentence, wordingOf } from "./trouble.js";
import { itemsIn } from "./workspace.js";

/** So much of a passage tells it from others in the list of edits. */
const LABEL_CHARACTERS = 50;

/** @type {(roster: Roster, edit: Edit) => Workspace} An edit names students, so they must stay who they are. */
export const withEdit = (roster, edit) => ({
  ...withOwners(state.workspace, roster),
  edits: [...state.workspace.edits, edit],
});

/** @type {(what: string, files: RosterFile[]) => Edit} */
export const leavingOut = (what, files) => ({
  kind: "leave-out",
  what,
  files: files.map(({ key }) => key),
});

/** @type {(file: RosterFile) => Edit} */
const handingOut = ({ shown, key }) => ({ kind: "hand-out-file", what: shown, files: [key] });

/** @type {(roster: Roster, file: RosterFile) => Edit} */
const splittingOff = ({ files }, { shown, key, firstId }) => {
  // One who was joined to another is the same student again.
  if (firstId && files.every(({ id }) => id !== firstId))
    return { kind: "split", what: shown, files: [key], id: firstId };
  const earlier = state.workspace.edits.flatMap((edit) => ("id" in edit ? edit.id : []));
  const taken = new Set(
    [...files.flatMap(({ id, firstId }) => [id, firstId]), ...earlier].map((id) =>
      id.toLowerCase(),
    ),
  );
  return { kind: "split", what: shown, files: [key], id: freeId(fileNameOf(shown), taken) };
};

/** @type {(file: RosterFile) => boolean} A quiz's answer is no file, and one that cannot be read is no handout. */
const canBeHandedOut = ({ skipped, listing }) =>
  !skipped && listing.report?.inputs.every(({ layout }) => layout !== "rows") === true;

/** @type {(file: RosterFile, use: (edit: Edit) => void) => Child} */
const replaceButton = ({ shown, key, id }, use) => {
  const input = el("input", { type: "file", hidden: "" });
  input.addEventListener("change", async () => {
    try {
      const [item] = await readItems(pickedItems([...(input.files ?? [])]));
      checkAmount([...itemsIn(state.workspace), item]);
      use({ kind: "replace", what: shown, files: [key], id, item });
    } catch (error) {
      tell(say("add.refused"), asSentence(wordingOf(error)));
    }
  });
  return [
    button(say("edit.replace"), () => input.click(), {
      "aria-label": say("edit.replace-file", { name: shown }),
    }),
    input,
  ];
};

/** @type {(roster: Roster, file: RosterFile, use: (edit: Edit) => void) => HTMLElement} What can be done with one file. */
export const fileActions = (roster, file, use) => {
  const isOneOfSeveral = roster.files.some((other) => other.id === file.id && other !== file);
  return el(
    "span",
    { class: "actions" },
    file.id && button(say("edit.leave-out"), () => use(leavingOut(file.shown, [file]))),
    file.id && state.workspace.kind !== "course" && replaceButton(file, use),
    canBeHandedOut(file) && button(say("edit.hand-out"), () => use(handingOut(file))),
    (!file.id || (isOneOfSeveral && !file.skipped)) &&
      button(say("edit.split"), () => use(splittingOff(roster, file))),
  );
};

/** @type {(label: string, field: HTMLElement, action: string, submit: () => void) => HTMLElement} */
const oneFieldForm = (label, field, action, submit) => {
  const form = el(
    "form",
    { class: "one-field" },
    el("label", {}, label, field),
    el("button", {}, action),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return form;
};

/** @type {(roster: Roster, student: RosterStudent) => Promise<Edit | undefined>} */
export const askToChangeStudent = (roster, student) => {
  const { id, name, files } = student;
  const others = roster.students
    .filter((other) => other !== student)
    .sort((a, b) => a.name.localeCompare(b.name));
  const nameField = el("input", {
    id: "new-name",
    value: name,
    required: "",
    pattern: ".*\\S.*",
    dir: "auto",
  });
  const options = others.map((other) =>
    el("option", {}, other.name === other.id ? other.id : `${other.name} (${other.id})`),
  );
  const menu = el(
    "select",
    { id: "join-with", required: "" },
    el("option", { value: "" }),
    options,
  );
  return ask(name, (/** @type {(edit: Edit) => void} */ answer) => [
    oneFieldForm(say("edit.name"), nameField, say("edit.rename"), () =>
      answer({
        kind: "rename",
        what: name,
        id,
        name: nameField.value.trim(),
        items: itemsOfNamesakes(roster, [student]),
      }),
    ),
    oneFieldForm(say("edit.same-as"), menu, say("edit.join"), () => {
      const other = others[menu.selectedIndex - 1];
      answer({
        kind: "join",
        what: name,
        id,
        into: other.id,
        name: other.name,
        items: itemsOfNamesakes(roster, [student, other]),
      });
    }),
    el(
      "p",
      {},
      button(say("edit.leave-out-student"), () => answer(leavingOut(name, files))),
    ),
    el("h3", {}, say("count.file", { n: files.length })),
    el(
      "ul",
      { class: "items files" },
      files.map((file) =>
        el(
          "li",
          {},
          withBreaks(el("bdi", {}, file.listing.name && `${file.listing.name}/`, file.shown)),
          fileActions(roster, file, answer),
        ),
      ),
    ),
    note(say("edit.can-undo")),
  ]);
};

/** @type {(roster: Roster, name: string, file?: RosterFile) => Promise<Edit | undefined>} Without a file, all of that name. */
export const askToLeaveOut = (roster, name, file) => {
  const n = roster.files.filter(({ id, path }) => id && fileNameOf(path) === name).length;
  /** @type {[string, Edit][]} */
  const answers = [];
  if (file) answers.push([say("edit.leave-out-file"), leavingOut(file.shown, [file])]);
  if (!file || n > 1)
    answers.push([say("edit.leave-out-all", { n }), { kind: "leave-out-name", what: name }]);
  if (file && canBeHandedOut(file)) answers.push([say("edit.hand-out"), handingOut(file)]);
  const content = () => [
    el("p", {}, el("strong", {}, el("bdi", {}, file?.shown ?? name))),
    n > 1 && el("p", {}, say("edit.namesakes", { n, kind: state.workspace.kind })),
    note(say("edit.compares-again"), " ", say("edit.can-undo")),
  ];
  return ask(say("edit.leave-out-title"), content, answers);
};

/** @type {(passages: Passage[]) => Promise<Edit | undefined>} Each is a student's copy of one passage. */
export const askToHandOut = (passages) => {
  const [{ text }] = passages;
  if (!text) return tell(say("edit.no-text-title"), say("edit.no-text"));
  const opening = Array.from(text.trim().replace(/\s+/g, " "));
  const what =
    opening.slice(0, LABEL_CHARACTERS).join("") + (opening.length > LABEL_CHARACTERS ? "…" : "");
  const content = () => [
    el("pre", { dir: "auto", tabindex: 0 }, text),
    note(say("edit.hand-out-text"), " ", say("edit.can-undo")),
  ];
  /** @type {Edit} */
  const edit = { kind: "hand-out", what, passages };
  return ask(say("edit.hand-out-title"), content, [[say("edit.yes-compare"), edit]]);
};

/** @type {(roster: Roster | undefined, use: (workspace: Workspace) => void) => Child} */
export const editList = (roster, use) => {
  const { workspace } = state;
  const lines = workspace.edits.map((edit) => {
    const name = "name" in edit ? edit.name : "item" in edit ? edit.item.name : "";
    const label = say("edit.done", { kind: edit.kind, what: edit.what, name });
    const isIdle =
      roster?.idleEdits.has(edit) || (edit.kind === "replace" && workspace.kind === "course");
    const undo = () =>
      use({ ...state.workspace, edits: state.workspace.edits.filter((other) => other !== edit) });
    return el(
      "li",
      {},
      label,
      isIdle && tag(say("edit.idle")),
      button(say("undo"), undo, { "aria-label": `${say("undo")}: ${label}` }),
    );
  });
  return lines.length > 0 && el("ul", { class: "items" }, lines);
};
