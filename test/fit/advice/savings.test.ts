import { greatestSavings } from "../../../src/fit/advice/savings";
import { tableHeight } from "../../../src/text/table/row-heights";
import { seeded } from "../../support/prose";

/** Three columns of cells with random heights and merges, in rows of which some have a least or an exact height. */
function randomTable(random) {
  const upTo = (most) => Math.floor(random() * (most + 1));
  const rows = Array.from({ length: 1 + upTo(7) }, () =>
    random() < 0.2 ? { minimum: 0, exact: 100 * upTo(3) } : { minimum: 100 * upTo(2) },
  );
  const cells = [];
  for (let column = 0; column < 3; column++) {
    let row = 0;
    while (row < rows.length) {
      const rowSpan = Math.min(rows.length - row, random() < 0.3 ? 1 + upTo(4) : 1);
      const height = 100 * upTo(5 * rowSpan);
      cells.push({ row, cell: { column, columnSpan: 1, rowSpan }, heightAt: () => height });
      row += rowSpan;
    }
  }
  return { rows, cells: cells.sort((a, b) => a.row - b.row), extraHeight: 10 };
}

test("shortening any one cell saves that much, up to its greatest saving", () => {
  const [random, widths] = [seeded(7), [1, 1, 1]];
  for (let count = 0; count < 300; count++) {
    const measured = randomTable(random);
    const savings = greatestSavings(measured, widths);
    const cutBy = (cut, lost) => tableHeight(measured, widths, (cell) => cell.heightAt() - (cell === cut ? lost : 0));
    for (const lost of [150, 5000]) {
      expect(savings.map((most) => Math.min(most, lost))).toEqual(
        measured.cells.map((cell) => tableHeight(measured, widths) - cutBy(cell, lost)),
      );
    }
  }
});
