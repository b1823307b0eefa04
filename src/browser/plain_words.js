// The command's messages name flags. On the page they name its controls instead.

export const TOO_MUCH =
  "This is too much for a browser page. Try one assignment at a time, without videos or data " +
  "sets. For more, use the kindred command, which Kindred's README tells how to install.";

/** @type {Record<string, string>} The layouts that the grader can choose, in the order shown. */
export const LAYOUTS = {
  entries: "One file or folder for each student",
  rows: "A table with one student a row",
  git: "One Git repository for each student",
  project: "All of it is one student's project",
  autolab: "Autolab",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
  canvas: "Canvas",
  codegrade: "CodeGrade",
  classroom: "Google Classroom",
  gradescope: "Gradescope",
  ilias: "ILIAS",
  teams: "Microsoft Teams",
  moodle: "Moodle",
  vpl: "Moodle VPL",
  essaydownload: "Moodle quiz essays",
  prairielearn: "PrairieLearn",
  sakai: "Sakai",
  submitty: "Submitty",
  pattern: "A part of each file's path names the student",
};

/** @type {Record<string, string>} The report's keywords for causes, roles and layouts. */
const TERMS = {
  encrypted: "password",
  "no-text": "no text",
  unsupported: "wrong kind",
  corrupt: "damaged",
  "too-large": "too large",
  submissions: "Students' work",
  base: "Handed out",
  against: "Not allowed, or past work",
  single: "One piece of work",
  index: "An index",
  ...LAYOUTS,
};

/** @type {(keyword: string) => string} */
export const plainTerm = (keyword) => (Object.hasOwn(TERMS, keyword) ? TERMS[keyword] : keyword);

/** @type {Record<string, string>} */
const CONTROLS = {
  base: "“Handed out”",
  against: "“Not allowed, or past work”",
  teams: "“Teams”",
  layout: "“Layout”",
  "id-pattern": "“Name pattern”",
  "id-column": "“Column of names”",
  "answer-column": "“Columns to compare”",
  language: "“Language”",
  encoding: "“Encoding”",
  include: "“Compare everything”",
  exclude: "“Leave out”",
};

/** @type {[RegExp, string][]} Advice that would make no sense with only the flag replaced. */
const REWORDINGS = [
  [/ \(see 'kindred [a-z ]*--help'\)| \('kindred list' shows what was found\)/, ""],
  [/'kindred list' shows/, "“Students and files” shows"],
  [/as 'kindred compare --json' writes/, "as “Save as JSON” writes"],
  [/pass (a handout|that) with --base/, "add $1 to --base"],
  [/^--base /, "Under --base: "],
  [/name its folder as the path, or use/, "add only that folder, or use"],
  [/(name the columns to compare|name them) with --answer-column/, "tick them in --answer-column"],
  [/name it with --answer-column/, "tick it in --answer-column"],
  [/--answer-column does not name it/, "you did not choose it"],
  [/give (--id-column|--answer-column)/, "choose the $1"],
  [/--include brings one back/, "--include, under “Students and files”, brings them back"],
  [/raise --max-[a-z-]+ to read it/, "only the kindred command can read so much"],
  [/free some, or lower --threads/, "the kindred command may be able to read it"],
  [/A larger --memory keeps more/, "The kindred command can keep more"],
  [
    /no row has the ids of two submissions; .*ids look like/,
    "no row names two students as Kindred lists them, such as",
  ],
  [/use 'kindred course'/, "add each by itself and choose “One assignment each”"],
  // The page takes no table of students.
  [/, or split them with --students|--students or |; start from 'kindred list --csv'/, ""],
  [/than --top lets it list/, "than this page lists"],
  [/^--top (\d+)$/, "the closest $1"],
  [/check it with kindred extract, or /, ""],
  [/install poppler-data/, "ask for the original"],
  [/run OCR on it/, "have a program recognize its text (OCR),"],
  [/\b(pdftotext|pdfimages|antiword)(?= (cannot|crashed|needed|was killed))/, "the reader"],
  [/Permission denied; check the file and its permissions/, "the browser could not open it"],
  [/^--teams has (\S+) id(s?) that no submission has/, "--teams has $1 name$2 that no student has"],
  [/found (\d+) submission(s?); a comparison/, "found $1 student$2; a comparison"],
  [/one and a source under/, "one and something under"],
  [/is no regular expression: .*/, "is no regular expression; click a part of the path instead"],
];

/** @type {(message: string) => string} */
export const inPlainWords = (message) =>
  REWORDINGS.reduce((text, [old, wording]) => text.replace(old, wording), message)
    .replace(/(?<=than )(\d+) bytes/, (_, bytes) => describeSize(Number(bytes)))
    .replace(/(?<!\S)--layout (entries|rows|project|classroom)\b/g, (_, name) => {
      return `the layout “${LAYOUTS[name]}”`;
    })
    .replace(/(?<!\S)--([a-z-]+)/g, (flag, name) =>
      Object.hasOwn(CONTROLS, name) ? CONTROLS[name] : flag,
    );

/** @type {(bytes: number) => string} */
export const describeSize = (bytes) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;

/** @type {(names: string[], most?: number) => string} */
export const someOf = (names, most = 6) =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

/** @type {(paths: string[]) => string} */
export const describeUnreadable = (paths) =>
  `The browser could not open ${someOf(paths)}. If a file was changed or moved after you added ` +
  "it, remove it here and add it again.";

/** @type {(error: unknown) => string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
