// How the evidence was found and what it cannot show. Every dossier carries this.
import { report, students } from "./data.js";
import { card, counted, el } from "./dom.js";
import { constraintNotice, WHAT_A_LEAD_IS } from "./wording.js";

const compared =
  report.settings.class_size ??
  (report.settings.listed_pairs_only
    ? report.summary.submissions
    : students.filter(({ tokens }) => tokens).length);

/** @type {(isProse: boolean) => HTMLElement} */
export const methodCard = (isProse) =>
  card(
    "Method and caveats",
    [
      `Kindred ${report.settings.version} compared ${counted(compared, "submission")}${report.inputs.some(({ role }) => role === "against") ? " with each other and with the sources given" : ""}. ` +
        "A pair stands out when it shares enough that is rare in this class, or when one student's small matches with several others add up. " +
        (report.leads.length > 0 ? `${WHAT_A_LEAD_IS} ` : "") +
        `A score runs from 0 to 1, and measures similarity. ${constraintNotice}`,
      (isProse
        ? "“The same” means verified word by word, without case and punctuation. That the words between verified ones are a rewording is an estimate. " +
          "Words count as evidence only if a student gives them as their own running prose. Quotations, references, declarations, headings, questions and tables do not count. Kindred tells these by their marks and shape, and can err, so read the sentences around each passage. "
        : "Programs are compared by their structure, their literals and their names, and one passage that is rare in this class can add to the score. " +
          "Their evidence is in bits: a choice that both made counts once, and for more the fewer others made it. " +
          "“The same” means verified token by token: code without its spacing and comments, and with any names and values; prose without its case and punctuation. " +
          "That what lies between verified runs was edited is an estimate. ") +
        "A tell-tale is a small oddity that both sides have. Kindred counts who else has it only among the work that it was given.",
      "Similarity does not show who copied from whom, or that anyone did. Kindred cannot see a textbook, a tutor, a web page, a permitted partner or a handout that it was not given. " +
        (report.settings.for
          ? ""
          : "Students who are not linked directly need not resemble each other. Hear the students before you conclude anything."),
    ].map((text) => el("p", {}, text)),
  );
