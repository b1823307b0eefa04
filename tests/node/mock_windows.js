// Runs the installed command as if on Windows, in C:\course, where drive C is the folder DRIVE.
// It has the faults of Node on Windows that Kindred must avoid, and shows that paths reach Node in
// Windows's spelling. It cannot show how Windows treats files.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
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
  // Marks of locks are made with this machine's own `path`, so they go to a real folder.
  const folders = ["C:\\Temp"];
  os.tmpdir = () => folders.pop() ?? process.env.DRIVE;
  Object.defineProperty(process, "platform", { value: "win32" });
  process.cwd = () => "C:\\course";
  await import(path.join(process.env.KINDRED_INSTALLED, "node_modules/kindred/worker.js"));
}
