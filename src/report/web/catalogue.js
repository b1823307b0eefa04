// Says a sentence of the catalogue in the reader's language. The first lines of
// src/catalogue/en.txt give the syntax, and support/catalogue.cpp does the same for the command.

/**
 * @typedef {string | number | Node | Wording} Piece
 * @typedef {Record<string, Piece | Piece[] | undefined>} Arguments
 */

const LANGUAGE_KEY = "kindred-language";
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u202a-\u202e]/;

/** @type {Map<string, Map<string, string>>} The entries of each language, by its code. */
const catalogues = new Map();
/** @type {Set<() => void>} */
const languageWatchers = new Set();

/** @type {(locale: string) => {plurals: Intl.PluralRules, lists: Intl.ListFormat, numbers: Record<string, Intl.NumberFormat>}} */
const formatsFor = (locale) => ({
  plurals: new Intl.PluralRules(locale),
  lists: new Intl.ListFormat(locale),
  numbers: {
    "": new Intl.NumberFormat(locale, { maximumFractionDigits: 1 }),
    percent: new Intl.NumberFormat(locale, { style: "percent" }),
    score: new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  },
});

/** `where` is "page" if the reader has the browser page's controls, and not the command's flags. */
const reader = { language: "en", where: "command", ...formatsFor("en") };

