// The system calls of Emscripten's C library, on real files. Emscripten's own layer for Node cannot
// read a pipe, a file that has no name or a name that is not UTF-8, and does not flush to the disk.
// The numbers and the layouts of structs are those of Emscripten's headers.
import fs from "node:fs";

// prettier-ignore
const ERRNO = new Map(Object.entries({
  EACCES: 2, EAGAIN: 6, EBADF: 8, EBUSY: 10, EDQUOT: 19, EEXIST: 20, EFBIG: 22, EINVAL: 28, EIO: 29,
  EISDIR: 31, ELOOP: 32, EMFILE: 33, ENAMETOOLONG: 37, ENFILE: 41, ENOENT: 44, ENOMEM: 48,
  ENOSPC: 51, ENOSYS: 52, ENOTDIR: 54, ENOTEMPTY: 55, ENOTTY: 59, ENXIO: 60, EPERM: 63, EPIPE: 64,
  ERANGE: 68, EROFS: 69, ESPIPE: 70, EXDEV: 75, ENOTSUP: 138,
}));
// prettier-ignore
const OPEN = {
  O_WRONLY: 1, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128, O_NOCTTY: 256, O_TRUNC: 512, O_APPEND: 1024,
  O_NONBLOCK: 2048, O_DIRECTORY: 65536, O_NOFOLLOW: 131072,
};
const AT = { FDCWD: -100, SYMLINK_NOFOLLOW: 256, REMOVEDIR: 512 };
const F = { GETLK: 12, SETLK: 13, UNLCK: 2, DUPFD_CLOEXEC: 1030 };
const DIRENT = { size: 280, reclen: 16, name: 19 };
const WASM_PAGE = 2 ** 16;

const failure = (/** @type {string} */ code) => Object.assign(new Error(code), { code });
const codeOf = (/** @type {unknown} */ error) => /** @type {NodeJS.ErrnoException} */ (error)?.code;

/** Throws the error again if it is not the system's. */
export function errnoOf(/** @type {unknown} */ error) {
  const code = codeOf(error);
  if (code === undefined) throw error;
  return Number(ERRNO.get(code) ?? ERRNO.get("EIO"));
}

