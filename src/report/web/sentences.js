// Widens a passage of prose by the sentence before and after it. A reader needs them to see
// quotation marks and a citation, which are never part of a match.

/** In characters. Text without punctuation must not bring a whole essay with it. */
const FARTHEST_CONTEXT = 600;
/** In characters. Anything shorter is more likely "Dr." or a heading than a sentence. */
const SHORTEST_SENTENCE = 25;
/** No sentence begins with a small letter, a digit or a bracket, so "(Roe, p. 4)" stays whole. */
const SENTENCE_END = /[.!?…؟।]["'”’»)\]]*\s+(?=[^\s\p{Ll}\p{N}([])|[。！？][」』”]*|\n\s*\n/gu;

/** @type {(characters: string[], place: Place) => Span} */
export function withSentencesAround(characters, { start, end }) {
  const first = Math.max(start - FARTHEST_CONTEXT, 0);
  const last = Math.min(end + FARTHEST_CONTEXT, characters.length);
  // One unit for each character keeps the positions in code points.
  const text = characters
    .slice(first, last)
    .map((character) => (character.length > 1 ? "X" : character))
    .join("");
  const breaks = [...text.matchAll(SENTENCE_END)].map(
    (found) => first + (found.index ?? 0) + found[0].length,
  );
  const before = breaks.filter((at) => at <= start).reverse();
  const after = breaks.filter((at) => at >= end);
  return [
    before.find((at) => before[0] - at >= SHORTEST_SENTENCE) ?? first,
    after.find((at) => at - after[0] >= SHORTEST_SENTENCE) ?? last,
  ];
}
