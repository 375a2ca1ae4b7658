import { fitDocx } from "../../../src";
import { paragraph, table } from "../../support/docx";
import { proseRows, seeded } from "../../support/prose";
import { BETWEEN, bold, fitAll, heading } from "../samples";

const [EVEN, CHOSEN] = [
  [3120, 3120, 3120],
  [3000, 3500, 2860],
];
const BODIES = [proseRows(5, [2, 50, 6], 1), proseRows(5, [4, 35, 14], 2), proseRows(1, [1, 2, 30], 3)];
const HEAD = heading("Item", "Finding", "Owner");
const apart = (grid, heads) => BODIES.map((rows, at) => table(grid, [heads[at], ...rows])).join(BETWEEN);
const OWN_HEADS = ["Risk", "Task", "Term"].map((first) => heading(first, "Finding", "Owner"));
const kinds = (grids) => new Set(grids.map(String)).size;

describe("matching tables", () => {
  test.each([
    ["one header over Word's equal columns", apart(EVEN, [HEAD, HEAD, HEAD])],
    ["one deliberate grid", apart(CHOSEN, OWN_HEADS)],
  ])("with %s still match, and are shorter in total", async (_, body) => {
    const { grids, saved, tables, codes, bytes } = await fitAll(body);
    expect(kinds(grids)).toBe(1);
    expect(saved).toBeGreaterThan(100);
    expect(tables[0]).toMatchObject({ set: [1, 2, 3], objective: "set", proven: true });
    expect(tables[2].after.height).toBeGreaterThan(tables[2].before.height);
    expect(codes).toEqual([[], [], ["taller"]]);
    expect(tables[2].shortestSaves).toBeGreaterThan(0);
    expect((await fitDocx(bytes)).bytes).toEqual(bytes);
    expect(kinds((await fitAll(body, { shortest: true })).grids)).toBe(3);
    expect(kinds((await fitAll(body, { method: "area" })).grids)).toBe(1);
  });

  test("Word's equal columns alone make no set", async () => {
    expect(kinds((await fitAll(apart(EVEN, OWN_HEADS))).grids)).toBe(3);
  });

  test("grids that differ by rounding match, and that alone changes nothing", async () => {
    const both = (rows) => table(CHOSEN, rows) + BETWEEN + table([3001, 3499, 2860], rows);
    expect(kinds((await fitAll(both(BODIES[0]))).grids)).toBe(1);
    expect((await fitAll(both([["a", "b", "c"]]))).tables.map(({ status }) => status)).toEqual([
      "unchanged",
      "unchanged",
    ]);
  });

  test("nor does it warn of a change", async () => {
    const form = (grid) => table(grid, [HEAD, ["a", "b", ""]]);
    expect((await fitAll(form(CHOSEN) + BETWEEN + form([3000, 3501, 2859]))).codes).toEqual([[], []]);
  });

  test("fitting one changes only that one, and says how many are like it", async () => {
    const { tables, bytes } = await fitAll(apart(CHOSEN, OWN_HEADS), { tables: [1] });
    expect(tables[0].warnings).toEqual([{ code: "like-others", message: expect.stringMatching(/^2 other tables/) }]);
    const after = (await fitDocx(bytes, { tables: [2, 3] })).tables;
    expect(after.map(({ before }) => before.widths)).toEqual(Array(2).fill([150, 175, 143]));
  });

  test("a column that is blank in one of them may widen for the others, but not narrow", async () => {
    const blank = table(CHOSEN, [HEAD, ["a", "b", ""], ["c", "d", ""]]) + BETWEEN;
    expect((await fitAll(blank + table(CHOSEN, proseRows(5, [1, 2, 40])))).grids[0][2]).toBeGreaterThan(5000);
    expect((await fitAll(blank + table(CHOSEN, BODIES[0]))).grids[0][2]).toBeGreaterThanOrEqual(2860);
  });
});

test("`match` joins the chosen tables that have the same columns, and names one that hasn't", async () => {
  const body = [table(EVEN, BODIES[0]), table([2000, 2000, 4000], BODIES[1]), table([4000, 4000], [["a", "b"]])].join(
    BETWEEN,
  );
  const { grids, codes, bytes } = await fitAll(body, { match: true });
  expect(grids[1]).toEqual(grids[0]);
  expect(codes[2]).toEqual(["not-matched"]);
  expect((await fitDocx(bytes, { match: true })).bytes).toEqual(bytes);
});

describe("headings in a table that touches the next", () => {
  const headings = table(EVEN, [["Item", "Finding", "Owner"].map(bold)]);
  const touching = [headings, table(EVEN, BODIES[0]), table(EVEN, BODIES[1])].join(paragraph());

  test.each([{}, { shortest: true }])("move with their columns, under %j", async (options) => {
    const { grids, saved } = await fitAll(touching, options);
    expect(kinds(grids)).toBe(1);
    expect(saved).toBeGreaterThan(100);
  });

  test("hold them if they were not chosen", async () => {
    expect(await fitAll(touching, { tables: [2] })).toMatchObject({ grids: [EVEN], codes: [["headings-kept"]] });
  });

  test("hold only the borders that they share", async () => {
    const { grids } = await fitAll(
      table([6240, 3120], [["What", "Who"].map(bold)]) + paragraph() + table(EVEN, BODIES[0]),
    );
    expect(grids[0]).toEqual([6240, 3120]);
    expect(grids[1][2]).toBe(3120);
    expect(grids[1][1]).toBeGreaterThan(4000);
  });

  test("small differences don't add up along a chain", async () => {
    const chain = Array.from({ length: 8 }, (_, at) => table([4000 + 10 * at, 3000], [["Item", "Owner"].map(bold)]));
    const { tables } = await fitAll(chain.join(paragraph()));
    expect(tables.map(({ set }) => set.length)).toEqual(Array(8).fill(2));
  });

  test("tables that each have headings are separate, however close", async () => {
    const body = [0, 1].map((at) => table(EVEN, [OWN_HEADS[at], ...BODIES[at]])).join(paragraph());
    expect(kinds((await fitAll(body)).grids)).toBe(2);
  });
});

test("random documents get no taller, keep their sets, and don't change a second time", async () => {
  for (let seed = 1; seed <= Number(process.env.FIT_TABLE_RUNS ?? 12); seed++) {
    const random = seeded(seed);
    const oneOf = (list) => list[Math.floor(random() * list.length)];
    const body = Array.from({ length: 5 }, (_, at) => {
      const rows = proseRows(
        oneOf([1, 3]),
        EVEN.map(() => oneOf([0, 1, 4, 25])),
        seed + at,
      );
      return table(oneOf([EVEN, CHOSEN]), [...oneOf([[], [HEAD]]), ...rows]) + oneOf([BETWEEN, paragraph()]);
    }).join("");
    const { tables, grids, saved, bytes } = await fitAll(body);
    expect(saved).toBeGreaterThanOrEqual(0);
    expect(kinds(grids.filter((_, at) => tables[at].before.widths[0] === CHOSEN[0] / 20))).toBeLessThanOrEqual(1);
    const second = (await fitDocx(bytes)).tables.filter(({ status }) => status === "fitted");
    expect({ seed, second }).toEqual({ seed, second: [] });
  }
});
