import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { codes, fitting, total } from "../fitting";
import { heading, tblPr } from "../samples";

const ROWS = proseRows(6, [3, 40, 12]);
const SMALL = [
  ["Name", "Qty"],
  ["Hex bolt", "12"],
];
const indent = (twips) => tblPr(`<w:tblInd w:w="${twips}" w:type="dxa"/>`);
const CENTRED = tblPr('<w:jc w:val="center"/>');

// The margins are 1,440 twips, and 6 mm is 340.
describe("an overhang", () => {
  test.each([
    [10400, {}],
    [11500, CENTRED],
  ])("of a table %d wide is the author's, until `page` is asked for", async (width, properties) => {
    const fitter = await fitting(table([3000, width - 6000, 3000], ROWS, properties));
    const [auto, page] = [fitter.plan(), fitter.plan({ width: "page" })];
    expect(total(auto.widths)).toBe(width);
    expect(auto.height).toBeLessThan(auto.before.height);
    expect(codes(auto)).toEqual(["overhang-kept"]);
    expect(auto.overflow ?? auto.required).toBeUndefined();
    expect(total(page.widths)).toBe(9360);
    expect(page.required).toBe(true);
    expect(codes(page)).toContain("brought-inside");
  });

  test.each([
    [10500, {}],
    [11600, CENTRED],
  ])("of a table %d wide is within 6 mm of the paper's edge, and is brought inside", async (width, properties) => {
    const plan = (await fitting(table([3000, width - 6000, 3000], ROWS, properties))).plan();
    expect(total(plan.widths)).toBe(9360);
    expect(codes(plan)).toContain("brought-inside");
  });

  test("from one edge of the paper to the other is a banner, which stays", async () => {
    expect((await fitting(table([12247], [["Annual report"]], indent(-1440)))).plan().changed).toBe(false);
  });

  test("on the leading side is never called inside", async () => {
    const fitter = await fitting(table([3000, 4800, 3000], ROWS, indent(-720)));
    expect(total(fitter.plan().widths)).toBe(10800);
    expect(total(fitter.plan({ width: "page" }).widths)).toBe(10080);
    expect(fitter.plan({ width: "page" }).warnings.map(({ code }) => code)).toEqual(["too-wide/indent"]);
  });
});

describe("a table that runs off the paper", () => {
  const noWrap = (rows) => rows.map((row) => row.map((text) => ({ text, tcPr: "<w:noWrap/>" })));
  const words = (fitter, { widths }, row, index) =>
    fitter.linesAt(widths, row, index).flatMap((line) => line.trim().split(" "));

  test("wraps its noWrap cells, with whole words, and turns AutoFit off", async () => {
    const rows = proseRows(4, [6, 14, 10]);
    const fitter = await fitting(table([6000, 14000, 10000], noWrap(rows), { tblPr: "" }));
    const plan = fitter.plan();
    expect(total(plan.widths)).toBe(9360);
    expect(plan.fixed).toBe(true);
    rows.forEach((row, r) => row.forEach((text, c) => expect(words(fitter, plan, r, c)).toEqual(text.split(" "))));
    expect((await fitter.after(plan)).plan().changed).toBe(false);
  });

  test("splits an address before an ordinary word", async () => {
    const fitter = await fitting(
      table([3000, 14000], [["Internationalisation", `https://example.org/${"abcdefghij".repeat(12)}`]]),
    );
    const plan = fitter.plan();
    expect(total(plan.widths)).toBe(9360);
    expect(fitter.linesAt(plan.widths, 0, 0)).toHaveLength(1);
    expect(plan.warnings).toContainEqual({ code: "words-split", params: { columns: [2] } });
  });

  test("gets the same height however bad its widths were", async () => {
    const grids = [
      [9000, 9000, 9000],
      [400, 500, 14000],
      [20000, 700, 300],
    ];
    const heights = await Promise.all(grids.map(async (grid) => (await fitting(table(grid, ROWS))).plan().height));
    expect(new Set(heights).size).toBe(1);
  });

  test("comes as near as whole words allow, and says how far out it still is", async () => {
    const word = "m".repeat(21);
    const fitter = await fitting(table([6000, 6000, 6000], [[word, word, word]]));
    const plan = fitter.plan();
    expect(total(plan.widths)).toBeLessThan(11300);
    expect(fitter.linesAt(plan.widths, 0, 2)).toEqual([word]);
    expect(plan.overflow).toBe(total(plan.widths) - 9360);
    expect(codes(plan)).toContain("too-wide");
    expect((await fitter.after(plan)).plan().changed).toBe(false);
  });
});

