// Makes the one-file browser page from src/browser, corpus/ and the WebAssembly build.
// Usage: node scripts/bundle_page.mjs MODULE_FOLDER PAGE
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

/** Mail systems refuse larger attachments. */
const LARGEST_PAGE = 20e6;

const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {(...steps: string[]) => string} */
const read = (...steps) => fs.readFileSync(path.resolve(root, ...steps), "utf8");

/** @type {(file: string) => string} A module and all that it imports, as one script. */
const joined = (file) =>
  execFileSync("esbuild", ["--bundle", "--format=esm", "--log-level=warning", file], {
    cwd: root,
    encoding: "utf8",
  });

/** @returns {string} The texts of corpus/, by their paths. */
function corpusAsJson() {
  const names = fs.readdirSync(path.join(root, "corpus"), { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => fs.statSync(path.join(root, "corpus", name)).isFile());
  return JSON.stringify(
    Object.fromEntries(files.sort().map((name) => [name, read("corpus", name)])),
  );
}

/** @type {() => string} As cmake/EmbedWeb.cmake puts them in a saved report. */
const catalogues = () =>
  fs
    .readdirSync(path.join(root, "src/catalogue"))
    .sort()
    .map(
      (name) =>
        `<script type="text/plain" data-language="${path.parse(name).name}">\n${read("src/catalogue", name)}</script>`,
    )
    .join("\n");

/** @type {(folder: string) => string} */
function pageFrom(folder) {
  /** @type {(name: string) => Buffer} */
  const built = (name) => fs.readFileSync(path.join(folder, name));
  const modules = fs.readdirSync(folder).filter((name) => name.endsWith(".wasm"));
  const payloads = Object.entries({
    // The braces keep the worker's names apart from the build's.
    "worker.js": `${built("kindred.js")}\n{\n${read("src/browser/worker.js")}}\n`,
    "corpus.json": corpusAsJson(),
    "NOTICES.txt": built("NOTICES.txt"),
    ...Object.fromEntries(modules.map((name) => [name, built(name)])),
  }).map(([name, content]) => {
    const packed = gzipSync(content, { level: 9 }).toString("base64");
    return `<script type="text/plain" data-name="${name}">${packed}</script>`;
  });
  return read("src/browser/page.html")
    .replace(
      "/* @STYLE@ */",
      () => read("src/report/web/style.css") + read("src/browser/style.css"),
    )
    .replace("<!-- @CATALOGUES@ -->", catalogues)
    .replace("/* @SCRIPT@ */", () => joined("src/browser/main.js"))
    .replace("<!-- @PAYLOADS@ -->", () => payloads.join("\n"));
}

const [folder, target] = process.argv.slice(2);
if (!target) {
  console.error("usage: node scripts/bundle_page.mjs MODULE_FOLDER PAGE");
  process.exit(2);
}
const page = Buffer.from(pageFrom(folder));
if (page.length > LARGEST_PAGE) {
  console.error(`${target}: it would have ${page.length} bytes, and may have ${LARGEST_PAGE}`);
  process.exit(1);
}
fs.writeFileSync(target, page);
console.log(`${target}: ${(page.length / 1e6).toFixed(1)} MB`);
