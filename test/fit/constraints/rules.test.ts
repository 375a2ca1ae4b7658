import { FitError } from "../../../src/fit/errors";
import { say } from "../../../src/messages/say";
import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { codes, fitting, total } from "../fitting";
import { tblPr } from "../samples";

const ROWS = proseRows(6, [3, 40, 12]);
const EQUAL = [3120, 3120, 3120];
const URL = `https://example.org/${"abcdefghij".repeat(14)}`;

describe("width", () => {
  test("keep holds the total exactly, and gives the wordiest column the most", async () => {
    const plan = (await fitting(table([2000, 2000, 2001], ROWS))).plan({ width: "keep" });
    expect(total(plan.widths)).toBe(6001);
    expect(plan.widths[1]).toBe(Math.max(...plan.widths));
    expect(plan.height).toBeLessThan(plan.before.height * 0.8);
    expect(plan).toMatchObject({ changed: true, proven: true, lowerBound: plan.height, warnings: [] });
  });

  test("page uses the text width less the indent", async () => {
    const plan = (await fitting(table([2000, 2000, 2000], ROWS, tblPr('<w:tblInd w:w="720" w:type="dxa"/>')))).plan();
    expect(total(plan.widths)).toBeGreaterThan(8000);
    expect(total(plan.widths)).toBeLessThanOrEqual(8640);
  });

  test("a narrow table grows only as far as saves height", async () => {
    const fitter = await fitting(table([900, 900], [["two short words", "and three more"]]));
    const plan = fitter.plan();
    expect(fitter.linesAt(plan.widths, 0, 0)).toHaveLength(1);
    expect(fitter.linesAt(plan.widths, 0, 1)).toHaveLength(1);
    expect(fitter.plan({ width: total(plan.widths) - 200 }).height).toBeGreaterThan(plan.height);
  });

  test("a table that sticks out by its cell margins keeps its total", async () => {
    expect(total((await fitting(table([3192, 3192, 3192], ROWS), { mode: 12 })).plan().widths)).toBe(9576);
  });

  test("a table that sticks out further is brought inside, and says so if that makes it taller", async () => {
    const plan = (await fitting(table([1500, 9000, 3000], ROWS))).plan();
    expect(total(plan.widths)).toBe(9360);
    expect(plan.height).toBeGreaterThan(plan.before.height);
    expect(codes(plan)).toEqual(["brought-inside", "taller"]);
  });

  test("a width too narrow for the words splits only the longest, and says so", async () => {
    const fitter = await fitting(table([4000, 2000], [["m".repeat(21), "unbroken"]]));
    const plan = fitter.plan({ width: 3500 });
    expect(total(plan.widths)).toBe(3500);
    expect(fitter.linesAt(plan.widths, 0, 1)).toEqual(["unbroken"]);
    expect(codes(plan)).toEqual(["taller", "words-split"]);
  });

  test("a width too narrow for any layout is refused", async () => {
    const fitter = await fitting(table(EQUAL, ROWS));
    expect(() => fitter.plan({ width: 300 })).toThrow(/need .* but it may have only 0.5 cm/);
  });
});

