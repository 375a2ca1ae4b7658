import { areCalendarNeighbours } from "../../../src/fit/looks/calendar-names";
import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { codes, fitting, total } from "../fitting";
import { besideProse, exactRow, heading, PROSE } from "../samples";

const SHORTEST = { shortest: true };
const tall = (lines) => ({ xml: paragraph(run("x")).repeat(lines) });
const spread = (widths) => Math.max(...widths) - Math.min(...widths);

describe("values", () => {
  test.each([
    "1 234 567,89 €",
    "12 March 2024",
    "DCAT-AP-92",
    "id-common-device",
    "id-common-hardware-content-signing-key-usage",
    "0.42 (0.31, 0.57)",
    "12.5 mg / 5 ml",
    "1,204.50 (1,100.25 to 1,310.75)",
  ])("%s stays on one line, unless the shortest is asked for", async (value) => {
    const fitter = await fitting(besideProse(value));
    const [plan, shortest] = [fitter.plan(), fitter.plan(SHORTEST)];
    expect(plan).toMatchObject({ changed: true, proven: true, warnings: [] });
    expect(fitter.linesAt(plan.widths, 0, 1)).toEqual([value]);
    expect(shortest.height).toBeLessThan(plan.height);
    expect(codes(shortest)).toEqual(value.length > 36 ? [] : ["values-wrapped"]);
  });

  test("so does one between manual breaks", async () => {
    const fitter = await fitting(
      besideProse({ xml: paragraph(`${run("Due")}<w:r><w:br/></w:r>${run("12 March 2024")}`) }),
    );
    expect(fitter.linesAt(fitter.plan().widths, 0, 1)).toHaveLength(2);
  });

  test("a width that can't hold them all says so, and wraps no more columns than it must", async () => {
    const fitter = await fitting(
      table([1700, 1800, 1900, 2000, 1750], Array(3).fill(Array(5).fill("0.42 (0.31, 0.57)"))),
    );
    const plan = fitter.plan({ width: 8200 });
    expect(plan.warnings.find(({ code }) => code === "values-wrapped").params.columns).toHaveLength(1);
  });

  test("one that wraps is mended where that is free, but the table never gets taller for it", async () => {
    const free = await fitting(table([1200, 8160], [["12 March 2024", tall(3)]]));
    expect(free.linesAt(free.plan().widths, 0, 0)).toHaveLength(1);
    const dear = await fitting(table([1000, 3000], [["12 March 2024", tall(3)], ...PROSE.map((text) => ["a", text])]));
    const plan = dear.plan({ width: "keep" });
    expect(dear.linesAt(plan.widths, 0, 0).length).toBeGreaterThan(1);
    expect(plan.height).toBeLessThanOrEqual(plan.before.height);
  });

  test("the plan says what the shortest would save if that is much, and what it has proven", async () => {
    const fitter = await fitting(besideProse("1,204.50 (1,100.25 to 1,310.75)"));
    const [plan, shortest] = [fitter.plan(), fitter.plan(SHORTEST)];
    expect(plan).toMatchObject({ objective: "looks", shortestSaves: plan.height - shortest.height });
    expect(shortest.objective).toBe("height");
    const free = (await fitting(besideProse("7"))).plan();
    expect(free.objective).toBe("height");
    expect(free.shortestSaves).toBeUndefined();
  });
});

describe("short labels", () => {
  const LABEL = "Responsible risk owner";

  test("one doesn't wrap for nothing, or for a single line", async () => {
    const fitter = await fitting(
      table(
        [2400, 3000],
        [
          [LABEL, tall(2)],
          ["a", "The supplier must notify the owner in days"],
        ],
      ),
    );
    const [plan, shortest] = [fitter.plan({ width: "keep" }), fitter.plan({ width: "keep", ...SHORTEST })];
    expect(fitter.linesAt(shortest.widths, 0, 0)).toHaveLength(2);
    expect(plan.changed).toBe(false);
  });

  test("one wraps for many lines", async () => {
    const fitter = await fitting(besideProse((row) => (row ? "a" : LABEL)));
    expect(fitter.linesAt(fitter.plan().widths, 0, 1).length).toBeGreaterThan(1);
  });

  test.each(["地方公共団体の名称を記入", "地方公共団体の名称を記入。"])(
    "the last character of %s is not left alone",
    async (text) => {
      const fitter = await fitting(table([11 * 200 + 316, 5000], [[text, tall(4)]]), { font: "MS Mincho" });
      expect(fitter.linesAt(fitter.table.grid, 0, 0)[1]).toMatch(/^入。?$/);
      expect(fitter.linesAt(fitter.plan().widths, 0, 0)).toEqual([text]);
      expect(fitter.plan(SHORTEST).changed).toBe(false);
    },
  );
});

