// The npm package on Windows's own Node, under Wine. scripts/test-windows prepares both.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

const { KINDRED_INSTALLED, KINDRED_PACKAGE, KINDRED_WINDOWS_NODE, WINEPREFIX } = process.env;
const corpus = fileURLToPath(new URL("../../corpus", import.meta.url));
const drive = path.join(WINEPREFIX, "drive_c");
const linuxCommand = path.join(KINDRED_INSTALLED, "node_modules/.bin/kindred");

/** No code page of Windows holds all of these letters. */
const NAME = "Größe-Юлия-李";
/** Four of these make a path that is longer than Windows's old limit of 260 characters. */
const LONG_NAME = "long".repeat(20);
/** A command takes a second or two, and npm ten. One that takes this long hangs. */
const TIMEOUT_MILLISECONDS = 120_000;

/** Windows's spelling of a path on drive C. */
const onC = (/** @type {string} */ name) => path.win32.join("C:\\", path.relative(drive, name));

// The user's name is in the paths of the package and of the temporary folder, as it is on Windows.
const home = fs.mkdtempSync(path.join(drive, `${NAME} `));
const temporary = path.join(home, "Temp");
const cli = onC(path.join(home, "node_modules/kindred/cli.js"));
const nodeFolder = path.win32.join("Z:\\", KINDRED_WINDOWS_NODE);
const env = { ...process.env, WINEPATH: `${nodeFolder};${onC(home)}` };

/**
 * Runs a program for Windows. Node cannot use a pipe of Linux under Wine, so the streams are files.
 * @param {string} cwd
 * @param {string[]} words
 */
function wine(cwd, ...words) {
  const names = ["stdout", "stderr"].map((name) => path.join(home, name));
  const files = names.map((name) => fs.openSync(name, "w"));
  const options = { cwd, env, stdio: ["ignore", ...files], timeout: TIMEOUT_MILLISECONDS };
  const { status, error } = spawnSync("wine", words, options);
  files.forEach((file) => fs.closeSync(file));
  assert.ifError(error);
  const [stdout, stderr] = names.map((name) => fs.readFileSync(name, "utf8"));
  return { status, stdout, stderr };
}

/** The output of a run that must succeed. */
function outputOf(/** @type {ReturnType<typeof wine>} */ { status, stdout, stderr }) {
  assert.equal(status, 0, stderr + stdout);
  return stdout;
}

/** @type {(cwd: string, ...words: string[]) => string} */
const windows = (cwd, ...words) => outputOf(wine(cwd, "node", cli, ...words));

/** @type {(cwd: string, ...words: string[]) => string} */
const linux = (cwd, ...words) =>
  outputOf(spawnSync(linuxCommand, words, { cwd, encoding: "utf8" }));

/** A new copy of the samples, in which the student s01 has the name NAME. */
function samples() {
  const folder = fs.mkdtempSync(path.join(home, "course "));
  fs.cpSync(corpus, folder, { recursive: true });
  fs.renameSync(path.join(folder, "programs/s01"), path.join(folder, "programs", NAME));
  return folder;
}

/** @type {(...parts: string[]) => string} */
const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

/** What a report has found, which does not depend on how its inputs were spelt. */
function findings(/** @type {string} */ report) {
  const { pairs, skipped } = JSON.parse(report);
  assert.ok(pairs.length > 0);
  return { skipped, pairs: pairs.map(({ left, right, score }) => [left, right, score]) };
}

before(() => {
  fs.mkdirSync(temporary);
  for (const name of ["TEMP", "TMP"]) {
    const value = ["/v", name, "/d", onC(temporary)];
    outputOf(wine(home, "reg", "add", "HKCU\\Environment", ...value, "/f"));
  }
  fs.copyFileSync(KINDRED_PACKAGE, path.join(home, "kindred.tgz"));
  const npm = path.win32.join(nodeFolder, "node_modules/npm/bin/npm-cli.js");
  const flags = ["--offline", "--no-audit", "--no-fund", "--no-update-notifier"];
  const install = ["install", "--global", "--prefix", onC(home), ...flags, ".\\kindred.tgz"];
  outputOf(wine(home, "node", npm, ...install));
});

test("this is Windows's Node", (context) => {
  const facts = "[process.platform, os.tmpdir(), process.version].join()";
  const [platform, folder, version] = outputOf(wine(home, "node", "-p", facts)).split(",");
  assert.deepEqual([platform, folder], ["win32", onC(temporary)]);
  context.diagnostic(`Node ${version.trim()}, ${outputOf(wine(home, "--version")).trim()}`);
});

