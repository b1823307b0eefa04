// Node cannot lock a file, so SQLite's locks cannot be passed on. Instead, each command that has an
// index open leaves a mark in the temporary folder: readers may be many, and a writer is alone.
// The native command does not see these marks.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { threadId } from "node:worker_threads";
import { removeFile } from "./start.js";

function isAlive(/** @type {number} */ pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "EPERM";
  }
}

/**
 * Gives the mark's path, which the caller must remove, or nothing if the file is in use.
 * @param {fs.BigIntStats} file
 * @param {"read" | "write"} purpose
 */
export function tryLock(file, purpose) {
  const folder = path.join(os.tmpdir(), `kindred-locks-${process.getuid?.() ?? ""}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const id = `${file.dev}-${file.ino}`;
  const own = [id, purpose, process.pid, threadId].join(".");
  const mark = path.join(folder, own);
  // Each marks first and looks afterwards, so of two that come at once, at least one steps back.
  fs.writeFileSync(mark, "");
  for (const other of fs.readdirSync(folder)) {
    const [otherId, otherPurpose, pid] = other.split(".");
    if (other === own || otherId !== id) continue;
    if (!isAlive(Number(pid))) {
      removeFile(path.join(folder, other));
    } else if (purpose === "write" || otherPurpose === "write") {
      removeFile(mark);
      return undefined;
    }
  }
  return mark;
}