describe("widths that people ask for", () => {
  test.each([
    ["full", {}, 9360],
    ["full", indent(720), 8640],
    [{ percent: 50 }, {}, 4680],
  ])("%j", async (width, properties, expected) => {
    expect(total((await fitting(table([1500, 1500], SMALL, properties))).plan({ width }).widths)).toBe(expected);
  });

  test("content is the least width that gives the least height", async () => {
    for (const rows of [SMALL, proseRows(3, [3, 6])]) {
      const fitter = await fitting(table([4680, 4680], rows));
      const plan = fitter.plan({ width: "content" });
      expect(plan.height).toBe(fitter.plan().height);
      expect(fitter.plan({ width: total(plan.widths) - 150 }).height).toBeGreaterThan(plan.height);
      expect((await fitter.after(plan)).plan({ width: "content" }).changed).toBe(false);
    }
  });

  test.each([true, false])("no-wrap can leave out the header (marked as one: %s)", async (isMarked) => {
    const head = ["Date by which the supplier must reply", "Finding"];
    const rows = [
      isMarked ? heading(...head) : head,
      ...proseRows(6, [60]).map(([text]) => ["by end of next month", text]),
    ];
    const fitter = await fitting(table([1200, 8160], rows));
    const lines = (noWrap) =>
      [0, 1].map((row) => fitter.linesAt(fitter.plan({ columns: [{ noWrap }] }).widths, row, 0).length);
    expect(lines(true)).toEqual([1, 1]);
    expect(lines("body")).toEqual([2, 1]);
  });
});

test.each([
  ["a placeholder grid", (xml) => xml.replace(/<w:gridCol w:w="\d+"/g, '<w:gridCol w:w="100"')],
  ["a cell that contradicts its column", (xml) => xml.replace('<w:tcW w:w="3000"', '<w:tcW w:w="5000"')],
])("%s is mended though no height is saved", async (_, broken) => {
  const fitter = await fitting(broken(table([3000, 2000], SMALL)));
  const plan = fitter.plan();
  expect(plan).toMatchObject({ changed: true, height: plan.before.height });
  expect(codes(plan)).toContain("widths-mended");
  const mended = await fitter.after(plan);
  expect(mended.table).toMatchObject({ widthsAre: "recorded", grid: plan.widths });
  expect(mended.plan().changed).toBe(false);
});

test("mended widths leave a margin beside a word that AutoFit fitted exactly", async () => {
  const sized = table(
    [100, 100],
    [
      ["No.", "Part"],
      ["1", "Bolt"],
    ],
    { tblPr: "" },
  );
  const fitter = await fitting(sized.replace(/w:w="\d+" w:type="dxa"/g, 'w:w="0" w:type="auto"'));
  const { widths, before } = fitter.plan();
  expect(fitter.linesAt([before.widths[0] - 3, 2000], 0, 0)).toHaveLength(2);
  expect(fitter.linesAt([widths[0] - 3, 2000], 0, 0)).toHaveLength(1);
});

test("shorter widths that would take more pages are not used", async () => {
  // Rows that can't split, of 27 + 29 + 27 + 28 lines, fill two pages of 56. At 30 + 29 + 30 + 2 they need three.
  const lines = (count) => paragraph(run("x")).repeat(count);
  const row = (...cells) => ({ trPr: "<w:cantSplit/>", cells });
  const pairs = (count) => ({ xml: paragraph(run("mmmm mmmm")).repeat(count) });
  const growing = row({ xml: lines(24) + pairs(3).xml }, "x");
  const rows = [growing, row({ xml: lines(29) }, "x"), growing, row("x", pairs(14))];
  const fitter = await fitting(table([1700, 1000], rows));
  const plan = fitter.plan({ width: "keep", shortest: true });
  const swapped = { widths: [1000, 1700] };
  expect(fitter.heightAt(swapped.widths)).toBeLessThan(plan.height);
  expect(fitter.pagination(swapped).pages).toBeGreaterThan(plan.pages);
  expect(plan.changed).toBe(false);
  expect(codes(plan)).toEqual(["pages-kept"]);
});
