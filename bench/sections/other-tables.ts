// Documents on which no rule or price was tuned: those that come with Word's PDFs, less the ones that are also among the
// corpus's documents. `FIT_TABLE_PAIRS` names other folders. Nothing here has a target.
import { measureDocx } from "../../src";
import { openDocx } from "../../src/ooxml/document";
import type { Table } from "../../src/table/table";
import { corpusFiles, wordPairs, type CorpusFile, type CorpusTable } from "../corpus";
import type { Figure, Section } from "../figure";
import { compare, fitEach, judgeEach } from "../fits";
import { withJudge } from "../libreoffice/judge";
import { looksFigures, secondFitFigure } from "../looks/figures";
import { pageFigures } from "../looks/pages";
import { survey, type Survey } from "../looks/survey";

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

/** The tables with some wrapped text, of whose height LibreOffice is a fair judge. */
async function wordyTablesOf({ name, bytes }: CorpusFile): Promise<CorpusTable[]> {
  const measures = (await measureDocx(bytes)).tables;
  return openDocx(bytes).tables.flatMap(({ table }, index) => {
    if (!table || table.grid.length < 2 || !isInMatchedFonts(table)) return [];
    const paragraphs = measures[index].rows.flatMap((row) => row.cells.flatMap((cell) => cell.paragraphs));
    const wrapped = paragraphs.filter(({ lines }) => lines.length > 1).length;
    return wrapped < LEAST_WRAPPED_PARAGRAPHS ? [] : [{ name: `${name}#${index}`, bytes, table: index }];
  });
}

export const needs = ["shared", "LibreOffice"];

export const run: Section = () =>
  withJudge(async (judge) => {
    const tuned = corpusFiles("documents");
    const files = wordPairs().filter(({ bytes }) => !tuned.some((other) => Buffer.compare(bytes, other.bytes) === 0));
    const surveys: Survey[] = [];
    const [tables, undrawn]: CorpusTable[][] = [[], []];
    for (const file of files) {
      surveys.push(await survey(file));
      for (const each of await wordyTablesOf(file)) {
        const isDrawn = await judge.height(each.bytes, each.table).catch(() => undefined);
        (isDrawn ? tables : undrawn).push(each);
      }
    }
    const authors = await judgeEach(judge, tables);
    const judged = async (name: string, fitted: CorpusTable[]): Promise<Figure> => {
      const heights = await judgeEach(judge, fitted);
      const { summary, taller, total } = compare(heights, authors);
      return { name, value: `${total.toFixed(3)} in all; geometric mean ${summary}`, notes: taller };
    };
    const byDefault = tables.map((table) => ({
      ...table,
      bytes: surveys.find(({ bytes }) => bytes === table.bytes)!.fitted,
    }));
    return [
      await judged("Wordy tables as LibreOffice draws them, the defaults", byDefault),
      await judged("The same, with `shortest`", await fitEach(tables, { shortest: true })),
      {
        name: "Left out, since it can't draw the original",
        value: `${undrawn.length}`,
        notes: undrawn.map(({ name }) => name),
      },
      ...looksFigures(surveys),
      await secondFitFigure(surveys),
      ...(await pageFigures(surveys)),
    ].map((figure) => ({ ...figure, target: undefined }));
  });
