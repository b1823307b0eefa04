// Draws a file's text with its passages marked.
import { leaveOutFileButton } from "./actions.js";
import { charactersOf } from "./data.js";
import { el, note, tag } from "./dom.js";
import { worded } from "./host.js";
import { withSentencesAround } from "./sentences.js";

const COLOURS = 6;
const MOST_LINES = 20_000;
const CHANGED = 1;
const EXCLUDED = 2;
const TELL_SHIFT = 2;
const NUMBER_SHIFT = 6;

/** @type {(number: number) => string} */
export const colourOf = (number) => `c${(number - 1) % COLOURS}`;

/** @type {(number: number) => HTMLElement} */
export const badge = (number) => el("span", { class: `badge ${colourOf(number)}` }, String(number));

/** @type {(place: Place) => string} */
export const describePlace = (place) => {
  /** @type {(noun: string, first?: number, last?: number) => string[]} */
  const range = (noun, first, last) =>
    first === undefined ? [] : [first === last ? `${noun} ${first}` : `${noun}s ${first}–${last}`];
  return [
    ...range("page", place.start_page, place.end_page),
    ...range("cell", place.start_cell, place.end_cell),
    ...range("line", place.start_line, place.end_line),
  ].join(", ");
};

/**
 * For each character from `from` on: its marking's position from 1, above its tell-tale's and two bits of style.
 * @param {Span} window
 * @param {Marking[]} markings
 * @param {Place[]} excluded
 * @param {Span[]} tellTales
 * @returns {Int32Array}
 */
function inksOf([from, to], markings, excluded, tellTales) {
  const inks = new Int32Array(to - from);
  /** @type {(ink: number, start: number, end: number) => void} */
  const paint = (ink, start, end) => {
    inks.fill(ink, Math.max(start - from, 0), Math.max(end - from, 0));
  };
  for (const { start, end } of excluded) paint(EXCLUDED, start, end);
  for (const [at, { place, changes }] of [...markings.entries()].reverse()) {
    const ink = (at + 1) << NUMBER_SHIFT;
    paint(ink, place.start, place.end);
    for (const [start, end] of changes) paint(ink | CHANGED, start, end);
  }
  tellTales.forEach(([start, end], number) => {
    for (let at = Math.max(start, from); at < Math.min(end, to); at++)
      inks[at - from] |= (number + 1) << TELL_SHIFT;
  });
  return inks;
}

/** @type {(text: string, ink: number, number: number, starts: boolean) => Node | string} */
const piece = (text, ink, number, starts) => {
  if (ink === 0) return text;
  if (ink === EXCLUDED) return el("span", { class: "excluded" }, text);
  const tellTale = ink % (1 << NUMBER_SHIFT) >> TELL_SHIFT;
  const classes = [
    number && colourOf(number),
    ink & CHANGED && "changed",
    number && starts && "starts",
    tellTale && "tell",
  ];
  return el(
    "mark",
    { class: classes.filter(Boolean).join(" "), "data-number": number, "data-tell": tellTale },
    text,
  );
};

/**
 * The whole file, or only `excerpt` with enough around it to read it.
 * @param {Submission} submission
 * @param {WorkFile} file
 * @param {Marking[]} markings
 * @param {Place[]} tellTales
 * @param {Place} [excerpt]
 * @returns {HTMLElement}
 */
export function renderText(submission, file, markings, tellTales, excerpt) {
  if (file.text === undefined)
    return note(worded("The run had no room for this text. A larger --memory keeps more."));
  const characters = charactersOf(file);
  const isProse = file.language === "prose";
  let [from, to] = excerpt ? [excerpt.start, excerpt.end] : [0, characters.length];
  if (isProse && excerpt && !markings[0]?.standsAlone) {
    [from, to] = withSentencesAround(characters, excerpt);
  } else if (!isProse) {
    // Whole lines, unless the program is all on one.
    const [earliest, latest] = [Math.max(from - 200, 0), Math.min(to + 200, characters.length)];
    while (from > earliest && characters[from - 1] !== "\n") from--;
    while (to < latest && characters[to] !== "\n") to++;
  }
  const own = markings.filter(({ place }) => place.file === file.path);
  const inks = inksOf(
    [from, to],
    own,
    submission.excluded.filter((place) => place.file === file.path),
    tellTales.map((place) => (place.file === file.path ? [place.start, place.end] : [0, 0])),
  );

  const text = el("div", { class: isProse ? "text prose" : "text code" });
  /** @type {Marking | undefined} */
  let last;
  let lineNumber = excerpt
    ? excerpt.start_line -
      characters.slice(from, excerpt.start).filter((one) => one === "\n").length
    : 1;
  let at = from;
  for (let lines = 0; at < to && lines < MOST_LINES; at++, lines++) {
    const content = el("span", { dir: isProse ? "auto" : "ltr" });
    while (at < to && characters[at] !== "\n") {
      const start = at;
      const ink = inks[at - from];
      while (at < to && characters[at] !== "\n" && inks[at - from] === ink) at++;
      const marking = own[(ink >> NUMBER_SHIFT) - 1];
      if (marking?.label && marking !== last) content.append(tag(marking.label));
      content.append(
        piece(characters.slice(start, at).join(""), ink, marking?.number ?? 0, marking !== last),
      );
      last = marking;
    }
    text.append(el("div", { class: "line", "data-line": lineNumber++ }, content));
  }
  if (at < to) text.append(note(`The rest is too long to show. The JSON report has every match.`));
  return text;
}

/** @type {(submission: Submission, markings: Marking[], tellTales?: Place[]) => HTMLElement[]} */
export const renderFiles = (submission, markings, tellTales = []) =>
  submission.files.map((file) =>
    el(
      "section",
      { class: "file" },
      el(
        "h3",
        {},
        el("bdi", {}, file.path),
        !file.set_aside && leaveOutFileButton(submission.id, file.path),
      ),
      file.set_aside
        ? note(`Set aside as ${file.set_aside}, and not compared.`)
        : renderText(submission, file, markings, tellTales),
    ),
  );

/**
 * Outlines one passage or source inside `root`, and returns its first mark.
 * @param {Element} root
 * @param {number} number
 * @returns {Element | null}
 */
export function selectMarks(root, number) {
  for (const mark of root.querySelectorAll("mark.selected")) mark.classList.remove("selected");
  const marks = root.querySelectorAll(`mark[data-number="${number}"]`);
  for (const mark of marks) mark.classList.add("selected");
  return marks.item(0);
}

/** @type {(event: Event) => number} */
export const clickedNumber = ({ target }) =>
  Number(target instanceof HTMLElement ? (target.dataset.number ?? 0) : 0);

/** @type {(isProse: boolean) => HTMLElement} */
export const legend = (isProse) =>
  el(
    "span",
    { class: "legend" },
    el("mark", { class: "c0" }, "verified the same"),
    el(
      "mark",
      { class: "c0 changed" },
      isProse ? "estimated to be reworded" : "renamed, or estimated to be edited",
    ),
    el("mark", { class: "tell" }, "tell-tale"),
    el(
      "span",
      { class: "excluded" },
      isProse ? "left out, such as the question" : "left out, such as starter code",
    ),
  );
