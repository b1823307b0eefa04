// The fixed parts of page.html, and the files that the bundler packed into it.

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

/** @type {(name: string) => Response} */
export const payload = (name) => {
  const packed = fromBase64(part(`script[data-name="${name}"]`).textContent ?? "");
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
};

/**
 * Gives an element new children. If the focus was inside, it goes to the new element with the same
 * id, or else to `fallback`, so that someone who uses the keyboard keeps their place.
 * @param {HTMLElement} node
 * @param {(Node | string | false | undefined)[]} children
 * @param {HTMLElement} [fallback]
 */
export function refill(node, children, fallback) {
  const focused = node.contains(document.activeElement) && document.activeElement;
  node.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  if (focused) (document.getElementById(focused.id) ?? fallback)?.focus();
}
