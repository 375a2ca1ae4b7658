// What the page asks of its worker. Every job is a pure function of its input, so any worker can be ended and its
// jobs given to another.
import type { FileEdit } from "../../document/docx-document";
import type { Advice } from "../../fit/advice/advice";
import type { DocumentOptions, DocumentPlan, Edit, TableOptions, TablePlan } from "../../fit/document/document-plan";
import type { Message } from "../../messages/message";
import type { TableChange } from "../../table/change";
import type { Flow } from "../../table/flow";
import type { Table, TablePath, TableReading } from "../../table/table";
import type { FontTable } from "../../table/font-table";
import type { Twips } from "../../units";
import type { ExportReply, ExportRequest } from "../../word/export/protocol";
import type { Drawing } from "../worker/drawing";
import type { Listed, Outline } from "../worker/outline";

/** The bulky part of an input. A worker is sent each one once, and keeps what it has measured of it. */
export type Subject =
  | { kind: "table"; table: Table; fontTable?: FontTable }
  | { kind: "document"; tables: TableReading[]; flow?: Flow; fontTable?: FontTable }
  | { kind: "file"; bytes: Uint8Array };

export interface Input {
  subject: Subject;
  /** What has been done to a file since it was opened. */
  edits?: FileEdit[];
}

export interface Planned {
  plan: TablePlan;
  edits: Edit[];
}

export interface Preview {
  outline: Outline;
  planned?: Planned;
  /** Why the options can't be met. The table is then drawn as it is. */
  problem?: Message;
  drawing: Drawing;
}

export interface Survey extends DocumentPlan {
  /** Every table of the document, chosen or not. */
  listed: Listed[];
}

/** For each job, its arguments and its result. */
export interface Jobs {
  /** Loads the code for planning, or for parsing exports. */
  prepare(args: { forParsing?: true }): void;
  open(args: object): { notices: Message[]; listed: Listed[] };
  /** Draws `pages` of the table: as it is, with a given change, or as planned with `options`. */
  preview(args: {
    path: TablePath;
    options?: TableOptions;
    show: "now" | "planned" | TableChange;
    pages: [first: number, last: number];
    /** A column is being dragged to this width, so a sketch made `from` the last plan will do for a plan. */
    sketch?: { column: number; width: Twips; from: TablePlan };
  }): Preview;
  plan(args: { path: TablePath; options: TableOptions }): Planned;
  /** The other tables of a document that match this one. */
  alike(args: { path: TablePath }): TablePath[];
  /** `excerpts` has the text of each cut's cell. */
  advise(args: { path: TablePath; options: TableOptions }): Advice & { excerpts: string[]; plan: TablePlan };
  /** Of a single table as it is. */
  height(args: object): Twips;
  survey(args: { options: DocumentOptions }): Survey;
  refusals(args: { added: FileEdit[] }): Map<number, Message>;
  save(args: object): Uint8Array;
  zip(args: { files: [name: string, bytes: Uint8Array][] }): Uint8Array;
  parse(args: ExportRequest): ExportReply;
}

export type JobName = keyof Jobs;
export type Arguments<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Result<Name extends JobName> = ReturnType<Jobs[Name]>;

export interface JobRequest {
  id: number;
  name: JobName;
  args: unknown;
  /** `subject` is absent if the worker has it already. */
  input?: { key: number; subject?: Subject; edits?: FileEdit[] };
}

export type Request = JobRequest | { cancel: number } | { forget: number };

export type Reply =
  | { id: number; result: unknown }
  | { id: number; error: Message }
  | { id: number; progress: [done: number, total: number] };
