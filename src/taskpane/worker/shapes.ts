// Turns a cell that has been laid out into rectangles and runs of text, which a canvas can paint as they come.
import type { Color, RunFormat } from "../../table/paragraph";
import type { Cell } from "../../table/table";
import type { BlockLayout, Line, LineRun } from "../../text/table/measured";
import type { Twips } from "../../units";

export interface Box {
  x: Twips;
  y: Twips;
  width: Twips;
  height: Twips;
}

export interface Patch extends Box {
  color: Color;
}

export interface DrawnText {
  text: string;
  /** Its left end, on the baseline. */
  x: Twips;
  y: Twips;
  /** As measured. Absent for a list label, which takes what it needs. */
  width?: Twips;
  format: RunFormat;
  color: Color;
  /** Runs up the page. */
  turned: boolean;
}

/** In the order of painting. */
export interface Shapes {
  /** Faint lines where cells have no border. */
  gridlines: Patch[];
  /** Shading, highlights, and grey stand-ins for pictures. */
  fills: Patch[];
  /** The table's own cells. */
  cells: (Box & { row: number; index: number })[];
  borders: Patch[];
  texts: DrawnText[];
}

interface PlacedCell {
  cell: Cell;
  box: Box;
  blocks: BlockLayout[];
  rightToLeft: boolean;
}

/** The heights between which a page shows the table. */
type Window = [top: Twips, bottom: Twips];

const LEVEL = ["x", "width", "y", "height"] as const;
const UPRIGHT = ["y", "height", "x", "width"] as const;

const PICTURE = "#d6d9de";
const GRIDLINE = "#dfe3e8";

/** Joins the patches that continue one another, such as the borders of a row's cells, and drops those that repeat. */
export function joined(patches: Patch[]): Patch[] {
  const open = new Map<string, Patch>();
  return patches.filter((patch) => {
    const [along, length, across, thickness] = patch.width > patch.height ? LEVEL : UPRIGHT;
    const key = `${along} ${patch[across]} ${patch[thickness]} ${patch.color}`;
    const last = open.get(key);
    if (!last || patch[along] < last[along] || patch[along] > last[along] + last[length]) return open.set(key, patch);
    last[length] = Math.max(last[length], patch[along] + patch[length] - last[along]);
    return false;
  });
}

export const noShapes = (): Shapes => ({ gridlines: [], fills: [], cells: [], borders: [], texts: [] });

/** Adds as much of a cell as lies in the window, and returns that part of its box. */
export function addCell(shapes: Shapes, placed: PlacedCell, window: Window, ground?: Color): Box {
  const { cell, box, blocks, rightToLeft } = placed;
  const [top, bottom] = [Math.max(box.y, window[0]), Math.min(box.y + box.height, window[1])];
  const shown = { ...box, y: top, height: bottom - top };
  if (shown.height <= 0) return shown;
  if (cell.shading) shapes.fills.push({ ...shown, color: cell.shading });
  addBorders(shapes, cell, shown, rightToLeft);

  const whole = shown.height === box.height;
  const y = box.y + (whole ? alignmentShift(placed) : continuationShift(placed, top));
  const left = (x: Twips, width: Twips): Twips => box.x + (rightToLeft && !cell.vertical ? box.width - x - width : x);

  function addRun(run: LineRun, line: Line, behind: Color | undefined, measured = true): void {
    const { format, width } = run;
    const baseline = line.y + line.baseline - format.raise;
    const [x, turned] = [left(run.x, width), cell.vertical];
    if (!turned && run.height !== undefined) {
      const height = Math.min(run.height, line.height);
      shapes.fills.push({ x, y: y + Math.max(line.y, baseline - height), width, height, color: PICTURE });
    }
    if (!run.text) return;
    if (!turned && format.highlight) {
      shapes.fills.push({ x, y: y + line.y, width, height: line.height, color: format.highlight });
    }
    shapes.texts.push({
      ...(turned ? { x: box.x + baseline, y: bottom - run.x } : { x, y: y + baseline }),
      text: format.caps === "none" ? run.text : run.text.toUpperCase(),
      width: measured ? width : undefined,
      format,
      color: format.color ?? automaticColor(format.highlight ?? behind),
      turned,
    });
  }

  blocks.forEach((block, index) => {
    const source = cell.blocks[index];
    if (block.kind === "table" && source.kind === "table") {
      for (const inner of block.layout.cells) {
        const { width, height } = inner;
        const innerBox = { x: left(block.x + inner.x, width), y: y + block.y + inner.y, width, height };
        const innerCell = source.rows[inner.row].cells[inner.index];
        const nested = { cell: innerCell, box: innerBox, blocks: inner.blocks, rightToLeft };
        addCell(shapes, nested, [top, bottom], cell.shading ?? ground);
      }
    } else if (block.kind === "paragraph" && source.kind === "paragraph") {
      const { shading } = source.format;
      for (const line of block.lines) {
        // A line belongs to the page that has its middle. A row of exact height hides the lines that it has no room for.
        const middle = line.y + line.height / 2;
        if (cell.vertical ? middle > box.width : box.y + middle < top || box.y + middle >= bottom) continue;
        if (shading && !cell.vertical) {
          const width = box.width - cell.margins.left - cell.margins.right;
          const x = left(cell.margins.left, width);
          shapes.fills.push({ x, y: y + line.y, width, height: line.height, color: shading });
        }
        const behind = shading ?? cell.shading ?? ground;
        if (line.label) addRun(labelRun(line.label, line), line, behind, false);
        for (const run of line.runs) addRun(run, line, behind);
      }
    }
  });
  return shown;
}

