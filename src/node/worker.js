// The thread that start.js starts.
import { parentPort, workerData } from "node:worker_threads";
import { runCommand } from "./command.js";

/** @type {import("./start.js").Request} */
const { words, terminalWidth, isCaptured, wantsProgress } = workerData;
const tell = (/** @type {import("./start.js").Message} */ message) =>
  parentPort?.postMessage(message);

/** Progress comes for every file, which is more often than anyone can show it. */
const PROGRESS_MILLISECONDS = 100;
let nextProgress = 0;

/** @type {(stage: string, done: number, total: number) => void} */
function progress(stage, done, total) {
  if (done < total && Date.now() < nextProgress) return;
  nextProgress = Date.now() + PROGRESS_MILLISECONDS;
  tell({ progress: { stage, done, total } });
}

const status = await runCommand({
  words,
  terminalWidth,
  stdout: isCaptured ? (stdout) => tell({ stdout }) : undefined,
  stderr: isCaptured ? (stderr) => tell({ stderr }) : undefined,
  progress: wantsProgress ? progress : undefined,
  onTemporaryFile: (temporary) => tell({ temporary }),
});
tell({ status });
