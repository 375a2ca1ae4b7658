import { openDocx } from "../../../src/ooxml/document";
import { docx, paragraph, table, W } from "../../support/docx";
import { refusal, style, unsigned } from "../read";

const dxa = (name, w) => `<w:${name} w:w="${w}" w:type="dxa"/>`;
const grid = (...widths) => `<w:tblGrid>${widths.map((w) => `<w:gridCol w:w="${w}"/>`).join("")}</w:tblGrid>`;
const cell = (tcPr) => `<w:tc>${tcPr}<w:p/></w:tc>`;
const sized = (w, more = "") => cell(`<w:tcPr>${dxa("tcW", w)}${more}</w:tcPr>`);
const written = (xml, change) =>
  unsigned(openDocx(openDocx(docx(xml)).toDocx([{ path: [0], change }])).element([0]).source);

test("the grid, the table and every cell take the new widths", () => {
  const rows = [
    ["a", "b", "c"],
    [{ text: "d", span: 2 }, { vMerge: "restart" }],
  ];
  expect(written(table([1000, 1000, 1000], rows), { widths: [500, 1500, 2000] })).toBe(table([500, 1500, 2000], rows));
});

test("missing markup is made, in the schema's order", () => {
  const [start, end] = ['<w:bookmarkStart w:id="1" w:name="a"/>', '<w:bookmarkEnd w:id="1"/>'];
  const before = [cell(""), cell("<w:tcPr/>"), cell('<w:tcPr><w:cnfStyle w:val="1"/><w:noWrap/></w:tcPr>')];
  const after = [sized(1), sized(2), cell(`<w:tcPr><w:cnfStyle w:val="1"/>${dxa("tcW", 3)}<w:noWrap/></w:tcPr>`)];
  expect(written(`<w:tbl>${start}<w:tr>${before.join("")}</w:tr>${end}</w:tbl>`, { widths: [1, 2, 3] })).toBe(
    `<w:tbl>${start}<w:tblPr>${dxa("tblW", 6)}</w:tblPr>${grid(1, 2, 3)}<w:tr>${after.join("")}</w:tr>${end}</w:tbl>`,
  );
});

test.each([
  ["too few", [5]],
  ["too many", [5, 5, 5]],
])("a grid with %s columns gets the table's", (_, columns) => {
  const xml = table([1000, 1000], [["a", "b"]]).replace(grid(1000, 1000), grid(...columns));
  expect(written(xml, { widths: [700, 900] })).toBe(table([700, 900], [["a", "b"]]));
});

test("percentages become lengths", () => {
  const xml = table([1000, 4000], [["a", "b"]]).replaceAll("dxa", "pct");
  expect(written(xml, { widths: [3000, 6360] })).toBe(table([3000, 6360], [["a", "b"]]));
});

test("skipped columns and a row's own table width agree too", () => {
  const row = (total, trPr, own) =>
    `<w:tr><w:tblPrEx>${dxa("tblW", total)}</w:tblPrEx><w:trPr><w:gridBefore w:val="1"/><w:gridAfter w:val="1"/>${trPr}<w:cantSplit/></w:trPr>${sized(own)}</w:tr>`;
  const xml = `<w:tbl><w:tblPr/>${grid(10, 10, 10)}${row(30, dxa("wAfter", 10), 10)}</w:tbl>`;
  expect(written(xml, { widths: [100, 200, 400] })).toContain(row(700, dxa("wBefore", 100) + dxa("wAfter", 400), 200));
});

test("the records of tracked changes are left alone", () => {
  const change = (name, inside) => `<w:${name}Change w:id="1">${inside}</w:${name}Change>`;
  const xml = (w) =>
    `<w:tbl><w:tblPr>${dxa("tblW", w)}${change("tblPr", `<w:tblPr>${dxa("tblW", 7)}</w:tblPr>`)}</w:tblPr>` +
    `<w:tblGrid><w:gridCol w:w="${w}"/>${change("tblGrid", grid(7))}</w:tblGrid>` +
    `<w:tr>${sized(w, change("tcPr", `<w:tcPr>${dxa("tcW", 7)}</w:tcPr>`))}</w:tr></w:tbl>`;
  expect(written(xml(1000), { widths: [2000] })).toBe(xml(2000));
});

test("AutoFit stays on unless the change turns it off", () => {
  const look = '<w:tblLook w:val="04A0"/>';
  const xml = (tblPr) => table([1000], [["a"]], { tblPr });
  expect(written(xml(look), { widths: [1000] })).toBe(xml(look));
  expect(written(xml(look), { widths: [1000], fixed: true })).toBe(xml(`<w:tblLayout w:type="fixed"/>${look}`));
  expect(written(xml('<w:tblLayout w:type="autofit"/>'), { widths: [1000], fixed: true })).toBe(
    xml('<w:tblLayout w:type="fixed"/>'),
  );
});

test("a Strict table with widths in points keeps to points", () => {
  const strict = (xml) => xml.replace("<w:tbl>", '<w:tbl xmlns:w="http://purl.oclc.org/ooxml/wordprocessingml/main">');
  const xml = (twips, points) =>
    strict(`<w:tbl><w:tblPr>${dxa("tblW", points)}</w:tblPr>${grid(twips)}<w:tr>${sized(points)}</w:tr></w:tbl>`);
  expect(written(xml(1000, "50pt"), { widths: [2011] })).toBe(xml(2011, "100.55pt"));
});

