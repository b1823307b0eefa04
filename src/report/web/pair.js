// Two submissions side by side. The texts get the window, and all else waits in a list beside them.
import { numeral, say, sentenceOf, term } from "./catalogue.js";
import { describeExtent, describeStanding, remarkOn, uncountedWordsOf } from "./describe.js";
import { clickedNumber, legend, renderFiles, selectMarks } from "./document.js";
import { button, disclosure, el, link, tag, warning } from "./dom.js";
import {
  excerpts,
  markingsOn,
  namesOfPair,
  pairInFull,
  scoreParts,
  sideHeading,
  tellTalesOn,
} from "./evidence.js";
import { markEditor } from "./mark_views.js";
import { methodCard } from "./method.js";
import { timelineCard } from "./origins.js";
import { describeTellTale, passageButtons, passagesByFile, tellTaleButtons } from "./outline.js";
import { keepPlaceAt, stepButton } from "./place_in_list.js";
import { SIDES } from "./report.js";
import { handOutButton, passageAt } from "./shared.js";

/** In pixels: a selected passage has a few lines above it. */
const ROOM_ABOVE = 80;

/** @type {(pair: Pair) => number} The number of the passage that the finding rests on, or else the first. */
const bestPassageOf = (pair) => {
  const best = pair.rare_passage ?? (pair.rewording ? undefined : pair.strongest_passage);
  const overlaps = (/** @type {Match} */ match) =>
    SIDES.every(
      (side) =>
        match[side].file === best?.[side].file &&
        match[side].start < best[side].end &&
        best[side].start < match[side].end,
    );
  return Math.max(pair.matches.findIndex(overlaps), 0) + 1;
};

/** @type {(report: OpenReport, pair: Pair) => {element: Child, keys: Record<string, () => void>}} Next and previous stay within a case or a lead. */
const stepsFrom = (report, pair) => {
  const finding = report.findingOf(pair);
  const pairs = [
    ...new Set([
      ...(finding?.links ?? []),
      ...report.pairs.filter((one) => report.findingOf(one) === finding),
    ]),
  ];
  const at = pairs.indexOf(pair);
  const [previous, next] = [-1, 1].map((step) =>
    stepButton(
      report,
      pairs[at + step],
      step < 0 ? "‹" : "›",
      say(step < 0 ? "pair.previous" : "pair.next"),
    ),
  );
  const steps = pairs.length > 1 && [
    previous,
    say("pair.position", { at: at + 1, all: pairs.length }),
    next,
  ];
  const keys = { "[": () => previous.click(), "]": () => next.click() };
  if (!finding) return { element: steps, keys };
  const { grade, number } = report.rankOf(finding);
  const [earlier, later] = [-1, 1].map((step) => {
    const other = report.findings[grade][number - 1 + step];
    return stepButton(report, other?.links[0] ?? other, say("finding.next", { grade }));
  });
  return {
    element: [steps, later],
    keys: { ...keys, "{": () => earlier.click(), "}": () => later.click() },
  };
};

/** @type {(report: OpenReport, pair: Pair) => Child} What must be seen before the texts are read. */
const caveatsOn = (report, pair) => [
  pair.lead && warning(say("lead.no-case", { kind: pair.lead })),
  uncountedWordsOf(pair) && warning(uncountedWordsOf(pair)),
  SIDES.flatMap((side) => report.submissionOf(pair[side])?.flags ?? []).map((flag) =>
    warning(tag(term("flag-kind", flag.kind)), ` ${flag.file}: ${sentenceOf(flag)}`),
  ),
];

/** @type {(panes: HTMLElement[], number: number, clicked?: HTMLElement) => void} The pane that was clicked stays still if it can. */
const bringLevel = (panes, number, clicked) => {
  const depths = panes.map(
    (pane) =>
      (selectMarks(pane, number)?.getBoundingClientRect().top ?? 0) -
      pane.getBoundingClientRect().top,
  );
  const wanted = Math.max(clicked ? depths[panes.indexOf(clicked)] : 0, ROOM_ABOVE);
  const level = Math.min(wanted, ...panes.map((pane, at) => pane.scrollTop + depths[at]));
  panes.forEach((pane, at) => (pane.scrollTop += depths[at] - level));
};

/** @type {(box: Element, inside: Element | null | undefined, part?: number) => void} Unlike scrollIntoView, it leaves the page still. */
const scrollWithin = (box, inside, part = 0.4) => {
  const depth = (inside?.getBoundingClientRect().top ?? NaN) - box.getBoundingClientRect().top;
  if (depth < 0 || depth > box.clientHeight - ROOM_ABOVE)
    box.scrollTop += depth - part * box.clientHeight;
};

/**
 * @param {OpenReport} report
 * @param {Pair} pair
 * @param {number} firstPassage 0 to open at the best one.
 * @returns {View}
 */
