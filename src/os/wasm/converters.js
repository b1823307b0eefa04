// Runs the programs that the native command starts. Each document gets a new instance with a memory
// of its own, so a crash costs only one file.
import antiword from "converter-glue/antiword.mjs";
import pdfimages from "converter-glue/pdfimages.mjs";
import pdftotext from "converter-glue/pdftotext.mjs";
import { compiled, isRefusedMemory, watchHeap, writeTo } from "./modules.js";

const GLUE = new Map(Object.entries({ antiword, pdfimages, pdftotext }));

/** As ChildResult::End in os/child_process.h. */
export const End = { exited: 0, crashed: 1, notFound: 3, timedOut: 5, tooMuchOutput: 6 };

/** @typedef {{end: number, status: number, output: Uint8Array[], errors: Uint8Array[]}} Result */

/** A damaged document can make a converter complain without end. */
const ERRORS_KEPT = 65_536;
const INPUT = "/input";

/** The first word that stands for standard input becomes a file. A second "-" is the output. */
function withInputFile(/** @type {string[]} */ words) {
  const input = words.findIndex((word) => word === "-" || word === "/dev/stdin");
  return words.map((word, at) => (at === input ? INPUT : word));
}

/**
 * Nothing can interrupt a module, so `check` runs at each of its system calls. A converter makes
 * those all the time, since it reads its file in small pieces.
 * @param {import("./modules.js").Imports} imports
 * @param {() => void} check
 */
function beforeEachCall(imports, check) {
  const calls = imports.wasi_snapshot_preview1;
  for (const [name, call] of Object.entries(calls)) {
    calls[name] = (...numbers) => {
      check();
      return call(...numbers);
    };
  }
}

/** Gives a function that runs a converter as os::run_child does. */
export function createConverters(/** @type {Record<string, import("./modules.js").Code>} */ wasm) {
  const code = { ...wasm };

  /**
   * @param {string[]} command
   * @param {Uint8Array} input
   * @param {number} seconds
   * @param {number} outputLimit
   */
  return ([program, ...words], input, seconds, outputLimit) => {
    /** @type {Result} */
    const result = { end: End.exited, status: 0, output: [], errors: [] };
    const createGlue = GLUE.get(program);
    if (!createGlue || !code[program]) return { ...result, end: End.notFound };
    const module = (code[program] = compiled(code[program]));

    const deadline = Date.now() + 1000 * seconds;
    const stop = (/** @type {number} */ end) => {
      result.end = end;
      throw new Error(`${program} has passed a limit`);
    };
    let printed = 0;
    const print = (/** @type {Uint8Array} */ bytes) => {
      if ((printed += bytes.length) > outputLimit) stop(End.tooMuchOutput);
      result.output.push(bytes);
    };
    let complained = 0;
    const complain = (/** @type {Uint8Array} */ bytes) => {
      if (complained < ERRORS_KEPT) result.errors.push(bytes);
      complained += bytes.length;
    };

    let isHeapFull = () => false;
    try {
      const glue = createGlue({
        thisProgram: program,
        // A crash is reported by its exception.
        printErr: () => {},
        instantiateWasm(imports, receive) {
          const memory = () => /** @type {WebAssembly.Memory} */ (instance.exports.memory);
          writeTo(imports, memory, print, complain);
          beforeEachCall(imports, () => Date.now() > deadline && stop(End.timedOut));
          isHeapFull = watchHeap(imports);
          const instance = new WebAssembly.Instance(module, imports);
          receive(instance);
          return instance.exports;
        },
      });
      glue.FS.writeFile(INPUT, input);
      result.status = glue.callMain(withInputFile(words));
    } catch (error) {
      if (result.end === End.exited) result.end = End.crashed;
      // The system may have no room for another instance, which is not the document's fault.
      if (isHeapFull() || isRefusedMemory(error)) {
        result.errors.push(new TextEncoder().encode("Out of memory"));
      }
    }
    return result;
  };
}
