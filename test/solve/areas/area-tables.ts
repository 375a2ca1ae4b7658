// Random area problems, and a check on their solutions that shares no code with the solver.
import { seeded } from "../../support/prose";
import { placeCells, total } from "../shapes/small-tables";

/** With spans, empty cells and every kind of bound. Some have no solution. */
export function areaTable(seed) {
  const random = seeded(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const some = (count, share, least, most) =>
    Array.from({ length: count }, () => (random() < share ? between(least, most) : null));
  const [rows, columns, empty] = [between(1, 6), between(1, 5), random() * 0.5];
  const places = placeCells(rows, columns, [0, 0.2, 0.5][between(0, 2)], random);
  const areas = Array.from({ length: rows }, () => new Array(columns).fill(0));
  for (const { row, column } of places) areas[row][column] = random() < empty ? 0 : between(1, 400);
  const problem = {
    areas,
    width: between(8, 20) * columns,
    colTol: between(0, 3),
    rowTol: between(0, 2) / 2,
    spans: places.filter(({ rowSpan, columnSpan }) => rowSpan * columnSpan > 1),
    objective: random() < 0.25 ? "perimeter" : "height",
  };
  if (random() < 0.3) return problem;
  return {
    ...problem,
    insets: areas.map(() => some(columns, 0.3, 0, 3)),
    minWidths: some(columns, 0.3, 8, 14),
    maxWidths: some(columns, 0.3, 12, 16),
    minHeights: some(rows, 0.3, 20, 30),
    maxHeights: some(rows, 0.3, 28, 40),
  };
}

export function cellsOf({ areas, spans = [], insets, colTol = 0 }) {
  const covers = (row, column) => (span) =>
    row >= span.row &&
    row < span.row + (span.rowSpan ?? 1) &&
    column >= span.column &&
    column < span.column + (span.columnSpan ?? 1);
  return areas.flatMap((entries, row) =>
    entries.flatMap((area, column) => {
      const place = { rowSpan: 1, columnSpan: 1, row, column, ...spans.find(covers(row, column)) };
      const lost = colTol + (insets?.[row]?.[column] ?? 0);
      return place.row === row && place.column === column ? [{ ...place, area, lost }] : [];
    }),
  );
}

export const objectiveOf = (problem, { widths, height }) =>
  height + (problem.objective === "perimeter" ? total(widths) : 0);

/** What is wrong with a solution, a line each. */
export function faultsOf(problem, { widths, heights, height }) {
  const faults = [];
  const within = (name, sizes) =>
    sizes.forEach((size, at) => {
      const [least, most] = [problem[`min${name}`]?.[at] ?? 0, problem[`max${name}`]?.[at] ?? Number.MAX_VALUE];
      if (!(size >= least && size <= most)) faults.push(`${name}[${at}] is ${size}`);
    });
  within("Widths", widths);
  within("Heights", heights);
  if (!(total(widths) <= problem.width * (1 + 1e-12))) faults.push(`the widths add up to ${total(widths)}`);
  if (total(heights) !== height) faults.push("height is not the sum of the rows");
  for (const { row, column, rowSpan, columnSpan, area, lost } of cellsOf(problem)) {
    const down = total(heights, row, rowSpan) * (1 + 1e-9) - (problem.rowTol ?? 0);
    const across = total(widths, column, columnSpan) * (1 + 1e-9) - lost;
    if (!(down >= 0 && across >= 0 && down * across >= area)) faults.push(`cell ${row}, ${column} doesn't fit`);
  }
  return faults;
}
