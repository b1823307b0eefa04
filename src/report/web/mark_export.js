// The marks for a spreadsheet. The columns and the words of `case` and `mark` are released.
import { say, sentenceOf, someOf } from "./catalogue.js";
import { describeExtent } from "./describe.js";
import { csvOf } from "./dom.js";
import { isBlank } from "./mark_book.js";
import { historyOf } from "./mark_views.js";
import { membersOf } from "./report.js";

/** @type {(mark: Mark, ids: string[], why: string) => string[]} One who is gone has only a name. */
const earlierRow = ({ names = [], status, note }, ids, why) => [
  "earlier",
  [...ids].sort().join("; "),
  "",
  why,
  status,
  note,
  [...names].sort().join("; "),
];

/** @type {(report: OpenReport) => string[][]} Every case, lead and piece that many share, and whatever else has a mark. */
const markRowsOf = (report) => {
  const { marks, findings, data } = report;
  /** @type {(name: string, one: Markable, score: number | undefined, why: string) => string[]} */
  const row = (name, one, score, why) => {
    const { status, note } = marks.of(one);
    const ids = membersOf(one);
    const names = ids.map((id) => report.shortNameOf(id)).join("; ");
    return [name, ids.join("; "), score?.toFixed(2) ?? "", why, status, note, names];
  };
  /** @type {(grade: Grade, prefix: string) => string[][]} */
  const rowsOf = (grade, prefix) =>
    findings[grade].map((one, at) =>
      row(`${prefix}${at + 1}`, one, one.links[0]?.score, sentenceOf(one)),
    );
  const others = marks.placed().flatMap((placed) => {
    const { mark, on } = placed;
    if (!on) return [earlierRow(mark, placed.ids, historyOf(report, placed))];
    if ("members" in on) return [];
    const why = [marks.isOutdated(placed) && historyOf(report, placed), describeExtent(report, on)];
    return [row("pair", on, on.score, why.filter(Boolean).join(" "))];
  });
  return [
    ...rowsOf("case", ""),
    ...rowsOf("lead", "lead "),
    ...data.shared_by_many.map((one, at) => row(`shared ${at + 1}`, one, undefined, one.opening)),
    ...others,
  ];
};

/** @type {(reports: OpenReport[], book: import("./mark_book.js").MarkBook) => Mark[]} Those of an assignment that is gone. */
export const strayMarks = (reports, book) => {
  const placed = new Set(reports.flatMap(({ marks }) => marks.keys()));
  return book.own().filter((mark) => !placed.has(mark.key) && !isBlank(mark));
};

/** @type {(mark: Mark) => string} */
export const describeStray = ({ was, names = [] }) =>
  say("mark.was-on", { was, names: someOf([...names].sort()) });

/** @type {(reports: OpenReport[], book: import("./mark_book.js").MarkBook) => string} */
export const marksAsCsv = (reports, book) => {
  book.refresh();
  const heads = ["case", "members", "score", "why", "mark", "note", "names"];
  if (reports[0]?.assignment === 0) return csvOf([heads, ...markRowsOf(reports[0])]);
  return csvOf([
    [...heads, "assignment"],
    ...reports.flatMap((report) =>
      markRowsOf(report).map((row) => [...row, report.data.settings.title]),
    ),
    ...strayMarks(reports, book).map((mark) => [
      ...earlierRow(mark, [], describeStray(mark)),
      mark.assignment ?? "",
    ]),
  ]);
};
