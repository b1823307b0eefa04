// How many submissions have their closest partner at each score.
import { caseNumbers } from "./data.js";
import { counted, svg } from "./dom.js";

const BINS = 20;
const [LEFT, WIDEST, TOP, HEIGHT] = [10, 1000, 22, 110];

/**
 * Only those that are in a case are coloured.
 * @param {Submission[]} submissions
 * @returns {SVGElement}
 */
export function histogram(submissions) {
  // On a narrow screen it is drawn narrower, since shrinking it would make its figures unreadable.
  const width = Math.min(WIDEST, innerWidth);
  const bins = Array.from({ length: BINS }, () => ({ all: 0, inCases: 0 }));
  for (const { id, closest } of submissions) {
    const bin = bins[Math.min(Math.floor((closest?.score ?? 0) * BINS), BINS - 1)];
    bin.all++;
    if (caseNumbers.has(id)) bin.inCases++;
  }
  const most = Math.max(...bins.map(({ all }) => all), 1);

  const bars = bins.map(({ all, inCases }, bin) => {
    // A single outlier must stay visible beside hundreds.
    const size = Math.max(5, (HEIGHT * all) / most);
    const x = LEFT + (bin * width) / BINS;
    const range = `${(bin / BINS).toFixed(2)} to ${((bin + 1) / BINS).toFixed(2)}`;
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
        svg("title", {}, `${range}: ${counted(all, "submission")}, ${inCases} in a case`),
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
      (tenth / 10).toFixed(1),
    ),
  );
  return svg(
    "svg",
    {
      class: "histogram",
      viewBox: `0 0 ${width + 2 * LEFT} 155`,
      role: "img",
      "aria-label": "Submissions by their highest score",
    },
    svg("line", { x1: LEFT, x2: LEFT + width, y1: TOP + HEIGHT, y2: TOP + HEIGHT }),
    bars,
    ticks,
  );
}
