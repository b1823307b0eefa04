// Where the grader sets a mark, and sees those that were set before.
import { say, someOf } from "./catalogue.js";
import { button, card, el, link, note, tag, warning } from "./dom.js";
import { isBlank } from "./mark_book.js";

/** @typedef {import("./marks.js").Placed} Placed */

/** @type {Mark["status"][]} */
const STATUSES = ["follow up", "dismissed"];

/** @type {(status: string) => string} */
export const statusName = (status) =>
  say(status === "dismissed" ? "mark.dismissed" : "mark.followed");

/** @type {(report: OpenReport, placed: Placed) => string} What it was written on, and what has become of that. */
export const historyOf = (report, placed) => {
  const { was, names = [], assignment } = placed.mark;
  const { now, finding } = report.marks.fateOf(placed);
  return say(now === was ? "mark.on" : "mark.was-on", {
    was,
    names: someOf([...names].sort()),
    now,
    assignment: assignment === report.marks.assignment() ? "" : (assignment ?? ""),
    ...(finding && report.rankOf(finding)),
  });
};

/** @type {(report: OpenReport) => Column<Markable>} */
export const markColumn = ({ marks }) => ({
  title: say("mark.column"),
  key: (one) => marks.of(one).status,
  cell: (one) => {
    const { status, note } = marks.of(one);
    const near = marks
      .near(one)
      .filter((other) => !other.isOtherWork && ("members" in one || !other.on));
    const others = near.map(({ mark, on }) =>
      tag(
        say(on ? "mark.of-some" : "mark.earlier", {
          what: mark.status ? statusName(mark.status) : say("mark.note"),
        }),
      ),
    );
    const own = [status && tag(statusName(status)), note && tag(say("mark.note"))];
    return !isBlank(marks.of(one)) || near.length > 0
      ? el("span", { title: note, class: "marks" }, own, others)
      : "";
  },
});

/** @type {(report: OpenReport, one: Markable) => string[]} */
export const markWords = ({ marks }, one) => {
  const { status, note } = marks.of(one);
  return [status && statusName(status), note];
};

/** @type {(setting: Setting) => HTMLElement} */
export const exportButton = ({ exportMarks }) => button(say("mark.export"), exportMarks);

/** @type {(report: OpenReport, placed: Placed, ...actions: Child[]) => HTMLElement} */
export const markEntry = (report, placed, ...actions) => {
  const { mark, on } = placed;
  const history = historyOf(report, placed);
  return el(
    "li",
    {},
    note(on ? link(report.routeOf(on), history) : history),
    el(
      "p",
      { class: "written", dir: "auto" },
      mark.status && tag(statusName(mark.status)),
      mark.note,
    ),
    el("div", { class: "toolbar" }, actions),
  );
};

/** @type {(mark: {status: string, note: string}) => string} */
const printedMark = ({ status, note }) =>
  [status && say("mark.printed", { status: statusName(status) }), note].join(" ").trim();

/** @type {(setting: Setting, mark: Mark) => void} */
const clearMark = ({ book }, mark) => book.put({ ...mark, status: "", note: "" });

/** @type {(setting: Setting, mark: Mark, deleted: () => void) => HTMLElement} It asks first. */
export const deleteButton = (setting, mark, deleted) =>
  button(say("mark.delete"), () => {
    if (!confirm(say("mark.confirm-delete"))) return;
    clearMark(setting, mark);
    deleted();
  });

