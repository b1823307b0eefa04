// Files with the same bytes. A scan or a picture has no text to compare, so only this shows it.
import { say } from "./catalogue.js";
import { card, el, link, note, plainTable } from "./dom.js";

/** @type {(report: OpenReport) => Set<string>} The students who have such a file that no case or lead covers. */
export const holdersOfIdenticalFiles = (report) => {
  /** @type {(file: IdenticalFile) => boolean} */
  const isToldByALead = ({ members, is_compared: isCompared }) =>
    isCompared &&
    report.data.leads.some(({ identical }) =>
      identical.some((same) => members.every((id) => same.includes(id))),
    );
  return new Set(
    report.data.identical_files
      .flatMap((file) => (file.is_within_a_case || isToldByALead(file) ? [] : file.members))
      .filter((id) => !report.isSource(id)),
  );
};

/** @type {(report: OpenReport, files: IdenticalFile[]) => Child} */
export const identicalFilesCard = (report, files) => {
  const rows = files.map(({ members, paths, bytes, is_compared: isCompared }) => [
    members.map((id) => el("div", {}, report.submissionLink(id))),
    paths.map((path) => el("div", {}, path)),
    say("count.byte", { n: bytes }),
    [
      report
        .findingsWith(...members)
        .map((one) =>
          el("div", {}, link(report.routeOf(one), say("finding.tag", report.rankOf(one)))),
        ),
      !isCompared && say("identical.not-compared"),
    ],
  ]);
  const heads = ["head.who", "head.files", "head.size", "head.note"].map((code) => say(code));
  return (
    files.length > 0 &&
    card(say("identical.title"), note(say("identical.advice")), plainTable(heads, rows))
  );
};
