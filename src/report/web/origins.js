// Where the work came from: its times, and the documents that it began as.
import { say } from "./catalogue.js";
import { card, el, note, plainTable } from "./dom.js";

/** @type {(moment: string) => string} As its source gave it, since the reader's zone may be another. */
export const readableMoment = (moment) =>
  moment
    .replace("T", " ")
    .replace(
      /(\.\d+)?(Z|[+-]\d\d:\d\d)?$/,
      (_, __, zone = "") => zone && ` UTC${zone.replace("Z", "")}`,
    );

/** @type {(report: OpenReport, one: Finding, ids?: string[]) => Child} */
export const timelineCard = (report, { members, timeline = [] }, ids = members) => {
  const events = timeline.filter(
    ({ submission, partners = ids }) =>
      ids.includes(submission) && partners.some((id) => ids.includes(id)),
  );
  const undated = ids.filter(
    (id) => !report.isSource(id) && !events.some(({ submission }) => submission === id),
  );
  const steps = events.map(({ submission, time, wording }) =>
    el(
      "li",
      {},
      el("time", { datetime: time }, readableMoment(time)),
      el(
        "span",
        {},
        el("strong", {}, report.nameOf(submission)),
        " ",
        say(wording.code, wording.arguments),
      ),
    ),
  );
  const names = undated.map((id) => report.shortNameOf(id));
  return (
    events.length > 0 &&
    card(
      say("timeline.title"),
      el("ol", { class: "timeline" }, steps),
      names.length > 0 && !report.data.settings.for && note(say("timeline.unknown", { names })),
      note(say("timeline.caveat")),
    )
  );
};

/** @type {(report: OpenReport, one: Finding) => Child} */
export const documentsCard = (report, { documents = [] }) =>
  documents.length > 0 &&
  card(
    say("documents.title"),
    documents.map(({ members, paths, created, author, sessions }) => [
      el("p", {}, say("why.same-document", { time: readableMoment(created), author, sessions })),
      plainTable(
        [say("head.student"), say("head.file")],
        members.map((id, at) => [report.submissionLink(id), paths[at]]),
        "",
      ),
    ]),
    note(say("documents.caveat")),
  );
