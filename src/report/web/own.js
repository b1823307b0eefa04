// The report for one student (--for): one page to read or print. It shows no marks, which are the
// grader's.
import { say, sentenceOf, term } from "./catalogue.js";
import { describeExtent, headcount } from "./describe.js";
import { legend, renderFiles } from "./document.js";
import { button, card, el, note, titleBar, warning } from "./dom.js";
import { excerpts, markingsByPartner, namesOfPair } from "./evidence.js";
import { methodCard } from "./method.js";
import { sharedMarkingsOf } from "./shared.js";

/** @type {(report: OpenReport, id: string) => Child} It needs the engine, which only the browser page has. */
export const ownReportButton = (report, id) => {
  const { page } = report.setting;
  const label = say("action.own-report-of", { name: report.shortNameOf(id) });
  return (
    page &&
    !report.isSource(id) &&
    button(say("action.own-report"), () => page.saveReportFor(report, id), {
      class: "again",
      title: label,
    })
  );
};

/** @type {(report: OpenReport, id: string) => string[]} */
const ownFindings = (report, id) => {
  const { cases, leads, shared_by_many: shared, identical_files: files } = report.data;
  const lines = [
    ...cases.map((one) => {
      const isOnlyUsed = !one.centre && one.links.every((pair) => pair.stands_out_in_sum);
      return say(isOnlyUsed ? "own.copied-from" : "own.case", { why: sentenceOf(one) });
    }),
    ...leads.map((one) => say("own.lead", { why: sentenceOf(one) })),
    ...shared.map(({ members }) => say("own.shared", { who: headcount(report, members) })),
    ...files.map(({ paths: [path], members }) =>
      say("own.identical", { path, who: headcount(report, members.slice(1)) }),
    ),
  ];
  return lines.length > 0 ? lines : [say("own.nothing", { name: report.shortNameOf(id) })];
};

/** @type {(report: OpenReport, pair: Pair) => HTMLElement} */
const ownPair = (report, pair) =>
  el(
    "section",
    { class: "card link" },
    el("h2", {}, namesOfPair(report, pair)),
    el("p", {}, describeExtent(report, pair)),
    note(say(pair.stands_out ? "standing.out" : pair.lead ? "lead.meaning" : "own.no-case")),
    excerpts(report, pair),
  );

/** @type {(report: OpenReport) => View} */
export const ownView = (report) => {
  const [student] = report.data.submissions;
  const { id } = student;
  const partners = report.pairs.map(({ left, right }) => (left === id ? right : left));
  const markings = [
    ...markingsByPartner(report, id, partners),
    ...sharedMarkingsOf(report, id, partners.length + 1),
  ];
  const title = say("own.title", { name: report.shortNameOf(id) });
  const element = el(
    "div",
    { class: "page own" },
    el(
      "section",
      { class: "card" },
      titleBar(
        title,
        button(say("print"), () => print()),
      ),
      student.tokens
        ? ownFindings(report, id).map((line) => el("p", { class: "why" }, line))
        : warning(say("own.not-compared")),
      report.data.skipped.map(({ path, cause }) =>
        note(say("own.skipped", { path, cause: term("cause", cause) })),
      ),
      note(say("not-guilt"), " ", say("own.others")),
      legend(report.isEssay(id)),
    ),
    report.pairs.filter(({ matches }) => matches.length > 0).map((pair) => ownPair(report, pair)),
    card(say("own.work"), renderFiles(report, student, markings)),
    methodCard(report, report.isEssay(id)),
  );
  return { title, element };
};
