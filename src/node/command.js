// Runs one command on this machine's files. It blocks its thread until the command ends.
import { createHash, webcrypto } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import tty from "node:tty";
import { createKindred } from "../os/wasm/kindred.js";
import { tryLock } from "./locks.js";
import { posixPaths, windowsPaths } from "./paths.js";
import { windowsConsole, writeErrors } from "./streams.js";
import { BrokenPipe, connect, errnoOf, sleep } from "./system_calls.js";

// Emscripten takes random numbers from this global, which the Node 18 of Debian 12 lacks.
globalThis.crypto ??= /** @type {Crypto} */ (webcrypto);

/** What a shell reports for a process that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;

/**
 * @typedef {object} Job
 * @property {string[]} words
 * @property {number} [terminalWidth]
 * @property {(bytes: Uint8Array) => void} [stdout] In place of the process's own stream.
 * @property {(bytes: Uint8Array) => void} [stderr]
 * @property {(stage: string, done: number, total: number) => void} [progress]
 * @property {(path: Buffer | string) => void} onTemporaryFile Told of each file that must not
 *   outlast the command, however it ends.
 */

/** Emscripten keeps one byte of each character of a variable, so each here stands for one byte. */
function environmentOf(/** @type {import("./paths.js").Paths} */ paths) {
  const variables = { ...process.env };
  if (paths !== posixPaths) variables.TMPDIR = paths.inward(Buffer.from(os.tmpdir())).toString();
  const asBytes = (text = "") => Buffer.from(text).toString("latin1");
  return Object.fromEntries(Object.entries(variables).map((variable) => variable.map(asBytes)));
}

/** Returns the exit status. */
export async function runCommand(/** @type {Job} */ job) {
  const workingFolder = process.cwd();
  const paths = process.platform === "win32" ? windowsPaths(workingFolder) : posixPaths;
  const read = (/** @type {string} */ name) => fs.readFileSync(new URL(name, import.meta.url));
  const code = read("kindred.wasm");

  const locked = new Set();
  /** @type {import("./system_calls.js").Machine} */
  const machine = {
    paths,
    workingFolder,
    onTemporaryFile: job.onTemporaryFile,
    tryLock(file) {
      const id = `${file.dev}-${file.ino}`;
      if (locked.has(id)) return true;
      const mark = tryLock(file, job.words[0] === "index" ? "write" : "read");
      if (mark === undefined) {
        // Two that have stepped back for each other must not come again at the same moment.
        sleep(10 * Math.random());
        return false;
      }
      job.onTemporaryFile(mark);
      locked.add(id);
      return true;
    },
  };

  const kindred = await createKindred({
    wasm: {
      kindred: code,
      antiword: () => read("antiword.wasm"),
      pdfimages: () => read("pdfimages.wasm"),
      pdftotext: () => read("pdftotext.wasm"),
    },
    stdout: job.stdout ?? windowsConsole(1),
    stderr: job.stderr ?? windowsConsole(2) ?? writeErrors,
    progress: job.progress,
    system: {
      connect: (...module) => connect(machine, ...module),
      environment: environmentOf(paths),
      host: {
        buildId: () => createHash("sha1").update(code).digest(),
        pathFromUser: (typed) => paths.inward(Buffer.from(typed)),
        link(both) {
          const bytes = Buffer.from(both);
          const gap = bytes.indexOf(0);
          try {
            fs.linkSync(
              paths.outward(bytes.subarray(0, gap)),
              paths.outward(bytes.subarray(gap + 1)),
            );
            return 0;
          } catch (error) {
            return errnoOf(error);
          }
        },
        isTerminal: (_, stream) => !job.stderr && tty.isatty(stream),
        terminalWidth: () => job.terminalWidth,
        physicalMemory: () => Math.min(os.totalmem(), process.constrainedMemory() || Infinity),
        sleep: (_, milliseconds) => sleep(milliseconds),
      },
    },
  });
  try {
    return kindred.callMain(job.words);
  } catch (error) {
    if (error instanceof BrokenPipe) return BROKEN_PIPE_STATUS;
    throw error;
  }
}
