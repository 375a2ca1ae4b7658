import { lines, paragraph, RULER, text, widthOf } from "../build";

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

  test("hangs if the line is justified, or the document is from before Word 2013", () => {
    expect(lines(justified("日本語。日"), 600)).toEqual(hung);
    expect(lines("日本語。日", 600, { settings: { compatibilityMode: 14 } })).toEqual(hung);
    expect(lines(justified("日本語。日", { overflowPunct: false }), 600)).toEqual(carried);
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
  test("is squeezed by half an em at most, however many marks it has", () => {
    expect(widthOf(justified("日、本語"), compressing)).toBe(700);
    expect(widthOf(justified("日、本、語"), compressing)).toBe(900);
  });

  test("gives up half of each gap", () => expect(widthOf(justified("日1本"), compressing)).toBe(550));

  test("is the only kind that is squeezed", () => {
    expect(widthOf(justified("日本語"), compressing)).toBe(600);
    expect(widthOf("日、本語", compressing)).toBe(800);
    expect(widthOf(justified("日、本語"))).toBe(800);
  });
});

test("balanced spaces are half an em beside East Asian text, beside each other and at the start", () => {
  const narrowSpaces = {
    face: () => ({
      ...RULER.face("Ruler", false),
      glyph: (code) => ({ advance: code === 0x20 ? 0.25 : code < 0x80 ? 0.5 : 1, doubt: 0 }),
    }),
  };
  const balanced = (source) =>
    widthOf(source, { settings: { flags: ["balanceSingleByteDoubleByteWidth"] } }, { ...RULER, ...narrowSpaces });
  expect(["a b", "한 b", "a  b", " a"].map(balanced)).toEqual([250, 400, 400, 200]);
});

test("a character grid widens East Asian characters only", () => {
  expect(widthOf("日本 a", { room: { characterPitch: 20 } })).toBe(640);
});
