// The real documents that the benchmarks read.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { SHARED } from "../test/support/needs";

export interface CorpusFile {
  name: string;
  bytes: Uint8Array;
}

export interface CorpusTable {
  /** Such as `ihe-den#6`. */
  name: string;
  bytes: Uint8Array;
  /** Among the body's top-level tables, from 0. */
  table: number;
}

export function corpusFiles(folder: "documents" | "format" | "word-lines"): CorpusFile[] {
  const path = join(SHARED, "corpus", folder);
  return readdirSync(path)
    .filter((file) => file.endsWith(".docx"))
    .sort()
    .map((file) => ({ name: basename(file, ".docx"), bytes: readFileSync(join(path, file)) }));
}

/** The tables of wordy-tables.tsv. Those of one document share its `bytes`. */
export function wordyTables(): CorpusTable[] {
  const documents = new Map(corpusFiles("documents").map(({ name, bytes }) => [name, bytes]));
  const lines = readFileSync(join(SHARED, "corpus/wordy-tables.tsv"), "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [file, table] = line.trim().split("\t");
    const name = basename(file, ".docx");
    return { name: `${name}#${table}`, bytes: documents.get(name)!, table: Number(table) };
  });
}
