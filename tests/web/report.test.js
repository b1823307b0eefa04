// Drives the HTML report in headless Chromium. KINDRED is the command; CHROMIUM may name the browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const corpus = fileURLToPath(new URL("../../corpus/", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kindred-page-"));
const programs = [`${corpus}programs`, "--base", `${corpus}starter`];
const essays = [`${corpus}essays`, "--base", `${corpus}starter`, "--against", `${corpus}sources`];
let browser;

before(async () => {
  const onPath = process.env.PATH.split(":").map((folder) => path.join(folder, "chromium"));
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find(fs.existsSync),
  });
});

after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

/** Also checks that the page logs nothing, opens no dialog and asks for nothing. */
function pageTest(name, words, address, check, command = "compare") {
  test(name, async () => {
    const file = path.join(scratch, `${name}.html`);
    execFileSync(process.env.KINDRED, [command, ...words, "--html", file], {
      stdio: "pipe",
    });
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    const url = pathToFileURL(file).href;
    const events = [];
    for (const event of ["console", "pageerror", "dialog"])
      page.on(event, (what) => events.push(`${event} ${what.text?.() ?? what}`));
    page.on("request", (request) => request.url() === url || events.push(request.url()));
    await page.goto(url + address);
    await page.waitForSelector("#view > div");
    await check(page);
    assert.deepEqual(events, []);
    await page.close();
  });
}

function folderOf(name, files) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  return [folder];
}

const printed = async (page) =>
  execFileSync("pdftotext", ["-raw", "-", "-"], { input: await page.pdf() })
    .toString()
    .replace(/\s+/g, " ");
const route = (...steps) => `#/${steps.map(encodeURIComponent).join("/")}`;
const essay = (name) => `${corpus}essays/${name}.txt`;
const reportOf = async (page) => JSON.parse(await page.locator("#report").textContent());

async function exportedMarks(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export marks" }).first().click(),
  ]);
  return fs.readFileSync(await download.path(), "utf8");
}

/** Returns once the view is drawn. */
const visit = (page, address) =>
  page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        if (location.hash === hash) resolve();
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    address,
  );

const column = (page, number) =>
  page.locator(`#pairs tbody td:nth-child(${number})`).allTextContents();
const topsOfSelection = (page) =>
  page.$$eval(".pane", (panes) =>
    panes.map((pane) => pane.querySelector(".selected").getBoundingClientRect().top),
  );

pageTest("the overview sorts and searches", programs, "", async (page) => {
  const scores = await column(page, 6);
  await page
    .locator("#pairs")
    .getByRole("button", { name: /^Score/ })
    .click();
  await page
    .locator("#pairs")
    .getByRole("button", { name: /^Score/ })
    .click();
  assert.deepEqual(await column(page, 6), scores.reverse());
  await page.getByLabel("Search pairs").fill("S04");
  const [lefts, rights] = [await column(page, 2), await column(page, 4)];
  assert.ok(lefts.length >= 2 && lefts.every((left, at) => left === "s04" || rights[at] === "s04"));
  await page.keyboard.press("Escape");
  await page.keyboard.press("/");
  await page.keyboard.type("nobody");
  assert.equal(await page.locator("#cases tbody tr").count(), 0);
});

pageTest(
  "the mouse leads from a case to its evidence",
  [...programs, "--top", "1"],
  "",
  async (page) => {
    assert.equal(await page.locator("h1").textContent(), "1 case stands out");
    await page.locator("#cases tbody tr").click();
    await page.waitForSelector(".case");
    assert.equal(await page.locator(".graph circle").count(), 3);
    assert.match(await page.locator(".matrix tbody tr").first().textContent(), /●●/);
    await page.locator(".edge text").last().click();
    await page.waitForURL(/pair\/s0.\/s04/);
    await page.getByRole("link", { name: "Case 1" }).click();
    await page.getByRole("link", { name: "Read the strongest pair" }).click();
    await page.waitForSelector(".pair");
    await page.getByRole("button", { name: /orginal/ }).click();
    for (const pane of await page.locator(".pane").all())
      assert.match((await pane.locator('[data-tell="1"]').allTextContents()).join(""), /orginal/);
  },
);

