// The top of the overview: what was found, and what may have gone wrong.
import { say } from "./catalogue.js";
import { sentences } from "./describe.js";
import { button, el, engineWarning, note, warning } from "./dom.js";
import { isEmptyFile } from "./inputs.js";
import { holdersOfIdenticalFiles } from "./identical.js";

/** @type {(report: OpenReport) => string[]} */
const clausesOn = (report) => {
  const { cases, leads, shared_by_many: shared } = report.data;
  const sharers = new Set(
    shared.flatMap(({ members }) => members.filter((id) => !report.isSource(id))),
  );
  const counts = {
    "headline.cases": cases.length,
    "headline.leads": leads.length,
    "headline.identical": holdersOfIdenticalFiles(report).size,
    "headline.shared": sharers.size,
  };
  return Object.entries(counts).flatMap(([code, n]) => (n > 0 ? say(code, { n }) : []));
};

/** @type {(report: OpenReport, compared: number) => string[]} */
const troublesOf = ({ data, students }, compared) => {
  const empty = data.skipped.filter(isEmptyFile).length;
  const counts = {
    "headline.cut-download": data.warnings.filter(({ kind }) => kind === "cut-download").length,
    "headline.not-compared": students.length - compared,
    "headline.skipped": data.skipped.length - empty,
    "headline.empty": empty,
    "headline.flagged": data.submissions.filter(({ flags }) => flags.length > 0).length,
  };
  return Object.entries(counts).flatMap(([code, n]) => (n > 0 ? say(code, { n }) : []));
};

/** @type {(report: OpenReport) => Child} */
export const headline = (report) => {
  const {
    settings,
    summary,
    inputs,
    cases,
    leads,
    warnings,
    unknown_languages: unknown,
  } = report.data;
  const compared = report.students.filter(({ tokens }) => tokens).length;
  const sources = inputs.reduce(
    (sum, input) => sum + (input.role === "against" ? input.submissions : 0),
    0,
  );
  const [clauses, troubles] = [clausesOn(report), troublesOf(report, compared)];
  const code =
    clauses.length === 0
      ? "headline.nothing"
      : cases.length === 0 && leads.length > 0
        ? "headline.no-case"
        : "list";
  const showShared = () => document.getElementById("shared")?.scrollIntoView();
  return [
    el("h1", { class: "headline" }, say(code, { all: clauses })),
    note(
      sentences(
        say(settings.listed_pairs_only ? "headline.among-listed" : "headline.among", {
          compared,
          sources,
        }),
        say(clauses.length === 0 ? "headline.clears-nobody" : "headline.not-guilt"),
        settings.anonymized && say("headline.pseudonyms"),
      ),
    ),
    summary.is_too_constrained && warning(say("too-constrained")),
    cases.length > 0 &&
      report.data.shared_by_many.length > 0 &&
      el("p", {}, button(say("headline.see-shared"), showShared)),
    warnings.map(engineWarning),
    unknown &&
      note(say("sentence", { what: say("unknown-languages", { names: unknown.join(", ") }) })),
    troubles.length > 0 &&
      warning(say("headline.troubles", { what: say("list", { all: troubles }) })),
  ];
};
