import { label, laidOut, lines, paragraph, picture } from "../build";

describe("wrapping", () => {
  test("a line takes every word that fits, to the twip", () => {
    expect(lines("aaa bbb ccc", 700)).toEqual(["aaa bbb ", "ccc"]);
    expect(lines("aaa bbb ccc", 699)).toEqual(["aaa ", "bbb ", "ccc"]);
  });

  test("trailing spaces hang, however many", () => {
    expect(lines("aaa        bbb     ", 300)).toEqual(["aaa        ", "bbb     "]);
  });

  test("leading spaces take room", () => {
    expect(lines("  aa bb", 600)).toEqual(["  aa ", "bb"]);
  });

  test("an overlong word goes to a new line, then breaks after the last character that fits", () => {
    expect(lines("a bbbbbbbbb c", 400)).toEqual(["a ", "bbbb", "bbbb", "b c"]);
  });

  test("a line holds one character even with no room, and keeps accents and surrogate pairs whole", () => {
    expect(lines("ae\u0301𝒜 b", 0)).toEqual(["a", "e\u0301", "𝒜 ", "b"]);
  });

  test("a manual break ends a line, and gives the paragraph mark a line if it comes last", () => {
    expect(lines("a\n\nb\n", 1000)).toEqual(["a\n", "\n", "b\n", ""]);
  });

  test("an empty paragraph has one line", () => {
    expect(lines("", 1000)).toEqual([""]);
  });

  test("a soft hyphen takes room only where the line ends at it", () => {
    expect(lines("aaa\u00adbbb", 600)).toEqual(["aaa\u00adbbb"]);
    expect(lines("x aaa\u00adbbb", 600)).toEqual(["x aaa\u00ad", "bbb"]);
    expect(lines("x aaa\u00adbbb", 599)).toEqual(["x ", "aaa\u00ad", "bbb"]);
  });

  test("a picture wraps like a word", () => {
    expect(lines(paragraph(["aa", picture(300, 100), "bb"]), 499)).toEqual(["aa", "", "bb"]);
  });
});

describe("indents and labels", () => {
  const starts = (content, width) => laidOut(content, width).map((line) => line.x);
  const hanging = { start: 400, firstLine: -400 };

  test("indents take from each line, and the first line has its own", () => {
    const indented = paragraph("aa bb cc dd", { indent: { start: 100, end: 200, firstLine: 300 } });
    expect(lines(indented, 800)).toEqual(["aa ", "bb cc ", "dd"]);
    expect(starts(indented, 800)).toEqual([400, 100, 100]);
  });

  test("text after a hanging label starts at the indent", () => {
    const [line] = laidOut(paragraph("aa", { indent: hanging, label: label("1.") }), 1000);
    expect(line).toMatchObject({ text: "aa", x: 400, label: { text: "1.", x: 0 } });
  });

  test("a label that passes the indent sends the text to the next tab stop", () => {
    expect(starts(paragraph("aa bb", { indent: hanging, label: label("1.2.3.") }), 1200)).toEqual([1000, 400]);
  });

  test.each([
    ["space", "start", 300],
    ["nothing", "start", 200],
    ["nothing", "center", 100],
    ["nothing", "end", 0],
  ])("a label followed by %s and aligned to the %s puts the text at %i", (suffix, alignment, x) => {
    expect(starts(paragraph("aa", { indent: hanging, label: label("1.", { suffix, alignment }) }), 1000)).toEqual([x]);
  });
});

describe("tabs", () => {
  const end = (content, width = 5000) => laidOut(content, width)[0].width;
  const stop = (position, alignment = "start") => ({ tabs: [{ position, alignment }] });

  test("a tab goes to the next default stop, and past one that the text has just reached", () => {
    expect(end("a\tb")).toBe(600);
    expect(end("aaaaa\tb")).toBe(1100);
  });

  test("a paragraph's own stop clears the default stops before it", () => {
    expect(end(paragraph("a\tb\tc", stop(1200)))).toBe(1600);
  });

  test.each([
    ["end", 2000],
    ["center", 2250],
    ["decimal", 2200],
  ])("text on a stop of kind %s ends at %i", (alignment, x) => {
    expect(end(paragraph("a\t123.4", stop(2000, alignment)))).toBe(x);
  });

  test("a tab goes down with a word that does not fit after it", () => {
    expect(lines("aaaaaa\tbb", 1100)).toEqual(["aaaaaa", "\tbb"]);
  });

  test("text aligned on a stop beyond the cell is pushed back, not wrapped", () => {
    expect(lines(paragraph("aa\tbb", stop(9000, "end")), 400)).toEqual(["aa\tbb"]);
  });
});

describe("justified text", () => {
  const justified = (source) => paragraph(source, { alignment: "justify" });

  test("in mode 15 spaces give up a quarter of their width to keep a word", () => {
    expect(lines(justified("a b c d eeeee"), 1200)).toHaveLength(1);
    expect(lines(justified("a b c d eeeee"), 1199)).toHaveLength(2);
  });

  test("spaces shrink by at most half as much as they would otherwise stretch", () => {
    // Eight spaces shrink by 109 in all, or seven stretch by 191.
    expect(lines(justified("a b c d e f g h ii"), 1691)).toHaveLength(1);
    expect(lines(justified("a b c d e f g h ii"), 1690)).toHaveLength(2);
  });

  test("spaces don't shrink below mode 15, nor in ragged text", () => {
    expect(lines(justified("a b c d eeeee"), 1299, { settings: { compatibilityMode: 14 } })).toHaveLength(2);
    expect(lines("a b c d eeeee", 1299)).toHaveLength(2);
  });
});
