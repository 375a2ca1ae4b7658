// Takes a fit back without Undo, and keeps what was typed since.
import { message } from "../../messages/message";
import type { Paragraph } from "../../table/paragraph";
import type { Cell, Row, Table } from "../../table/table";
import { origins } from "../counterpart";
import type { ExportedTable } from "../export/protocol";
import type { LocatedTable } from "../read/reader";
import {
  asDrawn,
  paragraphsOf,
  sameFormatting,
  sizesOf,
  textOf,
  WIDTH_TOLERANCE,
  widthError,
  widthsByRow,
} from "./difference";
import type { PageBreak } from "./page-break";
import { refused, type RouteResult } from "./route-result";
import { write, type Order } from "./write";

/** A write that was applied. */
export interface Fit {
  before: Pick<ExportedTable, "reading" | "grid" | "top">;
  after: Pick<ExportedTable, "reading" | "grid" | "top" | "likeness">;
  replaced: boolean;
  pageBreak?: PageBreak;
}

/** `found` is the fitted table as it is now. */
export async function restore(
  found: LocatedTable,
  fit: Fit,
  order: Pick<Order, "consent" | "useless">,
): Promise<RouteResult> {
  const now = found.reading.table && asDrawn(found);
  const [before, fitted] = [asDrawn(fit.before), asDrawn(fit.after)];
  const sameText = found.likeness.wording === fit.after.likeness.wording;
  // With other text and other widths, nothing says that this is the same table.
  if (!now || (!sameText && ![fitted, before].some(({ grid }) => String(grid) === String(now.grid))))
    return { status: "stale" };
  const isBack = found.top.appearance === fit.before.top.appearance && String(now.grid) === String(before.grid);
  if (isBack && now.autoFit === before.autoFit) return { status: "applied", found, replaced: false, warnings: [] };

  const edit = { before: fit.before.top.source, fitted: fit.after.top.source };
  if (!fit.replaced) {
    const resized = withEarlierWidths(now, fitted, before);
    if (!resized) return refused(message("refused/columns-changed"));
    const wanted = {
      ...resized,
      autoFit: now.autoFit || before.autoFit,
      rows: earlierRows(resized.rows, fitted, before),
    };
    const result = await write(found, { ...order, wanted, edit });
    return result.status === "applied" && result.replaced ? withEarlierFormatting(result, fit, order) : result;
  }
  const result = await write(found, { ...order, edit });
  return result.status === "applied" ? withEarlierFormatting(result, fit, order) : result;
}

/** A copy takes back all but the formatting of paragraphs that have been edited since, which Office.js has to set. */
async function withEarlierFormatting(
  result: Extract<RouteResult, { status: "applied" }>,
  { before, after }: Fit,
  order: Pick<Order, "consent" | "useless">,
): Promise<RouteResult> {
  const now = asDrawn(result.found);
  const wanted = { ...now, rows: earlierRows(now.rows, after.reading.table!, before.reading.table!) };
  if (sameFormatting(now, wanted)) return result;
  const second = await write(result.found, { ...order, wanted });
  if (second.status === "applied") return { ...second, replaced: true, warnings: result.warnings };
  if (second.status === "damaged" || second.status === "unchecked") return second;
  return { ...result, warnings: [...result.warnings, message("formatting-kept")] };
}

function withEarlierWidths(now: Table, fitted: Table, before: Table): Table | undefined {
  if (now.grid.length === before.grid.length) return { ...now, grid: before.grid };
  // Word drops a grid line that no cell uses, or on which two edges have come to stand.
  if (widthError(widthsByRow(now), widthsByRow(fitted)) > WIDTH_TOLERANCE) return undefined;
  const rows = now.rows.map((row, r) => ({
    ...row,
    cells: row.cells.map((cell, c) => ({
      ...cell,
      column: before.rows[r].cells[c].column,
      columnSpan: before.rows[r].cells[c].columnSpan,
    })),
  }));
  return { ...now, grid: before.grid, rows };
}

const rowText = ({ cells }: Row): string =>
  JSON.stringify(cells.map((cell) => paragraphsOf(cell).map(textOf).join("")));

/** A value goes back only if it still is what the fit made it. */
function back<T>(now: T, fitted: T, before: T): T {
  return now === fitted ? before : now;
}

function earlierRows(rows: Row[], fitted: Table, before: Table): Row[] {
  if (fitted.rows.length !== before.rows.length || sameFormatting(fitted, before)) return rows;
  const from = origins(rows.map(rowText), fitted.rows.map(rowText));
  return rows.map((row, r) => ({
    ...row,
    cells: row.cells.map((cell, c) => {
      const [then, first] = [fitted, before].map((table) => table.rows[from[r]].cells.at(c));
      return then && first ? earlierCell(cell, then, first) : cell;
    }),
  }));
}

function earlierCell(now: Cell, fitted: Cell, before: Cell): Cell {
  const margins = { ...now.margins };
  for (const side of ["top", "right", "bottom", "left"] as const) {
    margins[side] = back(margins[side], fitted.margins[side], before.margins[side]);
  }
  const [paragraphs, then, first] = [now, fitted, before].map(paragraphsOf);
  // Cleaning may have taken paragraphs away, so the earlier ones are matched by their text too.
  const [inFitted, inBefore] = [then, first].map((list) => origins(paragraphs.map(textOf), list.map(textOf)));
  const blocks = now.blocks.map((block) => {
    if (block.kind === "table") return block;
    const index = paragraphs.indexOf(block);
    const [fittedOne, firstOne] = [then[inFitted[index]], first[inBefore[index]]];
    return fittedOne && firstOne ? earlierParagraph(block, fittedOne, firstOne) : block;
  });
  return { ...now, margins, blocks };
}

function earlierParagraph(now: Paragraph, fitted: Paragraph, before: Paragraph): Paragraph {
  const [{ spacing, line }, then, first] = [now.format, fitted.format, before.format];
  const format = {
    ...now.format,
    spacing: {
      ...spacing,
      before: back(spacing.before, then.spacing.before, first.spacing.before),
      after: back(spacing.after, then.spacing.after, first.spacing.after),
    },
    line: {
      ...line,
      value: line.rule === then.line.rule ? back(line.value, then.line.value, first.line.value) : line.value,
    },
  };
  // Office.js would make a paragraph of mixed sizes all one size.
  if (sizesOf(now).length > 1) return { ...now, format };
  const [size, earlier] = [fitted, before].map((paragraph) => sizesOf(paragraph)[0] ?? paragraph.mark.size);
  return {
    ...now,
    format,
    mark: { ...now.mark, size: back(now.mark.size, fitted.mark.size, before.mark.size) },
    inlines: now.inlines.map((inline) => ({
      ...inline,
      format: { ...inline.format, size: back(inline.format.size, size, earlier) },
    })),
  };
}
