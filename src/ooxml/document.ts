import type { Message } from "../messages/message";
import type { Flow } from "../table/flow";
import type { FontTable } from "../table/font-table";
import type { TablePath, TableReading } from "../table/table";
import { Body } from "./body";
import { featuresOf } from "./features";
import type { TableFeatures } from "./features";
import { readFlow } from "./flow/read-flow";
import { readFontTable } from "./fonts/font-table";
import { requireMemory } from "./memory";
import { documentNotices } from "./notices";
import { flatContainer, zipContainer } from "./package/containers";
import { Parts } from "./package/parts";
import { readSettings } from "./settings";
import type { Settings } from "./settings";
import { spliceEdits } from "./write/edits";
import type { TableEdit } from "./write/edits";
import type { XmlElement } from "./xml/element";
import { applySplices } from "./xml/splice";
import type { Splice } from "./xml/splice";

export type { TableEdit, TableFeatures };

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
  /** For a file from `openDocx`. Without edits, the input's bytes. */
  toDocx(edits: TableEdit[]): Uint8Array;
  /** For a file from `openFlatOpc`. */
  toFlatOpc(edits: TableEdit[]): string;
  /** The table's `w:tbl`. Throws if there is none. */
  element(path: TablePath): XmlElement;
  features(path: TablePath): TableFeatures;
  readonly trackRevisions: boolean;
  readonly protected: boolean;
  /** The `w:body` element. */
  readonly body: XmlElement;
  hasPart(type: "styles" | "settings"): boolean;
}

/** `heap` is the memory that the engine may use, in bytes, where that is known. Throws `DocumentError`. */
export function openDocx(bytes: Uint8Array, heap?: number): WordFile {
  const container = zipContainer(bytes);
  const parts = new Parts(container);
  requireMemory(parts, heap);
  const file = open(parts, readSettings(parts.ofType("settings")[0]), {
    docx: (splices) => (splices.length ? container.rewrite(parts.mainName, splices) : bytes),
  });
  // Every table is read now, so that a file past a limit is refused here.
  void file.tables;
  return file;
}

/** All parts but the document are optional. Throws `DocumentError`, as may the first use of a table past a limit. */
export function openFlatOpc(xml: string): WordFile {
  const parts = new Parts(flatContainer(xml));
  const settings = readSettings(parts.ofType("settings")[0]);
  // This comes from a document that is open in Word, which has taken the styles from its template already.
  settings.layout.flags = settings.layout.flags.filter((flag) => flag !== "linkStyles");
  return open(parts, settings, { flatOpc: (splices) => applySplices(xml, splices) });
}

interface Writers {
  docx?(splices: Splice[]): Uint8Array;
  flatOpc?(splices: Splice[]): string;
}

function open(parts: Parts, { layout, ...state }: Settings, writers: Writers): WordFile {
  const body = new Body(parts, layout);
  const { docx = otherFormat, flatOpc = otherFormat } = writers;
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
    toDocx: (edits) => docx(spliceEdits(body, edits)),
    toFlatOpc: (edits) => flatOpc(spliceEdits(body, edits)),
    element: (path) => body.element(path),
    features: (path) => featuresOf(body.element(path), body.reading(path)?.table),
    ...state,
    body: parts.body,
    hasPart: (type) => parts.ofType(type).length > 0,
  };
}

function otherFormat(): never {
  throw new Error("A document is written in the format that it was read from.");
}
