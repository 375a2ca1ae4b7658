// Documents for the pane's tests.
import { docx, paragraph, table } from "../support/docx";
import { proseRows } from "../support/prose";

export const EVEN = [3120, 3120, 3120];

/** Equal columns with unequal text, so that there is much to gain. */
export const wordyTable = (rows = 6, seed = 1) =>
  table(EVEN, [["Item", "Requirement", "Notes"], ...proseRows(rows, [2, 45, 8], seed)]);

/** Reaches one page only with a font of 9 pt. */
export const longTable = () => wordyTable(13);

export const mergedTable = () => table(EVEN, [[{ text: "Across all three", span: 3 }], ...proseRows(5, [2, 45, 8], 2)]);

export const nestingTable = () =>
  table([2000, 7360], [["Outer", { xml: table([3500, 3500], proseRows(3, [2, 40], 3)) + paragraph() }]]);

export const documentOf = (tables, options?) => docx(tables.join(paragraph()), options);
