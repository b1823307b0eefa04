// Shows the view that the address names, and handles the keys.
import { addressSteps } from "./address.js";
import { el, note } from "./dom.js";
import { host } from "./host.js";

/** @type {(id: string) => HTMLElement} */
export const fixture = (id) => document.getElementById(id) ?? el("div");

/** @returns {View} */
const missingView = () => ({
  title: "Not found",
  element: el(
    "div",
    { class: "page" },
    el("h1", {}, "Not found"),
    note("This report has nothing at that address."),
  ),
});

function showHelp() {
  document.querySelector("dialog")?.showModal();
}

function switchTheme() {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
}

/** @type {(event: KeyboardEvent, view?: View) => void} */
const handleKey = (event, view) => {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]"))
    return;
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) {
    const endsSearch = event.key === "Enter" && event.target instanceof HTMLInputElement;
    if (event.key === "Escape" || endsSearch) event.target.blur();
    return;
  }
  /** @type {Record<string, () => void>} */
  const actions = { ...view?.keys, "?": showHelp, Escape: () => (location.hash = "#/") };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
};

/** @type {(viewAt: (steps: string[]) => View | undefined, title: string) => void} */
export const showViews = (viewAt, title) => {
  /** @type {View | undefined} */
  let view;
  let overviewScroll = 0;
  let isOverview = false;

  function showView() {
    if (isOverview) overviewScroll = scrollY;
    view = viewAt(addressSteps()) ?? missingView();
    isOverview = !addressSteps()[0];
    document.title = `${view.title} · ${title || "Kindred"}`;
    fixture("view").replaceChildren(view.element);
    fixture("view").focus({ preventScroll: true });
    scrollTo(0, isOverview ? overviewScroll : 0);
    view.shown?.();
  }

  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme ??= isDark ? "dark" : "light";
  fixture("title").textContent = title;
  fixture("keys").addEventListener("click", showHelp);
  fixture("theme").addEventListener("click", switchTheme);
  const whileShown = { signal: host?.signal };
  addEventListener("hashchange", showView, whileShown);
  addEventListener("beforeprint", () => view?.printing?.(), whileShown);
  addEventListener("keydown", (event) => handleKey(event, view), whileShown);
  showView();
};
