// The sentences that say whose work matches, and how much of it. In all of them "the same" means
// verified, and an estimate is given apart.
import { isEssay, isSource, report, shortNameOf, SIDES } from "./data.js";
import { counted, percent } from "./dom.js";

export const WHAT_A_LEAD_IS =
  "A lead is worth a look, but is not a case: honest work can look like this.";

/** Empty unless it holds. */
export const constraintNotice = report.summary.is_too_constrained
  ? "This exercise leaves so little to choose that honest programs are often alike."
  : "";

/** @type {(pair: Pair) => boolean} */
export const isOfEssays = (pair) => SIDES.some((side) => isEssay(pair[side]));

/** @type {(id: string) => string} A name must not turn the sentence around if it reads from the right. */
const inSentence = (id) => {
  const name = shortNameOf(id);
  return /[\u0590-\u08ff\u202a-\u202e]/.test(name) ? `\u2068${name}\u2069` : name;
};

/** @type {(id: string) => string} */
export const workOf = (id) =>
  isSource(id)
    ? `the source ${inSentence(id)}`
    : `${inSentence(id)}'s ${isEssay(id) ? "essay" : "work"}`;

/** @type {Record<string, string>} For `uncounted_as`. */
const KINDS_OF_TEXT = {
  quotation: "quotations",
  reference: "references",
  declaration: "a declaration",
  cover: "a cover sheet",
  heading: "headings",
  question: "retyped questions",
  table: "a table or formula",
};

/** @type {(one: Pair | Match) => string} */
const kindOfText = ({ uncounted_as: kind = "" }) => KINDS_OF_TEXT[kind] ?? kind;

/** @type {(one: Pair | Match) => boolean} */
export const isMostlyUncounted = ({ uncounted_words: uncounted = 0, words = 0 }) =>
  2 * uncounted > words;

/** @type {(pair: Pair) => string} For a tag. Empty unless most of its words are no evidence. */
export const uncountedWordsOf = (pair) =>
  isMostlyUncounted(pair)
    ? `${counted(pair.uncounted_words ?? 0, "word")} not counted, as ${kindOfText(pair)}`
    : "";

/** @type {(ids: string[]) => string} For example "4 students and 1 source". */
export const headcount = (ids) => {
  const sources = ids.filter(isSource).length;
  const found = counted(ids.length - sources, "student");
  return sources > 0 ? `${found} and ${counted(sources, "source")}` : found;
};

/** @type {(matched: number, verified: number) => string} Empty if it rounds to nothing. */
export const estimatedShare = (matched, verified) =>
  matched - verified >= 0.005 ? percent(matched - verified) : "";

/** @type {(pair: Pair) => string} */
export const describeExtent = (pair) => {
  if (pair.matches.length === 0) return "";
  // How much of a source was used says nothing about the student.
  const sides = SIDES.filter((side) => !isSource(pair[side]));
  const verified = sides
    .map((side) => `${percent(pair[`${side}_verified`])} of ${workOf(pair[side])}`)
    .join(" and ");
  const estimated = sides.flatMap((side) => {
    const share = estimatedShare(pair[`${side}_coverage`], pair[`${side}_verified`]);
    return share ? `${share} of ${workOf(pair[side])}` : [];
  });
  const source = SIDES.map((side) => pair[side]).find(isSource);
  const same = source ? `The same as in ${workOf(source)}` : "The same in both";
  return [
    isOfEssays(pair)
      ? `${same}: ${counted(pair.words, "word")}, ${verified}.`
      : `${same}, but for names and values in code: ${verified}.`,
    estimated.length > 0 &&
      `Estimated to be ${isOfEssays(pair) ? "reworded" : "edited"}: another ${estimated.join(" and ")}.`,
    pair.uncounted_words &&
      `Not counted as evidence: ${pair.uncounted_words} of the words, mostly ${kindOfText(pair)}.`,
    ...SIDES.filter((side) => pair[`${side}_quoted_words`]).map(
      (side) =>
        `Only ${workOf(pair[side])} marks ${pair[`${side}_quoted_words`]} of the words as a quotation. They count, though both may have them from elsewhere.`,
    ),
  ]
    .filter(Boolean)
    .join(" ");
};

