// Runs the installed command as if on Windows, in C:\course, where drive C is the folder DRIVE.
// It shows that paths reach Node in Windows's spelling. It cannot show how Windows treats files.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Worker, isMainThread } from "node:worker_threads";

if (isMainThread) {
  const workerData = { words: process.argv.slice(2) };
  new Worker(new URL(import.meta.url), { workerData }).on("message", ({ status }) => {
    process.exitCode ??= status;
  });
} else {
  const onDrive = (name) => {
    if (!Buffer.isBuffer(name)) return name;
    assert.doesNotMatch(name.toString(), /\//);
    const [drive, ...parts] = path.win32.resolve("C:\\course", name.toString()).split("\\");
    assert.equal(drive, "C:");
    return path.join(process.env.DRIVE, ...parts);
  };
  const calls = "open stat lstat access readdir readlink mkdir rmdir unlink rename link chmod";
  for (const name of calls.split(" ")) {
    const call = fs[`${name}Sync`];
    fs[`${name}Sync`] = (...given) => call(...given.map(onDrive));
  }
  // Marks of locks are made with this machine's own `path`, so they go to a real folder.
  const folders = ["C:\\Temp"];
  os.tmpdir = () => folders.pop() ?? process.env.DRIVE;
  Object.defineProperty(process, "platform", { value: "win32" });
  process.cwd = () => "C:\\course";
  await import(path.join(process.env.KINDRED_INSTALLED, "node_modules/kindred/worker.js"));
}
