// A view's address is a list of steps after "#/".
import { inCourse } from "./host.js";

const firstSteps = inCourse ? ["assignment", inCourse.number] : [];

/** @type {(...steps: (string | number)[]) => string} */
export const route = (...steps) =>
  `#/${[...firstSteps, ...steps].map(encodeURIComponent).join("/")}`;

/** @returns {string[]} */
export function addressSteps() {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return ["unreadable"];
  }
}
