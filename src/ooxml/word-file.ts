// What is read from a document, whether it came as a .docx (read-docx.ts) or from Word itself (read-flat-opc.ts).
// Writing is kept apart, in write/, so that a preview need not load it.
import type { Message } from "../messages/message";
import type { Flow } from "../table/flow";
import type { FontTable } from "../table/font-table";
import type { TablePath, TableReading } from "../table/table";
import { Body } from "./body";
import { featuresOf, type TableFeatures } from "./features";
import { readFlow } from "./flow/read-flow";
import { readFontTable } from "./fonts/font-table";
import { documentNotices } from "./notices";
import type { Parts } from "./package/parts";
import type { Settings } from "./settings";
import type { XmlElement } from "./xml/element";

/** A document as it was when opened. Writing gives a new document and leaves this one as it is. */
export interface WordFile {
  /** The top-level tables of the body, in order. */
  readonly tables: TableReading[];
  /** Nested tables too; their room is the parent cell's. */
  table(path: TablePath): TableReading | undefined;
  /** The tables directly inside one. */
  nested(path: TablePath): TablePath[];
  /** All that the layout of pages needs. Read on first use. */
  flow(): Flow;
  /** What the file says of its fonts, with those that it embeds. Read on first use. */
  fonts(): FontTable;
  readonly notices: Message[];
  /** The table's `w:tbl`. Throws if there is none. */
  element(path: TablePath): XmlElement;
  features(path: TablePath): TableFeatures;
  readonly trackRevisions: boolean;
  readonly protected: boolean;
  /** The `w:body` element. */
  readonly body: XmlElement;
  /** The elements behind the tables, for the writer. */
  readonly content: Body;
  hasPart(type: "styles" | "settings"): boolean;
}

export function readWordFile(parts: Parts, { layout, ...state }: Settings): WordFile {
  const body = new Body(parts, layout);
  let tables: TableReading[] | undefined;
  let flow: Flow | undefined;
  let fonts: FontTable | undefined;
  return {
    get tables() {
      return (tables ??= body.all());
    },
    table: (path) => body.reading(path),
    nested: (path) => body.tablesInside(body.element(path)).map((_, index) => [...path, index]),
    flow: () => (flow ??= readFlow(body, parts)),
    fonts: () => (fonts ??= readFontTable(parts)),
    notices: documentNotices(parts),
    element: (path) => body.element(path),
    features: (path) => featuresOf(body.element(path), body.reading(path)?.table),
    ...state,
    body: parts.body,
    content: body,
    hasPart: (type) => parts.ofType(type).length > 0,
  };
}
