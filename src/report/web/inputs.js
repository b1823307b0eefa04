// What was read, and what was not compared.
import { numeral, say, sentenceOf, term } from "./catalogue.js";
import { card, el, note, plainTable, tag } from "./dom.js";
import { handOutButton } from "./shared.js";

/** @type {(skipped?: KindredReport["skipped"][number]) => boolean} Projects are full of these, and they would hide the others. */
export const isEmptyFile = (skipped) => skipped?.wording?.code === "skipped.empty";

/** @type {(title: string, heads: string[], rows: Child[][], ...above: Child[]) => Child} The title and the heads are codes. */
export const tableCard = (title, heads, rows, ...above) =>
  rows.length > 0 &&
  card(
    say(title),
    above,
    plainTable(
      heads.map((code) => say(code)),
      rows,
    ),
  );

/** @type {(report: OpenReport) => Child} */
export const inputCards = (report) => {
  const { submissions, inputs, ignored, common_passages: common } = report.data;
  const passages = common.map(({ holders, text }) => [
    numeral(holders),
    [text, handOutButton(report, () => [{ text, language: "prose" }])],
  ]);
  const flags = submissions.flatMap(({ id, flags }) =>
    flags.map((flag) => [
      report.submissionLink(id),
      flag.file,
      tag(term("flag-kind", flag.kind)),
      sentenceOf(flag),
    ]),
  );
  const unread = report.students
    .filter(({ tokens }) => tokens === 0)
    .map(({ id }) => report.shortNameOf(id));
  const nothingFor =
    unread.length > 0 &&
    el("p", {}, el("strong", {}, say("inputs.nothing-for", { names: unread.join(", ") })));
  const skipped = [...report.data.skipped]
    .sort((a, b) => Number(isEmptyFile(a)) - Number(isEmptyFile(b)))
    .map((one) => [one.path, tag(term("cause", one.cause)), sentenceOf(one)]);
  const setAside = submissions.flatMap(({ files }) =>
    files.flatMap(({ path, set_aside: reason }) =>
      reason ? [[path, tag(term("set-aside", reason))]] : [],
    ),
  );
  const paths = inputs.map((one) => [
    one.path,
    term("role", one.role),
    term("layout", one.layout),
    numeral(one.submissions),
  ]);
  const columns = inputs.flatMap(({ path, columns = [] }) =>
    columns.map((column) => [
      say("inputs.table", { table: column.table || path, sheet: column.sheet }),
      say("inputs.column", { n: column.number }),
      column.heading,
      column.use === "answers"
        ? say("count.answer", { n: column.answers })
        : say("inputs.no", { why: sentenceOf(column) }),
    ]),
  );
  const leftOut = ignored
    .filter(({ files }) => files > 0)
    .map(({ path, files }) => [path, numeral(files)]);
  return [
    tableCard(
      "inputs.common",
      ["head.students", "head.passage"],
      passages,
      note(say("inputs.common-advice")),
    ),
    tableCard("inputs.flags", ["head.student", "head.file", "head.flag", "head.detail"], flags),
    tableCard(
      "inputs.not-compared",
      ["head.file", "head.cause", "head.next-step"],
      skipped,
      nothingFor,
    ) ||
      (nothingFor && card(say("inputs.not-compared"), nothingFor)),
    tableCard(
      "inputs.set-aside",
      ["head.file", "head.why"],
      setAside,
      note(say("inputs.set-aside-advice")),
    ),
    tableCard("inputs.ignored", ["head.path", "head.files"], leftOut),
    tableCard("inputs.paths", ["head.path", "head.role", "head.layout", "head.submissions"], paths),
    tableCard(
      "inputs.columns",
      ["head.table", "head.column", "head.heading", "head.compared"],
      columns,
      note(say("inputs.columns-advice")),
    ),
  ];
};
