import { laidOut, lines, paragraph, picture, runFormat, text } from "../build";

const runsOf = (line) => line.runs.map(({ text, x, width }) => [text, x, width]);

describe("a drawn line", () => {
  test("has a run for each format, without its trailing spaces", () => {
    const [one, two] = laidOut(paragraph([" a ", ...text("b c", { bold: true })]), 500);
    expect(runsOf(one)).toEqual([
      [" a ", 0, 300],
      ["b", 300, 120],
    ]);
    expect(runsOf(two)).toEqual([["c", 0, 120]]);
  });

  test("has its runs where tabs, pictures and alignment put them", () => {
    const [line] = laidOut(paragraph(["a\tb", picture(300, 100)], { alignment: "end" }), 1000);
    expect(runsOf(line)).toEqual([
      ["a", 100, 100],
      ["b", 600, 100],
      ["", 700, 300],
    ]);
  });

  test.each([
    ["below the text for a multiple", { rule: "auto", value: 480 }, 160],
    ["above the text for a least height", { rule: "atLeast", value: 400 }, 360],
  ])("has its spare height %s", (_, line, baseline) => {
    expect(laidOut(paragraph("a", { line }), 1000)[0]).toMatchObject({ height: 400, baseline });
  });
});

test("the paragraph mark stays beside a page break, unless the document parts them", () => {
  const broken = paragraph(["a", { kind: "break", type: "page", format: runFormat() }]);
  expect(lines(broken, 1000)).toHaveLength(1);
  expect(lines(broken, 1000, { settings: { flags: ["splitPgBreakAndParaMark"] } })).toHaveLength(2);
});
