// The worker's side of protocol.ts. It keeps no state, so any worker can answer, and so can the page.
import { makeCopy, makeFile } from "./copy";
import type { Calls, ExportReply, ExportRequest } from "./protocol";
import { readBody } from "./read-body";
import { readSpan, readTable } from "./read-table";

const CALLS: Calls = { body: readBody, table: readTable, span: readSpan, copy: makeCopy, file: makeFile };

export function answer({ name, input }: ExportRequest): ExportReply {
  return CALLS[name](input as never);
}
