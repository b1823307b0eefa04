// One submission with all its sources, and the list of all submissions.
import { numeral, phrase, say, sentenceOf, term } from "./catalogue.js";
import { estimatedShare, headcount, LEAST_SHARE, uncountedWordsOf, workOf } from "./describe.js";
import { badge, clickedNumber, legend, renderFiles, selectMarks } from "./document.js";
import { button, card, el, link, meter, note, tag, withBreaks } from "./dom.js";
import { markingsByPartner } from "./evidence.js";
import { holdersOfIdenticalFiles } from "./identical.js";
import { markEntry } from "./mark_views.js";
import { ownReportButton } from "./own.js";
import { listOf } from "./place_in_list.js";
import { sharedMarkingsOf } from "./shared.js";
import { renderList } from "./table.js";

/** A row names only the largest of a student's sources. The student's own view has them all. */
const NAMED_SOURCES = 3;
/** So many rows stand beside the cases on the first screen. */
const SHARES_SHOWN = 8;

/** @type {(report: OpenReport) => (submission: Submission) => string[]} */
const remarksIn = (report) => {
  const sharers = new Set(report.data.shared_by_many.flatMap(({ members }) => members));
  const holders = holdersOfIdenticalFiles(report);
  return ({ id, tokens, little_evidence: little, flags }) =>
    [
      tokens === 0 ? say("remark.not-compared") : little ? say("remark.little-evidence") : "",
      ...report.findingsWith(id).map((one) => say("finding.tag", report.rankOf(one))),
      report.findingsWith(id).some(({ centre }) => centre === id) ? say("tag.patchwork") : "",
      sharers.has(id) ? say("remark.shared") : "",
      holders.has(id) ? say("remark.identical") : "",
      ...new Set(flags.map(({ kind }) => term("flag-kind", kind))),
    ].filter(Boolean);
};

/** @type {(report: OpenReport, id: string, partner: string) => Child} */
const uncountedTag = (report, id, partner) => {
  const words = uncountedWordsOf(report.pairOf(id, partner));
  return words && [" ", tag(words)];
};

/** @type {(report: OpenReport, submission: Submission) => Child} */
const sourcesCell = (report, { id, sources = [] }) => {
  const named = sources
    .map((source) => ({ partner: source.id, share: source.verified_share ?? 0 }))
    .sort((a, b) => b.share - a.share)
    .filter(({ share }, at) => at === 0 || (at < NAMED_SOURCES && share >= LEAST_SHARE));
  return [
    named.map(({ partner, share }) =>
      el(
        "div",
        {},
        `${numeral(share, "percent")} `,
        report.nameOf(partner),
        uncountedTag(report, id, partner),
      ),
    ),
    say("some-of", { more: sources.length - named.length }),
  ];
};

/** @type {(report: OpenReport) => Column<Submission>[]} */
const shareColumns = (report) => [
  {
    title: say("head.student"),
    key: ({ shown_as: name }) => name,
    cell: ({ id }) => report.nameOf(id),
  },
  {
    title: say("head.verified"),
    hint: say("hint.student-verified"),
    numeric: true,
    key: (row) => row.verified_share ?? 0,
    cell: (row) => (row.tokens ? numeral(row.verified_share ?? 0, "percent") : "–"),
  },
  {
    title: say("head.same-as"),
    key: ({ sources }) => sources?.length ?? 0,
    cell: (row) => (row.tokens ? sourcesCell(report, row) : say("remark.not-compared")),
  },
];

/** @type {(report: OpenReport, name: string, columns: Column<Submission>[], first?: Partial<ListState>) => List} */
const studentList = (report, name, columns, first) => {
  const remarksOn = remarksIn(report);
  return renderList({
    rows: report.students,
    columns,
    noun: "student",
    kept: listOf(report, name),
    first: { column: 1, descending: true, ...first },
    href: ({ id }) => report.route("submission", id),
    searched: (row) => [row.id, row.shown_as, ...remarksOn(row)],
  });
};

/** @type {(report: OpenReport) => HTMLElement} */
export const sharesCard = (report) => {
  const list = studentList(report, "shares", shareColumns(report), { shown: SHARES_SHOWN });
  return Object.assign(card(say("shares.title"), note(say("shares.text")), list.element), {
    id: "shares",
  });
};

