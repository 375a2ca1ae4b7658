import type { Twips } from "../units";
import { LEVERS, ruleOf, type Lever, type Step } from "./levers/levers";
import type { Move } from "./levers/move";
import type { ListLabel, Paragraph, ParagraphFormat, RunFormat } from "./paragraph";
import type { Block, Sides, Table } from "./table";

export { LEVERS, type Lever, type Move };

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

/** The levers that act on a table's own cells and paragraphs. Nothing grows, and nested tables are left as they are. */
export type Compaction = Omit<Step, "move">;

/** The levers that a change uses. */
export function leversOf({ compaction, move }: Pick<TableChange, "compaction" | "move">): Lever[] {
  const step: Step = { ...compaction, move };
  return LEVERS.filter((lever) => step[lever]);
}

/** What a compaction makes of a cell's margins, a paragraph's spacing, and a font size in half points. */
export interface Compacting {
  margins(margins: Sides): Sides;
  spacing(format: ParagraphFormat): ParagraphFormat;
  size(size: number): number;
}

export function compacting(compaction: Compaction): Compacting {
  const pulled = leversOf({ compaction }).map((lever) => [ruleOf(lever), (compaction as Step)[lever]] as const);
  return {
    margins: (margins) => pulled.reduce((now, [rule, setting]) => rule.margins?.(now, setting) ?? now, margins),
    spacing: (format) => pulled.reduce((now, [rule, setting]) => rule.spacing?.(now, setting) ?? now, format),
    size: (size) => pulled.reduce((now, [rule, setting]) => rule.size?.(now, setting) ?? now, size),
  };
}

/** The table as it reads once `compaction` has been written. */
export function compactTable(table: Table, compaction: Compaction): Table {
  const compact = compacting(compaction);
  const formats = new Map<RunFormat, RunFormat>();
  const run = (format: RunFormat): RunFormat => {
    let smaller = formats.get(format);
    if (!smaller) {
      const complex = { ...format.complex, size: compact.size(format.complex.size) };
      formats.set(format, (smaller = { ...format, size: compact.size(format.size), complex }));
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
    format: compact.spacing(source.format),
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
        margins: compact.margins(cell.margins),
        blocks: cell.blocks.map(block),
      })),
    })),
  };
}
