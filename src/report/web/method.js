// How the evidence was found and what it cannot show. Every dossier carries this.
import { say } from "./catalogue.js";
import { sentences } from "./describe.js";
import { card, el } from "./dom.js";

/** @type {(report: OpenReport, isProse: boolean) => HTMLElement} */
export const methodCard = ({ data, students }, isProse) => {
  const { settings, summary, inputs, leads } = data;
  const compared =
    settings.class_size ??
    (settings.listed_pairs_only
      ? summary.submissions
      : students.filter(({ tokens }) => tokens).length);
  const sources = inputs.filter(({ role }) => role === "against").length;
  const paragraphs = [
    sentences(
      say("method.run", { version: settings.version, compared, sources }),
      leads.length > 0 && say("lead.meaning"),
      summary.is_too_constrained && say("too-constrained"),
    ),
    sentences(say(isProse ? "method.prose" : "method.code"), say("method.tell-tales")),
    sentences(say("not-guilt"), say("method.limits"), !settings.for && say("method.advice")),
  ];
  return card(
    say("method.title"),
    paragraphs.map((text) => el("p", {}, text)),
  );
};
