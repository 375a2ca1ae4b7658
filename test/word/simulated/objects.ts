// The host's side of Word's object model, by the names the client sends. A member that is not here fails.
import { exportBlock, exportBody, replaceTable, sectionOf } from "./exchange";
import { setFontSize, setLineSpacing, setPadding, setSpace } from "./formatting";
import { HostError } from "./host-error";
import {
  cellsOf,
  continuesMerge,
  isMergedDown,
  layoutOf,
  paragraphsIn,
  rowsOf,
  tableAt,
  tablesIn,
  total,
} from "./tables";
import { cellWidth, isUniform, setAutoFit, setColumnWidth, setTableColumnWidth, setTableWidth } from "./widths";
import { ancestry, below, child } from "./xml";

function found(object) {
  if (!object) throw new HostError("ItemNotFound");
  return object;
}

const collection = (type, items) => ({
  type: `${type}Collection`,
  items,
  GetFirst: () => found(items()[0]),
  GetFirstOrNullObject: () => items()[0] ?? null,
});

/** Properties are functions too. `SetX` sets the property X. */
export function documentObject(word) {
  const { body } = word.file;
  const tablesAround = (node) => found(ancestry(body, node)).filter(({ name }) => name === "w:tbl");
  const everyTable = (node) => tablesIn(node).flatMap((inner) => [inner, ...everyTable(inner)]);
  const tables = (list) => collection("Table", () => list().map(table));

  const font = (paragraph, withMark) => ({
    type: "Font",
    SetSize: (points) => setFontSize(word, paragraph, points, withMark),
  });

  const paragraph = (node, level?) => ({
    type: "Paragraph",
    TableNestingLevel: () => level ?? tablesAround(node).length,
    Text: () =>
      below(node, ["w:t"])
        .flatMap((text) => text.children)
        .join(""),
    Font: () => font(node, true),
    GetRange: (location) => ({ type: "Range", Font: () => font(node, location !== "Content") }),
    SetSpaceBefore: (points) => setSpace(word, node, "before", points),
    SetSpaceAfter: (points) => setSpace(word, node, "after", points),
    SetLineSpacing: (points) => setLineSpacing(word, node, points),
    Delete: () => word.editor.replace(found(ancestry(body, node)).at(-2), node, []),
  });

  const visibleCells = (row) => cellsOf(row).filter((node) => !(word.profile.continuations && continuesMerge(node)));

  const cell = (owner, row, node) => ({
    type: "TableCell",
    Width: () => cellWidth(owner, node) / 20,
    ColumnWidth: () => cellWidth(owner, node) / 20,
    CellIndex() {
      if (isMergedDown(node)) throw new HostError("GeneralException");
      return visibleCells(row).indexOf(node);
    },
    SetColumnWidth: (points) => setColumnWidth(word, owner, node, points),
    SetCellPadding: (side, points) => setPadding(word, node, ["w:tcPr", "w:tcMar"], side, points),
    Body: () => ({
      type: "Body",
      Paragraphs: () =>
        collection("Paragraph", () => {
          const level = tablesAround(owner).length;
          const own = below(node, ["w:p"], ["w:tbl"]);
          return paragraphsIn(node).map((inner) => paragraph(inner, own.includes(inner) ? level : undefined));
        }),
      Select() {
        const path = tablesAround(owner).map((inner, depth, all) => tablesIn(all[depth - 1] ?? body).indexOf(inner));
        word.select({ table: path, row: rowsOf(owner).indexOf(row), cell: cellsOf(row).indexOf(node) });
      },
    }),
  });

  function rows(node) {
    if (word.profile.continuations === "throws" && rowsOf(node).flatMap(cellsOf).some(isMergedDown)) {
      throw new HostError("GeneralException", "The table has vertically merged cells.");
    }
    return rowsOf(node).map((row) => ({
      type: "TableRow",
      CellCount: () => visibleCells(row).length,
      Cells: () => collection("TableCell", () => visibleCells(row).map((inner) => cell(node, row, inner))),
    }));
  }

  function pageSetup(node) {
    const section = sectionOf(body, node);
    const points = (owner, name) => () => Number(child(section, owner)?.attributes[name] ?? 0) / 20;
    const columns = Number(child(section, "w:cols")?.attributes["w:num"] ?? 1);
    return {
      type: "PageSetup",
      PageWidth: points("w:pgSz", "w:w"),
      PageHeight: points("w:pgSz", "w:h"),
      TopMargin: points("w:pgMar", "w:top"),
      RightMargin: points("w:pgMar", "w:right"),
      BottomMargin: points("w:pgMar", "w:bottom"),
      LeftMargin: points("w:pgMar", "w:left"),
      Gutter: points("w:pgMar", "w:gutter"),
      TextColumns: () =>
        collection("TextColumn", () => Array.from({ length: columns }, () => ({ type: "TextColumn", Width: () => 0 }))),
    };
  }

  const tableRange = (node) => ({
    type: "Range",
    node,
    GetOoxml: () => (found(ancestry(body, node)), exportBlock(word, node)),
    CompareLocationWith: (other) => (other.node === node ? "Equal" : "Unrelated"),
    InsertOoxml(xml, location) {
      if (location !== "Replace") throw new HostError("InvalidArgument");
      return tableRange(replaceTable(word, found(ancestry(body, node)).at(-1), xml));
    },
    Sections: () => collection("Section", () => [{ type: "Section", PageSetup: () => pageSetup(node) }]),
    TableColumns: () =>
      collection("TableColumn", () =>
        layoutOf(node).grid.map((width, index) => ({
          type: "TableColumn",
          Width: () => width / 20,
          SetWidth: (points) => setTableColumnWidth(word, node, index, points),
        })),
      ),
  });

  function paragraphAfter(node) {
    const siblings = found(ancestry(body, node)).at(-2).children;
    return siblings.slice(siblings.indexOf(node)).find(({ name }) => name === "w:p");
  }

  function table(node) {
    const parent = () => tablesAround(node).at(-2);
    return {
      type: "Table",
      IsUniform: () => isUniform(word.profile, node),
      NestingLevel: () => tablesAround(node).length,
      RowCount: () => rowsOf(node).length,
      Width: () => total(layoutOf(node).grid) / 20,
      Rows: () => collection("TableRow", () => rows(node)),
      Tables: () => tables(() => tablesIn(node)),
      ParentTable: () => table(found(parent())),
      GetRange: () => tableRange(node),
      GetParagraphAfter: () => paragraph(found(paragraphAfter(node))),
      GetCell(rowIndex, cellIndex) {
        const row = found(rowsOf(node)[rowIndex]);
        return cell(node, row, found(visibleCells(row)[cellIndex]));
      },
      SetWidth: (points) => setTableWidth(word, node, points),
      SetCellPadding: (side, points) => setPadding(word, node, ["w:tblPr", "w:tblCellMar"], side, points),
      AutoFitBehavior: (behavior) => setAutoFit(word, node, behavior),
    };
  }

  function selection() {
    const story = word.selection?.inTextBox ? below(body, ["w:txbxContent"])[0] : body;
    const node = word.selection && tableAt(story, word.selection.table);
    const whole = word.selection?.whole && !word.profile.wholeTableIsParent;
    const parent = node && tablesAround(node).at(whole ? -2 : -1);
    return {
      type: "Range",
      ParentTableOrNullObject: () => (parent ? table(parent) : null),
      Tables: () => tables(() => (node && word.selection.whole ? [node] : [])),
      // A selection within a table is reported to export only its last row.
      GetOoxml() {
        const earlier = rowsOf(found(node)).slice(0, -1);
        return exportBlock(word, { ...node, children: node.children.filter((row) => !earlier.includes(row)) }, node);
      },
    };
  }

  return {
    type: "Document",
    ChangeTrackingMode: () => (word.tracksChanges ? "TrackAll" : "Off"),
    GetSelection: selection,
    Undo: () => word.undo(),
    Body: () => ({
      type: "Body",
      GetOoxml: () => exportBody(word),
      Tables: () => tables(() => (word.profile.listsNestedTables ? everyTable(body) : tablesIn(body))),
    }),
  };
}
