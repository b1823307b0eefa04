// The package's library. index.d.ts describes it.
import { start } from "./start.js";

const SWITCHES = new Set(["excludeQuotes", "excludeBibliography"]);

/** Each option that stands for a flag of `kindred compare`. */
const FLAGS = new Set([
  ...SWITCHES,
  ...["against", "base", "teams", "students", "for", "top", "minScore"],
  ...["language", "layout", "include", "exclude", "html", "csv", "title", "anonymize"],
]);

/** The status of --fail-on-case, with which the report is whole. */
const HAS_A_CASE = 3;

export class KindredError extends Error {
  name = "KindredError";

  constructor(/** @type {string} */ message, /** @type {number} */ status) {
    super(message);
    this.status = status;
  }
}

function flagsOf(/** @type {Record<string, unknown>} */ options) {
  return Object.entries(options).flatMap(([name, values]) => {
    if (!FLAGS.has(name)) throw new TypeError(`compare has no option '${name}'`);
    const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    return [values ?? []].flat().flatMap((value) => {
      if ((typeof value === "boolean") !== SWITCHES.has(name))
        throw new TypeError(`compare's option '${name}' cannot be ${JSON.stringify(value)}`);
      if (typeof value === "boolean") return value ? [flag] : [];
      // With "=", a value that starts with a hyphen is not taken for a flag. It cannot be empty.
      return value === "" ? [flag, ""] : [`${flag}=${value}`];
    });
  });
}

/** Standard error has a JSON record a line, once the flags have been understood. */
function errorIn(/** @type {string} */ log) {
  const last = log.trimEnd().split("\n").at(-1) ?? "";
  return last.startsWith("{") ? JSON.parse(last).message : last.replace(/^kindred: /, "");
}

/** @type {typeof import("./index.d.ts").compare} */
export async function compare(paths, { flags = [], signal, onProgress, ...options } = {}) {
  const words = ["compare", ...flagsOf(options), ...flags, "--json=-", "--log-format=json"];
  words.push("--quiet", "--", ...[paths].flat());
  /** @type {Uint8Array[]} */
  const output = [];
  /** @type {Uint8Array[]} */
  const log = [];
  const request = { words, isCaptured: true, wantsProgress: onProgress !== undefined };
  const status = await start(request, signal, ({ stdout, stderr, progress }) => {
    if (stdout) output.push(stdout);
    if (stderr) log.push(stderr);
    if (progress) onProgress?.(progress);
  });
  if (status !== 0 && status !== HAS_A_CASE)
    throw new KindredError(errorIn(Buffer.concat(log).toString()), status);
  return JSON.parse(Buffer.concat(output).toString());
}
