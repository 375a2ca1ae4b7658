import { measureTable } from "../../../src/text/table/measure-table";
import { paginate } from "../../../src/text/pages/paginate";
import { cell, paragraph, RULER, runFormat, table } from "../build";

// A page holds ten lines.
const tall = (count, format?) => paragraph(Array(count).fill("a").join("\n"), format);
const rows = (count) => Array.from({ length: count }, () => ["a"]);
function pages(content, room?) {
  const built = table([1000, 1000], content, { room });
  return paginate(measureTable(built, RULER), built.grid, RULER);
}

describe("pagination", () => {
  test("a table that just fills a page takes one", () => {
    expect(pages(rows(10))).toEqual({ pages: 1, breaks: [], lastPageHeight: 2000, pageHeight: 2000 });
    expect(pages(rows(21))).toEqual({ pages: 3, breaks: [2000, 4000], lastPageHeight: 200, pageHeight: 2000 });
  });

  test("header rows are repeated on each page", () => {
    const header = { cells: [tall(2)], header: true };
    expect(pages([header, ...rows(17)])).toMatchObject({ pages: 3, breaks: [2000, 3600], lastPageHeight: 600 });
  });

  test("header rows that would fill the page are not repeated", () => {
    expect(pages([{ cells: [tall(10)], header: true }, ...rows(5)])).toMatchObject({ pages: 2, lastPageHeight: 1000 });
  });

  test("a row splits between lines, and has its margins on both pages", () => {
    const padded = cell(tall(6), { margins: { top: 50, bottom: 50 } });
    expect(pages([...rows(6), [padded]])).toMatchObject({ pages: 2, breaks: [1800], lastPageHeight: 700 });
  });

  test("a row may run over several pages", () => {
    expect(pages([[tall(25)]])).toMatchObject({ pages: 3, breaks: [2000, 4000], lastPageHeight: 1000 });
  });

  test.each([
    ["can't split", { cells: [tall(6)], cantSplit: true }],
    ["has an exact height", { cells: [tall(6)], height: { rule: "exact", value: 1200 } }],
    ["has a least height that does not fit", { cells: [tall(6)], height: { rule: "atLeast", value: 1000 } }],
    ["keeps its lines together", [tall(6, { keepLines: true })]],
  ])("a row that %s moves whole", (_, row) => {
    expect(pages([...rows(6), row])).toMatchObject({ breaks: [1200], lastPageHeight: 1200 });
  });

  test("widow control leaves two lines on each page", () => {
    expect(pages([...rows(6), [tall(5)]]).lastPageHeight).toBe(400);
    expect(pages([...rows(9), [tall(5)]]).lastPageHeight).toBe(1000);
    expect(pages([...rows(9), [tall(5, { widowControl: false })]]).lastPageHeight).toBe(800);
  });

  test("what can't split and is taller than a page is still counted", () => {
    expect(pages([{ cells: [tall(25, { keepLines: true })], cantSplit: true }]).pages).toBe(3);
  });

  test("rows that are kept with the next move with it", () => {
    const kept = [paragraph("a", { keepNext: true })];
    expect(pages([...rows(8), kept, kept, ["a"]])).toMatchObject({ breaks: [1600], lastPageHeight: 600 });
  });

  test("rows kept together from the top of the page break where they must", () => {
    const kept = [paragraph("a", { keepNext: true })];
    expect(pages(Array(15).fill(kept))).toMatchObject({ pages: 2, breaks: [2000] });
  });

  test("a merged cell runs on through the rows on the next page", () => {
    const merged = [cell(tall(6), { rowSpan: 2 }), "a"];
    const below = { cells: [cell("", { covered: true }), tall(3)], cantSplit: true };
    // The second row moves, so two lines of the merged cell stay and four go on.
    expect(pages([...rows(7), [merged[0], tall(2)], below])).toMatchObject({ breaks: [1800], lastPageHeight: 800 });
  });

  test("a caption above takes from the first page", () => {
    expect(pages(rows(9), { above: [tall(2)] })).toMatchObject({ pages: 2, breaks: [1600] });
  });

  test("a caption may be longer than a page", () => {
    const kept = [paragraph("a", { keepNext: true })];
    expect(pages([kept, kept], { above: [tall(12)] })).toMatchObject({ pages: 2, lastPageHeight: 800 });
  });

  test("a caption below takes the last row with it", () => {
    expect(pages(rows(10), { below: [tall(1)] })).toMatchObject({ pages: 2, breaks: [1800], lastPageHeight: 400 });
  });

  test("the tallest header and footer take what they need beyond the margins", () => {
    const header = { variants: [[tall(1)], [tall(3)]], allowance: 500 };
    const footer = { variants: [[tall(1)]], allowance: 500 };
    expect(pages(rows(10), { header, footer })).toMatchObject({ pages: 2, pageHeight: 1900 });
  });

  test("a table in a header has its last paragraph's line", () => {
    const header = { variants: [[table([500], rows(1)), paragraph()]], allowance: 0 };
    expect(pages(rows(1), { header }).pageHeight).toBe(2000 - 400);
  });

  test("footnotes take from the page of the row that refers to them", () => {
    const noted = [
      paragraph([
        {
          kind: "text",
          text: "1",
          format: runFormat(),
          footnote: { paragraphs: [tall(2)], separator: [paragraph("", { spacing: { after: 150 } })] },
        },
      ]),
    ];
    expect(pages([noted, ...rows(5)])).toMatchObject({ pages: 1, lastPageHeight: 1950 });
    expect(pages([...rows(7), noted])).toMatchObject({ pages: 2, breaks: [1400], lastPageHeight: 950 });
  });

  test("text columns fill before a page ends", () => {
    expect(pages(rows(20), { textColumns: 2 })).toMatchObject({ pages: 1, breaks: [] });
    expect(pages(rows(22), { textColumns: 2 })).toMatchObject({ pages: 2, breaks: [4000], lastPageHeight: 200 });
  });
});
