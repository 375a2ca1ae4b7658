// A shape problem as a mixed-integer program for HiGHS, in CPLEX LP format.
//
// Each run of columns that a cell occupies has a chain of binaries, one for each width at which any of its cells gets
// shorter, shared by all of those cells. There is no big-M term. Steps that can't matter are left out: those below a
// run's least width, and those below the height that another cell in the same rows keeps at any width.
import type { ShapeCell, ShapeProblem } from "../src/solve/shapes/solve-shapes";

/**
 * `cells` has one inequality for each cell, and is compact. `rows` adds a chain of binaries for each row's heights,
 * and has the tighter relaxation. Either can be the quicker.
 */
export const FORMULATIONS = ["cells", "rows"] as const;
export type Formulation = (typeof FORMULATIONS)[number];

/** Reaching `width` takes a cell from the height `from` to `to`. */
interface Step {
  columns: string;
  width: number;
  from: number;
  to: number;
}

const columnsOf = ({ column, columnSpan = 1 }: ShapeCell): string => `${column}_${columnSpan}`;
const rowsOf = ({ row, rowSpan = 1 }: ShapeCell): string => `${row}_${rowSpan}`;
const reached = ({ columns, width }: Pick<Step, "columns" | "width">): string => `z${columns}_${width}`;
const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function total(variable: string, run: string): string {
  const [first, count] = run.split("_").map(Number);
  return Array.from({ length: count }, (_, at) => variable + (first + at)).join(" + ");
}

function groupBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>(items.map((item) => [key(item), []]));
  for (const item of items) groups.get(key(item))!.push(item);
  return groups;
}

/** For whole-number shapes that get ever shorter, and no limits but the total width. */
export function toMip({ width, columns, rows, cells }: ShapeProblem, formulation: Formulation): string {
  const needs = new Map<string, number>();
  for (const cell of cells) needs.set(columnsOf(cell), Math.max(needs.get(columnsOf(cell)) ?? 0, cell.shapes[0][0]));
  const constraints = [`${total("y", `0_${columns}`)} <= ${width}`];
  const binaries: string[] = [];
  const chain = (names: string[]): void => {
    binaries.push(...names);
    for (let at = 1; at < names.length; at++) constraints.push(`${names[at - 1]} - ${names[at]} >= 0`);
  };

  const allSteps: Step[] = [];
  for (const [run, members] of groupBy(cells, rowsOf)) {
    const floor = Math.max(...members.map(({ shapes }) => shapes[shapes.length - 1][1]));
    const staircases = members.map((cell) => stepsOf(cell, needs.get(columnsOf(cell))!, floor));
    const steps = staircases.flat();
    allSteps.push(...steps);
    constraints.push(`${total("x", run)} >= ${floor}`);
    if (formulation === "cells") {
      for (const stairs of staircases.filter(({ length }) => length > 0)) {
        const savings = stairs.map((step) => `+ ${step.from - step.to} ${reached(step)}`);
        constraints.push(`${total("x", run)} ${savings.join(" ")} >= ${stairs[0].from}`);
      }
    } else if (steps.length > 0) {
      const heights = ascending(steps.map(({ from }) => from)).reverse();
      const below = (height: number): string => `u${run}_${height}`;
      const savings = heights.map((height, at) => `+ ${height - (heights[at + 1] ?? floor)} ${below(height)}`);
      constraints.push(`${total("x", run)} ${savings.join(" ")} >= ${heights[0]}`);
      chain(heights.map(below));
      for (const step of steps) constraints.push(`${reached(step)} - ${below(step.from)} >= 0`);
    }
  }

  const stepsByColumns = groupBy(allSteps, (step) => step.columns);
  for (const [run, need] of needs) {
    const widths = ascending((stepsByColumns.get(run) ?? []).map((step) => step.width));
    const names = widths.map((level) => reached({ columns: run, width: level }));
    const costs = widths.map((level, at) => `- ${level - (widths[at - 1] ?? need)} ${names[at]}`);
    constraints.push(`${total("y", run)} ${costs.join(" ")} >= ${need}`);
    chain(names);
  }
  const lines = constraints.map((constraint, index) => `c${index}: ${constraint}`);
  return ["Minimize", total("x", `0_${rows}`), "Subject To", ...lines, "Binary", ...binaries, "End"].join("\n");
}

function stepsOf(cell: ShapeCell, need: number, floor: number): Step[] {
  const columns = columnsOf(cell);
  return cell.shapes
    .slice(1)
    .map(([width, height], at) => ({ columns, width, from: cell.shapes[at][1], to: Math.max(floor, height) }))
    .filter(({ width, from }) => width > need && from > floor);
}
