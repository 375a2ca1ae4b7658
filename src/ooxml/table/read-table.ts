import { message, type Message } from "../../messages/message";
import type { Block, Cell, LayoutSettings, Room, Row, Sides, Table } from "../../table/table";
import { sum } from "../../units";
import { UnreadableTable } from "../errors";
import type { Paragraphs, TextObserver } from "../formatting/paragraphs";
import type { Style, TextProperties } from "../formatting/styles";
import { LIMITS, LONGEST, tooLarge } from "../limits";
import { contentOf, isDrawnTable } from "../structure";
import type { XmlElement } from "../xml/element";
import { presentGrid } from "./grid";
import { collapseBorders, resolveMerges } from "./merges";
import { placeTable } from "./placement";
import type { Surroundings } from "./placement";
import type { CellProperties, TableProperties } from "./properties";
import { readSkeleton } from "./skeleton";
import type { Skeleton } from "./skeleton";
import { readLook, TableStyle } from "./table-style";
import type { Place } from "./table-style";
import { tableWarnings } from "./warnings";

/** Told of a table's own cells and text, and not of those in nested tables. */
export interface TableObserver extends TextObserver {
  cell?(tc: XmlElement, cell: Cell): void;
}

/** Word's side margins for cells where no style gives any. */
const USUAL_MARGIN = 108;

/** Reads the tables of one document. */
export class TableReader {
  private readonly tableStyles = new Map<Style, TableStyle>();
  private gridSlots = 0;

  constructor(
    private readonly paragraphs: Paragraphs,
    private readonly settings: LayoutSettings,
  ) {}

  /** Throws `TableProblem`. */
  table(element: XmlElement, around: Surroundings, observer?: TableObserver): Table {
    if (around.depth >= LIMITS.tableDepth) throw tooLarge("tableDepth");
    const skeleton = readSkeleton(element);
    if ((this.gridSlots += skeleton.columns * skeleton.rows.length) > LIMITS.gridSlots) throw tooLarge("gridSlots");
    const style = this.styleOf(element);
    const properties = { ...style.properties, ...skeleton.properties };
    const { rows, texts } = formatRows(skeleton, style, properties);
    const firstRow = skeleton.rows[0];
    const own = { ...properties, ...firstRow.exceptions, ...firstRow.properties };
    const cellSpacing = own.cellSpacing ?? 0;
    resolveMerges(skeleton, rows);
    if (!cellSpacing) collapseBorders(rows, skeleton.columns);

    const autoFit = !own.fixed;
    const { room, ...widths } = placeTable(element, own, rows, around, this.settings);
    const { grid, elastic, estimated } = presentGrid(skeleton, { autoFit, width: own.width, ...widths });
    if (sum(grid) > LONGEST) throw new UnreadableTable(message("unreadable/too-wide"));

    let listMissing = false;
    const watcher: TextObserver = {
      run: observer?.run,
      paragraph(p, resolved) {
        listMissing ||= resolved.listMissing;
        observer?.paragraph?.(p, resolved);
      },
    };
    rows.forEach((row, r) => {
      row.cells.forEach((cell, i) => {
        const tc = skeleton.rows[r].cells[i].element;
        observer?.cell?.(tc, cell);
        const inside = (): Surroundings => insideCell(cell, grid, cellSpacing, room, around.depth);
        cell.blocks = this.blocks(tc, inside, texts[r][i], watcher);
      });
      // Word shows a row that is marked hidden for as long as it has anything to show.
      row.absent ||= Boolean(skeleton.rows[r].properties.hidden) && row.cells.every(showsNothing);
    });
    const warnings: Message[] = tableWarnings(rows, { estimated, listMissing });
    const rightToLeft = properties.rightToLeft ?? false;
    return {
      kind: "table",
      grid,
      rows,
      cellSpacing,
      autoFit,
      elastic,
      rightToLeft,
      room,
      settings: this.settings,
      warnings,
    };
  }

  /** The content of a cell, a header or a footer. */
  blocks(parent: XmlElement, around: () => Surroundings, style?: TextProperties, observer?: TextObserver): Block[] {
    const readParagraph = this.paragraphs.reader(style, observer);
    const blocks: Block[] = [];
    for (const element of contentOf(parent)) {
      if (element.name === "p") blocks.push(readParagraph(element));
      else if (isDrawnTable(element)) blocks.push(this.table(element, around()));
      else if (element.name === "altChunk" && parent.name === "tc") {
        throw new UnreadableTable(message("unreadable/imported"));
      }
    }
    return blocks;
  }

