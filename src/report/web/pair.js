// Two submissions side by side.
import { handOutMatchButton } from "./actions.js";
import { route } from "./address.js";
import {
  allPairs,
  caseNumberOf,
  leadNumberOf,
  pairRoute,
  remarkOn,
  report,
  SIDES,
  submissionLink,
  submissionOf,
} from "./data.js";
import {
  badge,
  clickedNumber,
  describePlace,
  legend,
  renderFiles,
  selectMarks,
} from "./document.js";
import { button, counted, el, note, tag } from "./dom.js";
import {
  describeTellTale,
  excerpts,
  markingsOf,
  scoreParts,
  sideHeading,
  tellTalesOn,
} from "./evidence.js";
import { worded } from "./host.js";
import { markEditor } from "./marks.js";
import { methodCard } from "./method.js";
import {
  describeExtent,
  describeMatch,
  describeStanding,
  isOfEssays,
  uncountedWordsOf,
} from "./wording.js";

/** @type {(pair: Pair, editor: HTMLElement) => HTMLElement} */
const pairSummary = (pair, editor) => {
  const number = caseNumberOf(pair);
  const lead = leadNumberOf(pair);
  const parts = scoreParts(pair);
  return el(
    "div",
    { class: "summary" },
    el(
      "div",
      {},
      el("h1", {}, submissionLink(pair.left), " and ", submissionLink(pair.right)),
      el("p", { class: "extent" }, describeExtent(pair)),
      el(
        "p",
        {},
        "Score ",
        el("strong", {}, pair.score.toFixed(2)),
        " ",
        remarkOn(pair) && tag(remarkOn(pair)),
        uncountedWordsOf(pair) && tag(uncountedWordsOf(pair)),
        number > 0 && el("a", { href: route("case", number) }, `Case ${number}`),
        lead > 0 && [" ", el("a", { href: route("lead", lead) }, `Lead ${lead}`)],
      ),
      note(describeStanding(pair), " Similarity does not show who copied, or that anyone did."),
      SIDES.flatMap((side) => submissionOf(pair[side])?.flags ?? []).map(
        ({ kind, file, message }) => note(tag(kind), ` ${file}: ${worded(message)}`),
      ),
      parts && editor,
    ),
    parts || editor,
  );
};

/** @type {(pair: Pair, files: Pair["files"][number]) => number} The first passage's number, or 0. */
const passageIn = (pair, files) =>
  1 + pair.matches.findIndex((match) => SIDES.every((side) => match[side].file === files[side]));

/** @type {(pair: Pair) => number} The number of the first passage in the rare one, or 0. */
const rarePassageIn = ({ matches, rare_passage: rare }) =>
  1 +
  matches.findIndex((match) =>
    SIDES.every(
      (side) =>
        match[side].file === rare?.[side].file &&
        match[side].start < rare[side].end &&
        rare[side].start < match[side].end,
    ),
  );

/** @type {(title: string, chips: HTMLElement[]) => HTMLElement | false} */
const chipRow = (title, chips) =>
  chips.length > 0 && el("div", { class: "findings" }, el("strong", {}, title), chips);

/**
 * @param {Pair} pair
 * @param {number} firstPassage 0 to open at the first one.
 * @returns {View}
 */
