// The first screen: the cases, the leads, what many share, each student's share, and below them the rest.
import { leaveOutButton } from "./actions.js";
import { route } from "./address.js";
import { entryNames } from "./case.js";
import {
  caseNumberOf,
  entriesOf,
  findings,
  leadNumberOf,
  nameOf,
  pairRoute,
  remarkOn,
  report,
  sharedByMany,
  students,
} from "./data.js";
import {
  button,
  card,
  counted,
  el,
  meter,
  note,
  percent,
  plainTable,
  tag,
  warningAbout,
} from "./dom.js";
import { histogram } from "./histogram.js";
import { host, inCourse, worded } from "./host.js";
import { holdersOfIdenticalFiles, identicalFilesCard } from "./identical.js";
import { inputCards } from "./inputs.js";
import { exportButton, markColumn, markOf } from "./marks.js";
import { sharedCard } from "./shared.js";
import { sharesCard } from "./submission.js";
import { listState, renderList } from "./table.js";
import { constraintNotice, uncountedWordsOf, WHAT_A_LEAD_IS } from "./wording.js";

const NAMED_ENTRIES = 4;
const NAMED_IDENTICAL = 3;

const findingListStates = { case: listState(0, false, 10), lead: listState(0, false, 5) };
const pairListState = listState(0, false);
const ranks = new Map(report.pairs.map((pair, at) => [pair, at + 1]));
const findingRanks = new Map(
  Object.values(findings).flatMap((all) => all.map((one, at) => [one, at + 1])),
);
const hasBothKinds = new Set(report.cases.map(({ kind }) => kind)).size > 1;

/** @type {(one: Finding) => HTMLElement} */
const caseCell = (one) => {
  const named = entriesOf(one)
    .slice(0, NAMED_ENTRIES)
    .map((entry) => entry.slice(0, NAMED_IDENTICAL));
  const more = one.members.length - named.flat().length;
  return el(
    "div",
    {},
    el(
      "strong",
      {},
      named.flatMap((entry, at) => [at > 0 && ", ", ...entryNames(entry)]),
      more > 0 && ` and ${more} more`,
    ),
    one.centre && el("span", {}, " ", tag("patchwork")),
    hasBothKinds &&
      report.cases.includes(one) &&
      el("span", {}, " ", tag(one.kind === "code" ? "in the code" : "in the prose alone")),
    el("div", {}, el("bdi", {}, one.why)),
  );
};

/** @type {Column<Finding>[]} */
const caseColumns = [
  { title: "#", key: (one) => findingRanks.get(one) ?? 0 },
  { title: "Who, and why", key: (one) => entriesOf(one)[0][0], cell: caseCell },
  { title: "Members", numeric: true, key: ({ members }) => members.length },
  {
    title: "Best score",
    numeric: true,
    key: ({ links }) => links[0]?.score ?? 0,
    cell: ({ links: [best] }) => (best ? meter(best.score, best.score.toFixed(2)) : ""),
  },
  markColumn,
];

/** @type {(pair: Pair) => string} */
const noteOn = (pair) =>
  pair.stands_out && caseNumberOf(pair)
    ? `case ${caseNumberOf(pair)}`
    : leadNumberOf(pair)
      ? `lead ${leadNumberOf(pair)}`
      : remarkOn(pair) || uncountedWordsOf(pair);

/** @type {(side: Side, title: string) => Column<Pair>[]} */
const sideColumns = (side, title) => [
  { title, key: (pair) => pair[side], cell: (pair) => nameOf(pair[side]) },
  {
    title: "Verified",
    hint: "The share of this side that is verified to be the same as the other",
    numeric: true,
    key: (pair) => pair[`${side}_verified`],
    cell: (pair) => percent(pair[`${side}_verified`]),
  },
];

/** @type {Column<Pair>[]} */
const pairColumns = [
  { title: "#", key: (pair) => ranks.get(pair) ?? 0 },
  ...sideColumns("left", "Student"),
  ...sideColumns("right", "Compared with"),
  {
    title: "Score",
    numeric: true,
    key: (pair) => pair.score,
    cell: ({ score }) => meter(score, score.toFixed(2)),
  },
  { title: "Passages", numeric: true, key: (pair) => pair.matches.length },
  { title: "Note", key: noteOn, cell: (pair) => noteOn(pair) && tag(noteOn(pair)) },
  markColumn,
];

/** @returns {string} */
function verdict() {
  const cases = report.cases.length;
  const holders = new Set(sharedByMany.flatMap(({ members }) => members));
  const sharers = students.filter(({ id }) => holders.has(id)).length;
  const copies = holdersOfIdenticalFiles.size;
  const leads = report.leads.length;
  const clauses = [
    cases > 0 && `${counted(cases, "case")} ${cases === 1 ? "stands" : "stand"} out`,
    leads > 0 && `${counted(leads, "lead")} ${leads === 1 ? "is" : "are"} worth a look`,
    copies > 0 && `${counted(copies, "student")} handed in a file that another has too`,
    sharedByMany.length > 0 &&
      `${counted(sharers, "student")} ${sharers === 1 ? "has" : "have"} material that many share`,
  ];
  const line = clauses.filter(Boolean).join(", and ");
  return cases === 0 && leads > 0
    ? `No case stands out, but ${line}`
    : line || "Nothing stands out";
}

