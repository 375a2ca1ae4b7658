import { measureTable } from "../../../src/text/table/measure-table";
import {
  cell,
  heightOf,
  inFont,
  label,
  laidOut,
  lines,
  paragraph,
  picture,
  RULER,
  runFormat,
  table,
  text,
} from "../build";

const spaced = (rule, value, content = "a") => paragraph(content, { line: { rule, value } });
const big = text("b", { size: 40 });

describe("the height of a line", () => {
  test("is that of its tallest run, and other lines keep their own", () => {
    expect(laidOut(paragraph(["a ", ...big, " c"]), 400).map(({ height }) => height)).toEqual([400, 200]);
  });

  test("has the largest ascent and the largest descent", () => {
    expect(heightOf(paragraph([...text("a", inFont("Tall")), ...text("b", inFont("Deep"))]))).toBe(300);
  });

  test("ignores large spaces, and the paragraph mark unless the line is empty", () => {
    expect(heightOf(paragraph(["a", ...text(" ", { size: 60 })], { mark: { size: 40 } }))).toBe(200);
    expect(heightOf(paragraph(["a", ...text(" b", { size: 60 })]), 300)).toBe(200 + 600);
    expect(heightOf(paragraph("", { mark: { size: 40 } }))).toBe(400);
    expect(heightOf(paragraph("a\n", { mark: { size: 40 } }))).toBe(600);
  });

  test("is that of an empty content control, if that is larger than the mark", () => {
    const control = (size) => ({ ...paragraph(""), emptyControl: runFormat({ size }) });
    expect([heightOf(control(28)), heightOf(control(12))]).toEqual([280, 200]);
  });

  test("reaches the top of a phonetic guide", () => {
    expect(heightOf(paragraph(text("漢", { ruby: { size: 10, raise: 180 } })))).toBe(180 + 80 + 40);
  });

  test("grows with raised text, but not with a superscript", () => {
    expect(heightOf(paragraph(["a", ...text("b", { raise: 60 })]))).toBe(260);
    expect(heightOf(paragraph(["a", ...text("b", { script: "superscript" })]))).toBe(200);
  });

  test.each([
    ["auto", 360, 300],
    ["auto", 192, 160],
    ["atLeast", 260, 260],
    ["atLeast", 100, 200],
    ["exact", 100, 100],
  ])("with spacing %s %i is %i", (rule, value, height) => expect(heightOf(spaced(rule, value))).toBe(height));

  test("is not rounded, so that many lines don't drift", () => {
    expect(heightOf(spaced("auto", 259, "a\n".repeat(59) + "a"))).toBe(12_950);
  });

  test("has a picture on its baseline, with a descent only beside text", () => {
    expect(heightOf(paragraph([picture(100, 1000)]))).toBe(1000);
    expect(heightOf(paragraph(["a", picture(100, 1000)]))).toBe(1040);
    expect(heightOf(paragraph([picture(100, 50)]))).toBe(200);
  });

  test("multiplies the text's height and not the picture's; exact spacing clips it", () => {
    expect(heightOf(spaced("auto", 480, [picture(100, 1000)]))).toBe(1200);
    expect(heightOf(spaced("exact", 300, [picture(100, 1000)]))).toBe(300);
  });

  test("takes a label's ascent on the first line, and not its descent", () => {
    const labelled = (family) => paragraph("a\nb", { label: label("1", { format: runFormat(inFont(family)) }) });
    expect(heightOf(labelled("Tall"))).toBe(440);
    expect(heightOf(labelled("Symbol"))).toBe(440);
    expect(heightOf(labelled("Deep"))).toBe(400);
  });

  describe("on a document grid", () => {
    const grid = { room: { linePitch: 360 }, settings: { flags: ["adjustLineHeightInTable"] } };

    test("is a whole number of pitches", () => {
      expect(heightOf("a", 1000, grid)).toBe(360);
      expect(heightOf(paragraph(big), 1000, grid)).toBe(720);
    });

    test("is a multiple of the pitch", () => expect(heightOf(spaced("auto", 360), 1000, grid)).toBe(540));

    test("is its own if it is exact, if the paragraph opts out, or if cells don't follow the grid", () => {
      expect(heightOf(spaced("exact", 250), 1000, grid)).toBe(250);
      expect(heightOf(spaced("atLeast", 0), 1000, grid)).toBe(200);
      expect(heightOf(paragraph("a", { snapToGrid: false }), 1000, grid)).toBe(200);
      expect(heightOf("a", 1000, { room: grid.room })).toBe(200);
    });
  });
});

