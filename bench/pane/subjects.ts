// What the pane is timed on: the corpus's largest tables, by cells, and its largest document, by tables.
import { openDocx } from "../../src/ooxml/document";
import { corpusFiles, type CorpusFile } from "../corpus";
import { onRealPage } from "../docx/isolate";

const TABLES = 3;

/** Each table comes in a document of its own. */
export function largest(): { tables: CorpusFile[]; document: CorpusFile } {
  const files = corpusFiles("documents").map((file) => ({
    ...file,
    cells: openDocx(file.bytes).tables.map(({ table }) => table?.rows.flatMap(({ cells }) => cells).length ?? 0),
  }));
  const tables = files
    .flatMap((file) => file.cells.map((cells, index) => ({ file, cells, index })))
    .sort((a, b) => b.cells - a.cells)
    .slice(0, TABLES)
    .map(({ file, index }) => ({ name: `${file.name}#${index}`, bytes: onRealPage(file.bytes, index) }));
  return { tables, document: files.sort((a, b) => b.cells.length - a.cells.length)[0] };
}
