// Runs a command in a thread of its own. The caller's thread stays free to serve requests or to see
// Ctrl-C, and all the command's memory and open files go when the thread ends.
import fs from "node:fs";
import { Worker } from "node:worker_threads";

/**
 * @typedef {object} Request
 * @property {string[]} words
 * @property {number} [terminalWidth]
 * @property {boolean} [isCaptured] Whether its output comes as messages.
 * @property {boolean} [wantsProgress]
 *
 * @typedef {object} Message
 * @property {Uint8Array} [stdout]
 * @property {Uint8Array} [stderr]
 * @property {import("./index.d.ts").Progress} [progress]
 * @property {Uint8Array | string} [temporary] The path of a file to remove at the end.
 * @property {number} [status]
 */

/** Calls in WebAssembly use the thread's stack too. This is twice what Linux gives a process. */
const STACK_MEGABYTES = 16;

/**
 * Removes a file if it is there. On Windows, `fs.rmSync` of Node 23 and 24 may crash or do nothing
 * if the path is not ASCII.
 */
export function removeFile(/** @type {Buffer | string} */ path) {
  try {
    fs.unlinkSync(path);
  } catch (error) {
    // Windows refuses a file that has been removed but is still open, and it then counts as absent.
    if (fs.existsSync(path)) throw error;
  }
}

/**
 * Resolves to the exit status. If `signal` aborts, it cleans up, and rejects with the reason.
 * @param {Request} request
 * @param {AbortSignal} [signal]
 * @param {(message: Message) => void} [listen]
 * @returns {Promise<number>}
 */
export async function start(request, signal, listen) {
  signal?.throwIfAborted();
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    workerData: request,
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Otherwise Node opens the process's own streams, and makes a pipe among them non-blocking.
    stdout: true,
    stderr: true,
  });
  /** @type {(Buffer | string)[]} */
  const temporaryFiles = [];
  const cleanUp = () => temporaryFiles.forEach(removeFile);
  let status = 1;
  /** @type {unknown[]} */
  const failures = [];
  const fail = (/** @type {unknown} */ reason) => {
    failures.push(reason);
    void worker.terminate();
  };
  // A thread that waits for a pipe cannot be stopped, so its files are removed at once.
  const abort = () => {
    fail(signal?.reason);
    cleanUp();
  };
  signal?.addEventListener("abort", abort);
  worker.on("error", fail);
  worker.on("message", (/** @type {Message} */ message) => {
    const path = message.temporary;
    if (path) temporaryFiles.push(typeof path === "string" ? path : Buffer.from(path));
    status = message.status ?? status;
    try {
      listen?.(message);
    } catch (error) {
      fail(error);
    }
  });
  await new Promise((resolve) => worker.on("exit", resolve));
  signal?.removeEventListener("abort", abort);
  cleanUp();
  if (failures.length > 0) throw failures[0];
  return status;
}
