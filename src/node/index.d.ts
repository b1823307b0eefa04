import type { Report } from "./report.d.ts";

export type * from "./report.d.ts";

/** Each is the flag of `kindred compare` that has its name. Paths name files on this machine. */
export interface Options {
  /** Sources or past work: folders, archives or indexes. */
  against?: string | string[];
  /** Starter code or the assignment's text, which is never evidence. */
  base?: string | string[];
  /** A CSV file of permitted partners, one team a line. */
  teams?: string;
  students?: string;
  for?: string;
  /** How many of the best pairs to report. 250 by default, and 0 for all. */
  top?: number;
  minScore?: number;
  excludeQuotes?: boolean;
  excludeBibliography?: boolean;
  language?: string;
  layout?: string;
  include?: string | string[];
  exclude?: string | string[];
  /** Also writes the report's page to this file. */
  html?: string;
  /** Also writes the pairs to this file. */
  csv?: string;
  title?: string;
  /** Uses pseudonyms, and keeps their key in this file. */
  anonymize?: string;
  /** Any other flags, such as `["--max-sharers", "5"]`. */
  flags?: string[];
  /** Stops the comparison, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  stage: string;
  done: number;
  /** 0 when a stage begins. */
  total: number;
}

/** The job could not be done (status 1), or an option is wrong (status 2). */
export class KindredError extends Error {
  constructor(message: string, status: number);
  status: number;
}

/**
 * Compares the submissions in folders or archives, in a thread of its own. A file that cannot be
 * read is no error: the report lists it under `skipped`.
 */
export function compare(paths: string | string[], options?: Options): Promise<Report>;