describe("never worse", () => {
  test("no layout on a fine grid of widths is shorter", async () => {
    const fitter = await fitting(table([3000, 3000], proseRows(5, [25, 10], 7)));
    const { height } = fitter.plan({ width: "keep" });
    let shortest = Infinity;
    for (let first = 1500; first <= 4500; first += 10) {
      shortest = Math.min(
        shortest,
        Math.max(fitter.heightAt([first, 6000 - first]), fitter.heightAt([first + 10, 5990 - first])),
      );
    }
    expect(height).toBeLessThanOrEqual(shortest);
  });

  test("the present widths stay when nothing is gained", async () => {
    const plan = (await fitting(table([5000, 1500], [["a", "b"]]))).plan();
    expect(plan).toMatchObject({ changed: false, widths: [5000, 1500], proven: true });
  });

  test("a search with no budget still gives a layout that is no worse, and its bound", async () => {
    const fitter = await fitting(
      table(
        Array(8).fill(1170),
        proseRows(30, [3, 9, 4, 12, 5, 8, 2, 6]).map((row) => row.map((text) => text.replace(/\w{7,}/g, "word"))),
      ),
    );
    const plan = fitter.plan({ budget: 0, shortest: true });
    expect(plan.height).toBeLessThanOrEqual(Math.min(plan.before.height, fitter.plan({ method: "area" }).height));
    expect(plan.lowerBound).toBeLessThanOrEqual(fitter.plan().height);
  });

  test("text in a row of exact height is not squeezed out of sight", async () => {
    const fixed = {
      trPr: '<w:trHeight w:val="500" w:hRule="exact"/>',
      cells: ["a line of text that needs two lines here", "", ""],
    };
    const fitter = await fitting(table(EQUAL, [fixed, ...ROWS]));
    const plan = fitter.plan();
    expect(plan.changed).toBe(true);
    expect(fitter.linesAt(plan.widths, 0, 0)).toHaveLength(2);
  });

  test("text may grow into the height of a picture or an embedded object beside it", async () => {
    const shape = '<v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="width:40pt;height:200pt"/>';
    const linesBeside = async (element) => {
      const object = { xml: paragraph(`<w:r><w:${element}>${shape}</w:${element}></w:r>`) };
      const fitter = await fitting(
        table(EQUAL, [["a few words on one line", "b", object], ...proseRows(6, [1, 60, 30])]),
      );
      return fitter.linesAt(fitter.plan().widths, 0, 0).length;
    };
    expect(await linesBeside("object")).toBeGreaterThan(1);
    expect(await linesBeside("pict")).toBeGreaterThan(1);
  });

  test("a nested table keeps the room it needs", async () => {
    const nested = { xml: table([1200, 1200], [["a", "b"]]) + paragraph() };
    const plan = (await fitting(table(EQUAL, [[nested, "b", "c"], ...ROWS]))).plan();
    expect(plan.changed).toBe(true);
    expect(plan.widths[0]).toBeGreaterThanOrEqual(2400);
  });
});

describe("words", () => {
  test("a word that is whole stays whole, though splitting it would save height", async () => {
    const fitter = await fitting(table(EQUAL, [["Internationalisation", "b", "c"], ...proseRows(6, [1, 60, 60])]));
    expect(fitter.linesAt(fitter.plan().widths, 0, 0)).toEqual(["Internationalisation"]);
  });

  test("a split word is mended when that costs no height", async () => {
    const tall = { xml: paragraph(run("x")).repeat(4) };
    const fitter = await fitting(table([900, 5000], [["Internationalisation", tall]]));
    const plan = fitter.plan({ width: "keep" });
    expect(plan).toMatchObject({ changed: true, height: plan.before.height, warnings: [] });
    expect(fitter.linesAt(plan.widths, 0, 0)).toEqual(["Internationalisation"]);
  });

  test("one long URL starves no other column, and AutoFit is turned off so that it can't", async () => {
    const plan = (await fitting(table(EQUAL, [[URL, "b", "c"], ...ROWS], { tblPr: "" }))).plan();
    expect(plan.widths[0]).toBeLessThan(3120);
    expect(plan).toMatchObject({ changed: true, fixed: true });
    expect(codes(plan)).toContain("long-words");
  });

  test("AutoFit stays on when every word fits", async () => {
    const plan = (await fitting(table(EQUAL, ROWS, { tblPr: "" }))).plan();
    expect(plan.changed).toBe(true);
    expect(plan.fixed).toBeUndefined();
  });
});

describe("blank columns", () => {
  const form = [["Ref", "Question", "Answer"], ...ROWS.map(([a, b]) => [a, b, ""])];

  test("a column that is empty below its header keeps its width", async () => {
    const plan = (await fitting(table(EQUAL, form))).plan();
    expect(plan.changed).toBe(true);
    expect(plan.widths[2]).toBe(3120);
  });

  test("so does one under a title row that spans the table", async () => {
    const plan = (await fitting(table(EQUAL, [[{ text: "Title", span: 3 }], ...form]))).plan();
    expect(plan.widths[2]).toBe(3120);
  });

  test("a minimum frees it", async () => {
    const plan = (await fitting(table(EQUAL, form))).plan({ columns: [undefined, undefined, { min: 1000 }] });
    expect(plan.widths[2]).toBeLessThan(2000);
    expect(plan.widths[2]).toBeGreaterThanOrEqual(1000);
  });

  test("an empty row across the table holds nothing", async () => {
    const plan = (await fitting(table(EQUAL, [...ROWS, [{ span: 3 }]]))).plan();
    expect(plan.widths[1]).toBeGreaterThan(4000);
  });

  test("an empty table takes the width that is set, in proportion", async () => {
    const fitter = await fitting(table([2000, 4000], [["", ""]]));
    expect(fitter.plan({ width: 3000 }).widths).toEqual([1000, 2000]);
    expect(fitter.plan({ width: 9000 }).widths).toEqual([3000, 6000]);
  });

  test.each([20, 300])("a sliver of %d twips left by ragged rows stays a sliver", async (sliver) => {
    const rows = proseRows(6, [5, 50]).map(([a, b], row) =>
      row % 2 ? [{ text: a, span: 2 }, b] : [a, { text: b, span: 2 }],
    );
    const plan = (await fitting(table([4500, sliver, 4500], rows))).plan();
    expect(plan.changed).toBe(true);
    expect(plan.widths[1]).toBe(sliver);
  });
});

