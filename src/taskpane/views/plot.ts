import type { Advice } from "../../fit/advice/advice";
import { formatLength } from "./phrases";
import type { Twips, Unit } from "../../units";
import { svg } from "./dom";

type Point = Advice["curve"][number];

const [WIDTH, HEIGHT] = [288, 136];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, WIDTH - 8, 20, HEIGHT - 22];

/** The height axis covers at least this share of the tallest point, so that a small gain looks small. */
const LEAST_SPAN = 0.2;

/** Maps the range of `values` onto a stretch of the plot. */
function axis(values: Twips[], from: number, to: number): { least: Twips; most: Twips; at(value: Twips): number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const share = (value: Twips): number => (most > least ? (value - least) / (most - least) : 0.5);
  return { least, most, at: (value) => Math.round(from + share(value) * (to - from)) };
}

/** The shortest height at each total width, with the layout on show and landscape marked. */
export function plot({ curve, landscape }: Advice, shown: Point, unit: Unit): SVGElement {
  const points = [...curve, shown, ...(landscape ? [landscape] : [])];
  const x = axis(
    points.map(({ width }) => width),
    LEFT + 8,
    RIGHT - 4,
  );
  const heights = points.map(({ height }) => height);
  const y = axis([...heights, (1 - LEAST_SPAN) * Math.max(...heights)], BOTTOM - 8, TOP);
  const length = (value: Twips): string => formatLength(value, unit);
  const text = (x: number, y: number, anchor: string, words: string): SVGElement =>
    svg("text", { x, y, "text-anchor": anchor }, words);
  const dot = (point: Point, name: string, kind: string): SVGElement => {
    const [cx, cy] = [x.at(point.width), y.at(point.height)];
    const atEnd = cx > RIGHT - 64;
    return svg(
      "g",
      { class: kind },
      svg("circle", { cx, cy, r: 3.5 }),
      text(cx + 3, cy - 8, atEnd ? "end" : "start", name),
    );
  };
  const [first, last] = [curve[0], curve.at(-1)!];
  const description =
    `Height against width: from ${length(first.height)} tall at ${length(first.width)} wide, ` +
    `to ${length(last.height)} tall at ${length(last.width)} wide.`;

  return svg(
    "svg",
    { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    svg("path", { class: "axes", d: `M${LEFT} ${TOP - 12}V${BOTTOM}H${RIGHT}` }),
    svg("polyline", { points: curve.map(({ width, height }) => `${x.at(width)},${y.at(height)}`).join(" ") }),
    text(LEFT - 6, y.at(y.most) + 4, "end", length(y.most)),
    text(LEFT - 6, y.at(y.least) + 4, "end", length(y.least)),
    text(LEFT - 6, (TOP + BOTTOM) / 2, "end", "Height"),
    text(LEFT, HEIGHT - 6, "start", length(x.least)),
    text((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", "Table width"),
    text(RIGHT, HEIGHT - 6, "end", length(x.most)),
    landscape && landscape.width !== shown.width && dot(landscape, "Landscape", "other"),
    dot(shown, "This layout", "shown"),
  );
}
