// Chooses the sentences that say whose work matches, and how much of it. In all of them "the same"
// means verified, and an estimate is given apart.
import { say } from "./catalogue.js";
import { SIDES } from "./report.js";

/** A smaller share would be shown as 0%. */
export const LEAST_SHARE = 0.005;

/** @type {(...sentences: (string | false | 0 | undefined)[]) => string} */
export const sentences = (...all) => all.filter(Boolean).join(" ");

/** @type {(report: OpenReport, id: string) => string} Such as "Ana's essay". */
export const workOf = (report, id) =>
  say("work-of", {
    name: report.shortNameOf(id),
    kind: report.isSource(id) ? "source" : report.isEssay(id) ? "essay" : "work",
  });

/** @type {(report: OpenReport, ids: string[]) => string} Such as "4 students and 1 source". */
export const headcount = (report, ids) => {
  const sources = ids.filter((id) => report.isSource(id)).length;
  return say("headcount", { students: ids.length - sources, sources });
};

/** @type {(matched?: number, verified?: number) => number} 0 if it rounds to nothing. */
export const estimatedShare = (matched = 0, verified = 0) =>
  matched - verified >= LEAST_SHARE ? matched - verified : 0;

/** @type {(one: Pair | Match) => boolean} */
export const isMostlyUncounted = ({ uncounted_words: uncounted = 0, words = 0 }) =>
  2 * uncounted > words;

/** @type {(pair?: Pair) => string} For a tag. Empty unless most of its words are no evidence. */
export const uncountedWordsOf = (pair) =>
  pair && isMostlyUncounted(pair)
    ? say("pair.uncounted-tag", { words: pair.uncounted_words, kind: pair.uncounted_as })
    : "";

/** @type {(pair: Pair) => string} */
export const remarkOn = (pair) => {
  if (pair.stands_out_in_sum) return say("remark.patchwork");
  if (pair.stands_out) return say("remark.stands-out");
  if (pair.lead) return say("remark.lead");
  if (pair.same_team) return say("remark.same-team");
  return pair.little_evidence ? say("remark.little-evidence") : "";
};

/** @type {(report: OpenReport, pair: Pair) => string} */
export const describeExtent = (report, pair) => {
  if (pair.matches.length === 0) return "";
  // How much of a source was used says nothing about the student.
  const sides = SIDES.filter((side) => !report.isSource(pair[side]));
  /** @type {(shareOf: (side: Side) => number, all: boolean) => string[]} */
  const shares = (shareOf, all) =>
    sides
      .filter((side) => all || shareOf(side) > 0)
      .map((side) => say("share-of", { share: shareOf(side), work: workOf(report, pair[side]) }));
  const estimated = shares(
    (side) => estimatedShare(pair[`${side}_coverage`], pair[`${side}_verified`]),
    false,
  );
  const source = [pair.left, pair.right].find((id) => report.isSource(id));
  const kind = report.isOfEssays(pair) ? "prose" : "code";
  return sentences(
    say("extent.same", {
      kind,
      source: source && workOf(report, source),
      words: pair.words,
      shares: shares((side) => pair[`${side}_verified`], true),
    }),
    estimated.length > 0 && say("extent.estimated", { kind, shares: estimated }),
    pair.uncounted_words &&
      say("extent.uncounted", { words: pair.uncounted_words, kind: pair.uncounted_as }),
    ...SIDES.map((side) => {
      const words = pair[`${side}_quoted_words`];
      return words && say("why.one-quotes", { name: report.shortNameOf(pair[side]), words });
    }),
  );
};

/** @type {(report: OpenReport, pair: Pair) => string} Why it stands out, is a lead, or is neither. */
export const describeStanding = (report, pair) => {
  const { summary } = report.data;
  // If prose gave the score, the evidence is that of prose.
  const bits =
    pair.parts.some(({ name, points }) => name === "structure" && points > 0) &&
    say("standing.bits", { bits: pair.evidence, bar: summary.bits_to_stand_out ?? 0 });
  if (pair.same_team) return say("standing.team");
  if (pair.lead) {
    return sentences(
      say("standing.lead"),
      say("lead.no-case", { kind: pair.lead }),
      pair.lead === "short" && bits,
      pair.lead === "short" && summary.is_too_constrained && say("too-constrained"),
      pair.lead === "reworded" &&
        say("standing.rewording", {
          strength: pair.rewording,
          bar: summary.rewording_for_a_lead ?? 0,
        }),
    );
  }
  if (pair.stands_out_in_sum) return say("standing.patchwork");
  if (pair.rare_passage) {
    const { left, evidence } = pair.rare_passage;
    const place = describePlace(report.fileOf(pair.left, left.file), left);
    const bar = summary.passage_bits_to_stand_out ?? 0;
    return say("standing.passage", { place, file: left.file, bits: evidence, bar });
  }
  const usual = report.isOfEssays(pair) ? null : summary.usual_code_score;
  return sentences(
    say(pair.stands_out ? "standing.out" : "standing.not"),
    usual !== null && sentences(say("standing.usual", { usual }), bits),
  );
};

/** @type {(file: WorkFile | undefined, place: Place) => string} As report/places.cpp does: a line is given only if it is the file's own. */
export const describePlace = (file, place) => {
  if (place.start_address) {
    const isOneSheet = place.start_sheet === place.end_sheet;
    return say("place.cells", {
      sheet: place.start_sheet,
      first: place.start_address,
      last: isOneSheet && place.start_address === place.end_address ? "" : place.end_address,
      last_sheet: isOneSheet ? "" : place.end_sheet,
    });
  }
  const unit = /** @type {const} */ (["page", "cell", "line"]).find((one) => place[`start_${one}`]);
  if (!unit || (unit === "line" && place.start_line > (file?.own_lines ?? Infinity)))
    return say("place");
  const [first, last] = [place[`start_${unit}`], place[`end_${unit}`]];
  return say("place", { unit, first, last: last === first ? 0 : last });
};

/** @type {(match: Match, quoted: string) => string} */
const withWhatCounts = (match, quoted) =>
  isMostlyUncounted(match)
    ? say("match.uncounted", { what: quoted || say("kind-of-text", { kind: match.uncounted_as }) })
    : quoted;

/** @type {(match: Match, side: Side) => string} */
const quotingOn = (match, side) =>
  match[`${side}_quoted`] ? say(match[`${side}_cited`] ? "match.cited" : "match.quoted") : "";

/** @type {(match: Match, side: Side) => string} For a label inside that side's text. */
export const labelOn = (match, side) => withWhatCounts(match, quotingOn(match, side));

/** @type {(report: OpenReport, pair: Pair, match: Match) => string} Empty if both sides give it as their own prose. */
export const describeKindOfText = (report, pair, match) => {
  const quoted = SIDES.filter((side) => quotingOn(match, side)).map((side) =>
    say("match.quoted-in", { how: quotingOn(match, side), work: workOf(report, pair[side]) }),
  );
  return withWhatCounts(match, say("list", { all: quoted }));
};

/** @type {(report: OpenReport, pair: Pair, match: Match) => string} */
export const describeMatch = (report, pair, match) => {
  const { kind, verified, words, others } = match;
  if (match.is_reworded) return say("match.reworded");
  return [
    say(words === undefined ? "match.code" : "match.words", { kind, verified, words }),
    describeKindOfText(report, pair, match) ||
      (others === null ? say("match.others-unknown") : say("match.others", { n: others })),
  ].join("; ");
};
