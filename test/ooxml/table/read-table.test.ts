import { openDocx } from "../../../src/ooxml/document";
import { docx, paragraph, run, table } from "../../support/docx";
import { firstTable, style, textOf } from "../read";

const cellsOf = ({ rows }, pick) => rows.map(({ cells }) => cells.map(pick));
const spans = (xml) =>
  cellsOf(firstTable(xml), (cell) => (cell.covered ? "-" : `${cell.column}:${cell.columnSpan}x${cell.rowSpan}`));
const borders = (name, sizes, kind = "single") =>
  `<w:${name}>${Object.entries(sizes)
    .map(([side, sz]) => `<w:${side} w:val="${sz ? kind : "nil"}" w:sz="${sz}"/>`)
    .join("")}</w:${name}>`;
const margin = (name, side, w) => `<w:${name}><w:${side} w:w="${w}" w:type="dxa"/></w:${name}>`;
const blank = (rows, columns) => Array(rows).fill(Array(columns).fill(""));
const TRACKED = 'w:id="1" w:author="A"';

describe("merges", () => {
  test("the first cell of a merge spans all of it", () => {
    const rows = [
      [{ span: 2, vMerge: "restart" }, ""],
      [{ span: 2, vMerge: "continue" }, ""],
      ["", { span: 2 }],
    ];
    expect(spans(table([1000, 1000, 1000], rows))).toEqual([
      ["0:2x2", "2:1x1"],
      ["-", "2:1x1"],
      ["0:1x1", "1:2x1"],
    ]);
  });

  test("hMerge joins cells as gridSpan does, and vertically too", () => {
    const row = (vMerge) => [{ tcPr: '<w:hMerge w:val="restart"/>', vMerge }, { tcPr: "<w:hMerge/>", vMerge }, ""];
    expect(spans(table([1000, 1000, 1000], [row("restart"), row("continue")]))).toEqual([
      ["0:2x2", "-", "2:1x1"],
      ["-", "-", "2:1x1"],
    ]);
  });

  test("a continuation with no merge of its width above is drawn", () => {
    const rows = [[{ span: 2, vMerge: "restart" }], [{ vMerge: "continue" }, ""], ["", { vMerge: "continue" }]];
    expect(spans(table([1000, 1000], rows))).toEqual([["0:2x1"], ["0:1x1", "1:1x1"], ["0:1x1", "1:1x1"]]);
  });

  test("tracked merges and deletions count as accepted", () => {
    const merge = (vMerge) => ({ tcPr: `<w:cellMerge ${TRACKED} w:vMerge="${vMerge}"/>` });
    const rows = [
      [merge("rest"), ""],
      [merge("cont"), { tcPr: `<w:cellDel ${TRACKED}/>` }],
    ];
    expect(spans(table([1000, 1000], rows))).toEqual([
      ["0:1x2", "1:1x1"],
      ["-", "-"],
    ]);
  });
});

