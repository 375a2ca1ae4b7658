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

export class TableStyle {
  readonly properties: TableProperties = {};
  /** The elements of each part through the style's chain, the furthest first. */
  private readonly parts = new Map<string | undefined, XmlElement[]>();
  private readonly cells = new Map<string, CellStyle>();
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
    const names = this.partsAt(place, look).filter((name) => this.parts.has(name));
    const { row, column } = place;
    const key = `${names} ${+row.first}${+row.last}${+column.first}${+column.last}`;
    let style = this.cells.get(key);
    if (!style) this.cells.set(key, (style = this.combine(names, place)));
    return style;
  }

  /** In the order in which Word applies them, which is not the standard's ([MS-OI29500], on §17.7.6). */
  private partsAt({ row, column }: Place, look: Look): string[] {
    const [top, bottom] = [look.firstRow && row.heading, look.lastRow && row.last];
    const [left, right] = [look.firstColumn && column.first, look.lastColumn && column.last];
    const band = (index: number, size = 1): number => 1 + (Math.floor(index / (size || 1)) % 2);
    const names = ["wholeTable"];
    if (!look.noHBand && !top && !bottom) names.push(`band${band(row.band, this.properties.rowBand)}Horz`);
    if (!look.noVBand && !left && !right) names.push(`band${band(column.band, this.properties.columnBand)}Vert`);
    if (left || right) names.push(left ? "firstCol" : "lastCol");
    if (top || bottom) names.push(top ? "firstRow" : "lastRow");
    if ((top || bottom) && (left || right)) names.push(`${top ? "n" : "s"}${left ? "w" : "e"}Cell`);
    return names;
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
