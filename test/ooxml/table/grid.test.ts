import { table } from "../../support/docx";
import { firstTable } from "../read";

const width = (name, value) => {
  const [w, type = "dxa"] = String(value).split(" ");
  return value === undefined ? "" : `<w:${name} w:w="${w}" w:type="${type}"/>`;
};

/** A row is the `tcW` of its cells, or `[tcW, span]` for a cell that spans. */
function read({ grid, rows, tblW, fixed, byWord, mode }: Record<string, never>) {
  const cell = (stated) => {
    const [tcW, span = 1] = [stated].flat();
    return `<w:tc><w:tcPr>${width("tcW", tcW)}<w:gridSpan w:val="${span}"/></w:tcPr><w:p/></w:tc>`;
  };
  const xml =
    `<w:tbl><w:tblPr>${width("tblW", tblW)}${fixed ? '<w:tblLayout w:type="fixed"/>' : ""}</w:tblPr>` +
    (grid ? `<w:tblGrid>${grid.map((w) => `<w:gridCol w:w="${w}"/>`).join("")}</w:tblGrid>` : "") +
    rows.map((cells) => `<w:tr${byWord ? ' w:rsidR="00A1"' : ""}>${cells.map(cell).join("")}</w:tr>`).join("");
  return firstTable(`${xml}</w:tbl>`, { mode });
}

const unsized = [[undefined, undefined]];

test.each([
  [
    "the grid, where all agree but for rounding",
    { grid: [2001, 2999], rows: [[2000, 3000]], tblW: 5000 },
    [2001, 2999],
  ],
  ["the cells, over a nominal grid", { grid: [4320, 4320], rows: [[1000, 6000]] }, [1000, 6000]],
  [
    "the cells, in a fixed layout",
    { grid: [2500, 2500], rows: [[1000, 4000]], fixed: true, byWord: true },
    [1000, 4000],
  ],
  [
    "the grid, where Word has recorded AutoFit in it",
    { grid: [2200, 2800], rows: [[1000, 4000]], byWord: true },
    [2200, 2800],
  ],
  [
    "the table's width, over a grid that falls short",
    { grid: [1000, 3000], rows: [[1000, 3000]], tblW: 8000, byWord: true },
    [2000, 6000],
  ],
  [
    "the widest cell of each column",
    {
      rows: [
        [1000, 3000],
        [2000, 2000],
      ],
    },
    [2000, 3000],
  ],
  [
    "what a spanning cell has left",
    {
      rows: [
        [[5000, 2], 1000],
        [2000, [4000, 2]],
      ],
    },
    [2000, 3000, 1000],
  ],
  ["percentages of the text width", { rows: [["1250 pct", "75% pct"]], tblW: "2500 pct" }, [1170, 3510]],
  [
    "percentages that take in the outer cell margins, below mode 15",
    { rows: unsized, tblW: "100% pct", mode: 14 },
    [4788, 4788],
  ],
  ["lengths with units", { grid: ["1in", "2.54cm"], rows: [["72pt", "25.4mm"]] }, [1440, 1440]],
  ["the cells, where the grid has too few columns", { grid: [5000], rows: [[2000, 3000]] }, [2000, 3000]],
  ["only the columns that rows use", { grid: [2000, 3000, 700], rows: [[2000, 3000]] }, [2000, 3000]],
  ["a fixed grid, where cells state nothing", { grid: [2000, 3000], rows: unsized, fixed: true }, [2000, 3000]],
  [
    "the proportions of a grid, at the table's width",
    { grid: [1980, 5940], rows: unsized, tblW: "5000 pct" },
    [2340, 7020],
  ],
  ["equal columns, for a grid of placeholders", { grid: [100, 100], rows: unsized, tblW: "100 auto" }, [4680, 4680]],
  ["equal columns, where nothing can be read", { grid: ["wide", ""], rows: [["NaN", "-5"]] }, [4680, 4680]],
  [
    "not a table width too small for text, under AutoFit",
    { rows: [["50 pct", "50 pct"]], tblW: "100 pct" },
    [4680, 4680],
  ],
  ["no more than the text width, under AutoFit", { rows: [[9000, 9000]] }, [4680, 4680]],
])("present widths are %s", (_, markup, grid) => {
  expect(read(markup).grid).toEqual(grid);
});

