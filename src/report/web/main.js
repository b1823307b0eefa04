// Chooses the view from the address, and handles the keys.
import { host } from "./actions.js";
import { caseView } from "./case.js";
import { pairOf, report, sharedByMany, submissionOf } from "./data.js";
import { el, note } from "./dom.js";
import { overviewView } from "./overview.js";
import { pairView } from "./pair.js";
import { sharedView } from "./shared.js";
import { submissionsView, submissionView } from "./submission.js";

/** @type {(id: string) => HTMLElement} */
const fixture = (id) => document.getElementById(id) ?? el("div");

/** @returns {string[]} */
function addressSteps() {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return ["unreadable"];
  }
}

/** @returns {View} */
function viewOfAddress() {
  const [name = "", first = "", second = "", passage = "0"] = addressSteps();
  if (name === "") return overviewView();
  if (name === "submissions") return submissionsView();
  if (name === "case" && report.cases[Number(first) - 1]) return caseView(Number(first));
  const shared = name === "shared" && sharedByMany[Number(first) - 1];
  if (shared) return sharedView(shared);
  const pair = name === "pair" && pairOf(first, second);
  if (pair) return pairView(pair, Math.trunc(Number(passage)) || 0);
  const submission = name === "submission" && submissionOf(first);
  if (submission) return submissionView(submission);
  return {
    title: "Not found",
    element: el(
      "div",
      { class: "page" },
      el("h1", {}, "Not found"),
      note("This report has nothing at that address."),
    ),
  };
}

/** @type {View | undefined} */
let currentView;
let overviewScroll = 0;
let isOverview = false;

function showView() {
  if (isOverview) overviewScroll = scrollY;
  const view = viewOfAddress();
  isOverview = !addressSteps()[0];
  currentView = view;
  document.title = `${view.title} · ${report.settings.title || "Kindred"}`;
  fixture("view").replaceChildren(view.element);
  fixture("view").focus({ preventScroll: true });
  scrollTo(0, isOverview ? overviewScroll : 0);
  view.shown?.();
}

function showHelp() {
  document.querySelector("dialog")?.showModal();
}

function switchTheme() {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]"))
    return;
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) {
    const endsSearch = event.key === "Enter" && event.target instanceof HTMLInputElement;
    if (event.key === "Escape" || endsSearch) event.target.blur();
    return;
  }
  /** @type {Record<string, () => void>} */
  const actions = { ...currentView?.keys, "?": showHelp, Escape: () => (location.hash = "#/") };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
}

document.documentElement.dataset.theme ??= matchMedia("(prefers-color-scheme: dark)").matches
  ? "dark"
  : "light";
fixture("title").textContent = report.settings.title;
fixture("keys").addEventListener("click", showHelp);
fixture("theme").addEventListener("click", switchTheme);
const whileShown = { signal: host?.signal };
addEventListener("hashchange", showView, whileShown);
addEventListener("beforeprint", () => currentView?.printing?.(), whileShown);
addEventListener("keydown", handleKey, whileShown);
showView();
