// A list that can be sorted and searched.
import { button, counted, el } from "./dom.js";

/**
 * How a list was left, so that it is the same on coming back.
 * @typedef {{query: string, column: number, descending: boolean, shown: number}} ListState
 */

/** @type {(column: number, descending: boolean, shown?: number) => ListState} */
export const listState = (column, descending, shown = 25) => ({
  query: "",
  column,
  descending,
  shown,
});

/** @type {(a: string | number, b: string | number) => number} */
const compareKeys = (a, b) =>
  typeof a === "number" && typeof b === "number"
    ? a - b
    : String(a).localeCompare(String(b), undefined, { numeric: true });

/**
 * @template Row
 * @param {{rows: Row[], columns: Column<Row>[], noun: string, state: ListState,
 *   href: (row: Row) => string, matches: (row: Row, query: string) => boolean,
 *   actions?: HTMLElement[]}} list
 * @returns {{element: HTMLElement, keys: Record<string, () => void>}}
 */
export function renderList({ rows, columns, noun, state, href, matches, actions = [] }) {
  const search = el("input", {
    type: "search",
    placeholder: `Search ${noun}s`,
    "aria-label": `Search ${noun}s`,
  });
  search.value = state.query;
  const status = el("span", { class: "note", role: "status" });
  const body = el("tbody");
  const more = button("Show more", () => update({ shown: 4 * state.shown }));
  const heads = columns.map(({ title, hint, numeric }, column) => {
    const sort = () =>
      update({ column, descending: column === state.column ? !state.descending : !!numeric });
    return el("th", { class: numeric ? "numeric" : "", title: hint ?? "" }, button(title, sort));
  });

  /** @type {(row: Row) => HTMLElement} */
  const renderRow = (row) => {
    const cells = columns.map(({ title, key, cell, numeric }, at) => {
      const content = cell ? cell(row) : String(key(row));
      return el(
        "td",
        { class: numeric ? "numeric" : "", "data-title": title },
        at === 0 ? el("a", { href: href(row) }, content) : content,
      );
    });
    const element = el("tr", {}, cells);
    element.addEventListener("click", ({ target }) => {
      if (target instanceof Element && !target.closest("a")) location.hash = href(row);
    });
    return element;
  };

  /** @param {Partial<ListState>} changes */
  function update(changes) {
    Object.assign(state, changes);
    const { key } = columns[state.column];
    const query = state.query.trim().toLowerCase();
    const found = rows.filter((row) => matches(row, query));
    found.sort((a, b) => (state.descending ? -1 : 1) * compareKeys(key(a), key(b)));
    body.replaceChildren(...found.slice(0, state.shown).map(renderRow));
    const order = state.descending ? "descending" : "ascending";
    heads.forEach((head, at) =>
      head.setAttribute("aria-sort", at === state.column ? order : "none"),
    );
    more.hidden = found.length <= state.shown;
    status.textContent = (more.hidden ? "" : `${state.shown} of `) + counted(found.length, noun);
  }

  /** @param {number} step */
  function moveFocus(step) {
    const at = [...body.rows].findIndex((row) => row.contains(document.activeElement)) + step;
    if (at >= body.rows.length) more.click();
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
  };
}