describe("rows", () => {
  const rowsWith = (...trPrs) =>
    firstTable(
      table(
        [1000],
        trPrs.map((trPr) => ({ cells: ["a"], trPr })),
      ),
    ).rows;

  test("columns may be skipped before and after, stated or not", () => {
    const { rows } = firstTable(
      table([1000, 1000, 1000], [["", "", ""], { cells: [""], trPr: '<w:gridBefore w:val="1"/>' }]),
    );
    expect(rows[1]).toMatchObject({ before: 1, after: 1, cells: [{ column: 1 }] });
  });

  test("a height without a rule is a minimum", () => {
    const rows = rowsWith(
      ...["", 'w:hRule="exact"', 'w:hRule="auto"'].map((rule) => `<w:trHeight w:val="400" ${rule}/>`),
    );
    expect(rows.map(({ height }) => `${height.rule} ${height.value}`)).toEqual(["atLeast 400", "exact 400", "auto 0"]);
  });

  test("only heading rows at the top repeat", () => {
    expect(rowsWith("<w:tblHeader/>", "<w:tblHeader/>", "", "<w:tblHeader/>").map(({ header }) => header)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("a deleted row is absent, and a hidden one only if its text is hidden", () => {
    expect(rowsWith(`<w:del ${TRACKED}/>`, `<w:ins ${TRACKED}/>`, "<w:hidden/>").map(({ absent }) => absent)).toEqual([
      true,
      false,
      false,
    ]);
    const xml = paragraph(run("a", "<w:vanish/>"), "<w:rPr><w:vanish/></w:rPr>");
    expect(firstTable(table([1000], [{ cells: [{ xml }], trPr: "<w:hidden/>" }])).rows[0].absent).toBe(true);
  });

  test("content controls and custom XML around tables, rows, cells and paragraphs are looked through", () => {
    const wrapped = table([1000, 1000], [["a", "b"]])
      .replace(/<w:(tbl|tr|tc|p)>/g, "<w:sdt><w:sdtPr/><w:sdtContent><w:customXml>$&")
      .replace(/<\/w:(tbl|tr|tc|p)>/g, "$&</w:customXml></w:sdtContent></w:sdt>");
    expect(cellsOf(firstTable(wrapped), ({ blocks }) => textOf(blocks[0]))).toEqual([["a", "b"]]);
  });
});

describe("cells", () => {
  test("margins come from the cell, else the row's exceptions, the table or its style", () => {
    const xml = table([1000], [[{ tcPr: margin("tcMar", "end", 10) }]], { tblPr: margin("tblCellMar", "top", 30) });
    const excepted = xml.replace("<w:tr>", `<w:tr><w:tblPrEx>${margin("tblCellMar", "bottom", 20)}</w:tblPrEx>`);
    expect(firstTable(excepted).rows[0].cells[0].margins).toEqual({ top: 30, right: 10, bottom: 20, left: 108 });
  });

  test("outer and inside borders fall to the cells by their place", () => {
    const tblPr = borders("tblBorders", { top: 8, left: 12, bottom: 16, right: 20, insideH: 2, insideV: 4 });
    const { rows } = firstTable(table([1000, 1000], blank(2, 2), { tblPr }));
    expect(rows[0].cells[0].borders).toEqual({ top: 20, left: 30, bottom: 5, right: 10 });
    expect(rows[1].cells[1].borders).toEqual({ top: 5, left: 10, bottom: 40, right: 50 });
  });

  test("neighbours share the thicker border, unless cell spacing parts them", () => {
    const rows = [
      [{ tcPr: borders("tcBorders", { bottom: 8, right: 8 }, "double") }, ""],
      [{ tcPr: borders("tcBorders", { top: 0 }) }, ""],
    ];
    const shared = (tblPr) => {
      const [first, second] = firstTable(table([1000, 1000], rows, { tblPr })).rows;
      return [first.cells[1].borders.left, second.cells[0].borders.top];
    };
    expect(shared("")).toEqual([60, 60]);
    expect(shared('<w:tblCellSpacing w:w="15" w:type="dxa"/>')).toEqual([0, 0]);
  });

  test.each([
    ["btLr", true],
    ["tbRl", true],
    ["rl", true],
    ["lrTb", false],
    ["lrTbV", false],
    ["tb", false],
  ])("text direction %s is vertical: %s", (direction, vertical) => {
    const xml = table([1000], [[{ tcPr: `<w:textDirection w:val="${direction}"/>` }]]);
    expect(firstTable(xml).rows[0].cells[0].vertical).toBe(vertical);
  });
});

describe("a table style's conditional parts", () => {
  const sizes = { firstRow: 31, lastRow: 32, firstCol: 33, band1Horz: 34, nwCell: 35 };
  const parts = Object.entries(sizes).map(
    ([type, size]) => `<w:tblStylePr w:type="${type}"><w:rPr><w:sz w:val="${size}"/></w:rPr></w:tblStylePr>`,
  );
  const styles = style("table", "Base", parts.join("")) + style("table", "T", '<w:basedOn w:val="Base"/>');
  const sizesWith = (look) =>
    cellsOf(
      firstTable(table([1000, 1000], blank(4, 2), { style: "T", tblPr: `<w:tblLook ${look}/>` }), { styles }),
      ({ blocks }) => blocks[0].mark.size,
    );

  test("rows go over columns, and corners over both", () => {
    expect(sizesWith('w:firstRow="1" w:lastRow="1" w:firstColumn="1"')).toEqual([
      [35, 31],
      [33, 34],
      [33, 20],
      [32, 32],
    ]);
  });

  test("the look may be a bit mask, and bands start after the heading", () => {
    expect(sizesWith('w:val="0020"').map(([size]) => size)).toEqual([31, 34, 20, 34]);
    expect(sizesWith('w:val="0000"').map(([size]) => size)).toEqual([34, 20, 34, 20]);
    expect(sizesWith('w:val="0200"').map(([size]) => size)).toEqual([20, 20, 20, 20]);
  });

  test("a part's side borders go around its whole row", () => {
    const part = `<w:tblStylePr w:type="firstRow"><w:tcPr>${borders("tcBorders", { left: 8, bottom: 12, right: 8, insideV: 2 })}</w:tcPr></w:tblStylePr>`;
    const { rows } = firstTable(table([1000, 1000], blank(2, 2), { style: "T" }), {
      styles: style("table", "T", part),
    });
    expect(rows[0].cells[0].borders).toEqual({ top: 0, left: 20, bottom: 30, right: 5 });
  });
});

describe("nested tables", () => {
  const inner = (text) => table([500], [[text]]) + paragraph();
  const file = openDocx(docx(table([2000, 4000], [[{ xml: inner("a") }, { xml: `<w:tbl/>${inner("b")}` }]])));

  test("are found by path, and stand in their cell's text width", () => {
    expect(file.tables).toHaveLength(1);
    expect(file.nested([0])).toEqual([
      [0, 0],
      [0, 1],
    ]);
    const { rows, room } = file.table([0, 1]).table;
    expect(textOf(rows[0].cells[0].blocks[0])).toBe("b");
    expect(room).toMatchObject({ textWidth: 4000 - 216, landscapeTextWidth: undefined });
    expect(file.element([0, 1]).source).toBe(table([500], [["b"]]));
  });

  test("a path that leads nowhere gives nothing", () => {
    expect([[1], [0, 2], [0, 0, 0], []].map(file.table)).toEqual(Array(4).fill(undefined));
  });
});

test.each([
  ["no cells", "<w:tbl><w:tr/></w:tbl>", "no-cells"],
  ["imported content", table([1000], [[{ xml: '<w:altChunk r:id="x"/><w:p/>' }]]), "imported"],
  ["an absurd width", table([9e8, 9e8], [["", ""]]).replace(/<w:tblW[^>]*>/, ""), "too-wide"],
])("a table with %s has a problem, and the next is still read", (_, xml, problem) => {
  const { tables } = openDocx(docx(xml + paragraph() + table([1000], [["a"]])));
  expect(tables).toMatchObject([
    { path: [0], problem: { code: `unreadable/${problem}`, params: {} } },
    { path: [1], table: { grid: [1000] } },
  ]);
});