/** @type {(report: OpenReport, redrawn: () => void) => {element: HTMLElement, pointer: HTMLElement, redraw: () => void}} No note is lost when its case changes or goes. */
export const outdatedMarksCard = (report, redrawn) => {
  const list = el("ul", { class: "notes" });
  const element = card(
    say("mark.outdated"),
    note(say("mark.outdated-text")),
    list,
    exportButton(report.setting),
  );
  element.id = "outdated";
  const pointer = warning();
  /** @type {(placed: Placed) => HTMLElement} */
  const entry = (placed) => {
    const findings = new Set(placed.ids.flatMap((id) => report.findingsWith(id)));
    if (placed.on && "links" in placed.on) findings.delete(placed.on);
    const { on } = placed;
    const accept = () => {
      if (on) report.marks.change(on, {});
      redrawn();
    };
    return markEntry(
      report,
      placed,
      [...findings].map((one) =>
        link(report.routeOf(one), say("finding.open", report.rankOf(one))),
      ),
      on ? button(say("mark.accept"), accept) : deleteButton(report.setting, placed.mark, redrawn),
    );
  };
  const redraw = () => {
    const outdated = report.marks.placed().filter((one) => report.marks.isOutdated(one));
    list.replaceChildren(...outdated.map(entry));
    pointer.replaceChildren(
      say("mark.outdated-count", { n: outdated.length }),
      " ",
      button(say("mark.show"), () => element.scrollIntoView()),
    );
    element.hidden = pointer.hidden = outdated.length === 0;
  };
  redraw();
  return { element, pointer, redraw };
};

/**
 * @param {OpenReport} report
 * @param {Markable} one
 * @returns {{buttons: HTMLElement[], element: HTMLElement, printed: HTMLElement, redraw: () => void, keys: Record<string, () => void>}}
 */
export function markEditor(report, one) {
  const { marks, setting } = report;
  const buttons = STATUSES.map((status) =>
    button(say(status === "dismissed" ? "mark.dismiss" : "mark.follow"), () =>
      change(() => ({ status: marks.of(one).status === status ? "" : status })),
    ),
  );
  const label = say("mark.your-note");
  const field = el("textarea", { rows: 2, dir: "auto", placeholder: label, "aria-label": label });
  // A note is the grader's own, so a dossier has it only if it is asked for.
  const printsNote = el("input", { type: "checkbox" });
  const [printed, remark, others] = [
    el("p", { class: "printed written" }),
    note(),
    el("ul", { class: "notes" }),
  ];
  let shownNote = "";

  /** @type {(placed: Placed) => void} */
  const keep = ({ mark }) => {
    change(() => {
      const { status, note } = marks.of(one);
      const moved = status && status !== mark.status ? printedMark(mark) : mark.note;
      return { status: status || mark.status, note: [note, moved].filter(Boolean).join("\n") };
    });
    clearMark(setting, mark);
    redraw();
    field.focus();
  };

  function redraw() {
    const { status, note } = marks.of(one);
    buttons.forEach((node, at) =>
      node.setAttribute("aria-pressed", String(status === STATUSES[at])),
    );
    shownNote = note;
    if (field.value !== note) field.value = note;
    const ofItsCase = marks.near(one).filter(({ on }) => on && "links" in on && "left" in one);
    const lines = [
      printedMark({ status, note }),
      ...ofItsCase.map((other) => `${historyOf(report, other)} ${printedMark(other.mark)}`),
    ];
    printed.textContent = printsNote.checked ? lines.join("\n").trim() : "";
    const placed = marks.on(one);
    const isKept = placed && !isBlank(placed.mark);
    remark.textContent = [
      isKept && marks.isOutdated(placed) && historyOf(report, placed),
      isKept && !placed.isSameWork && say("mark.other-files"),
      !setting.book.isStored && say("mark.not-stored"),
    ]
      .filter(Boolean)
      .join(" ");
    others.replaceChildren(
      ...marks
        .near(one)
        .map((other) =>
          markEntry(report, other, !other.on && button(say("mark.keep"), () => keep(other))),
        ),
    );
  }

  /** @param {() => Partial<Mark>} changes They are worked out once the other tabs have been heard. */
  function change(changes) {
    setting.book.refresh();
    marks.change(one, changes());
    redraw();
  }

  field.addEventListener("input", () =>
    change(() => {
      // Another tab may have written since this one was drawn.
      const { note } = marks.of(one);
      const isNews = note !== shownNote && !field.value.includes(note);
      return { note: isNews ? `${note}\n${field.value}` : field.value };
    }),
  );
  printsNote.addEventListener("change", redraw);
  redraw();
  return {
    buttons,
    element: el(
      "div",
      { class: "marking" },
      field,
      remark,
      others,
      el("label", { class: "tick note" }, printsNote, say("mark.print")),
    ),
    printed,
    redraw,
    keys: { f: () => buttons[0].click(), d: () => buttons[1].click(), n: () => field.focus() },
  };
}
