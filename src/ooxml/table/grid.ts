// The widths at which Word would draw a table now. Only Word keeps a table's grid, cells and width in step. Where they
// disagree, desktop Word goes by the cells and other viewers by the grid.
import type { Table } from "../../table/table";
import { inWholeTwips } from "../../table/whole-twips";
import { sum } from "../../units";
import type { Twips } from "../../units";
import type { Width } from "./properties";
import type { Skeleton } from "./skeleton";
import { columnWidths, spanWidths, statedGrid, toTwips, type SpanWidth } from "./stated-widths";

export interface GridContext {
  autoFit: boolean;
  /** The table's preferred width. */
  width?: Width;
  /** What a width of 100% comes to. */
  fullWidth: Twips;
  /** What an AutoFit table may grow to. */
  available: Twips;
}

type PresentGrid = Pick<Table, "grid" | "elastic" | "widthsAre" | "widthsEstimated" | "preferredWidths">;

/** All that the file says of the widths. */
interface Statements {
  grid: Twips[];
  /** The grid gives every column. */
  complete: boolean;
  /** The grid is incomplete, or only stands in for one. */
  placeholder: boolean;
  /** The table has text, and its grid has no room for a letter anywhere. */
  hairline: boolean;
  total?: Twips;
  spans: SpanWidth[];
  savedByWord: boolean;
}

/** Rounding, borders and cell spacing set the statements apart by up to this share of the table's width. */
const AGREEMENT = 0.01;
/** Word leaves a cell's width a little stale when it lays a table out, and records the outcome in the grid. */
const WORDS_AGREEMENT = 0.05;
/** The usual cell margins. A grid with no wider column has no room for text, so it is a placeholder. */
const MARGINS: Twips = 216;
/** Not one letter fits in this, even without margins, so it is no real width though the cells state it too. */
const NO_LETTER: Twips = 100;
/** Word is reported to let an AutoFit table of automatic width overhang by a fifth, and to narrow a wider one. */
const MOST_OVERHANG = 1.25;

export function presentGrid(skeleton: Skeleton, context: GridContext): PresentGrid {
  const stated = readStatements(skeleton, context);
  const percent = Boolean(context.width?.share);
  const tooWide = context.autoFit && !stated.total && sum(stated.grid) > MOST_OVERHANG * context.available;
  if (isAutoFitOutcome(stated, context)) return { grid: stated.grid, elastic: percent, widthsAre: "recorded" };
  if (agreesWithGrid(stated, context) && !tooWide) {
    const widthsAre = cellsDiffer(stated, stated.grid) ? "disagreeing" : "recorded";
    // Word has not laid this table out yet, and will widen any column that is too narrow for a word.
    const available = Math.max(context.available, sum(stated.grid));
    const preferredWidths = context.autoFit ? { table: stated.total, columns: stated.grid, available } : undefined;
    return { grid: stated.grid, elastic: percent, widthsAre, preferredWidths };
  }

  // AutoFit overrules a width too small for any text, such as 100 fiftieths of a percent where 100% was meant.
  const asked = stated.total ?? sum(columnWidths(stated.spans, stated.grid).map((width) => width ?? Infinity));
  // How Word draws a fixed table of that width is unknown, but no reader can have seen its text.
  const overruled = (context.autoFit || stated.hairline) && asked < skeleton.columns * MARGINS;
  const [total, spans] = overruled ? [undefined, []] : [stated.total, stated.spans];
  const columns = columnWidths(spans, stated.grid);
  const byContent = context.autoFit && (tooWide || columns.includes(undefined));
  // The grid of a lone AutoFit column says nothing of the room that a table inside it has.
  const useGrid = stated.placeholder
    ? stated.complete && !stated.hairline && !context.autoFit && !total
    : !byContent || columns.length > 1;
  const known = columns.map((width, column) => width ?? ((useGrid && stated.grid[column]) || undefined));
  const grid = filledIn(known, total, context);

  const estimated = byContent || known.includes(undefined);
  const follows = percent || (!total && !spans.length);
  const broken = stated.placeholder || overruled || gridDiffers(stated, grid, follows) || cellsDiffer(stated, grid);
  return {
    grid,
    elastic: percent || !total,
    widthsAre: broken ? "disagreeing" : estimated ? "predicted" : "recorded",
    widthsEstimated: estimated || undefined,
    preferredWidths: byContent ? { table: total, columns, available: context.available } : undefined,
  };
}

