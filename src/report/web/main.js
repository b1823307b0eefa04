// The views of one report, by their addresses.
import { findingView } from "./case.js";
import {
  caseNumbers,
  findings,
  leadNumbersOf,
  pairOf,
  report,
  sharedByMany,
  submissionOf,
} from "./data.js";
import { inCourse } from "./host.js";
import { overviewView } from "./overview.js";
import { ownView } from "./own.js";
import { pairView } from "./pair.js";
import { sharedView } from "./shared.js";
import { showViews } from "./shell.js";
import { submissionsView, submissionView } from "./submission.js";

/** @type {(steps: string[]) => View | undefined} */
const reportViewAt = ([name = "", first = "", second = "", passage = "0"]) => {
  if (report.settings.for) return ownView();
  if (name === "") return overviewView();
  if (name === "submissions") return submissionsView();
  if ((name === "case" || name === "lead") && findings[name][Number(first) - 1])
    return findingView(name, Number(first));
  const shared = name === "shared" && sharedByMany[Number(first) - 1];
  if (shared) return sharedView(shared);
  const pair = name === "pair" && pairOf(first, second);
  if (pair) return pairView(pair, Math.trunc(Number(passage)) || 0);
  // Two identical hand-ins may have no pair of their own, but their case or lead shows them.
  const number = name === "pair" && caseNumbers.get(first);
  if (number && number === caseNumbers.get(second)) return findingView("case", number);
  const [lead] = name === "pair" ? leadNumbersOf(first, second) : [];
  if (lead) return findingView("lead", lead);
  const submission = name === "submission" && submissionOf(first);
  return submission ? submissionView(submission) : undefined;
};

if (inCourse) inCourse.offer(reportViewAt);
else showViews(reportViewAt, report.settings.title);
