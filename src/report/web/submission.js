// One submission with all its sources, and the list of all submissions.
import { route } from "./address.js";
import {
  caseNumbers,
  isEssay,
  leadNumbersOf,
  nameOf,
  pairOf,
  pairRoute,
  pairsOf,
  report,
  sharedByMany,
  students,
} from "./data.js";
import { badge, clickedNumber, legend, renderFiles, selectMarks } from "./document.js";
import { card, counted, el, meter, note, percent, tag } from "./dom.js";
import { markingsOn } from "./evidence.js";
import { inCourse, worded } from "./host.js";
import { holdersOfIdenticalFiles } from "./identical.js";
import { sharedMarkingsOf, sharedNumberOf } from "./shared.js";
import { listState, renderList } from "./table.js";
import { estimatedShare, headcount, uncountedWordsOf, workOf } from "./wording.js";

/** A row names only the largest of a student's sources. The student's own view has them all. */
const NAMED_SOURCES = 3;

const submissionListState = listState(1, true);
const shareListState = listState(1, true, 8);
const inSharedByMany = new Set(sharedByMany.flatMap(({ members }) => members));
const centres = new Set(report.cases.map(({ centre }) => centre));

/** @type {(submission: Submission) => string[]} */
const remarksOn = ({ id, tokens, little_evidence: little, flags }) => [
  ...(tokens === 0 ? ["nothing compared"] : little ? ["little evidence"] : []),
  ...(caseNumbers.has(id) ? [`case ${caseNumbers.get(id)}`] : []),
  ...leadNumbersOf(id).map((number) => `lead ${number}`),
  ...(centres.has(id) ? ["patchwork"] : []),
  ...(inSharedByMany.has(id) ? ["shared by many"] : []),
  ...(holdersOfIdenticalFiles.has(id) ? ["same file as another"] : []),
  ...new Set(flags.map(({ kind }) => kind)),
];

/** @type {(id: string, partner: string) => HTMLElement | ""} */
const uncountedTag = (id, partner) => {
  const pair = pairOf(id, partner);
  const words = pair ? uncountedWordsOf(pair) : "";
  return words && tag(words);
};

/** @type {(submission: Submission) => HTMLElement | string} */
const sourcesCell = ({ id, sources = [] }) => {
  const largest = [...sources].sort((a, b) => b.verified_share - a.verified_share);
  const lines = largest
    .slice(0, NAMED_SOURCES)
    .map((source) =>
      el(
        "div",
        {},
        `${percent(source.verified_share)} `,
        nameOf(source.id),
        " ",
        uncountedTag(id, source.id),
      ),
    );
  const more = sources.length - lines.length;
  return lines.length > 0 ? el("div", {}, lines, more > 0 && `and ${more} more`) : "";
};

/** @type {Column<Submission>[]} */
const shareColumns = [
  { title: "Student", key: ({ shown_as: name }) => name, cell: ({ id }) => nameOf(id) },
  {
    title: "Verified",
    hint: "The share of this student's work that is verified to be the same as other work",
    numeric: true,
    key: (row) => row.verified_share ?? 0,
    cell: (row) => (row.tokens ? percent(row.verified_share ?? 0) : "not compared"),
  },
  { title: "The same as", key: ({ sources }) => sources?.length ?? 0, cell: sourcesCell },
];

/** @type {Column<Submission>[]} */
const submissionColumns = [
  ...shareColumns,
  {
    title: "Estimated",
    hint: "A further share that seems to be reworded or edited",
    numeric: true,
    key: (row) => (row.matched_share ?? 0) - (row.verified_share ?? 0),
    cell: (row) => estimatedShare(row.matched_share ?? 0, row.verified_share ?? 0) || "–",
  },
  {
    title: "Closest partner",
    key: ({ closest }) => closest?.id ?? "",
    cell: ({ closest }) => (closest ? nameOf(closest.id) : "–"),
  },
  {
    title: "Score",
    numeric: true,
    key: ({ closest }) => closest?.score ?? 0,
    cell: ({ closest }) => (closest ? meter(closest.score, closest.score.toFixed(2)) : "–"),
  },
  {
    title: students.every(({ id }) => isEssay(id)) ? "Words" : "Tokens",
    numeric: true,
    key: ({ tokens }) => tokens ?? 0,
  },
  {
    title: "Notes",
    key: (row) => remarksOn(row).join(),
    cell: (row) => (remarksOn(row).length > 0 ? el("span", {}, remarksOn(row).map(tag)) : ""),
  },
];

/** @type {(columns: Column<Submission>[], state: import("./table.js").ListState) => ReturnType<typeof renderList>} */
const studentList = (columns, state) =>
  renderList({
    rows: students,
    columns,
    noun: "student",
    state,
    href: ({ id }) => route("submission", id),
    matches: (row, query) =>
      [row.id, row.name, ...remarksOn(row)].join("\n").toLowerCase().includes(query),
  });

/** @returns {HTMLElement} */
export function sharesCard() {
  const element = card(
    "Each student's verified share",
    note(
      "How much of each one's work is the same as other work here. A further source shows only what it adds. A share alone is no cause for suspicion.",
    ),
    studentList(shareColumns, shareListState).element,
  );
  element.id = "shares";
  return element;
}

