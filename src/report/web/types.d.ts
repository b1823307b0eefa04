// The report as docs/report.schema.json gives it, with the text of the files that are in pairs.

interface Place {
  file: string;
  start: number;
  end: number;
  start_line: number;
  end_line: number;
  start_page?: number;
  end_page?: number;
  start_cell?: number;
  end_cell?: number;
}

type Side = "left" | "right";

interface Run {
  left: Place;
  right: Place;
}

interface Match extends Run {
  kind: "exact" | "renamed" | "edited";
  runs?: Run[];
  verified: number;
  evidence?: number;
  others: number | null;
  also_in?: string[];
  words?: number;
  left_quoted?: boolean;
  right_quoted?: boolean;
  left_cited?: boolean;
  right_cited?: boolean;
  uncounted_words?: number;
  uncounted_as?: string;
  is_reworded?: boolean;
}

interface TellTale extends Run {
  kind: string;
  text: string;
  holders: number;
}

interface Pair {
  left: string;
  right: string;
  score: number;
  left_coverage: number;
  right_coverage: number;
  unusualness: number | null;
  little_evidence: boolean;
  parts: { name: string; left_share: number; right_share: number; points: number }[];
  matches: Match[];
  stands_out: boolean;
  evidence: number;
  files: { left: string; right: string; score: number }[];
  same_team: boolean;
  tell_tales: TellTale[];
  left_verified: number;
  right_verified: number;
  words: number;
  left_cited_words: number;
  right_cited_words: number;
  stands_out_in_sum: boolean;
  kind: "code" | "prose";
  rare_passage?: Run & { evidence: number };
  lead: string | null;
  uncounted_words?: number;
  uncounted_as?: string;
  left_quoted_words?: number;
  right_quoted_words?: number;
  rewording?: number;
  strongest_passage?: Run;
}

/** A case or a lead. A lead may have one member and no link, and never has a centre. */
interface Finding {
  members: string[];
  identical: string[][];
  links: Pair[];
  why: string;
  centre?: string;
  kind: string;
}

type Grade = "case" | "lead";

interface Copy {
  submission: string;
  where: Place;
}

interface Shared {
  members: string[];
  owner: string;
  where: Place;
  kind: "prose" | "code" | "file";
  words?: number;
  opening: string;
  places: number;
  other_places: Copy[];
  copies: Copy[];
}

interface IdenticalFile {
  members: string[];
  paths: string[];
  bytes: number;
  is_compared: boolean;
  is_within_a_case: boolean;
}

type Markable = Finding | Pair | Shared;

/** What a grader has decided about a finding, a pair or what many share. */
interface Mark {
  status: "" | "follow up" | "dismissed";
  note: string;
}

interface WorkFile {
  path: string;
  language: string;
  role: "code" | "prose" | "data" | "stock";
  set_aside?: string;
  text?: string;
}

interface Submission {
  id: string;
  role: "submission" | "source";
  name: string;
  shown_as: string;
  label?: string;
  team?: string;
  files: WorkFile[];
  flags: { kind: string; file: string; message: string }[];
  excluded: (Place & { reason: string; tokens: number })[];
  tokens?: number;
  little_evidence?: boolean;
  closest?: { id: string; score: number } | null;
  matched_share?: number;
  verified_share?: number;
  sources?: { id: string; share: number; verified_share: number }[];
}

interface KindredReport {
  settings: {
    version: string;
    title: string;
    top: number;
    group_score: number;
    matches: boolean;
    listed_pairs_only: boolean;
    anonymized: boolean;
    for?: string;
    class_size?: number;
  };
  summary: {
    pairs_cut: number;
    pairs_cut_is_exact: boolean;
    typical_score: number | null;
    evidence_to_stand_out: number | null;
    usual_code_score: number | null;
    bits_to_stand_out: number | null;
    passage_bits_to_stand_out: number | null;
    rewording_for_a_lead: number | null;
    submissions: number;
    is_too_constrained: boolean;
  };
  inputs: {
    path: string;
    role: string;
    layout: string;
    submissions: number;
    columns?: {
      table: string;
      sheet: number;
      number: number;
      heading: string;
      use: string;
      why: string;
      answers: number;
    }[];
  }[];
  submissions: Submission[];
  skipped: { path: string; cause: string; message: string; submission: string }[];
  ignored: { path: string; files: number }[];
  pairs: Pair[];
  groups: { members: string[] }[];
  cases: Finding[];
  unknown_languages?: string[];
  files_behind_cases: { name: string; cases: number; flag: string }[];
  shared_by_many?: Shared[];
  identical_files: IdenticalFile[];
  warnings: { kind: string; message: string; submissions: string[]; paths: string[] }[];
  common_passages: { text: string; words: number; holders: number }[];
  leads: Finding[];
}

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
  cell?: (row: Row) => Node | string;
}

interface View {
  title: string;
  element: HTMLElement;
  /** Called once the element is on the page. */
  shown?: () => void;
  /** Called before it is printed. */
  printing?: () => void;
  /** Actions by key. */
  keys?: Record<string, () => void>;
}
