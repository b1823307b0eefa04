// The views of a course, by their addresses. Those under "assignment" are the views of a report.
import { route } from "../address.js";
import { say } from "../catalogue.js";
import { link } from "../dom.js";
import { reportViewAt } from "../views.js";
import { Course } from "./course.js";
import { courseView } from "./overview.js";
import { recurringPairView, studentsView, studentView } from "./records.js";

/** @type {(data: KindredCourse, reports: Map<number, OpenReport>, setting: Setting) => Views} */
export const courseViews = (data, reports, setting) => {
  const course = new Course(data, reports, setting);
  return {
    title: data.settings.title,
    links: () => [
      [say("bar.course"), route()],
      [say("bar.students"), route("students")],
    ],
    at([name = "", first = "", ...rest]) {
      const report = name === "assignment" && reports.get(Number(first));
      const view = report && reportViewAt(report, rest);
      if (view) return { ...view, within: link(report.route(), report.data.settings.title) };
      if (name === "") return courseView(course);
      if (name === "students") return studentsView(course);
      const pair = name === "pair" && course.pairs[Number(first) - 1];
      if (pair) return recurringPairView(course, pair);
      const student = name === "student" && course.students.get(first);
      return student ? studentView(course, student) : undefined;
    },
  };
};
