import { message, type Message } from "../../messages/message";
import type { Table } from "../../table/table";
import { sum } from "../../units";
import type { ExportedTable } from "../read/exported-table";
import { widthError } from "./difference";

/** How a table that Word has taken a change to differs from the preview. */
export function sideEffects({ reading }: ExportedTable, was: Table, wanted: Table): Message[] {
  const table = reading.table!;
  const warnings: Message[] = [];
  if (widthError(table, wanted) > 1) {
    warnings.push(message("widths-rounded"));
  }
  if (wanted.autoFit && !table.autoFit) {
    warnings.push(message("autofit-off"));
  }
  const narrowsNested = table.rows.some(({ cells }) =>
    cells.some(
      ({ column, columnSpan, blocks }) =>
        blocks.some((block) => block.kind === "table" && block.elastic) &&
        sum(wanted.grid, column, column + columnSpan) < sum(was.grid, column, column + columnSpan),
    ),
  );
  if (narrowsNested) {
    warnings.push(message("nested-narrowed"));
  }
  return warnings;
}
