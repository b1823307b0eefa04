/** A file, or an empty folder, by its path from the folder in which the command runs. */
interface DiskEntry {
  path: string;
  /** The bytes as they were when it was added. A folder has none. */
  content: Uint8Array | null;
  /** The browser would not read it. */
  isUnreadable?: boolean;
}

/** One file or folder that the grader added. The paths of its entries start below it. */
interface Item {
  /** Tells it from any other, also from a later one of the same name. */
  serial: string;
  name: string;
  /** What it is called on disk. `name` has a number if another item is called so too. */
  givenName?: string;
  isFolder: boolean;
  entries: DiskEntry[];
  size: number;
  /** When its newest file was changed, which tells one that is added twice from a namesake. */
  changed: number;
}

type PlaceName = "students" | "base" | "against" | "teams";

/**
 * One change to the table of students or the handouts, which the grader can take back. `files` are
 * keys, as in RosterFile, and `what` names the subject for the list of changes.
 */
type Edit = { what: string } &
  // With `items`, which are serials, it holds only while those are there.
  (| { kind: "rename"; id: string; name: string; items?: string[] }
    | { kind: "join"; id: string; into: string; name: string; items?: string[] }
    | { kind: "split"; files: string[]; id: string }
    | { kind: "leave-out" | "hand-out-file"; files: string[] }
    | { kind: "leave-out-name" }
    | { kind: "replace"; files: string[]; id: string; item: Item }
    | { kind: "hand-out"; passages: Passage[] }
  );

/** The choices that say who the students are. */
interface Division {
  /** What several items of students' work are. It is empty until that is settled. */
  kind: "" | "class" | "course";
  layout: string;
  idPattern: string;
  idColumn: string;
  answerColumns: string[];
}

/** All of the grader's work but the marks, which a MarkBook has. A change makes a new one. */
interface Workspace extends Readonly<Record<PlaceName, Item[]> & Division> {
  /** The folder in which the command runs. */
  readonly home: string;
  readonly isSample: boolean;
  /** The serials of the items of students' work that a course system has packed. */
  readonly downloads: string[];
  /** The serial of an item that was the whole class before more was added, or nothing. */
  readonly firstClass: string;
  /** Whose each file has been, by its key. It stays theirs, whatever is added later. */
  readonly owners: Record<string, string>;
  readonly edits: Edit[];
  readonly language: string;
  readonly encoding: string;
  readonly includesAll: boolean;
  readonly excludesQuotes: boolean;
  readonly excludesReferences: boolean;
  readonly reportTitle: string;
  /** Who each pseudonym is. Empty until some were given. */
  readonly key: Uint8Array;
  /** What the class was last called in an index. */
  readonly label: string;
}

/** A path that the command is given, and the items in it by their own paths. */
interface Input {
  path: string;
  items: { path: string; item: Item }[];
}

/** One run of the command. */
interface Command {
  words: string[];
  home: string;
  entries: DiskEntry[];
  /** The paths of the files to bring back. */
  outputs: string[];
  /** The same for two runs whose entries are. */
  identity: string;
  /** How often it goes through the stages, if more than once. */
  rounds?: number;
}

interface Outcome {
  outputs: Record<string, Uint8Array>;
  printed: string;
  warnings: Wording[];
}

/** Resolves to the outcome, or rejects with an Error that is fit to show. */
type Run = (command: Command) => Promise<Outcome>;

type Progress = (stage: string, done: number, total: number) => void;

type WasmModules = Record<string, WebAssembly.Module | Uint8Array>;

type WorkerMessage =
  | { progress: Parameters<Progress> }
  | { outcome: Outcome }
  | { failure: Wording };

/** What `kindred list` proposes for a class, or for one assignment of a course. */
interface Listing {
  /** The assignment's item. Empty for a class. */
  name: string;
  inputs: Input[];
  /** Nothing, for an assignment that was added as its report. */
  report?: KindredReport;
  /** The student whom it is for, if it replaces a file. */
  owner?: string;
}

/** A row of the table of students. */
interface RosterFile {
  /** Its item's serial, and its path below that. */
  key: string;
  /** Where the command finds it. */
  path: string;
  /** Its path in the class, as people are shown it. */
  shown: string;
  listing: Listing;
  /** Whose it is, or empty if it is left out. */
  id: string;
  /** What the workspace remembers its owner by. */
  ownerKey: string;
  /** The same before any edit. */
  firstId: string;
  /** The same as the command would have it without a table. */
  proposedId: string;
  isHandedOut: boolean;
  setAside?: string;
  skipped?: KindredReport["skipped"][number];
  flags: Submission["flags"];
}

interface RosterStudent {
  id: string;
  name: string;
  files: RosterFile[];
}

/** The table of students: what the layouts propose, with the grader's edits. */
interface Roster {
  listings: Listing[];
  files: RosterFile[];
  students: RosterStudent[];
  /** The names that the grader has given, by id. */
  names: Map<string, string>;
  /** Those that found nothing to change, since their files are gone. */
  idleEdits: Set<Edit>;
}

/** What is known of the teams and the handouts before anything is compared. */
interface Checks {
  /** By id. */
  teams: Map<string, string>;
  faults: Wording[];
}

/** A finished comparison. */
interface Comparison extends Outcome {
  roster: Roster;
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
