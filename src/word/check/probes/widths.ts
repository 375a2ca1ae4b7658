// What setting one width does. Each question gets a table of its own, whose middle cell is made wider.
import { toPoints, type Twips } from "../../../units";
import type { ExportedTable } from "../../export/protocol";
import { supports } from "../../host";
import type { WidthEffect } from "../../traits";
import { widthError } from "../../write/difference";
import type { Report } from "../report";
import type { Scratch } from "../scratch";
import { mergedAcross, plain } from "../specimens";

/** Sets a width in the middle row, or in its column, once it has been given a table. */
type Setter = (table: Word.Table) => Promise<(column: number, width: Twips) => void>;

const GROWTH: Twips = 600;
/** Primes, so that any rounding shows. They make the table wider even if they are set in only one row. */
const ODD_WIDTHS: Twips[] = [2347, 3061, 3583];
const COARSEST_ROUNDING = 60;
/** The pauses before each further look at a grid that has not caught up, in milliseconds. */
const PAUSES = [0, 0, 0, 100, 400, 1000, 2000];

const byCell: Setter = async (table) => (column, width) => (table.getCell(1, column).columnWidth = toPoints(width));

const byColumn: Setter = async (table) => {
  const columns = table.getRange("Whole").tableColumns.load("items/width");
  await table.context.sync();
  return (column, width) => columns.items[column].setWidth(toPoints(width), "None");
};

const sets = (effect: WidthEffect): boolean => effect !== "ignored" && effect !== "throws";
const refusal = (effect: WidthEffect): "ignored" | "throws" | undefined =>
  effect === "ignored" || effect === "throws" ? effect : undefined;

export async function probeWidths(scratch: Scratch, report: Report): Promise<void> {
  const [uniform, merged, autoFit, percent, odd, spoiled, tracked] = await scratch.lay([
    plain(),
    mergedAcross(),
    plain({ autoFit: true }),
    plain({ percent: true }),
    plain(),
    plain(),
    plain(),
  ]);
  const effects = { uniform: await widen(scratch, uniform, byCell), merged: await widen(scratch, merged, byCell) };
  for (const name of ["uniform", "merged"] as const)
    report.observe(name, effects[name].effect === "column" ? undefined : effects[name].effect);

  // The rest can be seen only through a setter that works on a plain table.
  let setter = byCell;
  if (!sets(effects.uniform.effect)) {
    if (!supports("WordApiDesktop", "1.3") || !sets((await widen(scratch, uniform, byColumn)).effect)) return;
    setter = byColumn;
  }
  await probeAutoFit(scratch, report, autoFit, setter);
  await probeOddWidths(scratch, report, odd, setter);

  const { effect, after } = await widen(scratch, percent, setter);
  if (!sets(effect)) report.observe("percent", refusal(effect));
  else if (!report.traits.keepsTableWidth) report.observe("percent", after.preferred.share ? "rescales" : undefined);

  const set = await setter(spoiled);
  const useEarlierCell = (): void => {
    const cell = spoiled.getCell(0, 0);
    set(1, ODD_WIDTHS[0]);
    cell.load("width");
  };
  report.observe("resizeSpoilsCells", await scratch.refuses(useEarlierCell));

  if (!scratch.canTrack) return;
  await scratch.track(true);
  report.observe("tracksResizes", (await widen(scratch, tracked, setter)).after.top.holds.revisions > 0);
}

/** What each cell asks for, or else what the grid gives it. */
function widthsOf({ stated, drawn }: ExportedTable): Twips[][] {
  return stated.map((row, r) => row.map((width, c) => width ?? drawn[r][c + 1]));
}

interface Widened {
  effect: WidthEffect;
  before: ExportedTable;
  /** From the very sync of the write. */
  after: ExportedTable;
}

async function widen(scratch: Scratch, table: Word.Table, setter: Setter): Promise<Widened> {
  const before = await scratch.read(table);
  const was = widthsOf(before);
  const set = await setter(table);
  let xml!: OfficeExtension.ClientResult<string>;
  const write = (): void => {
    set(1, was[1][1] + GROWTH);
    xml = table.getRange("Whole").getOoxml();
  };
  if (await scratch.refuses(write)) return { effect: "throws", before, after: before };
  const after = await scratch.interpret(xml.value);
  const moved = widthsOf(after).map((row, r) => row.map((width, c) => Math.round((width - was[r][c]) / GROWTH)));
  return { effect: effectOf(moved), before, after };
}

/** `moved` is 1 for each cell that grew, and -1 for each that shrank. */
function effectOf([top, middle, bottom]: number[][]): WidthEffect {
  if (middle[1] < 1) return "ignored";
  if (middle[2] < 0) return "border";
  if (bottom[1] < 1) return "cell";
  // Under a merged first cell, the top row's second cell is in another column.
  return top.length < middle.length && top[1] > 0 ? "index" : "column";
}

async function probeAutoFit(scratch: Scratch, report: Report, table: Word.Table, setter: Setter): Promise<void> {
  const { effect, after } = await widen(scratch, table, setter);
  report.observe("autoFit", refusal(effect));
  if (!sets(effect)) return;
  const stray = (found: ExportedTable): Twips =>
    widthError(
      found.stated,
      found.drawn.map((row) => row.slice(1)),
    );
  let [found, lag] = [after, 0];
  for (; stray(found) > GROWTH / 2 && lag < PAUSES.length; lag++) {
    await new Promise((resolve) => setTimeout(resolve, PAUSES[lag]));
    found = await scratch.read(table);
  }
  // A grid that never comes near its cells does not lag, but strays.
  report.observe("gridLags", stray(found) > GROWTH / 2 ? 0 : lag);
  report.observe("gridStrays", stray(found));
}

async function probeOddWidths(scratch: Scratch, report: Report, table: Word.Table, setter: Setter): Promise<void> {
  const before = await scratch.read(table);
  for (const [column, width] of ODD_WIDTHS.entries()) {
    const set = await setter(table);
    await scratch.write(() => set(column, width));
  }
  const after = await scratch.read(table);
  report.observe("keepsTableWidth", after.preferred.twips === before.preferred.twips);
  const explains = (step: number): boolean =>
    ODD_WIDTHS.every((width, column) => Math.round(width / step) * step === widthsOf(after)[1][column]);
  const step = Array.from({ length: COARSEST_ROUNDING }, (_, index) => index + 1).find(explains);
  if (step) report.observe("rounding", step > 1 ? step : undefined);
}
