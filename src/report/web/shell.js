// The bar, the keys, and the view that the address names.
import { addressSteps, route } from "./address.js";
import { languageMenu, say, watchLanguage } from "./catalogue.js";
import { button, el, link, note } from "./dom.js";

const KEYS = {
  "j k": "keys.row",
  Enter: "keys.open",
  "] [": "keys.next",
  "} {": "keys.next-case",
  t: "keys.tell-tale",
  "f d n": "keys.mark",
  "/": "keys.search",
  Esc: "keys.back",
};

/** @returns {View} */
const missingView = () => ({
  title: say("missing.title"),
  element: el(
    "div",
    { class: "page" },
    el("h1", {}, say("missing.title")),
    note(say("missing.text")),
  ),
});

/** @returns {HTMLDialogElement} */
const helpDialog = () =>
  el(
    "dialog",
    { id: "help", "aria-label": say("bar.keys") },
    el("h2", {}, say("bar.keys")),
    el(
      "dl",
      {},
      Object.entries(KEYS).map(([keys, code]) => [
        el(
          "dt",
          {},
          keys.split(" ").map((key) => [el("kbd", {}, key), " "]),
        ),
        el("dd", {}, say(code)),
      ]),
    ),
    el("form", { method: "dialog" }, el("button", {}, say("close"))),
  );

export function chooseTheme() {
  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme ??= isDark ? "dark" : "light";
}

function switchTheme() {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
}

/** @type {(event: KeyboardEvent, actions: Record<string, () => void>) => void} */
const handleKey = (event, actions) => {
  const { target, key } = event;
  // Many keyboards have their brackets under AltGr, which Windows reports as Ctrl and Alt.
  const isCommand = event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
  if (isCommand || (event.altKey && /^\w/.test(key)) || document.querySelector("dialog[open]"))
    return;
  if (target instanceof HTMLElement && target.matches("textarea, select, input[type=search]")) {
    if (key === "Escape" || (key === "Enter" && target.matches("input"))) target.blur();
    return;
  }
  if (!Object.hasOwn(actions, key)) return;
  event.preventDefault();
  actions[key]();
};

/** @type {(root: HTMLElement, views: Views, setting: Setting, signal: AbortSignal) => void} Until the signal. */
export const showViews = (root, views, { memory, book, page }, signal) => {
  const main = el("main", { id: "view", tabindex: -1 });
  const title = el("bdi", { id: "title" });
  let help = helpDialog();
  /** @type {View | undefined} */
  let view;
  let address = "";

  function showView() {
    const steps = addressSteps();
    view = views.at(steps) ?? missingView();
    address = route(...steps);
    document.title = `${view.title} · ${views.title || "Kindred"}`;
    title.replaceChildren(views.title, ...(view.within ? [views.title && " · ", view.within] : []));
    main.replaceChildren(view.element);
    main.focus({ preventScroll: true });
    scrollTo(0, memory.scrolls.get(address) ?? 0);
    view.shown?.();
  }

  function showAll() {
    help = helpDialog();
    const nav = el(
      "nav",
      { "aria-label": say("bar.views") },
      views.links().map(([label, href]) => link(href, label)),
      views.links().length > 0 && button(say("bar.keys"), () => help.showModal(), { id: "keys" }),
      button(say("bar.theme"), switchTheme),
      languageMenu("report-language"),
      page?.controls(),
    );
    const brand = el("a", { class: "brand", href: route() }, "Kindred");
    root.replaceChildren(el("header", { id: "bar" }, brand, title, nav), main, help);
    showView();
  }

  /** @returns {Record<string, () => void>} */
  const actions = () => ({
    ...view?.keys,
    "?": () => help.showModal(),
    Escape: () => (location.hash = view?.back ?? route()),
  });
  const keepPlace = () => view?.keepsPlace && memory.scrolls.set(address, scrollY);

  chooseTheme();
  // The browser would scroll the view that is leaving, before its place is kept.
  history.scrollRestoration = "manual";
  const showAddress = () => {
    keepPlace();
    showView();
  };
  addEventListener("hashchange", showAddress, { signal });
  addEventListener("beforeprint", () => view?.printing?.(), { signal });
  addEventListener("keydown", (event) => handleKey(event, actions()), { signal });
  signal.addEventListener("abort", keepPlace);
  book.watchOtherTabs(() => view?.marksChanged?.(), signal);
  watchLanguage(showAll, signal);
  showAll();
};
