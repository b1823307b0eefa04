// Who is linked to whom in a case. A few members stand in a circle. Many would make it a tangle, so
// they stand one to a line, each under the member that it is linked to.
import { route } from "./address.js";
import { entriesOf, isSource, pairRoute } from "./data.js";
import { svg } from "./dom.js";

const MOST_IN_A_CIRCLE = 5;
const [GRAPH_WIDTH, ROW, INDENT, DEEPEST] = [520, 24, 16, 12];

/** @typedef {{from: number, to: number, link: Pair}} Edge */

/** @type {(entry: string[], most: number) => string} */
const labelOf = ([id, ...same], most) => {
  const name = Array.from(id.slice(id.lastIndexOf("/") + 1));
  const short = name.length > most ? `${name.slice(0, most - 1).join("")}…` : name.join("");
  if (isSource(id)) return `${short} (source)`;
  return same.length > 0 ? `${short} + ${same.length} identical` : short;
};

/** @type {(entry: string[], x: number, y: number, label: SVGElement) => SVGElement} */
const nodeAt = (entry, x, y, label) =>
  svg(
    "a",
    {
      href: route("submission", entry[0]),
      class: isSource(entry[0]) ? "source" : "",
    },
    svg("title", {}, entry.join("\n")),
    svg("circle", { cx: x, cy: y, r: entry.length > 1 ? 8 : 5 }),
    label,
  );

/** @type {(link: Pair, path: string, x: number, y: number) => SVGElement} */
const edgeAlong = (link, path, x, y) =>
  svg(
    "a",
    { href: pairRoute(link), class: "edge" },
    svg("title", {}, `${link.left} and ${link.right}`),
    svg("path", { d: path, "stroke-width": 1 + 2 * link.score }),
    svg("text", { x, y: y + 4, "text-anchor": "middle" }, link.score.toFixed(2)),
  );

/** @type {(entries: string[][], edges: Edge[]) => [number, SVGElement[]]} */
const inACircle = (entries, edges) => {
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
      labelOf(entry, entry.length > 1 || isSource(entry[0]) ? 12 : 20),
    );
    return nodeAt(entry, x, y, label);
  });
  return [height, [...lines, ...nodes]];
};

/** @type {(entries: string[][], edges: Edge[]) => [number, SVGElement[]]} */
const asATree = (entries, edges) => {
  /** @type {SVGElement[]} */
  const lines = [];
  /** @type {SVGElement[]} */
  const nodes = [];
  const seen = new Set([0]);
  /** @type {(at: number, depth: number) => void} */
  const place = (at, depth) => {
    const [x, y] = [12 + INDENT * Math.min(depth, DEEPEST), ROW * (nodes.length + 0.5)];
    nodes.push(
      nodeAt(entries[at], x, y, svg("text", { x: x + 13, y: y + 4 }, labelOf(entries[at], 28))),
    );
    for (const { from, to, link } of edges) {
      const other = from === at ? to : to === at ? from : at;
      if (seen.has(other)) continue;
      seen.add(other);
      const below = ROW * (nodes.length + 0.5);
      lines.push(edgeAlong(link, `M${x} ${y}V${below}h${INDENT}`, GRAPH_WIDTH - 20, below));
      place(other, depth + 1);
    }
  };
  place(0, 0);
  return [ROW * nodes.length, [...lines, ...nodes]];
};

/** @type {(one: Finding) => SVGElement} */
export const caseGraph = (one) => {
  const entries = entriesOf(one);
  const numbers = new Map(entries.flatMap((entry, at) => entry.map((id) => [id, at])));
  const edges = one.links.map((link) => ({
    from: numbers.get(link.left) ?? 0,
    to: numbers.get(link.right) ?? 0,
    link,
  }));
  const [height, parts] = (entries.length > MOST_IN_A_CIRCLE ? asATree : inACircle)(entries, edges);
  return svg(
    "svg",
    {
      class: "graph",
      role: "group",
      viewBox: `0 0 ${GRAPH_WIDTH} ${height}`,
      "aria-label": "Who is linked to whom",
    },
    parts,
  );
};
