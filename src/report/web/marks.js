// What the grader has decided about each case, lead, pair or piece that many share.
// Marks stay in this browser, and go nowhere else.
import { allPairs, findings, sharedByMany, submissionOf } from "./data.js";
import { button, el, tag } from "./dom.js";
import { describeExtent } from "./wording.js";

/** @type {Map<string, Mark>} By storage key. */
const marks = new Map();
/** @type {Map<Markable, string>} */
const storageKeys = new Map();
let isStored = true;

/** @type {(one: Markable) => string[]} */
const membersOf = (one) => ("members" in one ? one.members : [one.left, one.right]);

/**
 * By the members and their work, so that a mark outlives a new run of the same class, but never
 * passes to another assignment's case. It holds no name. A case of two and its pair have one key,
 * and so one mark, which stays if the case becomes a lead.
 * Browsers hold marks under these keys, so they must never change.
 * @type {(one: Markable) => string}
 */
const storageKeyOf = (one) => {
  const known = storageKeys.get(one);
  if (known) return known;
  const authors =
    "owner" in one ? [one.owner] : membersOf("links" in one ? (one.links[0] ?? one) : one);
  const texts = authors
    .flatMap((id) => submissionOf(id)?.files ?? [])
    .map((file) => file.text ?? "");
  if ("owner" in one) texts.push(one.opening);
  let [first, second] = [0, 0];
  for (const text of [...membersOf(one), ...texts]) {
    for (let at = 0; at < text.length; at++) {
      first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
      second = Math.imul(second + text.charCodeAt(at), 0x9e3779b1);
    }
  }
  const key = `kindred-mark-${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
  storageKeys.set(one, key);
  return key;
};

/** @type {(one: Markable) => Mark} */
export const markOf = (one) => {
  const key = storageKeyOf(one);
  let mark = marks.get(key);
  if (mark) return mark;
  mark = { status: "", note: "" };
  try {
    Object.assign(mark, JSON.parse(localStorage.getItem(key) ?? "{}"));
  } catch {
    isStored = false;
  }
  marks.set(key, mark);
  return mark;
};

/** @type {(one: Markable, changes: Partial<Mark>) => void} */
const changeMark = (one, changes) => {
  const mark = Object.assign(markOf(one), changes);
  try {
    localStorage.setItem(storageKeyOf(one), JSON.stringify(mark));
  } catch {
    isStored = false;
  }
};

/** @type {Column<Markable>} */
export const markColumn = {
  title: "Your mark",
  key: (one) => markOf(one).status,
  cell: (one) => {
    const { status, note } = markOf(one);
    return (
      (status || note) && el("span", { title: note }, status && tag(status), note && tag("note"))
    );
  },
};

/** @type {(text: string) => string} A spreadsheet must not take it for a formula. */
const csvCell = (text) =>
  `"${/^(?:'*\s*[=+@-]|[\t\r])/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;

/** Every case, lead and piece that many share, and those other pairs that have a mark. */
function exportMarks() {
  /** @type {(name: string, one: Markable, score: string, why: string) => string[]} */
  const row = (name, one, score, why) => [
    name,
    membersOf(one).join("; "),
    score,
    why,
    markOf(one).status,
    markOf(one).note,
  ];
  /** @type {(grade: Grade, prefix: string) => string[][]} */
  const rowsOf = (grade, prefix) =>
    findings[grade].map((one, at) =>
      row(`${prefix}${at + 1}`, one, one.links[0]?.score.toFixed(2) ?? "", one.why),
    );
  const ofFindings = new Set(Object.values(findings).flat().map(markOf));
  const rows = [
    ...rowsOf("case", ""),
    ...rowsOf("lead", "lead "),
    ...sharedByMany.map((one, at) => row(`shared ${at + 1}`, one, "", one.opening)),
    ...allPairs
      .filter((pair) => (markOf(pair).status || markOf(pair).note) && !ofFindings.has(markOf(pair)))
      .map((pair) => row("pair", pair, pair.score.toFixed(2), describeExtent(pair))),
  ];
  const lines = [["case", "members", "score", "why", "mark", "note"], ...rows].map(
    (row) => `${row.map(csvCell).join(",")}\r\n`,
  );
  const href = URL.createObjectURL(new Blob(["\uFEFF", ...lines], { type: "text/csv" }));
  el("a", { href, download: "kindred-marks.csv" }).click();
}

/** @type {() => HTMLElement} */
export const exportButton = () => button("Export marks", exportMarks);

/**
 * @param {Markable} one
 * @returns {{element: HTMLElement, keys: Record<string, () => void>}}
 */
export function markEditor(one) {
  /** @type {Mark["status"][]} */
  const statuses = ["follow up", "dismissed"];
  const buttons = statuses.map((status) =>
    button(status === "dismissed" ? "Dismiss" : "Follow up", () =>
      change({ status: markOf(one).status === status ? "" : status }),
    ),
  );
  const field = el("textarea", { rows: 2, placeholder: "Your note", "aria-label": "Your note" });
  field.value = markOf(one).note;
  field.addEventListener("input", () => change({ note: field.value }));
  const printed = el("p", { class: "printed" });
  const where = el("span", { class: "note" });

  function show() {
    const { status, note } = markOf(one);
    buttons.forEach((node, at) =>
      node.setAttribute("aria-pressed", String(status === statuses[at])),
    );
    printed.textContent = [status && `Marked: ${status}.`, note].join(" ").trim();
    where.textContent = isStored
      ? "Kept in this browser only."
      : "This browser keeps nothing: export your marks before you close the page.";
  }
  /** @param {Partial<Mark>} changes */
  function change(changes) {
    changeMark(one, changes);
    show();
  }
  show();
  return {
    element: el(
      "div",
      {},
      el(
        "div",
        { class: "marking" },
        el("div", { class: "toolbar" }, buttons, exportButton(), where),
        field,
      ),
      printed,
    ),
    keys: { f: () => buttons[0].click(), d: () => buttons[1].click(), n: () => field.focus() },
  };
}
