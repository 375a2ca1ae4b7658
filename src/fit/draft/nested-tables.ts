// Tables inside tables. Quarto and others wrap a table and its caption in a table of one cell, and then the inner one
// is what people mean. Any other nested table is fitted only when asked for, so one that would gain is named.
import { message, type Message } from "../../messages/message";
import type { Table, TablePath } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { measureTable } from "../../text/table/measure-table";
import { REAL_GAIN } from "../constraints/safety-margin";
import { unlessRefused } from "./refusals";
import { planWidths } from "../widths/plan-widths";

function tablesInside({ rows }: Table): Table[] {
  const inside: Table[] = [];
  for (const { cells } of rows) {
    for (const { blocks } of cells) for (const block of blocks) if (block.kind === "table") inside.push(block);
  }
  return inside;
}

/** `steps` is a path without its first index. */
export function tableAt(table: Table, steps: readonly number[]): Table | undefined {
  return steps.reduce<Table | undefined>((outer, step) => outer && tablesInside(outer)[step], table);
}

/** A copy of `table`, with another table at the end of `steps`. */
export function withTableAt(table: Table, steps: readonly number[], replacement: Table): Table {
  if (steps.length === 0) return replacement;
  const old = tablesInside(table)[steps[0]];
  const inner = withTableAt(old, steps.slice(1), replacement);
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => ({ ...cell, blocks: cell.blocks.map((block) => (block === old ? inner : block)) })),
  }));
  return { ...table, rows };
}

/** The path of the table that `table` wraps, or its own if it wraps none. */
export function unwrapped(table: Table, path: TablePath): TablePath {
  const isOneCell = table.rows.length === 1 && table.rows[0].cells.length === 1;
  const inside = isOneCell ? tablesInside(table) : [];
  return inside.length === 1 ? unwrapped(inside[0], [...path, 0]) : path;
}

/** A warning for each table inside this one, at any depth, that a fit of its own would shorten. */
export function nestedGains(table: Table, path: TablePath, fonts: FontLibrary): Message[] {
  return tablesInside(table).flatMap((inner, index) => {
    const innerPath = [...path, index];
    const measured = measureTable(inner, fonts);
    const plan = unlessRefused(() => planWidths(() => measured, fonts, {}));
    const saves = plan ? plan.before.height - plan.height : 0;
    const own =
      saves >= REAL_GAIN ? [message("nested-table", { table: innerPath.map((step) => step + 1), saves })] : [];
    return [...own, ...nestedGains(inner, innerPath, fonts)];
  });
}
