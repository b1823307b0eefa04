// What the command and its converters, each a WebAssembly module, have in common.

/**
 * A module, its bytes, or a function that reads them when they are needed.
 * @typedef {WebAssembly.Module | Uint8Array | (() => Uint8Array)} Code
 * @typedef {Record<string, Record<string, (...numbers: any[]) => any>>} Imports
 */

/** @returns {WebAssembly.Module} */
export function compiled(/** @type {Code} */ code) {
  if (code instanceof WebAssembly.Module) return code;
  return new WebAssembly.Module(
    code instanceof Uint8Array ? code : /** @type {() => Uint8Array} */ (code)(),
  );
}

export function joined(/** @type {Uint8Array[]} */ pieces) {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/**
 * Hands the exact bytes of standard output and standard error to two functions. Emscripten's own
 * streams would decode them and divide them into lines.
 * @param {Imports} imports
 * @param {() => WebAssembly.Memory} memory
 * @param {(((bytes: Uint8Array) => void) | undefined)[]} streams
 */
export function writeTo(imports, memory, ...streams) {
  const calls = imports.wasi_snapshot_preview1;
  const writeToFile = calls.fd_write;
  calls.fd_write = (file, vectors, count, result) => {
    const stream = streams[file - 1];
    if (!stream) return writeToFile(file, vectors, count, result);
    const { buffer } = memory();
    const words = new Uint32Array(buffer);
    const pieces = [];
    for (let at = vectors >>> 2; pieces.length < count; at += 2) {
      pieces.push(new Uint8Array(buffer, words[at], words[at + 1]));
    }
    const bytes = joined(pieces);
    words[result >>> 2] = bytes.length;
    if (bytes.length > 0) stream(bytes);
    return 0;
  };
}

/** Gives a function that says whether the heap failed to grow when it last tried. */
export function watchHeap(/** @type {Imports} */ imports) {
  const grow = imports.env.emscripten_resize_heap;
  let isFull = false;
  imports.env.emscripten_resize_heap = (size) => {
    isFull = !grow(size);
    return !isFull;
  };
  return () => isFull;
}

/** Whether JavaScript itself found no room. A stack that overflows is a RangeError too. */
export function isRefusedMemory(/** @type {unknown} */ error) {
  // Firefox throws this bare text.
  if (error === "out of memory") return true;
  return error instanceof RangeError && /alloc|length|memory/i.test(error.message);
}