describe("paragraphs in a cell", () => {
  const two = (format, second = format) => [paragraph("a", format), paragraph("b", second)];
  const spacing = { before: 30, after: 50 };
  const automatic = { spacing: { beforeAuto: true, afterAuto: true } };
  const old = { settings: { flags: ["doNotUseHTMLParagraphAutoSpacing"] } };

  test("have their spacing at the top and bottom, and the larger one between them", () => {
    expect(heightOf(two({ spacing }))).toBe(400 + 30 + 50 + 50);
  });

  test("have both spacings between them in a document that asks for it", () => {
    expect(heightOf(two({ spacing }), 1000, old)).toBe(400 + 30 + 80 + 50);
  });

  test("lose contextual spacing only beside their own style", () => {
    const contextual = { spacing: { ...spacing, contextual: true } };
    expect(heightOf(two(contextual))).toBe(400 + 30 + 50);
    expect(heightOf(two(contextual, { ...contextual, styleId: "Other" }))).toBe(400 + 30 + 50 + 50);
  });

  test("keep what a space before exceeds a contextual space after by", () => {
    const upper = { spacing: { after: 50, contextual: true } };
    expect(heightOf(two(upper, { spacing: { before: 80 } }))).toBe(400 + 30);
    expect(heightOf(two(upper, { spacing: { before: 40 } }))).toBe(400);
  });

  describe("look into the next cell for their own style", () => {
    const contextual = (own) => paragraph("a", { spacing: { ...spacing, contextual: true }, ...own });
    const heights = (...row) =>
      measureTable(table([500, 500, 500], [row]), RULER).cells.map((each) => each.heightAt(500) - 200);

    test("on both sides", () => {
      expect(heights(contextual(), contextual(), contextual())).toEqual([30, 0, 50]);
      expect(heights("a", contextual({ styleId: "Other" }), "a")).toEqual([0, 80, 0]);
    });

    test("and find the default style past the row's ends", () => {
      expect(heights(contextual({ defaultStyle: true }))).toEqual([0]);
    });

    test("and into a table that follows", () => {
      expect(heightOf([contextual(), table([300], [["b"]])])).toBe(430);
      expect(heightOf([contextual({ styleId: "Other" }), table([300], [["b"]])])).toBe(480);
    });

    test("or the caption above the first cell", () => {
      const room = { above: [paragraph("Table 1", { styleId: "Caption" })] };
      expect(heightOf(contextual({ defaultStyle: true }), 500, { room })).toBe(230);
    });
  });

  test("have automatic spacing between them, but not at the edges or between list items", () => {
    expect(heightOf(two(automatic))).toBe(400 + 280);
    expect(heightOf(two({ ...automatic, label: label("-") }))).toBe(400);
    expect(heightOf(two(automatic), 1000, old)).toBe(400 + 4 * 100);
  });

  test("share one box if they have the same borders", () => {
    const borders = { top: 20, bottom: 30 };
    expect(heightOf(two({ borders }))).toBe(450);
    expect(heightOf(two({ borders }, { borders: { top: 5, bottom: 5 } }))).toBe(460);
  });

  test("run on where a mark is hidden or deleted", () => {
    expect(lines(two({ markAbsent: true }, {}), 1000)).toEqual(["ab"]);
    expect(heightOf([paragraph("a"), paragraph("", { markAbsent: true })])).toBe(200);
  });

  test("end without a line if the last is empty and the cell hides its mark", () => {
    expect(heightOf(cell(["a", ""], { hideMark: true }))).toBe(200);
    expect(heightOf(cell(["a", ""]))).toBe(400);
  });

  test("stand around a nested table, which keeps its widths and needs no line after it", () => {
    const nested = table([300], [["aaa bbb"]]);
    expect(heightOf([paragraph("a", { spacing }), nested, ""])).toBe(30 + 200 + 50 + 400);
    expect(heightOf([nested, "b"])).toBe(600);
  });
});
