// Turns a job's input into fitters. Each is made once and lives as long as the page keeps its subject here. The code
// for whole documents and for files is fetched only when one comes, so Word's first preview does without it.
import type { DocxDocument, Version } from "../../document/docx-document";
import type { DocumentFitter } from "../../fit/document/document-fitter";
import { createFitter, type Fitter } from "../../fit/fitter";
import { findSets } from "../../fit/sets/find-sets";
import type { Message } from "../../messages/message";
import { flowBlocks, type Flow } from "../../table/flow";
import type { TablePath, TableReading } from "../../table/table";
import { canvasProbe } from "../../text/fonts/canvas-probe";
import { loadFonts } from "../../text/fonts/library";
import type { Twips } from "../../units";
import type { Input, Subject } from "../engine/protocol";

type Content = Omit<Subject & { kind: "document" }, "kind">;

export interface OpenDocument {
  fitter: DocumentFitter;
  tables: TableReading[];
  flow?: Flow;
  notices: Message[];
}

/** Remembers what was made of each key. A failure is not remembered, so that it can be tried again. */
function cached<Key extends object, Value>(make: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const made = new WeakMap<Key, Promise<Value>>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    made.get(key)!.catch(() => made.delete(key));
    return made.get(key)!;
  };
}

const singleFitter = cached(async ({ table, fontTable }: Subject & { kind: "table" }) =>
  createFitter(table, await loadFonts([table], { probe: canvasProbe(), fontTable })),
);

const openFile = cached(async ({ bytes }: Subject & { kind: "file" }) => {
  const { DocxDocument } = await import(/* webpackChunkName: "files" */ "../../document/docx-document");
  return new DocxDocument(bytes);
});

async function open({ tables, flow, fontTable }: Content): Promise<OpenDocument> {
  const blocks = [...tables.flatMap(({ table }) => table ?? []), ...(flow ? flowBlocks(flow) : [])];
  const [{ createDocumentFitter }, fonts] = await Promise.all([
    import(/* webpackChunkName: "documents" */ "../../fit/document/document-fitter"),
    loadFonts(blocks, { probe: canvasProbe(), fontTable }),
  ]);
  return { fitter: createDocumentFitter({ tables, flow }, fonts), tables, flow, notices: fonts.warnings };
}

const openContent = cached(open);

const openVersion = cached(({ file }: Version) =>
  open({ tables: file.tables, flow: file.flow(), fontTable: file.fonts() }),
);

export function fileOf({ subject }: Input): Promise<DocxDocument> {
  if (subject.kind !== "file") throw new Error("This job needs a file.");
  return openFile(subject);
}

export async function documentOf(input: Input): Promise<OpenDocument> {
  const { subject, edits = [] } = input;
  return subject.kind === "document" ? openContent(subject) : openVersion(await (await fileOf(input)).version(edits));
}

export async function fitterOf(input: Input, path: TablePath): Promise<Fitter> {
  return input.subject.kind === "table" ? singleFitter(input.subject) : (await documentOf(input)).fitter.table(path);
}

/** Of the pages that a top-level table stands on. */
export async function topMarginOf(input: Input, [index]: TablePath): Promise<Twips> {
  const { flow } = await documentOf(input);
  const section = flow?.sections.find(({ blocks }) =>
    blocks.some((each) => each.kind === "table" && each.index === index),
  );
  return Math.abs(section?.header.margin ?? 0);
}

/** Tables match by their grids and headers, so Word's are compared with no fonts loaded and nothing measured. */
export async function alikeOf(input: Input, path: TablePath): Promise<TablePath[]> {
  if (input.subject.kind !== "document") return (await documentOf(input)).fitter.like(path);
  if (path.length > 1) return [];
  const sets = findSets(input.subject.tables.map(({ table }) => table));
  const members = sets.find(({ members }) => members.includes(path[0]))?.members ?? [];
  return members.filter((index) => index !== path[0]).map((index) => [index]);
}
