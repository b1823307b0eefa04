// The list beside a pair's texts: its tell-tales, and its passages by file.
import { numeral, phrase, say, term } from "./catalogue.js";
import { describeMatch, describePlace } from "./describe.js";
import { badge } from "./document.js";
import { button, el, note, withBreaks } from "./dom.js";
import { tellTaleFiles, tellTaleText } from "./evidence.js";
import { fileNameOf, SIDES } from "./report.js";

/** So much of a passage of prose tells it from the others. */
const OPENING_LISTED = 48;

/** @type {(report: OpenReport, pair: Pair, tellTale: TellTale) => Child} */
export const describeTellTale = (report, pair, tellTale) =>
  phrase("pair.tell-tale", {
    kind: term("tell-tale", tellTale.kind),
    text: tellTaleText(tellTale),
    files: tellTaleFiles(report, pair, tellTale),
    holders: tellTale.holders,
  });

/** @type {(report: OpenReport, pair: Pair, show: (number: number) => void) => HTMLElement[]} */
export const tellTaleButtons = (report, pair, show) =>
  pair.tell_tales.map((tellTale, at) => {
    const title = el("span", {}, describeTellTale(report, pair, tellTale)).textContent ?? "";
    return button(tellTaleText(tellTale), () => show(at + 1), { class: "entry", title });
  });

/** @type {(report: OpenReport, pair: Pair, select: (number: number) => void) => HTMLElement[]} */
export const passageButtons = (report, pair, select) =>
  pair.matches.map((match, at) => {
    const places = SIDES.map((side) =>
      describePlace(report.fileOf(pair[side], match[side].file), match[side]),
    );
    const label =
      match.words === undefined
        ? places[0]
        : report.openingOf(pair.left, match.left, OPENING_LISTED);
    return button(
      [
        badge(at + 1),
        " ",
        el("bdi", {}, label),
        el("span", { class: "note" }, describeMatch(report, pair, match)),
      ],
      () => select(at + 1),
      { class: "entry", title: say("list", { all: places }) },
    );
  });

/** @type {(report: OpenReport, pair: Pair, buttons: HTMLElement[]) => Child} Under their files, if a side has several. */
export const passagesByFile = (report, pair, buttons) => {
  const hasSeveral = SIDES.some((side) => (report.submissionOf(pair[side])?.files.length ?? 0) > 1);
  return [
    pair.matches.map(({ left, right }, at) => {
      const before = pair.matches[at - 1];
      if (!hasSeveral || (before?.left.file === left.file && before.right.file === right.file))
        return buttons[at];
      const names = [...new Set([left.file, right.file].map(fileNameOf))].join(" · ");
      const files = pair.files.find((one) => one.left === left.file && one.right === right.file);
      const score = files && el("span", { class: "note" }, numeral(files.score, "score"));
      return [
        withBreaks(el("h3", { title: `${left.file}\n${right.file}` }, el("bdi", {}, names), score)),
        buttons[at],
      ];
    }),
    !report.data.settings.matches && note(say("pair.no-matches")),
  ];
};
