// One case or lead. On the screen it links to its pairs; in print it is a dossier that holds them all.
import { route } from "./address.js";
import {
  entriesOf,
  findings,
  nameOf,
  openingOf,
  pairRoute,
  report,
  shortNameOf,
  submissionLink,
  submissionOf,
} from "./data.js";
import { describePlace, legend } from "./document.js";
import { button, card, el, meter, note, percent, plainTable, tag, titleBar } from "./dom.js";
import { describeTellTale, excerpts, markingsOf, scoreParts, tellTaleFiles } from "./evidence.js";
import { caseGraph } from "./graph.js";
import { identicalFilesCard } from "./identical.js";
import { markEditor } from "./marks.js";
import { methodCard } from "./method.js";
import {
  describeExtent,
  describeKindOfText,
  describeStanding,
  headcount,
  isMostlyUncounted,
  isOfEssays,
  WHAT_A_LEAD_IS,
  workOf,
} from "./wording.js";

const MOST_PASSAGES = 10;
const MOST_CASE_TELL_TALES = 8;
const MOST_COLUMNS = 6;
const OPENING = 70;

/** @type {(entry: string[], name?: (id: string) => HTMLElement) => (Node | string)[]} */
export const entryNames = (entry, name = nameOf) =>
  entry.flatMap((id, at) => (at > 0 ? [" = ", name(id)] : [name(id)]));

/** @type {(link: Pair, passage?: number) => HTMLElement} */
const linkTo = (link, passage) =>
  el(
    "a",
    { href: passage ? route("pair", link.left, link.right, passage) : pairRoute(link) },
    nameOf(link.left),
    " and ",
    nameOf(link.right),
  );

/** @type {(one: Finding) => HTMLElement | false} */
const tellTalesCard = ({ links }) => {
  /** @type {Map<string, {tellTale: TellTale, link: Pair}>} */
  const byText = new Map();
  for (const link of links) {
    for (const tellTale of link.tell_tales)
      if (!byText.has(tellTale.text)) byText.set(tellTale.text, { tellTale, link });
  }
  const rows = [...byText.values()].slice(0, MOST_CASE_TELL_TALES).map(({ tellTale, link }) => {
    const [, text] = describeTellTale(link, tellTale);
    return [
      tag(tellTale.kind),
      text,
      String(tellTale.holders),
      [
        linkTo(link),
        ...tellTaleFiles(link, tellTale),
        `, lines ${tellTale.left.start_line} and ${tellTale.right.start_line}`,
      ],
    ];
  });
  return (
    rows.length > 0 &&
    card("Tell-tales", plainTable(["Kind", "Both have", "Holders in the run", "Where"], rows, ""))
  );
};

/** @type {(one: Finding) => HTMLElement} */
const linksCard = ({ links }) => {
  const hasFiles = links.some(({ files }) => files.length > 0);
  const rows = links.map((link) => [
    linkTo(link),
    meter(link.score, link.score.toFixed(2)),
    describeExtent(link),
    ...(hasFiles
      ? [
          link.files.map(({ left, right, score }) =>
            el("div", {}, `${left} and ${right}: ${score.toFixed(2)}`),
          ),
        ]
      : []),
  ]);
  return card(
    "Pairs that connect it",
    plainTable(
      ["Pair", "Score", "How much", ...(hasFiles ? ["Files that match"] : [])],
      rows,
      "links",
    ),
  );
};

/**
 * The longest passages, those that count first. One that lies inside a longer one's text, and has no other holders, is left out.
 * Kindred looks up which other members have a passage only in a case, so a lead names just the pair.
 * @type {(one: Finding, isCase: boolean) => HTMLElement | false}
 */
const passagesCard = (one, isCase) => {
  const all = one.links
    .flatMap((link) =>
      link.matches.map((match, at) => ({
        link,
        match,
        number: at + 1,
        holders: new Set([link.left, link.right, ...((isCase && match.also_in) || [])]),
      })),
    )
    .filter(({ match }) => !match.is_reworded);
  all.sort(
    (a, b) =>
      Number(isMostlyUncounted(a.match)) - Number(isMostlyUncounted(b.match)) ||
      b.match.left.end - b.match.left.start - (a.match.left.end - a.match.left.start),
  );
  /** @type {typeof all} */
  const shown = [];
  /** @type {(a: Place, b: Place) => boolean} */
  const overlap = (a, b) => a.file === b.file && a.start < b.end && b.start < a.end;
  for (const next of all) {
    const repeats = shown.some(
      ({ match, holders }) =>
        [...next.holders].every((id) => holders.has(id)) &&
        [match.left, match.right].some(
          (place) => overlap(place, next.match.left) || overlap(place, next.match.right),
        ),
    );
    if (!repeats && shown.length < MOST_PASSAGES) shown.push(next);
  }
  const entries = entriesOf(one);
  const isMatrix = isCase && entries.length <= MOST_COLUMNS;
  const rows = shown.map(({ link, match, number, holders }) => {
    const kind = describeKindOfText(link, match);
    const held = entries.filter((entry) => entry.some((id) => holders.has(id)));
    const inCase = (match.also_in ?? []).filter(
      (id) => isCase && submissionOf(id)?.role === "submission",
    );
    return [
      [
        el(
          "a",
          { href: route("pair", link.left, link.right, number) },
          openingOf(link.left, match.left, OPENING) || `Passage ${number}`,
        ),
        el("div", { class: "note" }, `${match.left.file}, ${describePlace(match.left)}`),
        kind && tag(kind),
      ],
      ...(isMatrix
        ? entries.map((entry) => (held.includes(entry) ? "●" : ""))
        : [(isCase ? held.flat() : [...holders]).map(shortNameOf).join(", ")]),
      match.others === null ? "could not be counted" : String(match.others - inCase.length),
    ];
  });
  const columns = isMatrix
    ? entries.map(([id, ...same]) =>
        el("span", {}, nameOf(id), same.length > 0 && ` + ${same.length}`),
      )
    : [isCase ? "Members that have it" : "Pair"];
  return (
    rows.length > 0 &&
    card(
      "Who has which passage",
      plainTable(["Passage", ...columns, "Others in the class"], rows, isMatrix ? "matrix" : ""),
    )
  );
};

