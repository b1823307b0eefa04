// What shows a pair's evidence, on its own page and in a dossier.
import { changesOf } from "./changes.js";
import { fileNameOf, fileOf, shortNameOf, SIDES, submissionLink, submissionOf } from "./data.js";
import { badge, describePlace, renderText } from "./document.js";
import { el, meter, percent } from "./dom.js";
import { describeMatch, estimatedShare, isOfEssays, labelOn } from "./wording.js";

/** @type {Record<string, string>} */
const PART_MEANINGS = {
  ...JSON.parse(document.getElementById("views")?.textContent ?? "{}"),
  passages: "verified words",
  prose: "words in passages, estimated ones by half",
  reworded: "sentences that seem to say the same",
  vocabulary: "rare words in common, anywhere",
};

/**
 * Such as " in list.c". It is empty unless a side has several files.
 * @type {(pair: Pair, tellTale: TellTale) => (Node | string)[]}
 */
export const tellTaleFiles = (pair, tellTale) =>
  SIDES.some((side) => (submissionOf(pair[side])?.files.length ?? 0) > 1)
    ? [...new Set(SIDES.map((side) => fileNameOf(tellTale[side].file)))].flatMap((name, at) => [
        at === 0 ? " in " : " and ",
        el("bdi", {}, name),
      ])
    : [];

/** @type {(pair: Pair, tellTale: TellTale) => (Node | string)[]} */
export const describeTellTale = (pair, tellTale) => [
  `${tellTale.kind.replace("-", " ")} `,
  el("mark", { class: "tell" }, el("bdi", {}, tellTale.text)),
  ...tellTaleFiles(pair, tellTale),
  ` (${tellTale.holders} have it)`,
];

/** @type {(pair: Pair, side: Side) => Marking[]} */
export const markingsOn = (pair, side) =>
  pair.matches.map((match, at) => ({
    number: at + 1,
    place: match[side],
    changes: changesOf(pair, match, side),
    label: labelOn(match, side),
    standsAlone: match.is_reworded,
  }));

/** @type {(pair: Pair) => Record<Side, Marking[]>} */
export const markingsOf = (pair) => ({
  left: markingsOn(pair, "left"),
  right: markingsOn(pair, "right"),
});

/** @type {(pair: Pair, side: Side) => Place[]} */
export const tellTalesOn = (pair, side) => pair.tell_tales.map((tellTale) => tellTale[side]);

/**
 * Programs are compared in three views and by their rare passage, which this tells apart. For essays
 * it would only restate the shares, in weighted figures that seem to contradict them.
 * @type {(pair: Pair) => HTMLElement | false}
 */
export const scoreParts = (pair) =>
  !isOfEssays(pair) &&
  el(
    "table",
    { class: "parts" },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        [
          "Estimates, weighted by rarity",
          `Of ${shortNameOf(pair.left)}`,
          `Of ${shortNameOf(pair.right)}`,
          "Adds to score",
        ].map((title) => el("th", {}, title)),
      ),
    ),
    el(
      "tbody",
      {},
      pair.parts.map(({ name, left_share: left, right_share: right, points }) =>
        el(
          "tr",
          {},
          el("td", {}, el("strong", {}, name), ` ${PART_MEANINGS[name] ?? ""}`),
          [left, right].map((share) => el("td", {}, meter(share, percent(share)))),
          el("td", {}, points.toFixed(2)),
        ),
      ),
    ),
  );

/** @type {(pair: Pair, side: Side) => HTMLElement} */
export const sideHeading = (pair, side) => {
  const verified = pair[`${side}_verified`];
  const estimated = estimatedShare(pair[`${side}_coverage`], verified);
  return el(
    "h2",
    {},
    submissionLink(pair[side]),
    el(
      "span",
      { class: "note" },
      `${percent(verified)} verified`,
      estimated && `, ${estimated} more estimated`,
    ),
  );
};

/**
 * Passage by passage, which is also how a pair is printed.
 * @type {(pair: Pair, markings: Record<Side, Marking[]>, longestFirst?: boolean) => HTMLElement}
 */
export const excerpts = (pair, markings, longestFirst = false) =>
  el(
    "div",
    { class: "excerpts", tabindex: 0 },
    el(
      "div",
      { class: "columns" },
      SIDES.map((side) => sideHeading(pair, side)),
    ),
    [...pair.matches.entries()]
      .sort(([, a], [, b]) =>
        longestFirst ? b.left.end - b.left.start - (a.left.end - a.left.start) : 0,
      )
      .map(([at, match]) => {
        const sides = SIDES.map((side) => {
          const [submission, file] = [
            submissionOf(pair[side]),
            fileOf(pair[side], match[side].file),
          ];
          const heading = el(
            "h3",
            {},
            el("bdi", {}, match[side].file),
            `, ${describePlace(match[side])}`,
          );
          return el(
            "div",
            { class: "file" },
            heading,
            submission &&
              file &&
              renderText(
                submission,
                file,
                [markings[side][at]],
                tellTalesOn(pair, side),
                match[side],
              ),
          );
        });
        return el(
          "section",
          {},
          el("h2", {}, badge(at + 1), ` ${describeMatch(pair, match)}`),
          el("div", { class: "columns" }, sides),
        );
      }),
  );
