// Table styles and their conditional parts (§17.7.6).
import type { Styles, TextProperties } from "../formatting/styles";
import { overlay, truth } from "../values";
import type { XmlElement } from "../xml/element";
import { readCellProperties, readRowProperties, readTableProperties } from "./properties";
import type { CellProperties, RowProperties, Side, TableProperties } from "./properties";

/** What a style gives to a cell in one place of a table. */
export interface CellStyle {
  text: TextProperties;
  row: RowProperties;
  cell: CellProperties;
}

/** Where a cell lies. `band` counts from the first row or column after the heading ones. */
export interface Place {
  row: { first: boolean; last: boolean; heading: boolean; band: number };
  column: { first: boolean; last: boolean; band: number };
}

const LOOK_BITS = {
  firstRow: 0x20,
  lastRow: 0x40,
  firstColumn: 0x80,
  lastColumn: 0x100,
  noHBand: 0x200,
  noVBand: 0x400,
};
/** What Word assumes without `w:tblLook`. */
const USUAL_LOOK = "04A0";

/** Which conditional parts a table uses. */
export type Look = Record<keyof typeof LOOK_BITS, boolean>;

export function readLook(tblLook: XmlElement | undefined): Look {
  const attributes = tblLook?.attributes() ?? { val: USUAL_LOOK };
  const bits = parseInt(attributes.val ?? "0", 16);
  const entries = Object.entries(LOOK_BITS).map(([name, bit]) => [name, truth(attributes[name]) ?? (bits & bit) > 0]);
  return Object.fromEntries(entries) as Look;
}

const ROW_PARTS = ["firstRow", "lastRow", "band1Horz", "band2Horz", ""];
const COLUMN_PARTS = ["firstCol", "lastCol", "band1Vert", "band2Vert", ""];
const CORNERS = [
  ["nwCell", "neCell"],
  ["swCell", "seCell"],
];

/** An index into `ROW_PARTS` or `COLUMN_PARTS`. */
function partOf(first: boolean, last: boolean, banded: boolean, band: number, bandSize = 1): number {
  if (first || last) return first ? 0 : 1;
  return banded ? 2 + (Math.floor(band / (bandSize || 1)) % 2) : 4;
}

/** In the order in which Word is reported to apply them: bands, then end columns, end rows and corners. */
function partNames(rowPart: number, columnPart: number): string[] {
  const [row, column] = [ROW_PARTS[rowPart], COLUMN_PARTS[columnPart]];
  const crossing = row.startsWith("band") ? [row, column] : [column, row];
  return ["wholeTable", ...crossing, CORNERS[rowPart]?.[columnPart]].filter(Boolean);
}

export class TableStyle {
  readonly properties: TableProperties = {};
  /** The elements of each part through the style's chain, the furthest first. */
  private readonly parts = new Map<string | undefined, XmlElement[]>();
  private readonly cells: CellStyle[] = [];
  private readonly texts = new Map<string, TextProperties>();

  constructor(
    private readonly styles: Styles,
    chain: XmlElement[],
  ) {
    this.parts.set("wholeTable", [...chain]);
    for (const style of chain) {
      overlay(this.properties, readTableProperties(style.child("tblPr")));
      for (const part of style.children("tblStylePr")) {
        const { type } = part.attributes();
        if (!this.parts.get(type)?.push(part)) this.parts.set(type, [part]);
      }
    }
  }

  at(place: Place, look: Look): CellStyle {
    const { row, column } = place;
    const rowPart = partOf(
      look.firstRow && row.heading,
      look.lastRow && row.last,
      !look.noHBand,
      row.band,
      this.properties.rowBand,
    );
    const columnPart = partOf(
      look.firstColumn && column.first,
      look.lastColumn && column.last,
      !look.noVBand,
      column.band,
      this.properties.columnBand,
    );
    const edges = +row.first + 2 * +row.last + 4 * +column.first + 8 * +column.last;
    const key = (rowPart * ROW_PARTS.length + columnPart) * 16 + edges;
    return (this.cells[key] ??= this.combine(
      partNames(rowPart, columnPart).filter((name) => this.parts.has(name)),
      place,
    ));
  }

  private combine(names: string[], place: Place): CellStyle {
    const key = names.join();
    const text = this.texts.get(key) ?? this.styles.merge(names.flatMap((name) => this.parts.get(name)!));
    this.texts.set(key, text);
    const style: CellStyle = { text, row: {}, cell: {} };
    for (const name of names) {
      const cell: CellProperties = {};
      for (const part of this.parts.get(name)!) {
        overlay(style.row, readRowProperties(part.child("trPr")));
        overlay(cell, readCellProperties(part.child("tcPr")));
      }
      overlay(style.cell, { ...cell, ...bordersInPart(cell, name, place) });
    }
    return style;
  }
}

/** A part's outer borders go around its whole row, column or table, and its inside ones between the cells. */
function bordersInPart(cell: CellProperties, part: string, { row, column }: Place): CellProperties {
  const [oneRow, oneColumn] = [/Row|Horz|Cell/.test(part), /Col|Vert|Cell/.test(part)];
  const outer: Record<Side, boolean> = {
    top: oneRow || row.first,
    bottom: oneRow || row.last,
    left: oneColumn || column.first,
    right: oneColumn || column.last,
  };
  const borders: CellProperties = {};
  for (const side of ["top", "bottom"] as const) if (!outer[side]) borders[`border ${side}`] = cell["border insideH"];
  for (const side of ["left", "right"] as const) if (!outer[side]) borders[`border ${side}`] = cell["border insideV"];
  return borders;
}
