// Reads the export of a range into plain data.
import { message } from "../../messages/message";
import { blocksOf, rowsOf } from "../../ooxml/structure";
import { readSkeleton } from "../../ooxml/table/skeleton";
import { distance } from "../../ooxml/values";
import type { XmlElement } from "../../ooxml/xml/element";
import type { Paragraph } from "../../table/paragraph";
import type { Table, TablePath } from "../../table/table";
import { sum } from "../../units";
import { appearanceOf, bookmarksIn, contentOf, digest, holdingsOf, lacksNotes } from "./forms";
import { likenessOf, markupOf, spelledName } from "./forms";
import { Package } from "./package";
import type { ExportedSpan, ExportedTable, Likeness, RangeInput } from "./protocol";
import type { Surroundings, TableSummary, TopTable } from "./protocol";
import { inSetting } from "./setting";

export function readTable({ xml, path, setting }: RangeInput): ExportedTable | undefined {
  const range = new Package(xml);
  if (!range.tables.length) return undefined;
  return describe(range, inSetting(range, [range.tables[0].source], setting), 0, { path, setting });
}

export function readSpan({ xml, path, setting }: RangeInput): ExportedSpan {
  const range = new Package(xml);
  const sources = range.tables.map(({ source }) => source);
  const set = sources.length ? inSetting(range, sources, setting) : range;
  const blocks = blocksOf(range.body).map((block) => {
    const index = range.tables.findIndex(({ start }) => start === block.start);
    return {
      table: index < 0 ? undefined : describe(range, set, index, { path, setting }),
      empty: isEmpty(block),
      onlyBreak: pageBreaksIn(block) > 0 && isEmpty(block, "br") && !bookmarksIn(block).length,
      styled: block.count("pStyle") + block.count("numPr") > 0,
    };
  });
  return { blocks, pageBreaks: pageBreaksIn(range.body), bookmarks: bookmarksIn(range.body).length };
}

function pageBreaksIn(element: XmlElement): number {
  return element.descendants("br").filter((br) => br.attributes().type === "page").length;
}

/** Whether a block is a paragraph with nothing in its runs, but for the elements named in `allowed`. */
function isEmpty(block: XmlElement, ...allowed: string[]): boolean {
  const isNothing = ({ name, text }: XmlElement): boolean =>
    name === "t" ? !text : ["rPr", "lastRenderedPageBreak", ...allowed].includes(name);
  const runs = block.descendants("r");
  return (
    block.name === "p" &&
    !block.count("sectPr") &&
    !block.count("m:oMath") &&
    runs.every((run) => run.children().every(isNothing))
  );
}

/** `set` holds the tables of `range` in their setting, and `index` picks one. */
export function describe(
  range: Package,
  set: Package,
  index: number,
  { path, setting }: Omit<RangeInput, "xml">,
): ExportedTable | undefined {
  const at = [index, ...path.slice(1)];
  const { surroundings, page } = setting;
  const knowsSettings = Boolean(range.part("settings") ?? surroundings?.parts.settings);
  const summary = summarise(set, at, path, likenessOf(set.tables[index]), knowsSettings);
  if (!summary) return undefined;
  if (!page && !surroundings) summary.warnings.push(message("page-unknown"));
  const top = set.file.table([index])?.table;
  if (top && surroundings) surround(top, surroundings);

  const needs = {
    styles: !summary.hasStyles,
    numbering: set.tables[index].count("numId") > 0 && !set.part("numbering"),
    notes: lacksNotes(set.tables[index], set),
  };
  return {
    ...summary,
    ...(summary.reading.table ? widthsOf(set.file.element(at)) : NO_WIDTHS),
    isProtected: set.file.protected,
    lacks: (["styles", "numbering", "notes"] as const).filter((part) => needs[part]),
    fontTable: set.file.fonts(),
    top: describeTop(range, set, index, top),
  };
}

