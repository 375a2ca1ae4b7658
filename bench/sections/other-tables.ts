// The same check on the corpus's other wordy tables, which have no target and which nothing was tuned on.
import { measureDocx } from "../../src";
import { openDocx } from "../../src/ooxml/document";
import type { Table } from "../../src/table/table";
import { corpusFiles, wordyTables, type CorpusTable } from "../corpus";
import type { Section } from "../figure";
import { compare, fitEach, judgeEach } from "../fits";
import { withJudge } from "../libreoffice/judge";

/** LibreOffice has fonts with the same widths as these. */
const MATCHED_FONTS = ["Arial", "Calibri", "Times New Roman", "Courier New"];
const LEAST_WRAPPED_PARAGRAPHS = 3;

function isInMatchedFonts(table: Table): boolean {
  return table.rows
    .flatMap((row) => row.cells.flatMap((cell) => cell.blocks))
    .every((block) =>
      block.kind === "table"
        ? isInMatchedFonts(block)
        : block.inlines.every(
            (inline) =>
              inline.kind !== "text" ||
              (MATCHED_FONTS.includes(inline.format.fonts.ascii) && !/[\u2190-\uffff]/.test(inline.text)),
          ),
    );
}

export async function otherWordyTables(): Promise<CorpusTable[]> {
  const listed = new Set(wordyTables().map(({ name }) => name));
  const found: CorpusTable[] = [];
  for (const { name, bytes } of corpusFiles("documents")) {
    const measures = (await measureDocx(bytes)).tables;
    openDocx(bytes).tables.forEach(({ table }, index) => {
      if (listed.has(`${name}#${index}`) || !table || table.grid.length < 2 || !isInMatchedFonts(table)) return;
      const paragraphs = measures[index].rows.flatMap((row) => row.cells.flatMap((cell) => cell.paragraphs));
      if (paragraphs.filter(({ lines }) => lines.length > 1).length < LEAST_WRAPPED_PARAGRAPHS) return;
      found.push({ name: `${name}#${index}`, bytes, table: index });
    });
  }
  return found;
}

export const needs = ["shared", "LibreOffice"];

export const run: Section = () =>
  withJudge(async (judge) => {
    const tables = await otherWordyTables();
    const authors = await judgeEach(judge, tables);
    const { summary, taller } = compare(await judgeEach(judge, await fitEach(tables, { width: "keep" })), authors);
    return [{ name: "Width kept, geometric mean", value: summary, notes: taller }];
  });
