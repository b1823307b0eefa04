// The report for one student (--for): one page to read or print. It shows no marks, which are the
// grader's.
import { allPairs, isEssay, nameOf, report, sharedByMany, shortNameOf } from "./data.js";
import { legend, renderFiles } from "./document.js";
import { button, card, el, note, titleBar } from "./dom.js";
import { excerpts, markingsOf, markingsOn } from "./evidence.js";
import { methodCard } from "./method.js";
import { sharedMarkingsOf } from "./shared.js";
import { describeExtent, headcount, WHAT_A_LEAD_IS } from "./wording.js";

/** @type {(id: string) => string[]} */
const findingsOf = (id) => {
  const lines = [
    ...report.cases.map(({ why, centre, links }) =>
      !centre && links.every((link) => link.stands_out_in_sum)
        ? `Another student's work has short passages of several others, this one among them. This work may only have been copied from. ${why}`
        : `This work stands out. ${why}`,
    ),
    ...report.leads.map(({ why }) => `This work is a lead. ${why}`),
    ...sharedByMany.map(
      ({ members }) =>
        `This work has material that ${headcount(members)} share. It is marked below.`,
    ),
    ...report.identical_files.map(
      ({ paths: [path], members }) =>
        `The very same file as ${path} was found with ${headcount(members.slice(1))}.`,
    ),
  ];
  return lines.length > 0 ? lines : [`Nothing stands out in ${shortNameOf(id)}'s work.`];
};

/** @type {(pair: Pair) => HTMLElement} */
const pairSection = (pair) =>
  el(
    "section",
    { class: "card link" },
    el("h2", {}, nameOf(pair.left), " and ", nameOf(pair.right)),
    el("p", {}, describeExtent(pair)),
    note(
      pair.stands_out
        ? "This pair stands out."
        : pair.lead
          ? WHAT_A_LEAD_IS
          : "This pair does not stand out.",
    ),
    excerpts(pair, markingsOf(pair)),
  );

/** @returns {View} */
export function ownView() {
  const [student] = report.submissions;
  const { id } = student;
  const markings = allPairs.flatMap((pair, at) =>
    markingsOn(pair, pair.left === id ? "left" : "right").map((marking) => ({
      ...marking,
      number: at + 1,
    })),
  );
  const title = `Similarity report for ${shortNameOf(id)}`;
  const element = el(
    "div",
    { class: "page own" },
    el(
      "section",
      { class: "card" },
      titleBar(
        title,
        button("Print", () => print()),
      ),
      student.tokens
        ? findingsOf(id).map((line) => el("p", { class: "why" }, line))
        : el("p", { class: "warning" }, "Nothing of this work could be compared."),
      report.skipped.map(({ path, message }) =>
        note(`${path} was not compared: ${message.split(";")[0]}.`),
      ),
      note(
        "Similarity does not show who copied, or that anyone did. Of others' work, only the matching passages are here.",
      ),
      el("p", {}, legend(isEssay(id))),
    ),
    allPairs.filter(({ matches }) => matches.length > 0).map(pairSection),
    card(
      "The work",
      renderFiles(student, [...markings, ...sharedMarkingsOf(id, allPairs.length + 1)]),
    ),
    methodCard(isEssay(id)),
  );
  return { title, element, keys: {} };
}
