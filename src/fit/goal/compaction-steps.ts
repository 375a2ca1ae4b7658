import { message, type Message } from "../../messages/message";
import { compactMargins, compactSpacing, type Compaction, type Lever } from "../../table/change";
import type { Paragraph } from "../../table/paragraph";
import type { Cell, Table } from "../../table/table";
import { TWIPS_PER } from "../../units";

/** Ceilings in twips, from the least visible to the tightest. The last still keeps text clear of the side borders. */
const MARGINS: NonNullable<Compaction["margins"]>[] = [
  { sides: 115, ends: 100 },
  { sides: 100, ends: 60 },
  { sides: 80, ends: 40 },
  { sides: 60, ends: 20 },
  { sides: 40, ends: 0 },
];

/** Down to no space between paragraphs and single spacing. Less than single would clip letters. */
const SPACING: NonNullable<Compaction["spacing"]>[] = [
  { paragraph: 200, line: 360 },
  { paragraph: 160, line: 300 },
  { paragraph: 120, line: 276 },
  { paragraph: 100, line: 264 },
  { paragraph: 80, line: 259 },
  { paragraph: 60, line: 252 },
  { paragraph: 40, line: 246 },
  { paragraph: 20, line: 240 },
  { paragraph: 0, line: 240 },
];

function drawnCells(table: Table): Cell[] {
  return table.rows.flatMap((row) => (row.absent ? [] : row.cells.filter((cell) => !cell.covered)));
}

function paragraphsOf(cells: Cell[]): Paragraph[] {
  return cells.flatMap((cell) => cell.blocks.filter((block) => block.kind === "paragraph"));
}

/** The sizes of the text that shows, in half points, largest first. Text that is below the floor already stays out. */
function textSizes(table: Table, floor: number): number[] {
  const sizes = new Set<number>();
  for (const { inlines } of paragraphsOf(drawnCells(table))) {
    for (const inline of inlines) {
      if (inline.kind !== "text" || inline.text.trim() === "") continue;
      sizes.add(inline.format.complex.forced ? inline.format.complex.size : inline.format.size);
    }
  }
  return [...sizes].filter((size) => size >= floor).sort((a, b) => b - a);
}

/** The largest values that each ceiling would act on. */
function extremes(table: Table, compaction: Compaction): Record<"sides" | "ends" | "paragraph" | "line", number> {
  const most = { sides: 0, ends: 0, paragraph: 0, line: 0 };
  const cells = drawnCells(table);
  for (const cell of cells) {
    const { top, right, bottom, left } = compactMargins(cell.margins, compaction);
    most.sides = Math.max(most.sides, left, right);
    most.ends = Math.max(most.ends, top, bottom);
  }
  for (const { format } of paragraphsOf(cells)) {
    const { spacing, line } = compactSpacing(format, compaction);
    most.paragraph = Math.max(
      most.paragraph,
      spacing.beforeAuto ? 0 : spacing.before,
      spacing.afterAuto ? 0 : spacing.after,
    );
    most.line = Math.max(most.line, line.rule === "auto" ? line.value : 0);
  }
  return most;
}

/**
 * Every compaction worth trying, each a little more visible than the one before and including it: margins, then
 * spacing, then font size. All sizes fall together, so the smallest text sets how far they can go.
 */
export function compactionSteps(table: Table, levers: readonly Lever[], minFont: number): Compaction[] {
  const steps: Compaction[] = [];
  const now = extremes(table, {});
  const add = (more: Compaction): number => steps.push({ ...steps.at(-1), ...more });
  for (const margins of levers.includes("margins") ? MARGINS : []) {
    if (margins.sides < now.sides || margins.ends < now.ends) add({ margins });
  }
  for (const spacing of levers.includes("spacing") ? SPACING : []) {
    const last = steps.at(-1)?.spacing ?? now;
    if (spacing.paragraph < Math.min(now.paragraph, last.paragraph) || spacing.line < Math.min(now.line, last.line))
      add({ spacing });
  }
  const floor = Math.ceil(minFont * 2);
  const smallest = levers.includes("font") ? (textSizes(table, floor).at(-1) ?? 0) : 0;
  for (let step = 1; smallest - step >= floor; step++) add({ font: { step, floor } });
  return steps;
}

/** What a compaction changes in a table, a sentence each. Of mixed margins and spacing it names the largest. */
export function describeCompaction(table: Table, compaction: Compaction): Message[] {
  const [before, after] = [extremes(table, {}), extremes(table, compaction)];
  const changes = (["sides", "ends", "paragraph", "line"] as const)
    .filter((key) => after[key] < before[key])
    .map((key) => message(`change/${key}`, { from: before[key], to: after[key] }));
  const { font } = compaction;
  if (!font) return changes;
  const halfPoint = TWIPS_PER.pt / 2;
  const sizes = textSizes(table, font.floor).map((size) => ({
    from: size * halfPoint,
    to: (size - font.step) * halfPoint,
  }));
  return [...changes, message("change/font", { sizes })];
}
