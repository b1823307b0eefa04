// What the tests of build-web/kindred.html share. KINDRED is the native command, whose reports the
// page's must equal. KINDRED_SHOTS may name a folder for a picture of every state.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { Grader, launch } from "./driver.js";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kindred-desk-"));
fs.cpSync(`${root}corpus`, scratch, { recursive: true });
after(() => fs.rmSync(scratch, { recursive: true }));

export const at = (name) => path.join(scratch, name);
export const read = (name) => fs.readFileSync(at(name), "utf8");
export const essay = (number) => read(`essays/s1${number}.txt`);
export const native = (...words) =>
  execFileSync(process.env.KINDRED, words, { cwd: scratch, stdio: "pipe", encoding: "utf8" });
export const FLAG = /(?<!\S)--[a-z]|kindred (?!command)|pdftotext |antiword |poppler/;

export function write(name, content) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
  return at(name);
}

export function zipOf(name, files) {
  const folder = fs.mkdtempSync(at("zip-"));
  for (const [file, content] of Object.entries(files))
    write(path.join(path.basename(folder), file), content);
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.rmSync(at(name), { force: true });
  execFileSync("zip", ["-qr", at(name), "."], { cwd: folder });
  return at(name);
}

/** A PDF of one page, with a line for each ten words. */
export function pdfOf(text) {
  const lines = text.replace(/[^\w ,.]+/g, " ").match(/(\S+\s*){1,10}/g);
  const stream = `BT /F 9 Tf 12 TL 40 800 Td ${lines.map((line) => `(${line}) '`).join("\n")} ET`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
    `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
    "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
  ];
  let pdf = "%PDF-1.4\n";
  let table = "xref\n0 6\n0000000000 65535 f \n";
  objects.forEach((object, number) => {
    table += `${String(pdf.length).padStart(10, "0")} 00000 n \n`;
    pdf += `${number + 1} 0 obj\n${object}\nendobj\n`;
  });
  return `${pdf}${table}trailer\n<</Size 6/Root 1 0 R>>\nstartxref\n${pdf.length}\n%%EOF\n`;
}

export const csvOf = (rows) =>
  rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")).join("\n");
export const numbers = [1, 2, 3, 4, 5, 6];
export const programs = Object.fromEntries(
  fs
    .readdirSync(at("programs"), { recursive: true })
    .filter((name) => name.includes("."))
    .map((name) => [name, read(`programs/${name}`)]),
);
export const programsZip = zipOf("programs.zip", programs);

/** Checks the present state in a wide and a narrow window: accessible, within the window, no flag. */
export async function look(grader, name) {
  const { tab, browserName } = grader;
  await grader.rest();
  assert.doesNotMatch(await grader.text("body"), FLAG);
  // WebKit's window cannot be as narrow as a phone's.
  for (const width of [browserName === "webkit" ? 480 : 360, 1280]) {
    await tab.resize(width, 800);
    const overflow = await tab.evaluate(() =>
      [...document.querySelectorAll("html, dialog[open]")].some(
        (node) => node.scrollWidth > node.clientWidth,
      ),
    );
    if (process.env.KINDRED_SHOTS)
      await tab.screenshot(`${process.env.KINDRED_SHOTS}/${browserName}-${name}-${width}.png`);
    assert.equal(overflow, false, `${name} is wider than ${width}`);
  }
  await tab.evaluate(axe.source);
  const faults = await tab.evaluate(async () =>
    (await globalThis.axe.run({ runOnly: ["wcag2a", "wcag2aa"] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    ),
  );
  assert.deepEqual(faults, []);
}

/** Opens the dialog, does the steps, saves by that button, and closes the dialog. */
export async function saved(grader, label, name, steps = async () => {}) {
  await grader.click("Save report…");
  await steps();
  const file = await grader.save(label, name, "#saving");
  await grader.click("Close", "#saving");
  return file;
}

export const savedJson = async (grader) =>
  String(await saved(grader, "Save as JSON", "kindred-report.json"));

/** Calls `define` for each browser. Its tests also check that the page logs nothing and asks for nothing. */
export function inEachBrowser(define) {
  for (const browserName of (process.env.KINDRED_BROWSERS ?? "chromium firefox webkit").split(
    " ",
  )) {
    describe(browserName, () => {
      let browser;
      before(async () => (browser = await launch(browserName, fs.mkdtempSync(at("downloads-")))));
      after(() => browser.close());
      const open = async () => Object.assign(await Grader.open(browser), { browserName });
      const deskTest = (name, check, only = browserName) =>
        only.includes(browserName) &&
        test(name, async () => {
          const grader = await open();
          try {
            await check(grader, grader.tab, open);
            assert.deepEqual(await grader.tab.takeEvents(), []);
          } finally {
            await grader.tab.evaluate(() => localStorage.clear());
            await grader.tab.close();
          }
        });
      define(deskTest);
    });
  }
}
