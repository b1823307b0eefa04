// An error that is fit to show, in whatever language the page is in when it is shown.
import { say } from "../report/web/catalogue.js";

export class Trouble extends Error {
  /** @param {Wording} wording */
  constructor(wording) {
    super(wording.code);
    this.wording = wording;
  }
}

/** @type {(code: string, values?: Wording["arguments"]) => Trouble} */
export const trouble = (code, values = {}) => new Trouble({ code, arguments: values });

/** @type {(error: unknown) => Wording} */
export const wordingOf = (error) =>
  error instanceof Trouble
    ? error.wording
    : {
        code: "engine.fault",
        arguments: { detail: error instanceof Error ? error.message : String(error) },
      };

/** @type {(wording: Wording) => string} The engine's sentences start small, and have no stop. */
export const asSentence = (wording) => {
  const text = say("sentence", { what: wording });
  return /[.?!]\.$/.test(text) ? text.slice(0, -1) : text;
};

/** @type {(wording: Wording, start: string) => boolean} Whether it, or a part of it, has a code that starts so. */
export const mentions = ({ code, arguments: values }, start) =>
  code.startsWith(start) ||
  Object.values(values).some(
    (parts) => Array.isArray(parts) && parts.some((part) => mentions(part, start)),
  );
