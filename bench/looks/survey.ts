// Fits whole documents with the defaults, and counts what an editor would notice. It reads the fitted file afresh, and
// has its own idea of a value and of a set, so that it doesn't take the engine's word for them.
import { fitDocx, measureDocx, type FitOptions, type TableReport } from "../../src";
import { openDocx } from "../../src/ooxml/document";
import { sum } from "../../src/units";
import type { CorpusFile } from "../corpus";

type Measures = Awaited<ReturnType<typeof measureDocx>>["tables"];

export interface Survey extends CorpusFile {
  fitted: Uint8Array;
  tables: SurveyedTable[];
  /** Tables that matched before, by index. */
  sets: number[][];
}

export interface SurveyedTable {
  name: string;
  report: TableReport;
  /** Heights are in points, and grids in twips. */
  before: { height: number; grid: number[] };
  after: { height: number; grid: number[] };
  /** Paragraphs that were on one line, and no longer are. */
  newlyWrapped: string[];
}

/** Half a point. */
const SAME = 10;

export function areSame(a: number[], b: number[]): boolean {
  return a.length === b.length && a.every((width, column) => Math.abs(width - b[column]) <= SAME);
}

function paragraphs(table: Measures[number]): string[][] {
  return table.rows.flatMap((row) => row.cells.flatMap((cell) => cell.paragraphs.map(({ lines }) => lines)));
}

/** Those with one grid of unequal columns, or with one first row and the same widths. */
function matching(tables: SurveyedTable[], measures: Measures): number[][] {
  const groups: { grid: number[]; header: string; members: number[] }[] = [];
  tables.forEach(({ before: { grid } }, index) => {
    if (grid.length < 2) return;
    const isEven = Math.max(...grid) <= 1.01 * Math.min(...grid);
    const cells = isEven ? measures[index].rows[0].cells : [];
    const header = cells.map((cell) => cell.paragraphs.map(({ lines }) => lines.join("").trim()).join(" ")).join("|");
    if (isEven && !/[^|\s]/.test(header)) return;
    const group = groups.find((other) => other.header === header && areSame(other.grid, grid));
    if (group) group.members.push(index);
    else groups.push({ grid, header, members: [index] });
  });
  return groups.map(({ members }) => members).filter((members) => members.length > 1);
}

export async function survey(file: CorpusFile, options: FitOptions = {}): Promise<Survey> {
  const { bytes: fitted, tables: reports } = await fitDocx(file.bytes, options);
  const [was, is] = [(await measureDocx(file.bytes)).tables, (await measureDocx(fitted)).tables];
  const written = openDocx(fitted).tables;
  const tables = reports.map((report, index): SurveyedTable => {
    const grid = report.status === "skipped" ? [] : report.before.widths.map((points) => Math.round(points * 20));
    const now = paragraphs(is[index]);
    return {
      name: `${file.name}#${index}`,
      report,
      before: { height: was[index].height, grid },
      after: { height: is[index].height, grid: report.status === "fitted" ? written[index].table!.grid : grid },
      newlyWrapped: paragraphs(was[index])
        .filter((lines, at) => lines.length === 1 && now[at].length > 1)
        .map(([text]) => text.trim()),
    };
  });
  return { ...file, fitted, tables, sets: matching(tables, was) };
}

/** It stood at the paper's edge, and was brought inside. */
export function hadToNarrow({ report, before, after }: SurveyedTable): boolean {
  return (
    sum(after.grid) < sum(before.grid) - SAME &&
    report.warnings.some(({ code }) => /brought-inside|too-wide/.test(code))
  );
}

export function heightRatio(tables: SurveyedTable[]): number {
  return sum(tables.map(({ after }) => after.height)) / sum(tables.map(({ before }) => before.height));
}
