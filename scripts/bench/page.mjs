#!/usr/bin/env node
// Times build-web/kindred.html from the moment that a zip is added until its report shows. That
// includes the list of students, after which Compare is clicked at once.
// Usage: scripts/bench/page.mjs DATA [chromium|firefox|webkit] [ROUNDS]
// Run scripts/build-web and `scripts/install-deps page bench` first. It exits with 1 if the median
// of the rounds, or the most memory of any, misses a goal.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Grader, launch } from "../../tests/web/driver.js";

/** make_archive.py writes about 9 KB an essay. */
const ESSAYS_IN_40_MB = 4600;
/** These have programs of a few pages, and together over 500 that differ. */
const CLASSES = ["B2017-Z2-Z1", "B2017-Z2-Z2", "B2017-Z2-Z3", "B2016-Z2-Z1", "B2016-Z2-Z2"];
const MILLISECONDS_BETWEEN_SAMPLES = 200;

const [data, browserName = "chromium", rounds = "3"] = process.argv.slice(2);
if (!data || !fs.existsSync(path.join(data, "classes")) || !(Number(rounds) >= 1)) {
  console.error("usage: scripts/bench/page.mjs DATA [chromium|firefox|webkit] [ROUNDS]");
  console.error("DATA must hold classes and pan/src.");
  process.exit(2);
}
// Longer than any goal, so that a failure shows soon.
process.env.KINDRED_PATIENCE ??= "90000";
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kindred-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  fs
    .readdirSync(folder)
    .sort()
    .map((name) => path.join(folder, name));

/** @type {(count: number) => string[]} The data holds many a student's file several times. */
const programs = (count) => {
  const files = CLASSES.flatMap((name) => filesIn(path.join(data, "classes", name)));
  const byText = new Map(files.map((file) => [fs.readFileSync(file, "latin1"), file]));
  return [...byText.values()].slice(0, count);
};

/** @type {(count: number) => string[]} */
const essays = (count) => {
  const folder = path.join(scratch, String(count));
  const maker = fileURLToPath(new URL("make_archive.py", import.meta.url));
  execFileSync("python3", [maker, data, folder, String(count)]);
  return filesIn(path.join(folder, "essays"));
};

/** @type {(file: string) => string} A process may end at any time. */
const readIfThere = (file) => {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
};

/** @type {(pid: string) => number} The bytes that a process and its descendants share in. */
const memoryOf = (pid) => {
  const own = readIfThere(`/proc/${pid}/smaps_rollup`).match(/^Pss:\s+(\d+)/m)?.[1] ?? 0;
  const threads = own ? fs.readdirSync(`/proc/${pid}/task`) : [];
  return threads
    .flatMap((thread) => readIfThere(`/proc/${pid}/task/${thread}/children`).split(" "))
    .filter(Boolean)
    .reduce((sum, child) => sum + memoryOf(child), 1024 * Number(own));
};

/**
 * Each round has a new browser, which has compiled nothing yet. The memory is what the whole
 * browser takes beyond what it took before the page was opened.
 * @type {(zip: string, students: number, measuresMemory: boolean) => Promise<{seconds: number, bytes: number}>}
 */
async function round(zip, students, measuresMemory) {
  const browser = await launch(browserName, scratch);
  const pid = String(browser.pid);
  const idle = memoryOf(pid);
  let peak = idle;
  const sample = () => (peak = Math.max(peak, memoryOf(pid)));
  // Sampling slows a short run down.
  const sampling = measuresMemory ? setInterval(sample, MILLISECONDS_BETWEEN_SAMPLES) : undefined;
  try {
    const grader = await Grader.open(browser);
    const start = performance.now();
    await grader.pick("students", zip);
    await grader.sees("#found-title", `Found ${students.toLocaleString("en")} students`);
    await grader.compareBy("Compare", "#class");
    const seconds = (performance.now() - start) / 1000;
    return { seconds, bytes: sample() - idle };
  } finally {
    clearInterval(sampling);
    await browser.close();
  }
}

/** @type {{kind: string, files: string[], mostSeconds: number, mostBytes?: number}[]} */
const classes = [
  { kind: "programs", files: programs(500), mostSeconds: 3 },
  { kind: "essays", files: essays(300), mostSeconds: 3 },
  { kind: "essays", files: essays(ESSAYS_IN_40_MB), mostSeconds: 60, mostBytes: 1e9 },
];
for (const { kind, files, mostSeconds, mostBytes } of classes) {
  const zip = path.join(scratch, `${kind}-${files.length}.zip`);
  execFileSync("zip", ["-qj@", zip], { input: files.join("\n") });
  const results = [];
  while (results.length < Number(rounds))
    results.push(await round(zip, files.length, mostBytes !== undefined));
  const seconds = results.map((one) => one.seconds).sort((a, b) => a - b)[results.length >> 1];
  const bytes = Math.max(...results.map((one) => one.bytes));
  const size = files.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  const isMet = seconds <= mostSeconds && bytes <= (mostBytes ?? Infinity);
  if (!isMet) process.exitCode = 1;
  console.log(
    `${browserName}, ${files.length} ${kind}, ${(size / 1e6).toFixed(1)} MB:`,
    `${seconds.toFixed(1)} s (goal ${mostSeconds})`,
    ...(mostBytes ? [`and ${Math.round(bytes / 1e6)} MB (goal ${mostBytes / 1e6})`] : []),
    isMet ? "- met" : "- missed",
  );
}
