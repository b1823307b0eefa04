// Draws a file's text with its passages marked.
import { say, term } from "./catalogue.js";
import { button, disclosure, el, note, tag } from "./dom.js";
import { charactersOf, fileNameOf } from "./report.js";
import { withSentencesAround } from "./sentences.js";

const COLOURS = 6;
const MOST_LINES = 20_000;
/** An excerpt of a program has whole lines, unless they are longer than this. */
const LONGEST_LINE = 200;

// The bits of an ink: two of style, then a tell-tale's number, then a marking's.
const CHANGED = 1;
const EXCLUDED = 2;
const TELL_SHIFT = 2;
const NUMBER_SHIFT = 6;

/** @type {(number: number) => string} */
export const colourOf = (number) => `c${(number - 1) % COLOURS}`;

/** @type {(number: number) => HTMLElement} */
export const badge = (number) => el("span", { class: `badge ${colourOf(number)}` }, String(number));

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

/** @type {(file: WorkFile, excerpt: Place, standsAlone?: boolean) => Span} With enough around it to read it. */
const widened = (file, excerpt, standsAlone) => {
  const characters = charactersOf(file);
  let { start: from, end: to } = excerpt;
  if (file.language === "prose")
    return standsAlone ? [from, to] : withSentencesAround(characters, excerpt);
  const earliest = Math.max(from - LONGEST_LINE, 0);
  const latest = Math.min(to + LONGEST_LINE, characters.length);
  while (from > earliest && characters[from - 1] !== "\n") from--;
  while (to < latest && characters[to] !== "\n") to++;
  return [from, to];
};

/**
 * The whole file, or only `excerpt`.
 * @param {Submission} submission
 * @param {WorkFile} file
 * @param {Marking[]} markings
 * @param {Place[]} tellTales
 * @param {Place} [excerpt]
 * @returns {HTMLElement}
 */
export function renderText(submission, file, markings, tellTales, excerpt) {
  if (file.text === undefined) return note(say("text.dropped"));
  const characters = charactersOf(file);
  const isProse = file.language === "prose";
  const [from, to] = excerpt
    ? widened(file, excerpt, markings[0]?.standsAlone)
    : [0, characters.length];
  const own = markings.filter(({ place }) => place.file === file.path);
  const inks = inksOf(
    [from, to],
    own,
    submission.excluded.filter((place) => place.file === file.path),
    tellTales.map((place) => (place.file === file.path ? [place.start, place.end] : [0, 0])),
  );

  const text = el("div", { class: isProse ? "text prose" : "text code" });
  const ownLines = file.own_lines ?? Infinity;
  /** @type {Marking | undefined} */
  let last;
  let lineNumber = excerpt
    ? excerpt.start_line -
      characters.slice(from, excerpt.start).filter((one) => one === "\n").length
    : 1;
  let at = from;
  for (let lines = 0; at < to && lines < MOST_LINES; at++, lines++, lineNumber++) {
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
    // What was extracted from a file has no line numbers, since the file has none that agree.
    if (ownLines > 0 && lineNumber === ownLines + 1)
      text.append(el("p", { class: "extracted note" }, say("text.shown-by-page")));
    text.append(
      el(
        "div",
        lineNumber > ownLines
          ? { class: "line extracted" }
          : { class: "line", "data-line": lineNumber },
        content,
      ),
    );
  }
  if (at < to) text.append(note(say("text.too-long")));
  return text;
}

/** @type {(report: OpenReport, id: string, file: WorkFile) => HTMLElement} */
const fileHeading = (report, id, { path, own_lines: ownLines }) => {
  const { page } = report.setting;
  const name = fileNameOf(path);
  const leaveOut = () => page?.leaveOut(report, name, id, path);
  return el(
    "h3",
    {},
    el(
      "bdi",
      { title: path, class: "path" },
      el("span", {}, path.slice(0, -name.length)),
      el("span", {}, name),
    ),
    ownLines === 0 && el("span", { class: "note" }, say("text.extracted")),
    page && !report.isSource(id) && button(say("action.leave-out"), leaveOut, { class: "again" }),
  );
};

/**
 * The files that have passages, in their order. The others wait below, and are drawn when asked for.
 * @type {(report: OpenReport, submission: Submission, markings: Marking[], tellTales?: Place[]) => Child}
 */
export const renderFiles = (report, submission, markings, tellTales = []) => {
  /** @type {(file: WorkFile) => HTMLElement} */
  const section = (file) =>
    el(
      "section",
      { class: "file" },
      fileHeading(report, submission.id, file),
      file.set_aside
        ? note(say("text.set-aside", { reason: term("set-aside", file.set_aside) }))
        : renderText(submission, file, markings, tellTales),
    );
  const marked = new Set(
    [...markings.map(({ place }) => place), ...tellTales].map(({ file }) => file),
  );
  const others = submission.files.filter(({ path }) => !marked.has(path));
  if (marked.size === 0 || report.data.settings.for) return submission.files.map(section);
  const rest = disclosure(say("text.other-files", { n: others.length }));
  rest.addEventListener("toggle", () => rest.append(...others.map(section)), { once: true });
  return [
    [...marked].flatMap((path) => report.fileOf(submission.id, path) ?? []).map(section),
    others.length > 0 && rest,
  ];
};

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
export const legend = (isProse) => {
  const kind = isProse ? "prose" : "code";
  return el(
    "p",
    { class: "legend" },
    el("mark", { class: "c0" }, say("legend.same")),
    el("mark", { class: "c0 changed" }, say("legend.changed", { kind })),
    el("mark", { class: "tell" }, say("legend.tell-tale")),
    el("span", { class: "excluded" }, say("legend.left-out", { kind })),
  );
};