test("widths that Word takes from the content are reported as estimated, unless it has recorded them", () => {
  const markup = { grid: [3960, 3960], rows: [["0 auto", "0 auto"]] };
  expect(read(markup).warnings).toMatchObject([{ code: "widths-estimated" }]);
  expect(read({ ...markup, byWord: true }).warnings).toEqual([]);
});

const twice = (cells, ...others) => [cells, cells, ...others];

test.each([
  [
    "one cell's width was set, as with python-docx",
    {
      grid: [4320, 4320],
      rows: [
        [1728, 4320],
        [4320, 4320],
      ],
      fixed: true,
    },
  ],
  ["the cells' widths were set, but not the grid", { grid: [4320, 4320], rows: twice([1000, 7640]) }],
  ["the grid was set, but not the cells", { grid: [1000, 7640], rows: twice([4320, 4320]), fixed: true }],
  [
    "a script changed a cell of a table that Word saved",
    {
      grid: [4320, 4320],
      rows: [
        [1728, 4320],
        [4320, 4320],
      ],
      fixed: true,
      byWord: true,
    },
  ],
  ["the table's width is not the sum", { grid: [2000, 2000], rows: twice([2000, 2000]), tblW: 9000, fixed: true }],
  ["the grid is the docx package's placeholder", { grid: [100, 100], rows: twice([3000, 3000]), tblW: "100 auto" }],
  [
    "that placeholder lies under percentages",
    { grid: [100, 100], rows: twice(["50% pct", "50% pct"]), tblW: "100% pct" },
  ],
  ["the cells repeat the placeholder", { grid: [1, 1], rows: twice([1, 1]) }],
  ["there is no grid", { rows: twice([3000, 3000]) }],
  [
    "AutoFit will narrow a table of automatic width that is far too wide",
    { grid: [9000, 9000], rows: twice([9000, 9000]) },
  ],
])("widths disagree where %s", (_, markup) => {
  expect(read(markup).widthsAre).toBe("disagreeing");
});

test.each([
  ["rounding sets them apart", { grid: [2001, 2999], rows: twice([2000, 3000], [1995, 3005]), tblW: 5010 }],
  ["Word has recorded AutoFit's outcome", { grid: [2200, 2800], rows: twice([1000, 4000]), byWord: true }],
  [
    "Word has left a cell a little stale",
    { grid: [9605], rows: [[9792], [9605]], tblW: 9605, fixed: true, byWord: true },
  ],
  ["only a fixed grid is stated, as by Google Docs", { grid: [4675, 4675], rows: unsized, tblW: 9350, fixed: true }],
  [
    "a grid gives proportions of a percentage, as by pandoc",
    { grid: [1980, 5940], rows: unsized, tblW: "5000 pct", fixed: true },
  ],
  ["Word has saved a grid for an empty cell without margins", { grid: [6], rows: [["0 auto"]], byWord: true }],
])("widths are as recorded where %s", (_, markup) => {
  expect(read(markup)).toMatchObject({ widthsAre: "recorded", warnings: [] });
});

test("a grid of single twips is a placeholder though its rows look like Word's, as officegen writes them", () => {
  const xml = table([1, 1], [["a", "b"]], { tblPr: "" }).replace(/<w:t(c|bl)W [^>]*>/g, "");
  expect(firstTable(xml.replace("<w:tr>", '<w:tr w:rsidR="00A1">'))).toMatchObject({
    widthsAre: "disagreeing",
    warnings: [{ code: "widths-estimated" }],
  });
});

test("a fixed table with no room for a letter of its text is given a guess at its widths", () => {
  const stated = table([1, 1], [["a", "b"]]);
  for (const xml of [stated, stated.replace(/<w:t(c|bl)W [^>]*>/g, "")]) {
    expect(firstTable(xml)).toMatchObject({ grid: [4680, 4680], widthsAre: "disagreeing", widthsEstimated: true });
  }
});
