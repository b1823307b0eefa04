// One case or lead. On the screen it links to its pairs; in print it is a dossier that holds them all.
import { numeral, say, sentenceOf, term } from "./catalogue.js";
import {
  describeExtent,
  describeKindOfText,
  describePlace,
  headcount,
  isMostlyUncounted,
  workOf,
} from "./describe.js";
import {
  button,
  card,
  el,
  link,
  meter,
  note,
  plainTable,
  separated,
  tag,
  titleBar,
  warning,
} from "./dom.js";
import { namesOfPair, pairInFull, tellTaleFiles, tellTaleText } from "./evidence.js";
import { caseGraph } from "./graph.js";
import { identicalFilesCard } from "./identical.js";
import { exportButton, markEditor } from "./mark_views.js";
import { methodCard } from "./method.js";
import { documentsCard, timelineCard } from "./origins.js";
import { ownReportButton } from "./own.js";
import { keepPlaceAt, stepButton } from "./place_in_list.js";
import { entriesOf, fileNameOf, SIDES } from "./report.js";

// These keep a case to about a screen. Each pair's own view has it all.
const MOST_PASSAGES = 10;
const MOST_CASE_TELL_TALES = 8;
const MOST_FILES_OF_A_LINK = 3;
const MOST_COLUMNS = 6;
const OPENING = 70;

/** @type {(report: OpenReport, pair: Pair) => HTMLElement} */
const linkTo = (report, pair) => link(report.routeOf(pair), namesOfPair(report, pair));

/** @type {(report: OpenReport, one: Finding) => Child} */
const tellTalesCard = (report, { links }) => {
  /** @type {Map<string, {tellTale: TellTale, pair: Pair}>} */
  const byText = new Map();
  for (const pair of links) {
    for (const tellTale of pair.tell_tales)
      if (!byText.has(tellTale.text)) byText.set(tellTale.text, { tellTale, pair });
  }
  const rows = [...byText.values()].slice(0, MOST_CASE_TELL_TALES).map(({ tellTale, pair }) => {
    const places = SIDES.map((side) =>
      describePlace(report.fileOf(pair[side], tellTale[side].file), tellTale[side]),
    );
    return [
      tag(term("tell-tale", tellTale.kind)),
      tellTaleText(tellTale),
      numeral(tellTale.holders),
      [
        linkTo(report, pair),
        note(
          say("case.tell-tale-at", {
            files: tellTaleFiles(report, pair, tellTale),
            places: [...new Set(places)],
          }),
        ),
      ],
    ];
  });
  const heads = ["head.kind", "head.both-have", "head.holders", "head.where"];
  return (
    rows.length > 0 &&
    card(
      say("tell-tales"),
      plainTable(
        heads.map((code) => say(code)),
        rows,
        "",
      ),
    )
  );
};

/** @type {(report: OpenReport, one: Finding) => HTMLElement} */
const linksCard = (report, { links }) => {
  const hasFiles = links.some(({ files }) => files.length > 0);
  /** @type {(pair: Pair) => Child} */
  const filesOf = ({ files }) => [
    files
      .slice(0, MOST_FILES_OF_A_LINK)
      .map(({ left, right, score }) =>
        el(
          "div",
          {},
          `${[...new Set([left, right].map(fileNameOf))].join(" · ")}: ${numeral(score, "score")}`,
        ),
      ),
    say("some-of", { more: Math.max(files.length - MOST_FILES_OF_A_LINK, 0) }),
  ];
  const rows = links.map((pair) => [
    linkTo(report, pair),
    meter(pair.score),
    describeExtent(report, pair),
    ...(hasFiles ? [filesOf(pair)] : []),
  ]);
  const heads = [
    "head.pair",
    "head.score",
    "head.how-much",
    ...(hasFiles ? ["head.matching-files"] : []),
  ];
  return card(
    say("case.links"),
    plainTable(
      heads.map((code) => say(code)),
      rows,
      "links",
    ),
  );
};

/**
 * The longest passages, those that count first. One that lies inside a longer one's text, and has no
 * other holders, is left out. Kindred looks up which other members have a passage only in a case.
 * @type {(one: Finding, isCase: boolean) => {pair: Pair, match: Match, holders: Set<string>}[]}
 */
const longestPassagesOf = (one, isCase) => {
  const all = one.links.flatMap((pair) =>
    pair.matches
      .filter((match) => !match.is_reworded)
      .map((match) => ({
        pair,
        match,
        holders: new Set([pair.left, pair.right, ...((isCase && match.also_in) || [])]),
      })),
  );
  all.sort(
    (a, b) =>
      Number(isMostlyUncounted(a.match)) - Number(isMostlyUncounted(b.match)) ||
      b.match.left.end - b.match.left.start - (a.match.left.end - a.match.left.start),
  );
  /** @type {typeof all} */
  const shown = [];
  /** @type {(a: Place, b: Place) => boolean} */
  const overlap = (a, b) => a.file === b.file && a.start < b.end && b.start < a.end;
  for (const next of all) {
    const repeats = shown.some(
      ({ match, holders }) =>
        [...next.holders].every((id) => holders.has(id)) &&
        [match.left, match.right].some(
          (place) => overlap(place, next.match.left) || overlap(place, next.match.right),
        ),
    );
    if (!repeats && shown.length < MOST_PASSAGES) shown.push(next);
  }
  return shown;
};

