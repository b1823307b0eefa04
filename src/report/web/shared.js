// Material that many have. No text tells a handout from a leaked answer, so the page names who has
// it and leaves the decision to the grader.
import { handOutButton, passageAt } from "./actions.js";
import { route } from "./address.js";
import {
  fileOf,
  isSource,
  nameOf,
  openingOf,
  sharedByMany,
  submissionLink,
  submissionOf,
} from "./data.js";
import { describePlace, renderText } from "./document.js";
import { button, card, counted, el, note, titleBar } from "./dom.js";
import { host } from "./host.js";
import { exportButton, markColumn, markEditor, markOf } from "./marks.js";
import { methodCard } from "./method.js";
import { listState, renderList } from "./table.js";
import { headcount, workOf } from "./wording.js";

// These keep the card short enough for the top of the overview. An entry's own view has it all.
const NAMED_HOLDERS = 12;
const SHOWN_CHARACTERS = 220;
const sharedListState = listState(0, false, 3);

/** @type {(shared: Shared) => number} */
export const sharedNumberOf = (shared) => sharedByMany.indexOf(shared) + 1;

/** @type {(shared: Shared) => string} */
const describeShared = ({ members, kind, words = 0, places }) => {
  const what = { prose: `a passage of ${counted(words, "word")}`, code: "code", file: "a file" };
  return `${headcount(members)} share ${what[kind]}${places > 1 ? `, and ${places - 1} more` : ""}`;
};

/** @type {(title: string, ids: string[], most: number, name: (id: string) => HTMLElement) => HTMLElement | false} */
const holderLine = (title, ids, most, name) =>
  ids.length > 0 &&
  el(
    "p",
    {},
    `${title}: `,
    ids.slice(0, most).flatMap((id, at) => [at > 0 && ", ", name(id)]),
    ids.length > most && ` and ${ids.length - most} more`,
  );

/** @type {(shared: Shared, most: number, name: (id: string) => HTMLElement) => (HTMLElement | false)[]} */
const holderLines = ({ members }, most, name) => [
  holderLine(
    "Students",
    members.filter((id) => !isSource(id)),
    most,
    name,
  ),
  holderLine("Sources", members.filter(isSource), most, name),
];

/** @returns {HTMLElement} */
const whatToDo = () =>
  el(
    "div",
    {},
    el(
      "p",
      {},
      "It may have been handed out, or it may be a leaked or generated answer. Kindred cannot tell which.",
    ),
    el(
      "ul",
      { class: "advice" },
      el(
        "li",
        {},
        el("strong", {}, "If it was handed out,"),
        host
          ? " say so with its button."
          : [" run again with it under ", el("code", {}, "--base"), "."],
      ),
      el(
        "li",
        {},
        el("strong", {}, "If it is not allowed,"),
        host
          ? " add a copy of it to “Not allowed, or past work”"
          : [" run again with a copy of it under ", el("code", {}, "--against")],
        ", or follow these students up.",
      ),
    ),
  );

/** @type {(shared: Shared) => HTMLElement | undefined} */
const handOutSharedButton = ({ owner, where, kind }) =>
  handOutButton(() => [passageAt(owner, where, kind === "prose")]);

/** @type {(shared: Shared) => HTMLElement} */
const sharedCell = (shared) =>
  el(
    "div",
    {},
    el("strong", {}, describeShared(shared)),
    holderLines(shared, NAMED_HOLDERS, nameOf),
    el(
      "blockquote",
      { dir: "auto" },
      openingOf(shared.owner, shared.where, SHOWN_CHARACTERS) || shared.opening,
    ),
    handOutSharedButton(shared),
  );

/** @returns {{element: HTMLElement, keys: Record<string, () => void>}} */
export function sharedCard() {
  const list = renderList({
    rows: sharedByMany,
    columns: [
      { title: "#", key: sharedNumberOf },
      { title: "Who, and what", key: ({ members }) => members.length, cell: sharedCell },
      markColumn,
    ],
    noun: "shared piece",
    state: sharedListState,
    href: (shared) => route("shared", sharedNumberOf(shared)),
    matches: (shared, query) =>
      [...shared.members, shared.opening, markOf(shared).status, markOf(shared).note]
        .join("\n")
        .toLowerCase()
        .includes(query),
    actions: [exportButton()],
  });
  const element = card("Shared by many", whatToDo(), list.element);
  element.id = "shared";
  return { element, keys: list.keys };
}

/** @type {(place: Copy, title: string, opening: string) => HTMLElement} */
const placeCard = ({ submission: id, where }, title, opening) => {
  const [submission, file] = [submissionOf(id), fileOf(id, where.file)];
  return card(
    `${title} ${workOf(id)} has it`,
    note(el("bdi", {}, where.file), `, ${describePlace(where)}. The others' copies may differ.`),
    submission && file?.text
      ? renderText(submission, file, [{ number: 1, place: where, changes: [] }], [], where)
      : opening && el("blockquote", { dir: "auto" }, opening),
  );
};

/**
 * The student's own copies of what many share, numbered from `first` on.
 * @type {(id: string, first: number) => Marking[]}
 */
export const sharedMarkingsOf = (id, first) =>
  sharedByMany
    .filter(({ members }) => members.includes(id))
    .flatMap(({ copies, members }, at) =>
      copies
        .filter(({ submission }) => submission === id)
        .map(({ where }) => ({
          number: first + at,
          place: where,
          changes: [],
          label: `shared, wholly or in large part, by ${headcount(members)}`,
        })),
    );

/** @type {(shared: Shared) => View} */
export const sharedView = (shared) => {
  const { owner, where, places } = shared;
  const editor = markEditor(shared);
  const element = el(
    "div",
    { class: "page case" },
    el(
      "section",
      { class: "card" },
      titleBar(
        describeShared(shared),
        handOutSharedButton(shared),
        button("Print dossier", () => print()),
      ),
      holderLines(shared, Infinity, submissionLink),
      whatToDo(),
      editor.element,
    ),
    [{ submission: owner, where }, ...shared.other_places].map((place, at) =>
      placeCard(
        place,
        places > 1 ? `Piece ${at + 1} of ${places}, as` : "As",
        at > 0 ? "" : shared.opening,
      ),
    ),
    methodCard(shared.kind === "prose" || fileOf(owner, where.file)?.language === "prose"),
  );
  return { title: `Shared by many, ${sharedNumberOf(shared)}`, element, keys: editor.keys };
};