test("each report of the samples is Linux's, byte for byte", () => {
  const folder = samples();
  const reports = ["json", "csv", "html"];
  const flags = reports.map((kind) => `--${kind}=${NAME}.${kind}`);
  for (const inputs of [
    ["programs", "--base", "starter"],
    ["essays", "--against", "sources"],
  ]) {
    // Each run but the first replaces the reports of the one before.
    const [expected, actual] = [linux, windows].map((run) => [
      run(folder, "compare", ...inputs, ...flags),
      ...reports.map((kind) => read(folder, `${NAME}.${kind}`)),
    ]);
    assert.deepEqual(actual, expected);
  }
  assert.ok(!fs.readdirSync(folder).some((name) => name.startsWith(".kindred-")));
});

test("the other subcommands print what they print on Linux", () => {
  const folder = samples();
  execFileSync("zip", ["-qr", `../${NAME}.zip`, "."], { cwd: path.join(folder, "programs") });
  fs.cpSync(path.join(folder, "programs"), path.join(folder, "second"), { recursive: true });
  for (const words of [
    ["list", `${NAME}.zip`],
    ["show", `programs/${NAME}`, "programs/s02"],
    ["extract", "essays/s11.txt"],
    ["search", "-e", "rain", "programs"],
    ["course", "programs", "second"],
  ]) {
    assert.equal(windows(folder, ...words), linux(folder, ...words));
  }
});

test("every spelling of a path leads to the same files", () => {
  const folder = samples();
  const expected = findings(linux(folder, "compare", "programs", "--json=-"));
  // Wine takes these links for a second drive and a share, so no network is used.
  for (const link of ["dosdevices/k:", "dosdevices/unc/server/share"]) {
    const place = path.join(WINEPREFIX, link);
    fs.mkdirSync(path.dirname(place), { recursive: true });
    fs.rmSync(place, { force: true });
    fs.symlinkSync(folder, place);
  }
  const full = onC(folder);
  for (const start of [
    ...[".\\", "starter\\..\\", `${full}\\`, `${full.slice(2)}\\`, `${full.toLowerCase()}\\`],
    ...[`${full.replaceAll("\\", "/")}/`, `\\\\?\\${full}\\`, "K:\\", "\\\\server\\share\\"],
  ]) {
    // From the drive's root, since Wine would take the samples' folder for drive K.
    const isRelative = /^[.s]/.test(start);
    windows(isRelative ? folder : drive, "compare", `${start}programs\\`, `--json=${start}a.json`);
    assert.deepEqual(findings(read(folder, "a.json")), expected, start);
    fs.rmSync(path.join(folder, "a.json"));
  }
  fs.rmSync(path.join(WINEPREFIX, "dosdevices/k:"));
});

// Wine does not enforce the limit. The mock in package.test.js does.
test("a path may have over 260 characters", () => {
  const folder = samples();
  const deep = Array(4).fill(LONG_NAME).join("/");
  fs.cpSync(path.join(folder, "programs"), path.join(folder, deep, "hw"), { recursive: true });
  const expected = findings(linux(folder, "compare", "programs", "--json=-"));
  for (const start of [path.win32.normalize(deep), onC(path.join(folder, deep))]) {
    windows(folder, "compare", `${start}\\hw`, "--json", `${start}\\a.json`);
    assert.deepEqual(findings(read(folder, deep, "a.json")), expected);
    fs.rmSync(path.join(folder, deep, "a.json"));
  }
  windows(folder, "index", "add", `${deep}/past.db`, `${deep}/hw`);
  assert.ok(fs.existsSync(path.join(folder, deep, "past.db")));
});

test("an index that one system has written opens and grows on the other", () => {
  const [one, other] = [
    [windows, linux],
    [linux, windows],
  ].map(([first, second]) => {
    const folder = samples();
    // An index may begin as an empty file, which is then replaced.
    fs.writeFileSync(path.join(folder, `${NAME}.db`), "");
    first(folder, "index", "add", `${NAME}.db`, "sources");
    second(folder, "index", "add", `${NAME}.db`, "programs");
    return findings(first(folder, "compare", "essays", "--against", `${NAME}.db`, "--json=-"));
  });
  assert.deepEqual(one, other);
  assert.match(JSON.stringify(one), /urban-canopy/);
  assert.deepEqual(fs.readdirSync(path.join(temporary, "kindred-locks-")), []);
});

test("a key of pseudonyms is made, and then grows", () => {
  const folder = samples();
  windows(folder, "compare", "essays", "--anonymize=key");
  assert.doesNotMatch(windows(folder, "compare", "programs", "--anonymize=key"), /Größe/);
  assert.match(read(folder, "key"), /Größe/);
  assert.match(read(folder, "key"), /s11/);
});

test("work in parts uses the temporary folder, and leaves nothing there", () => {
  const folder = fs.mkdtempSync(path.join(home, "large "));
  for (const name of "ab")
    fs.writeFileSync(path.join(folder, `${name}.c`), "x = y + 1;\n".repeat(8e4));
  const had = fs.readdirSync(temporary);
  const { status, stderr } = wine(folder, "node", cli, "compare", ".", "--memory=1M");
  assert.equal(status, 0, stderr);
  assert.match(stderr, /in 2 parts/);
  assert.deepEqual(fs.readdirSync(temporary), had);
});

