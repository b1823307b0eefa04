// Drives build-web/kindred.html in Chromium and Firefox. KINDRED is the native command, whose
// reports the page's must equal. KINDRED_SHOTS may name a folder for a picture of every state.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { inPlainWords, LAYOUTS } from "../../src/browser/plain_words.js";
import { Grader, launch, pageFile } from "./driver.js";

const root = fileURLToPath(new URL("../../", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kindred-desk-"));
fs.cpSync(`${root}corpus`, scratch, { recursive: true });
after(() => fs.rmSync(scratch, { recursive: true }));

const at = (name) => path.join(scratch, name);
const read = (name) => fs.readFileSync(at(name), "utf8");
const essay = (number) => read(`essays/s1${number}.txt`);
const native = (...words) =>
  execFileSync(process.env.KINDRED, words, { cwd: scratch, stdio: "pipe", encoding: "utf8" });
const FLAG = /(?<!\S)--[a-z]|kindred (?!command)|pdftotext |antiword |poppler/;

function write(name, content) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
  return at(name);
}

function zipOf(name, files) {
  const folder = fs.mkdtempSync(at("zip-"));
  for (const [file, content] of Object.entries(files))
    write(path.join(path.basename(folder), file), content);
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.rmSync(at(name), { force: true });
  execFileSync("zip", ["-qr", at(name), "."], { cwd: folder });
  return at(name);
}

/** A PDF of one page, with a line for each ten words. */
function pdfOf(text) {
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

const csvOf = (rows) =>
  rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")).join("\n");
const numbers = [1, 2, 3, 4, 5, 6];
const programs = Object.fromEntries(
  fs
    .readdirSync(at("programs"), { recursive: true })
    .filter((name) => name.includes("."))
    .map((name) => [name, read(`programs/${name}`)]),
);
const programsZip = zipOf("programs.zip", programs);

/** Checks the present state in a wide and a narrow window: accessible, within the window, no flag. */
async function look(grader, name) {
  const { page } = grader;
  await grader.rest();
  assert.doesNotMatch(await grader.text("body"), FLAG);
  for (const width of [360, 1280]) {
    await page.setViewport({ width, height: 800 });
    const overflow = await page.$$eval("html, dialog[open]", (nodes) =>
      nodes.some((node) => node.scrollWidth > node.clientWidth),
    );
    if (process.env.KINDRED_SHOTS) {
      const file = `${process.env.KINDRED_SHOTS}/${grader.browserName}-${name}-${width}.png`;
      await page.screenshot({ path: file, fullPage: !(await page.$("dialog[open], #view")) });
    }
    assert.equal(overflow, false, `${name} is wider than ${width}`);
  }
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () =>
    (await globalThis.axe.run({ runOnly: ["wcag2a", "wcag2aa"] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    ),
  );
  assert.deepEqual(faults, []);
}

async function savedJson(grader) {
  await grader.openSaving();
  const json = await grader.save("Save as JSON", "kindred-report.json");
  await grader.click("Close", "#saving");
  return json.toString();
}

async function tabTo(grader, label) {
  for (let presses = 0; presses < 60; presses++) {
    await grader.page.keyboard.press("Tab");
    if ((await grader.text(":focus")) === label) return;
  }
  assert.fail(`Tab does not reach ${label}`);
}

test("the page's policy forbids every request", () => {
  const [, policy] = fs.readFileSync(pageFile, "utf8").match(/Security-Policy"\s+content="(.*)"/);
  assert.match(policy, /^default-src 'none';/);
  const sources = policy.split("; ").flatMap((rule) => rule.split(" ").slice(1));
  assert.deepEqual(
    new Set(sources),
    new Set(["'none'", "'unsafe-inline'", "'wasm-unsafe-eval'", "blob:", "data:"]),
  );
});

test("every flag in a message about the input has a control", () => {
  const sources = [
    ...["intake", "extraction", "roles"].flatMap((stage) =>
      fs.readdirSync(`${root}src/${stage}`).map((name) => `${stage}/${name}`),
    ),
    ...["warnings", "split_students", "teams", "roster", "phases/divide", "phases/list"].map(
      (name) => `pipeline/${name}.cpp`,
    ),
    "course/course.cpp",
    "course/warnings.cpp",
    "support/refusal.h",
  ];
  const messages = sources
    .map((name) => fs.readFileSync(`${root}src/${name}`, "utf8").replace(/"\s*\n\s*"/g, ""))
    .flatMap((source) => source.match(/"(?:[^"\\\n]|\\.)*"/g) ?? [])
    .map((literal) => literal.slice(1, -1))
    .filter((message) => /\S \S+ \S/.test(message) && FLAG.test(message));
  assert.ok(messages.length > 30);
  assert.deepEqual(
    messages.map(inPlainWords).filter((message) => FLAG.test(message)),
    [],
  );
});

for (const browserName of (process.env.KINDRED_BROWSERS ?? "chromium firefox").split(" ")) {
  describe(browserName, () => {
    const downloads = fs.mkdtempSync(at("downloads-"));
    let browser;
    before(async () => (browser = await launch(browserName, downloads)));
    after(() => browser.close());

    /** Also checks that the page logs nothing and asks for nothing. */
    const deskTest = (name, check, only = browserName) =>
      only === browserName &&
      test(name, async () => {
        const grader = Object.assign(await Grader.open(browser, downloads), { browserName });
        try {
          await check(grader, grader.page);
          assert.deepEqual(grader.events, []);
        } finally {
          await grader.page.close();
        }
      });

    deskTest("one click gives the command's report on a sample", async (grader) => {
      assert.match(await grader.text("#desk"), /never leaves this computer/);
      await look(grader, "start");
      await grader.compareBy("Sample essays");
      await look(grader, "report");
      const words = [
        "compare",
        "essays",
        "--base",
        "starter",
        "--against",
        "sources",
        "--title",
        "A made-up class of essays",
      ];
      await grader.openSaving();
      await look(grader, "save");
      for (const [label, kind] of [
        ["Save the report", "html"],
        ["Save as JSON", "json"],
        ["Save as CSV", "csv"],
      ]) {
        const saved = await grader.save(label, `kindred-report.${kind}`);
        assert.equal(saved.toString(), native(...words, `--${kind}`, "-"));
      }
    });

    deskTest("the browser refuses the page and its workers a request", async (grader, page) => {
      let connections = 0;
      const server = http.createServer((_, response) => response.end());
      server.on("connection", () => connections++).unref();
      await once(server.listen(0, "127.0.0.1"), "listening");
      const url = `http://127.0.0.1:${server.address().port}/`;
      await grader.compareBy("Sample essays");
      assert.deepEqual(grader.events, []);
      const outcomes = await page.evaluate((url) => {
        const fetched = (url) =>
          fetch(url, { mode: "no-cors" }).then(
            () => "sent",
            () => "refused",
          );
        const source = `(${fetched})(${JSON.stringify(url)}).then(postMessage)`;
        const worker = new Worker(
          URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
        );
        const image = Object.assign(new Image(), { src: url });
        return Promise.all([
          fetched(url),
          new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))),
          new Promise((resolve) => (image.onerror = () => resolve("refused"))),
        ]);
      }, url);
      server.close();
      assert.deepEqual(outcomes, ["refused", "refused", "refused"]);
      assert.equal(connections, 0);
      // The browser has logged its refusals.
      grader.events = [];
    });

    deskTest("the report's links, Back, marks and dossier work", async (grader, page) => {
      await grader.compareBy("Sample programs");
      await grader.click("1", "#cases tbody");
      await grader.click("Follow up");
      await grader.click("Read the strongest pair");
      await grader.sees(".pane .selected");
      await look(grader, "pair");
      await page.evaluate(() => history.back());
      await grader.sees("h1", "Case 1");
      const dossier = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }).toString();
      assert.match(dossier, /Method and caveats[^]*s01 and s02: score/);
      assert.doesNotMatch(dossier, /Save…|Choose files|Leave out/);

      await grader.click("Students and files");
      await grader.sees("#found-title", "Found 8 students");
      // The report's keys are gone with it.
      await page.keyboard.press("Escape");
      assert.equal(await page.evaluate(() => location.hash), "");
      await grader.compareBy("Back to the report");
      await page.reload();
      await grader.compareBy("Sample programs");
      assert.match(
        (await grader.save("Export marks", "kindred-marks.csv")).toString(),
        /"follow up"/,
      );
    });

    deskTest("the keyboard alone compares, leaves out and saves", async (grader, page) => {
      const press = async (label) => {
        await tabTo(grader, label);
        await page.keyboard.press("Enter");
      };
      await tabTo(grader, "Choose files");
      await grader.pick("students", programsZip);
      await grader.sees("#found-title", "Found 8 students");
      await press("Leave out");
      await grader.sees("#found-title", "Found 7 students");
      assert.equal(await grader.text(":focus"), "Compare");
      await page.keyboard.press("Enter");
      await grader.sees(".headline");
      await page.keyboard.press("?");
      await grader.sees("#help", "Next and previous");
      await page.keyboard.press("Escape");
      await page.focus(".brand");
      await press("Save…");
      await grader.sees("#saving");
      await press("Save as CSV");
      await grader.sees("#saved", "kindred-report.csv");
      await grader.takeDownload("kindred-report.csv");
      await page.keyboard.press("Escape");
      assert.equal(await grader.text(":focus"), "Save…");
      await press("Undo");
      await grader.sees("#cases", "Among 8 submissions");
    });

    deskTest("a download, handouts and teams are picked", async (grader) => {
      await grader.pick("students", programsZip);
      // The same file again must not be a second class.
      await grader.pick("students", programsZip);
      await grader.pick("base", at("starter/rainfall.c"));
      await grader.pick("teams", write("teams.xlsx", "PK"));
      await grader.sees("#teams .warning", "choose CSV");
      await grader.pick("teams", write("teams.csv", "s01,s02\ns03,nobody\n"));
      await grader.sees("#found-title", "Found 8 students");
      await look(grader, "found");
      await grader.compareBy("Compare", "#class");
      await grader.sees(".changes", "“Teams” has 1 name that no student has");
      write("rainfall.c", read("starter/rainfall.c"));
      assert.equal(
        await savedJson(grader),
        native(
          "compare",
          "programs.zip",
          "--base",
          "rainfall.c",
          "--teams",
          "teams.csv",
          "--json",
          "-",
        ),
      );
    });

    deskTest(
      "a folder is picked",
      async (grader) => {
        await grader.pick("students", at("programs"));
        await grader.sees("#found-title", "Found 8 students");
        await grader.compareBy("Compare", "#class");
        assert.equal(await savedJson(grader), native("compare", "programs", "--json", "-"));
      },
      "chromium",
    );

    deskTest(
      "folders and files are dropped",
      async (grader) => {
        // A browser may hide such names from a page, and no file may be lost in silence.
        for (const name of ["run.lnk", "a:b?.txt", " gap .txt", "CON.txt", "x~1.txt", "dot."])
          write(`many/s0/${name}`, name);
        for (let number = 0; number < 130; number++)
          write(`many/s${number}/a.txt`, `Essay ${number}`);
        fs.mkdirSync(at("many/absent"));
        await grader.drop("h1", at("many"));
        await grader.sees("#found-title", "Found 131 students");
        await grader.sees("#students .warning", "hides a file");
        await grader.click("Start over");
        await grader.drop("#students", at("many"));
        await grader.sees("#students li", "136 files");
        await grader.click("Start over");
        await grader.drop("#students", at("essays"));
        await grader.drop("#base", at("starter"));
        await grader.drop("#against", at("sources"));
        await grader.sees("#against li", "sources");
        await grader.compareBy("Compare", "#class");
        assert.equal(
          await savedJson(grader),
          native("compare", "essays", "--base", "starter", "--against", "sources", "--json", "-"),
        );
      },
      "chromium",
    );

    deskTest("PDFs are read, and what cannot be is listed with the cause", async (grader) => {
      await grader.pick(
        "students",
        write("loose/-ana.pdf", pdfOf(essay(1))),
        write("loose/<img src=x>é.txt", essay(1)),
        write("loose/cy.txt", essay(3)),
        write("loose/di.docx", "PK\x03\x04 cut short"),
        write("loose/ed.txt", ""),
      );
      await grader.sees("#found-title", "Found 5 students");
      assert.match(
        await grader.text("#found"),
        /di\.docx\s+damaged\s+it is damaged[^]*ed\.txt\s+no text/,
      );
      await look(grader, "unreadable");
      assert.equal(await grader.compareBy("Compare", "#class"), "1 case stands out");
      assert.match(await grader.text("#cases tbody"), /-ana\.pdf, <img src=x>é\.txt/);
      await grader.sees(".card", "it is damaged");
    });

    deskTest("a file that is gone is named, and the rest is compared", async (grader) => {
      await grader.pick(
        "students",
        ...[1, 2, 3].map((one) => write(`gone/${one}.txt`, essay(one))),
      );
      await grader.sees("#found-title", "Found 3 students");
      fs.rmSync(at("gone/3.txt"));
      await grader.compareBy("Compare", "#class");
      await grader.sees(".changes", "could not open class/3.txt");
      assert.deepEqual(
        JSON.parse(await savedJson(grader)).skipped.map(({ path }) => path),
        ["3.txt"],
      );
    });

    deskTest("a click on a part of a path mends the layout", async (grader, page) => {
      const files = numbers.flatMap((one) =>
        ["q1", "q2"].map((question) => [`${question}/essay_kid${one}.txt`, essay(one)]),
      );
      await grader.pick("students", zipOf("by-question.zip", Object.fromEntries(files)));
      await grader.sees("#found-title", "Found 2 students");
      await grader.sees("#warnings", "“Name pattern”");
      await page.select("#layout", "pattern");
      await grader.click("kid", "#name-parts");
      await grader.sees("#found-title", "Found 6 students");
      assert.match(await grader.text(":focus"), /^kid\d$/);
      await look(grader, "pattern");
      await page.type("#idPattern", "(");
      await page.keyboard.press("Enter");
      await grader.sees("#warnings", "is no regular expression");
      await look(grader, "bad-pattern");
      await grader.click("Compare", "#class");
      await grader.sees("#question", "Comparing did not work");
      await look(grader, "failure");
    });

    deskTest(
      "the menus hold the command's layouts and languages",
      async (grader, page) => {
        for (const [name, hidden] of [["layout", "single"], ["language"]]) {
          const { stderr } = spawnSync(process.env.KINDRED, ["list", ".", `--${name}=?`]);
          const known = String(stderr)
            .match(/choose from (.*) \(see/)[1]
            .split(/,? /);
          const offered = await page.$$eval(`#${name} option`, (all) =>
            all.map((one) => one.value),
          );
          assert.deepEqual(
            offered.filter((one) => one && one !== "pattern").sort(),
            known.filter((one) => one !== hidden).sort(),
          );
        }
        await grader.pick(
          "students",
          write("menus/a.txt", essay(1)),
          write("menus/b.txt", essay(2)),
        );
        await grader.sees("#found", LAYOUTS.entries);
        for (const value of await page.$$eval("#encoding option", (all) =>
          all.map((one) => one.value),
        )) {
          await page.select("#encoding", value);
          await grader.sees("#found-title", "Found 2 students");
        }
      },
      "chromium",
    );

    deskTest("a quiz's columns are chosen", async (grader, page) => {
      const rows = numbers.map((one) => [
        `Kid ${one}`,
        `k${one}@example.org`,
        essay(one),
        essay(7 - one),
      ]);
      await grader.pick(
        "students",
        write("quiz.csv", csvOf([["Name", "Email", "Why trees?", "Why not?"], ...rows])),
      );
      await grader.sees("#found", "Kid 6");
      await page.click("#names-2");
      await grader.sees("#found", "k6@example.org");
      await page.click("#answers-4");
      await grader.sees("#columns", "not chosen");
      await look(grader, "columns");
      await grader.compareBy("Compare", "#class");
      await look(grader, "quiz-report");
      assert.equal(
        await savedJson(grader),
        native("compare", "quiz.csv", "--id-column", "2", "--answer-column", "3", "--json", "-"),
      );
    });

    deskTest("a table without plain answers can still be read", async (grader, page) => {
      const rows = numbers.map((one) => [`Kid ${one}`, `word${one}`]);
      await grader.pick("students", write("short.csv", csvOf([["Name", "Reply"], ...rows])));
      await grader.sees("#warnings", "2 'Reply'");
      await look(grader, "no-columns");
      await page.type("#answer-columns", "2\n");
      await grader.sees("#found-title", "Found 6 students");
    });

    deskTest("a file is left out from the report, and brought back", async (grader) => {
      const files = { ...programs };
      for (const student of ["s03", "s05"]) files[`${student}/[x]*.txt`] = essay(1);
      await grader.pick("students", zipOf("extra.zip", files));
      await grader.pick("against", at("sources/urban-canopy.txt"));
      const before = await grader.compareBy("Compare", "#class");
      assert.equal(before, "2 cases stand out");
      const leaveOut = async () => {
        await grader.click("s03", "#shares");
        await grader.click("Leave out…");
        await grader.sees("#question", "s03/[x]*.txt");
      };
      await leaveOut();
      await look(grader, "leave-out");
      assert.equal(await grader.compareBy("Leave out this file"), "1 case stands out");
      await look(grader, "left-out");
      const ignored = async () =>
        JSON.parse(await savedJson(grader)).ignored.map(({ path }) => path);
      assert.deepEqual(await ignored(), ["extra.zip/s03/[x]*.txt"]);
      assert.equal(await grader.compareBy("Undo"), before);
      await leaveOut();
      await grader.compareBy("Leave out all 2 of this name");
      assert.equal((await ignored()).length, 2);
    });

    deskTest(
      "a file in a student's own archive is left out, and so is a student",
      async (grader) => {
        const own = (text) => fs.readFileSync(zipOf("own.zip", { "essay.txt": text }));
        const files = numbers.map((one) => [`kid${one}.zip`, own(essay(one))]);
        await grader.pick("students", zipOf("nested.zip", Object.fromEntries(files)));
        await (
          await grader.sees('[aria-label="Leave out kid6.zip"], [aria-label="Leave out kid6"]')
        ).click();
        await grader.sees("#found-title", "Found 5 students");
        await grader.compareBy("Compare", "#class");
        await grader.click("1", "#pairs tbody");
        await grader.click("Leave out…");
        await grader.compareBy("Leave out this file");
        const { ignored } = JSON.parse(await savedJson(grader));
        assert.match(ignored.map(({ path }) => path).join(), /^kid6\.zip,kid\d\.zip\/essay\.txt$/);
      },
      "chromium",
    );

    deskTest("a passage of prose or code is called handed out", async (grader) => {
      for (const kind of ["essays", "programs"]) {
        await grader.compareBy(`Sample ${kind}`);
        const leftOut = async () => {
          const {
            submissions,
            pairs: [{ left }],
          } = JSON.parse(await savedJson(grader));
          return [left, new Map(submissions.map(({ id, tokens }) => [id, tokens]))];
        };
        const [id, before] = await leftOut();
        await grader.click("1", "#pairs tbody");
        await grader.click("This passage was handed out…");
        await look(grader, `hand-out-${kind}`);
        await grader.compareBy("Yes, compare again");
        await grader.sees(".changes", "Handed out: “");
        const [, after] = await leftOut();
        assert.ok(after.get(id) < before.get(id) - 15);
        await grader.click("Students and files");
      }
    });

    deskTest("what many share is called handed out", async (grader) => {
      const handout = read("sources/urban-canopy.txt").split(/\s+/).slice(0, 80).join(" ");
      const ownWords = (one) =>
        Array.from({ length: 200 }, (_, word) =>
          (one * 7919 + word * 104729).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]),
        ).join(" ");
      const files = Array.from({ length: 20 }, (_, one) => [
        `k${one}.txt`,
        `${ownWords(one)}.\n\n${one < 12 ? handout : ""}`,
      ]);
      await grader.pick("students", zipOf("handout.zip", Object.fromEntries(files)));
      assert.match(await grader.compareBy("Compare", "#class"), /material that many share/);
      await look(grader, "shared");
      await grader.click("This was handed out…", "#shared");
      assert.equal(await grader.compareBy("Yes, compare again"), "Nothing stands out");
    });

    deskTest("several assignments are a course, and several students a class", async (grader) => {
      const essays = Object.fromEntries(numbers.map((one) => [`s0${one}.txt`, essay(one)]));
      await grader.pick("students", zipOf("hw1.zip", programs), zipOf("hw2.zip", essays));
      await grader.sees("#found-title", "Found 2 assignments");
      await look(grader, "assignments");
      assert.match(await grader.compareBy("Compare", "#class"), /^1 pair stands out in more/);
      await look(grader, "course");
      assert.equal(await savedJson(grader), native("course", "hw1.zip", "hw2.zip", "--json", "-"));
      await (await grader.sees(".stands-out")).click();
      await grader.sees(".pane .selected");
      await grader.click("Students and files");
      await grader.click("One class");
      await grader.sees("#found-title", " students");

      await grader.click("Start over");
      const own = (one) =>
        zipOf(`kid${one}.zip`, { "q1.txt": essay(one), "q2.txt": essay(one + 3) });
      await grader.pick("students", own(1), own(2), own(3));
      await grader.sees("#found-title", "Found 3 students");
    });

    deskTest("a late hand-in joins a download, and a misplaced file is refused", async (grader) => {
      const files = [1, 2, 3].map((one) => [
        `Kid ${"ABC"[one - 1]}_10${one}_assignsubmission_file_/essay.txt`,
        essay(one + 1),
      ]);
      const download = zipOf("moodle.zip", Object.fromEntries(files));
      await grader.pick("students", download, write("late/Kim.txt", essay(1)));
      await grader.sees("#found-title", "Found 4 students");
      await grader.pick("base", download);
      await grader.sees("#base .warning", "in another of these frames");
      await grader.pick("students", write("old.db", "SQLite format 3"));
      await grader.sees("#students .warning", "That has an index");
      await grader.compareBy("Compare", "#class");
      assert.match(await grader.text("#cases tbody"), /Kid A.*Kim\.txt/);
    });

    deskTest("pseudonyms come with their key", async (grader) => {
      await grader.pick("students", programsZip);
      await grader.compareBy("Compare", "#class");
      await grader.openSaving();
      await grader.click("Use pseudonyms");
      const json = await grader.save("Save as JSON", "kindred-report-pseudonyms.json");
      await look(grader, "pseudonyms");
      const key = await grader.save("Save the key", "kindred-key.csv");
      const keyName = `key-${browserName}.csv`;
      assert.equal(
        json.toString(),
        native("compare", "programs.zip", "--anonymize", keyName, "--json", "-"),
      );
      assert.equal(key.toString(), read(keyName));
    });

    deskTest("this term's index finds next term's copy", async (grader, page) => {
      const saveIndex = async (label, name) => {
        await page.$eval("#label", (field) => (field.value = ""));
        await page.type("#label", label);
        return write("past.db", await grader.save("Save the index", name));
      };
      // Both downloads have the same name, and so has one student in each.
      await grader.pick(
        "students",
        zipOf("old/submissions.zip", { "team1.txt": essay(1), "team2.txt": essay(3) }),
      );
      await grader.compareBy("Compare", "#class");
      await grader.openSaving();
      const index = await saveIndex("2025 trees", "2025-trees-index.db");
      assert.equal(native("index", "check", index), "ok: 2 submissions\n");
      await grader.click("Close", "#saving");
      await grader.click("Students and files");
      await grader.click("Start over");

      await grader.pick(
        "students",
        zipOf("new/submissions.zip", { "team1.txt": essay(1), "team2.txt": essay(5) }),
      );
      await grader.pick("against", index);
      assert.equal(await grader.compareBy("Compare", "#class"), "1 case stands out");
      assert.match(await grader.text("#cases tbody"), /2025 trees/);
      await grader.openSaving();
      await page.select("#earlier-index", "A copy of past.db");
      await grader.click("Save the index");
      await grader.sees("#question", "That name is taken");
      await grader.click("Close", "#question");
      assert.equal(
        native("index", "check", await saveIndex("2026", "past.db")),
        "ok: 4 submissions\n",
      );
    });

    deskTest("Cancel stops a comparison, and the page goes on", async (grader, page) => {
      const files = Array.from({ length: 1500 }, (_, one) => [
        `k${one}.txt`,
        numbers.map(essay).join(` ${one} `),
      ]);
      // No worker's result gets through, so that a quick machine leaves time to interrupt too.
      await page.evaluate(() => {
        globalThis.isHeld = true;
        globalThis.Worker = class extends Worker {
          constructor(script) {
            super(script);
            this.addEventListener("message", (event) => {
              if (globalThis.isHeld && "outcome" in event.data) event.stopImmediatePropagation();
            });
          }
        };
      });
      const interrupt = async (label, inside) => {
        await grader.sees("#listing");
        await (await grader.control(label, inside)).click();
      };
      await grader.pick("students", zipOf("large.zip", Object.fromEntries(files)));
      await interrupt("Cancel", "#listing");
      await grader.sees("#found-title", "have not been read");
      await page.select("#layout", "entries");
      await interrupt("Compare", "#class");
      await page.waitForFunction(() => document.querySelector("#busy progress").value > 0);
      if (process.env.KINDRED_SHOTS) await look(grader, "progress");
      await grader.click("Cancel", "#busy");
      await interrupt("Start over");
      await page.evaluate(() => (globalThis.isHeld = false));
      assert.equal(await grader.compareBy("Sample programs"), "1 case stands out");
    });

    deskTest("too much input gets a message that points to the command", async (grader) => {
      fs.truncateSync(write("huge.zip", ""), 600e6);
      await grader.pick("students", at("huge.zip"));
      await grader.sees("#students .warning", "use the kindred command");
      await look(grader, "too-much");
      assert.equal(await grader.compareBy("Sample programs"), "1 case stands out");
    });

    deskTest("the licences are on the page", async (grader) => {
      await grader.click("Licences");
      assert.match(
        await (await grader.sees("#question pre")).evaluate((node) => node.textContent),
        /icu/i,
      );
    });
  });
}
