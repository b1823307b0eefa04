// Opens build-web/kindred.html from file://, and does there what a grader would.
// KINDRED_PAGE may name another page.
//
// The page answers a link or a file a moment later, and moves things about while it lists the
// students. A person waits for that without thinking. So an action here starts when the page is at
// rest and returns when the page has answered: otherwise the next could hit the view that is leaving.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchWithPuppeteer } from "./puppeteer_browser.js";
import { launchWebKit } from "./webkit_browser.js";

/**
 * What the tests need of a tab in any browser.
 * @typedef {object} Tab
 * @property {(url: string) => Promise<unknown>} goto
 * @property {(code: string | ((...values: any[]) => any), ...values: unknown[]) => Promise<any>} evaluate
 * @property {(selector: string) => Promise<unknown>} click
 * @property {(selector: string, paths: string[]) => Promise<unknown>} upload
 * @property {(key: string) => Promise<unknown>} press
 * @property {(text: string) => Promise<unknown>} type
 * @property {(width: number, height: number) => Promise<unknown>} resize
 * @property {(path: string) => Promise<unknown>} screenshot
 * @property {(name: string) => Promise<Buffer | undefined>} takeDownload Nothing until it is whole.
 * @property {() => Promise<string[]>} takeEvents Errors, messages on the console, and requests.
 * @property {() => Promise<unknown>} front
 * @property {() => Promise<unknown>} close
 * @property {import("puppeteer-core").Page} [page] Not in WebKit.
 */

/** @typedef {{pid?: number, newTab(): Promise<Tab>, close(): Promise<unknown>}} Browser */

export const pageFile =
  process.env.KINDRED_PAGE ??
  fileURLToPath(new URL("../../build-web/kindred.html", import.meta.url));

/** Long enough for a large class on a busy machine. */
const PATIENCE = 300_000;

/** @type {(name: string, downloads: string) => Promise<Browser>} "chromium", "firefox" or "webkit". */
export const launch = (name, downloads) =>
  name === "webkit" ? launchWebKit(PATIENCE) : launchWithPuppeteer(name, downloads, PATIENCE);

export class Grader {
  /** @param {Tab} tab */
  constructor(tab) {
    this.tab = tab;
  }

  /** @type {(browser: Browser) => Promise<Grader>} */
  static async open(browser) {
    const grader = new Grader(await browser.newTab());
    await grader.tab.resize(1280, 800);
    await grader.load();
    return grader;
  }

  /** Opens the page anew, as a reload does. */
  async load() {
    await this.tab.goto("about:blank");
    await this.tab.goto(pathToFileURL(pageFile).href);
    await this.sees("#students button");
  }

  /** @type {<Value>(what: string, look: () => Promise<Value>) => Promise<NonNullable<Value>>} */
  async waitFor(what, look) {
    for (
      const end = Date.now() + Number(process.env.KINDRED_PATIENCE ?? PATIENCE);
      Date.now() < end;
      await sleep(20)
    ) {
      const found = await look();
      if (found) return found;
    }
    const shown = (await this.text("dialog[open]")) || (await this.text("body")).slice(0, 3000);
    throw new Error(`No ${what} in: ${shown} ${await this.tab.takeEvents()}`);
  }

  /** @type {(selector: string, text?: string) => Promise<string>} Waits for it, and gives a selector for it alone. */
  async sees(selector, text = "") {
    const find = (/** @type {string} */ selector, /** @type {string} */ text) => {
      // The body's text holds the whole engine, so it is read only if need be.
      const found = [...document.querySelectorAll(selector)].find(
        (node) =>
          node.checkVisibility() &&
          (!text || `${node.textContent} ${node.ariaLabel}`.replace(/\s+/g, " ").includes(text)),
      );
      document.querySelector("[data-seen]")?.removeAttribute("data-seen");
      return found?.toggleAttribute("data-seen");
    };
    await this.waitFor(`${selector} with "${text}"`, () => this.tab.evaluate(find, selector, text));
    return "[data-seen]";
  }