/** @returns {HTMLElement} */
function headline() {
  const cases = report.cases.length;
  const compared = students.filter(({ tokens }) => tokens).length;
  const sources = report.inputs
    .filter(({ role }) => role === "against")
    .reduce((sum, input) => sum + input.submissions, 0);
  const flagged = report.submissions.filter(({ flags }) => flags.length > 0).length;
  const troubles = [
    report.warnings.some(({ kind }) => kind === "cut-download") &&
      "a download is damaged, so students may be missing",
    compared < students.length &&
      `${counted(students.length - compared, "submission")} could not be compared`,
    report.skipped.length > 0 && `${counted(report.skipped.length, "file")} skipped`,
    flagged > 0 && `${counted(flagged, "submission")} flagged`,
  ].filter(Boolean);
  return el(
    "div",
    {},
    el("h1", { class: "headline" }, verdict()),
    note(
      report.settings.listed_pairs_only
        ? "Among the listed pairs. "
        : `Among ${counted(compared, "submission")}${sources > 0 ? ` and ${counted(sources, "source")}` : ""}. `,
      cases + report.leads.length + sharedByMany.length + holdersOfIdenticalFiles.size === 0
        ? "That clears nobody: Kindred sees only what it was given."
        : "That is similarity, not guilt: read the evidence.",
      report.settings.anonymized &&
        " Ids and paths are pseudonyms. Their names are masked in the work, but other names can remain.",
    ),
    constraintNotice && el("p", { class: "warning" }, constraintNotice),
    cases > 0 &&
      sharedByMany.length > 0 &&
      el(
        "p",
        {},
        button("See what many share", () => document.getElementById("shared")?.scrollIntoView()),
      ),
    report.warnings.map(({ message, submissions, paths }) =>
      warningAbout([...submissions, ...paths], worded(message)),
    ),
    report.unknown_languages &&
      note(
        `The language of some files is unknown (${report.unknown_languages.join(", ")}), so their comments are guessed. `,
        worded("If they are like a known language, name it with --language."),
      ),
    troubles.length > 0 &&
      el("p", { class: "warning" }, `${troubles.join("; ")}. The end of this page says which.`),
  );
}

/** @returns {HTMLElement | false} */
function filesCard() {
  const rows = report.files_behind_cases
    .filter(({ flag }) => flag)
    .map(({ name, cases, flag }) => [
      el("bdi", {}, name),
      String(cases),
      (host && leaveOutButton(name)) || el("code", {}, flag),
    ]);
  return (
    rows.length > 0 &&
    card(
      "Files that the cases rest on",
      note(
        "If one is not the students' own work, leave it out and compare again. ",
        worded("If they filled in a file of yours, pass that with --base instead."),
      ),
      plainTable(["File", "Cases", "To leave it out"], rows),
    )
  );
}

/** @type {(grade: Grade) => ReturnType<typeof renderList> | false} */
const findingList = (grade) =>
  findings[grade].length > 0 &&
  renderList({
    rows: findings[grade],
    columns: caseColumns,
    noun: grade,
    state: findingListStates[grade],
    href: (one) => route(grade, findingRanks.get(one) ?? 0),
    matches: (one, query) =>
      [...one.members, one.why, markOf(one).status, markOf(one).note]
        .join("\n")
        .toLowerCase()
        .includes(query),
    actions: [exportButton()],
  });

/** @returns {View} */
export function overviewView() {
  const { pairs_cut: cut, pairs_cut_is_exact: isExact } = report.summary;
  const [cases, leads] = [findingList("case"), findingList("lead")];
  const pairs = renderList({
    rows: report.pairs,
    columns: pairColumns,
    noun: "pair",
    state: pairListState,
    href: pairRoute,
    matches: (pair, query) =>
      [pair.left, pair.right, noteOn(pair), markOf(pair).status, markOf(pair).note]
        .join("\n")
        .toLowerCase()
        .includes(query),
    actions: [exportButton()],
  });
  const shared = sharedByMany.length > 0 && sharedCard();
  const element = el(
    "div",
    { class: "page" },
    el(
      "div",
      { class: "front" },
      el(
        "div",
        {},
        el("section", { class: "card", id: "cases" }, headline(), cases && cases.element),
        leads &&
          el(
            "section",
            { class: "card", id: "leads" },
            el("h2", {}, "Leads"),
            note(WHAT_A_LEAD_IS),
            leads.element,
          ),
        shared && shared.element,
        identicalFilesCard(report.identical_files),
        filesCard(),
      ),
      !report.settings.listed_pairs_only && sharesCard(),
    ),
    !report.settings.listed_pairs_only &&
      card(
        "Each submission's highest score",
        report.cases.length > 0 && note("Those that are in a case are coloured."),
        histogram(students.filter(({ tokens }) => tokens)),
      ),
    report.pairs.length > 0 &&
      el(
        "section",
        { class: "card", id: "pairs" },
        el(
          "h2",
          {},
          inCourse
            ? `The pairs that stand out${leads ? " or are leads" : ""}`
            : "The closest pairs",
        ),
        !inCourse &&
          note(
            "A high score alone is no cause for suspicion: answers to a short exercise are often alike.",
            cut > 0 &&
              ` ${isExact ? "" : "At least "}${counted(cut, "more pair")} fell outside ${worded(`--top ${report.settings.top}`)}.`,
          ),
        pairs.element,
      ),
    inputCards(),
  );
  return { title: "Overview", element, keys: (cases || leads || shared || pairs).keys };
}
