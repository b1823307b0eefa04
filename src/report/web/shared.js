// Material that many have. No text tells a handout from a leaked answer, so the page names who has
// it and leaves the decision to the grader.
import { phrase, say } from "./catalogue.js";
import { describePlace, headcount, workOf } from "./describe.js";
import { renderText } from "./document.js";
import { button, card, el, note, separated, titleBar } from "./dom.js";
import { exportButton, markColumn, markEditor, markWords } from "./mark_views.js";
import { methodCard } from "./method.js";
import { keepPlaceAt, listOf } from "./place_in_list.js";
import { renderList } from "./table.js";

// These keep the card short enough for the top of the overview. An entry's own view has it all.
const NAMED_HOLDERS = 12;
const SHOWN_CHARACTERS = 220;
const PIECES_SHOWN = 3;

/** @type {(report: OpenReport, id: string, place: Place, isProse: boolean) => Passage} */
export const passageAt = (report, id, place, isProse) => ({
  text: report.textAt(id, place),
  language: (!isProse && report.fileOf(id, place.file)?.language) || "prose",
});

/** @type {(report: OpenReport, passages: () => Passage[], code?: string) => Child} Only the browser page can compare again. */
export const handOutButton = ({ setting: { page } }, passages, code = "action.hand-out") =>
  page && button(say(code), () => page.handOut(passages()), { class: "again" });

/** @type {(report: OpenReport, shared: Shared) => string} */
const describeShared = (report, { members, kind, words, places }) =>
  say("shared.what", { who: headcount(report, members), kind, words, more: places - 1 });

/** @type {(report: OpenReport, shared: Shared, most: number, name: (id: string) => HTMLElement) => Child} */
const holderLines = (report, { members }, most, name) =>
  ["head.students", "head.sources"].map((title) => {
    const ids = members.filter((id) => report.isSource(id) === (title === "head.sources"));
    const names = phrase("some-of", {
      names: separated(ids.slice(0, most).map(name), ", "),
      more: Math.max(ids.length - most, 0),
    });
    return ids.length > 0 && el("p", {}, `${say(title)}: `, names);
  });

/** @returns {Child} */
const whatToDo = () => [
  el("p", {}, say("shared.meaning")),
  el(
    "ul",
    { class: "advice" },
    el("li", {}, say("shared.if-handed-out")),
    el("li", {}, say("shared.if-not-allowed")),
  ),
];

/** @type {(report: OpenReport, shared: Shared) => Child} */
const handOutSharedButton = (report, { owner, where, kind }) =>
  handOutButton(report, () => [passageAt(report, owner, where, kind === "prose")]);

/** @type {(report: OpenReport) => List} */
export const sharedCard = (report) => {
  const rows = report.data.shared_by_many;
  /** @type {(shared: Shared) => HTMLElement} */
  const cell = (shared) =>
    el(
      "div",
      {},
      el("strong", {}, describeShared(report, shared)),
      holderLines(report, shared, NAMED_HOLDERS, (id) => report.nameOf(id)),
      el(
        "blockquote",
        { dir: "auto" },
        report.openingOf(shared.owner, shared.where, SHOWN_CHARACTERS) || shared.opening,
      ),
      handOutSharedButton(report, shared),
    );
  const list = renderList({
    rows,
    columns: [
      { title: "#", key: (shared) => rows.indexOf(shared) + 1 },
      { title: say("head.who-and-what"), key: ({ members }) => members.length, cell },
      markColumn(report),
    ],
    noun: "piece",
    kept: listOf(report, "shared"),
    first: { shown: PIECES_SHOWN },
    href: (shared) => report.routeOf(shared),
    searched: (shared) => [
      ...shared.members.map((id) => report.shortNameOf(id)),
      shared.opening,
      ...markWords(report, shared),
    ],
    actions: exportButton(report.setting),
  });
  const element = card(say("shared.title"), whatToDo(), list.element);
  element.id = "shared";
  return { ...list, element };
};

/** @type {(report: OpenReport, id: string, first: number) => Marking[]} The student's own copies of what many share, numbered from `first` on. */
export const sharedMarkingsOf = (report, id, first) =>
  report.data.shared_by_many
    .filter(({ members }) => members.includes(id))
    .flatMap(({ copies, members }, at) =>
      copies
        .filter(({ submission }) => submission === id)
        .map(({ where }) => ({
          number: first + at,
          place: where,
          changes: [],
          label: say("shared.label", { who: headcount(report, members) }),
        })),
    );

/** @type {(report: OpenReport, shared: Shared) => View} */
export const sharedView = (report, shared) => {
  const { owner, where, places } = shared;
  const editor = markEditor(report, shared);
  keepPlaceAt(report, shared);
  const pieces = [{ submission: owner, where }, ...shared.other_places].map(
    ({ submission: id, where }, at) => {
      const [submission, file] = [report.submissionOf(id), report.fileOf(id, where.file)];
      return card(
        say("shared.piece", { at: at + 1, places, work: workOf(report, id) }),
        note(say("shared.place", { file: where.file, place: describePlace(file, where) })),
        submission && file?.text
          ? renderText(submission, file, [{ number: 1, place: where, changes: [] }], [], where)
          : at === 0 && el("blockquote", { dir: "auto" }, shared.opening),
      );
    },
  );
  const element = el(
    "div",
    { class: "page case" },
    el(
      "section",
      { class: "card" },
      titleBar(
        describeShared(report, shared),
        handOutSharedButton(report, shared),
        button(say("print-dossier"), () => print()),
      ),
      holderLines(report, shared, Infinity, (id) => report.submissionLink(id)),
      whatToDo(),
      el("div", { class: "toolbar deciding" }, editor.buttons, exportButton(report.setting)),
      editor.element,
      editor.printed,
    ),
    pieces,
    methodCard(
      report,
      shared.kind === "prose" || report.fileOf(owner, where.file)?.language === "prose",
    ),
  );
  return {
    title: say("shared.title"),
    element,
    back: report.route(),
    keys: editor.keys,
    marksChanged: editor.redraw,
  };
};
