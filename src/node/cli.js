#!/usr/bin/env node
// The command `kindred`.
import tty from "node:tty";
import { start } from "./start.js";

const interruption = new AbortController();
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.once(name, () => {
    interruption.abort();
    // Windows cannot send SIGHUP.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : name);
  });
}

const terminalWidth = tty.isatty(1) ? process.stdout.columns : 0;
try {
  process.exitCode = await start(
    { words: process.argv.slice(2), terminalWidth },
    interruption.signal,
  );
} catch (error) {
  console.error("kindred: it crashed; please report this, with what follows\n", error);
  // For `search`, 1 means that nothing was found.
  process.exitCode = process.argv[2] === "search" ? 2 : 1;
}
