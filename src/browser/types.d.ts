/** A file, or an empty folder, by its path from the folder in which the command runs. */
interface DiskEntry {
  path: string;
  content: Blob | null;
}

/** One file or folder that the grader added. The paths of its entries start below it. */
interface Item {
  name: string;
  isFolder: boolean;
  entries: DiskEntry[];
  size: number;
  /** When its newest file was changed, which tells one that is added twice from a namesake. */
  changed: number;
}

type PlaceName = "students" | "base" | "against" | "teams";

/** Something that the grader left out or called handed out, and can take back. */
interface Edit {
  label: string;
  globs?: string[];
  handouts?: { extension: string; text: string }[];
}

/** All that a comparison depends on. A change makes a new one. */
interface Job extends Readonly<Record<PlaceName, Item[]>> {
  /** The folder in which the command runs. */
  readonly home: string;
  readonly isSample: boolean;
  /** What several items of students' work are. It is empty until that is settled. */
  readonly kind: "" | "class" | "course";
  /** Those of several items of students' work that come from a course system. */
  readonly downloads: Item[];
  readonly edits: Edit[];
  readonly layout: string;
  readonly idPattern: string;
  readonly idColumn: string;
  readonly answerColumns: string[];
  readonly language: string;
  readonly encoding: string;
  readonly includesAll: boolean;
  readonly excludesQuotes: boolean;
  readonly excludesReferences: boolean;
  readonly reportTitle: string;
}

/** One run of the command. */
interface Command {
  words: string[];
  home: string;
  entries: DiskEntry[];
  /** The paths of the files to bring back. */
  outputs: string[];
  /** How often it goes through the stages, if more than once. */
  rounds?: number;
}

interface Outcome {
  outputs: Record<string, Blob>;
  warnings: string[];
  /** The paths of the entries that the browser would not read. */
  unreadable: string[];
}

type Progress = (stage: string, done: number, total: number) => void;

type WasmModules = Record<string, WebAssembly.Module | Uint8Array>;

type WorkerMessage =
  | { progress: Parameters<Progress> }
  | { outcome: Outcome }
  | { failure: string; isOutOfRoom: boolean };

/** A finished comparison. */
interface Comparison extends Outcome {
  job: Job;
  page: string;
}

/** The class as `kindred list` reads it, with paths and ids as they are below the download. */
interface Listing {
  layout: string;
  columns: NonNullable<KindredReport["inputs"][number]["columns"]>;
  students: (Pick<Submission, "id" | "team" | "files" | "flags"> & { paths: string[] })[];
  skipped: KindredReport["skipped"];
  ignored: KindredReport["ignored"];
  warnings: KindredReport["warnings"];
  unreadable: string[];
}

/** What the WebAssembly build's kindred.js defines. */
declare const Kindred: {
  createKindred(options: {
    wasm: WasmModules;
    stdout: (bytes: Uint8Array) => void;
    stderr: (bytes: Uint8Array) => void;
    progress: Progress;
    memory: number;
    largestFile: number;
  }): Promise<{ FS: MemoryDisk; callMain(words: string[]): number }>;
};

interface MemoryDisk {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  cwd(): string;
  chmod(path: string, mode: number): void;
  writeFile(path: string, bytes: Uint8Array, options?: { canOwn: boolean }): void;
  readFile(path: string): Uint8Array;
}
