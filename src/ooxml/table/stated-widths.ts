// A file states a table's widths up to three times over: in `w:tblGrid`, in the cells and in `w:tblW` (§17.4.52).
import type { Table, WidthUnit } from "../../table/table";
import { sum } from "../../units";
import type { Twips } from "../../units";
import { distance } from "../values";
import type { Width } from "./properties";
import type { Skeleton } from "./skeleton";

/** What the cells over one run of grid columns ask for. */
export interface SpanWidth {
  from: number;
  to: number;
  /** The most that any asks, which is what Word gives them all under AutoFit, and the least. */
  widest: Twips;
  narrowest: Twips;
}

/** `w:tblGrid`, with 0 for each column that it fails to give. It is complete if it gives all. */
export function statedGrid({ element, columns }: Skeleton): { widths: Twips[]; complete: boolean } {
  const listed = (element.child("tblGrid")?.children("gridCol") ?? []).map((col) => distance(col.attributes().w));
  const widths = Array.from({ length: columns }, (_, column) => listed[column] ?? 0);
  return { widths, complete: listed.length >= columns && !listed.includes(undefined) && sum(widths) > 0 };
}

/** Undefined for a width that is automatic, or nothing. */
export function toTwips(width: Width | undefined, whole: Twips): Twips | undefined {
  const twips = width?.twips ?? (width?.share ?? 0) * whole;
  return twips >= 1 ? twips : undefined;
}

export function spanWidths({ rows, columns }: Skeleton, tableWidth: Twips): SpanWidth[] {
  const spans = new Map<number, SpanWidth>();
  const add = (from: number, to: number, stated: Width | undefined): void => {
    const width = toTwips(stated, tableWidth);
    if (!width || to <= from) return;
    const key = from * (columns + 1) + to;
    const span = spans.get(key);
    if (span) [span.widest, span.narrowest] = [Math.max(span.widest, width), Math.min(span.narrowest, width)];
    else spans.set(key, { from, to, widest: width, narrowest: width });
  };
  for (const { cells, properties, start, end } of rows) {
    add(0, start, properties.widthBefore);
    add(end, Math.min(end + (properties.gridAfter ?? 0), columns), properties.widthAfter);
    for (const cell of cells) add(cell.column, cell.column + cell.span, cell.properties.width);
  }
  return [...spans.values()];
}

/**
 * The width that the cells give each column, if they give one. Narrow spans settle their columns first, and a wider one
 * shares out what it has left in the proportions of `grid`.
 */
export function columnWidths(spans: SpanWidth[], grid: Twips[]): (Twips | undefined)[] {
  const widths: (Twips | undefined)[] = grid.map(() => undefined);
  for (const { from, to, widest } of [...spans].sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const spanned = Array.from({ length: to - from }, (_, i) => from + i);
    const rest = widest - sum(spanned.map((c) => widths[c] ?? 0));
    const open = spanned.filter((c) => widths[c] === undefined);
    const takers = open.length ? open : [to - 1];
    const weight = sum(takers.map((c) => grid[c] || 1));
    for (const c of takers) widths[c] = (widths[c] ?? 0) + (Math.max(rest, 0) * (grid[c] || 1)) / weight;
  }
  return widths;
}

export function widthUnits({ rows }: Skeleton, width: Width | undefined): Table["widthUnits"] {
  const unitOf = (each: Width | undefined): WidthUnit => (each?.share ? "percent" : each?.twips ? "length" : "auto");
  const units = new Set<WidthUnit>();
  for (const { cells } of rows) for (const { properties } of cells) units.add(unitOf(properties.width));
  return { table: unitOf(width), cells: (["length", "percent"] as const).find((unit) => units.has(unit)) ?? "auto" };
}
