// Where the command's standard output and standard error go, unless its caller takes them.
import fs from "node:fs";
import tty from "node:tty";
import { patiently } from "./system_calls.js";

/**
 * A function that writes to a console of Windows, or nothing if the stream is no such console.
 * A console reads plain bytes in its own code page, which is rarely UTF-8. Node's stream for
 * terminals hands it characters instead, even one that is split between two writes. It writes at
 * once, so it works in a thread that never returns to its event loop.
 * @param {1 | 2} number
 * @returns {((bytes: Uint8Array) => void) | undefined}
 */
export function windowsConsole(number) {
  if (process.platform !== "win32" || !tty.isatty(number)) return undefined;
  // If the console has gone, there is nowhere left to report that.
  const stream = new tty.WriteStream(number).on("error", () => {});
  return (bytes) => void stream.write(bytes);
}

export function writeErrors(/** @type {Uint8Array} */ bytes) {
  try {
    for (let at = 0; at < bytes.length; ) at += patiently(() => fs.writeSync(2, bytes, at));
  } catch {
    // There is nowhere left to report this.
  }
}
