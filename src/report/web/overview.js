// The first screen: the cases, the leads, what many share, each student's share, and below them the rest.
import { numeral, phrase, say, sentenceOf, term } from "./catalogue.js";
import { remarkOn, sentences, uncountedWordsOf } from "./describe.js";
import { button, card, el, meter, note, separated, tag } from "./dom.js";
import { headline } from "./headline.js";
import { histogram } from "./histogram.js";
import { identicalFilesCard } from "./identical.js";
import { inputCards, tableCard } from "./inputs.js";
import { exportButton, markColumn, markWords, outdatedMarksCard } from "./mark_views.js";
import { listOf } from "./place_in_list.js";
import { entriesOf, membersOf } from "./report.js";
import { sharedCard } from "./shared.js";
import { sharesCard } from "./submission.js";
import { renderList } from "./table.js";

// These keep the findings to about a screen.
const NAMED_ENTRIES = 4;
const NAMED_IDENTICAL = 3;
const FINDINGS_SHOWN = { case: 15, lead: 5 };

/** @type {(report: OpenReport, one: Markable) => string[]} */
const searchedNames = (report, one) => membersOf(one).flatMap((id) => [id, report.shortNameOf(id)]);

/** @type {(report: OpenReport, one: Finding) => HTMLElement} */
const findingCell = (report, one) => {
  const named = entriesOf(one)
    .slice(0, NAMED_ENTRIES)
    .map((entry) => entry.slice(0, NAMED_IDENTICAL));
  const names = separated(
    named.map((entry) =>
      separated(
        entry.map((id) => report.nameOf(id)),
        " = ",
      ),
    ),
    ", ",
  ).flat();
  const isCase = report.rankOf(one).grade === "case";
  const hasBothKinds = report.data.cases.some(({ kind }) => kind !== one.kind);
  return el(
    "div",
    {},
    el("strong", {}, phrase("some-of", { names, more: one.members.length - named.flat().length })),
    " ",
    one.centre && tag(say("tag.patchwork")),
    isCase
      ? hasBothKinds && tag(say("tag.medium", { kind: one.kind }))
      : tag(term("lead-kind", one.kind)),
    el("div", {}, sentenceOf(one)),
  );
};

/** @type {(report: OpenReport, grade: Grade) => List | undefined} */
const findingList = (report, grade) =>
  report.findings[grade].length === 0
    ? undefined
    : renderList({
        rows: report.findings[grade],
        columns: [
          { title: "#", key: (one) => report.rankOf(one).number },
          {
            title: say("head.who-and-why"),
            key: (one) => report.shortNameOf(entriesOf(one)[0][0]),
            cell: (one) => findingCell(report, one),
          },
          {
            title: say("head.score"),
            numeric: true,
            key: ({ links }) => links[0]?.score ?? 0,
            cell: ({ links: [best] }) => best && meter(best.score),
          },
          markColumn(report),
        ],
        noun: grade,
        kept: listOf(report, grade),
        first: { shown: FINDINGS_SHOWN[grade] },
        href: (one) => report.routeOf(one),
        searched: (one) => [
          ...searchedNames(report, one),
          sentenceOf(one),
          ...markWords(report, one),
        ],
        actions: exportButton(report.setting),
      });

