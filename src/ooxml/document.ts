import type { TableChange } from "../table/change";
import type { Table, TablePath, TableReading } from "../table/table";
import type { Warning } from "../table/warning";
import { Body } from "./body";
import { canonicalContent, featuresOf } from "./content";
import type { TableFeatures } from "./content";
import { DocumentError } from "./errors";
import { LONGEST } from "./limits";
import { documentNotices } from "./notices";
import { flatContainer, zipContainer } from "./package/containers";
import { Parts } from "./package/parts";
import { readSettings } from "./settings";
import { readSkeleton } from "./table/skeleton";
import { compactor } from "./write/compaction";
import { Patches } from "./write/patches";
import { patchWidths } from "./write/widths";
import type { XmlElement } from "./xml/element";
import { applySplices } from "./xml/splice";

export interface TableEdit {
  path: TablePath;
  change: TableChange;
}

/** A document as it was when opened. Writing gives a new document and leaves this one as it is. */
export interface WordFile {
  /** The top-level tables of the body, in order. */
  readonly tables: TableReading[];
  /** Nested tables too; their room is the parent cell's. */
  table(path: TablePath): TableReading | undefined;
  /** The tables directly inside one. */
  nested(path: TablePath): TablePath[];
  readonly notices: Warning[];
  /** For a file from `openDocx`. Without edits, the input's bytes. */
  toDocx(edits: TableEdit[]): Uint8Array;
  /** For a file from `openFlatOpc`. */
  toFlatOpc(edits: TableEdit[]): string;
  /** The table's XML. */
  markup(path: TablePath): string;
  /** All that is in the table but width markup and revision ids, in a form that a fit leaves equal. */
  content(path: TablePath): string;
  features(path: TablePath): TableFeatures;
  readonly trackRevisions: boolean;
  readonly protected: boolean;
}

/** Throws `DocumentError`. */
export function openDocx(bytes: Uint8Array): WordFile {
  const container = zipContainer(bytes);
  const parts = new Parts(container);
  const { file, rewrite } = open(parts);
  // Every table is read now, so that a file past a limit is refused here.
  void file.tables;
  file.toDocx = (edits) => (edits.length ? container.rewrite(parts.mainName, (xml) => rewrite(xml, edits)) : bytes);
  return file;
}

/** All parts but the document are optional. Throws `DocumentError`, as may the first use of a table past a limit. */
export function openFlatOpc(xml: string): WordFile {
  const { file, rewrite } = open(new Parts(flatContainer(xml)));
  file.toFlatOpc = (edits) => rewrite(xml, edits);
  return file;
}

function open(parts: Parts): { file: WordFile; rewrite(xml: string, edits: TableEdit[]): string } {
  const { layout, ...settings } = readSettings(parts.ofType("settings")[0]);
  const body = new Body(parts, layout);
  const elementAt = (path: TablePath): XmlElement => {
    const element = body.element(path);
    if (!element) throw new DocumentError("bad-change", `There is no table ${nameOf(path)}.`);
    return element;
  };
  const otherFormat = (): never => {
    throw new Error("A document is written in the format that it was read from.");
  };
  let tables: TableReading[] | undefined;
  const file: WordFile = {
    get tables() {
      return (tables ??= body.all());
    },
    table: (path) => body.reading(path),
    nested: (path) => body.tablesInside(elementAt(path)).map((_, index) => [...path, index]),
    notices: documentNotices(parts),
    toDocx: otherFormat,
    toFlatOpc: otherFormat,
    markup: (path) => elementAt(path).source,
    content: (path) => canonicalContent(elementAt(path)),
    features: (path) => featuresOf(elementAt(path), hasList(body.reading(path)?.table)),
    ...settings,
  };
  const rewrite = (xml: string, edits: TableEdit[]): string => {
    const patches = new Patches();
    // Of two edits to one table, the later counts.
    for (const { path, change } of new Map(edits.map((edit) => [edit.path.join(), edit])).values()) {
      const element = elementAt(path);
      checkChange(body.reading(path)!, change);
      patchWidths(readSkeleton(element), change, patches);
      if (change.compaction) body.observe(path, compactor(change.compaction, patches));
    }
    return applySplices(xml, patches.toSplices());
  };
  return { file, rewrite };
}

function checkChange(reading: TableReading, { widths }: TableChange): void {
  const refuse = (cause: string): DocumentError =>
    new DocumentError("bad-change", `Table ${nameOf(reading.path)} can't be changed. ${cause}`);
  if (!reading.table) throw refuse(reading.problem);
  const columns = reading.table.grid.length;
  if (widths.length !== columns) throw refuse(`It has ${columns} columns, not ${widths.length}.`);
  if (!widths.every((width) => Number.isInteger(width) && width >= 0 && width <= LONGEST) || !widths.some(Boolean)) {
    throw refuse("Word takes column widths in whole twips, up to 22 inches.");
  }
}

function nameOf(path: TablePath): string {
  return path.map((index) => index + 1).join(".");
}

function hasList(table: Table | undefined): boolean {
  const blocks = table?.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks)) ?? [];
  return blocks.some((block) => (block.kind === "table" ? hasList(block) : block.label));
}
