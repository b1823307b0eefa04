// Runs the installed command as if on Windows, in C:\course, where drive C is the folder DRIVE.
// It has the faults of Node on Windows that Kindred must avoid, and shows that paths reach Node in
// Windows's spelling. It cannot show how Windows treats files.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Writable } from "node:stream";
import tty from "node:tty";
import { Worker, isMainThread } from "node:worker_threads";

/** Windows's limit for a path without the prefix that Node 20 adds to a string, but to no Buffer. */
const MAX_PATH = 260;

if (isMainThread) {
  const workerData = { words: process.argv.slice(2) };
  new Worker(new URL(import.meta.url), { workerData }).on("message", ({ status }) => {
    process.exitCode ??= status;
  });
} else {
  const onDrive = (name) => {
    // Node reads the package's own files by URL, and the marks of locks are in a real folder.
    if (typeof name !== "string" && !Buffer.isBuffer(name)) return name;
    if (name.toString().startsWith(process.env.DRIVE)) return name;
    assert.doesNotMatch(name.toString(), /\//);
    const full = path.win32.resolve("C:\\course", name.toString());
    if (Buffer.isBuffer(name) && full.length >= MAX_PATH)
      throw Object.assign(new Error("too long"), { code: "ENOENT" });
    const [drive, ...parts] = full.split("\\");
    assert.equal(drive, "C:");
    return path.join(process.env.DRIVE, ...parts);
  };
  const calls = "open stat lstat access readdir readlink mkdir rmdir unlink rename link chmod";
  for (const name of calls.split(" ")) {
    const call = fs[`${name}Sync`];
    const count = name === "rename" || name === "link" ? 2 : 1;
    fs[`${name}Sync`] = (...given) => call(...given.splice(0, count).map(onDrive), ...given);
  }
  // Both streams are a console. It takes plain bytes for a code page, here Latin-1, and only
  // Node's stream for terminals gets UTF-8 through.
  const { writeSync } = fs;
  fs.writeSync = (number, bytes, at = 0, ...rest) => {
    if (number > 2) return writeSync(number, bytes, at, ...rest);
    writeSync(number, Buffer.from(bytes.subarray(at)).toString("latin1"));
    return bytes.length - at;
  };
  tty.isatty = (number) => number === 1 || number === 2;
  tty.WriteStream = class extends Writable {
    constructor(/** @type {number} */ number) {
      super({ write: (bytes, _, done) => done(void writeSync(number, bytes)) });
    }
  };
  // Marks of locks are made with this machine's own `path`, so they go to a real folder.
  const folders = ["C:\\Temp"];
  os.tmpdir = () => folders.pop() ?? process.env.DRIVE;
  Object.defineProperty(process, "platform", { value: "win32" });
  process.cwd = () => "C:\\course";
  await import(path.join(process.env.KINDRED_INSTALLED, "node_modules/kindred/worker.js"));
}
