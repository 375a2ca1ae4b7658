// Every rule here holds under `shortest` too, which presses hardest on it.
import { LETTER, paragraph, run, table, W } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { codes, fitting, total } from "../fitting";
import { besideProse, exactRow, heading, PROSE, stop, styled, TAB, tblPr } from "../samples";

const SHORTEST = { shortest: true };
const planOf = async (body, document?, options = {}) =>
  (await fitting(body, document)).plan({ ...SHORTEST, ...options });
const secondColumn = async (cell) => (await planOf(besideProse(cell))).widths[1];

test("with nothing to hold it, prose squeezes the column beside it", async () => {
  expect(await secondColumn("Some text 12.50")).toBeLessThan(900);
});

describe("text stays in its cell", () => {
  test.each([
    ["right", '<w:ind w:right="-2000"/>'],
    ["left, in text that is set from the right", '<w:ind w:left="-2000"/><w:jc w:val="right"/>'],
    ["in centred text", '<w:ind w:left="-900" w:right="-900"/><w:jc w:val="center"/>'],
  ])("a negative indent %s", async (_, pPr) => {
    const fitter = await fitting(besideProse(styled("A label of five words", pPr)));
    const plan = fitter.plan(SHORTEST);
    const cell = fitter.draw(plan).layout.cells[1];
    expect(plan.changed).toBe(true);
    for (const { x, width } of cell.blocks[0].lines) {
      expect(x).toBeGreaterThanOrEqual(0);
      expect(x + width).toBeLessThanOrEqual(cell.width);
    }
  });

  test("a list's number in an empty cell keeps its room", async () => {
    const level = '<w:start w:val="1"/><w:lvlText w:val="Step 10.%1"/><w:suff w:val="nothing"/>';
    const numbering = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">${level}</w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
    const numbered = { xml: paragraph("", '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>') };
    const { widths } = await planOf(besideProse(numbered), { numbering });
    expect(widths[1]).toBeGreaterThan(850 + 216);
    expect(widths[1]).toBeLessThan(2000);
  });

  test("an indent so negative that no width matters is no error", async () => {
    const fitter = await fitting(besideProse(styled("Part 1", '<w:ind w:right="-30000"/>')));
    expect(fitter.plan().changed).toBe(false);
  });

  test.each(["left", "center", "right", "decimal"])("a %s tab stop", async (kind) => {
    const width = await secondColumn({ xml: paragraph(run("Sum") + TAB + run("12.50"), stop(kind, 2500)) });
    expect(width).toBeGreaterThan(2500 + 216 + { left: 500, center: 250, right: 0, decimal: 275 }[kind]);
    expect(width).toBeLessThan(3600);
  });

  test.each(["12.50", "12,50"])("a decimal stop without a tab character, for %s", async (number) => {
    expect(await secondColumn(styled(number, stop("decimal", 2500)))).toBeGreaterThan(2500 + 216 + 275);
  });

  test("a stop that nothing uses holds nothing", async () => {
    expect(await secondColumn(styled("12.50", stop("right", 4000)))).toBeLessThan(900);
  });

  test("a width that can't hold a stop says so", async () => {
    const plan = await planOf(besideProse(styled("12.50", stop("decimal", 3500))), {}, { width: 3500 });
    expect(codes(plan)).toContain("text-outside");
  });

  test("texts with no border or margin between them stay 6 pt apart", async () => {
    const margins = '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>';
    const fitter = await fitting(
      table(
        [4680, 4680],
        PROSE.map((text) => ["Responsible owner", text]),
        tblPr(margins),
      ),
    );
    const plan = fitter.plan(SHORTEST);
    const [{ width }] = fitter.draw(plan).layout.cells[0].blocks[0].lines;
    expect(plan.widths[0]).toBeGreaterThanOrEqual(width + 120);
    expect(plan.widths[0]).toBeLessThan(2500);
  });
});

