// The widths at which Word would draw a table now. The file states them up to three times over, in `w:tblGrid`, in the
// cells and in `w:tblW`, and only Word keeps these in step (§17.4.52).
import type { Table, WidthUnit } from "../../table/table";
import { inWholeTwips } from "../../table/whole-twips";
import { sum } from "../../units";
import type { Twips } from "../../units";
import { distance } from "../values";
import type { Width } from "./properties";
import type { Skeleton } from "./skeleton";

export interface GridSetting {
  autoFit: boolean;
  /** The table's preferred width. */
  width?: Width;
  /** What a width of 100% comes to. */
  fullWidth: Twips;
  /** What an AutoFit table may grow to. */
  available: Twips;
}

interface Preference {
  from: number;
  to: number;
  width: Twips;
}

/** Rounding, borders and cell spacing set the three apart by up to this share of the table's width. */
const AGREEMENT = 0.01;
/** A column narrower than the usual cell margins holds no text, so a grid of only such columns is a placeholder. */
const PLACEHOLDER = 216;

type PresentGrid = Pick<Table, "grid" | "elastic" | "widthsAre" | "preferredWidths">;

export function presentGrid(skeleton: Skeleton, setting: GridSetting): PresentGrid {
  const { columns, element } = skeleton;
  const listed = (element.child("tblGrid")?.children("gridCol") ?? []).map((col) => distance(col.attributes().w));
  const stated = Array.from({ length: columns }, (_, c) => listed[c] ?? 0);
  const complete = listed.length >= columns && listed.every((width) => width !== undefined) && sum(stated) > 0;
  let target = toTwips(setting.width, setting.fullWidth);
  const preferences = preferredWidths(skeleton, target ?? (complete ? sum(stated) : setting.fullWidth));
  const near = (a: Twips, b: Twips): boolean => Math.abs(a - b) <= AGREEMENT * sum(stated);
  const relative = Boolean(setting.width?.share);
  const asStated: PresentGrid = { grid: stated, elastic: relative, widthsAre: "recorded" };

  if (complete && preferences.length) {
    const cellsAgree = preferences.every(({ from, to, width }) => near(sum(stated, from, to), width));
    if (cellsAgree && near(target ?? sum(stated), sum(stated))) return asStated;
  }
  // AutoFit may take a table past its preferred width, but a grid that falls short of it is stale.
  const reaches = !target || sum(stated) > target || near(target, sum(stated));
  if (complete && setting.autoFit && reaches && stated.some((width) => width > PLACEHOLDER) && savedByWord(skeleton))
    return asStated;

  // AutoFit overrules a width too small for any text, such as 100 fiftieths of a percent where 100% was meant.
  const overruled = setting.autoFit && target !== undefined && target < columns * PLACEHOLDER;
  if (overruled) target = undefined;
  const meaningful = stated.some((width) => width > PLACEHOLDER) || (complete && !setting.autoFit && !target);
  const widths = fromPreferences(overruled ? [] : preferences, stated);
  const estimated = setting.autoFit && widths.includes(undefined);
  const known = widths.map((width, c) => width ?? (meaningful && stated[c] ? stated[c] : undefined));
  const unknown = known.filter((width) => width === undefined).length;
  const rest = (target ?? setting.available) - sum(known.map((width) => width ?? 0));
  const grid = known.map((width) => width ?? Math.max(rest / unknown, 2 * PLACEHOLDER));
  const total = target ?? (setting.autoFit ? Math.min(sum(grid), setting.available) : sum(grid));
  const preferred = estimated ? { table: target, columns: widths, available: setting.available } : undefined;
  return {
    preferredWidths: preferred,
    grid: scaled(grid, total),
    elastic: relative || !target,
    widthsAre: estimated || unknown > 0 ? "predicted" : "disagreeing",
  };
}

export function widthUnits({ rows }: Skeleton, width: Width | undefined): Table["widthUnits"] {
  const unitOf = (each: Width | undefined): WidthUnit => (each?.share ? "percent" : each?.twips ? "length" : "auto");
  const units = new Set<WidthUnit>();
  for (const { cells } of rows) for (const { properties } of cells) units.add(unitOf(properties.width));
  return { table: unitOf(width), cells: (["length", "percent"] as const).find((unit) => units.has(unit)) ?? "auto" };
}

function toTwips(width: Width | undefined, whole: Twips): Twips | undefined {
  const twips = width?.twips ?? (width?.share ?? 0) * whole;
  return twips >= 1 ? twips : undefined;
}

function preferredWidths({ rows, columns }: Skeleton, tableWidth: Twips): Preference[] {
  const preferences = new Map<number, Preference>();
  const add = (from: number, to: number, stated: Width | undefined): void => {
    const width = toTwips(stated, tableWidth);
    const key = from * (columns + 1) + to;
    if (width && to > from && width > (preferences.get(key)?.width ?? 0)) preferences.set(key, { from, to, width });
  };
  for (const { cells, properties, start, end } of rows) {
    add(0, start, properties.widthBefore);
    add(end, Math.min(end + (properties.gridAfter ?? 0), columns), properties.widthAfter);
    for (const cell of cells) add(cell.column, cell.column + cell.span, cell.properties.width);
  }
  return [...preferences.values()];
}

/** Word records the outcome of AutoFit in the grid. It is known by the revision ids that it gives to rows. */
function savedByWord({ rows }: Skeleton): boolean {
  return rows.every(({ element }) => /:(rsidR|rsidTr|paraId)\s*=/.test(element.startTag));
}

/** Narrow spans settle their columns first, and a wider one shares out what it has left. */
function fromPreferences(preferences: Preference[], stated: Twips[]): (Twips | undefined)[] {
  const widths: (Twips | undefined)[] = stated.map(() => undefined);
  for (const { from, to, width } of preferences.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const spanned = Array.from({ length: to - from }, (_, i) => from + i);
    const rest = width - sum(spanned.map((c) => widths[c] ?? 0));
    const open = spanned.filter((c) => widths[c] === undefined);
    const takers = open.length ? open : [to - 1];
    const weight = sum(takers.map((c) => stated[c] || 1));
    for (const c of takers) widths[c] = (widths[c] ?? 0) + (Math.max(rest, 0) * (stated[c] || 1)) / weight;
  }
  return widths;
}

/** In whole twips that come to the total. */
function scaled(widths: number[], total: Twips): Twips[] {
  const factor = total / sum(widths);
  return inWholeTwips(widths.map((width) => width * factor));
}
