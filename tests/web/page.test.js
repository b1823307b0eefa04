// Adds files to build-web/kindred.html, and compares them.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import {
  at,
  csvOf,
  essay,
  inEachBrowser,
  look,
  native,
  numbers,
  pdfOf,
  programs,
  programsZip,
  read,
  savedJson,
  write,
  zipOf,
} from "./desk.js";
import { pageFile } from "./driver.js";

async function tabTo(grader, label) {
  for (let presses = 0; presses < 60; presses++) {
    await grader.tab.press("Tab");
    if ((await grader.text(":focus")) === label) return;
  }
  assert.fail(`Tab does not reach ${label}`);
}

async function startOver(grader) {
  await grader.click("Start over");
  await grader.click("Go on without saving");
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

inEachBrowser((deskTest) => {
  deskTest("one click gives the command's report on a sample", async (grader) => {
    assert.match(await grader.text("#desk"), /never leaves this computer/);
    await look(grader, "start");
    await grader.compareBy("Sample essays");
    await look(grader, "report");
    // With a source, the command would put the class's folder before each id.
    native("list", "essays", "--csv", "sample.csv");
    const words = "compare essays --base starter --against sources --students sample.csv".split(
      " ",
    );
    words.push("--title", "A made-up class of essays");
    await grader.click("Save report…");
    await look(grader, "save");
    for (const [label, kind] of [
      ["Save as a page", "html"],
      ["Save as JSON", "json"],
      ["Save as CSV", "csv"],
    ]) {
      const saved = await grader.save(label, `kindred-report.${kind}`, "#saving");
      assert.equal(saved.toString(), native(...words, `--${kind}`, "-"));
    }
  });

  deskTest("the browser refuses the page and its workers a request", async (grader, tab) => {
    let connections = 0;
    const server = http.createServer((_, response) => response.end());
    server.on("connection", () => connections++).unref();
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}/`;
    await grader.compareBy("Sample essays");
    assert.deepEqual(await tab.takeEvents(), []);
    const outcomes = await tab.evaluate((url) => {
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
    await tab.takeEvents();
  });

  deskTest("the report's links, Back, marks and dossier work", async (grader, tab) => {
    await grader.compareBy("Sample programs");
    await grader.click("1", "#cases tbody");
    await grader.click("Follow up");
    await grader.click("Read the strongest pair");
    await grader.sees(".pane .selected");
    await look(grader, "pair");
    await tab.evaluate(() => history.back());
    await grader.sees("h1", "Case 1");
    if (tab.page) {
      const dossier = execFileSync("pdftotext", ["-", "-"], {
        input: await tab.page.pdf(),
      }).toString();
      assert.match(dossier, /Method and caveats[^]*s01 and s02: Score/);
      assert.doesNotMatch(dossier, /Save report|Choose files|Leave out|own report/);
    }

    await grader.click("Students and files");
    await grader.sees("#found-title", "Found 8 students");
    // The report's keys are gone with it.
    await tab.press("Escape");
    assert.equal(await tab.evaluate(() => location.hash), "");
    await grader.compareBy("Back to the report");
    await grader.sees("h1", "Case 1");
    await grader.load();
    await grader.compareBy("Sample programs");
    assert.match(
      (await grader.save("Export marks", "kindred-marks.csv")).toString(),
      /"follow up"/,
    );
  });

  deskTest("the keyboard alone compares, leaves out and saves", async (grader, tab) => {
    const press = async (label) => {
      await tabTo(grader, label);
      await tab.press("Enter");
    };
    await tabTo(grader, "Choose files");
    await grader.pick("students", programsZip);
    await grader.sees("#found-title", "Found 8 students");
    await press("Leave out");
    await grader.sees("#found-title", "Found 7 students");
    assert.equal(await grader.text(":focus"), "Compare");
    await tab.press("Enter");
    await grader.sees(".headline");
    await tab.press("?");
    await grader.sees("#help", "Next and previous");
    await tab.press("Escape");
    await tab.evaluate(() => document.querySelector(".brand").focus());
    await press("Save report…");
    await grader.sees("#saving");
    await press("Save as CSV");
    await grader.sees("#saved", "kindred-report.csv");
    await grader.takeDownload("kindred-report.csv");
    await tab.press("Escape");
    assert.equal(await grader.text(":focus"), "Save report…");
    await press("Undo");
    await grader.sees("#cases", "Among 8 submissions");
  });

  deskTest("a download, handouts and teams are picked", async (grader) => {
    await grader.pick("students", programsZip);
    // The same file again must not be a second class.
    await grader.pick("students", programsZip);
    await grader.sees("#students .warning", "here already");
    await grader.pick("base", write("task.docx", "PK\x03\x04 cut short"));
    await grader.sees("#warnings", "A handout cannot be read: task.docx");
    await grader.click("Remove task.docx");
    await grader.pick("base", at("starter/rainfall.c"));
    await grader.pick("teams", write("teams.xlsx", "PK"));
    await grader.sees("#teams .warning", "choose CSV");
    await grader.pick("teams", write("teams.csv", "s01,s02\ns03,nobody\n"));
    await grader.sees("#found-title", "Found 8 students");
    await grader.sees("#found", "team: s02");
    await grader.sees("#warnings", "“Teams” has 1 name that no student has");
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
      await startOver(grader);
      await grader.drop("#students", at("many"));
      await grader.sees("#students li", "136 files");
      await startOver(grader);
      await grader.drop("#students", at("essays"));
      await grader.drop("#base", at("starter"));
      await grader.drop("#against", at("sources"));
      await grader.sees("#against li", "sources");
      native("list", "essays", "--csv", "dropped.csv");
      await grader.compareBy("Compare", "#class");
      assert.equal(
        await savedJson(grader),
        native(
          ..."compare essays --base starter --against sources --students dropped.csv --json -".split(
            " ",
          ),
        ),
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

  deskTest("a click on a part of a path mends the layout", async (grader, tab) => {
    const files = numbers.flatMap((one) =>
      ["q1", "q2"].map((question) => [`${question}/essay_kid${one}.txt`, essay(one)]),
    );
    await grader.pick("students", zipOf("by-question.zip", Object.fromEntries(files)));
    await grader.sees("#found-title", "Found 2 students");
    await grader.sees("#warnings", "“Name pattern”");
    await grader.choose("#layout", "pattern");
    await grader.click("kid", "#name-parts");
    await grader.sees("#found-title", "Found 6 students");
    assert.match(await grader.text(":focus"), /^kid\d$/);
    await look(grader, "pattern");
    await grader.fill("#idPattern", "(");
    await tab.press("Enter");
    await grader.sees("#warnings", "is no regular expression");
    await look(grader, "bad-pattern");
    await grader.click("Compare", "#class");
    await grader.sees("#question", "Comparing did not work");
    await look(grader, "failure");
  });

  deskTest(
    "the menus hold the command's layouts and languages",
    async (grader, tab) => {
      const optionsOf = (id) =>
        tab.evaluate((id) => [...document.getElementById(id).options].map((one) => one.value), id);
      for (const [name, hidden] of [["layout", "single"], ["language"]]) {
        const { stderr } = spawnSync(process.env.KINDRED, ["list", ".", `--${name}=?`]);
        const known = String(stderr)
          .match(/choose from (.*) \(see/)[1]
          .split(/,? /);
        const offered = await optionsOf(name);
        assert.deepEqual(
          offered.filter((one) => one && one !== "pattern").sort(),
          known.filter((one) => one !== hidden).sort(),
        );
      }
      await grader.pick("students", write("menus/a.txt", essay(1)), write("menus/b.txt", essay(2)));
      await grader.sees("#found", "One file or folder for each student");
      for (const value of await optionsOf("encoding")) {
        await grader.choose("#encoding", value);
        await grader.sees("#found-title", "Found 2 students");
      }
    },
    "chromium",
  );

  deskTest("a quiz's columns are chosen", async (grader, tab) => {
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
    await grader.sees("#found", "The names are taken from column 1 (“Name”)");
    await grader.sees("#names-1:checked");
    await tab.click("#names-2");
    await grader.sees("#found", "k6@example.org");
    await grader.rest();
    await tab.click("#answers-4");
    await grader.sees("#columns", "you did not choose it");
    await look(grader, "columns");
    await grader.compareBy("Compare", "#class");
    await look(grader, "quiz-report");
    assert.equal(
      await savedJson(grader),
      native("compare", "quiz.csv", "--id-column", "2", "--answer-column", "3", "--json", "-"),
    );
  });

  deskTest("a table without plain answers can still be read", async (grader, tab) => {
    const rows = numbers.map((one) => [`Kid ${one}`, `word${one}`]);
    await grader.pick("students", write("short.csv", csvOf([["Name", "Reply"], ...rows])));
    await grader.sees("#warnings", "2 'Reply'");
    await look(grader, "no-columns");
    await grader.fill("#answer-columns", "2");
    await tab.press("Enter");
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
    const ignored = async () => JSON.parse(await savedJson(grader)).ignored.map(({ path }) => path);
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
      await grader.click("Leave out kid6");
      await grader.sees("#found-title", "Found 5 students");
      await grader.compareBy("Compare", "#class");
      await grader.click("1", "#pairs tbody");
      await grader.click("Leave out…");
      await grader.compareBy("Leave out this file");
      const { ignored } = JSON.parse(await savedJson(grader));
      assert.match(
        ignored.map(({ path }) => path).join(),
        /^kid\d\.zip\/essay\.txt,kid6\.zip\/essay\.txt$/,
      );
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
    await grader.click("0.", "#recurring");
    await grader.sees(".pane .selected");
    await grader.click("Students and files");
    await grader.click("One class");
    await grader.sees("#found-title", " students");

    await startOver(grader);
    const own = (one) => zipOf(`kid${one}.zip`, { "q1.txt": essay(one), "q2.txt": essay(one + 3) });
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

  deskTest("Cancel stops a comparison, and the page goes on", async (grader, tab) => {
    const files = Array.from({ length: 1500 }, (_, one) => [
      `k${one}.txt`,
      numbers.map(essay).join(` ${one} `),
    ]);
    // No worker's result gets through, so that a quick machine leaves time to interrupt too.
    await tab.evaluate(() => {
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
      await tab.click(await grader.control(label, inside));
    };
    await grader.pick("students", zipOf("large.zip", Object.fromEntries(files)));
    await interrupt("Cancel", "#listing");
    await grader.sees("#found-title", "have not been read");
    await grader.choose("#layout", "entries");
    await interrupt("Compare", "#class");
    await grader.waitFor("progress", () =>
      tab.evaluate(() => document.querySelector("#busy progress").value > 0),
    );
    if (process.env.KINDRED_SHOTS) await look(grader, "progress");
    await grader.click("Cancel", "#busy");
    await interrupt("Start over");
    await grader.sees("#question", "not saved");
    await interrupt("Go on without saving");
    await tab.evaluate(() => (globalThis.isHeld = false));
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
    await grader.sees("#question pre", "cjdict");
  });

  deskTest(
    "a browser that refuses 2 GiB gets less",
    async (grader, tab) => {
      const [, packed] = fs.readFileSync(pageFile, "utf8").match(/data-name="worker.js">([^<]*)/);
      const refusing = `WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(pages) {
    if (pages.maximum > 5000) throw new RangeError("Out of memory");
    super(pages);
  }
};`;
      await tab.evaluate(
        (source) => {
          const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
          globalThis.Worker = Worker.bind(null, script, {});
        },
        refusing + gunzipSync(Buffer.from(packed, "base64")),
      );
      assert.equal(await grader.compareBy("Sample programs"), "1 case stands out");
    },
    "chromium",
  );

  deskTest("the page speaks Spanish, and so does the engine in it", async (grader) => {
    await grader.pick(
      "students",
      zipOf("es.zip", { ...programs, "s09/roto.docx": "PK\x03\x04 cut short" }),
    );
    await grader.sees("#found", "it is damaged");
    await grader.choose("#desk-language", "es");
    await grader.sees("#found", "dañado");
    await look(grader, "spanish-desk");
    assert.match(await grader.compareBy("Comparar", "#class"), /caso/);
    assert.match(await grader.text("#cases tbody"), /código.* \d+\s%/);
    await look(grader, "spanish-report");
    await grader.choose("#report-language", "en");
    await grader.sees("#cases tbody", "ode is the same");
  });
});