describe("room for writing stays", () => {
  const border = (side) => `<w:pBdr><w:${side} w:val="single" w:sz="4" w:space="1"/></w:pBdr>`;
  const control = `<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>${run("Enter text.")}</w:sdtContent></w:sdt>`;

  test.each([
    ["a tab with a leader", { xml: paragraph(run("Signed") + TAB, stop("right", 4000, "underscore")) }],
    [
      "an underlined tab",
      { xml: paragraph(run("Signed") + '<w:r><w:rPr><w:u w:val="single"/></w:rPr><w:tab/></w:r>') },
    ],
    ["an empty paragraph's border", { xml: paragraph("", border("bottom")) + paragraph(run("Signature")) }],
    ["a caption's border", styled("Signature", border("top"))],
    ["an unfilled content control", { xml: paragraph(control) }],
    ["a placeholder in brackets", "[Your answer]"],
    ["a placeholder of one word", "[Name]"],
    ["an instruction", "Click or tap here to enter text."],
    [
      "an empty column with one long hint",
      (row) => (row === 2 ? "Give the full legal name, as on the certificate of incorporation" : ""),
    ],
    ["an answer column with a few hints", (row) => ["", "(yes or no)", "", "", "e.g. 2024", ""][row]],
  ])("%s", async (_, cell) => {
    expect(await secondColumn(cell)).toBeGreaterThanOrEqual(4680);
  });

  test.each(["_".repeat(25), ". ".repeat(25), "…".repeat(14)])("the typed line %s stays on one line", async (line) => {
    const fitter = await fitting(besideProse(`Name ${line}`));
    const plan = fitter.plan(SHORTEST);
    expect(plan.changed).toBe(true);
    expect(fitter.linesAt(plan.widths, 0, 1)).toHaveLength(1);
  });

  test.each([
    ["ticks", (row) => (row % 3 ? "" : "x")],
    ["citations", "[RFC2119]"],
  ])("a column of %s is no room for writing", async (_, cell) => {
    expect(await secondColumn(cell)).toBeLessThan(2500);
  });

  test.each(["Owner:", "Who approved it?", "Signature"])("the empty cell after %j", async (prompt) => {
    const rows = [...PROSE.map((text) => [text, "Yes"]), [prompt, ""]];
    expect((await planOf(table([4680, 4680], rows))).widths[1]).toBe(4680);
  });

  test("a width that can't hold the room says so", async () => {
    expect(codes(await planOf(besideProse("[Your answer]"), {}, { width: 5000 }))).toContain("room-narrowed");
  });

  const address = (lines) => ({ xml: lines.map((line) => paragraph(run(line))).join("") });
  const long = address(["Jo Example", "The Old Schoolhouse behind the church, Long Lane, Upper Example", "Leeds"]);
  const short = address(["Al Sample", "1 High Street, Example", "York"]);

  test.each([
    [
      [3120, 3120, 3120],
      [long, short, short],
    ],
    [
      [4580, 200, 4580],
      [long, "", short],
    ],
  ])("a sheet of labels keeps the grid %j", async (grid, cells) => {
    const fitter = await fitting(table(grid, Array(5).fill(exactRow(700, cells))));
    for (const plan of [fitter.plan(), fitter.plan({ width: "content" })]) {
      expect(plan.widths).toEqual(grid);
      expect(codes(plan)).toContain("labels-kept");
    }
    expect(codes(fitter.plan({ width: 8000 }))).toContain("borders-moved");
  });
});

describe("what stands around a table", () => {
  const ROWS = proseRows(4, [5, 40]);
  const FRAME = '<w:framePr w:w="4400" w:wrap="around" w:hAnchor="margin" w:vAnchor="text" w:y="1"/>';

  test.each([
    ["floating", table([2200, 2200], ROWS, tblPr('<w:tblpPr w:vertAnchor="text" w:tblpY="1"/>'))],
    [
      "framed",
      table(
        [2200, 2200],
        ROWS.map((row) => row.map((text) => styled(text, FRAME))),
      ),
    ],
  ])("a %s table doesn't grow unless asked", async (_, body) => {
    const fitter = await fitting(body);
    expect(fitter.plan().changed).toBe(true);
    expect(total(fitter.plan().widths)).toBe(4400);
    expect(total(fitter.plan({ width: 6000 }).widths)).toBe(6000);
  });

  test("a row with its own indent stays inside the margins", async () => {
    const body = table([2200, 2200], ROWS).replace(
      "<w:tr>",
      '<w:tr><w:tblPrEx><w:tblInd w:w="2880" w:type="dxa"/></w:tblPrEx>',
    );
    const width = total((await planOf(body)).widths);
    expect(width).toBeGreaterThan(4400);
    expect(width).toBeLessThanOrEqual(9360 - 2880);
  });

  test("a table in the wider of two text columns is not narrowed to the other", async () => {
    const section = `${LETTER}<w:cols w:num="2" w:equalWidth="0"><w:col w:w="6000" w:space="360"/><w:col w:w="3000"/></w:cols>`;
    expect(total((await planOf(table([3000, 3000], ROWS), { section }, { width: "page" })).widths)).toBe(6000);
  });
});