/** @type {(pair: Pair) => string} Empty if prose gave the score, since the evidence is then of prose. */
const describeBits = ({ evidence, parts }) =>
  parts.some(({ name, points }) => name === "structure" && points > 0)
    ? `Their code shares ${counted(evidence, "bit")} of evidence. Whole programs need at least ${report.summary.bits_to_stand_out} here, and more the less alike they are.`
    : "";

/** @type {(pair: Pair) => string} */
const describeLead = (pair) =>
  ({
    short: `${describeBits(pair)} ${constraintNotice}`,
    reworded: `One essay seems to follow the other, sentence by sentence, in other words. That is an estimate, and honest work can follow one outline or source. The estimate has a strength of ${pair.rewording}, and a lead needs ${report.summary.rewording_for_a_lead} here.`,
    data: "They have the same measurements, which they may have taken together or been given.",
    quotations: "These words are marked as quotations, but quotations are most of an essay.",
    "no-prose": "Nearly all of both is the same, but none of it is running prose.",
  })[pair.lead ?? ""] ?? "";

/** @type {(pair: Pair) => string} */
export const describeStanding = (pair) => {
  const { usual_code_score: usual, passage_bits_to_stand_out: passageBar } = report.summary;
  if (pair.same_team) return "These two were allowed to work together.";
  if (pair.lead) return `This pair is a lead. ${WHAT_A_LEAD_IS} ${describeLead(pair)}`.trim();
  if (pair.stands_out_in_sum)
    return "This pair would not stand out alone. It is one of several small matches of one student that add up.";
  if (pair.rare_passage) {
    const { file, start_line: first, end_line: last } = pair.rare_passage.left;
    return `This pair stands out for one passage that is rare in this class, and not for the programs as a whole: lines ${first} to ${last} of ${file}. It has ${counted(pair.rare_passage.evidence, "bit")} of evidence, and a passage needs ${passageBar} here.`;
  }
  const verdict = pair.stands_out
    ? "This pair stands out: it shares much that is rare in this class."
    : "This pair does not stand out, which clears nobody.";
  return isOfEssays(pair) || usual === null
    ? verdict
    : `${verdict} A program here usually scores about ${usual.toFixed(2)} with a close partner. ${describeBits(pair)}`.trim();
};

/** @type {(match: Match, side: Side) => string} For a label inside that side's text. */
export const labelOn = (match, side) => {
  const quoted =
    match[`${side}_quoted`] && (match[`${side}_cited`] ? "quoted and cited" : "quoted");
  return isMostlyUncounted(match) ? `${quoted || kindOfText(match)}: not counted` : quoted || "";
};

/** @type {(pair: Pair, match: Match) => string} Empty if both sides give it as their own prose. */
export const describeKindOfText = (pair, match) => {
  const quoted = SIDES.filter((side) => match[`${side}_quoted`])
    .map(
      (side) =>
        `${match[`${side}_cited`] ? "quoted and cited" : "quoted"} in ${workOf(pair[side])}`,
    )
    .join(", and ");
  return isMostlyUncounted(match) ? `${quoted || kindOfText(match)}: not counted` : quoted;
};

/** @type {(match: Match) => string} */
const describeSameness = ({ kind, verified, words }) => {
  if (words !== undefined)
    return `${counted(words, "word")} the same${kind === "edited" ? ", the rest an estimate" : ""}`;
  if (kind === "edited") return `${percent(verified)} verified, the rest an estimate`;
  return kind === "exact" ? "the same" : "the same but for names or values";
};

/** @type {(pair: Pair, match: Match) => string} */
export const describeMatch = (pair, match) =>
  match.is_reworded
    ? "estimated to be reworded"
    : [
        describeSameness(match),
        describeKindOfText(pair, match) ||
          (match.others === null
            ? "who else has it could not be counted"
            : match.others === 0
              ? "no other student has it"
              : `${counted(match.others, "other student")} ${match.others === 1 ? "has" : "have"} it`),
      ].join("; ");
