import { trimmed } from "../../lists";
import { message, type Message } from "../../messages/message";
import type { Block, Cell, LayoutSettings, Room, Row, Table } from "../../table/table";
import { sum } from "../../units";
import { UnreadableTable } from "../errors";
import type { Paragraphs, TextObserver } from "../formatting/paragraphs";
import type { Style, TextProperties } from "../formatting/styles";
import { LIMITS, LONGEST, tooLarge } from "../limits";
import { contentOf, isDrawnTable } from "../structure";
import { merged } from "../values";
import type { XmlElement } from "../xml/element";
import { formatRows, shareSides } from "./format-rows";
import { presentGrid } from "./grid";
import { collapseBorders, resolveMerges } from "./merges";
import { placeTable } from "./placement";
import type { Surroundings } from "./placement";
import { readSkeleton } from "./skeleton";
import { widthUnits } from "./stated-widths";
import { TableStyle } from "./table-style";
import { tableWarnings } from "./warnings";

/** Told of a table's own cells and text, and not of those in nested tables. */
export interface TableObserver extends TextObserver {
  cell?(tc: XmlElement, cell: Cell): void;
}

/** Reads the tables of one document. */
export class TableReader {
  private readonly tableStyles = new Map<Style, TableStyle>();
  private gridSlots = 0;

  constructor(
    private readonly paragraphs: Paragraphs,
    private readonly settings: LayoutSettings,
    /** Read tables as they are drawn with tracked deletions shown, and not as if these were accepted. */
    private readonly showDeletions = false,
  ) {}

  /** Throws `UnreadableTable`. */
  table(element: XmlElement, around: Surroundings, observer?: TableObserver): Table {
    if (around.depth >= LIMITS.tableDepth) throw tooLarge("tableDepth");
    const skeleton = readSkeleton(element);
    if ((this.gridSlots += skeleton.columns * skeleton.rows.length) > LIMITS.gridSlots) throw tooLarge("gridSlots");
    const style = this.styleOf(element);
    const properties = merged(style.properties, skeleton.properties);
    const { rows, texts } = formatRows(skeleton, style, properties, this.showDeletions);
    const firstRow = skeleton.rows[0];
    const own = merged(properties, firstRow.exceptions, firstRow.properties);
    const cellSpacing = own.cellSpacing ?? 0;
    resolveMerges(skeleton, rows);
    if (!cellSpacing) collapseBorders(rows, skeleton.columns);
    shareSides(rows);

    const autoFit = !own.fixed;
    const { room, floating, ...widths } = placeTable(skeleton, properties, rows, around, this.settings);
    const present = presentGrid(skeleton, {
      autoFit,
      width: own.width,
      ...widths,
    });
    const { grid } = present;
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
      row.pageBreakBefore = !around.depth && startsPage(row);
    });
    const warnings: Message[] = tableWarnings(rows, { estimated: Boolean(present.widthsEstimated), listMissing });
    const rightToLeft = properties.rightToLeft ?? false;
    return {
      kind: "table",
      grid,
      elastic: present.elastic,
      widthsAre: present.widthsAre,
      widthsEstimated: present.widthsEstimated,
      preferredWidths: present.preferredWidths,
      widthUnits: widthUnits(skeleton, own.width),
      styleId: element.child("tblPr")?.value("tblStyle") ?? "",
      rows,
      cellSpacing,
      autoFit,
      rightToLeft,
      floating,
      gridAsRead: undefined,
      touchesPrevious: false,
      caption: undefined,
      heading: undefined,
      withMarkup: undefined,
      trackedLayout: element.count("tcPrChange") + element.count("trPrChange") > 0 || undefined,
      room,
      settings: this.settings,
      warnings,
    };
  }

  /** The content of a cell, a header or a footer. */
  blocks(parent: XmlElement, around: () => Surroundings, style?: TextProperties, observer?: TextObserver): Block[] {
    const readParagraph = this.paragraphs.reader(style, observer, this.showDeletions);
    const blocks: Block[] = [];
    for (const element of contentOf(parent)) {
      if (element.name === "p") blocks.push(readParagraph(element));
      else if (isDrawnTable(element)) blocks.push(this.table(element, around()));
      else if (element.name === "altChunk" && parent.name === "tc") {
        throw new UnreadableTable(message("unreadable/imported"));
      }
    }
    return trimmed(blocks);
  }

  private styleOf(table: XmlElement): TableStyle {
    const { styles } = this.paragraphs;
    const style = styles.get("table", table.child("tblPr")?.value("tblStyle"));
    if (!this.tableStyles.has(style)) this.tableStyles.set(style, new TableStyle(styles, style.chain));
    return this.tableStyles.get(style)!;
  }
}

function insideCell(cell: Cell, grid: number[], cellSpacing: number, room: Room, depth: number): Surroundings {
  const width = sum(grid, cell.column, cell.column + cell.columnSpan) - 2 * cellSpacing;
  const textWidth = Math.max(width - cell.margins.left - cell.margins.right, 1);
  return {
    room: {
      ...room,
      textWidth,
      textColumnWidths: [textWidth],
      paper: undefined,
      landscapeTextWidth: undefined,
      above: [],
      below: [],
    },
    depth: depth + 1,
    leftMargin: 0,
  };
}

function startsPage({ cells, absent }: Row): boolean {
  const first = cells[0]?.blocks[0];
  return !absent && first?.kind === "paragraph" && first.format.pageBreakBefore;
}

function showsNothing({ blocks }: Cell): boolean {
  return blocks.every((block) => block.kind === "paragraph" && block.markAbsent && !block.inlines.length);
}
