// The controls that say how the work is read.
import { button, counted, el, note, plainTable } from "../report/web/dom.js";
import { part, refill } from "./parts.js";
import { LAYOUTS } from "./plain_words.js";
import { changeJob, state, watchState } from "./state.js";

const LANGUAGES = `arm assembly c coq cpp csharp css dart fortran fortran77 go haskell html java
  javascript julia kotlin lua matlab objective-c ocaml pascal perl php powershell prolog puppet
  python r ruby rust scala scheme shell sql swift typescript vb verilog vhdl vue`.split(/\s+/);

/** @type {Record<string, string>} */
const LANGUAGE_NAMES = { cpp: "c++", csharp: "c#", vb: "visual basic", arm: "arm assembly" };

const ENCODINGS = {
  "utf-8": "Unicode",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

/** @type {Record<"layout" | "language" | "encoding", string[][]>} Values and their names. */
const MENUS = {
  layout: Object.entries(LAYOUTS),
  language: [
    ["prose", "Essays, in any language"],
    ...LANGUAGES.map((name) => [name, `Programs in ${LANGUAGE_NAMES[name] ?? name}`]),
    ["generic", "Other programs"],
  ],
  encoding: Object.entries(ENCODINGS).map(([value, name]) => [value, `${name} (${value})`]),
};

export function setUpSettings() {
  for (const name of /** @type {const} */ (["layout", "language", "encoding"])) {
    const menu = part(`#${name}`, HTMLSelectElement);
    const choices = [["", "Let Kindred tell"], ...MENUS[name]];
    menu.append(...choices.map(([value, label]) => el("option", { value }, label)));
    // The command refuses columns beside any other layout.
    const alsoChanged = name === "layout" ? { idColumn: "", answerColumns: [] } : {};
    menu.addEventListener("change", () => changeJob({ [name]: menu.value, ...alsoChanged }));
    watchState(() => (menu.value = state.job[name]));
  }
  for (const name of /** @type {const} */ (["idPattern", "reportTitle"])) {
    const field = part(`#${name}`, HTMLInputElement);
    field.addEventListener("change", () => changeJob({ [name]: field.value }));
    watchState(() => (field.value = state.job[name]));
  }
  for (const name of /** @type {const} */ ([
    "includesAll",
    "excludesQuotes",
    "excludesReferences",
  ])) {
    const box = part(`#${name}`, HTMLInputElement);
    box.addEventListener("change", () => changeJob({ [name]: box.checked }));
    watchState(() => (box.checked = state.job[name]));
  }
  watchState(() => (part("#naming").hidden = state.job.layout !== "pattern"));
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
        button(text, () => changeJob({ idPattern: pattern }), {
          id: `piece-${at}`,
          "aria-pressed": String(pattern === state.job.idPattern),
        }),
    ]),
  );

/** @type {(type: string, id: string, label: string, isChecked: boolean, change: () => void) => HTMLElement} */
const choiceBox = (type, id, label, isChecked, change) => {
  const box = el("input", { type, id, name: `columns-${type}`, "aria-label": label });
  box.checked = isChecked;
  box.addEventListener("change", change);
  return box;
};

/** @type {(all: Listing["columns"]) => HTMLElement[]} */
const columnTable = (all) => {
  // A choice goes by number, and so holds for every sheet.
  const columns = all.filter(
    ({ number }, at) => number > 0 && all.findIndex((one) => one.number === number) === at,
  );
  /** @type {(number: number) => string} */
  const boxId = (number) => `answers-${number}`;
  const chooseAnswers = () =>
    changeJob({
      answerColumns: columns
        .filter(({ number }) => part(`#${boxId(number)}`, HTMLInputElement).checked)
        .map(({ number }) => String(number)),
    });
  const rows = columns.map(({ number, heading, use, why, answers }) => [
    `${number}. ${heading}`,
    choiceBox(
      "radio",
      `names-${number}`,
      `Column ${number} has the names`,
      // Left to itself, Kindred may take the names from several columns.
      state.job.idColumn === String(number),
      () => changeJob({ idColumn: String(number) }),
    ),
    choiceBox(
      "checkbox",
      boxId(number),
      `Compare column ${number}`,
      use === "answers",
      chooseAnswers,
    ),
    use === "answers" ? counted(answers, "answer") : use === "not-named" ? "not chosen" : why,
  ]);
  return [plainTable(["Column", "Column of names", "Columns to compare", "As read"], rows)];
};

/** @type {() => HTMLElement[]} Where the table could not be read, only the error tells its columns. */
const columnFields = () => {
  /** @type {(id: string, label: string, value: string, change: (value: string) => void) => HTMLElement} */
  const field = (id, label, value, change) => {
    const input = el("input", { id, value });
    input.addEventListener("change", () => change(input.value.trim()));
    return el("label", {}, label, input);
  };
  const { idColumn, answerColumns } = state.job;
  return [
    note("Give columns by their numbers, such as 2 for the names and 4, 5 for the answers."),
    el(
      "div",
      { class: "fields" },
      field("id-column", "Column of names", idColumn, (value) => changeJob({ idColumn: value })),
      field("answer-columns", "Columns to compare", answerColumns.join(", "), (value) =>
        changeJob({ answerColumns: value.split(/\s*,\s*/).filter(Boolean) }),
      ),
    ),
  ];
};

/** @type {(columns: Listing["columns"], failure: string) => void} */
export const showColumns = (columns, failure) => {
  const isChosen = state.job.idColumn !== "" || state.job.answerColumns.length > 0;
  const needsFields = failure !== "" && (isChosen || /column/i.test(failure));
  const controls = columns.length > 0 ? columnTable(columns) : needsFields ? columnFields() : [];
  const reset = () => changeJob({ idColumn: "", answerColumns: [] });
  refill(
    part("#columns"),
    [...controls, isChosen && button("Let Kindred choose the columns", reset)],
    part("#layout"),
  );
};
