// Files with the same bytes. A scan or a picture has no text to compare, so only this shows it.
import { route } from "./address.js";
import { caseNumbers, isSource, leadNumbersOf, report, submissionLink } from "./data.js";
import { card, counted, el, note, plainTable } from "./dom.js";
import { worded } from "./host.js";

/** @type {(file: IdenticalFile) => boolean} */
const isToldByALead = ({ members, is_compared }) =>
  is_compared &&
  report.leads.some(({ identical }) =>
    identical.some((same) => members.every((id) => same.includes(id))),
  );

/** The students who have such a file that no case or lead covers. */
export const holdersOfIdenticalFiles = new Set(
  report.identical_files
    .flatMap((file) => (file.is_within_a_case || isToldByALead(file) ? [] : file.members))
    .filter((id) => !isSource(id)),
);

/** @type {(file: IdenticalFile) => import("./dom.js").Child[][]} */
const identicalFileRow = ({ members, paths, bytes, is_compared, is_within_a_case }) => {
  const number = caseNumbers.get(members[0]) ?? 0;
  return [
    members.map((id) => el("div", {}, submissionLink(id))),
    paths.map((path) => el("div", {}, path)),
    [counted(bytes, "byte")],
    [
      is_within_a_case && el("div", {}, el("a", { href: route("case", number) }, `case ${number}`)),
      leadNumbersOf(...members).map((lead) =>
        el("div", {}, el("a", { href: route("lead", lead) }, `lead ${lead}`)),
      ),
      !is_compared && el("div", {}, "not compared as text"),
    ].flat(),
  ];
};

/** @type {(files: IdenticalFile[]) => HTMLElement | false} */
export const identicalFilesCard = (files) =>
  files.length > 0 &&
  card(
    "Files with the same bytes",
    note(
      "Open them: both may have had such a file from the web or from you. ",
      worded("If it was handed out, pass that with --base."),
    ),
    plainTable(["Who", "Files", "Size", "Note"], files.map(identicalFileRow)),
  );
