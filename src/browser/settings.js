// The controls that say how the work is read.
import { say, sentenceOf, term } from "../report/web/catalogue.js";
import { button, el, note, plainTable } from "../report/web/dom.js";
import { part, refill } from "./parts.js";
import { changeDivision, changeWorkspace, state, watchState } from "./state.js";
import { mayBeCourse } from "./survey.js";
import { mentions } from "./trouble.js";

const LAYOUTS = `entries rows git project autolab blackboard brightspace canvas codegrade classroom
  gradescope ilias teams moodle vpl essaydownload prairielearn sakai submitty pattern`.split(/\s+/);

const LANGUAGES = `arm assembly c coq cpp csharp css dart fortran fortran77 go haskell html java
  javascript julia kotlin lua matlab objective-c ocaml pascal perl php powershell prolog puppet
  python r ruby rust scala scheme shell sql swift typescript vb verilog vhdl vue`.split(/\s+/);

/** @type {Record<string, string>} */
const LANGUAGE_NAMES = { cpp: "c++", csharp: "c#", vb: "visual basic", arm: "arm assembly" };

const ENCODINGS = `utf-8 windows-1252 windows-1250 windows-1257 windows-1251 windows-1253
  windows-1254 windows-1255 windows-1256 windows-1258 windows-874 gb18030 big5 shift_jis
  euc-kr`.split(/\s+/);

/** @type {Record<"layout" | "language" | "encoding", () => string[][]>} Values and their names. */
const MENUS = {
  layout: () => LAYOUTS.map((name) => [name, term("layout", name)]),
  language: () => [
    ["prose", say("settings.essays")],
    ...LANGUAGES.map((name) => [
      name,
      say("settings.programs-in", { name: LANGUAGE_NAMES[name] ?? name }),
    ]),
    ["generic", say("settings.other-programs")],
  ],
  encoding: () => ENCODINGS.map((name) => [name, `${say("settings.script", { name })} (${name})`]),
};

export function setUpSettings() {
  for (const name of /** @type {const} */ (["layout", "language", "encoding"])) {
    const menu = part(`#${name}`, HTMLSelectElement);
    menu.addEventListener("change", () =>
      // The command refuses columns beside any other layout.
      name === "layout"
        ? changeDivision({ layout: menu.value, idColumn: "", answerColumns: [] })
        : changeWorkspace({ [name]: menu.value }),
    );
    watchState(() => {
      const choices = [["", say("settings.detect")], ...MENUS[name]()];
      menu.replaceChildren(...choices.map(([value, label]) => el("option", { value }, label)));
      menu.value = state.workspace[name];
    });
  }
  for (const name of /** @type {const} */ (["idPattern", "reportTitle"])) {
    const field = part(`#${name}`, HTMLInputElement);
    field.addEventListener("change", () =>
      (name === "idPattern" ? changeDivision : changeWorkspace)({ [name]: field.value }),
    );
    watchState(() => (field.value = state.workspace[name]));
  }
  for (const name of /** @type {const} */ ([
    "includesAll",
    "excludesQuotes",
    "excludesReferences",
  ])) {
    const box = part(`#${name}`, HTMLInputElement);
    box.addEventListener("change", () => changeWorkspace({ [name]: box.checked }));
    watchState(() => (box.checked = state.workspace[name]));
  }
  for (const kind of /** @type {const} */ (["class", "course"])) {
    const box = part(`#kind-${kind}`, HTMLInputElement);
    box.addEventListener("change", () => changeDivision({ kind }));
    watchState(() => (box.checked = state.workspace.kind === kind));
  }
  watchState(() => {
    part("#kinds").hidden = !mayBeCourse(state.workspace);
    part("#naming").hidden = state.workspace.layout !== "pattern";
  });
}

/**
 * A path in pieces, each with the pattern that takes that piece from every path like it.
 * @type {(path: string) => {before: string, text: string, pattern: string}[]}
 */
