// Our row heights against Word's, which are read from one top rule to the next. Lengths are in points.
import { sum } from "../../src/units";
import { type Figure, median } from "../figure";
import { agreement, type MeasuredPair } from "./agreement";

const ROWS = { within: 1, overall: 0.98, eachFile: 0.9, fromRows: 40 };
const TABLES = { within: 0.01, overall: 0.95 };

interface Observed {
  table: number;
  row: number;
  height: number;
}

interface Comparison {
  file: string;
  table: number;
  word: number;
  ours: number;
}

const rowAgrees = ({ word, ours }: Comparison): boolean => Math.abs(ours - word) <= ROWS.within;
const tableAgrees = ({ word, ours }: Comparison): boolean => Math.abs(ours / word - 1) <= TABLES.within;

/** A table's height is that of the rows which the PDF shows whole. */
function byTable(rows: Comparison[]): Comparison[] {
  return [...new Set(rows.map(({ table }) => table))].map((table) => {
    const own = rows.filter((row) => row.table === table);
    return { ...own[0], word: sum(own.map(({ word }) => word)), ours: sum(own.map(({ ours }) => ours)) };
  });
}

export function wordRows(pairs: MeasuredPair[]): Figure[] {
  const files = pairs
    .map(({ name, tables, truth }) =>
      (truth<Observed[]>(".rows.json") ?? []).map(({ table, row, height }): Comparison => ({
        file: name,
        table,
        word: height,
        ours: tables[table]?.rows[row]?.height ?? 0,
      })),
    )
    .filter((rows) => rows.length > 0);
  const rows = files.flat();
  const tables = files.flatMap(byTable);
  return [
    agreement(`Rows within ${ROWS.within} pt of Word's`, rows, rowAgrees, ROWS.overall),
    ...files.map((own) =>
      agreement(`  ${own[0].file}`, own, rowAgrees, own.length >= ROWS.fromRows ? ROWS.eachFile : undefined),
    ),
    {
      name: "Median difference in a row's height",
      value: `${median(rows.map(({ word, ours }) => Math.abs(ours - word))).toFixed(2)} pt`,
    },
    {
      ...agreement(`Tables within ${TABLES.within * 100}% of Word's height`, tables, tableAgrees, TABLES.overall),
      notes: tables
        .filter((table) => !tableAgrees(table))
        .map(
          ({ file, table, word, ours }) => `${file}#${table}: ${ours.toFixed(1)} pt, and in Word ${word.toFixed(1)}`,
        ),
    },
  ];
}