describe("split words", () => {
  const WORD = "Responsibilities";

  test("an ordinary word is mended at some cost, while the table is no taller than it was", async () => {
    const fitter = await fitting(
      table(
        [900, 4230, 4230],
        PROSE.map((text, row) => [row ? "a" : WORD, text, "b"]),
      ),
    );
    const plan = fitter.plan();
    expect(fitter.linesAt(plan.widths, 0, 0)).toEqual([WORD]);
    expect(plan.height).toBeGreaterThan(fitter.plan(SHORTEST).height);
    expect(plan.height).toBeLessThan(plan.before.height);
  });

  test("columns that are all too narrow are mended each to its own words", async () => {
    const rows = ["None", PROSE[0], "None"].map((text) => ["Northwestern", "Dispatched", "Pending", text]);
    const fitter = await fitting(table([800, 800, 800, 6960], [heading("Area", "State", "Bill", "Comment"), ...rows]));
    const plan = fitter.plan();
    expect(plan.warnings).toEqual([]);
    expect(plan.widths[2]).toBeLessThan(plan.widths[0] - 200);
  });

  test("it stays split, and is named, if mending it would make the table taller", async () => {
    const plan = (
      await fitting(
        table(
          [500, 8860],
          PROSE.map((text, row) => [row ? "a" : WORD, `${text} ${text}`]),
        ),
      )
    ).plan();
    expect(plan.height).toBeLessThanOrEqual(plan.before.height);
    expect(codes(plan)).toEqual(["long-words"]);
  });

  test.each([
    "org.example.billing.InvoiceReconciliationServiceFactoryImplementation",
    `https://example.org/${"abcdefghij".repeat(7)}`,
  ])("%s gets no more pieces", async (name) => {
    const fitter = await fitting(besideProse(name));
    const pieces = ({ widths }) => fitter.linesAt(widths, 0, 1).length;
    expect(pieces(fitter.plan())).toBeLessThanOrEqual(pieces(fitter.plan().before));
    expect(pieces(fitter.plan(SHORTEST))).toBeGreaterThan(pieces(fitter.plan().before));
  });
});

