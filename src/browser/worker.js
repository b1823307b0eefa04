// Runs the command once, on a disk in memory. The bundler puts the build's kindred.js before this.

/** Browsers may end a tab that takes much more, so the command is made to fail first. */
const MOST_MEMORY = 2 * 2 ** 30;
/** A run in parts keeps its data in one temporary file, which is in memory here too. */
const LARGEST_FILE = 2 ** 29;
const MILLISECONDS_BETWEEN_REPORTS = 50;

/** @type {(message: WorkerMessage, transfer?: Transferable[]) => void} */
const tell = (message, transfer) => postMessage(message, { transfer });

/** @type {(message: string, wording?: Wording) => void} */
const fail = (message, wording) => {
  const isOutOfRoom = /out of memory|no space left|allocat(e|ion)|disk is full/i.test(message);
  const fault = { code: isOutOfRoom ? "too-much" : "engine.fault", arguments: { detail: message } };
  tell({ failure: isOutOfRoom || !wording ? fault : wording });
};

let lastReport = 0;

/** @type {Progress} */
const reportProgress = (stage, done, total) => {
  if (total > 0 && performance.now() - lastReport < MILLISECONDS_BETWEEN_REPORTS) return;
  lastReport = performance.now();
  tell({ progress: [stage, done, total] });
};

/**
 * A file that the browser would not read is stored without the permission to read it. The command
 * then lists it as skipped, and still knows its student.
 * @type {(disk: MemoryDisk, entries: DiskEntry[]) => void}
 */
const store = (disk, entries) =>
  entries.forEach(({ path, content, isUnreadable }, done) => {
    reportProgress("load", done, entries.length);
    const whole = path.startsWith("/") ? path : `${disk.cwd()}/${path}`;
    disk.mkdirTree(content ? whole.slice(0, whole.lastIndexOf("/")) : whole);
    if (content) disk.writeFile(whole, content, { canOwn: true });
    if (isUnreadable) disk.chmod(whole, 0);
  });

/** @type {(log: string, level: string) => {message: string, wording: Wording}[]} A crash is a plain line, and counts as an error. */
const recordsIn = (log, level) =>
  log
    .split("\n")
    .map((line) =>
      line.startsWith("{")
        ? JSON.parse(line)
        : { level: "error", message: line.replace(/^kindred: /, "") },
    )
    .filter((record) => record.level === level && record.message);

/** @type {(wasm: WasmModules, command: Command) => Promise<void>} */
async function runHere(wasm, { words, home, entries, outputs }) {
  const decoders = [new TextDecoder(), new TextDecoder()];
  let [printed, log] = ["", ""];
  const { FS: disk, callMain } = await Kindred.createKindred({
    wasm,
    stdout: (bytes) => (printed += decoders[0].decode(bytes, { stream: true })),
    stderr: (bytes) => (log += decoders[1].decode(bytes, { stream: true })),
    progress: reportProgress,
    memory: MOST_MEMORY,
    largestFile: LARGEST_FILE,
  });
  disk.mkdirTree(home);
  disk.chdir(home);
  store(disk, entries);
  if (callMain(words) !== 0) {
    const last = recordsIn(log, "error").at(-1);
    return fail(last?.message ?? "", last?.wording);
  }
  const files = Object.fromEntries(outputs.map((path) => [path, disk.readFile(path)]));
  const warnings = recordsIn(log, "warning").map(({ wording }) => wording);
  tell(
    { outcome: { outputs: files, printed, warnings } },
    Object.values(files).map(({ buffer }) => buffer),
  );
}

addEventListener("message", ({ data: { wasm, command } }) =>
  runHere(wasm, command).catch((error) => fail(String(error?.message ?? error))),
);
