// Pins the types of release 0.1.0: a program written against it, which types.test.ts compiles and nothing runs.
import {
  DocumentError,
  FitError,
  InfeasibleError,
  fitDocx,
  measureDocx,
  solveAreas,
  solveShapes,
} from "../../src/index";
import type {
  AreaProblem,
  AreaSolution,
  FitOptions,
  FitResult,
  ShapeOptions,
  ShapeProblem,
  ShapeSolution,
  TableMeasure,
  TableReport,
} from "../../src/index";

/** Compiles only if every value is a `T`. */
const are = <T>(...values: T[]) => values;
type Coded = { code: string; message: string };

const options: FitOptions = {
  tables: [1],
  width: "page",
  method: "exact",
  colTol: 2,
  lock: [1],
  columns: [{ column: 1 }, { column: 2, min: 20, max: "9 cm", noWrap: true }, { column: 3, min: "1cm", max: 90 }],
  pages: 1,
  minFont: 8,
  levers: ["margins", "spacing", "font"],
  advice: true,
  budget: 1000,
  signal: new AbortController().signal,
  onProgress: (done, total) => are<number>(done, total),
};
are<FitOptions>(
  {},
  { width: "keep" },
  { width: 400 },
  { width: "16 cm" },
  { method: "area" },
  { signal: { aborted: true, reason: 1 } },
);
are<TableReport["status"]>("fitted", "unchanged", "skipped");

function readReport(report: TableReport) {
  are<number>(report.table);
  are<Coded[]>(report.warnings);
  if (report.status === "skipped") are<string>(report.reason);
  if (report.status !== "fitted" && report.status !== "unchanged") return;
  const { before, after, goal, advice } = report;
  are<typeof report.method>("exact", "area");
  are<number>(report.rows, report.columns);
  for (const layout of [before, after]) are<number>(layout.height, layout.pages, ...layout.widths);
  are<number | undefined>(report.lowerBound, report.gap, goal?.excess);
  are<boolean | undefined>(report.proven);
  if (goal) are<[number, boolean, string[], string[]]>([goal.pages, goal.reached, goal.changes, goal.remedies]);
  if (!advice) return;
  for (const cut of advice.cuts) {
    are<number>(cut.row, cut.column, cut.cell, cut.paragraph, cut.characters, cut.saves);
    are<string>(cut.message);
  }
  are<{ width: number; height: number }[]>(advice.curve);
  are<{ width: number; height: number } | undefined>(advice.nextWidth, advice.landscape);
}

export async function useDocuments(bytes: Uint8Array | Buffer | ArrayBuffer) {
  await fitDocx(bytes);
  const result: FitResult = await fitDocx(bytes, options);
  are<Uint8Array>(result.bytes);
  are<Coded[]>(result.notices);
  result.tables.forEach(readReport);

  const measure: TableMeasure = (await measureDocx(bytes)).tables[0];
  are<number>(measure.height, measure.pages, ...measure.widths, measure.rows[0].height);
  are<string[]>(measure.rows[0].cells[0].paragraphs[0].lines);
  are<Coded[]>(measure.warnings);
  are<string | undefined>(measure.problem);
}

const place = { row: 0, column: 0, rowSpan: 1, columnSpan: 1 };
const limits = [1, null, undefined] as const;

const areaProblem: AreaProblem = {
  areas: [[1]] as const,
  width: 9,
  colTol: 1,
  rowTol: 1,
  insets: [limits],
  minWidths: limits,
  maxWidths: limits,
  minHeights: limits,
  maxHeights: limits,
  spans: [place],
  objective: "height",
  round: true,
};
are<AreaProblem>({ areas: [[1]], width: 9 }, { areas: [[1]], width: 9, objective: "perimeter" });
const areas: AreaSolution = solveAreas(areaProblem);
are<number>(
  ...areas.widths,
  ...areas.heights,
  areas.height,
  areas.lowerBound,
  areas.duals.width,
  areas.duals.cells[0][0],
);

const shapeProblem: ShapeProblem = {
  width: 9,
  columns: 1,
  rows: 1,
  cells: [{ ...place, shapes: [[1, 1]] }],
  minWidths: limits,
  maxWidths: limits,
  lockedWidths: limits,
  minHeights: limits,
  exactHeights: limits,
};
const shapeOptions: ShapeOptions = {
  budget: Infinity,
  starts: [[9]],
  signal: new AbortController().signal,
  onProgress: ({ work, budget, height, lowerBound }) => are<number>(work, budget, height, lowerBound),
};
are<ShapeOptions>({}, { signal: { aborted: false } });
solveShapes({ width: 9, columns: 1, rows: 1, cells: [] });
const shapes: ShapeSolution = solveShapes(shapeProblem, shapeOptions);
are<number>(...shapes.widths, ...shapes.heights, shapes.height, shapes.lowerBound, shapes.gap, shapes.work);
are<boolean>(shapes.proven, shapes.cancelled);

are<Error>(new FitError("Why."), new DocumentError("empty", "Why."), new InfeasibleError("Why.", "width"));
are<number | undefined>(new InfeasibleError("Why.", "minWidths", 0).index);
are<InfeasibleError["bound"]>("width", "minWidths", "maxWidths", "lockedWidths", "maxHeights");
are<DocumentError["code"]>(
  "empty",
  "old-format",
  "encrypted",
  "not-docx",
  "truncated",
  "damaged",
  "broken-xml",
  "dtd",
  "encoding",
  "too-large",
  "no-table",
  "bad-change",
);
