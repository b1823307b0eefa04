// The JSON of `kindred course`, as docs/course.md gives it.

interface CourseAssignment {
  name: string;
  students: number;
  cases: number;
  shared_by_many: number;
  identical_files: number;
  warnings: string[];
  leads: number;
  is_too_constrained: boolean;
  wordings: Wording[];
}

interface RecurringPair {
  left: string;
  right: string;
  assignments: { name: string; score: number }[];
  both_compared: number;
  right_is_source: boolean;
  leads: { name: string; score: number; kind: string }[];
}

/** Someone else in a student's record. `submission` is their id in that assignment. */
interface Other {
  id: string;
  submission: string;
  is_source: boolean;
}

interface HandIn {
  name: string;
  submission: string;
  is_compared: boolean;
  partners: (Other & { score: number })[];
  identical_files: Other[];
  leads: (Other & { score: number; kind: string })[];
}

interface CourseStudent {
  id: string;
  assignments: HandIn[];
  name: string;
}

interface KindredCourse {
  settings: { version: string; title: string; anonymized: boolean };
  assignments: CourseAssignment[];
  pairs: RecurringPair[];
  identical_files: {
    left: string;
    right: string;
    assignments: { name: string }[];
    right_is_source: boolean;
  }[];
  students: CourseStudent[];
  warnings: EngineWarning[];
  leads: RecurringPair[];
}

type Course = import("./course.js").Course;
