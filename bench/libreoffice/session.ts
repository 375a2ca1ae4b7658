// One running LibreOffice, reached through worker.py.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pythonWith } from "../../test/support/needs";

export interface Request {
  bytes: Uint8Array;
  /** The file's extension. */
  from: string;
  to?: "layout" | "pdf" | "docx";
}

export interface Reply {
  pages: number;
  /** Nested tables, and those in headers and frames, count too. */
  tables: number;
  /** To open the file and lay it out. */
  seconds: number;
  layout?: PageBody[];
  /** In base 64. */
  bytes?: string;
}

/** Lengths are in twips, and `top` counts from one origin for all pages. */
export interface PageBody {
  top: number;
  height: number;
  frames: Frame[];
}

/** The part of a paragraph, or of a table if it has `rows`, that stands on one page. */
export interface Frame {
  top: number;
  height: number;
  continued: boolean;
  rows?: { height: number; cellWidths: number[] }[];
}

export interface Session {
  send(request: Request): Promise<Reply>;
  close(): Promise<void>;
}

export function startSession(): Session {
  const python = pythonWith("uno");
  if (!python) throw new Error("No python3 here can import uno. On Debian, install python3-uno.");
  const worker = spawn(python, [join(__dirname, "worker.py")], { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(worker, "close");
  const lines = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
  // A worker that has died is reported by the missing reply.
  worker.stdin.on("error", () => {});
  return {
    async send(request) {
      worker.stdin.write(`${JSON.stringify({ ...request, bytes: Buffer.from(request.bytes).toString("base64") })}\n`);
      const line = await lines.next();
      if (line.done) throw new Error("LibreOffice stopped before it answered.");
      const reply = JSON.parse(line.value);
      if (reply.error) throw new Error(`LibreOffice: ${reply.error}`);
      return reply;
    },
    async close() {
      worker.stdin.end();
      await closed;
    },
  };
}
