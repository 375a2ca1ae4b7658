import type { VNode } from "preact";
import type { Advice } from "../../../fit/advice/advice";
import type { Twips } from "../../../units";
import { useSay } from "../context";

type Point = Advice["curve"][number];

const [WIDTH, HEIGHT] = [288, 136];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, WIDTH - 8, 20, HEIGHT - 22];

/** The height axis covers at least this share of the tallest point, so that a small gain looks small. */
const LEAST_SPAN = 0.2;

/** Maps the range of `values` onto a part of the plot. */
function axis(values: Twips[], from: number, to: number): { least: Twips; most: Twips; at(value: Twips): number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const share = (value: Twips): number => (most > least ? (value - least) / (most - least) : 0.5);
  return { least, most, at: (value) => Math.round(from + share(value) * (to - from)) };
}

/** The shortest height at each total width, with the layout on show and landscape marked. */
export function Plot({ advice: { curve, landscape }, shown }: { advice: Advice; shown: Point }): VNode {
  const say = useSay();
  const points = [...curve, shown, ...(landscape ? [landscape] : [])];
  const [widths, heights] = [points.map(({ width }) => width), points.map(({ height }) => height)];
  const x = axis(widths, LEFT + 8, RIGHT - 4);
  const y = axis([...heights, (1 - LEAST_SPAN) * Math.max(...heights)], BOTTOM - 8, TOP);
  const label = (x: number, y: number, anchor: "start" | "middle" | "end", words: string): VNode => (
    <text x={x} y={y} text-anchor={anchor}>
      {words}
    </text>
  );
  const dot = (point: Point, name: string, kind: string): VNode => {
    const [cx, cy] = [x.at(point.width), y.at(point.height)];
    return (
      <g class={kind}>
        <circle cx={cx} cy={cy} r={3.5} />
        {label(cx + 3, cy - 8, cx > RIGHT - 80 ? "end" : "start", name)}
      </g>
    );
  };
  const description = say("pane/plot", { first: curve[0], last: curve.at(-1)! });

  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description}>
      <path class="axes" d={`M${LEFT} ${TOP - 12}V${BOTTOM}H${RIGHT}`} />
      <polyline points={curve.map(({ width, height }) => `${x.at(width)},${y.at(height)}`).join(" ")} />
      {label(LEFT - 6, y.at(y.most) + 4, "end", say.format.length(y.most))}
      {label(LEFT - 6, y.at(y.least) + 4, "end", say.format.length(y.least))}
      {label(LEFT - 6, (TOP + BOTTOM) / 2, "end", say("pane/height"))}
      {label(LEFT, HEIGHT - 6, "start", say.format.length(x.least))}
      {label((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", say("pane/width"))}
      {label(RIGHT, HEIGHT - 6, "end", say.format.length(x.most))}
      {landscape && landscape.width !== shown.width && dot(landscape, say("pane/landscape"), "other")}
      {dot(shown, say("pane/this-layout"), "shown")}
    </svg>
  );
}