export function pairView(report, pair, firstPassage) {
  const finding = report.findingOf(pair);
  const editor = markEditor(report, pair);
  const steps = stepsFrom(report, pair);
  keepPlaceAt(report, finding ?? pair);
  const panes = SIDES.map((side) => {
    const submission = report.submissionOf(pair[side]);
    const files =
      submission &&
      renderFiles(report, submission, markingsOn(report, pair, side), tellTalesOn(pair, side));
    const pane = el("div", { class: "pane", tabindex: 0 }, files);
    pane.addEventListener("click", (event) => select(clickedNumber(event), pane));
    return pane;
  });
  const whole = el(
    "div",
    { class: "columns whole" },
    SIDES.map((side, at) =>
      el("div", { class: "side" }, sideHeading(report, pair, side), panes[at]),
    ),
  );
  const texts = el("div", { class: "texts" }, whole);
  const passages = passageButtons(report, pair, select);
  const tellTales = tellTaleButtons(report, pair, (number) => {
    showTexts(false);
    for (const pane of panes) scrollWithin(pane, pane.querySelector(`[data-tell="${number}"]`));
  });
  const entries = el(
    "div",
    { class: "entries", tabindex: 0 },
    caveatsOn(report, pair),
    disclosure(
      say("pair.explain"),
      el("p", { class: "extent" }, describeExtent(report, pair)),
      el("p", {}, describeStanding(report, pair), " ", say("not-guilt")),
      scoreParts(report, pair),
    ),
    disclosure(say("pair.legend"), legend(report.isOfEssays(pair))),
    tellTales.length > 0 && [el("h2", {}, say("tell-tales")), tellTales],
    el("h2", {}, say("count.passage", { n: passages.length })),
    passagesByFile(report, pair, passages),
  );
  let [selected, shownTellTales] = [0, 0];

  /**
   * @param {number} number
   * @param {HTMLElement} [clicked]
   */
  function select(number, clicked) {
    if (number < 1 || number > passages.length) return;
    const isFirst = selected === 0;
    selected = number;
    passages.forEach((node, at) => node.setAttribute("aria-pressed", String(at + 1 === number)));
    // At first the caveats above the list must be in sight.
    if (!isFirst) scrollWithin(entries, passages[number - 1]);
    const shown = texts.children[0];
    if (shown === whole) bringLevel(panes, number, clicked);
    else scrollWithin(shown, shown.children[number], 0.1);
    history.replaceState(null, "", report.route("pair", pair.left, pair.right, number));
  }

  /** @param {boolean} byPassage */
  function showTexts(byPassage) {
    mode.setAttribute("aria-pressed", String(byPassage));
    if (byPassage === whole.isConnected)
      texts.replaceChildren(byPassage ? excerpts(report, pair) : whole);
    select(selected);
  }

  const mode = button(say("pair.passages-only"), () => showTexts(whole.isConnected), {
    "aria-pressed": "false",
  });
  const selectedPassage = () => {
    const match = pair.matches[selected - 1];
    return SIDES.map((side) =>
      passageAt(report, pair[side], match[side], match.words !== undefined),
    );
  };
  const dossier = el("div", { class: "printed dossier" });
  const head = el(
    "div",
    { class: "pair-head" },
    el("h1", {}, namesOfPair(report, pair)),
    el(
      "span",
      {},
      `${say("score")} `,
      el("strong", {}, numeral(pair.score, "score")),
      " ",
      remarkOn(pair) && tag(remarkOn(pair)),
      report
        .findingsWith(pair.left, pair.right)
        .map((one) => [" ", link(report.routeOf(one), say("finding.title", report.rankOf(one)))]),
    ),
    el(
      "span",
      { class: "actions" },
      mode,
      button(say("print-dossier"), () => print()),
      steps.element,
    ),
  );
  const outline = el(
    "div",
    { class: "outline side" },
    entries,
    el(
      "div",
      { class: "deciding" },
      passages.length > 0 && handOutButton(report, selectedPassage, "action.hand-out-passage"),
      el("div", { class: "actions" }, editor.buttons),
      editor.element,
    ),
  );
  return {
    title: say("two", {
      left: report.shortNameOf(pair.left),
      right: report.shortNameOf(pair.right),
    }),
    element: el("div", { class: "pair" }, head, outline, texts, dossier),
    back: report.route(),
    shown: () => {
      // A rewording shows only sentence beside sentence.
      if (pair.rewording) showTexts(true);
      select(firstPassage || bestPassageOf(pair));
    },
    printing: () => {
      const more = [
        editor.printed,
        caveatsOn(report, pair),
        report
          .findingsWith(pair.left, pair.right)
          .slice(0, 1)
          .map((one) => timelineCard(report, one, [pair.left, pair.right])),
        pair.tell_tales.map((one) =>
          el("p", {}, `${say("legend.tell-tale")}: `, describeTellTale(report, pair, one)),
        ),
        methodCard(report, report.isOfEssays(pair)),
      ];
      dossier.replaceChildren(pairInFull(report, pair, more));
    },
    marksChanged: editor.redraw,
    keys: {
      ...editor.keys,
      ...steps.keys,
      j: () => select(selected + 1),
      k: () => select(selected - 1),
      t: () => tellTales[shownTellTales++ % tellTales.length]?.click(),
    },
  };
}
