// A list that can be sorted and searched, and that is as it was left when the grader comes back.
import { say } from "./catalogue.js";
import { button, el, link, withBreaks } from "./dom.js";

const FIRST_SHOWN = 25;

/** @type {(a: string | number, b: string | number) => number} */
const compareKeys = (a, b) =>
  typeof a === "number" && typeof b === "number"
    ? a - b
    : String(a).localeCompare(String(b), undefined, { numeric: true });

/** @type {(memory: Memory, name: string) => Partial<ListState>} */
export const listStateOf = ({ lists }, name) =>
  lists.get(name) ?? lists.set(name, {}).get(name) ?? {};

/**
 * @template Row
 * @param {object} list
 * @param {Row[]} list.rows
 * @param {Column<Row>[]} list.columns
 * @param {string} list.noun What a row is, as the catalogue counts it.
 * @param {Partial<ListState>} list.kept
 * @param {Partial<ListState>} [list.first] How it starts.
 * @param {(row: Row) => string} list.href
 * @param {(row: Row) => string[]} list.searched
 * @param {Child} [list.actions]
 * @returns {List}
 */
export function renderList({ rows, columns, noun, kept, first, href, searched, actions }) {
  const usual = { query: "", column: 0, descending: false, shown: FIRST_SHOWN, last: "" };
  const state = Object.assign(kept, { ...usual, ...first, ...kept });
  const label = say("list.search", { noun });
  const search = el("input", { type: "search", placeholder: label, "aria-label": label });
  search.value = state.query;
  const status = el("span", { class: "note", role: "status" });
  const body = el("tbody");
  const more = button(say("list.more"), () => update({ shown: 4 * state.shown }));
  const heads = columns.map(({ title, hint, numeric }, column) => {
    const sort = () =>
      update({ column, descending: column === state.column ? !state.descending : !!numeric });
    const attributes = { class: numeric ? "numeric" : "", title: hint ?? "" };
    return withBreaks(el("th", attributes, button(title, sort)));
  });

  /** @type {(row: Row) => HTMLElement} */
  const renderRow = (row) => {
    const cells = columns.map(({ title, key, cell, numeric }, at) => {
      const content = cell ? cell(row) : String(key(row));
      const attributes = { class: numeric ? "numeric" : "", "data-title": title };
      return withBreaks(el("td", attributes, at === 0 ? link(href(row), content) : content));
    });
    const element = el("tr", href(row) === state.last ? { "aria-current": "true" } : {}, cells);
    element.addEventListener("click", ({ target }) => {
      state.last = href(row);
      if (target instanceof Element && !target.closest("a, button")) location.hash = href(row);
    });
    return element;
  };

  /** @param {Partial<ListState>} changes */
  function update(changes) {
    Object.assign(state, changes);
    const { key } = columns[state.column] ?? columns[0];
    const query = state.query.trim().toLowerCase();
    const found = rows.filter(
      (row) => !query || searched(row).join("\n").toLowerCase().includes(query),
    );
    found.sort((a, b) => (state.descending ? -1 : 1) * compareKeys(key(a), key(b)));
    // The grader may have gone on from row to row, past those that were shown.
    if (state.last && !("query" in changes || "column" in changes))
      state.shown = Math.max(state.shown, found.findIndex((row) => href(row) === state.last) + 1);
    body.replaceChildren(...found.slice(0, state.shown).map(renderRow));
    const order = state.descending ? "descending" : "ascending";
    heads.forEach((head, at) =>
      head.setAttribute("aria-sort", at === state.column ? order : "none"),
    );
    more.hidden = found.length <= state.shown;
    const all = say(`count.${noun}`, { n: found.length });
    status.textContent = more.hidden ? all : say("list.part", { shown: state.shown, all });
  }

  /** @param {number} step */
  function moveFocus(step) {
    const all = [...body.rows];
    const from =
      all.find((row) => row.contains(document.activeElement)) ?? all.find((row) => row.ariaCurrent);
    const at = (from ? all.indexOf(from) : -1) + step;
    if (at >= all.length) more.click();
    body.rows.item(Math.max(at, 0))?.querySelector("a")?.focus();
  }

  search.addEventListener("input", () => update({ query: search.value }));
  update({});
  const table = el("table", { class: "list" }, el("thead", {}, el("tr", {}, heads)), body);
  return {
    element: el(
      "div",
      {},
      el("div", { class: "toolbar" }, search, status, el("span", { class: "actions" }, actions)),
      el("div", { class: "scrolls" }, table),
      more,
    ),
    keys: { j: () => moveFocus(1), k: () => moveFocus(-1), "/": () => search.focus() },
    redraw: () => update({}),
  };
}
