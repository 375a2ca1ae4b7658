// Each case is cleaned twice over, in the model and in the file, and the two must agree.
import { openDocx } from "../../src/ooxml/document";
import { CLEAN_KINDS } from "../../src/table/change";
import { cleanTable } from "../../src/table/clean";
import { withoutBlankText } from "../../src/table/clean/blank-text";
import { expectCleaningKept } from "../ooxml/cleaning";
import { firstTable, raggedTable, style, textOf, tracked } from "../ooxml/read";
import { docx, paragraph, run, table } from "../support/docx";

const cleaned = (xml, kinds = CLEAN_KINDS, options?) => expectCleaningKept(docx(xml, options), kinds)[0];
const [TEXT, BLANK] = [paragraph(run("Text")), paragraph()];
const BOOKMARK = '<w:bookmarkStart w:id="1" w:name="here"/><w:bookmarkEnd w:id="1"/>';
const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

describe("blank lines", () => {
  const left = (xml) =>
    cleaned(table([3000, 3000, 3000], [["a", { xml }, "c"]]), ["blank-lines"])
      .table.rows[0].cells[1].blocks.map((block) => (block.kind === "table" ? "table" : textOf(block) || "¶"))
      .join(" ");
  const inner = table([1000], [[{ xml: TEXT + BLANK }]]);

  test.each([
    [
      "go from both ends of a cell, but not from its middle",
      BLANK + TEXT + BLANK + TEXT + BLANK + BLANK,
      "Text ¶ Text",
    ],
    ["go though they hold an empty run, as python-docx writes", TEXT + paragraph(run("", "<w:b/>")), "Text"],
    ["go from around one of spaces, which are text", TEXT + BLANK + paragraph(run("\u00a0")) + BLANK, "Text \u00a0"],
    ["leave a blank cell one paragraph", BLANK.repeat(3), "¶"],
    ["leave the paragraph that must follow a nested table", BLANK + inner + BLANK + BLANK, "table ¶"],
    ["go from around one that must stay", TEXT + BLANK + paragraph(BOOKMARK) + BLANK, "Text ¶"],
    [
      "stay before a page break, which would move the row",
      BLANK + paragraph(run("Text"), "<w:pageBreakBefore/>"),
      "¶ Text",
    ],
    [
      "leave a paragraph for a deleted mark to run into",
      paragraph(run("Text"), `<w:rPr>${tracked("del")}</w:rPr>`) + BLANK,
      "Text ¶",
    ],
  ])("%s", (_, xml, expected) => expect(left(xml)).toBe(expected));

  test.each([
    ["a bookmark", paragraph(BOOKMARK)],
    ["a comment", paragraph('<w:commentRangeEnd w:id="1"/><w:r><w:commentReference w:id="1"/></w:r>')],
    ["a field", paragraph(`${field("begin")}<w:r><w:instrText>XE "a"</w:instrText></w:r>${field("end")}`)],
    ["deleted text", paragraph(tracked("del", "<w:r><w:delText>old</w:delText></w:r>"))],
    ["an inserted mark", paragraph("", `<w:rPr>${tracked("ins")}</w:rPr>`)],
    ["hidden text", paragraph(run("secret", "<w:vanish/>"))],
    ["a content control around it", `<w:sdt><w:sdtContent>${BLANK}</w:sdtContent></w:sdt>`],
  ])("one with %s stays", (_, xml) => expect(left(TEXT + xml)).toBe("Text ¶"));

  test("are counted, and those in a nested table are left", () => {
    const result = cleaned(table([3000, 3000], [[{ xml: TEXT + BLANK + BLANK }, { xml: inner + TEXT + BLANK }]]));
    expect(result).toMatchObject({ kinds: ["blank-lines"], changes: [{ params: { count: 3 } }] });
    expect(result.table.rows[0].cells[1].blocks[0].rows[0].cells[0].blocks).toHaveLength(2);
  });

  test("go from the table with its markup shown too", () => {
    const deleted = paragraph(run("Text") + tracked("del", "<w:r><w:delText>old</w:delText></w:r>"));
    const { withMarkup } = cleaned(table([3000], [[{ xml: deleted + BLANK }]])).table;
    expect(withMarkup.rows[0].cells[0].blocks.map(textOf)).toEqual(["Textold"]);
  });

  test("can be removed along with a change to their spacing and size", () => {
    const file = openDocx(docx(table([3000], [[{ xml: TEXT + paragraph(run("")) }]])));
    const change = { widths: [3000], clean: ["blank-lines"], compaction: { font: { step: 2, floor: 2 } } };
    const [cell] = openDocx(file.toDocx([{ path: [0], change }])).tables[0].table.rows[0].cells;
    expect(cell.blocks.map(({ mark }) => mark.size)).toEqual([18]);
  });
});

describe("blank lines that are text", () => {
  const trimmed = (xml) => {
    const result = withoutBlankText(firstTable(table([3000, 3000], [["a", { xml }]])));
    return result && [result.lines, ...result.table.rows[0].cells[1].blocks.map(({ inlines }) => inlines.length)];
  };
  const SPACE = paragraph(run("\u00a0"));

  test("are trimmed from a copy, and counted apart from those that cleaning removes", () => {
    expect(trimmed(SPACE + TEXT + SPACE + TEXT + BLANK + SPACE)).toEqual([2, 1, 1, 1]);
    expect(trimmed(paragraph(run("Text") + "<w:r><w:br/><w:br/></w:r>"))).toEqual([2, 1]);
  });

  test("are not empty paragraphs, nor a line to write on", () => {
    expect(trimmed(TEXT + BLANK)).toBeUndefined();
    expect(trimmed(TEXT + paragraph(run("    ", '<w:u w:val="single"/>')))).toBeUndefined();
  });
});

