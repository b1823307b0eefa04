// Going from one case, lead or pair to the next, while the overview's list follows.
import { button } from "./dom.js";
import { listStateOf } from "./table.js";

/** @type {(report: OpenReport, name: string) => Partial<ListState>} */
export const listOf = (report, name) => listStateOf(report.setting.memory, report.route(name));

/** @type {(report: OpenReport, one: Markable) => void} */
export const keepPlaceAt = (report, one) => {
  const name = "owner" in one ? "shared" : "links" in one ? report.rankOf(one).grade : "pair";
  listOf(report, name).last = report.routeOf(one);
};

/** @type {(report: OpenReport, target: Markable | undefined, text: string, label?: string) => HTMLButtonElement} */
export const stepButton = (report, target, text, label) =>
  button(text, () => target && (location.hash = report.routeOf(target)), {
    ...(label ? { "aria-label": label, title: label } : {}),
    ...(target ? {} : { disabled: "" }),
  });
