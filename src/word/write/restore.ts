// "Restore previous widths": takes a fit back without Undo, and keeps what was typed since.
import { message } from "../../messages/message";
import type { Paragraph } from "../../table/paragraph";
import type { Cell, Row, Table } from "../../table/table";
import { counterpart } from "../read/counterpart";
import { Exported } from "../read/exported";
import { findAgain } from "../read/find";
import type { LocatedTable, Known } from "../read/find";
import { paragraphsOf, textOf } from "../read/exported-table";
import { WIDTH_TOLERANCE, sameFormatting, sizesOf, widthError } from "./difference";
import type { RouteResult } from "./route-result";
import { write } from "./write";

/** A write that was applied. */
export interface Fit {
  before: Table;
  /** The export of the top-level table before. */
  original: Exported;
  after: Known;
  replaced: boolean;
}

/** Their content is in other parts of the document, where an edit leaves the table's own markup as it was. */
const KEPT_ELSEWHERE = [
  "commentReference",
  "footnoteReference",
  "endnoteReference",
  "hyperlink",
  "drawing",
  "pict",
  "object",
];

/** `found` is the fitted table as it is now. */
export async function restore(found: LocatedTable, fit: Fit, consent: boolean): Promise<RouteResult> {
  const now = found.reading.table;
  const fitted = fit.after.reading.table!;
  const sameText = now && String(now.rows.map(rowText)) === String(fitted.rows.map(rowText));
  // With other text and other widths, nothing says that this is the same table.
  if (!now || (!sameText && String(now.grid) !== String(fitted.grid) && String(now.grid) !== String(fit.before.grid))) {
    return { status: "stale" };
  }
  const selfContained = !KEPT_ELSEWHERE.some((name) => found.range.tables[0].count(name));
  if (found.signature === fit.after.signature && selfContained) {
    const wanted = { ...fit.before, autoFit: fit.before.autoFit || now.autoFit };
    return write(found, { wanted, replacement: () => fit.original, consent, replaceOnly: fit.replaced });
  }

  const resized = withEarlierWidths(now, fitted, fit.before);
  if (!resized) return { status: "refused", reason: "The table's columns have changed since the fit." };
  const wanted = { ...resized, rows: earlierRows(resized.rows, fitted, fit.before) };
  const replacement = (): Exported =>
    new Exported(
      found.range.file.toFlatOpc([{ path: [0, ...found.reading.path.slice(1)], change: { widths: resized.grid } }]),
    );
  const reformats = !sameFormatting(now, wanted);
  if (!reformats)
    return write(found, { wanted, replacement, consent, replaceOnly: fit.replaced && widthError(now, wanted) > 0 });
  if (!fit.replaced) return write(found, { wanted, consent });

  // A replacement can carry the earlier widths, but only Office.js can give edited text its earlier formatting.
  const outcome = await write(found, { wanted: resized, replacement, consent, replaceOnly: true });
  if (outcome.status !== "applied") return outcome;
  const again = await findAgain(found.context, outcome.found);
  const second = again && (await write(again, { wanted, consent }));
  if (second?.status === "applied" || second?.status === "damaged") return second;
  return { ...outcome, warnings: [...outcome.warnings, message("formatting-kept")] };
}

function withEarlierWidths(now: Table, fitted: Table, before: Table): Table | undefined {
  if (now.grid.length === before.grid.length) return { ...now, grid: before.grid, autoFit: now.autoFit };
  // Word drops a grid line that no cell uses, or on which two edges have come to stand.
  if (widthError(now, fitted) > WIDTH_TOLERANCE) return undefined;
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

const paragraphText = ({ inlines }: Paragraph): string => textOf(inlines);
const rowText = ({ cells }: Row): string => JSON.stringify(cells.map((cell) => paragraphsOf(cell).map(paragraphText)));

/** For each item, where it stood at the fit. A new one takes after the item before it, as its formatting did. */
function origins(now: string[], then: string[]): number[] {
  let last = 0;
  return now.map((_, index) => (last = counterpart(now, then, index) ?? Math.min(index, last + 1, then.length - 1)));
}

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
  const from = origins(paragraphs.map(paragraphText), then.map(paragraphText));
  const blocks = now.blocks.map((block) => {
    if (block.kind === "table") return block;
    const index = from[paragraphs.indexOf(block)];
    return first[index] ? earlierParagraph(block, then[index], first[index]) : block;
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
