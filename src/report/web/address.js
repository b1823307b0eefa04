// A view's address is a list of steps after "#/".

/** @type {(...steps: (string | number)[]) => string} */
export const route = (...steps) => `#/${steps.map(encodeURIComponent).join("/")}`;

/** @returns {string[]} */
export function addressSteps() {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return ["unreadable"];
  }
}
