// The score distribution, and the graph of a group.
import { pairsOf, pairRoute, report, route, submissionOf } from "./data.js";
import { counted, svg } from "./dom.js";

const BINS = 20;

/**
 * How many submissions have their closest partner at each score.
 * @param {number[]} scores
 * @returns {SVGElement}
 */
export function histogram(scores) {
  const [left, width, top, height] = [10, 1000, 36, 120];
  const counts = Array.from({ length: BINS }, () => 0);
  for (const score of scores) counts[Math.min(Math.floor(score * BINS), BINS - 1)]++;
  const most = Math.max(...counts, 1);
  const threshold = report.settings.group_score;

  const bars = counts.map((count, bin) => {
    if (count === 0) return null;
    // A single outlier must stay visible beside hundreds.
    const size = Math.max(5, (height * count) / most);
    const x = left + (bin * width) / BINS;
    const range = `${(bin / BINS).toFixed(2)} to ${((bin + 1) / BINS).toFixed(2)}`;
    return svg(
      "g",
      { class: bin / BINS >= threshold ? "bar high" : "bar" },
      svg("title", {}, `${counted(count, "submission")}: ${range}`),
      svg("rect", {
        x: x + 2,
        y: top + height - size,
        width: width / BINS - 4,
        height: size,
        rx: 2,
      }),
      svg("text", { x: x + width / BINS / 2, y: top + height - size - 5 }, String(count)),
    );
  });
  const ticks = Array.from({ length: 11 }, (_, tenth) =>
    svg(
      "text",
      { class: "tick", x: left + (tenth * width) / 10, y: top + height + 17 },
      (tenth / 10).toFixed(1),
    ),
  );
  const x = left + threshold * width;
  return svg(
    "svg",
    {
      class: "histogram",
      viewBox: "0 0 1020 180",
      role: "img",
      "aria-label": "Submissions by their highest score",
    },
    svg("rect", { class: "zone", x, y: 0, width: left + width - x, height: top + height }),
    svg(
      "text",
      { class: "caption", x: x + 8, y: 15 },
      `${scores.filter((score) => score >= threshold).length} at ${threshold.toFixed(2)} or more`,
    ),
    svg("line", { x1: left, x2: left + width, y1: top + height, y2: top + height }),
    bars,
    ticks,
  );
}

/** @type {(id: string) => string} */
const shortName = (id) => {
  const name = Array.from(id.slice(id.lastIndexOf("/") + 1).replace(/\.\w{1,5}$/, ""));
  return name.length > 13 ? `${name.slice(0, 12).join("")}…` : name.join("");
};

/**
 * Members on a circle, with a line for each pair: the thicker, the higher its score.
 * @param {string[]} members
 * @returns {SVGElement}
 */
export function groupGraph(members) {
  const hasLabels = members.length <= 12;
  const radius = hasLabels ? 52 : 72;
  const places = new Map(
    members.map((id, at) => {
      const angle = (2 * Math.PI * at) / members.length;
      return [id, [radius * Math.sin(angle), -radius * Math.cos(angle)]];
    }),
  );
  /** @type {(a: string, b: string, score: number) => SVGElement | null} */
  const edge = (a, b, score) => {
    const [from, to] = [places.get(a), places.get(b)];
    if (!from || !to) return null;
    const ends = { x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
    const style = {
      "stroke-width": (hasLabels ? 4 : 1.5) * score,
      "stroke-dasharray": score < report.settings.group_score ? "3 3" : "none",
    };
    return svg(
      "line",
      { ...ends, ...style },
      svg("title", {}, `${a} and ${b}: ${score.toFixed(2)}`),
    );
  };
  const edges = members.flatMap((id) => {
    // Every member has a closest partner, even if --top cut that pair.
    const closest = submissionOf(id)?.closest;
    const listed = pairsOf(id).filter(({ left }) => left === id);
    return [
      closest && edge(id, closest.id, closest.score),
      ...listed.map((pair) =>
        svg("a", { href: pairRoute(pair), tabindex: -1 }, edge(id, pair.right, pair.score)),
      ),
    ];
  });
  const nodes = [...places].map(([id, [x, y]]) => {
    const anchor = Math.abs(x) < 1 ? "middle" : x > 0 ? "start" : "end";
    const isSource = submissionOf(id)?.role === "source";
    return svg(
      "a",
      { href: route("submission", id), class: isSource ? "source" : "" },
      svg("title", {}, id),
      svg("circle", { cx: x, cy: y, r: hasLabels ? 6 : 3.5 }),
      hasLabels &&
        svg("text", { x: x * 1.2, y: y * 1.28 + 4, "text-anchor": anchor }, shortName(id)),
    );
  });
  return svg("svg", { class: "graph", viewBox: "-150 -85 300 170" }, edges, nodes);
}
