// What was read, and what was not compared.
import { handOutButton } from "./actions.js";
import { report, students, submissionLink } from "./data.js";
import { card, counted, el, note, plainTable, tag } from "./dom.js";
import { termFor, worded } from "./host.js";

/** @returns {(HTMLElement | false)[]} */
export function inputCards() {
  const flags = report.submissions.flatMap(({ id, flags }) =>
    flags.map(({ kind, file, message }) => [submissionLink(id), file, tag(kind), worded(message)]),
  );
  const unread = students.filter(({ tokens }) => tokens === 0).map(({ id }) => id);
  const skipped = report.skipped.map(({ path, cause, message }) => [
    path,
    tag(termFor(cause)),
    worded(message),
  ]);
  const setAside = report.submissions.flatMap(({ files }) =>
    files.flatMap(({ path, set_aside: reason }) => (reason ? [[path, tag(reason)]] : [])),
  );
  const inputs = report.inputs.map(({ path, role, layout, submissions }) => [
    path,
    termFor(role),
    termFor(layout),
    String(submissions),
  ]);
  const columns = report.inputs.flatMap(({ path, columns = [] }) =>
    columns.map(({ table, sheet, number, heading, use, why, answers }) => [
      (table || path) + (sheet > 0 ? `, sheet ${sheet}` : ""),
      number > 0 ? String(number) : "all",
      heading,
      use === "answers" ? counted(answers, "answer") : `No: ${worded(why)}`,
    ]),
  );
  const ignored = report.ignored.reduce((sum, { files }) => sum + files, 0);
  return [
    report.common_passages.length > 0 &&
      card(
        "Common wording",
        note(
          worded(
            "It counts for little. If it is the prompt or the reading, pass that with --base.",
          ),
        ),
        plainTable(
          ["Students", "Passage"],
          report.common_passages.map(({ holders, text }) => [
            String(holders),
            [text, handOutButton(() => [{ text, language: "prose" }])],
          ]),
        ),
      ),
    flags.length > 0 && card("Flags", plainTable(["Submission", "File", "Flag", "Detail"], flags)),
    skipped.length + unread.length > 0 &&
      card(
        "Not compared",
        unread.length > 0 &&
          el("p", {}, el("strong", {}, "Nothing was compared for: "), unread.join(", ")),
        skipped.length > 0 && plainTable(["File", "Cause", "Next step"], skipped),
      ),
    setAside.length > 0 &&
      card(
        "Set aside",
        note(
          worded(
            "These are not the students' own work, and make no score. --include brings one back.",
          ),
        ),
        plainTable(["File", "Why"], setAside),
      ),
    inputs.length > 0 &&
      card(
        "Input",
        plainTable(["Path", "Role", "Layout", "Submissions"], inputs),
        ignored > 0 &&
          note(`Ignored by name: ${counted(ignored, "file")}, such as ${report.ignored[0].path}.`),
      ),
    columns.length > 0 &&
      card(
        "Columns",
        note(worded("To choose the columns yourself, name them with --answer-column.")),
        plainTable(["Table", "Column", "Heading", "Compared"], columns),
      ),
  ];
}
