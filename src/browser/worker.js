// Runs the command once, on a disk in memory. The bundler puts the build's kindred.js before this.

/** Browsers may end a tab that takes much more, so the command is made to fail first. */
const MOST_MEMORY = 2 * 2 ** 30;
/** A run in parts keeps its data in one temporary file, which is in memory here too. */
const LARGEST_FILE = 2 ** 29;
const FILES_READ_AT_ONCE = 32;
const MILLISECONDS_BETWEEN_REPORTS = 50;

/** @type {(message: WorkerMessage) => void} */
const tell = (message) => postMessage(message);

/** @type {(text: string) => void} */
const fail = (text) =>
  tell({
    failure: text,
    isOutOfRoom: /out of memory|no space left|allocat(e|ion)|disk is full/i.test(text),
  });

let lastReport = 0;

/** @type {Progress} */
const reportProgress = (stage, done, total) => {
  if (total > 0 && performance.now() - lastReport < MILLISECONDS_BETWEEN_REPORTS) return;
  lastReport = performance.now();
  tell({ progress: [stage, done, total] });
};

/**
 * A file that the browser will not read is stored without the permission to read it. The command
 * then lists it as skipped, and still knows its student.
 * @param {MemoryDisk} disk
 * @param {DiskEntry[]} entries
 * @returns {Promise<string[]>} The paths of those files.
 */
async function store(disk, entries) {
  /** @type {string[]} */
  const unreadable = [];
  for (let done = 0; done < entries.length; done += FILES_READ_AT_ONCE) {
    reportProgress("load", done, entries.length);
    const some = entries.slice(done, done + FILES_READ_AT_ONCE);
    const read = await Promise.all(some.map((one) => one.content?.arrayBuffer().catch(() => null)));
    some.forEach(({ path, content }, at) => {
      const whole = path.startsWith("/") ? path : `${disk.cwd()}/${path}`;
      disk.mkdirTree(content ? whole.slice(0, whole.lastIndexOf("/")) : whole);
      if (!content) return;
      disk.writeFile(whole, new Uint8Array(read[at] ?? new ArrayBuffer(0)), { canOwn: true });
      if (read[at]) return;
      disk.chmod(whole, 0);
      unreadable.push(path);
    });
  }
  return unreadable;
}

/** @type {(log: string, level: string) => string[]} A crash is a plain line, and counts as an error. */
const messagesIn = (log, level) =>
  log.split("\n").flatMap((line) => {
    const record = line.startsWith("{")
      ? JSON.parse(line)
      : { level: "error", message: line.replace(/^kindred: /, "") };
    return record.level === level && record.message ? [record.message] : [];
  });

/** @type {(wasm: WasmModules, command: Command) => Promise<void>} */
async function runHere(wasm, { words, home, entries, outputs }) {
  const decoder = new TextDecoder();
  let log = "";
  const { FS: disk, callMain } = await Kindred.createKindred({
    wasm,
    stdout: () => {},
    stderr: (bytes) => (log += decoder.decode(bytes, { stream: true })),
    progress: reportProgress,
    memory: MOST_MEMORY,
    largestFile: LARGEST_FILE,
  });
  disk.mkdirTree(home);
  disk.chdir(home);
  const unreadable = await store(disk, entries);
  if (callMain(words) !== 0) return fail(messagesIn(log, "error").join("; "));
  const files = outputs.map((path) => [path, new Blob([disk.readFile(path)])]);
  const warnings = messagesIn(log, "warning");
  tell({ outcome: { outputs: Object.fromEntries(files), warnings, unreadable } });
}

addEventListener("message", ({ data: { wasm, command } }) =>
  runHere(wasm, command).catch((error) => fail(`Kindred stopped with a fault (${error?.message})`)),
);