/** The sample class, in which s02 has a second file. With one file each, none would be named. */
function programsWithAHeader() {
  const [folder] = folderOf("header", {});
  fs.cpSync(programs[0], folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "s02", "units.h"), "#define MM_PER_INCH 25.4\n");
  return [folder, ...programs.slice(1)];
}

pageTest("a tell-tale names its file", programsWithAHeader(), "#/pair/s01/s02", async (page) => {
  assert.match(
    await page.locator(".entry:has(.tell)").first().getAttribute("title"),
    / in rainfall\.c /,
  );
});

pageTest(
  "a pair of programs shows its views and its bits",
  programs,
  "#/pair/s01/s02",
  async (page) => {
    const { pairs, summary } = await reportOf(page);
    assert.deepEqual(await page.locator(".parts strong").allTextContents(), [
      "structure",
      "literals",
      "names",
      "passage",
    ]);
    const text = await page.locator(".entries details").first().textContent();
    assert.match(text, /passage 0\.\d\d: one passage that is rare/);
    assert.ok(text.includes(`shares ${pairs[0].evidence.toLocaleString("en")} bits`));
    assert.ok(text.includes(`need at least ${summary.bits_to_stand_out} here`));
  },
);

pageTest(
  "an unknown language is named",
  folderOf("chips", { "a.hdl": "CHIP A { Not(in=a, out=b); }", "b.hdl": "CHIP B { Or(a=a); }" }),
  "",
  async (page) => {
    assert.match(await page.locator("#view").textContent(), /is unknown \(\.hdl\).*--language/);
  },
);

pageTest("marks survive a reload and are exported", programs, "#/case/1", async (page) => {
  await page.getByRole("button", { name: "Dismiss" }).click();
  for (const key of ["f", "n"]) await page.keyboard.press(key);
  await page.keyboard.type('=ask "both", d');
  await page.keyboard.press("Escape");
  await page.reload();
  assert.equal(await page.locator("[aria-pressed=true]").textContent(), "Follow up");
  assert.equal(await page.getByLabel("Your note").inputValue(), '=ask "both", d');
  await page.keyboard.press("Escape");
  assert.match(
    await exportedMarks(page),
    /\r\n"1","s01; s02; s04",.*,"follow up","'=ask ""both"", d","s01; s02; s04"\r\n$/,
  );
});

/** Opens the page again with its report changed. */
async function changeReport(page, change) {
  const file = fileURLToPath(page.url());
  const before = await page.locator("#report").textContent();
  const report = JSON.parse(before);
  change(report);
  const after = JSON.stringify(report).replaceAll("<", "\\u003c");
  fs.writeFileSync(
    file,
    fs.readFileSync(file, "utf8").replace(before, () => after),
  );
  await page.reload();
}

pageTest("a lead opens as a case does, and keeps its mark", programs, "#/case/1", async (page) => {
  await page.getByRole("button", { name: "Follow up" }).click();
  await visit(page, "#/");
  await changeReport(page, (report) => {
    const lead = { ...report.cases.pop(), kind: "short" };
    for (const pair of [...lead.links, ...report.pairs].filter((one) => one.stands_out))
      Object.assign(pair, { stands_out: false, lead: "short" });
    lead.links[0].matches[0].others = null;
    report.pairs = [];
    report.leads = [
      lead,
      { members: ["s01"], kind: "other", why: "<b>", identical: [], links: [] },
    ];
    report.summary.is_too_constrained = true;
  });
  assert.match(
    await page.locator("#cases").textContent(),
    /^No case stands out, but 2 leads are worth a look.*so little to choose/,
  );
  assert.match(
    await exportedMarks(page),
    /"lead 1","s01; s02; s04",.*"follow up","","s01; s02; s04"\r\n"lead 2","s01","","<b>"/,
  );
  await page.locator("#leads tbody tr").first().click();
  await page.getByRole("link", { name: "Read the strongest pair" }).click();
  await page.waitForSelector(".pane .selected");
  assert.match(
    await page.locator(".pair").textContent(),
    /This pair is a lead.*could not be counted/s,
  );
  await page.getByRole("link", { name: "Lead 1" }).click();
  await page.waitForSelector(".case");
  assert.match(await printed(page), /Lead 1: 3 students.*not a case.*s01 and s02: Score/);
  await page.getByRole("button", { name: "Next lead" }).click();
  await page.getByRole("link", { name: "Read s01's work" }).click();
  await page.getByRole("link", { name: "Open lead 2" }).waitFor();
  await page.evaluate(axe.source);
  for (const width of [1300, 390]) {
    await page.setViewportSize({ width, height: 800 });
    for (const address of ["#/", "#/lead/1", "#/lead/2"]) {
      await visit(page, address);
      assert.deepEqual(await page.evaluate(layoutFaults), [], `${address} at ${width} px`);
      assert.deepEqual((await page.evaluate(() => window.axe.run())).violations, []);
    }
  }
});

