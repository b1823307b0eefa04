// The four places where files are dropped or picked.
import { numeral, say } from "../report/web/catalogue.js";
import { button, el, note, warning, withBreaks } from "../report/web/dom.js";
import { compare, goTo } from "./comparing.js";
import { tell } from "./dialogs.js";
import { isIndex, readItems } from "./items.js";
import { part, refill } from "./parts.js";
import { droppedItems, hidesOddNames, pickedItems } from "./picking.js";
import { mayDropWork } from "./saving.js";
import { setWorkspace, startWith, state, watchState } from "./state.js";
import { asSentence, trouble, wordingOf } from "./trouble.js";
import { isWorkFile, unpackWork } from "./work_file.js";
import { emptyWorkspace, PLACES, withAdded, withItems } from "./workspace.js";

/** More items than these get a line that removes them all. */
const MOST_REMOVED_SINGLY = 6;
/** More lines would make the page slow. The list of students can still leave out any file. */
const MOST_ITEMS_LISTED = 500;

/** @typedef {import("./items.js").Picked} Picked */

/** @type {(item: Item) => Promise<void>} */
const openWork = async (item) => {
  const { workspace, marks, wasCompared } = await unpackWork(item);
  if (!(await mayDropWork())) return;
  startWith(workspace, marks);
  goTo("");
  if (wasCompared) compare(workspace);
};

/** @type {(place: PlaceName | undefined, added: Item[]) => Promise<void>} Rejects if they cannot be taken. Only saved work needs no place. */
const addItems = async (place, added) => {
  if (added.length === 0) throw trouble("add.nothing");
  if (added.some(isWorkFile))
    return added.length === 1 ? openWork(added[0]) : Promise.reject(trouble("open.alone"));
  if (!place) throw trouble("add.on-report");
  if (
    place === "teams" &&
    (added.length > 1 || added[0].isFolder || /\.(xlsx?|ods|numbers)$/i.test(added[0].name))
  )
    throw trouble("add.teams");
  if (place !== "against" && added.some(isIndex)) throw trouble("add.index");
  // Nothing of a sample may end up in a real comparison.
  if (state.workspace.isSample) startWith(emptyWorkspace());
  setWorkspace(withAdded(state.workspace, place, added));
};

/** @type {(name: string, items: Item[], remove: (name: string, items: Item[]) => void) => HTMLElement} */
const itemLine = (name, items, remove) => {
  const files = items.flatMap(({ entries }) => entries).filter(({ content }) => content).length;
  const size = numeral(
    items.reduce((sum, item) => sum + item.size, 0),
    "size",
  );
  return el(
    "li",
    {},
    withBreaks(el("strong", {}, el("bdi", {}, name))),
    el(
      "span",
      { class: "note" },
      items.length === 1 && items[0].isFolder && `${say("count.file", { n: files })}, `,
      size,
    ),
    button(say("remove"), () => remove(name, items), { "aria-label": `${say("remove")} ${name}` }),
  );
};

/** @type {(code: string, attributes: Record<string, string>, take: (items: Picked[]) => void, title?: string) => HTMLElement[]} */
const picker = (code, attributes, take, title) => {
  const input = el("input", { type: "file", hidden: "", ...attributes });
  input.addEventListener("change", () => {
    take(pickedItems([...(input.files ?? [])]));
    // Otherwise the same file could not be picked again.
    input.value = "";
  });
  return [
    button(say(code), () => input.click(), {
      "data-say": code,
      ...(title && { "aria-describedby": title }),
    }),
    input,
  ];
};