describe("row heights", () => {
  const tall = (cells, rule = "") => ({ cells, trPr: `<w:trHeight w:val="1800"${rule && ` w:hRule="${rule}"`}/>` });
  const heights = (rows, columns = 3) =>
    cleaned(table(Array(columns).fill(1200), rows), ["row-heights"]).table.rows.map(({ height }) => height.value);

  test("minimum heights go, and exact ones stay", () => {
    const cells = ["1", "Pump", "Leaks"];
    expect(heights([tall(cells), tall(cells, "atLeast"), tall(cells, "exact")])).toEqual([0, 0, 1800]);
  });

  test("a missing value or a spacer column does not make a form", () => {
    const rows = [
      ["No.", "", "Area", "Cost", "Note"],
      tall(["1", "", "Roof", "", "Old"]),
      tall(["2", "", "Hall", "9", "New"]),
    ];
    expect(heights(rows, 5)).toEqual([0, 0, 0]);
  });

  test("a sheet of labels keeps the height of its stickers", () => {
    const rows = Array(3).fill({ cells: ["A. Sample", "", "B. Example"], trPr: '<w:trHeight w:val="1440"/>' });
    expect(cleaned(table([3780, 180, 3780], rows)).kinds).toEqual([]);
  });

  test("a height from the table's style is overruled", () => {
    const styles = style("table", "T", '<w:trPr><w:trHeight w:val="900"/></w:trPr>');
    expect(cleaned(table([3000], [["a"]], { style: "T" }), ["row-heights"], { styles }).counts["row-heights"]).toBe(1);
  });

  test("vertical text keeps the height of all its rows", () => {
    const side = { text: "Side", vMerge: "restart", tcPr: '<w:textDirection w:val="btLr"/>' };
    const rows = [tall([side, "a", "b"]), tall([{ vMerge: "continue" }, "c", "d"]), tall(["e", "f", "g"])];
    expect(heights(rows)).toEqual([1800, 1800, 0]);
  });

  const control = `<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>${paragraph(run("Click here"))}</w:sdtContent></w:sdt>`;
  test.each([
    ["a label and its blank", [["Signature", ""]]],
    ["a blank row under a question", [["Describe the problem"], [""]]],
    ["a prompt to write under", [["Comments:"]]],
    ["lines to sign on", [["Name ________", "Date ________"]]],
    [
      "an answer column",
      [
        ["No.", "Question", "Answer"],
        ["1", "Why", ""],
        ["2", "How", ""],
      ],
    ],
    ["an unfilled content control", [["Name", { xml: control }]]],
    ["a calendar's week", [["3", "4", "5", "6", "7", "8", "9"]]],
  ])("room for writing stays, with its blank lines: %s", (_, rows) => {
    const padded = rows.at(-1).map((cell) => ({ xml: (cell.xml ?? paragraph(cell && run(cell))) + BLANK + BLANK }));
    const xml = table(
      padded.map(() => 1200),
      [...rows.slice(0, -1), tall(padded)],
    );
    expect(cleaned(xml).kinds).toEqual([]);
  });
});

describe("ragged borders", () => {
  const straight = (rows, cell?) => cleaned(raggedTable(rows, cell), ["ragged"]);

  test("move to where most rows have them, and the table keeps its outer edges", () => {
    const rows = [
      [0, 2000, 4000],
      [20, 2030, 4020],
      [0, 2030, 3990],
    ];
    const { table: result, counts } = straight(rows);
    expect([result.grid, counts.ragged]).toEqual([[2030, 1990], 3]);
    expect(result.rows.map(({ before, after }) => before + after)).toEqual([0, 0, 0]);
  });

  test("merged cells and rows that are set in on purpose stay so", () => {
    const rows = [
      [0, 6010],
      [0, 2000, 4000, 6000],
      [2020, 3980, 6000],
      [0, 2000, 4000],
    ];
    const result = straight(rows).table;
    expect(result.grid).toEqual([2000, 2000, 2010]);
    expect(result.rows.map(({ before, cells, after }) => [before, cells[0].columnSpan, after].join())).toEqual([
      "0,3,0",
      "0,1,0",
      "1,1,0",
      "0,1,1",
    ]);
  });

  test("a cell that only claims to continue a merge keeps its text on show", () => {
    const cell = (row, index) => ({
      text: "Shown",
      tcPr: index ? "" : `<w:vMerge w:val="${row ? "continue" : "restart"}"/>`,
    });
    const { rows, grid } = straight(
      [
        [0, 2000, 4000],
        [0, 2030, 4000],
      ],
      cell,
    ).table;
    expect([grid.length, rows[1].cells[0].covered]).toEqual([2, false]);
  });

  test("stay where rejecting a tracked change would bring old spans back", () => {
    const cell = () => ({ text: "a", tcPr: tracked("tcPrChange", "<w:tcPr/>") });
    expect(
      straight(
        [
          [0, 2000, 4000],
          [0, 2030, 4000],
        ],
        cell,
      ).kinds,
    ).toEqual([]);
  });
});

test("a table with nothing to clean is given back itself", () => {
  const plain = firstTable(table([3000, 40, 3000], [["a", "-", "b"]]));
  expect(cleanTable(plain, CLEAN_KINDS).table).toBe(plain);
});
