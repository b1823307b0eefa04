// The report's types are made from docs/report.schema.json, which scripts/lint does. The schema
// allows the reports of earlier releases, but a page only ever holds one of its own.

type Schema = import("kindred-report").Report;
/** With these members always there. */
type With<Type, Members extends keyof Type> = Type & Required<Pick<Type, Members>>;
type Replaced<Type, Members> = Omit<Type, keyof Members> & Members;

type Wording = import("kindred-report").Wording;
type Place = import("kindred-report").Location;
type Match = With<import("kindred-report").Match, "verified" | "others">;
type Pair = Replaced<
  With<import("kindred-report").Pair, "left_verified" | "right_verified" | "words" | "kind">,
  { matches: Match[] }
>;
type TellTale = Pair["tell_tales"][number];
type Submission = With<import("kindred-report").Submission, "name" | "shown_as">;
type WorkFile = Submission["files"][number];
type Shared = With<Required<Schema>["shared_by_many"][number], "other_places" | "copies">;
type IdenticalFile = Required<Schema>["identical_files"][number];
type EngineWarning = Required<Schema>["warnings"][number];
/** A case or a lead. A lead may have one member and no link, and never has a centre. */
type Finding = Replaced<
  import("kindred-report").Lead,
  { links: Pair[]; centre?: string; kind: string }
>;

type KindredReport = Replaced<
  With<Schema, "warnings" | "identical_files" | "files_behind_cases" | "common_passages">,
  {
    summary: Required<Schema["summary"]>;
    submissions: Submission[];
    pairs: Pair[];
    cases: Finding[];
    leads: Finding[];
    shared_by_many: Shared[];
  }
>;

/** What a page holds: a report, or a course and the reports of its assignments, from 1. */
interface ReportData {
  main: KindredReport | KindredCourse;
  assignments: Map<number, KindredReport>;
}

type OpenReport = import("./report.js").OpenReport;
type Side = "left" | "right";
type Grade = "case" | "lead";
type Markable = Finding | Pair | Shared;

/** What a grader has decided about some students. marks.js says how it finds them again. */
interface Mark {
  key: string;
  members: { who: string; work: string[] }[];
  /** Tells apart the pieces that the same many share. Empty for any other mark. */
  piece: string;
  status: "" | "follow up" | "dismissed";
  note: string;
  /** What the students were when it was last changed. */
  was: Grade | "pair" | "shared";
  /** In milliseconds since 1970. */
  changed: number;
  /** The keys of the marks that it was made from, on other files of the same students. */
  follows: string[];
  /** These two are never put in the browser's storage. */
  names?: string[];
  assignment?: string;
}

interface Passage {
  text: string;
  language: string;
}

/** What only the browser page (src/browser) can do, since it can compare again. */
interface PageActions {
  controls(): Child;
  /** For the top of an overview. A course's own has no report. */
  notices(report?: OpenReport): Child;
  /** Without a student and a path, all files of that name. */
  leaveOut(report: OpenReport, name: string, id?: string, path?: string): void;
  handOut(passages: Passage[]): void;
  changeStudent(report: OpenReport, id: string): void;
  saveReportFor(report: OpenReport, id: string): void;
  /** The id under which an earlier release stored the student's marks. */
  formerIdOf(report: OpenReport, id: string): string | undefined;
}

/** What outlives a report when the class is compared again. */
interface Memory {
  lists: Map<string, Partial<ListState>>;
  scrolls: Map<string, number>;
}

/** What a report is mounted in. */
interface Host {
  book: import("./mark_book.js").MarkBook;
  memory: Memory;
  page?: PageActions;
}

interface Setting extends Host {
  exportMarks(): void;
}

type Child = Node | string | null | undefined | false | 0 | Child[];

/** A half-open range of code points. */
type Span = [number, number];

/** A passage or a source to mark in a file. Where two overlap, the earlier one shows. */
interface Marking {
  number: number;
  place: Place;
  changes: Span[];
  label?: string;
  /** It is whole sentences, and needs no others around it. */
  standsAlone?: boolean;
}

interface Column<Row> {
  title: string;
  hint?: string;
  numeric?: boolean;
  key: (row: Row) => string | number;
  cell?: (row: Row) => Child;
}

interface ListState {
  query: string;
  column: number;
  descending: boolean;
  shown: number;
  /** The address of the row that was last opened. */
  last: string;
}

interface List {
  element: HTMLElement;
  keys: Record<string, () => void>;
  redraw(): void;
}

interface View {
  title: string;
  element: HTMLElement;
  /** Names the assignment that it is part of. */
  within?: HTMLElement;
  /** Where Escape leads, if not to the first view. */
  back?: string;
  /** It opens scrolled to where it was left. */
  keepsPlace?: boolean;
  /** Called once the element is on the page. */
  shown?: () => void;
  /** Called before it is printed. */
  printing?: () => void;
  /** Called when another tab has changed a mark. */
  marksChanged?: () => void;
  /** Actions by key. */
  keys?: Record<string, () => void>;
}

interface Views {
  title: string;
  /** The labels and addresses for the bar. */
  links(): string[][];
  at(steps: string[]): View | undefined;
}
