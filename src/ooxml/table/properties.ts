// What `w:tblPr`, `w:trPr` and `w:tcPr` state (§17.4). Borders and margins are flat, so that levels merge side by side.
import type { Cell, Row } from "../../table/table";
import type { Twips } from "../../units";
import { readColor, readShading } from "../formatting/colors";
import { readAlignment } from "../formatting/paragraph-properties";
import type { Theme } from "../formatting/theme";
import { borderWidth, clamp, decimal, distance, integer, isOn, length, lookUp, overlay } from "../values";
import type { XmlElement } from "../xml/element";

/** A preferred width: a length, or a share of the width around it. Automatic if it is neither. */
export interface Width {
  twips?: Twips;
  share?: number;
}

export type Side = "top" | "right" | "bottom" | "left";
export type Edge = Side | "insideH" | "insideV";
export interface Border {
  width: Twips;
  colour: string;
}

type Frame = { [key in `border ${Edge}`]?: Border } & { [key in `margin ${Side}`]?: Twips } & {
  /** Empty where a level takes the shading of the one below it away. */
  shading?: string;
};

export interface TableProperties extends Frame {
  width?: Width;
  indent?: Twips;
  alignment?: "start" | "center" | "end";
  cellSpacing?: Twips;
  fixed?: boolean;
  rightToLeft?: boolean;
  rowBand?: number;
  columnBand?: number;
}

export interface RowProperties extends Pick<TableProperties, "cellSpacing" | "alignment"> {
  gridBefore?: number;
  gridAfter?: number;
  widthBefore?: Width;
  widthAfter?: Width;
  height?: Row["height"];
  header?: boolean;
  cantSplit?: boolean;
  hidden?: boolean;
  deleted?: boolean;
}

export interface CellProperties extends Frame {
  width?: Width;
  span?: number;
  hMerge?: "restart" | "continue";
  vMerge?: "restart" | "continue";
  noWrap?: boolean;
  vertical?: boolean;
  verticalAlignment?: Cell["verticalAlignment"];
  hideMark?: boolean;
  deleted?: boolean;
}

type Readers<T> = Record<string, (element: XmlElement) => T>;

/** Word writes a theme colour's value beside its name, which is enough for the preview. */
const NO_THEME: Theme = { fonts: new Map(), colors: new Map() };

const EDGES: Record<string, Edge> = {
  ...{ top: "top", bottom: "bottom", left: "left", start: "left", right: "right", end: "right" },
  ...{ insideH: "insideH", insideV: "insideV" },
};

const val = (element: XmlElement): string | undefined => element.attributes().val;
const count = (element: XmlElement): number => Math.max(integer(val(element)) ?? 0, 0);
const merge = (element: XmlElement): "restart" | "continue" => (val(element) === "restart" ? "restart" : "continue");

/** §17.4.87. A share is in fiftieths of a percent, unless it has a percent sign. */
function width(element: XmlElement): Width {
  const { w = "", type = "dxa" } = element.attributes();
  if (type === "auto") return {};
  if (type === "nil") return { twips: 0 };
  if (w.includes("%")) return { share: clamp((decimal(w.replace("%", "")) ?? 0) / 100, 0, 6) };
  if (type === "pct" && decimal(w) !== undefined) return { share: clamp(Number(w) / 5000, 0, 6) };
  return { twips: length(w) };
}

function frame(kind: "border" | "margin", element: XmlElement): Frame {
  const sides: Record<string, Border | Twips> = {};
  for (const child of element.children()) {
    const edge = lookUp(EDGES, child.name);
    if (!edge) continue;
    sides[`${kind} ${edge}`] =
      kind === "border"
        ? { width: borderWidth(child), colour: readColor(child, NO_THEME) ?? "#000000" }
        : Math.max(width(child).twips ?? 0, 0);
  }
  return sides;
}

const SHARED: Readers<TableProperties & RowProperties> = {
  jc: (element) => ({ alignment: readAlignment(val(element)) }),
  tblCellSpacing: (element) => ({ cellSpacing: Math.max(width(element).twips ?? 0, 0) }),
};

const TABLE: Readers<TableProperties> = {
  ...SHARED,
  tblW: (element) => ({ width: width(element) }),
  tblInd: (element) => ({ indent: width(element).twips ?? 0 }),
  tblLayout: (element) => ({ fixed: element.attributes().type === "fixed" }),
  bidiVisual: (element) => ({ rightToLeft: isOn(element) }),
  tblStyleRowBandSize: (element) => ({ rowBand: count(element) }),
  tblStyleColBandSize: (element) => ({ columnBand: count(element) }),
  shd: (element) => ({ shading: readShading(element, NO_THEME) ?? "" }),
  tblBorders: (element) => frame("border", element),
  tblCellMar: (element) => frame("margin", element),
};

const ROW: Readers<RowProperties> = {
  ...SHARED,
  gridBefore: (element) => ({ gridBefore: count(element) }),
  gridAfter: (element) => ({ gridAfter: count(element) }),
  wBefore: (element) => ({ widthBefore: width(element) }),
  wAfter: (element) => ({ widthAfter: width(element) }),
  tblHeader: (element) => ({ header: isOn(element) }),
  cantSplit: (element) => ({ cantSplit: isOn(element) }),
  hidden: (element) => ({ hidden: isOn(element) }),
  del: () => ({ deleted: true }),
  trHeight(element) {
    // Word takes a height without a rule as a minimum, though the standard's default is `auto`.
    const { val, hRule } = element.attributes();
    const value = hRule === "auto" ? 0 : (distance(val) ?? 0);
    return { height: { rule: !value ? "auto" : hRule === "exact" ? "exact" : "atLeast", value } };
  },
};

const CELL: Readers<CellProperties> = {
  tcW: (element) => ({ width: width(element) }),
  gridSpan: (element) => ({ span: count(element) || 1 }),
  hMerge: (element) => ({ hMerge: merge(element) }),
  vMerge: (element) => ({ vMerge: merge(element) }),
  cellMerge: (element) => ({
    vMerge: lookUp({ rest: "restart", cont: "continue" } as const, element.attributes().vMerge),
  }),
  cellDel: () => ({ deleted: true }),
  noWrap: (element) => ({ noWrap: isOn(element) }),
  hideMark: (element) => ({ hideMark: isOn(element) }),
  // Strict names a direction by how lines follow one another, Transitional by characters and then lines.
  textDirection: (element) => ({ vertical: /^(btLr|tbRlV?|tbLrV|rlV?|lrV?)$/.test(val(element) ?? "") }),
  vAlign: (element) => ({
    verticalAlignment: lookUp({ center: "center", bottom: "bottom" } as const, val(element)) ?? "top",
  }),
  shd: (element) => ({ shading: readShading(element, NO_THEME) ?? "" }),
  tcBorders: (element) => frame("border", element),
  tcMar: (element) => frame("margin", element),
};

function reader<T extends object>(readers: Readers<T>): (element: XmlElement | undefined) => T {
  return (element) => {
    const properties = {} as T;
    for (const child of element?.children() ?? []) overlay(properties, lookUp(readers, child.name)?.(child));
    return properties;
  };
}

export const readTableProperties = reader(TABLE);
export const readRowProperties = reader(ROW);
export const readCellProperties = reader(CELL);