test("borders that are well out of line are not brought close, which would look ragged", async () => {
  const rows = PROSE.map((text, row) => (row % 2 ? [{ text: "a", span: 2 }, text] : [text, { text: "b", span: 2 }]));
  const { widths } = await planOf(table([3000, 3360, 3000], rows));
  expect(widths[1]).toBeGreaterThan(360);
  expect(widths[1]).toBeLessThan(1500);
});

describe("headings in the page header", () => {
  const GRID = [3120, 3120, 3120];
  const BODY = proseRows(5, [3, 40, 8]);
  const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (name) => `<Relationship Id="${name}" Type="${R}/${name}" Target="${name}.xml"/>`;
  const withHeader = (xml) => ({
    section: `<w:headerReference w:type="default" r:id="header"/>${LETTER}`,
    files: {
      "word/header.xml": `<w:hdr xmlns:w="${W}">${xml}</w:hdr>`,
      "word/_rels/document.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${["styles", "settings", "header"].map(link).join("")}</Relationships>`,
    },
  });
  const HEADINGS = table(GRID, [["Item", "Finding", "Owner"]]) + paragraph();
  const stops = '<w:tabs><w:tab w:val="left" w:pos="3228"/><w:tab w:val="left" w:pos="6348"/></w:tabs>';

  test.each([
    ["a table", HEADINGS],
    ["tab stops", paragraph(["Item", "Finding", "Owner"].map((text) => run(text)).join(TAB), stops)],
  ])("as %s, they stay over their columns", async (_, header) => {
    const plan = await planOf(table(GRID, BODY), withHeader(header));
    expect(plan.changed).toBe(false);
    expect(codes(plan)).toEqual(["headings-kept"]);
  });

  test.each([
    ["a running head", table(GRID, [["Report", "Draft", "Page 3"]]) + paragraph(), BODY],
    ["a table with headings of its own", HEADINGS, [heading("A", "Bee", "Sea"), ...BODY]],
  ])("%s holds nothing", async (_, header, rows) => {
    expect((await planOf(table(GRID, rows), withHeader(header))).changed).toBe(true);
  });
});

describe("tracked deletions", () => {
  const deleted = (text) => `<w:del w:id="1" w:author="a"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
  const shownHeights = async (rows) => {
    const build = (hide) =>
      table(
        [3120, 3120, 3120],
        rows((text) => ({ xml: paragraph(run("Kept ") + hide(text)) })),
      );
    const plan = await planOf(build(deleted));
    const shown = await fitting(build(run));
    return { plan, before: shown.heightAt(plan.before.widths), after: shown.heightAt(plan.widths) };
  };

  test("a column of deleted text keeps its room", async () => {
    const { plan, before, after } = await shownHeights((cut) => PROSE.map((text) => ["Id", text, cut(text)]));
    expect(plan.changed).toBe(true);
    expect(plan.widths[2]).toBeGreaterThanOrEqual(3120);
    expect(after).toBeLessThanOrEqual(before);
  });

  test("a gain that deleted text hides doesn't pay for a loss in another row", async () => {
    const hidden = (cut) => PROSE.map((text) => ["Id", text, cut(text)]);
    const { before, after } = await shownHeights((cut) => [...hidden(cut), [PROSE[0].slice(0, 150), "b", "c"]]);
    expect(after).toBeLessThanOrEqual(before);
  });
});

test("rows of one height are no sheet of labels if their columns hold different things", async () => {
  const trPr = '<w:trHeight w:val="600"/>';
  const rows = [["Item", "Finding"], ...PROSE.map((text) => ["Pump", text])].map((cells) => ({ trPr, cells }));
  expect((await planOf(table([4680, 4680], rows))).widths[0]).toBeLessThan(1500);
});
