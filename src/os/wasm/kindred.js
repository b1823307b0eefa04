// Starts the command that was compiled to WebAssembly. scripts/build-web bundles this file, with
// Emscripten's glue and the converters, into build-web/module/kindred.js.
import createGlue from "kindred-glue";
import { createConverters, End } from "./converters.js";
import { compiled, isRefusedMemory, joined, watchHeap, writeTo } from "./modules.js";

const PAGE = 2 ** 16;
/** As in cmake/WebAssembly.cmake. */
const FIRST_HEAP = 64 * 2 ** 20;
const LARGEST_HEAP = 2 ** 32;
const LARGE_FILE = 32 * 2 ** 20;
// Emscripten's numbers for "No space left on device" and "Not supported".
const ENOSPC = 51;
const ENOTSUP = 138;

/**
 * What a host with real files supplies. Without it, the files are in memory.
 * @typedef {object} System
 * @property {(memory: WebAssembly.Memory, imports: import("./modules.js").Imports,
 *   allocate: (alignment: number, size: number) => number) => void} connect
 *   Replaces the system calls among the imports.
 * @property {Record<string, string | undefined>} environment
 * @property {Partial<Host>} host
 */

/**
 * @typedef {object} Options
 * @property {Record<string, import("./modules.js").Code>} wasm The command and its converters,
 *   each by the name of its .wasm file.
 * @property {(bytes: Uint8Array) => void} [stdout] Without it, the system takes the bytes.
 * @property {(bytes: Uint8Array) => void} stderr
 * @property {(stage: string, done: number, total: number) => void} [progress]
 * @property {number} [memory] The most bytes that the heap may grow to.
 * @property {number} [largestFile] The most bytes that the command may write to a file in memory.
 * @property {System} [system]
 */

/**
 * The functions that C++ calls by name, through host.h. The bytes are only lent.
 * @typedef {(bytes: Uint8Array, first: number, second: number) => unknown} HostFunction
 * @typedef {Record<string, HostFunction>} Host
 */

const text = (/** @type {Uint8Array} */ bytes) => new TextDecoder().decode(bytes);

/** @returns {Host} */
function childHost(/** @type {Options["wasm"]} */ wasm) {
  const run = createConverters(wasm);
  /** @type {string[]} */
  const words = [];
  /** @type {import("./converters.js").Result} */
  let result = { end: End.exited, status: 0, output: [], errors: [] };
  return {
    childArgument: (word) => words.push(text(word)),
    runChild(input, seconds, outputLimit) {
      result = run(words.splice(0), input, seconds, outputLimit);
      return result.end;
    },
    childStatus: () => result.status,
    childOutput: () => joined(result.output.splice(0)),
    childErrors: () => joined(result.errors),
  };
}

/**
 * Files in memory lie outside the heap, so its limit does not bound them.
 * @param {import("kindred-glue").FileSystem} files
 * @param {number} largest
 */
function limitFileSize(files, largest) {
  const write = files.write;
  files.write = (stream, buffer, offset, length, position, ...rest) => {
    const end = (position ?? stream.position) + length;
    if (end > largest) throw new files.ErrnoError(ENOSPC);
    // A growing file is copied again and again, and the old copies linger. So a large one gets all
    // its room at once, which takes no memory until it is written to.
    const { contents } = stream.node;
    if (end > LARGE_FILE && contents && contents.length < end) {
      stream.node.contents = new Uint8Array(largest);
      stream.node.contents.set(contents);
    }
    return write(stream, buffer, offset, length, position, ...rest);
  };
}

/**
 * Some browsers set a heap's whole limit aside at once, and refuse a large one. The command is told
 * the limit that was granted, and then works in smaller parts.
 * @param {number} heapLimit
 * @returns {{memory: WebAssembly.Memory, heapLimit: number}}
 */
function heapOfAtMost(heapLimit) {
  try {
    const pages = { initial: FIRST_HEAP / PAGE, maximum: Math.floor(heapLimit / PAGE) };
    return { memory: new WebAssembly.Memory(pages), heapLimit };
  } catch (error) {
    if (heapLimit < 2 * FIRST_HEAP) throw error;
    return heapOfAtMost(Math.floor(heapLimit / 2));
  }
}

/** Makes an instance, which can run one command. */
export async function createKindred(/** @type {Options} */ options) {
  const { wasm, progress, system } = options;
  const { memory, heapLimit } = heapOfAtMost(
    Math.min(Math.max(options.memory ?? LARGEST_HEAP, FIRST_HEAP), LARGEST_HEAP),
  );
  let isHeapFull = () => false;
  let withoutMemory = { message: "out of memory", status: 1 };

  const host = {
    .../** @type {Host} */ ({
      buildId: () => new Uint8Array(),
      pathFromUser: (typed) => typed.slice(),
      wantsProgress: () => progress !== undefined,
      progress: (stage, done, total) => progress?.(text(stage), done, total),
      link: () => ENOTSUP,
      isTerminal: () => false,
      terminalWidth: () => 0,
      physicalMemory: () => heapLimit,
      heapLimit: () => heapLimit,
      // Nothing else can change files in memory, so there is nothing to wait for.
      sleep: () => {},
      onOutOfMemory(message, status) {
        withoutMemory = { message: text(message), status };
      },
    }),
    ...childHost(wasm),
    ...system?.host,
  };

  const code = compiled(wasm.kindred);
  /** @type {import("kindred-glue").Glue} */
  const glue = await new Promise((resolve, reject) => {
    createGlue({
      host,
      wasmMemory: memory,
      thisProgram: "kindred",
      // A crash is reported by its exception.
      printErr: () => {},
      preRun: [(started) => Object.assign(started.ENV, system?.environment)],
      instantiateWasm(imports, receive) {
        isHeapFull = watchHeap(imports);
        /** @type {any} */
        let exports;
        system?.connect(memory, imports, (...block) =>
          exports.emscripten_builtin_memalign(...block),
        );
        writeTo(imports, () => memory, options.stdout, options.stderr);
        WebAssembly.instantiate(code, imports)
          .then((instance) => {
            exports = instance.exports;
            receive(instance);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });

  return {
    FS: glue.FS,
    /** Runs the command with these arguments, and returns its exit status. */
    callMain(/** @type {string[]} */ words) {
      if (options.largestFile !== undefined) limitFileSize(glue.FS, options.largestFile);
      try {
        return glue.callMain([...words]);
      } catch (error) {
        if (!isHeapFull() && !isRefusedMemory(error)) throw error;
        options.stderr(new TextEncoder().encode(`kindred: ${withoutMemory.message}\n`));
        return withoutMemory.status;
      }
    },
  };
}
