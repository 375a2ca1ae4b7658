import { message, type Message } from "../../messages/message";
import { readSkeleton } from "../../ooxml/table/skeleton";
import type { XmlElement } from "../../ooxml/xml/element";
import type { Paragraph } from "../../table/paragraph";
import type { Cell, Room, Table, TablePath, TableReading } from "../../table/table";
import { sum } from "../../units";
import { canonical, digest } from "./canonical";
import type { Exported, TextArea } from "./exported";

/** One table as Word exported it at one moment. */
export interface ExportedTable {
  /** Its path is the table's place in the document. */
  reading: TableReading;
  element: XmlElement;
  /** The export that it was read from, and its path there. */
  source: Exported;
  at: TablePath;
  /** Of the markup of the top-level table that it is, or is inside. */
  signature: string;
  /** Of that, and of all outside the table that bears on it. */
  fingerprint: string;
  warnings: Message[];
}

const STYLES_MISSING = message("styles-missing");

const PAGE_UNKNOWN = message("page-unknown");

/** Letter with one-inch margins, which is within 8% of A4. */
const USUAL_PAGE_HEIGHT = 12960;

export function signatureOf(table: XmlElement): string {
  return digest(canonical(table));
}

/** Undefined if the body has no such table. */
export function sightInBody(body: Exported, path: TablePath): ExportedTable | undefined {
  return sight(body, path, path);
}

/** `range` holds the top-level table. Where the page's size is not known, that table's width is all its room. */
export function sightInRange(range: Exported, path: TablePath, area?: TextArea | Room): ExportedTable | undefined {
  const source = range.within(area ?? { textWidth: presentTextWidth(range), pageHeight: USUAL_PAGE_HEIGHT });
  const found = sight(source, [0, ...path.slice(1)], path, area && "offset" in area ? area : undefined);
  if (!area) found?.warnings.push(PAGE_UNKNOWN);
  return found;
}

function presentTextWidth({ tables: [table] }: Exported): number {
  const { width, indent = 0 } = readSkeleton(table).properties;
  const columns = table.child("tblGrid")?.children("gridCol") ?? [];
  const grid = sum(columns.map((column) => Number(column.attributes().w) || 0));
  return width?.share ? grid / width.share : Math.max(grid, width?.twips ?? 0) + indent;
}

function sight(source: Exported, at: TablePath, path: TablePath, room?: Room): ExportedTable | undefined {
  const read = source.file.table(at);
  if (!read) return undefined;
  const reading = read.table ? { path, table: room ? { ...read.table, room } : read.table } : { ...read, path };
  const signature = signatureOf(source.tables[at[0]]);
  const fingerprint = digest(signature + (reading.table ? resolvedFormats(reading.table) : ""));
  return {
    reading,
    element: source.file.element(at),
    source,
    at,
    signature,
    fingerprint,
    warnings: source.file.hasPart("styles") ? [] : [STYLES_MISSING],
  };
}

/** What styles, settings and the section make of a table, however its runs happen to be split. */
function resolvedFormats(table: Table): string {
  const formats = new Set<object>();
  const collect = ({ rows }: Table): void => {
    for (const { margins, borders, blocks } of rows.flatMap(({ cells }) => cells)) {
      formats.add(margins).add(borders);
      for (const block of blocks) {
        if (block.kind === "table") collect(block);
        else
          for (const format of [block.format, block.mark, ...block.inlines.map(({ format }) => format)])
            formats.add(format);
      }
    }
  };
  collect(table);
  const distinct = new Set([...formats].map((format) => JSON.stringify(format)));
  return (
    JSON.stringify([table.grid, table.room, table.settings], (key, value) =>
      key === "inlines" ? textOf(value) : value,
    ) + [...distinct]
  );
}

export function paragraphsOf(cell: Cell): Paragraph[] {
  return cell.blocks.filter((block) => block.kind === "paragraph");
}

export function textOf(inlines: Paragraph["inlines"]): string {
  return inlines.map((inline) => (inline.kind === "text" ? inline.text : `<${inline.kind}>`)).join("");
}
