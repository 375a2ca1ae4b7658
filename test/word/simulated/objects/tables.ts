// Word.Table, with its rows and columns.
import { deleteBlock, insertBlocks, paragraphBeside, pathTo } from "../blocks";
import { setPadding } from "../formatting";
import { found, HostError } from "../host-error";
import { cellsOf, continuesMerge, isMergedDown, layoutOf, paragraphsIn, rowsOf, tablesIn, total } from "../tables";
import { isUniform, setAutoFit, setTableColumnWidth, setTableWidth } from "../widths";
import { collection } from "./collection";
import { fontObject, newParagraph } from "./paragraphs";

export const tablesAround = (word, node) => pathTo(word, node).filter(({ name }) => name === "w:tbl");

export const visibleCells = ({ profile }, row) =>
  cellsOf(row).filter((node) => !(profile.continuations && continuesMerge(node)));

export function tableObject(make, node) {
  const { word } = make;
  const beside = (step) => {
    const paragraph = paragraphBeside(word, node, step);
    return paragraph ? make.paragraph(paragraph) : null;
  };
  return {
    type: "Table",
    IsUniform: () => isUniform(word.profile, node),
    NestingLevel: () => tablesAround(word, node).length,
    RowCount: () => rowsOf(node).length,
    Width: () => total(layoutOf(node).grid) / 20,
    Font: () => fontObject(word, paragraphsIn(node), true),
    Rows: () => collection("TableRow", () => rows(make, node)),
    Tables: () => make.tables(() => tablesIn(node)),
    ParentTable: () => make.table(found(tablesAround(word, node).at(-2))),
    GetRange: () => make.range(node),
    GetParagraphBefore: () => found(beside(-1)),
    GetParagraphBeforeOrNullObject: () => beside(-1),
    GetParagraphAfter: () => found(beside(1)),
    GetParagraphAfterOrNullObject: () => beside(1),
    GetCell(rowIndex, cellIndex) {
      const row = found(rowsOf(node)[rowIndex]);
      return make.cell(node, row, found(visibleCells(word, row)[cellIndex]));
    },
    Select: () => word.select({ table: indexPath(word, node), whole: true }),
    SetWidth: (points) => setTableWidth(word, node, points),
    SetCellPadding: (side, points) => setPadding(word, node, ["w:tblPr", "w:tblCellMar"], side, points),
    AutoFitBehavior: (behavior) => setAutoFit(word, node, behavior),
    Delete: () => deleteBlock(word, node),
    InsertParagraph(text, location) {
      const added = newParagraph(text);
      insertBlocks(word, node, location, [added]);
      return make.paragraph(added);
    },
  };
}

export function indexPath(word, table) {
  return tablesAround(word, table).map((inner, depth, all) =>
    tablesIn(all[depth - 1] ?? word.file.body).indexOf(inner),
  );
}

function rows(make, table) {
  const { word } = make;
  if (word.profile.continuations === "throws" && rowsOf(table).flatMap(cellsOf).some(isMergedDown)) {
    throw new HostError("GeneralException", "The table has vertically merged cells.");
  }
  return rowsOf(table).map((row) => ({
    type: "TableRow",
    CellCount: () => visibleCells(word, row).length,
    Cells: () => collection("TableCell", () => visibleCells(word, row).map((inner) => make.cell(table, row, inner))),
  }));
}

export function columnsOf(word, table) {
  return collection("TableColumn", () =>
    layoutOf(table).grid.map((width, index) => ({
      type: "TableColumn",
      Width: () => width / 20,
      SetWidth: (points) => setTableColumnWidth(word, table, index, points),
    })),
  );
}
