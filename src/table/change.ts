import type { ListLabel, Paragraph, ParagraphFormat, RunFormat } from "./paragraph";
import type { Block, Sides, Table } from "./table";
import type { Twips } from "../units";

/** What is written back to one table. */
export interface TableChange {
  /** What is cleaned away first. Only the user asks for this. */
  clean?: CleanKind[];
  /** One for each grid column of the cleaned table, in whole twips. */
  widths: Twips[];
  /** Some word or picture is wider than its column, so AutoFit would undo these widths and must be turned off. */
  fixed?: boolean;
  /** Only a page goal asks for this. */
  compaction?: Compaction;
  /** Only a page goal asks for this. */
  move?: Move;
}

/** What can be cleaned away: empty paragraphs at the ends of cells, stale minimum row heights, and ragged borders. */
export const CLEAN_KINDS = ["blank-lines", "row-heights", "ragged"] as const;
export type CleanKind = (typeof CLEAN_KINDS)[number];

/** The means, other than widths, by which a page goal may be reached, from the least visible to the most. */
export const LEVERS = ["margins", "spacing", "move", "font"] as const;
export type Lever = (typeof LEVERS)[number];

/** Starts a table, with its caption, on the next page. */
export interface Move {
  /** `keep` holds the caption and the first `rows` on one page, by "keep with next". `break` is a page break. */
  by: "keep" | "break";
  rows: number;
}

/** The levers that a change uses. */
export function leversOf({ compaction, move }: Pick<TableChange, "compaction" | "move">): Lever[] {
  const used = { ...compaction, move };
  return LEVERS.filter((lever) => used[lever]);
}

/** Ceilings on a table's own cells and paragraphs. Nothing grows, and nested tables are left as they are. */
export interface Compaction {
  margins?: { sides: Twips; ends: Twips };
  /** `line` is in 240ths of a line, and caps only spacing that is set as a multiple. */
  spacing?: { paragraph: Twips; line: number };
  /** In half points: every size falls by `step`, but none falls below `floor`. */
  font?: { step: number; floor: number };
}

export function compactMargins(margins: Sides, { margins: cap }: Compaction): Sides {
  if (!cap) return margins;
  return {
    top: Math.min(margins.top, cap.ends),
    right: Math.min(margins.right, cap.sides),
    bottom: Math.min(margins.bottom, cap.ends),
    left: Math.min(margins.left, cap.sides),
  };
}

/** Automatic spacing is left as it is: it has no number to cap. */
export function compactSpacing(format: ParagraphFormat, { spacing: cap }: Compaction): ParagraphFormat {
  if (!cap) return format;
  const { spacing, line } = format;
  return {
    ...format,
    spacing: {
      ...spacing,
      before: spacing.beforeAuto ? spacing.before : Math.min(spacing.before, cap.paragraph),
      after: spacing.afterAuto ? spacing.after : Math.min(spacing.after, cap.paragraph),
    },
    line: line.rule === "auto" ? { rule: "auto", value: Math.min(line.value, cap.line) } : line,
  };
}

export function compactSize(size: number, { font }: Compaction): number {
  return font ? Math.max(size - font.step, Math.min(size, font.floor)) : size;
}

/** The table as it reads once `compaction` has been written. */
export function compactTable(table: Table, compaction: Compaction): Table {
  const formats = new Map<RunFormat, RunFormat>();
  const run = (format: RunFormat): RunFormat => {
    let smaller = formats.get(format);
    if (!smaller) {
      const complex = { ...format.complex, size: compactSize(format.complex.size, compaction) };
      formats.set(format, (smaller = { ...format, size: compactSize(format.size, compaction), complex }));
    }
    return smaller;
  };
  // A label follows its paragraph mark, unless the list gives it a size of its own.
  const label = (source: ListLabel): ListLabel => {
    const { ownSize, format } = source;
    const smaller = run(format);
    if (!ownSize.size && !ownSize.complex) return { ...source, format: smaller };
    const [size, complex] = [(ownSize.size ? format : smaller).size, (ownSize.complex ? format : smaller).complex];
    return { ...source, format: { ...format, size, complex } };
  };
  const paragraph = (source: Paragraph): Paragraph => ({
    ...source,
    format: compactSpacing(source.format, compaction),
    inlines: source.inlines.map((inline) => ({ ...inline, format: run(inline.format) })),
    mark: run(source.mark),
    label: source.label && label(source.label),
  });
  const block = (source: Block): Block => (source.kind === "paragraph" ? paragraph(source) : source);
  return {
    ...table,
    ...(table.withMarkup && { withMarkup: compactTable(table.withMarkup, compaction) }),
    rows: table.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({
        ...cell,
        margins: compactMargins(cell.margins, compaction),
        blocks: cell.blocks.map(block),
      })),
    })),
  };
}