pageTest("a case prints as one dossier", programs, "#/case/1", async (page) => {
  const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }).toString();
  assert.match(
    text,
    /Case 1[^]*Tell-tales[^]*Method and caveats[^]*s01 and s02: Score[^]*middleValue/,
  );
  assert.doesNotMatch(text, /Dismiss|Next case/);
});

pageTest(
  "an honest class has nothing coloured",
  ["s03", "s05", "s06", "s07"]
    .map((id) => `${corpus}programs/${id}`)
    .concat("--layout", "single", ...programs.slice(1)),
  "",
  async (page) => {
    assert.equal(await page.locator("h1").textContent(), "Nothing stands out");
    assert.ok((await page.locator(".bar").count()) > 0);
    assert.equal(await page.locator(".bar .high").count(), 0);
  },
);

pageTest("keys open a pair and align its passages", programs, "", async (page) => {
  for (const key of ["j", "Enter"]) await page.keyboard.press(key);
  await page.waitForSelector(".case");
  for (const key of ["j", "Enter"]) await page.keyboard.press(key);
  await page.waitForSelector(".pair");
  assert.match(page.url(), /#\/pair\/s01\/s02\/1$/);
  await page.keyboard.press("j");
  assert.match(page.url(), /#\/pair\/s01\/s02\/2$/);
  const [left, right] = await topsOfSelection(page);
  assert.ok(Math.abs(left - right) < 2 && left > 0 && left < 800);
  assert.equal(await page.locator(".pane mark.changed").first().textContent(), "median");
  assert.match((await page.locator(".pane .excluded").allTextContents()).join(), /read_days/);
  assert.equal(await page.locator(".parts li").count(), 4);
  await page.keyboard.press("]");
  await page.waitForURL(/#\/pair\/s0[12]\/s04/);
  await page.keyboard.press("Escape");
  await page.waitForSelector(".histogram");
});

pageTest("a click aligns a passage across files", programs, "#/pair/s01/s04", async (page) => {
  assert.deepEqual(await page.locator(".pane h3").allTextContents(), [
    "s01/rainfall.c",
    "s04/stats.h",
    "s04/main.c",
  ]);
  await page.locator('.pane mark[data-number="1"]').first().click();
  const [left, right] = await topsOfSelection(page);
  assert.ok(Math.abs(left - right) < 2);
});

pageTest(
  "a pair prints passage by passage in light",
  programs,
  "#/pair/s01/s02/1",
  async (page) => {
    const background = () => page.$eval(".side", (card) => getComputedStyle(card).backgroundColor);
    const light = await background();
    await page.getByRole("button", { name: "Light / dark" }).click();
    assert.notEqual(await background(), light);
    await page.emulateMedia({ media: "print" });
    assert.equal(await background(), light);
    const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }).toString();
    assert.match(text, /Method and caveats[^]*median[^]*middleValue[^]*rainiestWeek/);
    assert.doesNotMatch(text, /Next pair|read_days\(int/);
  },
);

pageTest(
  "an essay shows its sources",
  [`${corpus}essays`, "--base", `${corpus}starter`],
  "#/submissions",
  async (page) => {
    await page.getByRole("link", { name: "s12.txt" }).click();
    await page.waitForSelector(".submission");
    assert.match(await page.locator(".text mark").first().textContent(), /^Heat kills/);
    await page.locator(".about").getByRole("link", { name: "s11.txt" }).click();
    await page.waitForSelector(".pair");
    assert.ok((await page.locator(".pane mark.changed").allTextContents()).includes("The biggest"));
  },
);

const markup = "<img src=x onerror=alert(1)>";
const hostile = `😀 ${markup} </script><script>alert(2)</script> <!--\n\n`;
const persian =
  "درختان خیابان در تابستان سایه می‌دهند و آب باران را نگه می‌دارند و شهر را برای مردم زیباتر و آرام‌تر و سالم‌تر می‌کنند و به همین دلیل ارزش دارند";
const awkward = folderOf("awkward", {
  [`${markup}#%?.txt`]: hostile + persian,
  "b.txt": `𝒳 other\n\n${persian}`,
  [`${markup}.png`]: "",
});

pageTest(
  "markup is inert and right-to-left text is marked in place",
  [...awkward, "--title", markup],
  "",
  async (page) => {
    assert.ok((await page.locator("#view").textContent()).includes(`${markup}.png`));
    await page.locator("#pairs tbody tr").first().click();
    await page.waitForSelector(".pair");
    assert.ok((await page.locator(".pane").first().textContent()).includes(hostile.trim()));
    assert.deepEqual(await page.locator(".pane mark").allTextContents(), [persian, persian]);
    assert.equal(await page.$eval(".pane mark", (mark) => getComputedStyle(mark).direction), "rtl");
    assert.equal(await page.locator("img").count(), 0);
  },
);

pageTest("a wrong address says so", programs, "#/pair/%E0/nobody", async (page) => {
  assert.match(await page.locator("#view").textContent(), /Not found/);
});

pageTest(
  "a pair says whose and how much",
  essays,
  route("pair", essay("s11"), essay("s12")),
  async (page) => {
    const pair = (await reportOf(page)).pairs.find(({ right }) => right === essay("s12"));
    const [verified, matched] = [pair.right_verified, pair.right_coverage];
    assert.ok(pair.words > 0 && verified < matched);
    assert.match(
      await page.locator(".extent").textContent(),
      new RegExp(
        `^The same in both: ${pair.words} words, .* ${Math.round(100 * verified)}% of s12.txt's essay\\. ` +
          `Estimated to be reworded: .*${Math.round(100 * (matched - verified))}% of s12.txt's essay`,
      ),
    );
    assert.equal(await page.locator(".entry[aria-pressed=true] .badge").textContent(), "1");
  },
);

pageTest("the overview has each student's share in sight", essays, "", async (page) => {
  const { verified_share: share } = (await reportOf(page)).submissions.find(
    ({ id }) => id === essay("s14"),
  );
  const row = page.locator("#shares tbody tr", { hasText: /^s14/ });
  assert.ok(share > 0);
  assert.match(
    await row.textContent(),
    new RegExp(`^s14.txt${Math.round(100 * share)}%.*urban-canopy.txtsource`),
  );
  assert.ok((await row.boundingBox()).y < 800);
  assert.match(
    await page.locator("#shares tr", { hasText: /^s16/ }).textContent(),
    /36 words not counted, as quotations/,
  );
  assert.doesNotMatch(await page.locator("#cases").textContent(), /corpus/);
});

const quoting = fs.readFileSync(essay("s16"), "utf8");
const citing = folderOf("citing", {
  "cites.txt": quoting.replace('avenue."', 'avenue" (Forestry Office, 2020, p. 4).'),
  "s11.txt": fs.readFileSync(essay("s11")),
});

pageTest(
  "a cited quotation is labelled, and printed with its citation",
  [...citing, ...essays.slice(1)],
  "",
  async (page) => {
    assert.match(await page.locator("#shares").textContent(), /36 words not counted/);
    await page.locator("#shares").getByRole("link", { name: "cites.txt" }).click();
    assert.equal(await page.locator(".text .tag").textContent(), "quoted and cited: not counted");
    await page
      .locator(".about tbody")
      .getByRole("link", { name: /urban-canopy/ })
      .click();
    assert.match(
      await page.locator(".entries").textContent(),
      /quoted and cited in cites.txt's essay: not counted/,
    );
    const text = await printed(page);
    assert.match(
      text,
      /Method and caveats.*Trees are worth it.*guide warns, ".*avenue" \(Forestry Office, 2020, p\. 4\)\. I would.*twice as well\./,
    );
    assert.doesNotMatch(text, /An opponent might say/);
  },
);

const samples = fileURLToPath(new URL("../recorded/rewritten-essay/class/", import.meta.url));

pageTest("a rewording opens as sentence beside sentence", [samples], "#/lead/1", async (page) => {
  assert.match(await page.locator(".why").textContent(), /in other words.*an estimate/);
  await page.getByRole("link", { name: "Read the strongest pair" }).click();
  const row = page.locator(".excerpts section", { hasText: "learn from her patience" });
  assert.ok(await row.isVisible());
  assert.match(await row.locator("h2").textContent(), /estimated to be reworded/);
  assert.deepEqual(await row.locator(".text").allTextContents(), [
    "The council could learn from her patience",
    "Officials might take a lesson from such patience",
  ]);
});

pageTest(
  "a student's own report is one page without marks or other names",
  [...essays, "--for", "s11"],
  "#/submissions",
  async (page) => {
    assert.equal(await page.locator("h1").textContent(), "Similarity report for s11.txt");
    assert.equal(await page.getByRole("button", { name: "Follow up" }).count(), 0);
    const text = await printed(page);
    assert.match(
      text,
      /This work stands out.*Other student 1.*Heat kills quietly.*Method and caveats/,
    );
    assert.doesNotMatch(text, /s12/);
  },
);

pageTest("a pair outside every case is marked and exported", programs, "", async (page) => {
  const { left, right } = (await reportOf(page)).pairs.findLast((pair) => !pair.stands_out);
  await visit(page, `#/pair/${left}/${right}`);
  await page.keyboard.press("f");
  await page.reload();
  assert.doesNotMatch(await printed(page), /Marked/);
  await page.getByLabel("Print my mark and note").check();
  assert.match(await printed(page), /Marked: follow up/);
  await visit(page, "#/");
  assert.match(
    await exportedMarks(page),
    new RegExp(`\r\n"pair","${left}; ${right}",.*,"follow up","","${left}; ${right}"\r\n$`),
  );
});

pageTest(
  "a mark that an earlier release stored still shows",
  programs,
  "#/case/1",
  async (page) => {
    await page.evaluate(() =>
      localStorage.setItem(
        "kindred-mark-vzc4oy-fqwda2",
        '{"status":"dismissed","note":"partners"}',
      ),
    );
    await page.reload();
    assert.equal(await page.getByLabel("Your note").inputValue(), "partners");
  },
);

// A class of 24 whose own sentences are drawn from the words of the sample essays.
const vocabulary = [
  ...new Set(
    fs
      .readdirSync(`${corpus}essays`)
      .flatMap((name) => fs.readFileSync(`${corpus}essays/${name}`, "utf8").match(/\b[a-z]+\b/g)),
  ),
];
let seed = 1;
const word = () => vocabulary[(seed = (seed * 48271) % 2147483647) % vocabulary.length];
const sentence = () =>
  `${Array.from({ length: 16 }, word)
    .join(" ")
    .replace(/^./, (first) => first.toUpperCase())}.`;
const sentences = Array.from({ length: 24 }, () => Array.from({ length: 16 }, sentence));
const leaked =
  "Urban forestry delivers a multifaceted return on municipal investment. Mature canopies intercept stormwater, " +
  "moderate surface temperatures and sequester carbon, while their presence correlates with higher property values " +
  "and improved wellbeing. Critics rightly highlight maintenance liabilities, including root damage to pavements and " +
  "seasonal debris. Nevertheless, careful species selection and proactive stewardship mitigate these burdens " +
  "considerably. Ultimately, policymakers should regard vegetation as essential infrastructure rather than " +
  "ornament, and allocate resources accordingly, so that every neighbourhood inherits a resilient, equitable and " +
  "flourishing landscape for generations to come.";
const classFiles = Object.fromEntries(
  sentences.map((own, at) => [
    `student-with-a-long-name-${at + 10}.txt`,
    `${own.join(" ")}\n\n${at >= 18 ? leaked : ""}`,
  ]),
);
const leakedClass = folderOf("leaked", classFiles);
const patchworkClass = folderOf("patchwork", {
  ...classFiles,
  "quilt.txt": sentences
    .slice(0, 15)
    .map((own, at) => own[at])
    .join(" "),
});

pageTest("what many share is named, shown and marked", leakedClass, "", async (page) => {
  assert.equal(await page.locator("h1").textContent(), "6 students have material that many share");
  assert.match(
    await page.locator("#shared").textContent(),
    /handed out.*leaked or generated.*--base.*--against.*name-28.txt.*name-33.txt.*multifaceted return/,
  );
  await page.locator("#shared tbody tr").click();
  await page.getByRole("button", { name: "Follow up" }).click();
  await page.getByLabel("Print my mark and note").check();
  assert.match(await printed(page), /Marked: follow up.*generations to come.*Method and caveats/);
  assert.match(await exportedMarks(page), /\r\n"shared 1","student[^"]*28.txt; .*"follow up"/);
});

pageTest("a patchwork leads to its student", patchworkClass, "", async (page) => {
  assert.match(await page.locator("h1").textContent(), /^1 case stands out and 6 students have/);
  await page.locator("#cases tbody tr").click();
  await page.waitForSelector(".case");
  assert.match(
    await page.locator(".warning").textContent(),
    /patchwork.*may only have been copied from/,
  );
  await page.getByRole("link", { name: "Read quilt.txt's essay" }).click();
  await page.waitForSelector(".submission");
  assert.equal(await page.locator("h1").textContent(), "quilt.txt");
});

/** One address for each kind of view that the report has. */
async function addressesOf(page) {
  const { pairs, cases, shared_by_many: shared } = await reportOf(page);
  const shown = [pairs[0], pairs.find(({ left }) => left === essay("s16"))].filter(Boolean);
  return [
    "#/",
    "#/submissions",
    "#/nowhere",
    ...(cases.length > 0 ? ["#/case/1"] : []),
    ...(shared.length > 0 ? ["#/shared/1"] : []),
    ...shown.flatMap(({ left, right }) => [route("pair", left, right), route("submission", left)]),
  ];
}

pageTest("essays meet no programmer's words and no excuse", essays, "", async (page) => {
  for (const address of await addressesOf(page)) {
    await visit(page, address);
    assert.doesNotMatch(
      await page.locator("#view").textContent(),
      /token|renamed|starter code|\bpoints\b|honest work/i,
      address,
    );
  }
});

/** Whatever is wider than its room, and any text that has been squeezed to a few letters a line. */
function layoutFaults() {
  const boxes = [
    document.documentElement,
    ...document.querySelectorAll(".scrolls, .card, .side, #bar"),
  ];
  const wide = boxes.filter((box) => box.scrollWidth > box.clientWidth + 1);
  const squeezed = [...document.querySelectorAll("bdi, td, th")].filter((box) => {
    const { width, height } = box.getBoundingClientRect();
    return box.textContent.length > 4 && width < 40 && height > 50;
  });
  return [...wide, ...squeezed].map(
    (box) => `${box.tagName}.${box.className}: ${box.textContent.slice(0, 40)}`,
  );
}

for (const [name, input] of Object.entries({ programs, essays, "a patchwork": patchworkClass })) {
  pageTest(`every view of ${name} is accessible, and fits a phone`, input, "", async (page) => {
    await page.evaluate(axe.source);
    const check = async (what) => {
      for (const theme of ["light", "dark"]) {
        const faults = await page.evaluate(async (theme) => {
          document.documentElement.dataset.theme = theme;
          const { violations } = await window.axe.run({ resultTypes: ["violations"] });
          return violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`),
          );
        }, theme);
        assert.deepEqual(faults, [], `${what}, ${theme}`);
      }
    };
    for (const width of [1300, 390]) {
      await page.setViewportSize({ width, height: 800 });
      for (const address of await addressesOf(page)) {
        await visit(page, address);
        assert.deepEqual(await page.evaluate(layoutFaults), [], `${address} at ${width} px`);
        await check(`${address} at ${width} px`);
        if (!address.startsWith("#/pair")) continue;
        await page.getByRole("button", { name: "Passages only" }).click();
        await check(`${address} by passage at ${width} px`);
      }
    }
    await page.keyboard.press("?");
    await check("the keys");
  });
}

const sameScan = Buffer.from(`\x89PNG${"\0".repeat(999)}`, "latin1");
const oddName = "<img src=x onerror=alert(1)>";
const essayText = (number) => fs.readFileSync(essay(`s1${number}`), "utf8");

pageTest(
  "files with the same bytes lead the page",
  folderOf("scans", { "a.png": sameScan, "b.png": sameScan, "c.txt": essayText(1) }),
  "",
  async (page) => {
    assert.match(await page.locator(".headline").textContent(), /^2 students handed in a file/);
    const card = page.locator(".card", { hasText: "Files with the same bytes" });
    assert.match(await card.textContent(), /a\.pngb\.png.*not compared as text/);
  },
);

/** In each, the first two students have the pair of the sample essays, cut to another length. */
const assignments = [0, 1, 2].flatMap((cut) =>
  folderOf(
    cut === 1 ? oddName : `hw${cut}`,
    Object.fromEntries(
      [oddName, "ben", "cem", "dia", "eli"].map((name, at) => [
        `${name}.txt`,
        `${essayText(at + 1).slice(40 * cut)}\n</script> ${cut}`,
      ]),
    ),
  ),
);
const savedAssignment = path.join(scratch, "saved.json");
execFileSync(process.env.KINDRED, ["compare", assignments.pop(), "--json", savedAssignment], {
  stdio: "pipe",
});

pageTest(
  "a course leads from each cell and each record to the evidence",
  [...assignments, savedAssignment],
  "",
  async (page) => {
    assert.match(await page.locator(".headline").textContent(), /^1 pair stands out/);
    assert.equal(await page.locator(".stands-out").count(), 3);
    // The saved report has no texts.
    assert.equal(await page.locator("a.stands-out").count(), 2);
    for (const at of [1, 0]) {
      await page.locator("a.stands-out").nth(at).click();
      await page.waitForSelector(".pane .selected");
      assert.match(await page.locator(".pane").first().textContent(), RegExp(`</script> ${at}`));
      await page.getByRole("link", { name: "Course" }).click();
      await page.waitForSelector("#recurring");
    }
    await page.getByRole("link", { name: "ben.txt" }).click();
    await page.getByText("Handed in 3 of 3 assignments, and stands out in 3.").waitFor();
    await page.getByRole("link", { name: "hw0" }).click();
    await page.getByRole("link", { name: "Open case 1" }).click();
    await page.getByRole("button", { name: "Follow up" }).waitFor();
    assert.match(await printed(page), /Method and caveats.*: Score/);

    await page.evaluate(axe.source);
    for (const width of [1300, 390]) {
      await page.setViewportSize({ width, height: 800 });
      for (const address of [
        "#/",
        "#/students",
        "#/student/ben.txt",
        "#/pair/1",
        "#/assignment/2",
      ]) {
        await visit(page, address);
        assert.doesNotMatch(await page.title(), /Not found/);
        assert.deepEqual(await page.evaluate(layoutFaults), [], `${address} at ${width} px`);
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(violations, []);
      }
    }
  },
  "course",
);

/** Two of them copy, and each has a template and many files. */
const projects = folderOf("projects", {});
for (const [at, name] of [
  "a_student_with_a_very_long_name_indeed",
  "Wolfeschlegelsteinhausen",
  "c",
].entries()) {
  const folder = path.join(projects[0], name);
  fs.cpSync(`${corpus}programs/s0${at + 1}`, folder, { recursive: true });
  const words = essayText(at < 2 ? 1 : 3).slice(0, 600);
  fs.writeFileSync(
    `${folder}/index.html`,
    `{% block a %}\n<form>\n<p>${words.replaceAll("\n", " ")}</p>\n</form>\n`,
  );
  for (let file = 0; file < 14; file++)
    fs.writeFileSync(`${folder}/part${file}.txt`, sentences[at < 2 ? 0 : 1][file].repeat(2) + at);
}

pageTest(
  "a pair's texts have two thirds of a small laptop's window",
  projects,
  "#/case/1",
  async (page) => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await page.getByRole("link", { name: "Read the strongest pair" }).click();
    await page.waitForSelector(".pane .selected");
    const area = await page.$$eval(".pane", (panes) =>
      panes.reduce((sum, pane) => sum + pane.offsetWidth * pane.offsetHeight, 0),
    );
    assert.ok(area >= (2 / 3) * 1366 * 650, `${area}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 650);
    assert.ok((await page.locator(".entries h3").count()) > 10);
  },
);

pageTest(
  "the words of a template do not pose as its lines",
  projects,
  "#/submission/Wolfeschlegelsteinhausen",
  async (page) => {
    const file = page.locator(".file", { hasText: "index.html" });
    assert.equal(await file.locator("[data-line]").count(), 5);
    assert.match(await file.locator(".extracted").first().textContent(), /The file ends here/);
    assert.match((await file.locator(".line.extracted").allTextContents()).join(), /\w+ \w+/);
  },
);

/** The words in a table that are drawn on two lines. */
function brokenWords() {
  const walker = document.createTreeWalker(document.querySelector("#view"), NodeFilter.SHOW_TEXT);
  const broken = [];
  for (let text; (text = walker.nextNode()); ) {
    for (const { 0: word, index } of text.parentElement.closest("table")
      ? text.data.matchAll(/\p{L}+/gu)
      : []) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (range.getClientRects().length > 1) broken.push(word);
    }
  }
  return broken;
}

pageTest("names break only between their words", projects, "", async (page) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const address of ["#/", "#/submissions", "#/case/1"]) {
    await visit(page, address);
    assert.deepEqual(await page.evaluate(brokenWords), [], address);
    assert.deepEqual(await page.evaluate(layoutFaults), [], address);
  }
});

pageTest(
  "next and previous stay within a case, and the list keeps its place",
  programs,
  "",
  async (page) => {
    await page.setViewportSize({ width: 1300, height: 400 });
    await page.locator("#pairs tbody tr").first().click();
    await page.getByText("Pair 1 of 3").waitFor();
    for (const at of [2, 3]) {
      await page.getByLabel("Next pair").click();
      await page.getByText(`Pair ${at} of 3`).waitFor();
    }
    assert.ok(await page.getByLabel("Next pair").isDisabled());
    await page.keyboard.press("Escape");
    const { y } = await page.locator("#pairs [aria-current]").boundingBox();
    assert.ok(y > 0 && y < 400);
  },
);

pageTest(
  "a mark passes to a new run of the class, and not to another assignment",
  projects,
  "#/case/1",
  async (page) => {
    await page.getByRole("button", { name: "Dismiss" }).click();
    const again = async (...words) => {
      execFileSync(
        process.env.KINDRED,
        ["compare", ...words, "--html", fileURLToPath(page.url())],
        { stdio: "pipe" },
      );
      await page.reload();
      return page.getByRole("button", { name: "Dismiss" }).getAttribute("aria-pressed");
    };
    assert.equal(
      await again(...projects, "--exclude", "index.html", "--against", `${corpus}sources`),
      "true",
    );
    assert.match(await page.locator(".marking").textContent(), /Their files have changed/);
    const [next] = folderOf("next", {});
    fs.cpSync(projects[0], next, { recursive: true });
    for (const name of fs.readdirSync(next))
      fs.appendFileSync(`${next}/${name}/rainfall.c`, "int more;\n");
    assert.equal(await again(next), "false");
  },
);

for (const count of [5, 9]) {
  const longNames = Array.from(
    { length: count },
    (_, at) => `2027_spring_programming_fundamentals_homework_number_${at}`,
  );
  const files = (at) =>
    Object.fromEntries([1, 2, 3, 4].map((one) => [`s${one}.txt`, essayText(one).slice(9 * at)]));
  const folders = longNames.flatMap((name, at) => folderOf(`${name}_of_${count}`, files(at)));
  pageTest(
    `a course of ${count} long names shows them all, on paper too`,
    folders,
    "",
    async (page) => {
      await page.setViewportSize({ width: 1280, height: 800 });
      assert.deepEqual(await page.evaluate(layoutFaults), []);
      await page.emulateMedia({ media: "print" });
      // The printed width of a sheet of A4.
      await page.setViewportSize({ width: 688, height: 800 });
      assert.deepEqual(await page.evaluate(layoutFaults), []);
      assert.equal(await page.locator(".stands-out:visible").count(), count);
    },
    "course",
  );
}
