// LibreOffice draws fitted tables, of which there is no PDF from Word. Nothing here or in ../docx uses src/.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTallPage } from "../docx/isolate";
import { startSession, type PageBody, type Reply, type Request, type Session } from "./session";

/** In points. */
export interface JudgedHeight {
  height: number;
  /** One for each row that is drawn. */
  rows: number[];
  cellWidths: number[][];
}

/** `table` counts the body's top-level tables from 0. */
export interface Judge {
  /** The table alone on a very tall page, as wide as its own section's. */
  height(docx: Uint8Array, table: number): Promise<JudgedHeight>;
  /** Opens and lays out the whole document; rejects if it can't. */
  open(docx: Uint8Array): Promise<Pick<Reply, "pages" | "tables" | "seconds">>;
  convert(bytes: Uint8Array, from: string, to: "pdf" | "docx"): Promise<Uint8Array>;
}

/** A folder in which to keep layouts between runs. Empty it when LibreOffice or the fonts change. */
const CACHE = process.env.FIT_TABLE_LAYOUT_CACHE;

function readHeight(layout: PageBody[]): JudgedHeight {
  const rows = layout.flatMap((page) => page.frames).flatMap((frame) => frame.rows ?? []);
  if (!rows.length) throw new Error("LibreOffice drew no table.");
  if (layout.length > 1) throw new Error("LibreOffice did not keep the table on the tall page.");
  return {
    height: rows.reduce((total, row) => total + row.height, 0) / 20,
    rows: rows.map((row) => row.height / 20),
    cellWidths: rows.map((row) => row.cellWidths.map((width) => width / 20)),
  };
}

/** LibreOffice starts at the first request. Call `close` when done, or use `withJudge`. */
export function createJudge(): Judge & { close(): Promise<void> } {
  let session: Session | undefined;
  const send = (request: Request): Promise<Reply> => (session ??= startSession()).send(request);
  const layouts = new Map<string, PageBody[]>();

  async function layOut(bytes: Uint8Array): Promise<PageBody[]> {
    const key = createHash("sha256").update(bytes).digest("hex");
    const file = CACHE && join(CACHE, `${key}.json`);
    if (file && existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
    const layout = layouts.get(key) ?? (await send({ bytes, from: "docx", to: "layout" })).layout!;
    layouts.set(key, layout);
    if (file) {
      mkdirSync(CACHE, { recursive: true });
      writeFileSync(file, JSON.stringify(layout));
    }
    return layout;
  }

  return {
    height: async (docx, table) => readHeight(await layOut(onTallPage(docx, table))),
    open: (bytes) => send({ bytes, from: "docx" }),
    convert: async (bytes, from, to) => Buffer.from((await send({ bytes, from, to })).bytes!, "base64"),
    close: async () => session?.close(),
  };
}

export async function withJudge<T>(work: (judge: Judge) => Promise<T>): Promise<T> {
  const judge = createJudge();
  try {
    return await work(judge);
  } finally {
    await judge.close();
  }
}
