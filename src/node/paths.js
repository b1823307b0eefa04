// Kindred's C++ knows only POSIX paths. On Windows it sees "C:\work" as "/C:/work", and the share
// "\\server\work" as "/UNC/server/work". Elsewhere a path is bytes, which need not be UTF-8.
// On Windows it is text, and Node must get it as text: Node 20 lifts the limit of 260 characters
// only for a string.
import path from "node:path";

/**
 * @typedef {object} Paths
 * @property {(bytes: Buffer) => Buffer} inward From the system's spelling to Kindred's.
 * @property {(bytes: Buffer) => Buffer | string} outward From Kindred's spelling to the system's.
 */

/** @type {Paths} */
export const posixPaths = { inward: (bytes) => bytes, outward: (bytes) => bytes };

/** @returns {Paths} */
export function windowsPaths(/** @type {string} */ workingFolder) {
  return {
    inward(bytes) {
      let name = bytes.toString().replaceAll("\\", "/");
      // Node would make a file of this name, which Windows's own tools cannot remove.
      if (/^(nul|\/\/\.\/nul|\/dev\/null)$/i.test(name)) return Buffer.from("/dev/null");
      name = name.replace(/^\/\/\?\/UNC\//i, "//").replace(/^\/\/\?\//, "");
      // "\work" and "C:work" depend on the working folder. The others stay as they were typed.
      if (/^(\/(?![/]|[a-z]:|UNC\/|dev\/std)|[a-z]:(?!\/))/i.test(name)) {
        name = path.win32.resolve(workingFolder, name).replaceAll("\\", "/");
      }
      return Buffer.from(name.replace(/^\/\//, "/UNC/").replace(/^[a-z]:/i, "/$&"));
    },
    outward(bytes) {
      const name = bytes
        .toString()
        .replace(/^\/dev\/null$/, "//./NUL")
        .replace(/^\/([a-z]:)(\/|$)/i, "$1/")
        // A server is no folder, but C++ looks at each part of a path in turn.
        .replace(/^\/UNC(\/[^/]*)?\/?$/, "/")
        .replace(/^\/UNC\//, "//");
      return name.replaceAll("/", "\\");
    },
  };
}