/** @type {(place: PlaceName) => (items: Picked[] | Promise<Picked[]>, caveat?: string) => Promise<void>} */
const setUpPlace = (place) => {
  const list = el("ul", { class: "items", tabindex: -1 });
  const notice = el("div", { role: "alert" });
  let reading = 0;

  /** @type {(items: Picked[] | Promise<Picked[]>, caveat?: string) => Promise<void>} */
  async function take(items, caveat = "") {
    notice.replaceChildren(note(say("add.reading")));
    part(`#${place}`).ariaBusy = String(++reading > 0);
    try {
      await addItems(place, await readItems(await items));
      refill(notice, caveat && warning(caveat));
    } catch (error) {
      refill(notice, warning(`${say("add.refused")}. ${asSentence(wordingOf(error))}`));
    }
    part(`#${place}`).ariaBusy = String(--reading > 0);
  }

  /** @type {(name: string, items: Item[]) => void} The file on disk may be gone, so this can be undone. */
  function remove(name, items) {
    const { workspace, comparison } = state;
    const gone = new Set(items);
    setWorkspace(
      withItems(
        workspace,
        place,
        workspace[place].filter((item) => !gone.has(item)),
      ),
    );
    const undo = () => setWorkspace(workspace, comparison);
    refill(notice, note(say("removed", { name }), " ", button(say("undo"), undo)));
  }

  const title = `${place}-title`;
  const pickers =
    place === "teams"
      ? picker("pick.file", {}, take, title)
      : [
          ...picker("pick.files", { multiple: "" }, take, title),
          ...picker("pick.folder", { webkitdirectory: "" }, take, title),
        ];
  part(`#${place}`).append(el("div", { class: "toolbar" }, pickers), el("div", {}, list, notice));

  /** @type {Workspace | undefined} */
  let drawn;
  watchState(() => {
    const { workspace } = state;
    const items = workspace[place];
    const all =
      items.length > MOST_REMOVED_SINGLY &&
      itemLine(say("all-items", { n: items.length }), items, remove);
    refill(
      list,
      [all, items.slice(0, MOST_ITEMS_LISTED).map((item) => itemLine(item.name, [item], remove))],
      pickers[0],
    );
    // What Kindred settles by itself must not take a notice away.
    const isSettling =
      drawn?.students === workspace.students && drawn.kind === "" && workspace.kind !== "";
    if (!isSettling && reading === 0) notice.replaceChildren();
    drawn = workspace;
    // One button at a time is the obvious next step.
    pickers[0].classList.toggle("primary", place === "students" && items.length === 0);
  });
  return take;
};

/** @type {(items: Picked[] | Promise<Picked[]>) => Promise<void>} */
const takeWithoutPlace = async (items) => {
  try {
    await addItems(undefined, await readItems(await items));
  } catch (error) {
    tell(say("add.refused"), asSentence(wordingOf(error)));
  }
};

/** @type {(event: DragEvent) => PlaceName | undefined} A drop beside the places is students' work. */
const aimOf = ({ target }) => {
  if (part("#desk").hidden || document.querySelector("dialog[open]")) return undefined;
  const id = target instanceof Element && target.closest(".place")?.id;
  return PLACES.find((place) => place === id) ?? "students";
};

/** @type {(aim?: PlaceName) => void} */
const showAim = (aim) => {
  for (const place of PLACES) part(`#${place}`).classList.toggle("aimed-at", place === aim);
  // The folder picker covers its place, so that it can take a dropped folder with all its files.
  for (const input of document.querySelectorAll("input[webkitdirectory]"))
    input.toggleAttribute("hidden", !hidesOddNames || !input.closest(".aimed-at"));
};

export function setUpPlaces() {
  const takers = new Map(PLACES.map((place) => [place, setUpPlace(place)]));
  /** @type {(items: Picked[]) => unknown} */
  const open = (items) => takers.get("students")?.(items);
  part("#opening").append(...picker("open.button", {}, open));

  // Left to itself, a browser would open a dropped file in place of this page.
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = document.querySelector("dialog[open]") ? "none" : "copy";
    showAim(aimOf(event));
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || showAim());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    const { items } = event.dataTransfer;
    const folders = [...items].filter((item) => item.webkitGetAsEntry()?.isDirectory).length;
    setTimeout(showAim);
    const isOnPicker = event.target instanceof HTMLInputElement && event.target.webkitdirectory;
    if (isOnPicker && folders === 1 && items.length === 1) return;
    event.preventDefault();
    const aim = aimOf(event);
    const caveat = hidesOddNames && folders > 0 ? say("add.may-lack") : "";
    if (aim) takers.get(aim)?.(droppedItems(event.dataTransfer), caveat);
    else if (!document.querySelector("dialog[open]"))
      takeWithoutPlace(droppedItems(event.dataTransfer));
  });
}
