import { readFileSync } from "node:fs";
import { join } from "node:path";
import { say } from "../../../src/messages/say";
import { canvasProbe } from "../../../src/text/fonts/canvas-probe";
import { TABLES } from "../../../src/text/fonts/tables/index";
import { STYLES } from "../../../src/text/fonts/tables/format";
import { loadFonts } from "../../../src/text/fonts/library";
import { measureTable } from "../../../src/text/table/measure-table";
import { describeWith, SHARED } from "../../support/needs";
import { inFont, paragraph, table, text } from "../build";
import { measure, widthIn } from "./measure";

describe("fonts with a width table", () => {
  test.each([
    ["Aptos", "Table", 2358, 1221],
    ["Arial", "Table", 2502, 1150],
    ["Calibri", "Table", 2219, 1221],
    ["Times New Roman", "Table", 2277, 1150],
    ["Courier New", "Table", 3001, 1133],
    ["Georgia", "Table", 2453, 1136],
    ["Symbol", "\uf0b7", 460, 1225],
    ["Wingdings", "\uf0a7", 458, 1110],
    ["MS Mincho", "表 ab", 2500, 1300],
    ["ＭＳ ゴシック", "表ｱ", 1500, 1300],
    ["Yu Gothic", "表の", 2000, 1673],
    ["나눔고딕", "한글", 1880, 1495],
    ["NanumBarunGothic", "한글", 1784, 1495],
  ])("%s measures %s with no doubt and no warning", async (family, source, width, height) => {
    expect(await measure(family, source)).toMatchObject({ width, height, doubt: 0, warnings: [] });
  });

  test("Latin letters in Malgun Gothic are kerned where the text asks for it", async () => {
    const widths = await Promise.all([0, 2].map((kernFrom) => widthIn("Malgun Gothic", "Revision", { kernFrom })));
    expect(widths[1]).toBeLessThan(widths[0]);
  });

  test.each([
    ...["Aptos Narrow", "Gill Sans MT", "Helvetica", "Helvetica Neue", "Myriad Pro", "Franklin Gothic Book"],
    ...["Franklin Gothic Medium", "Palatino Linotype", "Roboto", "Open Sans", "Lato", "Noto Sans", "Source Sans Pro"],
    ...["Source Sans 3", "Montserrat", "MS PGothic", "MS PMincho", "Meiryo", "Yu Gothic", "Microsoft YaHei"],
    ...["DengXian", "Malgun Gothic"],
  ])("%s has widths of its own for every small letter and digit", async (family) => {
    expect(await measure(family, "The quick brown fox jumps over a lazy dog, 1234567890.")).toMatchObject({
      doubt: 0,
      warnings: [],
    });
  });

  test("MS PGothic's kana and marks are narrower than its ideographs", async () => {
    expect(await Promise.all(["表", "ト", "、"].map((each) => widthIn("MS PGothic", each)))).toEqual([1000, 707, 665]);
  });

  test("a font that Word slants has its upright widths in italic", async () => {
    expect(await measure("Tahoma", "Table", { bold: true, italic: true })).toEqual(
      await measure("Tahoma", "Table", { bold: true }),
    );
  });

  test.each([
    ["Calibri Light", false],
    ["Calibri Light", true],
    ["Segoe UI Semibold", false],
    ["Microsoft YaHei UI Light", false],
    ["Franklin Gothic Book", false],
  ])("%s has no bold, so its thickened letters keep their widths (italic: %s)", async (family, italic) => {
    const width = await widthIn(family, "Table", { italic });
    expect(await measure(family, "Table", { bold: true, italic })).toMatchObject({ width, doubt: 0, warnings: [] });
  });

  test.each(["SimSun", "黑体", "MS Gothic"])(
    "thickening %s adds a 256th of an em to each character",
    async (family) => {
      const source = "表a".repeat(32);
      expect((await widthIn(family, source, { bold: true })) - (await widthIn(family, source))).toBe(250);
    },
  );

  test("bold, italic and capitals have their own widths", async () => {
    const width = async (format) => (await measure("Times New Roman", "table", format)).width;
    expect([await width({ bold: true }), await width({ italic: true }), await width({ caps: "all" })]).toEqual([
      2111, 2000, 3222,
    ]);
  });

  test("Aptos is kerned and has ligatures when the run asks", async () => {
    const width = async (source, format?) => (await measure("Aptos", source, format)).width;
    expect((await width("To")) - (await width("To", { kernFrom: 2 }))).toBe(80);
    expect(await width("fi", { ligatures: true })).toBe(await width("ﬁ"));
  });

  test("no-break spaces and hyphens are as wide as plain ones", async () => {
    expect((await measure("Garamond", "a\u00a0b\u2011c")).width).toBe((await measure("Garamond", "a b-c")).width);
  });

  test("a letter that the table lacks is as wide as it is without its accent, with a little doubt", async () => {
    const accented = await measure("Garamond", "a longer sentence, naïve");
    expect(accented.width).toBe((await measure("Garamond", "a longer sentence, naive")).width);
    expect(accented.doubt).toBeGreaterThan(0);
    expect(accented.doubt).toBeLessThan(0.005);
    expect(accented.warnings).toEqual([]);
  });

  test("a style that the table lacks is estimated from the regular one, and the warning names it", async () => {
    const bold = await measure("Tw Cen MT", "Table", { bold: true });
    expect(bold.width).toBeGreaterThan((await measure("Tw Cen MT", "Table")).width);
    expect(bold.messages).toEqual([{ code: "font-estimated/style", params: { family: "Tw Cen MT", style: "bold" } }]);
    expect(say(bold.messages[0])).toMatch(/^Bold text in the font "Tw Cen MT" is estimated/);
  });

  test("Hebrew in Arial is known, and so is Arabic, in its joined forms", async () => {
    expect((await measure("Arial", "שלום")).warnings).toEqual([]);
    const joined = await measure("Arial", "ببب");
    expect(joined.warnings).toEqual([]);
    expect(joined.width).toBeLessThan(2 * (await measure("Arial", "ب")).width);
  });

  test("the machine's own fonts are never asked about", async () => {
    const probe = jest.fn();
    await measure("Aptos", "Table", {}, { probe });
    expect(probe).not.toHaveBeenCalled();
  });
});