/** @returns {View} */
export function submissionsView() {
  const list = studentList(submissionColumns, submissionListState);
  return {
    title: "Submissions",
    element: el(
      "div",
      { class: "page" },
      el("section", { class: "card" }, el("h1", {}, "Submissions"), list.element),
    ),
    keys: list.keys,
  };
}

/** @type {(submission: Submission) => HTMLElement} */
const aboutSubmission = (submission) => {
  const {
    id,
    closest,
    matched_share: matched,
    verified_share: verified,
    flags,
    excluded,
  } = submission;
  const leftOut = excluded.reduce((sum, { tokens }) => sum + tokens, 0);
  const estimated = estimatedShare(matched ?? 0, verified ?? 0);
  const number = caseNumbers.get(id);
  return el(
    "div",
    {},
    el("h1", {}, nameOf(id)),
    el("p", {}, remarksOn(submission).map(tag)),
    verified !== undefined &&
      el(
        "p",
        {},
        el("strong", { class: "score" }, percent(verified)),
        ` of ${workOf(id)} is the same as other work${isEssay(id) ? "" : ", but for names and values in code"}.`,
        estimated &&
          ` Another ${estimated} is estimated to be ${isEssay(id) ? "reworded" : "edited"}.`,
      ),
    number !== undefined &&
      el("p", {}, el("a", { href: route("case", number) }, `Open case ${number}`)),
    leadNumbersOf(id).map((lead) =>
      el("p", {}, el("a", { href: route("lead", lead) }, `Open lead ${lead}`)),
    ),
    sharedByMany
      .filter(({ members }) => members.includes(id))
      .map((shared) =>
        el(
          "p",
          {},
          el(
            "a",
            { href: route("shared", sharedNumberOf(shared)) },
            `Has what ${headcount(shared.members)} share`,
          ),
        ),
      ),
    closest &&
      note("Closest partner: ", nameOf(closest.id), `, score ${closest.score.toFixed(2)}.`),
    leftOut > 0 &&
      note(`Left out, and shown in grey: ${counted(leftOut, isEssay(id) ? "word" : "token")}.`),
    flags.map(({ file, message }) => note(`${file}: ${worded(message)}`)),
    el("p", {}, legend(isEssay(id))),
  );
};

/**
 * @param {Submission} submission
 * @returns {View}
 */
export function submissionView(submission) {
  const { id } = submission;
  const shares = new Map(
    (submission.sources ?? []).map((source) => [source.id, source.verified_share]),
  );
  const partners = [
    ...new Set([
      ...shares.keys(),
      ...pairsOf(id).map(({ left, right }) => (left === id ? right : left)),
    ]),
  ];
  /** @type {Marking[]} */
  const markings = partners.flatMap((partner, at) => {
    const pair = pairOf(id, partner);
    if (!pair) return [];
    return markingsOn(pair, pair.left === id ? "left" : "right").map((marking) => ({
      ...marking,
      number: at + 1,
    }));
  });
  const hasText = submission.files.some(({ text }) => text !== undefined);
  const text = el(
    "div",
    { class: "side" },
    el("h2", {}, "The text, with its matches"),
    hasText
      ? renderFiles(submission, [...markings, ...sharedMarkingsOf(id, partners.length + 1)])
      : note(
          `This page holds the text only of those in a ${inCourse ? "pair that stands out" : "listed pair"}.`,
        ),
  );
  let selected = 0;

  const rows = partners.map((partner, at) => {
    const pair = pairOf(id, partner);
    const share = shares.get(partner);
    const row = el(
      "tr",
      {},
      el("td", {}, badge(at + 1)),
      el(
        "td",
        {},
        pair ? el("a", { href: pairRoute(pair) }, nameOf(partner)) : nameOf(partner),
        " ",
        uncountedTag(id, partner),
      ),
      el("td", { class: "numeric" }, share === undefined ? "–" : percent(share)),
      el("td", { class: "numeric" }, pair ? pair.score.toFixed(2) : "not listed"),
    );
    row.addEventListener("click", () => select(at + 1, true));
    return row;
  });

  /** @type {(number: number, scrolls: boolean) => void} */
  const select = (number, scrolls) => {
    if (number < 1 || number > rows.length) return;
    selected = number;
    const first = selectMarks(text, number);
    if (scrolls) first?.scrollIntoView({ block: "center" });
    rows[number - 1].querySelector("a")?.focus({ preventScroll: true });
  };
  text.addEventListener("click", (event) => select(clickedNumber(event), false));

  const heads = [
    el("th", { colspan: 2 }, "The same as"),
    ["Adds", "Score"].map((title) => el("th", { class: "numeric" }, title)),
  ];
  const sources =
    rows.length > 0 &&
    el("table", { class: "list" }, el("thead", {}, el("tr", {}, ...heads)), el("tbody", {}, rows));
  return {
    title: id,
    element: el(
      "div",
      { class: "page submission" },
      el("section", { class: "card about", tabindex: 0 }, aboutSubmission(submission), sources),
      text,
    ),
    keys: { j: () => select(selected + 1, true), k: () => select(selected - 1, true) },
  };
}