test("a report that is sent to NUL makes no file", () => {
  const folder = samples();
  const had = fs.readdirSync(folder);
  windows(folder, "compare", "programs", "--json", "NUL");
  assert.deepEqual(fs.readdirSync(folder), had);
});

test("a failure has its status, and names its cause", () => {
  const { status, stderr } = wine(drive, "node", cli, "compare", `C:\\${NAME}`);
  assert.equal(status, 1);
  assert.equal(stderr, `kindred: /C:/${NAME}: No such file or directory\n`);
});

// That file cannot be run here: Wine's cmd stops at a trick that is in every one that npm writes.
test("npm writes kindred.cmd", () => {
  assert.match(read(home, "kindred.cmd"), /node_modules\\kindred\\cli\.js/);
});

test("Poppler reads a PDF", () => {
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Contents 4 0 R /Resources
      << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >> >>`,
    "<< /Length 52 >>\nstream\nBT /F 12 Tf 50 700 Td (Trees cool the street.) Tj ET\nendstream",
  ].map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`);
  const pdf = `%PDF-1.4\n${objects.join("")}trailer\n<< /Root 1 0 R >>\n%%EOF\n`;
  fs.writeFileSync(path.join(home, "essay.pdf"), pdf);
  assert.match(windows(home, "extract", "essay.pdf"), /Trees cool the street/);
});

test("moss prints a URL that leads to its report", () => {
  const files = [NAME, "s02"].map((student) => `programs\\${student}\\rainfall.c`);
  const url = windows(samples(), "moss", ...files)
    .trimEnd()
    .split("\n")
    .at(-1);
  assert.match(fileURLToPath(url), /^\/C:\//);
  assert.match(read(drive, fileURLToPath(url).slice("/C:".length)), /middleValue/);
});

test("a job in steps finds what compare finds", () => {
  const folder = samples();
  const step = (/** @type {string} */ name) =>
    windows(folder, "step", "programs", "--work=.\\job", "--json=a.json", "--run", name);
  for (let names = ["start"]; names; names = step("next").match(/.+/g)) names.forEach(step);
  step("merge");
  const expected = findings(linux(folder, "compare", "programs", "--json=-"));
  assert.deepEqual(findings(read(folder, "a.json")), expected);
});

test("it reads and writes Windows's pipes", () => {
  const program = `const options = { input: "dry\\nrain ${NAME}\\n", encoding: "utf8" };
    child_process.execFileSync(process.execPath, process.argv.slice(1), options)`;
  const output = outputOf(wine(home, "node", "-p", program, cli, "search", "-e", NAME));
  assert.match(output, new RegExp(NAME));
});

test("a console shows names as they are, on both streams", () => {
  const cwd = samples();
  // `script` gives Wine a terminal, of which it makes a console with the code page 437.
  const shown = (/** @type {string} */ words) => {
    const line = `stty cols 200 rows 50; wine node "$CLI" ${words}`;
    const options = { cwd, env: { ...env, CLI: cli }, timeout: TIMEOUT_MILLISECONDS };
    const { stdout } = spawnSync("script", ["--quiet", "--command", line, "/dev/null"], options);
    return stripVTControlCharacters(stdout.toString());
  };
  assert.match(shown("list programs"), new RegExp(`${NAME}/rainfall.c`));
  assert.match(shown(`list ${NAME}`), new RegExp(`${NAME}: No such file`));
});

test("compare gives a program Linux's report, fails with the cause, and can be stopped", () => {
  const folder = samples();
  fs.writeFileSync(
    path.join(folder, "user.mjs"),
    `import { compare } from "kindred";
    const stages = new Set();
    const stop = new AbortController();
    const stopping = { html: "stopped.html", signal: stop.signal, onProgress: () => stop.abort() };
    const [report, missing, stopped] = await Promise.all([
      compare("programs", { base: "starter", onProgress: ({ stage }) => stages.add(stage) }),
      compare("${NAME}").catch((error) => error.message),
      compare("programs", stopping).catch((error) => error.name),
    ]);
    console.log(JSON.stringify({ report, missing, stopped, hasStages: stages.size > 2 }));`,
  );
  const had = fs.readdirSync(folder);
  assert.deepEqual(JSON.parse(outputOf(wine(folder, "node", "user.mjs"))), {
    report: JSON.parse(linux(folder, "compare", "programs", "--base=starter", "--json=-")),
    missing: `${NAME}: No such file or directory`,
    stopped: "AbortError",
    hasStages: true,
  });
  assert.deepEqual(fs.readdirSync(folder), had);
});