describe("other fonts", () => {
  test("a probe measures a font that the machine has", async () => {
    const probe = () => ({ ascent: 1, descent: 0.5, advance: () => 0.25 });
    expect(await measure("Unheard Of", "Table", {}, { probe })).toMatchObject({
      width: 1250,
      height: 1500,
      warnings: [],
    });
    expect((await measure("Unheard Of", "Table", {}, { probe: () => undefined })).warnings).toEqual(["font-estimated"]);
  });

  test("there is no canvas probe without a canvas", () => expect(canvasProbe()).toBeUndefined());
});

test.each([
  ["autoHyphenation", "hyphenation-ignored"],
  ["linkStyles", "styles-linked"],
])("a document with %s gets the warning %s", async (flag, code) => {
  const built = table([1000], [[paragraph(text("a", inFont("Arial")))]], { settings: { flags: [flag] } });
  expect(measureTable(built, await loadFonts([built])).warnings).toMatchObject([{ code }]);
});

test("every width table names its sources", async () => {
  for (const load of Object.values(TABLES)) expect((await load()).default.sources.length).toBeGreaterThan(0);
});

describeWith(["shared"], "the width tables", () => {
  test("hold every advance of font-advances.json to a thousandth of an em", async () => {
    const wrong = [];
    const published = JSON.parse(readFileSync(join(SHARED, "font-advances.json"), "utf8"));
    for (const [family, styles] of Object.entries(published)) {
      const fonts = await loadFonts([table([1000], [[paragraph(text("a", inFont(family)))]])]);
      for (const [style, { advances }] of Object.entries(styles)) {
        const face = fonts.face(family, Boolean(STYLES.indexOf(style) & 1), Boolean(STYLES.indexOf(style) & 2));
        for (const [character, width] of Object.entries(advances)) {
          const off = Math.abs(face.glyph(character.codePointAt(0)).advance * 1000 - width);
          if (off > 1.05 && /[\p{L}\p{N}\p{S}]/u.test(character)) wrong.push(`${family} ${style} ${character}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  });
});
