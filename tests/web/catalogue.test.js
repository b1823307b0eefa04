// Holds the catalogues to the code that uses them, and to each other.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { cutAtBraces, entriesIn, loadCatalogues, say } from "../../src/report/web/catalogue.js";

const source = fileURLToPath(new URL("../../src/", import.meta.url));
const read = (name) => fs.readFileSync(source + name, "utf8");
const languages = fs.readdirSync(`${source}catalogue`).map((name) => name.replace(".txt", ""));
const english = entriesIn(read("catalogue/en.txt"));
const code = fs
  .readdirSync(source, { recursive: true })
  .filter((name) => /\.(cpp|h|js|html)$/.test(name))
  .map(read)
  .join("\n");

/** The placeholders of an entry, also those inside its branches, as [name, style]. */
const placeholdersIn = (text) =>
  cutAtBraces(text).flatMap((inside, at) => {
    if (at % 2 === 0) return [];
    const [name, style = ""] = inside.split(/, ?/, 2);
    const branches = cutAtBraces(inside).filter((_, at) => at % 2 === 1);
    return [[name, style], ...branches.flatMap(placeholdersIn)];
  });

function speak(language, where) {
  const scripts = languages.map((name) => ({
    getAttribute: () => name,
    textContent: read(`catalogue/${name}.txt`),
  }));
  Object.defineProperty(globalThis, "navigator", {
    value: { languages: [language] },
    configurable: true,
  });
  Object.assign(globalThis, { document: { documentElement: {} }, Node: class {} });
  loadCatalogues({ querySelectorAll: () => scripts }, where);
}

test("each code that the source names has an entry", () => {
  const named = [
    ...code.matchAll(
      /(?:\b(?:say|phrase|worded|in_english|trouble|withProgress)\(\s*|data-say[\w-]*=)"([^"]+)"/g,
    ),
  ];
  assert.ok(named.length > 300);
  assert.deepEqual(
    named.map(([, name]) => name).filter((name) => !english.has(name)),
    [],
  );
  // A code that is chosen by a condition, or stands in a list, is known by its first step.
  const groups = new Set(
    [...english.keys()].filter((name) => name.includes(".")).map((name) => name.split(".")[0]),
  );
  const quoted = [...code.matchAll(/"(([a-z-]+)\.[a-z.-]+)"/g)].filter(
    ([, name, group]) =>
      groups.has(group) && !/\.(js|db|txt|md|html|xml|h|json|csv|c|selected)$/.test(name),
  );
  assert.deepEqual(
    quoted.map(([, name]) => name).filter((name) => !english.has(name) && name !== "error.columns"),
    [],
  );
});

test("each entry is used", () => {
  const groups = [...code.matchAll(/term\("([^"]+)"/g)].map(([, group]) => group);
  const inside = new Set(
    [...english.values()].flatMap(placeholdersIn).map(([name]) => name.replace("@", "")),
  );
  const isUsed = (name) =>
    code.includes(`"${name}"`) ||
    inside.has(name) ||
    ["count", ...groups].includes(name.split(".")[0]);
  assert.deepEqual(
    [...english.keys()].filter((name) => !isUsed(name)),
    [],
  );
});

for (const language of languages) {
  const text = read(`catalogue/${language}.txt`);
  const entries = entriesIn(text);

  test(`${language} has every entry, with the same arguments`, () => {
    assert.deepEqual([...entries.keys()], [...english.keys()]);
    assert.doesNotMatch(text, /<\//);
    /** With those of the entries that it takes in. */
    const argumentsOf = (all, name) =>
      placeholdersIn(all.get(name)).flatMap(([one]) =>
        /^(@|--)/.test(one) ? argumentsOf(all, one.replace("@", "")) : one,
      );
    for (const [name, entry] of entries) {
      assert.equal(entry.split("{").length, entry.split("}").length, name);
      if (name === "course.finished") continue;
      const known = new Set(["in", ...argumentsOf(english, name)]);
      assert.deepEqual(
        argumentsOf(entries, name).filter((one) => !known.has(one)),
        [],
        name,
      );
    }
  });

  test(`${language} names no flag on the browser page`, () => {
    speak(language, "page");
    const said = [...entries.keys()]
      .filter((name) => name !== "pair.no-matches")
      .map((name) => say(name));
    assert.deepEqual(
      said.filter((one) => /(?<!\S)--[a-z]|'kindred |antiword|poppler|[{}]/.test(one)),
      [],
    );
  });
}

test("numbers, plurals and lists follow the language", () => {
  const values = {
    students: 12345,
    sources: 1,
    all: ["Ana", "Ben", "Isabel"],
    share: 0.5,
    work: "{x} #",
  };
  const said = () => ["headcount", "list", "share-of"].map((name) => say(name, values));
  speak("en-US", "command");
  assert.deepEqual(said(), ["12,345 students and 1 source", "Ana, Ben and Isabel", "50% of {x} #"]);
  speak("es-MX", "command");
  assert.deepEqual(said(), [
    "12.345 estudiantes y 1 fuente",
    "Ana, Ben e Isabel",
    "el 50\u00a0% de {x} #",
  ]);
});