/** @type {(report: OpenReport, one: Finding, isCase: boolean) => Child} */
const passagesCard = (report, one, isCase) => {
  const entries = entriesOf(one);
  const isMatrix = isCase && entries.length <= MOST_COLUMNS;
  const rows = longestPassagesOf(one, isCase).map(({ pair, match, holders }) => {
    const number = pair.matches.indexOf(match) + 1;
    const kind = describeKindOfText(report, pair, match);
    const held = entries.filter((entry) => entry.some((id) => holders.has(id)));
    const inCase = (match.also_in ?? []).filter((id) => isCase && !report.isSource(id));
    return [
      [
        link(
          report.route("pair", pair.left, pair.right, number),
          report.openingOf(pair.left, match.left, OPENING) || numeral(number),
        ),
        note(
          `${match.left.file}, ${describePlace(report.fileOf(pair.left, match.left.file), match.left)}`,
        ),
        kind && tag(kind),
      ],
      ...(isMatrix
        ? entries.map((entry) => (held.includes(entry) ? "●" : ""))
        : [(isCase ? held.flat() : [...holders]).map((id) => report.shortNameOf(id)).join(", ")]),
      match.others === null ? say("case.uncounted") : numeral(match.others - inCase.length),
    ];
  });
  const columns = isMatrix
    ? entries.map(([id, ...same]) =>
        el("span", {}, report.nameOf(id), same.length > 0 && ` + ${same.length}`),
      )
    : [say(isCase ? "head.members-with-it" : "head.pair")];
  const heads = [say("head.passage"), ...columns, say("head.others")];
  return (
    rows.length > 0 && card(say("case.passages"), plainTable(heads, rows, isMatrix ? "matrix" : ""))
  );
};

/** @type {(report: OpenReport, one: Finding) => HTMLElement} */
const memberList = (report, one) => {
  const lines = entriesOf(one).flatMap((entry) =>
    entry.map((id) => {
      const { team } = report.submissionOf(id) ?? {};
      const remarks = [
        id !== entry[0] && say("case.identical-to", { name: report.shortNameOf(entry[0]) }),
        id === one.centre && say("case.centre"),
        team && say("team", { team }),
      ].filter(Boolean);
      return el(
        "li",
        {},
        report.submissionLink(id),
        el("span", { class: "note" }, separated(remarks, " · ")),
        ownReportButton(report, id),
      );
    }),
  );
  return el("ul", { class: "members", tabindex: 0 }, lines);
};

/** @type {(report: OpenReport, one: Finding) => View} */
export const findingView = (report, one) => {
  const { grade, number } = report.rankOf(one);
  const isCase = grade === "case";
  const title = say("finding.title", { grade, number });
  const subject = one.links.length > 0 ? one.centre : one.members[0];
  const editor = markEditor(report, one);
  keepPlaceAt(report, one);
  const [previous, next] = [-1, 1].map((step) =>
    stepButton(
      report,
      report.findings[grade][number - 1 + step],
      say(step < 0 ? "finding.previous" : "finding.next", { grade }),
    ),
  );
  const start = subject
    ? link(
        report.route("submission", subject),
        say("case.read-work", { work: workOf(report, subject) }),
      )
    : link(report.routeOf(one.links[0]), say("case.read-pair"));
  start.className = "start";
  const dossier = el("div", { class: "printed dossier" });
  const links = linksCard(report, one);
  const element = el(
    "div",
    { class: "page case" },
    el(
      "section",
      { class: "card" },
      titleBar(
        `${title}: ${headcount(report, one.members)}`,
        start,
        button(say("print-dossier"), () => print()),
        previous,
        next,
      ),
      el("p", { class: "why" }, !isCase && tag(term("lead-kind", one.kind)), sentenceOf(one)),
      !isCase && note(say("lead.meaning")),
      one.centre &&
        warning(
          say("case.patchwork", {
            share: report.submissionOf(one.centre)?.verified_share,
            work: workOf(report, one.centre),
          }),
        ),
      el(
        "div",
        { class: "columns" },
        el(
          "div",
          {},
          memberList(report, one),
          el("div", { class: "toolbar deciding" }, editor.buttons, exportButton(report.setting)),
          editor.element,
          editor.printed,
        ),
        entriesOf(one).length > 2 && caseGraph(report, one),
      ),
    ),
    timelineCard(report, one),
    documentsCard(report, one),
    tellTalesCard(report, one),
    identicalFilesCard(
      report,
      report.data.identical_files.filter(
        (file) =>
          file.is_within_a_case === isCase && file.members.every((id) => one.members.includes(id)),
      ),
    ),
    one.links.length > 0 && links,
    passagesCard(report, one, isCase),
    methodCard(
      report,
      one.links.every((pair) => report.isOfEssays(pair)),
    ),
    dossier,
  );
  /** @param {number} step */
  const moveFocus = (step) => {
    const anchors = [...links.querySelectorAll("a")];
    anchors[
      Math.max(anchors.findIndex((anchor) => anchor === document.activeElement) + step, 0)
    ]?.focus();
  };
  const [goBack, goOn] = [() => previous.click(), () => next.click()];
  return {
    title,
    element,
    back: report.route(),
    // A large case has thousands of lines, which only paper needs.
    printing: () => dossier.replaceChildren(...one.links.map((pair) => pairInFull(report, pair))),
    marksChanged: editor.redraw,
    keys: {
      ...editor.keys,
      j: () => moveFocus(1),
      k: () => moveFocus(-1),
      "[": goBack,
      "]": goOn,
      "{": goBack,
      "}": goOn,
    },
  };
};