/** @type {(report: OpenReport) => List} */
const pairList = (report) => {
  const rows = report.data.pairs;
  const ranks = new Map(rows.map((pair, at) => [pair, at + 1]));
  /** @type {(pair: Pair) => string} */
  const noteOn = (pair) => {
    const finding = report.findingOf(pair);
    return finding
      ? say("finding.tag", report.rankOf(finding))
      : remarkOn(pair) || uncountedWordsOf(pair);
  };
  /** @type {(side: Side, code: string) => Column<Pair>[]} */
  const sideColumns = (side, code) => [
    {
      title: say(code),
      key: (pair) => report.shortNameOf(pair[side]),
      cell: (pair) => report.nameOf(pair[side]),
    },
    {
      title: say("head.verified"),
      hint: say("hint.side-verified"),
      numeric: true,
      key: (pair) => pair[`${side}_verified`],
      cell: (pair) => numeral(pair[`${side}_verified`], "percent"),
    },
  ];
  return renderList({
    rows,
    columns: [
      { title: "#", key: (pair) => ranks.get(pair) ?? 0 },
      ...sideColumns("left", "head.student"),
      ...sideColumns("right", "head.compared-with"),
      {
        title: say("head.score"),
        numeric: true,
        key: (pair) => pair.score,
        cell: ({ score }) => meter(score),
      },
      { title: say("head.passages"), numeric: true, key: (pair) => pair.matches.length },
      { title: say("head.note"), key: noteOn, cell: (pair) => noteOn(pair) && tag(noteOn(pair)) },
      markColumn(report),
    ],
    noun: "pair",
    kept: listOf(report, "pair"),
    href: (pair) => report.routeOf(pair),
    searched: (pair) => [...searchedNames(report, pair), noteOn(pair), ...markWords(report, pair)],
    actions: exportButton(report.setting),
  });
};

/** @type {(report: OpenReport, list: List) => Child} */
const pairsCard = ({ data, assignment }, list) => {
  const { pairs_cut: n, pairs_cut_is_exact: isExact } = data.summary;
  const cut =
    n > 0 && say("pairs.cut", { n, count: isExact ? "exact" : "least", top: data.settings.top });
  const element = assignment
    ? card(say("pairs.in-course"), list.element)
    : card(say("pairs.title"), note(sentences(say("pairs.text"), cut)), list.element);
  return data.pairs.length > 0 && Object.assign(element, { id: "pairs" });
};

/** @type {(report: OpenReport) => Child} */
const filesCard = (report) => {
  const { page } = report.setting;
  const rows = report.data.files_behind_cases
    .filter(({ flag }) => flag)
    .map(({ name, cases, flag }) => [
      name,
      numeral(cases),
      page
        ? button(say("action.leave-out"), () => page.leaveOut(report, name), { class: "again" })
        : el("code", {}, flag),
    ]);
  return tableCard(
    "files.title",
    ["head.file", "head.cases", "head.to-leave-out"],
    rows,
    note(say("files.advice")),
  );
};

/** @type {(report: OpenReport) => View} */
export const overviewView = (report) => {
  const { settings, shared_by_many: pieces, identical_files: identical } = report.data;
  const [cases, leads, pairs] = [
    findingList(report, "case"),
    findingList(report, "lead"),
    pairList(report),
  ];
  const shared = pieces.length > 0 ? sharedCard(report) : undefined;
  const redraw = () => [cases, leads, shared, pairs, outdated].forEach((part) => part?.redraw());
  const outdated = outdatedMarksCard(report, redraw);
  const element = el(
    "div",
    { class: "page" },
    report.setting.page?.notices(report),
    el(
      "div",
      { class: "front" },
      el(
        "div",
        {},
        el(
          "section",
          { class: "card", id: "cases" },
          headline(report),
          outdated.pointer,
          cases?.element,
        ),
        leads &&
          Object.assign(card(say("head.leads"), note(say("lead.meaning")), leads.element), {
            id: "leads",
          }),
        outdated.element,
        shared?.element,
        identicalFilesCard(report, identical),
        filesCard(report),
      ),
      !settings.listed_pairs_only && sharesCard(report),
    ),
    !settings.listed_pairs_only &&
      card(say("histogram.title"), cases && note(say("histogram.text")), histogram(report)),
    pairsCard(report, pairs),
    inputCards(report),
  );
  return {
    title: say("bar.overview"),
    element,
    keys: (cases ?? leads ?? shared ?? pairs).keys,
    keepsPlace: true,
    marksChanged: redraw,
  };
};
