// Works in build-web/kindred.html with changes of mind, and checks that nothing is lost.
import assert from "node:assert/strict";
import fs from "node:fs";
import {
  at,
  essay,
  inEachBrowser,
  look,
  native,
  pdfOf,
  programs,
  programsZip,
  read,
  root,
  saved,
  savedJson,
  write,
  zipOf,
} from "./desk.js";

const SCAN = Buffer.from(`\x89PNG\r\n\x1a\n${"\0".repeat(99)}`, "latin1");
const exported = async (grader) => String(await grader.save("Export marks", "kindred-marks.csv"));
const idsIn = (json) => JSON.parse(json).submissions.map(({ id }) => id);

async function compared(grader, ...paths) {
  await grader.pick("students", ...paths);
  return grader.compareBy("Compare", "#class");
}

async function addAndCompare(grader, place, path) {
  await grader.click("Students and files");
  await grader.pick(place, path);
  return grader.compareBy("Compare", "#class");
}

async function markCase(grader, number, note, status = "Follow up") {
  await grader.click(String(number), "#cases tbody");
  await grader.click(status);
  await grader.fill(".marking textarea", note);
  await grader.click("Kindred", "#bar");
}

const asksBeforeLeaving = (tab) =>
  tab.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

const withReadmes = zipOf("readmes.zip", {
  ...programs,
  ...Object.fromEntries(
    [1, 2, 4].map((one) => [`s0${one}/README.md`, `Run it with make, as number ${one}.`]),
  ),
});
const canvas = zipOf("canvas.zip", {
  "ana_101_9001_essay.txt": essay(1),
  "ben_102_9002_essay.txt": essay(2),
  "ben_102_9007_notes.txt": essay(6),
  "benjamin_103_9003_essay.txt": essay(3),
  "cy_104_9004_scan.png": SCAN,
  "teststudent_105_9005_essay.txt": essay(1),
});