describe("slack", () => {
  test("goes first to distance from every threshold, then to the author's widths", async () => {
    const fitter = await fitting(table([1000, 5000, 3000], [["three short words", "b", "c"]]));
    const { widths, height } = fitter.plan();
    expect(fitter.heightAt([widths[0] - 55, widths[1], widths[2]])).toBe(height);
    expect(fitter.heightAt([widths[0] - 80, widths[1], widths[2]])).toBeGreaterThan(height);
    expect(Math.abs(5000 - widths[1] - (3000 - widths[2]))).toBeLessThanOrEqual(1);
  });

  test("is larger where the font's metrics are estimated", async () => {
    const margin = async (font) => {
      const fitter = await fitting(table([1000, 5000], [["several words that all go on one line", "b"]]), { font });
      const { widths, height } = fitter.plan();
      let spare = 0;
      while (fitter.heightAt([widths[0] - spare - 1, widths[1]]) === height) spare++;
      return spare;
    };
    expect(await margin("Unheard Of Sans")).toBeGreaterThan((await margin("Arial")) + 20);
  });
});

describe("the user's limits", () => {
  test("lock, minimum and maximum hold", async () => {
    const fitter = await fitting(table(EQUAL, ROWS));
    expect(fitter.plan({ columns: [{ lock: true }] }).widths[0]).toBe(3120);
    expect(fitter.plan({ columns: [{ min: 2500 }] }).widths[0]).toBeGreaterThanOrEqual(2500);
    expect(fitter.plan({ columns: [undefined, { max: 3500 }] }).widths[1]).toBeLessThanOrEqual(3500);
  });

  test("no wrapping gives each cell of the column one line", async () => {
    const fitter = await fitting(table([1400, 5000, 2960], ROWS));
    const { widths } = fitter.plan({ columns: [{ noWrap: true }] });
    expect(ROWS.map((_, row) => fitter.linesAt(widths, row, 0).length)).toEqual(ROWS.map(() => 1));
  });

  test("a limit that makes the table taller is applied and announced", async () => {
    const plan = (await fitting(table(EQUAL, ROWS))).plan({ columns: [undefined, { max: 2000 }] });
    expect(plan.changed).toBe(true);
    expect(say(plan.warnings[0])).toMatch(/taller than before, because of the limits/);
  });

  test("limits that contradict each other name the column", async () => {
    const fitter = await fitting(table(EQUAL, ROWS));
    expect(() => fitter.plan({ columns: [undefined, { lock: true, min: 4000 }] })).toThrow(/column 2/);
    expect(() => fitter.plan({ width: "keep", columns: Array(3).fill({ max: 2000 }) })).toThrow(FitError);
  });

  test("a limit on a column that isn't there is reported", async () => {
    const plan = (await fitting(table(EQUAL, ROWS))).plan({
      columns: [undefined, undefined, undefined, { lock: true }],
    });
    expect(codes(plan)).toEqual(["no-such-column"]);
  });
});

describe("the area method", () => {
  test("col_tol moves width to the narrow columns, and is 2 by default", async () => {
    const fitter = await fitting(table(EQUAL, proseRows(6, [12, 60, 20])));
    const widths = (colTol) => fitter.plan({ method: "area", colTol }).widths;
    expect(widths(6)[0]).toBeGreaterThan(widths(0)[0] + 100);
    expect(widths(undefined)).toEqual(widths(2));
    expect(total(widths(2))).toBe(9360);
  });

  test("is applied even when it is taller, with a warning", async () => {
    const fitter = await fitting(table(EQUAL, proseRows(8, [12, 60, 20])));
    const fitted = await fitter.after(fitter.plan());
    const plan = fitted.plan({ method: "area", colTol: 15 });
    expect(plan.changed).toBe(true);
    expect(codes(plan)).toEqual(["taller"]);
  });

  test("a col_tol wider than the columns still gives a layout", async () => {
    const plan = (await fitting(table(EQUAL, ROWS))).plan({ method: "area", colTol: 60 });
    expect(total(plan.widths)).toBe(9360);
    expect(codes(plan)).not.toContain("words-split");
  });
});