function labelRun({ text, x, format }: NonNullable<Line["label"]>, line: Line): LineRun {
  // The bullets of symbol fonts are in the private use area, where a browser may have nothing to draw.
  return { text: text.replace(/\p{Co}/gu, "•"), x, width: Math.abs(line.x - x), format };
}

function addBorders(shapes: Shapes, { borders, borderColours }: Cell, box: Box, rightToLeft: boolean): void {
  const [start, end] = rightToLeft ? [box.x + box.width, box.x] : [box.x, box.x + box.width];
  const edges = { top: box.y, bottom: box.y + box.height, left: start, right: end };
  for (const side of ["top", "bottom", "left", "right"] as const) {
    const [color, thickness] = [borderColours[side], borders[side]];
    const drawn = color && thickness > 0;
    const size = drawn ? thickness : 0;
    const at = edges[side] - size / 2;
    const line = side === "top" || side === "bottom" ? { y: at, height: size } : { x: at, width: size };
    (drawn ? shapes.borders : shapes.gridlines).push({ ...box, color: drawn ? color : GRIDLINE, ...line });
  }
}

/** How far a cell that is centred, or set at the bottom, moves its text down. */
function alignmentShift({ cell, box, blocks }: PlacedCell): Twips {
  if (cell.verticalAlignment === "top" || cell.vertical) return 0;
  const last = blocks.at(-1);
  const line = last?.kind === "paragraph" ? last.lines.at(-1) : undefined;
  const paragraph = cell.blocks.at(-1);
  if (!line || paragraph?.kind !== "paragraph") return 0;
  const spare = box.height - line.y - line.height - paragraph.format.spacing.after - cell.margins.bottom;
  return Math.max(0, spare) * (cell.verticalAlignment === "center" ? 0.5 : 1);
}

/** The lines of a row's cells don't all break at one height. A line that would stick out of the top moves down. */
function continuationShift({ box, blocks }: PlacedCell, top: Twips): Twips {
  const lines = blocks.flatMap((block) => (block.kind === "paragraph" ? block.lines : []));
  const first = lines.find(({ y, height }) => box.y + y + height / 2 >= top);
  return first ? Math.max(0, top - box.y - first.y) : 0;
}

/** Word draws text that has no colour of its own in white on a dark ground. */
function automaticColor(ground?: Color): Color {
  if (!ground) return "#000000";
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(ground.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 76 ? "#ffffff" : "#000000";
}