export function sleep(/** @type {number} */ milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Thrown through the command if nobody reads its output, where SIGPIPE would end a process. */
export class BrokenPipe extends Error {}

/** Repeats a read or a write for as long as a pipe or a terminal is not ready. */
export function patiently(/** @type {() => number} */ transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // This is how a pipe ends on Windows.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) === "EPIPE") throw new BrokenPipe();
      if (codeOf(error) !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

/**
 * @typedef {object} OpenFile
 * @property {number} number Node's own.
 * @property {number} users How many of the command's numbers stand for it.
 * @property {number | null} position Null for a stream, which keeps its own.
 * @property {Buffer} path In Kindred's spelling.
 * @property {Buffer[]} [names] For a folder, those that are still to be read.
 */

/**
 * @typedef {object} Machine
 * @property {import("./paths.js").Paths} paths
 * @property {string} workingFolder
 * @property {(file: fs.BigIntStats) => boolean} tryLock
 * @property {(path: Buffer | string) => void} onTemporaryFile
 */

/**
 * Replaces every import that touches a file. One that is not written here fails with ENOSYS.
 * @param {Machine} machine
 * @param {WebAssembly.Memory} memory
 * @param {import("../os/wasm/modules.js").Imports} imports
 * @param {(alignment: number, size: number) => number} allocate
 */
export function connect(machine, memory, imports, allocate) {
  const { paths } = machine;
  /** @type {(OpenFile | undefined)[]} */
  const files = [0, 1, 2].map((number) => ({
    number,
    users: Infinity,
    position: null,
    path: Buffer.of(),
  }));

  // An address beyond 2 GiB arrives as a negative number, which ">>> 0" mends.
  const bytesAt = (/** @type {number} */ at, /** @type {number} */ size) =>
    Buffer.from(memory.buffer, at >>> 0, size >>> 0);
  const wordAt = (/** @type {number} */ at) => bytesAt(at, 4).readUInt32LE();

  function fileOf(/** @type {number} */ number) {
    const file = files[number];
    if (!file) throw failure("EBADF");
    return file;
  }

  function add(/** @type {OpenFile} */ file) {
    ++file.users;
    const free = files.indexOf(undefined);
    const number = free < 0 ? files.length : free;
    files[number] = file;
    return number;
  }

  /** The path at an address, in Kindred's spelling. It may be relative to an open folder. */
  function innerPath(/** @type {number} */ at, folder = AT.FDCWD) {
    let size = 0;
    for (const heap = new Uint8Array(memory.buffer, at >>> 0); heap[size] !== 0; ) ++size;
    const name = bytesAt(at, size);
    const isRelative = folder !== AT.FDCWD && name.indexOf("/") !== 0;
    return Buffer.concat(isRelative ? [fileOf(folder).path, Buffer.from("/"), name] : [name]);
  }
  const pathAt = (/** @type {number} */ at, folder = AT.FDCWD) =>
    paths.outward(innerPath(at, folder));

  /** @type {(status: fs.BigIntStats, at: number) => void} */
  function putStatus(status, at) {
    const struct = bytesAt(at, 96).fill(0);
    [status.dev, status.mode, status.nlink, status.uid, status.gid].forEach((value, field) =>
      struct.writeUInt32LE(Number(BigInt.asUintN(32, value)), 4 * field),
    );
    struct.writeBigInt64LE(status.size, 24);
    struct.writeUInt32LE(4096, 32);
    struct.writeBigInt64LE(status.mtimeNs / 1_000_000_000n, 56);
    struct.writeInt32LE(Number(status.mtimeNs % 1_000_000_000n), 64);
    struct.writeBigUInt64LE(BigInt.asUintN(64, status.ino), 88);
  }
  const exactly = /** @type {const} */ ({ bigint: true });

  /**
   * Reads or writes a list of buffers. A stream gives what it has, so one short transfer ends it.
   * @param {(file: number, bytes: Buffer, at: number, size: number, to: number | null) => number} call
   * @param {number[]} list The file, the list's address and length, and where the count goes.
   * @param {bigint} [offset]
   */
  function transfer(call, [number, vectors, count, result], offset) {
    const file = fileOf(number);
    const start = offset === undefined ? file.position : Number(offset);
    let done = 0;
    for (let at = vectors; at < vectors + 8 * count; at += 8) {
      const bytes = bytesAt(wordAt(at), wordAt(at + 4));
      if (bytes.length === 0) continue;
      const position = start === null ? null : start + done;
      const moved = patiently(() => call(file.number, bytes, 0, bytes.length, position));
      done += moved;
      if (moved < bytes.length) break;
    }
    if (offset === undefined && file.position !== null) file.position += done;
    bytesAt(result, 4).writeUInt32LE(done);
  }

  /** @type {Record<string, (...numbers: any[]) => number | void>} */
  const calls = {
    __syscall_openat(folder, at, flags, rest) {
      const path = innerPath(at, folder);
      const outer = paths.outward(path);
      // Windows has no O_DIRECTORY, and Emscripten's O_TMPFILE is O_DIRECTORY with O_RDWR.
      if (flags & OPEN.O_DIRECTORY && flags & OPEN.O_RDWR) throw failure("ENOTSUP");
      if (flags & OPEN.O_DIRECTORY && !fs.statSync(outer).isDirectory()) throw failure("ENOTDIR");
      const own = /** @type {Record<string, number>} */ (fs.constants);
      const ownFlags = Object.entries(OPEN).reduce(
        (sum, [name, bit]) => (flags & bit ? sum | own[name] : sum),
        0,
      );
      const number = fs.openSync(outer, ownFlags, flags & OPEN.O_CREAT ? wordAt(rest) : 0);
      if (flags & OPEN.O_EXCL && path.includes(".kindred-")) machine.onTemporaryFile(outer);
      const status = fs.fstatSync(number);
      const position = status.isFile() || status.isDirectory() ? 0 : null;
      return add({ number, users: 0, position, path });
    },
    __syscall_stat64: (at, to) => putStatus(fs.statSync(pathAt(at), exactly), to),
    __syscall_lstat64: (at, to) => putStatus(fs.lstatSync(pathAt(at), exactly), to),
    __syscall_fstat64: (number, to) => putStatus(fs.fstatSync(fileOf(number).number, exactly), to),
    __syscall_newfstatat(folder, at, to, flags) {
      const stat = flags & AT.SYMLINK_NOFOLLOW ? fs.lstatSync : fs.statSync;
      putStatus(stat(pathAt(at, folder), exactly), to);
    },
    __syscall_faccessat: (folder, at, mode) => fs.accessSync(pathAt(at, folder), mode),
    // It gives no types, so the caller asks for each, and Windows's junctions count as links.
    __syscall_getdents64(number, to, room) {
      const file = fileOf(number);
      file.names ??= fs.readdirSync(paths.outward(file.path), "buffer");
      const name = file.names.pop();
      if (!name) return 0;
      // A name on Windows or macOS can be longer in UTF-8 than the struct allows for.
      const size = Math.max(DIRENT.size, (DIRENT.name + name.length + 8) & ~7);
      if (size > room) throw failure("EINVAL");
      const entry = bytesAt(to, size).fill(0);
      entry.writeUInt8(1);
      entry.writeUInt16LE(size, DIRENT.reclen);
      name.copy(entry, DIRENT.name);
      return size;
    },
    __syscall_getcwd(to, room) {
      const name = paths.inward(Buffer.from(`${machine.workingFolder}\0`));
      if (name.length > room) throw failure("ERANGE");
      return name.copy(bytesAt(to, room));
    },
    __syscall_readlinkat: (folder, at, to, room) =>
      paths.inward(fs.readlinkSync(pathAt(at, folder), "buffer")).copy(bytesAt(to, room)),
    __syscall_mkdirat: (folder, at, mode) => void fs.mkdirSync(pathAt(at, folder), mode),
    __syscall_rmdir: (at) => fs.rmdirSync(pathAt(at)),
    __syscall_unlinkat: (folder, at, flags) =>
      (flags & AT.REMOVEDIR ? fs.rmdirSync : fs.unlinkSync)(pathAt(at, folder)),
    __syscall_renameat: (folder, at, newFolder, newAt) =>
      fs.renameSync(pathAt(at, folder), pathAt(newAt, newFolder)),
    __syscall_chmod: (at, mode) => fs.chmodSync(pathAt(at), mode & 0o7777),
    __syscall_fchmod: (number, mode) => fs.fchmodSync(fileOf(number).number, mode & 0o7777),
    __syscall_fchown32: (number, user, group) => fs.fchownSync(fileOf(number).number, user, group),
    __syscall_ftruncate64: (number, size) => fs.ftruncateSync(fileOf(number).number, Number(size)),
    __syscall_fdatasync: (number) => fs.fdatasyncSync(fileOf(number).number),
    __syscall_fcntl64(number, command, rest) {
      const file = fileOf(number);
      if (command === F.DUPFD_CLOEXEC) return add(file);
      if (command === F.GETLK) bytesAt(wordAt(rest), 2).writeInt16LE(F.UNLCK);
      const locksIndex = command === F.SETLK && !file.path.toString().endsWith("-shm");
      if (locksIndex && !machine.tryLock(fs.fstatSync(file.number, exactly))) {
        throw failure("EAGAIN");
      }
      return 0;
    },
    __syscall_ioctl() {
      throw failure("ENOTTY");
    },
    // Only SQLite maps a file: the table of its log. From blank memory, it builds that anew.
    _mmap_js(size, _protection, _flags, _number, _offset, isAllocated, to) {
      const at = allocate(WASM_PAGE, size) >>> 0;
      if (at === 0) throw failure("ENOMEM");
      bytesAt(at, size).fill(0);
      bytesAt(isAllocated, 4).writeUInt32LE(1);
      bytesAt(to, 4).writeUInt32LE(at);
    },
    _munmap_js: () => 0,
    fd_read: (...list) => transfer(fs.readSync, list),
    fd_write: (...list) => transfer(fs.writeSync, list),
    fd_pread: (number, vectors, count, offset, result) =>
      transfer(fs.readSync, [number, vectors, count, result], offset),
    fd_pwrite: (number, vectors, count, offset, result) =>
      transfer(fs.writeSync, [number, vectors, count, result], offset),
    fd_seek(number, offset, whence, result) {
      const file = fileOf(number);
      if (file.position === null) throw failure("ESPIPE");
      file.position = [0, file.position, fs.fstatSync(file.number).size][whence] + Number(offset);
      bytesAt(result, 8).writeBigInt64LE(BigInt(file.position));
    },
    fd_sync: (number) => fs.fsyncSync(fileOf(number).number),
    // The C library asks this only to learn whether a file is open, or is a terminal.
    fd_fdstat_get: (number, to) => void (fileOf(number) && bytesAt(to, 24).fill(0)),
    fd_close(number) {
      const file = fileOf(number);
      files[number] = undefined;
      if (--file.users === 0) fs.closeSync(file.number);
    },
  };

  for (const module of Object.values(imports)) {
    for (const name of Object.keys(module)) {
      if (!/^(__syscall_|fd_|_m(un)?map_js)/.test(name)) continue;
      // The calls of WASI return an errno as it is, and those of Linux return it negated.
      const sign = name.startsWith("fd_") ? 1 : -1;
      module[name] = (...numbers) => {
        try {
          if (!calls[name]) throw failure("ENOSYS");
          return calls[name](...numbers) ?? 0;
        } catch (error) {
          return sign * errnoOf(error);
        }
      };
    }
  }
}