export function pairView(pair, firstPassage) {
  const markings = markingsOf(pair);
  const editor = markEditor(pair);
  const panes = SIDES.map((side) => {
    const submission = submissionOf(pair[side]);
    return el(
      "div",
      { class: "pane", tabindex: 0 },
      submission && renderFiles(submission, markings[side], tellTalesOn(pair, side)),
    );
  });
  const chips = pair.matches.map((match, at) =>
    button([badge(at + 1), ` ${describeMatch(pair, match)}`], () => select(at + 1), {
      class: "chip",
      title: SIDES.map((side) => describePlace(match[side])).join(" and "),
    }),
  );
  const tellTales = pair.tell_tales.map((tellTale, at) =>
    button(
      describeTellTale(pair, tellTale),
      () => {
        for (const pane of panes)
          pane.querySelector(`[data-tell="${at + 1}"]`)?.scrollIntoView({ block: "center" });
      },
      { class: "chip" },
    ),
  );
  let shownTellTales = 0;
  const files = pair.files.map((both) =>
    button(
      [el("bdi", {}, both.left), " and ", el("bdi", {}, both.right), ` ${both.score.toFixed(2)}`],
      () => select(passageIn(pair, both)),
      { class: "chip" },
    ),
  );
  const chipStrip = el("div", { class: "chips" }, chips);
  const byPassage = excerpts(pair, markings);
  let selected = 0;

  /**
   * Brings both sides of a passage level. The pane that was clicked stays still if it can.
   * @param {number} number
   * @param {HTMLDivElement} [clicked]
   */
  function select(number, clicked) {
    if (number < 1 || number > chips.length) return;
    selected = number;
    chips.forEach((chip, at) => chip.setAttribute("aria-pressed", String(at + 1 === number)));
    // Only the strip scrolls: on a small screen the page must stay at the summary.
    const chip = chips[number - 1];
    chipStrip.scrollLeft = chip.offsetLeft + (chip.offsetWidth - chipStrip.clientWidth) / 2;
    byPassage.children[number].scrollIntoView({ block: "nearest" });
    const depths = panes.map(
      (pane) =>
        (selectMarks(pane, number)?.getBoundingClientRect().top ?? 0) -
        pane.getBoundingClientRect().top,
    );
    const wanted = Math.max(clicked ? depths[panes.indexOf(clicked)] : 0, 64);
    const level = Math.min(wanted, ...panes.map((pane, at) => pane.scrollTop + depths[at]));
    panes.forEach((pane, at) => (pane.scrollTop += depths[at] - level));
    history.replaceState(null, "", route("pair", pair.left, pair.right, number));
  }
  for (const pane of panes)
    pane.addEventListener("click", (event) => select(clickedNumber(event), pane));

  const rank = allPairs.indexOf(pair);
  /** @type {(step: number, label: string) => HTMLButtonElement} */
  const neighbour = (step, label) => {
    const other = allPairs[rank + step];
    return button(label, () => (location.hash = pairRoute(other)), other ? {} : { disabled: "" });
  };
  const [previous, next] = [neighbour(-1, "Previous pair"), neighbour(1, "Next pair")];
  const mode = button("Passages only", () =>
    mode.setAttribute("aria-pressed", String(element.classList.toggle("by-passage"))),
  );
  const element = el(
    "div",
    { class: "pair" },
    pairSummary(pair, editor.element),
    el("div", { class: "printed" }, methodCard(isOfEssays(pair))),
    chipRow("Tell-tales", tellTales),
    chipRow("Files", files),
    el(
      "div",
      { class: "toolbar" },
      el("strong", {}, counted(chips.length, "passage")),
      legend(isOfEssays(pair)),
      el(
        "span",
        { class: "actions" },
        handOutMatchButton(pair, () => pair.matches[selected - 1] ?? pair.matches[0]),
        mode,
        button("Print dossier", () => print()),
        previous,
        next,
      ),
    ),
    !report.settings.matches &&
      note("This report was made with --no-matches, so it marks no passages."),
    chipStrip,
    el(
      "div",
      { class: "columns whole" },
      SIDES.map((side, at) => el("div", { class: "side" }, sideHeading(pair, side), panes[at])),
    ),
    byPassage,
  );
  // A rewording shows only sentence beside sentence.
  if (pair.rewording) mode.click();
  return {
    title: `${pair.left} and ${pair.right}`,
    element,
    shown: () =>
      select(
        firstPassage ||
          rarePassageIn(pair) ||
          (pair.files.length > 0 ? passageIn(pair, pair.files[0]) : 0) ||
          1,
      ),
    keys: {
      ...editor.keys,
      j: () => select(selected + 1),
      k: () => select(selected - 1),
      t: () => tellTales[shownTellTales++ % tellTales.length]?.click(),
      "[": () => previous.click(),
      "]": () => next.click(),
    },
  };
}
