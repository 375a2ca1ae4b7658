import { visibleColumns } from "../../src/table/columns";
import { firstTable, raggedTable } from "../ooxml/read";
import { table } from "../support/docx";

const columns = (xml) => visibleColumns(firstTable(xml)).map(({ from, to }) => `${from}-${to}`);

test("each grid column of a regular table is a column, however narrow", () => {
  expect(columns(table([3000, 40, 3000], [["a", "", "b"]]))).toEqual(["0-1", "1-2", "2-3"]);
});

test("borders that are a little out of line are one, at the line that most rows use", () => {
  const edges = [2000, 2030, 2030, 1990].map((middle, row) => [0, middle, 4000 + 20 * (row % 2)]);
  expect(columns(raggedTable(edges))).toEqual(["0-3", "3-5"]);
});

test.each([
  ["by more than a quarter of an inch", [0, 3000, 6000], [0, 3400, 6000]],
  ["by much of a narrow cell", [0, 400, 6000], [0, 600, 6000]],
])("borders that are out of line %s are two", (_, upper, lower) => {
  expect(columns(raggedTable([upper, lower]))).toHaveLength(3);
});

test("a grid line that no cell ends at parts no columns", () => {
  expect(columns(table([1000, 1000, 1000], [[{ span: 2 }, "b"]]))).toEqual(["0-2", "2-3"]);
});

test("a merged title and a deleted row change nothing", () => {
  const deleted = { cells: ["x", { span: 2 }], trPr: '<w:del w:id="1" w:author="A"/>' };
  expect(columns(table([1000, 1000, 1000], [[{ span: 3 }], [{ span: 2 }, "b"], deleted]))).toEqual(["0-2", "2-3"]);
});
