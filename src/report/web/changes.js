// Which words of a match are not verified to be the same on both sides.
import { charactersOf } from "./report.js";

/** @typedef {{text: string, span: Span}} Word */

const LARGEST_TABLE = 4_000_000;

/** @type {(characters: string[], start: number, end: number, pattern: RegExp) => Word[]} */
const wordsIn = (characters, start, end, pattern) => {
  let at = start;
  const words = [];
  for (const [piece, text] of characters.slice(start, end).join("").split(pattern).entries()) {
    const size = Array.from(text).length;
    if (piece % 2 === 1) words.push({ text, span: /** @type {Span} */ ([at, at + size]) });
    at += size;
  }
  return words;
};

/**
 * The words of `own` outside a longest common subsequence with `other`.
 * @param {Word[]} own
 * @param {Word[]} other
 * @returns {Word[]}
 */
function unmatched(own, other) {
  if (own.length === other.length) return own.filter(({ text }, at) => text !== other[at].text);
  const width = other.length + 1;
  if (own.length * width > LARGEST_TABLE) {
    const known = new Set(other.map(({ text }) => text));
    return own.filter(({ text }) => !known.has(text));
  }
  const common = new Uint16Array((own.length + 1) * width);
  for (let a = own.length - 1; a >= 0; a--) {
    for (let b = other.length - 1; b >= 0; b--) {
      const cell = a * width + b;
      common[cell] =
        own[a].text === other[b].text
          ? common[cell + width + 1] + 1
          : Math.max(common[cell + width], common[cell + 1]);
    }
  }
  let b = 0;
  return own.filter(({ text }, a) => {
    for (; b < other.length; b++) {
      if (text === other[b].text) {
        b++;
        return false;
      }
      if (common[(a + 1) * width + b] >= common[a * width + b + 1]) break;
    }
    return true;
  });
}

/**
 * @param {OpenReport} report
 * @param {Pair} pair
 * @param {Match} match
 * @param {Side} side
 * @returns {Span[]}
 */
export function changesOf(report, pair, match, side) {
  if (match.kind === "exact") return [];
  const otherSide = side === "left" ? "right" : "left";
  const file = report.fileOf(pair[side], match[side].file);
  const own = charactersOf(file);
  const other = charactersOf(report.fileOf(pair[otherSide], match[otherSide].file));
  const isProse = file?.language === "prose";
  // With pseudonyms, a row of stars stands for one name.
  const pattern = isProse ? /([\p{L}\p{M}\p{N}'’*-]+)/u : /((?:[\p{L}\p{M}\p{N}_]|\*{2,})+|\S)/u;
  const runs = [...(match.runs ?? [match])].sort((a, b) => a[side].start - b[side].start);

  /** @type {Word[][]} */
  const changed = [];
  let passed = match[side].start;
  for (const run of runs) {
    changed.push(wordsIn(own, passed, run[side].start, pattern));
    passed = run[side].end;
    // A run of prose is the same throughout. One of code may differ in names and literals.
    if (isProse) continue;
    const others = wordsIn(other, run[otherSide].start, run[otherSide].end, pattern);
    changed.push(unmatched(wordsIn(own, run[side].start, passed, pattern), others));
  }
  changed.push(wordsIn(own, passed, match[side].end, pattern));

  // The space between two words that differ must not be drawn as if it were the same.
  /** @type {Span[]} */
  const spans = [];
  const between = isProse ? /^[^\p{L}\p{N}]*$/u : /^[ \t]*$/;
  for (const { span } of changed.flat()) {
    const last = spans.at(-1);
    if (last && between.test(own.slice(last[1], span[0]).join(""))) last[1] = span[1];
    else spans.push(span);
  }
  return spans;
}
