import { constraintsOf } from "../../../src/fit/constraints/constraints";
import { requirementsOf } from "../../../src/fit/constraints/rules";
import { heightRange } from "../../../src/fit/constraints/safety-margin";
import { objectiveOf, priceAt } from "../../../src/fit/looks/objective";
import { PresentTable } from "../../../src/fit/present-table";
import { TableProblem } from "../../../src/fit/widths/table-problem";
import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { fitting, total } from "../fitting";
import { heading } from "../samples";

test.each([1, 2, 3, 4, 5])("a set's height plus its prices is the least over every width (seed %d)", async (seed) => {
  const subjects = [];
  for (const member of [0, 1]) {
    const rows = [heading("Responsible risk owner", "2023", "2024"), ...proseRows(4, [3, 8, 14], 10 * seed + member)];
    subjects.push(new PresentTable((await fitting(table([2600, 1700, 1700], rows))).measured()));
  }
  const objective = objectiveOf(subjects, constraintsOf(subjects, requirementsOf(subjects, []), { width: "keep" }));
  const { constraints, blemishes } = objective;
  const tables = subjects.map(({ measured }) => measured);
  const solution = new TableProblem(tables, objective).solve(6000, blemishes);

  const costs = [];
  for (let year = constraints.min[1] / 2; 6000 - 2 * year >= constraints.min[0]; year++) {
    const widths = [6000 - 2 * year, year, year];
    costs.push(total(tables.map((measured) => heightRange(measured, widths)[1])) + priceAt(blemishes, widths));
  }
  expect(constraints.tied.groups).toEqual([[0], [1, 2]]);
  expect(blemishes.length).toBeGreaterThan(0);
  expect(solution).toMatchObject({ proven: true, cost: Math.min(...costs) });
});
