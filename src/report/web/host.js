// What a report has around it. The browser page (src/browser) is a host, and a course's page holds
// one report for each assignment. A saved report of one class has neither.

/**
 * @typedef {object} Host
 * @property {AbortSignal} signal Aborts when the report is taken off the page.
 * @property {(text: string) => string} worded Names the page's controls in place of flags.
 * @property {(keyword: string) => string} term The page's word for a role, a layout or a cause.
 * @property {(name: string, namesakes: number, path?: string) => void} leaveOut
 * @property {(passages: {text: string, language: string}[]) => void} handOut
 */

/** @type {Host | undefined} */
export const host = Reflect.get(globalThis, "kindredHost");

/**
 * @typedef {object} Assignment
 * @property {number} number From 1.
 * @property {(viewAt: (steps: string[]) => View | undefined) => void} offer Takes the report's views.
 */

/** @type {Assignment | undefined} Set while a course's page runs this script for an assignment. */
export const inCourse = Reflect.get(globalThis, "kindredAssignment");

/** @type {(text: string) => string} For any text that may name a flag. */
export const worded = (text) => host?.worded(text) ?? text;

/** @type {(keyword: string) => string} For a role, a layout or a cause. */
export const termFor = (keyword) => host?.term(keyword) ?? keyword;
