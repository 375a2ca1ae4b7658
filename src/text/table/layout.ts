// Draws a measured table at given widths: every line, with its text and position.
import type { RunFormat } from "../../table/paragraph";
import { sum, type Twips } from "../../units";
import { glyphRunIndex } from "../paragraph/advances";
import { isSpace, TAB } from "../paragraph/characters";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import type { BlockLayout, CellLayout, Line, LineRun, MeasuredCell, MeasuredTable, TableLayout } from "./measured";
import { cellWidth, endRow, rowHeights } from "./row-heights";
import { wrap, type WrappedLine } from "../paragraph/wrap";

export { cellWidth, rowHeights, tableHeight } from "./row-heights";

export function layoutTable(measured: MeasuredTable, widths: readonly Twips[]): TableLayout {
  const heights = rowHeights(measured, widths);
  const tops = [0];
  for (const height of heights) tops.push(tops[tops.length - 1] + height);
  const cells = measured.cells.map((source): CellLayout => {
    const { cell, row, index } = source;
    const width = cellWidth(source, widths);
    const height = tops[endRow(source, measured)] - tops[row];
    const blocks = layoutCell(source, width, height, measured.table.rightToLeft);
    return { row, index, x: sum(widths, 0, cell.column), y: tops[row], width, height, vertical: cell.vertical, blocks };
  });
  return { widths: [...widths], rowHeights: heights, height: tops[heights.length] + measured.extraHeight, cells };
}

/** One layout for each of the cell's blocks; a paragraph that takes no room, or runs on into the next, has no lines. */
export function layoutCell(source: MeasuredCell, width: Twips, height: Twips, rightToLeft: boolean): BlockLayout[] {
  const { cell, frame, flow } = source;
  const blocks: BlockLayout[] = cell.blocks.map(() => ({ kind: "paragraph", lines: [] }));
  const length = Math.floor(cell.vertical ? height - frame.top - frame.bottom : width - source.inset);
  const x = cell.vertical ? frame.bottom : frame.left;
  let y = cell.vertical ? frame.left : frame.top;
  for (const { block, content, above } of flow.items) {
    y += above;
    if (content.kind === "table") {
      const { grid, room } = content.measured.table;
      const indent = room.offset + Math.max(0, length - sum(grid)) * { start: 0, center: 0.5, end: 1 }[room.alignment];
      blocks[block] = { kind: "table", x: x + indent, y, layout: layoutTable(content.measured, grid) };
      y += content.height;
    } else {
      const lines = layoutLines(content, length, content.source.format.rightToLeft !== rightToLeft);
      for (const line of lines) {
        line.x += x;
        if (line.label) line.label.x += x;
        for (const run of line.runs) run.x += x;
        line.y = y;
        y += line.height;
      }
      blocks[block] = { kind: "paragraph", lines };
    }
  }
  return blocks;
}

/** `mirrored`: the paragraph runs against the table's direction, so it starts at the cell's trailing side. */
function layoutLines(paragraph: MeasuredParagraph, length: Twips, mirrored: boolean): Line[] {
  const { text, source, labelStart, firstStart } = paragraph;
  const { alignment, indent } = source.format;
  const wrapped: WrappedLine[] = [];
  wrap(paragraph, length, wrapped);
  return wrapped.map((line, i) => {
    const { from, to, start, end, height } = line;
    const slack = length - indent.end - end;
    const fills = alignment === "justify" && (slack < 0 || (to < text.length && text[to - 1] !== "\n"));
    const shift = Math.max(0, slack) * { start: 0, justify: 0, center: 0.5, end: 1 }[alignment];
    const width = Math.max(0, end - start + (fills ? slack : 0));
    const place = (x: Twips, extent: Twips): Twips => (mirrored ? length - x - shift - extent : x + shift);
    const stretch = end > start ? width / (end - start) : 1;
    const runs = lineRuns(paragraph, line);
    for (const run of runs) {
      run.width *= stretch;
      run.x = place(start + (run.x - start) * stretch, run.width);
    }
    return {
      text: text.slice(from, to).replaceAll("\ufffc", ""),
      ...(i === 0 &&
        source.label && {
          label: {
            text: source.label.text,
            format: source.label.format,
            x: place(labelStart, firstStart - labelStart),
          },
        }),
      x: place(start, width),
      y: 0,
      width,
      height,
      baseline: paragraph.heights.baseline(from, to),
      format: mainFormat(paragraph, from, to),
      runs,
    };
  });
}

/** Before alignment. */
function lineRuns({ text, x, glyphRuns }: MeasuredParagraph, line: WrappedLine): LineRun[] {
  const runs: LineRun[] = [];
  let inkEnd = line.to;
  while (inkEnd > line.from && isSpace(text.charCodeAt(inkEnd - 1))) inkEnd--;
  let offset = line.start - x[line.from];
  let open: LineRun | undefined;
  for (let i = glyphRunIndex(glyphRuns, line.from), from = line.from; from < inkEnd; from = glyphRuns[i++].end) {
    const { end, kind, format, height } = glyphRuns[i];
    const to = Math.min(end, inkEnd);
    const width = x[to] - x[from];
    if (kind === "object" || kind === "break" || text.charCodeAt(from) === TAB) {
      if (kind === "object") runs.push({ text: "", x: offset + x[from], width, format, height });
      offset += line.tabs?.get(from) ?? 0;
      open = undefined;
    } else if (open?.format === format) {
      open.text += text.slice(from, to);
      open.width += width;
    } else runs.push((open = { text: text.slice(from, to), x: offset + x[from], width, format }));
  }
  return runs;
}

function mainFormat({ glyphRuns, source }: MeasuredParagraph, from: number, to: number): RunFormat {
  let main = source.mark;
  let longest = 0;
  for (let i = glyphRunIndex(glyphRuns, from), start = from; start < to; start = glyphRuns[i++].end) {
    const length = Math.min(glyphRuns[i].end, to) - start;
    if (length > longest) [main, longest] = [glyphRuns[i].format, length];
  }
  return main;
}
