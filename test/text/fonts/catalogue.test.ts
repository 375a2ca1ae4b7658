import { nameKey } from "../../../src/text/fonts/catalogue";
import { FAMILIES } from "../../../src/text/fonts/families";
import { TABLES } from "../../../src/text/fonts/tables/index";
import { described, measure, widthIn } from "./measure";

const SAMPLE = "Table widths";

test.each([
  ["LIBERATION SANS", "Arial"],
  ["Helvetica", "Arial"],
  ["Arial CYR", "Arial"],
  ["Arial (W1)", "Arial"],
  ["Times New (W1)", "Times New Roman"],
  ["TimesNewRomanPSMT", "Times New Roman"],
  ["Calibri (Body)", "Calibri"],
  ["Segoe UI;Lucida Grande;sans-serif", "Segoe UI"],
  ["'Open Sans', sans-serif", "Open Sans"],
  ["ＭＳ Ｐゴシック", "MS PGothic"],
  ["@宋体", "SimSun"],
  ["맑은 고딕", "Malgun Gothic"],
])("%s is %s", async (alias, family) => {
  const { width, height } = await measure(family, SAMPLE);
  expect(await measure(alias, SAMPLE)).toMatchObject({ width, height, doubt: 0, warnings: [] });
});

test.each([
  ["Fira Code", "Courier New", undefined],
  ["Oswald Condensed", "Arial Narrow", undefined],
  ["Segoe UI Black", "Segoe UI", undefined],
  ["Verdana-Bold", "Verdana", undefined],
  ["PT Serif", "Times New Roman", "sans"],
  ["constructor", "Arial", undefined],
  ["Unheard Of", "Times New Roman", "serif"],
  ["Unheard Of", "Courier New", "monospace"],
])("%s is estimated from %s, with doubt and a warning that names it", async (family, nearest, design) => {
  const estimate = await measure(family, SAMPLE, {}, described(family, { design }));
  expect(estimate.width).toBe(await widthIn(nearest, SAMPLE));
  expect(estimate.doubt).toBeGreaterThan(0.05);
  expect(estimate.messages).toEqual([{ code: "font-estimated", params: { family } }]);
});

describe("the font table's alternative names", () => {
  const altNames = ["Also Unheard Of", "Verdana"];

  test("give an unknown font the first that is known", async () => {
    const { width, height } = await measure("Verdana", SAMPLE);
    const found = await measure("Unheard Of", SAMPLE, {}, described("unheard of", { altNames }));
    expect(found).toMatchObject({ width, height, warnings: [] });
  });

  test("don't count for a known font, nor for one that is installed", async () => {
    expect(await measure("Calibri", SAMPLE, {}, described("Calibri", { altNames }))).toEqual(
      await measure("Calibri", SAMPLE),
    );
    const probe = () => ({ ascent: 1, descent: 0.5, advance: () => 0.25 });
    const installed = await measure("Unheard Of", "Table", {}, { probe, ...described("Unheard Of", { altNames }) });
    expect(installed).toMatchObject({ width: 1250, height: 1500 });
  });
});

test("no name is in two families, and every width table has a family", () => {
  const keys = Object.keys(FAMILIES).flatMap((names) => names.split(",").map(nameKey));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  expect(new Set(Object.values(FAMILIES).map(({ table }) => table))).toEqual(new Set(Object.keys(TABLES)));
});
