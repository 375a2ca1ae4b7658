// Word.TableCell.
import { blocksIn } from "../blocks";
import { setPadding } from "../formatting";
import { HostError } from "../host-error";
import { cellsOf, isMergedDown, rowsOf } from "../tables";
import { cellWidth, setColumnWidth } from "../widths";
import { indexPath, visibleCells } from "./tables";

export function cellObject(make, table, row, node) {
  const { word } = make;
  const { resizes } = table;
  const isSpoiled = () => word.profile.resizeSpoilsCells && table.resizes !== resizes;
  return {
    type: "TableCell",
    isSpoiled,
    Width: () => cellWidth(table, node) / 20,
    ColumnWidth: () => cellWidth(table, node) / 20,
    CellIndex() {
      if (isMergedDown(node)) throw new HostError("GeneralException");
      return visibleCells(word, row).indexOf(node);
    },
    SetColumnWidth: (points) => setColumnWidth(word, table, node, points),
    SetCellPadding: (side, points) => setPadding(word, node, ["w:tcPr", "w:tcMar"], side, points),
    Body: () => ({
      type: "Body",
      isSpoiled,
      Paragraphs: () => make.range(blocksIn(node)[0], blocksIn(node).at(-1)).Paragraphs(),
      Select: () =>
        word.select({
          table: indexPath(word, table),
          row: rowsOf(table).indexOf(row),
          cell: cellsOf(row).indexOf(node),
        }),
    }),
  };
}
