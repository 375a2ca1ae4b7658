import { fitterOf } from "../../../src/taskpane/worker/subjects";
import { sketch } from "../../../src/taskpane/worker/sketch";
import { sum } from "../../../src/units";
import { docx, table } from "../../support/docx";
import { proseRows } from "../../support/prose";

const START = [2340, 2340, 2340, 2340];
const ROWS = proseRows(5, [8, 40, 1]).map((row) => [...row, ""]);

let measured;
beforeAll(async () => {
  measured = (await fitterOf({ subject: { kind: "file", bytes: docx(table(START, ROWS)) } }, [0])).measured();
});

describe("a sketch for a dragged border", () => {
  test("takes width from the column that misses it least, and none from one that is blank", () => {
    expect(sketch(measured, START, 0, 2940)).toEqual([2940, 2340, 1740, 2340]);
  });

  test("gives width to the column that gains most", () => {
    expect(sketch(measured, START, 2, 1340)[1]).toBeGreaterThan(3000);
  });

  test("leaves locked columns alone", () => {
    const widths = sketch(measured, START, 0, 2940, [undefined, undefined, { lock: true }]);
    expect([widths[1], widths[2], sum(widths)]).toEqual([1740, 2340, 9360]);
  });

  test("gives up rather than split words", () => {
    expect(sketch(measured, START, 0, 6500)).toBeUndefined();
  });
});