inEachBrowser((deskTest) => {
  deskTest("a mark outlives a file left out, a source and a late hand-in", async (grader) => {
    await compared(grader, withReadmes);
    await markCase(grader, 1, "ask all three");
    const isKept = async () =>
      assert.match(
        await exported(grader),
        /\n"1","s01; s02; s04",.*"follow up","ask all three","s01; s02; s04"\r\n$/,
      );
    await grader.click("s01", "#shares");
    await grader.click("without a match");
    await grader.click("Leave out…", ".side details");
    await grader.compareBy("Leave out all 3 of this name");
    await isKept();
    await addAndCompare(grader, "against", at("sources/urban-canopy.txt"));
    await isKept();
    await addAndCompare(grader, "students", write("late/kim.c", "int main(void) { return 0; }"));
    await isKept();
  });

  deskTest("a note stays within reach when its case grows or goes", async (grader) => {
    await compared(grader, ...[1, 2, 3].map((one) => write(`grows/kid${one}.txt`, essay(one))));
    await markCase(grader, 1, "partners", "Dismiss");
    await addAndCompare(grader, "students", write("grows/kim.txt", `${essay(1)} So I think.`));
    // Nobody has dismissed the case of three.
    assert.match(
      await exported(grader),
      /\n"1","kid1.txt; kid2.txt; kim.txt",.*,"","",.*\r\n"pair",.*"dismissed","partners"/,
    );
    await grader.sees(
      "#outdated",
      "Written on the case of kid1.txt, kid2.txt. They are now part of case 1.",
    );
    await grader.click("Students and files");
    await grader.click("Leave out kid2.txt");
    await grader.compareBy("Compare", "#class");
    await grader.sees("#outdated", "partners");
    await look(grader, "outdated");
    assert.match(
      await exported(grader),
      /\n"earlier","kid1.txt",.*"dismissed","partners","kid1.txt; kid2.txt"/,
    );
    await grader.click("1", "#cases tbody");
    await grader.click("Move it here");
    assert.match(
      await exported(grader),
      /\n"1","kid1.txt; kim.txt",.*"dismissed","partners",.*\r\n$/,
    );
  });

  deskTest("the export has a student's new name", async (grader) => {
    await compared(grader, canvas);
    await markCase(grader, 1, "ask");
    await grader.click("Students and files");
    await grader.click("Change ana");
    await grader.fill("#new-name", "Ana García");
    await grader.click("Rename");
    await grader.compareBy("Compare", "#class");
    assert.match(await exported(grader), /"ana; .*"ask","Ana García; /);
  });

  deskTest(
    "a folder of assignments becomes a course, which takes no loose file",
    async (grader) => {
      for (const task of ["first", "second"])
        for (const one of [1, 2, 3, 4, 5, 6])
          write(`term/${task}/kid${one}.txt`, `${task} ${essay(one)}`);
      await grader.pick("students", at("term"));
      await grader.click("Each is one assignment");
      await grader.sees("#found-title", "Found 2 assignments");
      await grader.pick("students", write("term-late/zoe.txt", essay(1)));
      await grader.sees("#students", "could belong to any of its assignments");
      await grader.sees("#found-title", "Found 2 assignments");
    },
    "chromium",
  );

  deskTest("a second attempt and a second download are pointed out", async (grader) => {
    const files = Object.fromEntries([1, 2, 3].map((one) => [`kid${one}/essay.txt`, essay(one)]));
    await grader.pick("students", zipOf("twice.zip", files));
    await grader.sees("#found-title", "Found 3 students");
    await grader.compareBy("Compare", "#class");
    await grader.click("Students and files");
    await grader.pick("students", write("again/kid1.txt", essay(1)));
    await grader.sees("#warnings", "have the same name");
    await grader.click("Remove kid1.txt");
    await grader.pick("students", zipOf("twice (1).zip", files));
    await grader.sees("#warnings", "the same work as twice.zip");
  });

  deskTest(
    "a newer download keeps who was left out, and is never compared with the older",
    async (grader) => {
      await grader.pick("students", canvas);
      await grader.click("Leave out teststudent");
      await grader.pick("students", write("newer/zed.txt", essay(4)));
      await grader.pick("students", write("newer/canvas (1).zip", fs.readFileSync(canvas)));
      await grader.sees("#warnings", "remove the older");
      await grader.click("Remove canvas.zip");
      await grader.sees("#found-title", "Found 5 students");
    },
  );

  deskTest(
    "namesakes who change places keep their marks, and lose their new names",
    async (grader) => {
      const quiz = (folder, rows) =>
        write(
          `${folder}/quiz.csv`,
          [
            "Name,Response 1",
            ...rows.map(([name, number]) => `${name},"${essay(number).replaceAll('"', "")}"`),
          ].join("\n"),
        );
      const others = [
        ["Ben Ott", 1],
        ["Cy Fox", 5],
      ];
      await grader.pick("students", quiz("older", [["Sam Lee", 1], ["Sam Lee", 3], ...others]));
      await grader.click("Change Sam Lee (2)");
      await grader.fill("#new-name", "Sam of section B");
      await grader.click("Rename");
      await grader.compareBy("Compare", "#class");
      await markCase(grader, 1, "ask both");
      await grader.click("Students and files");
      await grader.click("Remove quiz.csv");
      await compared(grader, quiz("newer", [["Sam Lee", 3], ["Sam Lee", 1], ...others]));
      assert.match(await exported(grader), /\n"1",.*"ask both","Ben Ott; Sam Lee \(2\)"\r\n$/);
    },
  );

  deskTest("files of one name each keep their own", async (grader) => {
    for (const one of [1, 2, 3])
      await grader.pick("students", write(`same${one}/essay.txt`, essay(one)));
    await grader.click("Remove essay.txt");
    await grader.compareBy("Compare", "#class");
    const { submissions } = JSON.parse(await savedJson(grader));
    assert.deepEqual(
      submissions.map(({ files }) => files[0].path),
      ["essay (2).txt", "essay (3).txt"],
    );
  });

  deskTest("a mark says who is left of its case, and hands on its status", async (grader) => {
    const texts = [essay(1), essay(2), `${essay(1)} So I think.`, essay(3)];
    await compared(
      grader,
      zipOf("three.zip", {
        ...Object.fromEntries(texts.map((text, at) => [`kid${at}/essay.txt`, text])),
        "kid2/own.txt": essay(5),
      }),
    );
    await markCase(grader, 1, "ask all");
    await grader.click("Students and files");
    await grader.click("Change kid2");
    await grader.click("Make a student of it", "#question li:nth-child(1)");
    await grader.compareBy("Compare", "#class");
    await grader.sees("#outdated", "Some of them are still in case 1.");
    await markCase(grader, 1, "no", "Dismiss");
    await grader.click("1", "#cases tbody");
    await grader.click("Move it here");
    assert.match(await exported(grader), /"dismissed","no\nMarked: follow up. ask all"/);
  });

  deskTest("two tabs keep each other's marks", async (grader, tab, open) => {
    const other = await open();
    for (const one of [other, grader]) {
      await one.tab.front();
      await one.compareBy("Sample programs");
      await one.click("1", "#cases tbody");
    }
    await grader.fill(".marking textarea", "from the first");
    await other.tab.front();
    // What one tab stores takes a moment to reach the other.
    await other.waitFor("the note", async () => {
      await other.tab.front();
      return other.tab.evaluate(
        () => document.querySelector("textarea").value === "from the first",
      );
    });
    await other.click("Follow up");
    await grader.waitFor("the mark", async () => {
      await tab.front();
      return tab.evaluate(() => document.querySelector('.deciding [aria-pressed="true"]') !== null);
    });
    await other.tab.close();
    assert.match(await exported(grader), /"follow up","from the first"/);
    assert.doesNotMatch(
      await tab.evaluate(() => JSON.stringify({ ...localStorage })),
      /s01|rainfall|median/,
    );
  });

  deskTest("marks that the last release stored carry over", async (grader, tab) => {
    // The sample essays have a source, so that release knew them by longer ids.
    await tab.evaluate(() =>
      localStorage.setItem("kindred-mark-pwq82j-1gs9u81", '{"status":"dismissed","note":"old"}'),
    );
    await grader.load();
    await grader.compareBy("Sample essays");
    assert.match(await exported(grader), /"s11.txt; s12.txt",.*"dismissed","old"/);
  });

  deskTest("saved work opens whole for a colleague", async (grader, tab) => {
    await grader.pick("students", canvas);
    await grader.pick("base", at("starter/essay-question.txt"));
    await grader.click("Leave out teststudent");
    await grader.compareBy("Compare", "#class");
    await markCase(grader, 1, "señal =1");
    const key = await saved(grader, "Save the key", "kindred-key.csv", () =>
      grader.click("Use pseudonyms"),
    );
    await grader.click("Save report…");
    await grader.click("Use pseudonyms");
    await grader.click("Close", "#saving");
    const [json, marks] = [await savedJson(grader), await exported(grader)];
    assert.equal(await asksBeforeLeaving(tab), true);
    const file = await grader.save("Save my work", "canvas.kindred", "#bar");
    assert.equal(await asksBeforeLeaving(tab), false);

    await tab.evaluate(() => localStorage.clear());
    await grader.load();
    await grader.pick("students", write("cut.kindred", file.subarray(0, -9)));
    await grader.sees("#students .warning", "“cut.kindred” is damaged");
    await grader.pick("students", write("new.kindred", "Kindred workspace 2\n"));
    await grader.sees("#students .warning", "a later release");
    await grader.pick("students", write("canvas.kindred", file));
    await grader.sees(".changes", "Left out: teststudent");
    assert.deepEqual([await savedJson(grader), await exported(grader)], [json, marks]);
    assert.equal(await asksBeforeLeaving(tab), false);
    assert.match(await tab.evaluate(() => JSON.stringify({ ...localStorage })), /señal/);
    await markCase(grader, 1, "changed", "Dismiss");
    assert.equal(await asksBeforeLeaving(tab), true);
    assert.deepEqual(
      await saved(grader, "Save the key", "kindred-key.csv", () => grader.click("Use pseudonyms")),
      key,
    );

    await grader.click("Students and files");
    await grader.click("Start over");
    await look(grader, "unsaved");
    await grader.click("Cancel", "#question");
    await grader.sees("#found-title", "Found 4 students");
    await grader.click("Start over");
    await grader.save("Save my work first", "canvas.kindred");
    await grader.sees("#samples");
  });

  deskTest("work that was saved in format 1 opens", async (grader) => {
    await grader.pick("students", `${root}tests/web/format1.kindred`);
    await grader.sees(".changes", "Renamed: ana is now Ana Díaz");
    assert.deepEqual(
      idsIn(await savedJson(grader)),
      ["ana", "ben", "cy", "ben_102_9007_notes.txt"].sort(),
    );
    assert.match(await exported(grader), /"follow up","ask both"/);
  });

  deskTest("the list of students is edited, and each edit undone", async (grader) => {
    await grader.pick("students", canvas);
    await grader.click("Leave out teststudent");
    await grader.sees("#found-title", "Found 4 students");
    await grader.click("Change ana");
    await look(grader, "change-student");
    await grader.fill("#new-name", "Ana Díaz");
    await grader.click("Rename");
    await grader.click("Change ben");
    await grader.click("Make a student of it", "#question li:nth-child(2)");
    await grader.sees("#found-title", "Found 5 students");
    await grader.click("Change benjamin");
    await grader.choose("#join-with", "ben");
    await grader.click("Join");
    await grader.sees("#warnings", "nothing to compare for cy");
    // The replacement has the name of the file that it replaces.
    await grader.tab.upload("#found td input[type=file]", [
      write("new/cy_104_9004_scan.png", essay(5)),
    ]);
    await grader.sees("#edits", "Replaced");
    await look(grader, "edited");
    assert.equal(await grader.text("#warnings"), "");
    await grader.compareBy("Compare", "#class");
    await grader.sees("#cases", "Ana Díaz");
    const { submissions, skipped, warnings } = JSON.parse(await savedJson(grader));
    assert.deepEqual(submissions.map(({ id, files }) => `${id} ${files.length}`).sort(), [
      "ana 1",
      "ben 2",
      "ben_102_9007_notes.txt 1",
      "cy 1",
    ]);
    assert.deepEqual([skipped, warnings], [[], []]);
    if (process.env.KINDRED_KEEP_WORK) {
      await markCase(grader, 1, "ask both");
      fs.writeFileSync(
        process.env.KINDRED_KEEP_WORK,
        await grader.save("Save my work", "canvas.kindred", "#bar"),
      );
    }
    for (let left = 5; left > 0; left--) await grader.compareBy("Undo");
    assert.equal(await savedJson(grader), native("compare", "canvas.zip", "--json", "-"));
  });

  deskTest("a file of the download is moved to the handouts", async (grader) => {
    const reading = essay(1)
      .split("\n\n")[1]
      .replace(/[^\w ,.]+/g, " ");
    const files = {
      "a.txt": `Ana thinks so.\n\n${reading}`,
      "b.txt": `Ben has doubts.\n\n${reading}`,
      "trees.pdf": pdfOf(reading),
    };
    assert.match(await compared(grader, zipOf("with-reading.zip", files)), /case|many share/);
    await grader.click("trees.pdf", "#shares");
    await grader.click("Change student or files…");
    assert.equal(await grader.compareBy("Move to “Handed out”"), "Nothing stands out");
  });

  deskTest("one of many loose files is removed, and brought back", async (grader) => {
    await grader.pick(
      "students",
      ...Array.from({ length: 26 }, (_, one) => write(`loose26/k${one}.txt`, `Essay ${one}`)),
    );
    await grader.click("Remove k17.txt");
    await grader.sees("#found-title", "Found 25 students");
    await grader.click("Undo", "#students");
    await grader.sees("#found-title", "Found 26 students");
  });

  deskTest("what is saved is what was shown, whatever happens on disk", async (grader) => {
    const paths = [1, 2, 3].map((one) => write(`gone/${one}.txt`, essay(one)));
    assert.equal(await compared(grader, ...paths), "1 case stands out");
    fs.rmSync(paths[0]);
    fs.writeFileSync(paths[1], "edited");
    const index = await saved(grader, "Save the index", "now-index.db", () =>
      grader.fill("#label", "now"),
    );
    assert.equal(native("index", "check", write("now.db", index)), "ok: 3 submissions\n");
    const json = await saved(grader, "Save as JSON", "kindred-report-pseudonyms.json", () =>
      grader.click("Use pseudonyms"),
    );
    assert.equal(JSON.parse(json).cases.length, 1);
  });

  deskTest(
    "a late hand-in keeps each id and pseudonym, and the index has the class once",
    async (grader) => {
      // Beside another path, the command would take so small a class in a folder for one student.
      const small = zipOf(
        "small.zip",
        Object.fromEntries([1, 2, 3].map((one) => [`hw/kid${one}.txt`, essay(one)])),
      );
      await compared(grader, small);
      const ids = idsIn(await savedJson(grader));
      const index = await saved(grader, "Save the index", "hw-index.db", () =>
        grader.fill("#label", "hw"),
      );
      const key = String(
        await saved(grader, "Save the key", "kindred-key.csv", () =>
          grader.click("Use pseudonyms"),
        ),
      );
      assert.equal(
        key,
        (native("compare", "small.zip", "--anonymize", `${grader.browserName}.csv`),
        read(`${grader.browserName}.csv`)),
      );
      await addAndCompare(grader, "students", write("late/abe.txt", essay(5)));
      assert.equal(
        await addAndCompare(grader, "against", write("hw.db", index)),
        "1 case stands out",
      );
      const pseudonyms = (text) => text.match(/S\d+,submission,.*/g);
      const later = String(await saved(grader, "Save the key", "kindred-key.csv"));
      assert.deepEqual(pseudonyms(later).slice(0, 4), [
        ...pseudonyms(key),
        "S004,submission,abe.txt,",
      ]);
      assert.deepEqual(
        pseudonyms(key)
          .map((row) => row.split(",")[2])
          .sort(),
        ids,
      );
      const again = await saved(grader, "Save the index", "hw.db", () =>
        grader.choose("#earlier-index", "A copy"),
      );
      assert.equal(native("index", "check", write("again.db", again)), "ok: 4 submissions\n");
    },
  );

  deskTest("this term's index finds next term's copy", async (grader) => {
    // Both downloads have the same name, and so has one student in each.
    await compared(
      grader,
      zipOf("old/submissions.zip", { "team1.txt": essay(1), "team2.txt": essay(3) }),
    );
    const index = await saved(grader, "Save the index", "2025-trees-index.db", () =>
      grader.fill("#label", "2025 trees"),
    );
    await grader.click("Students and files");
    await grader.click("Remove submissions.zip");
    await grader.pick("against", write("past.db", index));
    assert.equal(
      await compared(
        grader,
        zipOf("new/submissions.zip", { "team1.txt": essay(1), "team2.txt": essay(5) }),
      ),
      "1 case stands out",
    );
    assert.match(await grader.text("#cases tbody"), /2025 trees/);
    const both = await saved(grader, "Save the index", "past.db", async () => {
      await grader.choose("#earlier-index", "A copy of past.db");
      await grader.fill("#label", "2025 trees");
      await grader.click("Save the index");
      await grader.sees("#question", "That name is taken");
      await grader.click("Cancel", "#question");
      await grader.fill("#label", "2026");
    });
    assert.equal(native("index", "check", write("both.db", both)), "ok: 4 submissions\n");
  });

  deskTest("one button gives a student's own report", async (grader) => {
    await compared(grader, programsZip);
    await grader.click("1", "#cases tbody");
    await look(grader, "case");
    const page = await grader.save("Student's own report", "report-s01.html");
    assert.equal(String(page), native("compare", "programs.zip", "--for", "s01", "--html", "-"));
  });

  deskTest("a course exports all its marks, and its students are edited too", async (grader) => {
    const essays = zipOf(
      "essay.zip",
      Object.fromEntries([1, 2, 3, 4, 5, 6].map((one) => [`s0${one}.txt`, essay(one)])),
    );
    await grader.pick("students", programsZip, essays);
    await grader.click("essay.zip: 6 students");
    await grader.click("Leave out s06.txt");
    await grader.sees("#found", "essay.zip: 5 students");
    await grader.compareBy("Compare", "#class");
    for (const name of ["programs", "essay"]) {
      await grader.click(name, "#view td");
      await markCase(grader, 1, `on ${name}`);
    }
    assert.match(
      await exported(grader),
      /"note","names","assignment"\r\n.*"on programs",.*"programs"\r\n.*"on essay",.*"essay"\r\n$/,
    );
    await grader.click("essay", "#view td");
    await grader.click("1", "#cases tbody");
    assert.match(
      String(await grader.save("Student's own report", "report-essay-zip-s01-txt.html")),
      /"for":"s01.txt"/,
    );
  });
});
