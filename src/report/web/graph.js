// Who is linked to whom in a case. A few members stand in a circle. Many would make it a tangle, so
// they stand one to a line, each under the member that it is linked to.
import { numeral, say } from "./catalogue.js";
import { svg } from "./dom.js";
import { entriesOf } from "./report.js";

const MOST_IN_A_CIRCLE = 5;
const [GRAPH_WIDTH, ROW, INDENT, DEEPEST] = [520, 24, 16, 12];

/** @typedef {{from: number, to: number, link: Pair}} Edge */

/** @type {(report: OpenReport, entry: string[], most: number) => string} */
const labelOf = (report, [id, ...same], most) => {
  const name = Array.from(report.shortNameOf(id));
  const short = name.length > most ? `${name.slice(0, most - 1).join("")}…` : name.join("");
  if (report.isSource(id)) return `${short} (${say("tag.source")})`;
  return same.length > 0 ? say("graph.identical", { name: short, n: same.length }) : short;
};

/** @type {(report: OpenReport, entry: string[], x: number, y: number, label: SVGElement) => SVGElement} */
const nodeAt = (report, entry, x, y, label) =>
  svg(
    "a",
    {
      href: report.route("submission", entry[0]),
      class: report.isSource(entry[0]) ? "source" : "",
    },
    svg("title", {}, entry.join("\n")),
    svg("circle", { cx: x, cy: y, r: entry.length > 1 ? 8 : 5 }),
    label,
  );

/** @type {(report: OpenReport, link: Pair, path: string, x: number, y: number) => SVGElement} */
const edgeAlong = (report, link, path, x, y) =>
  svg(
    "a",
    { href: report.routeOf(link), class: "edge" },
    svg("title", {}, say("two", { left: link.left, right: link.right })),
    svg("path", { d: path, "stroke-width": 1 + 2 * link.score }),
    svg("text", { x, y: y + 4, "text-anchor": "middle" }, numeral(link.score, "score")),
  );

/** @type {(report: OpenReport, entries: string[][], edges: Edge[]) => [number, SVGElement[]]} */
const inACircle = (report, entries, edges) => {
  const height = entries.length > 2 ? 230 : 70;
  const places = entries.map((_, at) => {
    const angle = (2 * Math.PI * at) / entries.length + (entries.length > 2 ? 0 : -Math.PI / 2);
    return [GRAPH_WIDTH / 2 + 110 * Math.sin(angle), height / 2 - 88 * Math.cos(angle)];
  });
  const lines = edges.map(({ from, to, link }) => {
    const [[x1, y1], [x2, y2]] = [places[from], places[to]];
    // Off the middle, where the diagonals of a square meet.
    const along = entries.length === 4 && Math.abs(from - to) === 2 ? 0.32 : 0.5;
    return edgeAlong(
      report,
      link,
      `M${x1} ${y1}L${x2} ${y2}`,
      x1 + along * (x2 - x1),
      y1 + along * (y2 - y1),
    );
  });
  const nodes = entries.map((entry, at) => {
    const [x, y] = places[at];
    const side = entries.length > 2 ? Math.sign(Math.round(x - GRAPH_WIDTH / 2)) : 0;
    const label = svg(
      "text",
      {
        x: x + 13 * side,
        y: side !== 0 ? y + 4 : y > height / 2 + 1 ? y + 21 : y - 14,
        "text-anchor": ["end", "middle", "start"][side + 1],
      },
      labelOf(report, entry, entry.length > 1 || report.isSource(entry[0]) ? 12 : 20),
    );
    return nodeAt(report, entry, x, y, label);
  });
  return [height, [...lines, ...nodes]];
};

/** @type {(report: OpenReport, entries: string[][], edges: Edge[]) => [number, SVGElement[]]} */
const asATree = (report, entries, edges) => {
  /** @type {SVGElement[]} */
  const lines = [];
  /** @type {SVGElement[]} */
  const nodes = [];
  const seen = new Set([0]);
  /** @type {(at: number, depth: number) => void} */
  const place = (at, depth) => {
    const [x, y] = [12 + INDENT * Math.min(depth, DEEPEST), ROW * (nodes.length + 0.5)];
    nodes.push(
      nodeAt(
        report,
        entries[at],
        x,
        y,
        svg("text", { x: x + 13, y: y + 4 }, labelOf(report, entries[at], 28)),
      ),
    );
    for (const { from, to, link } of edges) {
      const other = from === at ? to : to === at ? from : at;
      if (seen.has(other)) continue;
      seen.add(other);
      const below = ROW * (nodes.length + 0.5);
      lines.push(edgeAlong(report, link, `M${x} ${y}V${below}h${INDENT}`, GRAPH_WIDTH - 20, below));
      place(other, depth + 1);
    }
  };
  place(0, 0);
  return [ROW * nodes.length, [...lines, ...nodes]];
};

/** @type {(report: OpenReport, one: Finding) => SVGElement} */
export const caseGraph = (report, one) => {
  const entries = entriesOf(one);
  const numbers = new Map(entries.flatMap((entry, at) => entry.map((id) => [id, at])));
  const edges = one.links.map((link) => ({
    from: numbers.get(link.left) ?? 0,
    to: numbers.get(link.right) ?? 0,
    link,
  }));
  const [height, parts] = (entries.length > MOST_IN_A_CIRCLE ? asATree : inACircle)(
    report,
    entries,
    edges,
  );
  return svg(
    "svg",
    {
      class: "graph",
      role: "group",
      viewBox: `0 0 ${GRAPH_WIDTH} ${height}`,
      "aria-label": say("graph.title"),
    },
    parts,
  );
};
