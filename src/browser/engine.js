// Runs each command in its own worker. Ending the worker cancels the command and frees its memory.
import { payload, payloadNames } from "./parts.js";
import { Trouble, trouble } from "./trouble.js";

/** @type {(name: string) => Promise<Uint8Array>} */
const bytesOf = async (name) => new Uint8Array(await payload(name).arrayBuffer());

/** @returns {Promise<{script: string, wasm: WasmModules}>} */
async function unpackEngine() {
  const modules = payloadNames()
    .filter((name) => name.endsWith(".wasm"))
    .map(async (name) => {
      const bytes = await bytesOf(name);
      // Most classes need no converter, so a worker compiles one only when it does.
      const code = name === "kindred.wasm" ? await WebAssembly.compile(bytes) : bytes;
      return [name.replace(/\.wasm$/, ""), code];
    });
  const [source, ...wasm] = await Promise.all([payload("worker.js").text(), ...modules]);
  const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return { script, wasm: Object.fromEntries(wasm) };
}

/** This starts at once, while the grader is still looking for the files. */
export const engine = unpackEngine();

/**
 * It rejects with a Trouble, or with the signal's reason.
 * @param {Command} command
 * @param {Progress} progress
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function runCommand(command, progress, signal) {
  const { script, wasm } = await engine;
  signal.throwIfAborted();
  const worker = new Worker(script);
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.addEventListener("error", ({ message = "it could not start" }) =>
        reject(trouble("engine.fault", { detail: message })),
      );
      worker.addEventListener("message", (/** @type {MessageEvent<WorkerMessage>} */ { data }) => {
        if ("progress" in data) signal.aborted || progress(...data.progress);
        else if ("outcome" in data) resolve(data.outcome);
        else reject(new Trouble(data.failure));
      });
      worker.postMessage({ wasm, command });
    });
  } finally {
    worker.terminate();
  }
}
