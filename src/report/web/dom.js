// Elements are built from nodes and never from markup, so students' text stays text.
import { numeral, sentenceOf, someOf } from "./catalogue.js";

/** A longer run of letters is no word, and may break anywhere. */
const LONGEST_WORD = 24;
/** A shorter name or path is kept on one line. */
const LONGEST_UNBROKEN = 22;
/** A browser may ask where to save before it reads the file. */
const MILLISECONDS_TO_SAVE = 600_000;

/**
 * @template {Element} E
 * @param {E} node
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 * @returns {E}
 */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) {
    if (Array.isArray(child)) filled(node, {}, child);
    else if (child) node.append(child);
  }
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @type {(label: Child, action: () => void, attributes?: Record<string, string | number>) => HTMLButtonElement} */
export const button = (label, action, attributes = {}) => {
  const node = el("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
};

/** @type {(heading: string, ...children: Child[]) => HTMLElement} */
export const card = (heading, ...children) =>
  el("section", { class: "card" }, el("h2", {}, heading), ...children);

/** @type {(...children: Child[]) => HTMLElement} */
export const note = (...children) => el("p", { class: "note" }, children);

/** @type {(title: Child, ...actions: Child[]) => HTMLElement} */
export const titleBar = (title, ...actions) =>
  el("div", { class: "toolbar" }, el("h1", {}, title), el("span", { class: "actions" }, actions));

/** @type {(...children: Child[]) => HTMLElement} */
export const warning = (...children) => el("p", { class: "warning" }, children);

/** @type {(one: EngineWarning) => HTMLElement} */
export const engineWarning = (one) => {
  const subjects = [...one.submissions, ...one.paths].filter(Boolean);
  return warning(subjects.length > 0 && `${someOf(subjects, 30)}: `, sentenceOf(one));
};

/** @type {(href: string, ...children: Child[]) => HTMLAnchorElement} */
export const link = (href, ...children) => el("a", { href }, children);

/** @type {(summary: Child, ...children: Child[]) => HTMLDetailsElement} */
export const disclosure = (summary, ...children) =>
  el("details", {}, el("summary", {}, summary), children);

/** @type {<Part extends Child>(parts: Part[], between: string) => (Part | string)[]} */
export const separated = (parts, between) =>
  parts.flatMap((part, at) => (at > 0 ? [between, part] : [part]));

/**
 * A table takes room for its longest word. So a long name or path may break, but only between its
 * words.
 * @type {<E extends HTMLElement>(node: E) => E}
 */
export const withBreaks = (node) => {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
  const long = new RegExp(`\\S{${LONGEST_UNBROKEN + 1},}`, "gu");
  const word = new RegExp(`[^_/@(,]{0,${LONGEST_WORD}}[_/@(,]?`, "gu");
  for (const text of texts) {
    const marked = text.data.replace(long, (run) => run.replace(word, "$&\0"));
    if (marked === text.data) continue;
    text.replaceWith(
      ...marked
        .split(/\0+/)
        .flatMap((piece) => [piece, el("wbr")])
        .slice(0, -1),
    );
  }
  return node;
};

/** @type {(text: string) => HTMLElement} */
export const tag = (text) => el("span", { class: "tag" }, text);

/** @type {(titles: (string | Node)[], rows: Child[][], kind?: string) => HTMLElement} */
export const plainTable = (titles, rows, kind = "short") => {
  const names = titles.map((title) => (title instanceof Node ? title.textContent : title) || "");
  /** @type {(cells: Child[]) => HTMLElement} */
  const row = (cells) =>
    el(
      "tr",
      {},
      cells.map((cell, at) =>
        withBreaks(el("td", { "data-title": names[at] }, el("bdi", {}, cell))),
      ),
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

/** @type {(score: number) => HTMLElement} */
export const meter = (score) =>
  el(
    "span",
    { class: "meter" },
    el("span", { class: "track" }, el("span", { style: `width:${100 * score}%` })),
    el("span", { class: "reading" }, numeral(score, "score")),
  );

/** @type {(text: string) => string} A spreadsheet must not take it for a formula. */
const csvCell = (text) =>
  `"${/^(?:'*\s*[=+@-]|'*[\t\r])/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;

/** @type {(rows: string[][]) => string} With the mark that tells Excel its encoding. */
export const csvOf = (rows) =>
  `\uFEFF${rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("")}`;

/** @type {(content: BlobPart, name: string) => void} Puts it among the browser's downloads. */
export const offerFile = (content, name) => {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_SAVE);
};
