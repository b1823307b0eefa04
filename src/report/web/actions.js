// Where the browser page (src/browser) shows the report, the grader can change what is compared
// and compare again. A saved report has no such host, and so none of these buttons.
import { charactersOf, fileNameOf, fileOf, isSource, report, students } from "./data.js";
import { button } from "./dom.js";
import { host } from "./host.js";

/** @type {(label: string, action: (host: import("./host.js").Host) => void) => HTMLElement | undefined} */
const actionButton = (label, action) => {
  if (!host) return undefined;
  const node = button(label, () => host && action(host), { class: "again" });
  // The row of a list would open.
  node.addEventListener("click", (event) => event.stopPropagation());
  return node;
};

/** @type {(name: string, path?: string) => HTMLElement | undefined} Without a path, all of that name. */
export const leaveOutButton = (name, path) =>
  actionButton("Leave out…", ({ leaveOut }) => {
    const files = students.flatMap((student) => student.files);
    leaveOut(name, files.filter((file) => fileNameOf(file.path) === name).length, path);
  });

/** @type {(id: string, path: string) => HTMLElement | false | undefined} A quiz's answers are no files. */
export const leaveOutFileButton = (id, path) =>
  !isSource(id) && report.inputs[0]?.layout !== "rows" && leaveOutButton(fileNameOf(path), path);

/** @type {(id: string, place: Place, isProse: boolean) => {text: string, language: string}} */
export const passageAt = (id, { file: path, start, end }, isProse) => {
  const file = fileOf(id, path);
  return {
    text: charactersOf(file).slice(start, end).join(""),
    language: isProse || !file ? "prose" : file.language,
  };
};

/** @type {(passages: () => {text: string, language: string}[], label?: string) => HTMLElement | undefined} */
export const handOutButton = (passages, label = "This was handed out…") =>
  actionButton(label, ({ handOut }) => handOut(passages()));

/** @type {(pair: Pair, selected: () => Match) => HTMLElement | false | undefined} */
export const handOutMatchButton = (pair, selected) =>
  pair.matches.length > 0 &&
  handOutButton(() => {
    const { left, right, words } = selected();
    const isProse = words !== undefined;
    return [passageAt(pair.left, left, isProse), passageAt(pair.right, right, isProse)];
  }, "This passage was handed out…");