describe("equal columns", () => {
  const UNEVEN = proseRows(4, [2, 14, 3, 6]);
  const withHeadings = (...texts) =>
    fitting(
      table([3360, 1500, 1500, 1500, 1500], [heading("Topic", ...texts), ...UNEVEN.map((row) => ["Id", ...row])]),
    );

  test.each([
    [["Monday", "Tuesday", "Wednesday", "Thursday"]],
    [["lun.", "mar.", "mer.", "jeu."]],
    [["Jan", "Feb", "Mar", "Apr"]],
    [["2021", "2022", "2023", "2024"]],
    [["M", "T", "W", "Th"]],
    [["By 2030", "2035 target", "2040", "Outlook for 2050"]],
    [["Q1", "Q2", "Q3", "Q4"]],
    [["1 Poor", "2 Fair", "3 Good", "4 Excellent"]],
    [["Option A", "Option B", "Option C", "Option D"]],
  ])("%j stay equal as they grow", async (texts) => {
    const fitter = await withHeadings(...texts);
    const widths = fitter.plan().widths.slice(1);
    expect(widths[0]).toBeGreaterThan(1500);
    expect(spread(widths)).toBeLessThanOrEqual(1);
    expect(spread(fitter.plan(SHORTEST).widths.slice(1))).toBeGreaterThan(500);
  });

  test("so do the boxes of a scale", async () => {
    const rows = [
      heading("Statement", "Strongly disagree", "No", "Neutral", "Yes"),
      ...PROSE.map((text) => [text, ...Array(4).fill("☐")]),
    ];
    const { widths } = (await fitting(table(Array(5).fill(1872), rows))).plan();
    expect(widths[1]).toBeLessThan(1500);
    expect(spread(widths.slice(1))).toBeLessThanOrEqual(1);
  });

  test("and the levels of a rubric, at a width that someone chose", async () => {
    const rows = [heading("Skill", "Excellent", "Good", "Fair", "Poor"), ...proseRows(4, [1, 22, 18, 14, 9])];
    const levels = async (grid) => spread((await fitting(table(grid, rows))).plan().widths.slice(1));
    expect(await levels([2560, 1700, 1700, 1700, 1700])).toBeLessThanOrEqual(1);
    expect(await levels(Array(5).fill(1872))).toBeGreaterThan(300);
  });

  test("and two signatures", async () => {
    const rows = [
      ["For the buyer", `For the seller, ${PROSE[0]}`],
      ["By: __________", "By: __________"],
    ];
    expect((await fitting(table([4680, 4680], rows))).plan().changed).toBe(false);
  });

  test("columns that Word merely inserted so move, unless `equal` names them", async () => {
    const fitter = await withHeadings("Status", "Finding", "Owner", "Action");
    expect(spread(fitter.plan().widths.slice(1))).toBeGreaterThan(500);
    for (const method of ["exact", "area"]) {
      const { widths } = fitter.plan({
        equal: [
          [0, 2],
          [2, 4],
        ],
        method,
      });
      expect(spread([widths[0], widths[2], widths[4]])).toBeLessThanOrEqual(1);
    }
  });

  test.each([
    [["No.", "Check", "Done by"], (text, row) => [`${row + 1}`, text, ""]],
    [["Priority", "Answer", "Kind"], (text) => ["high", text, "none of these"]],
  ])("%j are not alike by chance", async (texts, cells) => {
    const { widths } = (await fitting(table([3120, 3120, 3120], [heading(...texts), ...PROSE.map(cells)]))).plan();
    expect(widths[0]).toBeLessThan(1500);
  });

  test("a limit on one of them frees it from the rest", async () => {
    const { widths } = (await withHeadings("2021", "2022", "2023", "2024")).plan({
      columns: [undefined, { lock: true }],
    });
    expect(widths[1]).toBe(1500);
    expect(widths[2]).toBeGreaterThan(1500);
    expect(spread(widths.slice(2))).toBeLessThanOrEqual(1);
  });

  test("`equal` against contrary limits is refused, and for a missing column reported", async () => {
    const fitter = await withHeadings("A", "Bee", "Sea", "Dee");
    expect(() => fitter.plan({ equal: [[0, 1]], columns: [{ min: 3000 }, { max: 2000 }] })).toThrow(/column 1/);
    expect(codes(fitter.plan({ equal: [[0, 7]] }))).toEqual(["no-such-column"]);
  });

  test.each(["de", "es", "pl", "ru", "tr", "ja", "ko", "ar"])("weekdays are known in %s", (locale) => {
    const day = (date) => new Intl.DateTimeFormat(locale, { weekday: "long" }).format(new Date(2024, 0, date));
    expect(areCalendarNeighbours([day(2), day(3)])).toBe(true);
    expect(areCalendarNeighbours([day(2), "Owner"])).toBe(false);
  });
});

test.each([0, 3])("a merged title in row %d doesn't stretch the columns that it spans", async (at) => {
  const rows = Array(3).fill(["North", "12", "34"]);
  rows.splice(at, 0, [{ text: PROSE[0], span: 3 }]);
  const fitter = await fitting(table([1200, 1000, 1000], rows));
  expect(fitter.plan().changed).toBe(false);
  expect(total(fitter.plan(SHORTEST).widths)).toBeGreaterThan(6000);
});

describe("text that an exact height hides", () => {
  const FINDING = "The pump in the north basement trips its breaker whenever both heaters start together.";
  const findings = (height) => fitting(table([3120, 3120, 3120], [exactRow(height, ["1", FINDING, "Open"])]));

  test("is shown if a width can do it, with all the width to spare", async () => {
    const fitter = await findings(480);
    const plan = fitter.plan();
    expect(fitter.linesAt(plan.before.widths, 0, 1)).toHaveLength(3);
    expect(plan.widths[1]).toBeGreaterThan(7500);
    expect(plan.warnings).toEqual([]);
  });

  test("is otherwise named by its row", async () => {
    const { warnings } = (await findings(240)).plan({ width: 7000 });
    expect(warnings).toEqual([{ code: "text-hidden", params: { row: 1, more: 0 } }]);
  });
});
