// How many submissions have their closest partner at each score.
import { numeral, say } from "./catalogue.js";
import { svg } from "./dom.js";

const BINS = 20;
const [LEFT, WIDEST, TOP, HEIGHT] = [10, 1000, 22, 110];

/**
 * Only those that are in a case are coloured.
 * @param {OpenReport} report
 * @returns {SVGElement}
 */
export function histogram(report) {
  // On a narrow screen it is drawn narrower, since shrinking it would make its figures unreadable.
  const width = Math.min(WIDEST, innerWidth);
  const bins = Array.from({ length: BINS }, () => ({ all: 0, inCases: 0 }));
  for (const { id, closest } of report.students.filter(({ tokens }) => tokens)) {
    const bin = bins[Math.min(Math.floor((closest?.score ?? 0) * BINS), BINS - 1)];
    bin.all++;
    if (report.isInACase(id)) bin.inCases++;
  }
  const most = Math.max(...bins.map(({ all }) => all), 1);

  const bars = bins.map(({ all, inCases }, bin) => {
    // A single outlier must stay visible beside hundreds.
    const size = Math.max(5, (HEIGHT * all) / most);
    const x = LEFT + (bin * width) / BINS;
    /** @type {(height: number, kind: string) => SVGElement} */
    const block = (height, kind) =>
      svg("rect", {
        class: kind,
        x: x + 2,
        y: TOP + HEIGHT - height,
        width: width / BINS - 4,
        height,
      });
    return (
      all > 0 &&
      svg(
        "g",
        { class: "bar" },
        svg(
          "title",
          {},
          say("histogram.bar", { from: bin / BINS, to: (bin + 1) / BINS, all, inCases }),
        ),
        block(size, ""),
        inCases > 0 && block((size * inCases) / all, "high"),
        svg("text", { x: x + width / BINS / 2, y: TOP + HEIGHT - size - 5 }, String(all)),
      )
    );
  });
  const ticks = Array.from({ length: 11 }, (_, tenth) =>
    svg(
      "text",
      { class: "tick", x: LEFT + (tenth * width) / 10, y: TOP + HEIGHT + 17 },
      numeral(tenth / 10),
    ),
  );
  return svg(
    "svg",
    {
      class: "histogram",
      viewBox: `0 0 ${width + 2 * LEFT} 155`,
      role: "img",
      "aria-label": say("histogram.title"),
    },
    svg("line", { x1: LEFT, x2: LEFT + width, y1: TOP + HEIGHT, y2: TOP + HEIGHT }),
    bars,
    ticks,
  );
}