/** @type {(report: OpenReport) => View} */
export const submissionsView = (report) => {
  const remarksOn = remarksIn(report);
  /** @type {(row: Submission) => number} */
  const estimateOf = (row) => estimatedShare(row.matched_share, row.verified_share);
  const list = studentList(report, "submissions", [
    ...shareColumns(report),
    {
      title: say("head.estimated"),
      hint: say("hint.estimated"),
      numeric: true,
      key: estimateOf,
      cell: (row) => (estimateOf(row) ? numeral(estimateOf(row), "percent") : "–"),
    },
    {
      title: say("head.closest"),
      key: ({ closest }) => closest?.id ?? "",
      cell: ({ closest }) => (closest ? report.nameOf(closest.id) : "–"),
    },
    {
      title: say("head.score"),
      numeric: true,
      key: ({ closest }) => closest?.score ?? 0,
      cell: ({ closest }) => (closest ? meter(closest.score) : "–"),
    },
    {
      title: say(
        report.students.every(({ id }) => report.isEssay(id)) ? "head.words" : "head.tokens",
      ),
      numeric: true,
      key: ({ tokens }) => tokens ?? 0,
      cell: ({ tokens }) => numeral(tokens ?? 0),
    },
    {
      title: say("head.note"),
      key: (row) => remarksOn(row).join(),
      cell: (row) => remarksOn(row).map(tag),
    },
  ]);
  const title = say("bar.students");
  const element = el(
    "div",
    { class: "page" },
    el("section", { class: "card" }, el("h1", {}, title), list.element),
  );
  return { title, element, back: report.route(), keys: list.keys, keepsPlace: true };
};

/** @type {(report: OpenReport, submission: Submission) => HTMLElement} */
const aboutSubmission = (report, submission) => {
  const { id, closest, verified_share: verified, flags, excluded } = submission;
  const { page } = report.setting;
  const leftOut = excluded.reduce((sum, { tokens }) => sum + tokens, 0);
  const kind = report.isEssay(id) ? "prose" : "code";
  const notes = report.marks.placed().filter(({ ids }) => ids.includes(id));
  return el(
    "div",
    {},
    el("h1", {}, report.nameOf(id)),
    el("p", {}, remarksIn(report)(submission).map(tag)),
    verified !== undefined &&
      el(
        "p",
        {},
        phrase("student.share", {
          share: el("strong", { class: "score" }, numeral(verified, "percent")),
          work: workOf(report, id),
          kind,
          estimated: estimatedShare(submission.matched_share, verified),
        }),
      ),
    report
      .findingsWith(id)
      .map((one) =>
        el("p", {}, link(report.routeOf(one), say("finding.open", report.rankOf(one)))),
      ),
    report.data.shared_by_many
      .filter(({ members }) => members.includes(id))
      .map((shared) =>
        el(
          "p",
          {},
          link(
            report.routeOf(shared),
            say("student.shared", { who: headcount(report, shared.members) }),
          ),
        ),
      ),
    closest &&
      note(phrase("student.closest", { name: report.nameOf(closest.id), score: closest.score })),
    leftOut > 0 && note(say("student.left-out", { kind, n: leftOut })),
    flags.map((flag) => note(`${flag.file}: ${sentenceOf(flag)}`)),
    page &&
      !report.isSource(id) &&
      el(
        "div",
        { class: "toolbar" },
        ownReportButton(report, id),
        button(say("action.change-student"), () => page.changeStudent(report, id), {
          class: "again",
        }),
      ),
    el(
      "ul",
      { class: "notes marking" },
      notes.map((placed) => markEntry(report, placed)),
    ),
    legend(kind === "prose"),
  );
};

/** @type {(report: OpenReport, submission: Submission) => View} */
export const submissionView = (report, submission) => {
  const { id } = submission;
  const shares = new Map(
    (submission.sources ?? []).map((source) => [source.id, source.verified_share]),
  );
  const partners = [
    ...new Set([
      ...shares.keys(),
      ...report.pairsOf(id).map(({ left, right }) => (left === id ? right : left)),
    ]),
  ];
  const markings = [
    ...markingsByPartner(report, id, partners),
    ...sharedMarkingsOf(report, id, partners.length + 1),
  ];
  const text = el(
    "div",
    { class: "side" },
    el("h2", {}, say("student.text")),
    submission.files.some(({ text }) => text !== undefined)
      ? renderFiles(report, submission, markings)
      : note(say(report.assignment ? "student.no-text-in-course" : "student.no-text")),
  );
  let selected = 0;

  const rows = partners.map((partner, at) => {
    const [pair, share] = [report.pairOf(id, partner), shares.get(partner)];
    const name = report.nameOf(partner);
    const row = el(
      "tr",
      {},
      el("td", {}, badge(at + 1)),
      withBreaks(
        el(
          "td",
          {},
          pair ? link(report.routeOf(pair), name) : name,
          uncountedTag(report, id, partner),
        ),
      ),
      el("td", { class: "numeric" }, share === undefined ? "–" : numeral(share, "percent")),
      el("td", { class: "numeric" }, pair ? numeral(pair.score, "score") : "–"),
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
    el("th", { colspan: 2 }, say("head.same-as")),
    ["head.adds", "head.score"].map((code) => el("th", { class: "numeric" }, say(code))),
  ];
  const sources =
    rows.length > 0 &&
    el("table", { class: "list" }, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, rows));
  return {
    title: report.shortNameOf(id),
    element: el(
      "div",
      { class: "page submission" },
      el(
        "section",
        { class: "card about", tabindex: 0 },
        aboutSubmission(report, submission),
        sources,
      ),
      text,
    ),
    back: report.route(),
    keys: { j: () => select(selected + 1, true), k: () => select(selected - 1, true) },
  };
};
