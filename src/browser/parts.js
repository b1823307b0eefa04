// The fixed parts of page.html, and the files that the bundler packed into it.
import { say } from "../report/web/catalogue.js";
import { el } from "../report/web/dom.js";

/**
 * @template {HTMLElement} [E=HTMLElement]
 * @param {string} selector
 * @param {new () => E} [type]
 * @returns {E}
 */
export function part(selector, type) {
  const node = document.querySelector(selector);
  if (!(node instanceof (type ?? HTMLElement))) throw new Error(`The page lacks ${selector}.`);
  return /** @type {E} */ (node);
}

/** @type {(text: string) => Uint8Array} */
const fromBase64 = (text) => {
  // Only newer browsers have this, which is several times as quick.
  const native = Reflect.get(Uint8Array, "fromBase64");
  if (native) return native(text);
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
};

/** @type {() => string[]} */
export const payloadNames = () =>
  [...document.querySelectorAll("script[data-name]")].map(
    (node) => node.getAttribute("data-name") ?? "",
  );

/** @type {(pieces: Uint8Array[]) => ReadableStream<Uint8Array>} A Blob would do, but a browser may keep one on disk. */
export const streamOf = (pieces) =>
  new ReadableStream({
    start(controller) {
      for (const piece of pieces) if (piece.length > 0) controller.enqueue(piece);
      controller.close();
    },
  });

/** @type {(name: string) => Response} */
export const payload = (name) => {
  const packed = fromBase64(part(`script[data-name="${name}"]`).textContent ?? "");
  return new Response(streamOf([packed]).pipeThrough(new DecompressionStream("gzip")));
};

/**
 * Gives an element new children. If the focus was inside, it goes to the new element with the same
 * id, or else to `fallback`, so that someone who uses the keyboard keeps their place.
 * @param {HTMLElement} node
 * @param {Child} children
 * @param {HTMLElement} [fallback]
 */
export function refill(node, children, fallback) {
  const focused = node.contains(document.activeElement) && document.activeElement;
  node.replaceChildren(...el("div", {}, children).childNodes);
  if (focused) (document.getElementById(focused.id) ?? fallback)?.focus();
}

/** Gives the fixed parts their words, by the codes in their attributes. */
export function translateParts() {
  for (const node of document.querySelectorAll("[data-say]"))
    node.textContent = say(node.getAttribute("data-say") ?? "");
  for (const name of ["aria-label", "placeholder"]) {
    for (const node of document.querySelectorAll(`[data-say-${name}]`))
      node.setAttribute(name, say(node.getAttribute(`data-say-${name}`) ?? ""));
  }
}
