// The npm package as a user gets it. scripts/test-web installs it in the folder KINDRED_INSTALLED.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import vm from "node:vm";
import { windowsPaths } from "../../src/node/paths.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const installed = process.env.KINDRED_INSTALLED;
const command = path.join(installed, "node_modules/.bin/kindred");
const programs = path.join(root, "corpus/programs");
const starter = path.join(root, "corpus/starter");
const scratch = () => fs.mkdtempSync(path.join(installed, "scratch-"));

fs.writeFileSync(path.join(installed, "user.mjs"), 'export * from "kindred";');
const { compare, KindredError } = await import(pathToFileURL(path.join(installed, "user.mjs")));

test("the package has no script, no dependency and no native part, and has its notices", () => {
  const folder = path.join(installed, "node_modules/kindred");
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json")));
  assert.equal(manifest.scripts ?? manifest.dependencies, undefined);
  assert.equal(execFileSync(command, ["--version"]).toString(), `kindred ${manifest.version}\n`);
  for (const name of fs.readdirSync(folder)) assert.match(name, /\.(js|ts|wasm|json|md|txt)$/);
  const notices = fs.readFileSync(path.join(folder, "NOTICES.txt"), "utf8");
  for (const name of ["antiword", "boost1.74", "emscripten", "icu", "libarchive", "poppler"]) {
    assert.match(notices, new RegExp(`======== ${name} \\d`));
  }
});

test("the notices have the terms of each of ICU's dictionaries that is compiled in", () => {
  const read = (name) =>
    fs.readFileSync(path.join(installed, "node_modules/kindred", name), "latin1");
  const unicode = /UNICODE, INC. LICENSE AGREEMENT/;
  const terms = {
    burmesedict: /\(burmesedict.txt\)[^]*LeRoy Benjamin Sharon/,
    cjdict: /\(cjdict.txt\)[^]*TaBE Project[^]*Nara Institute of Science/,
    khmerdict: unicode,
    laodict: /\(laodict.txt\)[^]*Brian Eugene Wilson/,
    thaidict: unicode,
  };
  const compiledIn = new Set(read("kindred.wasm").match(/(?<=brkitr\/)\w+(?=\.dict)/g));
  assert.deepEqual([...compiledIn].sort(), Object.keys(terms));
  for (const text of Object.values(terms)) assert.match(read("NOTICES.txt"), text);
});

