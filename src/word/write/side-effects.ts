import type { Table } from "../../table/table";
import { sum } from "../../units";
import type { Warning } from "../../table/warning";
import type { ExportedTable } from "../read/exported-table";
import { widthError } from "./difference";

/** How a table that Word has taken a change to differs from the preview. */
export function sideEffects({ reading }: ExportedTable, was: Table, wanted: Table): Warning[] {
  const table = reading.table!;
  const warnings: Warning[] = [];
  if (widthError(table, wanted) > 1) {
    const message = "Word rounded the widths by up to a point, so a line may wrap differently from the preview.";
    warnings.push({ code: "widths-rounded", message });
  }
  if (wanted.autoFit && !table.autoFit) {
    const message = "AutoFit is now off for this table, so its columns no longer follow their text.";
    warnings.push({ code: "autofit-off", message });
  }
  const narrowsNested = table.rows.some(({ cells }) =>
    cells.some(
      ({ column, columnSpan, blocks }) =>
        blocks.some((block) => block.kind === "table" && block.elastic) &&
        sum(wanted.grid, column, column + columnSpan) < sum(was.grid, column, column + columnSpan),
    ),
  );
  if (narrowsNested) {
    const message = "A nested table follows its cell, which is narrower now, so it may be taller than predicted.";
    warnings.push({ code: "nested-narrowed", message });
  }
  return warnings;
}
