// Documents for the pane's tests.
import { docx, paragraph, run, table } from "../support/docx";
import { proseRows } from "../support/prose";

export const EVEN = [3120, 3120, 3120];

/** Equal columns with unequal text, so that there is much to gain. Tables with one seed have one header, and match. */
export const wordyTable = (rows = 6, seed = 1, widths = EVEN) =>
  table(widths, [[`Item ${"ABCDEFGHIJ"[seed % 10]}`, "Requirement", "Notes"], ...proseRows(rows, [2, 45, 8], seed)]);

/** Reaches one page only with a smaller font. */
export const longTable = () => wordyTable(11);

export const shortTable = () => table([2000, 2000], [["a", "b"]]);

/** Its author let it stick out of the margins. */
export const overhangingTable = () => wordyTable(4, 5, [3300, 3300, 3300]);

export const mergedTable = () => table(EVEN, [[{ text: "Across all three", span: 3 }], ...proseRows(5, [2, 45, 8], 2)]);

export const nestingTable = () =>
  table([2000, 7360], [["Outer", { xml: table([3500, 3500], proseRows(3, [2, 40], 3)) + paragraph() }]]);

export const paddedTable = () =>
  table(
    EVEN,
    proseRows(4, [2, 45, 8], 4).map(([a, b, c]) => [a, { xml: paragraph(run(b)) + paragraph() + paragraph() }, c]),
  );

export const heading = (text) => paragraph(run(text), '<w:outlineLvl w:val="0"/>');

export const documentOf = (tables, options?) => docx(tables.join(paragraph()), options);