test("the manual's example for platforms holds a copy for review, and no honest work", async () => {
  const manual = fs.readFileSync(path.join(root, "docs/platforms.md"), "utf8");
  const example = path.join(installed, "example.mjs");
  fs.writeFileSync(example, manual.match(/```js\n([^`]*)```/)[1]);
  const check = (student) => {
    const cwd = scratch();
    fs.cpSync(programs, path.join(cwd, "earlier"), { recursive: true });
    fs.cpSync(starter, path.join(cwd, "starter"), { recursive: true });
    fs.renameSync(path.join(cwd, "earlier", student), path.join(cwd, "new"));
    return execFileSync(process.execPath, [example], { cwd, encoding: "utf8" });
  };
  assert.match(check("s02"), /^For review: .*earlier\/s01/);
  assert.equal(check("s05"), "");
});

test("a case is no failure, and a value of the wrong type is refused", async () => {
  assert.ok((await compare(programs, { flags: ["--fail-on-case"] })).cases.length > 0);
  await assert.rejects(compare(programs, { anonymize: true }), TypeError);
});

test("compare gives the command's report, and tells of progress", async () => {
  const html = path.join(scratch(), "report.html");
  const stages = new Set();
  const onProgress = ({ stage }) => stages.add(stage);
  const report = await compare(programs, {
    base: [starter],
    top: 3,
    title: "-1",
    html,
    onProgress,
  });
  const words = ["compare", programs, "--base", starter, "--top=3", "--title=-1", "--json=-"];
  assert.deepEqual(report, JSON.parse(execFileSync(command, [...words, "--quiet"])));
  assert.equal(report.pairs[0].left, "s01");
  assert.match(fs.readFileSync(html, "utf8"), /middleValue/);
  assert.ok(stages.size > 2);
});

test("compare rejects with the cause", async () => {
  await assert.rejects(compare("no such folder"), (error) => {
    assert.match(error.message, /^no such folder: /);
    return error instanceof KindredError;
  });
  await assert.rejects(compare(programs, { top: -1 }), { status: 2, message: /--top takes/ });
  await assert.rejects(compare(programs, { flags: ["--tpo"] }), { status: 2, message: /--tpo/ });
  await assert.rejects(compare(programs, { tpo: 1 }), TypeError);
});

test("compare can be stopped, and then leaves no file", async () => {
  const folder = scratch();
  const stop = new AbortController();
  const options = { html: path.join(folder, "a.html"), signal: stop.signal };
  const running = compare(programs, { ...options, onProgress: () => stop.abort() });
  await assert.rejects(running, { name: "AbortError" });
  assert.deepEqual(fs.readdirSync(folder), []);
});

test("compare cleans up without fs.rmSync, which Node 24 on Windows gets wrong", async (context) => {
  const index = path.join(scratch(), "past.db");
  execFileSync(command, ["index", "add", "--quiet", index, starter]);
  context.mock.method(fs, "rmSync", () => {});
  await compare(programs, { against: index });
  const marks = fs.readdirSync(path.join(os.tmpdir(), `kindred-locks-${process.getuid()}`));
  assert.ok(!marks.some((mark) => mark.includes(`.${process.pid}.`)));
});

test("the types accept a right use and refuse a wrong one", () => {
  const source = path.join(installed, "typed.mts");
  fs.writeFileSync(
    source,
    `import { compare, type Pair } from "kindred";
    const pair: Pair = (await compare("class", { base: "starter", top: 1 })).pairs[0];
    const line: number = pair.matches[0].left.start_line;
    // @ts-expect-error
    await compare("class", { top: "all" });
    // @ts-expect-error
    pair.guilt;`,
  );
  const tsc = path.join(root, "tests/web/node_modules/.bin/tsc");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  const checked = spawnSync(tsc, [...flags, source], { cwd: installed, encoding: "utf8" });
  assert.equal(checked.status, 0, checked.stdout);
});

test("Ctrl-C leaves no half-written report", async () => {
  const [folder, work] = [scratch(), scratch()];
  const text = fs.readFileSync(path.join(programs, "s01/rainfall.c"));
  for (let at = 0; at < 150; at++)
    fs.writeFileSync(path.join(work, `${at}.c`), `int a${at};${text}`);
  const child = spawn(command, ["compare", work, "--top=0", "--json=a"], { cwd: folder });
  const exit = once(child, "exit");
  const hasBytes = (name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.size;
  while (!fs.readdirSync(folder).some(hasBytes) && child.exitCode === null) await setTimeout(2);
  child.kill("SIGINT");
  await exit;
  // On a busy machine the signal may come too late, and the report is then whole.
  for (const name of fs.readdirSync(folder)) {
    assert.equal(name, "a");
    assert.ok(JSON.parse(fs.readFileSync(path.join(folder, name))).pairs.length > 0);
  }
});

test("it reads a pipe, and ends quietly when its reader does", () => {
  const script = `yes rain | head -n 200000 | "$0" search -e rain | head -n 1`;
  const { stdout, stderr } = spawnSync("sh", ["-c", script, command], { encoding: "utf8" });
  assert.match(stdout, /rain/);
  assert.equal(stderr, "");
});

test("the temporary folder's name need not be ASCII", () => {
  const [work, TMPDIR] = [scratch(), path.join(scratch(), "Jürgen 李")];
  fs.mkdirSync(TMPDIR);
  for (const name of "ab")
    fs.writeFileSync(path.join(work, `${name}.c`), "x = y + 1;\n".repeat(8e4));
  const options = { env: { ...process.env, TMPDIR }, encoding: "utf8" };
  const { status, stderr } = spawnSync(command, ["compare", work, "--memory=1M"], options);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /in 2 parts/);
});

test("the page's module works in parts, and a full heap or disk is a clear error", async () => {
  const read = (name) => fs.readFileSync(path.join(root, "build-web/module", name));
  const { createKindred } = vm.runInThisContext(`${read("kindred.js")}; Kindred`);
  const run = async (limit, words, status = 1) => {
    let errors = "";
    const stderr = (bytes) => (errors += Buffer.from(bytes));
    const wasm = { kindred: read("kindred.wasm") };
    const kindred = await createKindred({ wasm, stdout() {}, stderr, ...limit });
    kindred.FS.mkdir("class");
    // A submission that is too large for --memory would be skipped.
    const program = "x = y + 1;\n".repeat(limit.memory ? 7e5 : 8e4);
    for (const name of "ab") kindred.FS.writeFile(`class/${name}.c`, program);
    assert.equal(kindred.callMain(["compare", "class", "--strict", ...words]), status, errors);
    return errors;
  };
  assert.match(await run({ memory: 1 }, ["--memory", "4G"]), /memory/);
  assert.match(await run({}, ["--memory", "1M"], 0), /in 2 parts/);
  assert.match(await run({ largestFile: 1000 }, ["--memory", "1M"]), /No space left/);
});

test("Windows's paths go in and out again", () => {
  const paths = windowsPaths("C:\\course");
  for (const [typed, inner, outer = typed] of [
    ["C:\\work\\Größe.zip", "/C:/work/Größe.zip"],
    ["d:/work", "/d:/work", "d:\\work"],
    ["C:\\", "/C:/"],
    ["..\\hw 1\\", "../hw 1/"],
    ["\\work", "/C:/work", "C:\\work"],
    ["C:work", "/C:/course/work", "C:\\course\\work"],
    ["\\\\server\\share\\a", "/UNC/server/share/a"],
    ["\\\\?\\C:\\long", "/C:/long", "C:\\long"],
    ["\\\\?\\UNC\\server\\share", "/UNC/server/share", "\\\\server\\share"],
    ["nul", "/dev/null", "\\\\.\\NUL"],
    ["-", "-"],
  ]) {
    assert.equal(paths.inward(Buffer.from(typed)).toString(), inner);
    assert.equal(paths.inward(Buffer.from(inner)).toString(), inner);
    assert.equal(paths.outward(Buffer.from(inner)), outer);
  }
});

/** A new drive C with a class in the folder `work`, and a function that runs the command there. */
function mockWindows(/** @type {string} */ work) {
  const drive = scratch();
  fs.cpSync(programs, path.join(drive, "course", work), { recursive: true });
  fs.mkdirSync(path.join(drive, "Temp"));
  const run = (/** @type {string[]} */ ...words) => {
    const mock = path.join(root, "tests/node/mock_windows.js");
    const env = { ...process.env, DRIVE: drive };
    const result = spawnSync("node", [mock, ...words], { env, encoding: "utf8" });
    assert.equal(result.status, 0, result.stderr);
    return result;
  };
  return { drive, run };
}

test("the command works on a mock of Windows's drive C", () => {
  const { drive, run } = mockWindows("hw 1");
  fs.cpSync(starter, path.join(drive, "given/starter"), { recursive: true });
  fs.writeFileSync(path.join(drive, "course/kindred.conf"), "base = ..\\given\\starter\n");
  run("index", "add", "C:\\given\\past.db", ".\\hw 1");
  const flags = ["--config", "C:\\course\\kindred.conf", "--id-pattern", "(s\\d+)", "--memory=1M"];
  run("compare", "C:\\course\\hw 1\\", "--against=\\given\\past.db", ...flags, "--json", "..\\a");
  const report = JSON.parse(fs.readFileSync(path.join(drive, "a")));
  assert.deepEqual(report.inputs.map(({ role }) => role).sort(), [
    "against",
    "base",
    "submissions",
  ]);
  assert.ok(report.submissions.some(({ id }) => id === "/C:/course/hw 1/s01"));
  run("list", ".\\hw 1", "--json", "C:\\given\\listed");
  const listed = JSON.parse(fs.readFileSync(path.join(drive, "given/listed")));
  assert.ok(listed.submissions.some(({ id }) => id === "s01"));
});

test("on Windows, a path may have over 260 characters", () => {
  const deep = Array(4).fill("long".repeat(20)).join("/");
  const { drive, run } = mockWindows(`${deep}/hw`);
  run("index", "add", `${deep}/past.db`, `${deep}/hw`);
  run("compare", `${deep}/hw`, "--json", `C:/course/${deep}/a`);
  const report = JSON.parse(fs.readFileSync(path.join(drive, "course", deep, "a")));
  assert.equal(report.pairs[0].left, "s01");
});

test("on Windows, a console shows names as they are", () => {
  const { drive, run } = mockWindows("Übung");
  fs.renameSync(path.join(drive, "course/Übung/s01"), path.join(drive, "course/Übung/Юлия"));
  const { stdout, stderr } = run("list", "Übung");
  assert.match(stdout, /Юлия\/rainfall.c/);
  assert.match(stderr, /Übung: 8 submissions/);
});