function readStatements(skeleton: Skeleton, { width, fullWidth }: GridContext): Statements {
  const { widths: grid, complete } = statedGrid(skeleton);
  const total = toTwips(width, fullWidth);
  const narrow = grid.every((each) => each <= MARGINS);
  const hasText = skeleton.element.count("t") > 0;
  // Word gives revision ids to rows. So do generators that copy its markup, but Word never leaves text without room.
  const savedByWord = skeleton.rows.every(({ element }) => /:(rsidR|rsidTr|paraId)\s*=/.test(element.startTag));
  return {
    grid,
    complete,
    placeholder: !complete || (narrow && (!savedByWord || hasText)),
    hairline: hasText && grid.every((each) => each <= NO_LETTER),
    total,
    spans: spanWidths(skeleton, total ?? (complete && !narrow ? sum(grid) : fullWidth)),
    savedByWord,
  };
}

/** Word records the outcome of AutoFit in the grid. That may exceed the table's width, but never falls short of it. */
function isAutoFitOutcome(
  { grid, placeholder, savedByWord, total = 0 }: Statements,
  { autoFit }: GridContext,
): boolean {
  return autoFit && savedByWord && !placeholder && total <= sum(grid) * (1 + AGREEMENT);
}

function agreesWithGrid(
  { grid, complete, placeholder, hairline, spans, total }: Statements,
  { autoFit }: GridContext,
): boolean {
  if (!complete || !spans.length || hairline) return false;
  if (autoFit && placeholder && grid.every((width) => width <= NO_LETTER)) return false;
  const near = (a: Twips, b: Twips): boolean => Math.abs(a - b) <= AGREEMENT * sum(grid);
  return (
    near(total ?? sum(grid), sum(grid)) && spans.every(({ from, to, widest }) => near(sum(grid, from, to), widest))
  );
}

/** The columns of unknown width share what is left, and all are then scaled to the table's width. */
function filledIn(
  known: (Twips | undefined)[],
  total: Twips | undefined,
  { autoFit, available }: GridContext,
): Twips[] {
  const unknown = known.filter((width) => width === undefined).length;
  const rest = (total ?? available) - sum(known.map((width) => width ?? 0));
  const widths = known.map((width) => width ?? Math.max(rest / unknown, 2 * MARGINS));
  const factor = (total ?? Math.min(sum(widths), autoFit ? available : Infinity)) / sum(widths);
  return inWholeTwips(widths.map((width) => width * factor));
}

function tolerance({ savedByWord }: Statements, present: Twips[]): Twips {
  return (savedByWord ? WORDS_AGREEMENT : AGREEMENT) * sum(present);
}

/** Whether a viewer that goes by the grid draws other columns. If the table `follows` its room, all scale the grid. */
function gridDiffers(stated: Statements, present: Twips[], follows: boolean): boolean {
  const factor = follows ? sum(present) / sum(stated.grid) : 1;
  const most = tolerance(stated, present);
  return present.some((width, column) => Math.abs(width - factor * stated.grid[column]) > most);
}

/** Whether cells ask different widths of the same columns, so that some viewers draw their rows out of line. */
function cellsDiffer(stated: Statements, present: Twips[]): boolean {
  const most = tolerance(stated, present);
  return stated.spans.some(({ widest, narrowest }) => widest - narrowest > most);
}
