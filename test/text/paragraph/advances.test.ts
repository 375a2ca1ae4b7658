import { joinedForm } from "../../../src/text/paragraph/arabic";
import { inFont, lines, paragraph, picture, runFormat, text, widthOf, RULER, measureCell } from "../build";

const width = (source, format?) => widthOf(paragraph(text(source, format)));
const wideIn = (slot, more = {}) => ({ fonts: { ...runFormat().fonts, [slot]: "Wide", ...more } });

describe("the width of a run", () => {
  test.each([
    ["follows its size", "abcd", { size: 30 }, 600],
    ["follows its weight", "abcd", { bold: true }, 480],
    ["has character spacing after every character", "ab d", { spacing: 10 }, 440],
    ["is scaled, but its spacing is not", "abcd", { scale: 0.5, spacing: 10 }, 240],
    ["is 80% for small capitals, and whole for real ones", "Abcd", { caps: "small" }, 340],
    ["is 65% for a superscript", "abcd", { script: "superscript" }, 260],
    ["is 65% for a subscript", "abcd", { script: "subscript" }, 260],
    ["has nothing for accents and joiners", "e\u0301\u200de", { spacing: 10 }, 220],
    ["is not kerned by default", "AV", {}, 200],
    ["is kerned from the stated size up", "AV", { kernFrom: 20 }, 180],
    ["is not kerned below that size", "AV", { kernFrom: 21 }, 200],
    ["is kerned as capitals when set in them", "av", { kernFrom: 2, caps: "all" }, 180],
    ["has ligatures only when asked", "ff", {}, 200],
    ["puts each letter in one ligature at most", "fff", { ligatures: true }, 260],
    ["has no ligatures when spaced out", "ff", { ligatures: true, spacing: 1 }, 202],
  ])("%s", (_, source, format, expected) => expect(width(source, format)).toBe(expected));

  test("a word may be made of several runs, and does not break between them", () => {
    const mixed = paragraph(["a b", ...text("cc", { size: 40 })]);
    expect(widthOf(mixed)).toBe(700);
    expect(lines(mixed, 699)).toEqual(["a ", "bcc"]);
  });

  test("a floating shape takes room like a picture, unless text ignores it", () => {
    expect(widthOf(paragraph(["a", picture(300, 100, "floating")]))).toBe(400);
    expect(lines(paragraph(["x a", picture(0, 0, "floating"), "b"]), 300)).toEqual(["x ", "ab"]);
  });
});

describe("fonts by script", () => {
  test("ASCII takes the ascii font and other Latin letters the hAnsi font", () => {
    expect(width("aé", wideIn("ascii"))).toBe(300);
    expect(width("aéé", wideIn("hAnsi"))).toBe(500);
  });

  test("marks that East Asian fonts share take that font only with the hint", () => {
    expect(width("a“", wideIn("eastAsia"))).toBe(200);
    expect(width("a“", wideIn("eastAsia", { hint: "eastAsia" }))).toBe(300);
  });

  test("Hebrew takes the font, size and weight of complex scripts", () => {
    expect(width("aש", wideIn("complex"))).toBe(300);
    expect(width("aש", { complex: { size: 40, bold: true, italic: false, forced: false } })).toBe(340);
  });

  test("a right-to-left run takes them for its digits and spaces too", () => {
    expect(width("1 2", { ...inFont("Ruler"), complex: { size: 40, bold: false, italic: false, forced: true } })).toBe(
      600,
    );
  });

  test("Arabic letters take the form that their neighbours give them", () => {
    const forms = (word) => Array.from(word, (_, i) => joinedForm(word, i)?.toString(16));
    expect(forms("ببب")).toEqual(["fe91", "fe92", "fe90"]);
    expect(forms("باب")).toEqual(["fe91", "fe8e", "fe8f"]);
    expect(forms("بَب")).toEqual(["fe91", "64e", "fe90"]);
    expect(forms("بلا")).toEqual(["fe91", "fefc", undefined]);
  });
});

test("each Latin letter brings its own doubt, since a font may be known only in part", () => {
  const glyph = (code) => ({ advance: 0.5, doubt: code === 0x58 ? 0.1 : 0 });
  const partial = { face: () => ({ ...RULER.face("Ruler", false), glyph }) };
  expect(measureCell("gg", undefined, partial).doubt).toBe(0);
  expect(measureCell("gX", undefined, partial).doubt).toBeCloseTo(0.05);
});
