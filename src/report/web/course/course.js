// A course, and the links between its views.
import { route } from "../address.js";
import { say, term } from "../catalogue.js";
import { el, link, tag } from "../dom.js";

/** @type {(partner: {score: number, kind?: string}) => string} Only a lead has a kind. */
export const gradedScore = ({ score, kind }) =>
  say("course.score", { score, kind: kind && term("lead-kind", kind) });

export class Course {
  /**
   * @param {KindredCourse} data
   * @param {Map<number, OpenReport>} reports By assignment, from 1. One that was given as its JSON has none.
   * @param {Setting} setting
   */
  constructor(data, reports, setting) {
    this.data = data;
    this.reports = reports;
    this.setting = setting;
    /** Those that stand out more than once, then those that recur only if their leads are counted. */
    this.pairs = [...data.pairs, ...data.leads];
    this.students = new Map(data.students.map((student) => [student.id, student]));
  }

  /** @type {(name: string) => OpenReport | undefined} */
  reportOf(name) {
    return this.reports.get(this.data.assignments.findIndex((one) => one.name === name) + 1);
  }

  /** @type {(id: string, name: string) => HandIn | undefined} */
  handInOf(id, name) {
    return this.students.get(id)?.assignments.find((one) => one.name === name);
  }

  /** @type {(id: string) => string} */
  nameOf(id) {
    return this.students.get(id)?.name || id;
  }

  /** @type {(label: string, name: string, ...steps: string[]) => HTMLElement} Into an assignment's report, if it is here. */
  evidenceLink(label, name, ...steps) {
    const report = this.reportOf(name);
    return report ? link(report.route(...steps), label) : el("span", {}, label);
  }

  /** @type {(id: string, isSource?: boolean) => HTMLElement} */
  personLink(id, isSource = false) {
    return isSource
      ? el("bdi", {}, id, tag(say("tag.source")))
      : link(route("student", id), el("bdi", { title: id }, this.nameOf(id)));
  }

  /** @type {(pair: RecurringPair) => string} */
  routeOf(pair) {
    return route("pair", this.pairs.indexOf(pair) + 1);
  }

  /** @type {(pair: RecurringPair, name: string) => HTMLElement | undefined} If they stand out there, or are a lead. */
  scoreLink({ left, right, right_is_source: isSource }, name) {
    const handIn = this.handInOf(left, name);
    const partner = [...(handIn?.partners ?? []), ...(handIn?.leads ?? [])].find(
      (one) => one.id === right && one.is_source === isSource,
    );
    if (!handIn || !partner) return undefined;
    const node = this.evidenceLink(
      gradedScore(partner),
      name,
      "pair",
      handIn.submission,
      partner.submission,
    );
    node.className = "kind" in partner ? "only-a-lead" : "stands-out";
    return node;
  }

  /** @type {(pair: RecurringPair, name: string) => boolean} */
  wereBothCompared({ left, right, right_is_source: isSource }, name) {
    return (isSource ? [left] : [left, right]).every((id) => this.handInOf(id, name)?.is_compared);
  }
}
