// The four places where files are dropped or picked.
import { button, counted, el } from "../report/web/dom.js";
import { ask } from "./dialogs.js";
import { emptyJob, isIndex, newHome, PLACES } from "./job.js";
import { part, refill } from "./parts.js";
import { checkAmount, droppedItems, hidesOddNames, pickedItems } from "./picking.js";
import { describeSize, messageOf } from "./plain_words.js";
import { changeJob, setState, state, watchState } from "./state.js";

/** More items than these are shown as one line. */
const MOST_ITEMS_NAMED = 6;

const MAY_LACK_FILES =
  "This browser hides a file from a dropped folder if its name has a sign such as ? or :. To be " +
  "sure of every file, drop one folder at a time inside this frame, or a zip.";

/** @type {(place: PlaceName, items: Item[]) => Partial<Job>} */
const withItems = (place, items) => {
  if (place !== "students") return { [place]: items };
  if (items.length > 0) return { students: items, home: newHome(), kind: "", downloads: [] };
  // What was chosen for one class would be wrong for the next.
  const { base, against, teams } = state.job;
  return { ...emptyJob(), ...(state.job.isSample ? {} : { base, against, teams }) };
};

/** @type {(item: Item) => string} */
const identityOf = ({ name, size, changed }) => JSON.stringify([name, size, changed]);

/** @type {(place: PlaceName, added: Item[]) => Promise<void>} Rejects if they cannot be taken. */
const addItems = async (place, added) => {
  if (added.length === 0) throw new Error("That holds no file. Save it on this computer first.");
  if (
    place === "teams" &&
    (added.length > 1 || added[0].isFolder || /\.(xlsx?|ods|numbers)$/i.test(added[0].name))
  )
    throw new Error(
      "Teams must be one CSV file. In your spreadsheet, use “Save as” and choose CSV.",
    );
  if (place !== "against" && (await Promise.all(added.map(isIndex))).includes(true))
    throw new Error("That has an index, which belongs under “Not allowed, or past work”.");
  // Nothing of a sample may end up in a real comparison.
  const job = state.job.isSample ? emptyJob() : state.job;
  // The same work twice would be a perfect match.
  const again = new Set(added.map(identityOf));
  const elsewhere = PLACES.filter((other) => other !== place).flatMap((other) => job[other]);
  const twice = elsewhere.find((item) => again.has(identityOf(item)));
  if (twice) throw new Error(`${twice.name} is in another of these frames. Remove it there first.`);
  const kept = place === "teams" ? [] : job[place].filter((item) => !again.has(identityOf(item)));
  const next = { ...job, ...withItems(place, [...kept, ...added]) };
  checkAmount(PLACES.flatMap((one) => next[one]));
  setState(next);
};

/** @type {(place: PlaceName, name: string, items: Item[]) => HTMLElement} */
const itemLine = (place, name, items) => {
  const files = items.flatMap(({ entries }) => entries).filter(({ content }) => content).length;
  const size = describeSize(items.reduce((sum, item) => sum + item.size, 0));
  const gone = new Set(items);
  const remove = () =>
    changeJob(
      withItems(
        place,
        state.job[place].filter((item) => !gone.has(item)),
      ),
    );
  return el(
    "li",
    {},
    el("strong", {}, el("bdi", {}, name)),
    el(
      "span",
      { class: "note" },
      files > 1 || items[0].isFolder ? `${counted(files, "file")}, ${size}` : size,
    ),
    button("Remove", remove, { "aria-label": `Remove ${name}` }),
  );
};

/** @type {(place: PlaceName) => (items: Promise<Item[]>, caveat?: string) => Promise<void>} */
const setUpPlace = (place) => {
  const list = el("ul", { class: "items" });
  const notice = el("div", { role: "alert" });

  /** @param {Item[] | Promise<Item[]>} items */
  async function take(items, caveat = "") {
    notice.replaceChildren(el("p", { class: "note" }, "Looking at the files…"));
    try {
      await addItems(place, await items);
      if (caveat) notice.replaceChildren(el("p", { class: "warning" }, caveat));
    } catch (error) {
      notice.replaceChildren(el("p", { class: "warning" }, `Not added. ${messageOf(error)}`));
    }
  }
  /** @type {(label: string, attributes: Record<string, string>) => HTMLElement[]} */
  const picker = (label, attributes) => {
    const input = el("input", { type: "file", hidden: "", ...attributes });
    input.addEventListener("change", () => {
      take(pickedItems([...(input.files ?? [])]));
      // Otherwise the same file could not be picked again.
      input.value = "";
    });
    return [button(label, () => input.click(), { "aria-describedby": `${place}-title` }), input];
  };
  const pickers =
    place === "teams"
      ? picker("Choose a file", {})
      : [
          ...picker("Choose files", { multiple: "" }),
          ...picker("Choose a folder", { webkitdirectory: "" }),
        ];
  part(`#${place}`).append(el("div", { class: "toolbar" }, pickers), el("div", {}, list, notice));

  watchState(() => {
    const items = state.job[place];
    const lines =
      items.length > MOST_ITEMS_NAMED
        ? [itemLine(place, `${items[0].name} and ${items.length - 1} more`, items)]
        : items.map((item) => itemLine(place, item.name, [item]));
    refill(list, lines, pickers[0]);
    notice.replaceChildren();
    // One button at a time is the obvious next step.
    pickers[0].classList.toggle("primary", place === "students" && items.length === 0);
  });
  return take;
};

export function setUpPlaces() {
  const takers = new Map(PLACES.map((place) => [place, setUpPlace(place)]));

  /** @type {(event: DragEvent) => PlaceName | undefined} A drop beside the places is students' work. */
  const aimOf = ({ target, dataTransfer }) => {
    if (part("#desk").hidden || document.querySelector("dialog[open]")) return undefined;
    if (!dataTransfer?.types.includes("Files")) return undefined;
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
    const caveat = hidesOddNames && folders > 0 ? MAY_LACK_FILES : "";
    if (aim) takers.get(aim)?.(droppedItems(event.dataTransfer), caveat);
    else if (!document.querySelector("dialog[open]"))
      ask("Not added", [el("p", {}, "To add files, first click “Students and files”.")]);
  });
}