/** Undefined if there is no table `at` that place in the package. `path` is its place in the document. */
export function summarise(
  source: Package,
  at: TablePath,
  path: TablePath,
  likeness: Likeness,
  knowsSettings: boolean,
): TableSummary | undefined {
  const read = source.file.table(at);
  if (!read) return undefined;
  const { table } = read;
  const layout = table && [table.grid, table.autoFit, table.room.textWidth, table.room.pageHeight, appearanceOf(table)];
  const hasStyles = source.file.hasPart("styles");
  const spacings = source.file.element(at).descendants("spacing");
  return {
    reading: { ...read, path },
    fingerprint: digest(`${likeness.wording} ${layout}`),
    likeness,
    spacedInLines: spacings.some(({ startTag }) => /(before|after)Lines="0*[1-9]/.test(startTag)),
    hasStyles,
    tracksChanges: knowsSettings ? source.file.trackRevisions : undefined,
    warnings: hasStyles ? [] : [message("styles-missing")],
  };
}

/** Gives a table what only the whole body tells. Its list numbers depend on the items above it. */
function surround(table: Table, { room, neighbours, labels }: Surroundings): void {
  Object.assign(table, neighbours, { room: { ...table.room, ...room } });
  const items = listItems(table);
  if (items.length !== labels.length) return;
  items.forEach((item, index) => (item.label = { ...item.label!, text: labels[index] }));
}

export function listItems({ rows }: Table): Paragraph[] {
  const blocks = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks));
  return blocks.flatMap((block) => (block.kind === "table" ? listItems(block) : block.label ? block : []));
}

export function listIds(root: XmlElement): string[] {
  return root.descendants("numId").flatMap((list) => list.attributes().val?.replace(/^0$/, "") || []);
}

type Widths = Pick<ExportedTable, "stated" | "drawn" | "grid" | "preferred" | "ownMargins">;
const NO_WIDTHS: Widths = { stated: [], drawn: [], grid: [], preferred: {}, ownMargins: [] };

/** As the XML has them. The reader's grid settles what it can between the two, which would hide a grid that lags. */
function widthsOf(element: XmlElement): Widths {
  const { rows, properties } = readSkeleton(element);
  const columns = element.child("tblGrid")?.children("gridCol") ?? [];
  const grid = columns.map((column) => distance(column.attributes().w) ?? 0);
  const across = (from: number, to: number): number => sum(grid.slice(from, to));
  return {
    stated: rows.map(({ cells }) => cells.map((cell) => cell.properties.width?.twips || undefined)),
    drawn: rows.map(({ start, cells }) => [
      across(0, start),
      ...cells.map(({ column, span }) => across(column, column + span)),
    ]),
    grid,
    preferred: { twips: properties.width?.twips, share: properties.width?.share },
    ownMargins: rows.map(({ element: row, cells }) =>
      cells.map((cell) =>
        Boolean(cell.element.child("tcPr")?.child("tcMar") ?? row.child("tblPrEx")?.child("tblCellMar")),
      ),
    ),
  };
}

function describeTop(range: Package, set: Package, index: number, table: Table | undefined): TopTable {
  // The same table among its neighbours.
  const exported = range.tables[index];
  const element = set.tables[index];
  const features = set.file.features([index]);
  const around = exported.parent!.children("bookmarkStart").filter(({ end }) => end === exported.start);
  const isNumber = ({ label }: Paragraph): boolean => /[\p{L}\p{N}]/u.test(label!.text.replace(/^o$/, ""));
  const numbered = !table || !set.part("numbering") || listItems(table).some(isNumber);
  return {
    source: element.source,
    content: digest(contentOf(element, set)),
    appearance: table ? digest(appearanceOf(table)) : "",
    markup: digest(markupOf(element, set)),
    features: {
      ...features,
      contentControls: features.contentControls || exported.parent!.name === "sdtContent",
      bookmarks: bookmarksIn(element).length + around.length > 0,
    },
    holds: holdingsOf(element),
    bookmarkNames: bookmarksIn(element).map(spelledName),
    lists: { ids: listIds(element), numbered, defined: Boolean(range.part("numbering")) },
    inserted: rowsOf(element).every((row) => row.child("trPr")?.child("ins")),
    deleted: rowsOf(element).every((row) => row.child("trPr")?.child("del")),
  };
}
