// Opens build-web/kindred.html from file://, and does there what a grader would.
// CHROMIUM and FIREFOX may name the browsers, and KINDRED_PAGE the page.
//
// The page answers a link or a file a moment later, and moves things about while it lists the
// students. A person waits for that without thinking. So an action here starts when the page is at
// rest and returns when the page has answered: otherwise the next could hit the view that is leaving.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

/** @typedef {import("puppeteer-core").Browser} Browser */
/** @typedef {import("puppeteer-core").Page} Page */
/** @typedef {import("puppeteer-core").ElementHandle} ElementHandle */

export const pageFile =
  process.env.KINDRED_PAGE ??
  fileURLToPath(new URL("../../build-web/kindred.html", import.meta.url));

/** Long enough for a large class on a busy machine. */
const PATIENCE = 300_000;

/** @type {(...names: string[]) => string | undefined} */
const onPath = (...names) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(fs.existsSync);

/** @type {(name: string, downloads: string) => Promise<Browser>} */
export const launch = (name, downloads) =>
  name === "firefox"
    ? puppeteer.launch({
        browser: "firefox",
        executablePath: process.env.FIREFOX ?? onPath("firefox-esr", "firefox"),
        protocolTimeout: PATIENCE,
        extraPrefsFirefox: {
          "browser.download.dir": downloads,
          "browser.download.folderList": 2,
          "browser.download.alwaysOpenPanel": false,
          // Puppeteer would turn this off, and a grader has it on.
          "security.fileuri.strict_origin_policy": true,
        },
      })
    : puppeteer.launch({
        executablePath: process.env.CHROMIUM ?? onPath("chromium"),
        protocolTimeout: PATIENCE,
        downloadBehavior: { policy: "allow", downloadPath: downloads },
        args: [
          "--disable-component-update",
          "--disable-quic",
          ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ],
      });

export class Grader {
  /** @type {string[]} Errors, messages on the console, and requests. There should be none. */
  events = [];

  /**
   * @param {Page} page
   * @param {string} downloads
   */
  constructor(page, downloads) {
    this.page = page;
    this.downloads = downloads;
  }

  /** @type {(browser: Browser, downloads: string) => Promise<Grader>} */
  static async open(browser, downloads) {
    const grader = new Grader(await browser.newPage(), downloads);
    const { page, events } = grader;
    const url = pathToFileURL(pageFile).href;
    page.setDefaultTimeout(Number(process.env.KINDRED_PATIENCE ?? PATIENCE));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(String(error)));
    page.on("request", (request) => {
      const target = request.url();
      if (!target.startsWith(url) && !/^(blob|data):/.test(target)) events.push(target);
    });
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(url);
    await grader.sees("#students", "Choose files");
    return grader;
  }

  /** @type {(selector: string, text?: string) => Promise<ElementHandle>} Waits for it. */
  async sees(selector, text = "") {
    const found = await this.page
      .waitForFunction(
        (selector, text) =>
          [...document.querySelectorAll(selector)].find(
            (node) =>
              node.checkVisibility() && node.textContent?.replace(/\s+/g, " ").includes(text),
          ),
        { polling: 20 },
        selector,
        text,
      )
      .catch(async (cause) => {
        const shown = (await this.text("body")).slice(0, 3000);
        throw new Error(`No ${selector} with "${text}" in: ${shown} ${this.events}`, { cause });
      });
    return /** @type {ElementHandle} */ (found);
  }

  /** @type {(selector: string) => Promise<string>} */
  text(selector) {
    return this.page.$$eval(selector, (nodes) =>
      nodes.map((node) => /** @type {HTMLElement} */ (node).innerText).join("\n"),
    );
  }

  /** Waits until the students are listed. */
  async rest() {
    await this.sees("body:not(:has(#listing:not([hidden])))");
  }

  /** @type {(label: string, inside?: string) => Promise<ElementHandle>} */
  control(label, inside = "") {
    return this.sees(`${inside} :is(button, a, summary, label)`, label);
  }

  /** @type {(action: () => Promise<void>) => Promise<void>} Does it, and waits for a new view. */
  async changeView(action) {
    await this.page.evaluate(() => document.querySelector("#view > *")?.classList.add("old"));
    await action();
    await this.sees("#view > :not(.old)");
  }

  /** @type {(label: string, inside?: string) => Promise<void>} */
  async click(label, inside) {
    await this.rest();
    const control = await this.control(label, inside);
    const isLink = await control.evaluate((node) => node.matches('[href^="#/"]'));
    await (isLink ? this.changeView(() => control.click()) : control.click());
  }

  /** @type {(action: () => Promise<void>) => Promise<void>} Waits until the files are taken or refused. */
  async addFiles(action) {
    await this.rest();
    const watch = await this.page.evaluateHandle(() => ({
      answer: new Promise((resolve) => {
        const places = [...document.querySelectorAll(".place")];
        const observer = new MutationObserver(() => {
          if (!places.some((place) => place.textContent?.includes("Looking at the files")))
            resolve(observer.disconnect());
        });
        for (const place of places) observer.observe(place, { childList: true, subtree: true });
      }),
    }));
    await action();
    await watch.evaluate(({ answer }) => answer);
  }

  /** @type {(place: string, ...paths: string[]) => Promise<void>} Files, or one folder. */
  pick(place, ...paths) {
    const kind = fs.statSync(paths[0]).isDirectory() ? "[webkitdirectory]" : "";
    return this.addFiles(async () => {
      const input = await this.page.$(`#${place} input${kind}`);
      await /** @type {import("puppeteer-core").ElementHandle<HTMLInputElement>} */ (
        input
      ).uploadFile(...paths);
    });
  }

  /** @type {(selector: string, ...paths: string[]) => Promise<void>} Only Chromium can be told to. */
  drop(selector, ...paths) {
    return this.addFiles(async () => {
      const target = await this.sees(selector);
      await target.scrollIntoView();
      const { x, y } = await target.clickablePoint();
      const session = await this.page.createCDPSession();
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

  async openSaving() {
    await this.click("Save…");
    await this.sees("#saving");
  }

  /** @type {(label: string, name: string) => Promise<Buffer>} Clicks, and takes the file that is saved. */
  async save(label, name) {
    await this.click(label);
    return this.takeDownload(name);
  }

  /** @type {(name: string) => Promise<Buffer>} Waits until it is whole, and removes it. */
  async takeDownload(name) {
    const file = path.join(this.downloads, name);
    const isWhole = () =>
      fs.existsSync(file) &&
      fs.statSync(file).size > 0 &&
      fs.readdirSync(this.downloads).every((one) => !/\.(part|crdownload)$/.test(one));
    for (const end = Date.now() + this.page.getDefaultTimeout(); !isWhole(); await sleep(50)) {
      if (Date.now() > end)
        throw new Error(`${name} was not saved: ${await this.text("dialog[open]")}`);
    }
    const content = fs.readFileSync(file);
    fs.rmSync(file);
    return content;
  }
}
