// Builds tables as plain data, and measures them in a font whose widths are easy to count.
import { pairKey } from "../../src/text/fonts/tables/format";
import { layoutTable } from "../../src/text/table/layout";
import { measureTable } from "../../src/text/table/measure-table";

/** At the default 10 points, every Latin character is 100 twips wide, an East Asian one 200, and a line 200 tall. */
export const RULER = {
  face: (family, bold) => ({
    ascent: family === "Tall" || family === "Symbol" ? 1 : 0.8,
    descent: family === "Deep" ? 0.5 : 0.2,
    lineGap: 0,
    eastAsian: true,
    guessed: false,
    glyph: (code) => {
      const unseen = /[\p{Mn}\p{Cf}]/u.test(String.fromCodePoint(code));
      const advance = unseen ? 0 : code >= 0x2e80 || family === "Wide" ? 1 : bold ? 0.6 : 0.5;
      return { advance, doubt: 0 };
    },
    kerning: () => new Map([[pairKey(0x41, 0x56), -0.1]]),
    ligatures: () => new Map([[pairKey(0x66, 0x66), -0.2]]),
  }),
};

export const inFont = (family) => ({ fonts: { ascii: family, hAnsi: family, eastAsia: family, complex: family } });

export const runFormat = (own = {}) => ({
  ...inFont("Ruler"),
  size: 20,
  bold: false,
  italic: false,
  complex: { size: own.size ?? 20, bold: false, italic: false, forced: false },
  caps: "none",
  script: "baseline",
  spacing: 0,
  scale: 1,
  kernFrom: 0,
  ligatures: false,
  raise: 0,
  ...own,
});

const PLAIN = runFormat();

/** Inlines from a string, in which tabs and line feeds are tabs and breaks. */
export function text(source, own) {
  const format = own ? runFormat(own) : PLAIN;
  const kinds = { "\t": "tab", "\n": "break" };
  const parts = source.split(/([\t\n])/).filter(Boolean);
  return parts.map((part) => (kinds[part] ? { kind: kinds[part], format } : { kind: "text", text: part, format }));
}

export const picture = (width, height, kind = "picture") => ({ kind, width, height, format: PLAIN });

export const label = (source, own = {}) => ({ text: source, format: PLAIN, suffix: "tab", alignment: "start", ...own });

/** `content` is a string, or a list of strings and inlines. */
export function paragraph(content = "", { indent, spacing, label, mark, markAbsent = false, ...own } = {}) {
  const inlines = [content].flat().flatMap((part) => (typeof part === "string" ? text(part) : part));
  const format = {
    styleId: "",
    alignment: "start",
    rightToLeft: false,
    indent: { start: 0, end: 0, firstLine: 0, ...indent },
    spacing: { before: 0, after: 0, beforeAuto: false, afterAuto: false, contextual: false, ...spacing },
    line: { rule: "auto", value: 240 },
    tabs: [],
    borders: { top: 0, bottom: 0 },
    ...{ snapToGrid: true, keepNext: false, keepLines: false, widowControl: true, pageBreakBefore: false },
    ...{ kinsoku: true, wordWrap: true, overflowPunct: true, autoSpaceDE: true, autoSpaceDN: true },
    ...own,
  };
  return { kind: "paragraph", format, inlines, mark: mark ? runFormat(mark) : PLAIN, markAbsent, label };
}

export const sides = (own = {}) => ({ top: 0, right: 0, bottom: 0, left: 0, ...own });

/** `content` is a string or a block, or a list of them. */
export function cell(content, { margins, borders, ...own } = {}) {
  const blocks = [content].flat().map((block) => (typeof block === "string" ? paragraph(block) : block));
  const flags = { covered: false, noWrap: false, vertical: false, hideMark: false };
  const borderColours = Object.fromEntries(Object.keys(borders ?? {}).map((side) => [side, "#000000"]));
  const looks = { borderColours, verticalAlignment: "top" };
  return {
    columnSpan: 1,
    rowSpan: 1,
    margins: sides(margins),
    borders: sides(borders),
    ...flags,
    ...looks,
    blocks,
    ...own,
  };
}

/** A row is its cells, or `{ cells, … }`; a cell is `cell(…)` or its content. */
export function table(grid, rows, { room, settings, ...own } = {}) {
  const row = (source) => {
    let column = 0;
    const cells = (source.cells ?? source).map((each) => {
      const made = each.blocks ? each : cell(each);
      return { ...made, column: (column += made.columnSpan) - made.columnSpan };
    });
    const plain = { before: 0, after: 0, height: { rule: "auto", value: 0 }, header: false, cantSplit: false };
    return { ...plain, absent: false, pageBreakBefore: false, ...(source.cells && source), cells };
  };
  return {
    kind: "table",
    grid,
    rows: rows.map(row),
    ...{ cellSpacing: 0, autoFit: false, rightToLeft: false, warnings: [] },
    ...{ widthsAre: "recorded", widthUnits: { table: "length", cells: "length" }, styleId: "", touchesPrevious: false },
    room: {
      ...{ textWidth: 9000, indent: 0, offset: 0, alignment: "start", pageHeight: 2000, textColumns: 1 },
      ...{ linePitch: 0, characterPitch: 0, above: [], below: [] },
      textColumnWidths: [room?.textWidth ?? 9000],
      ...room,
    },
    settings: {
      compatibilityMode: 15,
      defaultTabStop: 500,
      flags: [],
      characterSpacingControl: "doNotCompress",
      ...settings,
    },
    ...own,
  };
}

/** The only cell of a table that holds `content`. */
export const measureCell = (content, options, fonts = RULER) =>
  measureTable(table([1000], [[content]], options), fonts).cells[0];

/** The lines of all the paragraphs of such a cell. */
export function laidOut(content, width, options, fonts = RULER) {
  const { cells } = layoutTable(measureTable(table([width], [[content]], options), fonts), [width]);
  return cells[0].blocks.flatMap((block) => block.lines);
}

export const lines = (...args) => laidOut(...args).map((line) => line.text);
export const widthOf = (content, options, fonts) => measureCell(content, options, fonts).unwrappedWidth;
export const heightOf = (content, width = 10_000, options) => measureCell(content, options).heightAt(width);