/** @type {(centre: string) => HTMLElement} */
const patchworkNote = (centre) => {
  const share = submissionOf(centre)?.verified_share ?? 0;
  return el(
    "p",
    { class: "warning" },
    el("strong", {}, "This is a patchwork. "),
    `Small matches with several others add up: in all, ${percent(share)} of ${workOf(centre)} is the same as other work. `,
    "The others may only have been copied from.",
  );
};

/** @type {(link: Pair) => HTMLElement} */
const linkInFull = (link) =>
  el(
    "section",
    { class: "link" },
    el(
      "h2",
      {},
      nameOf(link.left),
      " and ",
      nameOf(link.right),
      `: score ${link.score.toFixed(2)}`,
    ),
    el("p", {}, describeExtent(link)),
    note(describeStanding(link)),
    scoreParts(link),
    el("p", {}, legend(isOfEssays(link))),
    excerpts(link, markingsOf(link), !link.rewording),
  );

/**
 * @param {Grade} grade
 * @param {number} number From 1.
 * @returns {View}
 */
export function findingView(grade, number) {
  const one = findings[grade][number - 1];
  const isCase = grade === "case";
  const title = `${isCase ? "Case" : "Lead"} ${number}`;
  const subject = one.links.length > 0 ? one.centre : one.members[0];
  const entries = entriesOf(one);
  const editor = markEditor(one);
  /** @type {(step: number, label: string) => HTMLButtonElement} */
  const neighbour = (step, label) =>
    button(
      label,
      () => (location.hash = route(grade, number + step)),
      findings[grade][number - 1 + step] ? {} : { disabled: "" },
    );
  const [previous, next] = [neighbour(-1, `Previous ${grade}`), neighbour(1, `Next ${grade}`)];
  const dossier = el("div", { class: "printed dossier" });
  const members = entries.map((entry) => {
    const teams = new Set(entry.flatMap((id) => submissionOf(id)?.team ?? []));
    return el(
      "li",
      {},
      entryNames(entry, submissionLink),
      entry.length > 1 && " (identical)",
      entry.includes(one.centre ?? "") && " (the patchwork)",
      teams.size > 0 && el("span", { class: "note" }, ` · team: ${[...teams].join(", ")}`),
    );
  });
  const links = linksCard(one);
  const element = el(
    "div",
    { class: "page case" },
    el(
      "section",
      { class: "card" },
      titleBar(
        `${title}: ${headcount(one.members)}`,
        subject
          ? el(
              "a",
              { class: "start", href: route("submission", subject) },
              `Read ${workOf(subject)} with all its matches`,
            )
          : el("a", { class: "start", href: pairRoute(one.links[0]) }, "Read the strongest pair"),
        button("Print dossier", () => print()),
        previous,
        next,
      ),
      el("p", { class: "why" }, one.why),
      !isCase && note(WHAT_A_LEAD_IS),
      one.centre && patchworkNote(one.centre),
      el(
        "div",
        { class: "columns" },
        el("div", {}, el("ul", { class: "members", tabindex: 0 }, members), editor.element),
        entries.length > 1 && caseGraph(one),
      ),
    ),
    tellTalesCard(one),
    identicalFilesCard(
      report.identical_files.filter(
        (file) =>
          file.is_within_a_case === isCase && file.members.every((id) => one.members.includes(id)),
      ),
    ),
    one.links.length > 0 && links,
    passagesCard(one, isCase),
    methodCard(one.links.every(isOfEssays)),
    dossier,
  );
  /** @param {number} step */
  const moveFocus = (step) => {
    const anchors = [...links.querySelectorAll("a")];
    anchors[
      Math.max(anchors.findIndex((anchor) => anchor === document.activeElement) + step, 0)
    ]?.focus();
  };
  return {
    title,
    element,
    // A large case has thousands of lines, which only paper needs.
    printing: () => dossier.replaceChildren(...one.links.map(linkInFull)),
    keys: {
      ...editor.keys,
      j: () => moveFocus(1),
      k: () => moveFocus(-1),
      "[": () => previous.click(),
      "]": () => next.click(),
    },
  };
}