/** @type {(text: string) => Map<string, string>} */
export const entriesIn = (text) =>
  new Map(
    [...text.replace(/\n +/g, " ").matchAll(/^([^#\s]\S*) =(.*)$/gm)].map(([, code, entry]) => [
      code,
      entry.trim(),
    ]),
  );

/** @type {(code: string) => string | undefined} A language that lacks an entry falls back on English. */
const entryOf = (code) =>
  catalogues.get(reader.language)?.get(code) ?? catalogues.get("en")?.get(code);

/** @type {(language: string) => void} */
const useLanguage = (language) => {
  reader.language = document.documentElement.lang = language;
  Object.assign(reader, formatsFor(entryOf("language.locale") ?? language));
  for (const watcher of [...languageWatchers]) watcher();
};

/** @type {(page: Document, where: "page" | "command") => void} Starts in the language last chosen, or else the browser's. */
export const loadCatalogues = (page, where) => {
  for (const node of page.querySelectorAll("script[data-language]"))
    catalogues.set(node.getAttribute("data-language") ?? "", entriesIn(node.textContent ?? ""));
  reader.where = where;
  const wanted = navigator.languages.flatMap((tag) => [tag, tag.split("-")[0]]);
  try {
    wanted.unshift(localStorage.getItem(LANGUAGE_KEY) ?? "");
  } catch {
    // A browser that stores nothing has no earlier choice.
  }
  useLanguage(wanted.find((language) => catalogues.has(language)) ?? "en");
};

/** @type {(watcher: () => void, signal?: AbortSignal) => void} */
export const watchLanguage = (watcher, signal) => {
  languageWatchers.add(watcher);
  signal?.addEventListener("abort", () => languageWatchers.delete(watcher));
};

/** @type {(id: string) => HTMLSelectElement} */
export const languageMenu = (id) => {
  const menu = Object.assign(document.createElement("select"), { id });
  menu.setAttribute("aria-label", say("language.menu"));
  for (const [language, entries] of catalogues)
    menu.add(new Option(entries.get("language.name"), language));
  menu.value = reader.language;
  menu.addEventListener("change", () => {
    useLanguage(menu.value);
    document.getElementById(id)?.focus();
    try {
      localStorage.setItem(LANGUAGE_KEY, menu.value);
    } catch {
      // The choice then lasts until the page is closed.
    }
  });
  return menu;
};

/** @type {(text: string) => string[]} Plain text and what is in braces, by turns. */
export const cutAtBraces = (text) => {
  const pieces = [];
  let [depth, start] = [0, 0];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{" ? depth++ > 0 : --depth > 0) continue;
    pieces.push(text.slice(start, index));
    start = index + 1;
  }
  return [...pieces, text.slice(start)];
};

/** @type {(branches: string, ...keys: string[]) => string} The first that has one of the keys, or "other". */
const branchFor = (branches, ...keys) => {
  const pieces = cutAtBraces(branches);
  const found = pieces.findIndex(
    (key, at) => at % 2 === 0 && [...keys, "other"].includes(key.trim()),
  );
  return found < 0 ? "" : pieces[found + 1];
};

/** @type {(number: number, style?: string) => string} The style may be "percent", "score" or "size". */
export const numeral = (number, style = "") => {
  if (style !== "size") return (reader.numbers[style] ?? reader.numbers[""]).format(number);
  return number < 1e6
    ? `${numeral(Math.ceil(number / 1e3))} kB`
    : `${numeral(number < 1e7 ? number / 1e6 : Math.round(number / 1e6))} MB`;
};

/** @type {(piece: Piece, style: string) => (string | Node)[]} */
const spokenPiece = (piece, style) => {
  if (typeof piece === "number") {
    const noun = `count.${style}`;
    return entryOf(noun) ? phrase(noun, { n: piece }) : [numeral(piece, style)];
  }
  // A name that reads from the right must not turn the sentence around.
  if (typeof piece === "string")
    return [RIGHT_TO_LEFT.test(piece) ? `\u2068${piece}\u2069` : piece];
  return piece instanceof Node ? [piece] : phrase(piece.code, piece.arguments);
};

/** @type {(parts: (string | Node)[][]) => (string | Node)[]} "a, b and c" */
const asList = (parts) =>
  reader.lists
    .formatToParts(parts.map((part) => (typeof part[0] === "string" ? part[0] : "x")))
    .flatMap(({ type, value }) => (type === "element" ? (parts.shift() ?? []) : value));

/** @type {(inside: string, values: Arguments, count: string) => (string | Node)[]} */
const filledIn = (inside, values, count) => {
  const [, name = "", style = "", branches = ""] = inside.match(/^([^,]*),? ?([^,]*),?(.*)$/) ?? [];
  if (name.startsWith("--")) return reader.where === "page" ? phrase(name) : [name];
  if (name.startsWith("@")) return phrase(name.slice(1), values);
  const pieces = [name === "in" ? reader.where : (values[name] ?? [])].flat();
  if (style === "select") {
    const key = pieces.length === 0 || pieces[0] === "" ? "none" : String(pieces[0]);
    return rendered(branchFor(branches, key), values, count);
  }
  if (style === "plural") {
    const number = Number(pieces[0] ?? 0);
    const branch = branchFor(branches, `=${number}`, reader.plurals.select(number));
    return rendered(branch, values, numeral(number));
  }
  const parts = pieces.map((piece) => spokenPiece(piece, style));
  if (style === "list") return asList(parts);
  const [first = "", ...rest] = parts.flat().filter(Boolean);
  const isCapital = style === "capital" && typeof first === "string";
  return [isCapital ? first.charAt(0).toUpperCase() + first.slice(1) : first, ...rest];
};

/** @type {(text: string, values: Arguments, count: string) => (string | Node)[]} `count` is what "#" stands for. */
const rendered = (text, values, count) =>
  cutAtBraces(text).flatMap((piece, at) =>
    at % 2 === 0 ? piece.replaceAll("#", count) : filledIn(piece, values, count),
  );

/** @type {(code: string, values?: Arguments) => (string | Node)[]} For a sentence with elements in it, such as links. */
export const phrase = (code, values = {}) =>
  rendered(entryOf(code) ?? code, values, "#").filter(Boolean);

/** @type {(code: string, values?: Arguments) => string} */
export const say = (code, values) =>
  phrase(code, values)
    .map((piece) => (typeof piece === "string" ? piece : piece.textContent))
    .join("");

/** @type {(group: string, keyword: string) => string} For a keyword of the report. One that is unknown stands for itself. */
export const term = (group, keyword) =>
  entryOf(`${group}.${keyword}`) ? say(`${group}.${keyword}`) : keyword;

/** @type {(said: {wording?: Wording, message?: string, why?: string}) => string} What the engine says. */
export const sentenceOf = ({ wording, message, why }) =>
  wording ? say(wording.code, wording.arguments) : (message ?? why ?? "");

/** @type {(names: string[], most?: number) => string} "a, b, c and 2 more" */
export const someOf = (names, most = 6) =>
  say("some-of", {
    names: names.slice(0, most).flatMap((name, at) => (at > 0 ? [", ", name] : name)),
    more: Math.max(names.length - most, 0),
  });