test("attributes get a prefix of their own where the file has only a default namespace", () => {
  const xml = `<tbl xmlns="${W}" xmlns:w="urn:other"><tr><tc><p/></tc></tr></tbl>`;
  expect(written(xml, { widths: [900] })).toContain(`<tcPr><tcW xmlns:ww="${W}" ww:w="900" ww:type="dxa"/></tcPr>`);
});

test("a nested table and its parent are changed apart, or together", () => {
  const xml = (outer, inner) => table([outer], [[{ xml: table([inner], [["a"]]) + paragraph() }]]);
  const edits = [
    { path: [0, 0], change: { widths: [800] } },
    { path: [0], change: { widths: [3000] } },
  ];
  const after = (some) => unsigned(openDocx(openDocx(docx(xml(2000, 500))).toDocx(some)).element([0]).source);
  expect([after([edits[0]]), after([edits[1]]), after(edits)]).toEqual([
    xml(2000, 800),
    xml(3000, 500),
    xml(3000, 800),
  ]);
});

test("a nested table in percent keeps its size when its cell is resized, and its markup when it is not", () => {
  const relative = table([2000], [["a"]]).replace(dxa("tblW", 2000), '<w:tblW w:w="2500" w:type="pct"/>');
  const xml = (widths, first) => table(widths, [[{ xml: first + paragraph() }, { xml: relative + paragraph() }]]);
  expect(written(xml([4216, 4216], relative), { widths: [3000, 4216] })).toBe(
    xml([3000, 4216], table([2000], [["a"]])),
  );
});

test.each([
  [[2], [1000], /no table 3/],
  [[1], [1000], /Table 2 .* no cells/],
  [[0], [1000], /2 columns, not 1/],
  [[0], [1000, NaN], /whole twips/],
  [[0], [1000, -1], /whole twips/],
  [[0], [0, 0], /width/],
])("a change to table %j with widths %j is refused", (path, widths, message) => {
  const file = openDocx(docx(`${table([1000, 1000], [["a", "b"]])}<w:p/><w:tbl/>`));
  expect(refusal(() => file.toDocx([{ path, change: { widths } }])).message).toMatch(message);
});

test("each grid is signed once, however often it is written and however it was laid out", () => {
  const write = (bytes) => openDocx(bytes).toDocx([{ path: [0], change: { widths: [900] } }]);
  for (const stated of [grid(1000).replace("</", "\n  </"), "<w:tblGrid/>", ""]) {
    const twice = write(write(docx(table([1000], [["a"]]).replace(grid(1000), stated))));
    expect(openDocx(twice).element([0]).child("tblGrid").source).toBe(grid(900).replace("</", " </"));
  }
});

test("cells that must not wrap may do so once AutoFit is turned off, and only then", () => {
  const xml = (tcPr, tblPr?) => table([1000], [[{ text: "a", tcPr }]], { tblPr });
  expect(written(xml("<w:noWrap/>", ""), { widths: [1000] })).toBe(xml("<w:noWrap/>", ""));
  expect(written(xml("<w:noWrap/>", ""), { widths: [1000], fixed: true })).toBe(xml(""));

  const styles = style("table", "T", "<w:tcPr><w:noWrap/></w:tcPr>");
  const file = openDocx(docx(table([1000], [["a"]], { tblPr: "", style: "T" }), { styles }));
  const after = openDocx(file.toDocx([{ path: [0], change: { widths: [1000], fixed: true } }]));
  expect([file, after].map(({ tables }) => tables[0].table.rows[0].cells[0].noWrap)).toEqual([true, false]);
});

describe("a one-cell wrapper", () => {
  const inner = table([2000, 2000], [["a", "b"]]);
  const wrapper = (width, holding = inner, options?) =>
    table([width], [[{ xml: paragraph() + holding + paragraph() }]], options);
  const fitted = (xml, widths) =>
    unsigned(openDocx(openDocx(docx(xml)).toDocx([{ path: [0, 0], change: { widths } }])).element([0]).source);

  test("that is a percentage over a nominal grid, as Quarto writes, states the room that it really gives", () => {
    const xml = wrapper(7920).replace(dxa("tblW", 7920), '<w:tblW w:w="5000" w:type="pct"/>');
    expect(openDocx(docx(xml)).table([0, 0]).table.room.textWidth).toBe(9144);
    expect(fitted(xml, [1144, 8000])).toBe(wrapper(9360, table([1144, 8000], [["a", "b"]])));
  });

  test("grows only if the inner table outgrows it", () => {
    expect(fitted(wrapper(5000), [1000, 3500])).toBe(wrapper(5000, table([1000, 3500], [["a", "b"]])));
    expect(fitted(wrapper(5000), [1000, 6000])).toBe(wrapper(7216, table([1000, 6000], [["a", "b"]])));
  });

  test("that AutoFit sizes gives all the room there is, and stays automatic", () => {
    const automatic = (xml, width) => xml.replace(dxa("tblW", width), "").replace(dxa("tcW", width), "");
    const xml = automatic(wrapper(5000, inner, { tblPr: "" }), 5000);
    expect(openDocx(docx(xml)).table([0, 0]).table.room.textWidth).toBe(9144);
    expect(fitted(xml, [1000, 6000])).toBe(
      automatic(wrapper(7216, table([1000, 6000], [["a", "b"]]), { tblPr: "" }), 7216),
    );
  });
});
