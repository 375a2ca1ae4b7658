// The worker's side of protocol.ts. It keeps no state, so any worker can answer, and so can the page.
import type { ExportReply, ExportRequest } from "./protocol";
import { readBody } from "./read-body";
import { readSpan, readTable } from "./read-table";

/** A preview needs none of the code that writes. */
const copying = (): Promise<typeof import("./copy")> => import(/* webpackChunkName: "copy" */ "./copy");

export async function answer({ name, input }: ExportRequest): Promise<ExportReply> {
  switch (name) {
    case "body":
      return readBody(input);
    case "table":
      return readTable(input);
    case "span":
      return readSpan(input);
    case "copy":
      return (await copying()).makeCopy(input);
    case "file":
      return (await copying()).makeFile(input);
  }
}
