import type { CutAdvice } from "../../fit/advice/advice";
import { say } from "../../messages/say";
import type { Box, Drawing, DrawnLine } from "../engine/drawing";
import { svg } from "./dom";

const viewBox = ({ x, y, width, height }: Box): string => `${x} ${y} ${width} ${height}`;
const outline = (boxes: Box[]): string =>
  boxes.map((b) => `M${b.x} ${b.y}h${b.width}v${b.height}h${-b.width}z`).join("");

function grid({ cells, objects }: Drawing): SVGElement[] {
  return [
    svg("path", { class: "header-cells", d: outline(cells.filter(({ header }) => header)) }),
    svg("path", { class: "cells", d: outline([...cells, ...objects]) }),
  ];
}

function pageBreaks({ pageBreaks }: Drawing, { x, width }: Box): SVGElement {
  return svg("path", { class: "page-breaks", d: pageBreaks.map((y) => `M${x} ${y}h${width}`).join("") });
}

/** The table's shape, with a bar for each line. Thumbnails that share a `frame` share a scale. */
export function thumbnail(drawing: Drawing, frame: Box): SVGElement {
  const bars = drawing.lines
    .filter(({ turned, y }) => !turned && y < frame.height)
    .map(({ x, y, width, height }) => ({ x, y: y + height / 4, width, height: height / 2 }));
  return svg(
    "svg",
    { viewBox: viewBox(frame), preserveAspectRatio: "xMidYMin meet", "aria-hidden": true },
    svg("path", { class: "bars", d: outline(bars) }),
    ...grid(drawing),
    pageBreaks(drawing, frame),
  );
}

/** Each line is stretched to its measured width, so it ends in the right place even where the font is not installed. */
function text({ text, x, y, width, height, font, size, bold, italic, natural, turned }: DrawnLine): SVGElement {
  const baseline = Math.max(height - size / 4, height * 0.78);
  return svg(
    "text",
    {
      // The middle is the same place whichever way the text runs.
      x: natural ? x : x + width / 2,
      "text-anchor": !natural && "middle",
      y: y + baseline,
      transform: turned && `rotate(-90 ${x} ${y})`,
      textLength: !natural && width,
      lengthAdjust: "spacingAndGlyphs",
      "font-family": `"${font.replace(/["\\]/g, "")}", sans-serif`,
      "font-size": size,
      "font-weight": bold && "bold",
      "font-style": italic && "italic",
    },
    text,
  );
}

/** Labels keep one size on screen whatever the page's width, so they are sized as a share of it. */
const LABEL_SHARE = 1 / 30;

/** The table to scale, with its text and page boundaries. */
export function picture(drawing: Drawing, frame: Box, label: string): SVGSVGElement {
  const size = frame.width * LABEL_SHARE;
  const padded = {
    x: frame.x - size,
    y: -size,
    width: frame.width + 2 * size,
    height: drawing.frame.height + 2 * size,
  };
  const pageLabels = drawing.pageBreaks.map((y, index) =>
    svg(
      "g",
      { class: "page-label", transform: `translate(${padded.x + padded.width - 5.4 * size} ${y}) scale(${size / 10})` },
      svg("rect", { y: -8, width: 50, height: 16, rx: 8 }),
      svg("text", { x: 25, y: 3.5 }, `Page ${index + 2}`),
    ),
  );
  return svg(
    "svg",
    { viewBox: viewBox(padded), role: "img", "aria-label": label },
    ...grid(drawing),
    svg("g", { class: "lines" }, ...drawing.lines.map(text)),
    pageBreaks(drawing, padded),
    ...pageLabels,
  );
}

/** Marks the cells of `cuts` with their numbers in the list of advice. */
export function marks(
  drawing: Drawing,
  cuts: CutAdvice[],
  picked: { row: number; cell: number } | undefined,
  onPick: (cut: CutAdvice) => void,
): SVGElement[] {
  const scale = (drawing.frame.width * LABEL_SHARE) / 10;
  return cuts.flatMap((cut, rank) => {
    const cell = drawing.cells.find(({ row, index }) => row === cut.row && index === cut.cell);
    if (!cell) return [];
    const { x, y, width, height } = cell;
    const mark = svg(
      "g",
      { class: picked?.row === cut.row && picked.cell === cut.cell ? "mark picked" : "mark" },
      svg("title", {}, say(cut.message)),
      svg("rect", { x, y, width, height }),
      svg(
        "g",
        { transform: `translate(${x + width} ${y + height}) scale(${scale})` },
        svg("circle", { cx: -5, cy: -5, r: 7 }),
        svg("text", { x: -5, y: -1.7 }, String(rank + 1)),
      ),
    );
    mark.addEventListener("click", () => onPick(cut));
    return [mark];
  });
}