const piecesOf = (path) =>
  path.split("/").flatMap((step, depth, steps) => {
    const isFile = depth === steps.length - 1;
    const name = isFile ? step.replace(/\.\w+$/, "") : step;
    const mark = ["_", " - ", "-"].find((one) => name.includes(one)) ?? "_";
    const letter = `(?:(?!${mark})[^/])`;
    const end = `(?:${mark}|/|(?:\\.\\w+)?$)`;
    return name.split(mark).map((text, at) => ({
      before: at > 0 ? mark : depth > 0 ? "/" : "",
      text,
      pattern: `^(?:[^/]*/){${depth}}(?:${letter}*${mark}){${at}}(${letter}+?)${end}`,
    }));
  });

/** @type {(example: string) => void} The grader points at the name, and need write no pattern. */
export const showNaming = (example) =>
  refill(
    part("#name-parts"),
    piecesOf(example).flatMap(({ before, text, pattern }, at) => [
      before,
      text !== "" &&
        button(text, () => changeDivision({ idPattern: pattern }), {
          id: `piece-${at}`,
          "aria-pressed": String(pattern === state.workspace.idPattern),
        }),
    ]),
  );

/** @typedef {NonNullable<KindredReport["inputs"][number]["columns"]>[number]} TableColumn */

/** @type {(type: string, id: string, label: string, isChecked: boolean, change: () => void) => HTMLElement} */
const choiceBox = (type, id, label, isChecked, change) => {
  const box = el("input", { type, id, name: `columns-${type}`, "aria-label": label });
  box.checked = isChecked;
  box.addEventListener("change", change);
  return box;
};

/** @type {(all: TableColumn[]) => HTMLElement[]} */
const columnTable = (all) => {
  // A choice goes by number, and so holds for every sheet.
  const columns = all.filter(
    ({ number }, at) => number > 0 && all.findIndex((one) => one.number === number) === at,
  );
  /** @type {(number: number) => string} */
  const boxId = (number) => `answers-${number}`;
  const chooseAnswers = () =>
    changeDivision({
      answerColumns: columns
        .filter(({ number }) => part(`#${boxId(number)}`, HTMLInputElement).checked)
        .map(({ number }) => String(number)),
    });
  const rows = columns.map((column) => {
    const { number, heading, use, answers } = column;
    const { idColumn } = state.workspace;
    const hasNames = idColumn ? idColumn === String(number) : column.has_names === true;
    return [
      `${number}. ${heading}`,
      choiceBox("radio", `names-${number}`, say("columns.has-names", { number }), hasNames, () =>
        changeDivision({ idColumn: String(number) }),
      ),
      choiceBox(
        "checkbox",
        boxId(number),
        say("columns.compare", { number }),
        use === "answers",
        chooseAnswers,
      ),
      use === "answers" ? say("count.answer", { n: answers }) : sentenceOf(column),
    ];
  });
  return [
    plainTable(
      ["head.column", "columns.names", "columns.answers", "head.as-read"].map((code) => say(code)),
      rows,
    ),
  ];
};

/** @type {() => HTMLElement[]} Where the table could not be read, only the error tells its columns. */
const columnFields = () => {
  /** @type {(id: string, label: string, value: string, change: (value: string) => void) => HTMLElement} */
  const field = (id, label, value, change) => {
    const input = el("input", { id, value });
    input.addEventListener("change", () => change(input.value.trim()));
    return el("label", {}, label, input);
  };
  const { idColumn, answerColumns } = state.workspace;
  return [
    note(say("columns.by-number")),
    el(
      "div",
      { class: "fields" },
      field("id-column", say("columns.names"), idColumn, (value) =>
        changeDivision({ idColumn: value }),
      ),
      field("answer-columns", say("columns.answers"), answerColumns.join(", "), (value) =>
        changeDivision({ answerColumns: value.split(/\s*,\s*/).filter(Boolean) }),
      ),
    ),
  ];
};

/** @type {(columns: TableColumn[], failure?: Wording) => void} */
export const showColumns = (columns, failure) => {
  const isChosen = state.workspace.idColumn !== "" || state.workspace.answerColumns.length > 0;
  const needsFields = failure && (isChosen || mentions(failure, "error.columns"));
  const controls = columns.length > 0 ? columnTable(columns) : needsFields ? columnFields() : [];
  const reset = () => changeDivision({ idColumn: "", answerColumns: [] });
  refill(
    part("#columns"),
    [...controls, isChosen && button(say("columns.detect"), reset)],
    part("#layout"),
  );
};