  /** @type {(selector: string) => Promise<string>} */
  text(selector) {
    return this.tab.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)].map((node) => node.innerText).join("\n"),
      selector,
    );
  }

  /** Waits until the files are read and the students are listed. */
  async rest() {
    await this.sees('body:not(:has(#listing:not([hidden]), [aria-busy="true"]))');
  }

  /** @type {(label: string, inside?: string) => Promise<string>} */
  control(label, inside = "") {
    return this.sees(`${inside} :is(button, a, summary, label)`, label);
  }

  /** @type {(action: () => Promise<unknown>) => Promise<void>} Does it, and waits for a new view. */
  async changeView(action) {
    await this.tab.evaluate(() => document.querySelector("#view > *")?.classList.add("old"));
    await action();
    await this.sees("#view > :not(.old)");
  }

  /** @type {(label: string, inside?: string) => Promise<void>} */
  async click(label, inside) {
    await this.rest();
    const control = await this.control(label, inside);
    const isLink = await this.tab.evaluate((control) => {
      // A sticky heading or a dialog's foot might cover it.
      document.querySelector(control).scrollIntoView({ block: "center" });
      return document.querySelector(control).matches('[href^="#/"]');
    }, control);
    await (isLink ? this.changeView(() => this.tab.click(control)) : this.tab.click(control));
  }

  /** @type {(selector: string, text: string) => Promise<void>} In place of what the field has. */
  async fill(selector, text) {
    await this.rest();
    await this.tab.evaluate(
      (field) => (document.querySelector(field).focus(), document.querySelector(field).select()),
      await this.sees(selector),
    );
    await this.tab.type(text);
  }

  /** @type {(selector: string, wanted: string) => Promise<void>} By an option's value, or the start of its text. */
  async choose(selector, wanted) {
    const choose = (/** @type {string} */ selector, /** @type {string} */ wanted) => {
      const menu = /** @type {HTMLSelectElement} */ (document.querySelector(selector));
      menu.selectedIndex = [...menu.options].findIndex(
        ({ value, text }) => value === wanted || text.startsWith(wanted),
      );
      menu.dispatchEvent(new Event("change"));
    };
    await this.tab.evaluate(choose, selector, wanted);
  }

  /** @type {(action: () => Promise<unknown>) => Promise<void>} Waits until the page has begun to read the files. */
  async addFiles(action) {
    await this.rest();
    await this.tab.evaluate(() =>
      document.querySelectorAll(".place").forEach((place) => place.removeAttribute("aria-busy")),
    );
    await action();
    await this.sees('body:has([aria-busy="false"], dialog[open])');
  }

  /** @type {(place: string, ...paths: string[]) => Promise<void>} Files, or one folder. */
  pick(place, ...paths) {
    const kind = fs.statSync(paths[0]).isDirectory() ? "[webkitdirectory]" : "";
    return this.addFiles(() => this.tab.upload(`#${place} input${kind}`, paths));
  }

  /** @type {(selector: string, ...paths: string[]) => Promise<void>} Only Chromium can be told to. */
  drop(selector, ...paths) {
    return this.addFiles(async () => {
      const page = /** @type {import("puppeteer-core").Page} */ (this.tab.page);
      const target = await page.$(await this.sees(selector));
      await target?.scrollIntoView();
      const { x, y } = (await target?.clickablePoint()) ?? { x: 0, y: 0 };
      const session = await page.createCDPSession();
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      for (const type of /** @type {const} */ (["dragEnter", "dragOver", "dragOver", "drop"]))
        await session.send("Input.dispatchDragEvent", { type, x, y, data });
    });
  }

  /** @type {(label: string, inside?: string) => Promise<string>} Clicks, and gives the new report's headline. */
  async compareBy(label, inside) {
    await this.changeView(() => this.click(label, inside));
    return this.text(".headline");
  }

  /** @type {(label: string, name: string, inside?: string) => Promise<Buffer>} Clicks, and takes the file that is saved. */
  async save(label, name, inside) {
    await this.click(label, inside);
    return this.takeDownload(name);
  }

  /** @type {(name: string) => Promise<Buffer>} */
  takeDownload(name) {
    return this.waitFor(`download ${name}`, () => this.tab.takeDownload(name));
  }
}
