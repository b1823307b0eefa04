// The views of one report, by their addresses.
import { findingView } from "./case.js";
import { say } from "./catalogue.js";
import { overviewView } from "./overview.js";
import { ownView } from "./own.js";
import { pairView } from "./pair.js";
import { sharedView } from "./shared.js";
import { submissionsView, submissionView } from "./submission.js";

/** @type {(report: OpenReport, left: string, right: string, passage: number) => View | undefined} */
const viewOfTwo = (report, left, right, passage) => {
  const pair = report.pairOf(left, right);
  if (pair) return pairView(report, pair, passage);
  // Two identical hand-ins may have no pair of their own, but their case or lead shows them.
  const [finding] = report.findingsWith(left, right);
  return finding && findingView(report, finding);
};

/** @type {(report: OpenReport, steps: string[]) => View | undefined} */
export const reportViewAt = (report, [name = "", first = "", second = "", passage = "0"]) => {
  if (report.data.settings.for) return ownView(report);
  if (name === "") return overviewView(report);
  if (name === "submissions") return submissionsView(report);
  if (name === "pair") return viewOfTwo(report, first, second, Math.trunc(Number(passage)) || 0);
  const finding = (name === "case" || name === "lead") && report.findings[name][Number(first) - 1];
  if (finding) return findingView(report, finding);
  const shared = name === "shared" && report.data.shared_by_many[Number(first) - 1];
  if (shared) return sharedView(report, shared);
  const submission = name === "submission" && report.submissionOf(first);
  return submission ? submissionView(report, submission) : undefined;
};

/** @type {(report: OpenReport) => Views} */
export const reportViews = (report) => ({
  title: report.data.settings.title,
  links: () =>
    report.data.settings.for
      ? []
      : [
          [say("bar.overview"), report.route()],
          [say("bar.students"), report.route("submissions")],
        ],
  at: (steps) => reportViewAt(report, steps),
});
