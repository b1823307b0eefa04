// The one way in: shows a report, or a course of them, inside an element.
import { courseViews } from "./course/views.js";
import { marksAsCsv } from "./mark_export.js";
import { offerFile } from "./dom.js";
import { OpenReport } from "./report.js";
import { showViews } from "./shell.js";
import { reportViews } from "./views.js";

/** @type {(page: Document) => ReportData} What the command has put in a page. */
export const reportDataIn = (page) => ({
  main: JSON.parse(page.getElementById("report")?.textContent ?? ""),
  assignments: new Map(
    [...page.querySelectorAll('script[id^="assignment-"]')].map(({ id, textContent }) => [
      Number(id.split("-")[1]),
      JSON.parse(textContent ?? ""),
    ]),
  ),
});

/** @type {(root: HTMLElement, data: ReportData, host: Host) => () => void} Returns what takes it off again. */
export const mountReport = (root, { main, assignments }, host) => {
  /** @type {Setting} */
  const setting = {
    ...host,
    exportMarks: () => offerFile(marksAsCsv([...reports.values()], host.book), "kindred-marks.csv"),
  };
  /** @type {Map<number, OpenReport>} By assignment, from 1. A class's report has 0. */
  const reports = new Map(
    "assignments" in main
      ? [...assignments].map(([number, data]) => [number, new OpenReport(data, setting, number)])
      : [[0, new OpenReport(main, setting, 0)]],
  );
  const views =
    "assignments" in main
      ? courseViews(main, reports, setting)
      : reportViews([...reports.values()][0]);
  const shown = new AbortController();
  showViews(root, views, setting, shown.signal);
  return () => {
    shown.abort();
    root.replaceChildren();
  };
};