  private styleOf(table: XmlElement): TableStyle {
    const { styles } = this.paragraphs;
    const style = styles.get("table", table.child("tblPr")?.value("tblStyle"));
    if (!this.tableStyles.has(style)) this.tableStyles.set(style, new TableStyle(styles, style.chain));
    return this.tableStyles.get(style)!;
  }
}

/** The rows, still without content, and what the table's style gives to the text of each cell. */
function formatRows(
  skeleton: Skeleton,
  style: TableStyle,
  properties: TableProperties,
): { rows: Row[]; texts: TextProperties[][] } {
  const look = readLook(skeleton.element.child("tblPr")?.child("tblLook"));
  const firstBody = skeleton.rows.findIndex((row) => !row.properties.header);
  const headings = Math.max(firstBody, 1);
  const texts: TextProperties[][] = [];
  let table = properties;
  const rows = skeleton.rows.map((row, r): Row => {
    if (row.exceptions !== skeleton.rows[r - 1]?.exceptions) table = { ...properties, ...row.exceptions };
    const band = r - (look.firstRow ? headings : 0);
    const rowPlace = { first: r === 0, last: r === skeleton.rows.length - 1, heading: r < headings, band };
    let own = row.properties;
    texts.push([]);
    const cells = row.cells.map(({ properties: direct, column, span }, i): Cell => {
      const columnPlace = { first: i === 0, last: i === row.cells.length - 1, band: i - Number(look.firstColumn) };
      const place = { row: rowPlace, column: columnPlace };
      const styled = style.at(place, look);
      if (i === 0) own = { ...styled.row, ...own };
      texts[r].push(styled.text);
      return {
        column,
        columnSpan: span,
        rowSpan: 1,
        covered: direct.deleted ?? false,
        margins: margins(direct, styled.cell, table),
        borders: borders(direct, styled.cell, table, place),
        noWrap: direct.noWrap ?? styled.cell.noWrap ?? false,
        vertical: direct.vertical ?? styled.cell.vertical ?? false,
        hideMark: direct.hideMark ?? false,
        blocks: [],
      };
    });
    return {
      cells,
      before: row.start,
      after: skeleton.columns - row.end,
      height: own.height ?? { rule: "auto", value: 0 },
      // Only an unbroken run of rows from the top is repeated (§17.4.49).
      header: Boolean(own.header) && (firstBody < 0 || r < headings),
      cantSplit: own.cantSplit ?? false,
      absent: row.properties.deleted ?? false,
    };
  });
  return { rows, texts };
}

function margins(direct: CellProperties, styled: CellProperties, table: TableProperties): Sides {
  return {
    top: direct["margin top"] ?? styled["margin top"] ?? table["margin top"] ?? 0,
    right: direct["margin right"] ?? styled["margin right"] ?? table["margin right"] ?? USUAL_MARGIN,
    bottom: direct["margin bottom"] ?? styled["margin bottom"] ?? table["margin bottom"] ?? 0,
    left: direct["margin left"] ?? styled["margin left"] ?? table["margin left"] ?? USUAL_MARGIN,
  };
}

function borders(
  direct: CellProperties,
  styled: CellProperties,
  table: TableProperties,
  { row, column }: Place,
): Sides {
  const side = (key: `border ${keyof Sides}`, outer: boolean, inside: number | undefined): number =>
    direct[key] ?? styled[key] ?? (outer ? table[key] : inside) ?? 0;
  return {
    top: side("border top", row.first, table["border insideH"]),
    right: side("border right", column.last, table["border insideV"]),
    bottom: side("border bottom", row.last, table["border insideH"]),
    left: side("border left", column.first, table["border insideV"]),
  };
}

function insideCell(cell: Cell, grid: number[], cellSpacing: number, room: Room, depth: number): Surroundings {
  const width = sum(grid, cell.column, cell.column + cell.columnSpan) - 2 * cellSpacing;
  const textWidth = Math.max(width - cell.margins.left - cell.margins.right, 1);
  return {
    room: { ...room, textWidth, landscapeTextWidth: undefined, above: [], below: [] },
    depth: depth + 1,
    leftMargin: 0,
  };
}

function showsNothing({ blocks }: Cell): boolean {
  return blocks.every((block) => block.kind === "paragraph" && block.markAbsent && !block.inlines.length);
}
