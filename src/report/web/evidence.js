// What shows a pair's evidence, on its own page and in a dossier.
import { numeral, phrase, say, term } from "./catalogue.js";
import { changesOf } from "./changes.js";
import {
  describeExtent,
  describeMatch,
  describePlace,
  describeStanding,
  estimatedShare,
  labelOn,
} from "./describe.js";
import { badge, legend, renderText } from "./document.js";
import { el, note } from "./dom.js";
import { fileNameOf, SIDES } from "./report.js";

/** @type {(report: OpenReport, pair: Pair, name?: (id: string) => HTMLElement) => Child} */
export const namesOfPair = (report, { left, right }, name = (id) => report.nameOf(id)) =>
  phrase("two", { left: name(left), right: name(right) });

/** @type {(report: OpenReport, pair: Pair, tellTale: TellTale) => string[]} None unless a side has several. */
export const tellTaleFiles = (report, pair, tellTale) =>
  SIDES.some((side) => (report.submissionOf(pair[side])?.files.length ?? 0) > 1)
    ? [...new Set(SIDES.map((side) => fileNameOf(tellTale[side].file)))]
    : [];

/** @type {(tellTale: TellTale) => HTMLElement} */
export const tellTaleText = ({ text }) => el("mark", { class: "tell" }, el("bdi", {}, text));

/** @type {(report: OpenReport, pair: Pair, side: Side) => Marking[]} */
export const markingsOn = (report, pair, side) =>
  pair.matches.map((match, at) => ({
    number: at + 1,
    place: match[side],
    changes: changesOf(report, pair, match, side),
    label: labelOn(match, side),
    standsAlone: match.is_reworded,
  }));

/** @type {(report: OpenReport, id: string, partners: string[]) => Marking[]} Each has the number of its partner. */
export const markingsByPartner = (report, id, partners) =>
  partners.flatMap((partner, at) => {
    const pair = report.pairOf(id, partner);
    const markings = pair ? markingsOn(report, pair, pair.left === id ? "left" : "right") : [];
    return markings.map((marking) => ({ ...marking, number: at + 1 }));
  });

/** @type {(pair: Pair, side: Side) => Place[]} */
export const tellTalesOn = (pair, side) => pair.tell_tales.map((tellTale) => tellTale[side]);

/**
 * Programs are compared in three views and by their rare passage, which this tells apart. For essays
 * it would only restate the shares, in weighted figures that seem to contradict them.
 * @type {(report: OpenReport, pair: Pair) => Child}
 */
export const scoreParts = (report, pair) =>
  !report.isOfEssays(pair) && [
    note(say("parts.title")),
    el(
      "ul",
      { class: "parts" },
      pair.parts.map(({ name, left_share: left, right_share: right, points }) =>
        el(
          "li",
          {},
          phrase("parts.part", {
            name: el("strong", {}, term("part", name)),
            points,
            meaning: term("part-meaning", name),
            shares: [left, right].map((share, at) =>
              say("share-of", { share, work: report.shortNameOf(pair[SIDES[at]]) }),
            ),
          }),
        ),
      ),
    ),
  ];

/** @type {(report: OpenReport, pair: Pair, side: Side) => HTMLElement} */
export const sideHeading = (report, pair, side) => {
  const same = pair[`${side}_verified`];
  const estimated = estimatedShare(pair[`${side}_coverage`], same);
  return el(
    "h2",
    {},
    report.submissionLink(pair[side]),
    el("span", { class: "note" }, say("pair.shares", { same, estimated })),
  );
};

/** @type {(report: OpenReport, pair: Pair) => HTMLElement} Passage beside passage, which is also how a pair is printed. */
export const excerpts = (report, pair) => {
  const markings = SIDES.map((side) => markingsOn(report, pair, side));
  /** @type {(match: Match, at: number, side: Side) => HTMLElement} */
  const excerpt = (match, at, side) => {
    const place = match[side];
    const [submission, file] = [
      report.submissionOf(pair[side]),
      report.fileOf(pair[side], place.file),
    ];
    const marking = markings[SIDES.indexOf(side)][at];
    return el(
      "div",
      { class: "file" },
      el("h3", {}, el("bdi", {}, place.file), el("span", {}, describePlace(file, place))),
      submission && file && renderText(submission, file, [marking], tellTalesOn(pair, side), place),
    );
  };
  return el(
    "div",
    { class: "excerpts", tabindex: 0 },
    el(
      "div",
      { class: "columns" },
      SIDES.map((side) => sideHeading(report, pair, side)),
    ),
    pair.matches.map((match, at) =>
      el(
        "section",
        {},
        el("h2", {}, badge(at + 1), ` ${describeMatch(report, pair, match)}`),
        el(
          "div",
          { class: "columns" },
          SIDES.map((side) => excerpt(match, at, side)),
        ),
      ),
    ),
  );
};

/** @type {(report: OpenReport, pair: Pair, ...more: Child[]) => HTMLElement} For a dossier. */
export const pairInFull = (report, pair, ...more) =>
  el(
    "section",
    { class: "link" },
    el("h2", {}, namesOfPair(report, pair), `: ${say("score")} ${numeral(pair.score, "score")}`),
    el("p", {}, describeExtent(report, pair)),
    note(describeStanding(report, pair)),
    scoreParts(report, pair),
    more,
    legend(report.isOfEssays(pair)),
    excerpts(report, pair),
  );
