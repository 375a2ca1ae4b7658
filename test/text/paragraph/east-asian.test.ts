import { MeasureContext } from "../../../src/text/paragraph/measure-context";
import { measureParagraph } from "../../../src/text/paragraph/measure-paragraph";
import { wrap } from "../../../src/text/paragraph/wrap";
import { lines, paragraph, RULER, table, text, widthOf } from "../build";

function bodyLines(source, width, compatibilityMode) {
  const context = new MeasureContext(table([], [], { settings: { compatibilityMode } }), RULER, "body");
  const measured = measureParagraph(source, context);
  const wrapped = [];
  wrap(measured, width, wrapped);
  return wrapped.map(({ from, to }) => measured.text.slice(from, to));
}

const justified = (content, own = {}) => paragraph(content, { alignment: "justify", ...own });
const compressing = { settings: { characterSpacingControl: "compressPunctuation" } };

describe("the gap between ideographs and Western text", () => {
  test("is a quarter of an em, for letters and for digits by their own switches", () => {
    expect(widthOf("日a日1")).toBe(750);
    expect(widthOf(paragraph("日a日1", { autoSpaceDE: false }))).toBe(650);
    expect(widthOf(paragraph("日a日1", { autoSpaceDN: false }))).toBe(700);
  });

  test("is not needed at the end of a line", () => expect(lines("日日a", 400)).toEqual(["日日", "a"]));
});

describe("a closing mark that does not fit", () => {
  const [hung, carried] = [
    ["日本語。", "日"],
    ["日本", "語。日"],
  ];

  test("takes a character down with it", () => expect(lines("日本語。日", 600)).toEqual(carried));

  test("does so in a cell even if the line is justified, or the document is old", () => {
    expect(lines(justified("日本語。日"), 600)).toEqual(carried);
    expect(lines("日本語。日", 600, { settings: { compatibilityMode: 14 } })).toEqual(carried);
  });

  test("hangs in the body if the line is justified, or the document is from before Word 2013", () => {
    expect(bodyLines(paragraph("日本語。日"), 600, 14)).toEqual(hung);
    expect(bodyLines(paragraph("한국어.한", { wordWrap: false }), 600, 14)).toEqual(["한국어.", "한"]);
    expect(bodyLines(paragraph("日本語。日", { overflowPunct: false }), 600, 14)).toEqual(carried);
    expect(bodyLines(paragraph("日本語。日"), 600, 15)).toEqual(carried);
    expect(bodyLines(justified("日本語。日"), 600, 15)).toEqual(hung);
  });

  test("starts the next line where the East Asian language is a Western one", () => {
    expect(lines(justified(text("日本語。日", { eastAsianLanguage: "other" })), 600)).toEqual(["日本語", "。日"]);
  });
});

describe("two full-width marks that meet", () => {
  const kerned = (source, own = {}) => paragraph(text(source, { kernFrom: 2, ...own }));

  test("lose half an em in kerned text, unless the document kerns no punctuation", () => {
    expect(widthOf("日。「日")).toBe(800);
    expect(widthOf(kerned("日。「日"))).toBe(700);
    expect(widthOf(kerned("日。「日"), { settings: { flags: ["noPunctuationKerning"] } })).toBe(800);
  });

  test("include the colon only in simplified Chinese", () => {
    expect(widthOf(kerned("日：（日", { eastAsianLanguage: "zh-Hans" }))).toBe(700);
    expect(widthOf(kerned("日：（日", { eastAsianLanguage: "ja" }))).toBe(800);
  });

  test("don't include narrow quotation marks", () => expect(widthOf(kerned("日。”日"))).toBe(700));
});

describe("a justified line in a document that compresses punctuation", () => {
  const first = (source, width) => lines(justified(source), width, compressing)[0];

  test("takes a character if more than half of it fits, however many marks it has", () => {
    expect(first("日、本、語日", 901)).toBe("日、本、語");
    expect(first("日、本、語日", 900)).toBe("日、本、");
  });

  test("takes a closing mark with that character, if half of each mark makes room for both", () => {
    expect(first("日、本、語。日", 901)).toBe("日、本、語。");
    expect(first("日、本本語。日", 999)).toBe("日、本本");
    expect(first("日、本本語。日", 1000)).toBe("日、本本語。");
  });

  test("gives up half of each gap", () => expect(widthOf(justified("日1本"), compressing)).toBe(550));

  test("is the only kind that is squeezed", () => {
    expect(widthOf(justified("日本語"), compressing)).toBe(600);
    expect(widthOf("日、本語", compressing)).toBe(800);
    expect(widthOf(justified("日、本語"))).toBe(800);
  });
});

test("a justified line of Korean shrinks its spaces only if they are not balanced", () => {
  const balanced = { settings: { flags: ["balanceSingleByteDoubleByteWidth"] } };
  expect(lines(justified("한 국 어 글"), 1090, balanced)).toEqual(["한 국 어 ", "글"]);
  expect(lines(justified("한 국 어 글"), 1090)).toEqual(["한 국 어 글"]);
});

test("balanced spaces are half an em beside East Asian text, beside each other and at the start", () => {
  const narrowSpaces = {
    face: () => ({
      ...RULER.face("Ruler", false),
      glyph: (code) => ({ advance: code === 0x20 ? 0.25 : code < 0x80 ? 0.5 : 1, doubt: 0 }),
    }),
  };
  const widthWith = (flags) => (source) => widthOf(source, { settings: { flags } }, { ...RULER, ...narrowSpaces });
  const flags = ["balanceSingleByteDoubleByteWidth"];
  expect(["a b", "한 b", "a  b", " a"].map(widthWith([...flags, "useFELayout"]))).toEqual([250, 400, 400, 200]);
  expect(["한 b", "a  b"].map(widthWith(flags))).toEqual([400, 300]);
});

test("a document that balances widths gives full-width characters twice the character spacing", () => {
  const spaced = paragraph(text("日本ｱa", { spacing: 10 }), { autoSpaceDE: false });
  const extra = widthOf(spaced, { settings: { flags: ["balanceSingleByteDoubleByteWidth"] } }) - widthOf(spaced);
  expect(extra).toBe(20);
});

test("a character grid widens East Asian characters only", () => {
  expect(widthOf("日本 a", { room: { characterPitch: 20 } })).toBe(640);
});

test("a balanced space is half a syllable in a font whose Hangul is narrow", () => {
  const glyph = (code) => ({ advance: code < 0x80 ? 0.25 : 0.9, doubt: 0 });
  const narrow = { face: () => ({ ...RULER.face("Ruler", false), glyph }) };
  expect(widthOf("한 글", { settings: { flags: ["balanceSingleByteDoubleByteWidth"] } }, narrow)).toBe(450);
});
