// The real documents that the benchmarks read.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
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

/** A document with what was read from the PDF that Word exported from it. */
export interface WordPair extends CorpusFile {
  /** The content of the JSON file beside it, if there is one. */
  truth<Content>(ending: ".json" | ".rows.json" | ".pages.json"): Content | undefined;
}

export function corpusFiles(folder: "documents" | "format" | "word-lines" | "word-layout"): CorpusFile[] {
  return documentsIn(join(SHARED, "corpus", folder));
}

/** The corpus's pairs, or those in the folders that `FIT_TABLE_PAIRS` lists as `PATH` would. */
export function wordPairs(): WordPair[] {
  const usual = ["word-lines", "word-layout"].map((folder) => join(SHARED, "corpus", folder));
  return (process.env.FIT_TABLE_PAIRS?.split(delimiter) ?? usual).flatMap((folder) =>
    documentsIn(folder).map((file) => ({
      ...file,
      truth(ending) {
        const path = join(folder, file.name + ending);
        return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
      },
    })),
  );
}

function documentsIn(path: string): CorpusFile[] {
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
