// Elements are built from nodes and never from markup, so students' text stays text.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {Element} E
 * @param {E} node
 * @param {Record<string, string | number>} attributes
 * @param {(Child | Child[])[]} children
 * @returns {E}
 */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Child | Child[])} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @type {(label: Child | Child[], action: () => void, attributes?: Record<string, string | number>) => HTMLButtonElement} */
export const button = (label, action, attributes = {}) => {
  const node = el("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
};

/** @type {(heading: string, ...children: (Child | Child[])[]) => HTMLElement} */
export const card = (heading, ...children) =>
  el("section", { class: "card" }, el("h2", {}, heading), ...children);

/** @type {(...children: Child[]) => HTMLElement} */
export const note = (...children) => el("p", { class: "note" }, children);

/** @type {(title: Child, ...actions: Child[]) => HTMLElement} */
export const titleBar = (title, ...actions) =>
  el("div", { class: "toolbar" }, el("h1", {}, title), el("span", { class: "actions" }, actions));

/** @type {(subjects: string[], text: string) => HTMLElement} The subjects are ids or paths. */
export const warningAbout = (subjects, text) =>
  el(
    "p",
    { class: "warning" },
    subjects.length > 0 && el("bdi", {}, `${subjects.join(", ")}: `),
    text,
  );

/** @type {(text: string) => HTMLElement} */
export const tag = (text) => el("span", { class: "tag" }, text);

/** @type {(titles: Child[], rows: (Child | Child[])[][], kind?: string) => HTMLElement} */
export const plainTable = (titles, rows, kind = "short") => {
  const names = titles.map((title) => (title instanceof Node ? title.textContent : title) || "");
  /** @type {(cells: (Child | Child[])[]) => HTMLElement} */
  const row = (cells) =>
    el(
      "tr",
      {},
      cells.map((cell, at) => el("td", { "data-title": names[at] }, el("bdi", {}, cell))),
    );
  const head = el(
    "tr",
    {},
    titles.map((title) => el("th", {}, title)),
  );
  return el(
    "div",
    { class: `scrolls ${kind}`, tabindex: 0 },
    el("table", {}, el("thead", {}, head), el("tbody", {}, rows.map(row))),
  );
};

/** @type {(share: number) => string} */
export const percent = (share) => `${Math.round(100 * share)}%`;

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(share: number, label: string) => HTMLElement} */
export const meter = (share, label) =>
  el(
    "span",
    { class: "meter" },
    el("span", { class: "track" }, el("span", { style: `width:${100 * share}%` })),
    el("span", { class: "reading" }, label),
  );
