// Each kind of table that spreadsheets, PDF converters and generators make, from the file to the report.
import { strFromU8, unzipSync } from "fflate";
import { raggedTable } from "../ooxml/read";
import { docx, paragraph, run, table } from "../support/docx";
import { proseRows } from "../support/prose";
import { expectSafeFit, fitDocx, measureDocx } from "./promises";

/** In points. A table's edges may stand a cell margin outside the text. */
const [TEXT_WIDTH, OVERHANG] = [468, 11];
const ROWS = [["Item", "Area", "Finding", "Owner"], ...proseRows(6, [1, 1, 30, 1])];
const EQUAL = [2340, 2340, 2340, 2340];
const AUTOFIT = { tblPr: "" };

const total = (widths) => widths.reduce((a, b) => a + b);
const codes = (notes) => notes.map(({ code }) => code);
const eachCell = (make) => ROWS.map((texts) => texts.map(make));
const withoutCellWidths = (xml) => xml.replace(/<w:tcW [^>]*>/g, "");
const withTableWidth = (xml, w, type) => xml.replace(/<w:tblW [^>]*>/, `<w:tblW w:w="${w}" w:type="${type}"/>`);
const withGrid = (xml, width) => xml.replace(/<w:gridCol [^>]*>/g, `<w:gridCol w:w="${width}"/>`);

/** The first table's report, from a fit that keeps every promise. */
async function fitted(xml, options?) {
  const { tables, bytes } = await expectSafeFit(docx(xml), options);
  return { ...tables[0], bytes };
}

async function splitWords(bytes) {
  const { rows } = (await measureDocx(bytes)).tables[0];
  const paragraphs = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.paragraphs));
  return paragraphs.flatMap(({ lines }) => lines.slice(0, -1).filter((line) => /\w$/.test(line)));
}

async function causes(xml) {
  return (await fitDocx(docx(xml), { advice: true })).tables[0].advice.causes;
}

describe("a table that is too wide", () => {
  const pasted = (width) =>
    table(
      Array(4).fill(width),
      eachCell((text) => ({ text, tcPr: "<w:noWrap/>" })),
      AUTOFIT,
    );

  test("comes inside with whole words, though its cells were not to wrap", async () => {
    const { after, bytes } = await fitted(pasted(4000));
    expect(total(after.widths)).toBeLessThanOrEqual(TEXT_WIDTH + OVERHANG);
    expect(await splitWords(bytes)).toEqual([]);
  });

  test("ends as tall, however wide it was", async () => {
    const [bad, worse] = [await fitted(pasted(4000)), await fitted(pasted(20000))];
    expect(worse.after.height).toBe(bad.after.height);
  });

  test("comes inside by splitting an address, and nothing else", async () => {
    const address = `https://example.com/${"reports".repeat(25)}`;
    const { after, bytes } = await fitted(table([2000, 2000, 18000, 2000], [...ROWS, ["a", "b", address, "c"]]));
    expect(total(after.widths)).toBeLessThanOrEqual(TEXT_WIDTH + OVERHANG);
    expect((await splitWords(bytes)).filter((line) => !address.includes(line))).toEqual([]);
  });

  test("does not reach a page goal off the page, and is advised landscape", async () => {
    const xml = table(Array(10).fill(1700), Array(3).fill(Array(10).fill("September")));
    const { goal, advice } = (await fitDocx(docx(xml), { pages: 1, advice: true, levers: [] })).tables[0];
    expect([goal.reached, advice.landscape.width > TEXT_WIDTH]).toEqual([false, true]);
  });
});

describe("broken widths", () => {
  const SHORT = [
    ["Item", "Count"],
    ["Bolts", "40"],
  ];

  test.each([
    ["one cell states its own", table([4000, 4000], SHORT).replace('<w:tcW w:w="4000"', '<w:tcW w:w="1500"')],
    ["the grid is a placeholder", withGrid(withTableWidth(table([3000, 3000], SHORT, AUTOFIT), 100, "auto"), 100)],
    ["only the cells were resized", withGrid(table([1500, 6500], SHORT, AUTOFIT), 4000)],
    ["the table's width is not its columns'", withTableWidth(table([2000, 2000], SHORT), 8000, "dxa")],
  ])("are made to agree where %s, though no height is saved", async (_, xml) => {
    const { status, before, after, warnings } = await fitted(xml);
    expect([status, after.height]).toEqual(["fitted", before.height]);
    expect(codes(warnings)).toContain("widths-mended");
  });

  test("that are single twips give a believable height, which is called an estimate", async () => {
    const { before, warnings } = await fitted(withTableWidth(table([1, 1, 1, 1], ROWS, AUTOFIT), 0, "auto"));
    const sound = await fitted(table(EQUAL, ROWS));
    expect(before.height).toBeLessThanOrEqual(sound.before.height);
    expect(codes(warnings)).toContain("widths-estimated");
  });
});

describe("a table inside another", () => {
  const inner = (width) => paragraph(run("Table 1: Findings")) + table(Array(4).fill(width), ROWS) + paragraph();

  test("is fitted if that is only a wrapper for its caption", async () => {
    const { before, after } = await fitted(withTableWidth(table([7920], [[{ xml: inner(1900) }]]), 5000, "pct"));
    expect(after.height).toBeLessThan(0.6 * before.height);
  });

  test("is otherwise named", async () => {
    const { warnings } = await fitted(table([1360, 8000], [["Notes", { xml: inner(1900) }]]));
    expect(warnings.map(({ message }) => message).join()).toContain("table 1.1");
  });
});

describe("a width that is asked for", () => {
  const small = (width) => table([width, width], [["Owner", "Facilities team"]], AUTOFIT);

  test.each([
    ["content", small(4680), 80, 130],
    ["full", withTableWidth(withoutCellWidths(small(3960)), 0, "auto"), TEXT_WIDTH, TEXT_WIDTH + OVERHANG],
    ["50%", small(4680), TEXT_WIDTH / 2, (TEXT_WIDTH + OVERHANG) / 2],
  ])("%s", async (width, xml, least, most) => {
    const { widths } = (await fitted(xml, { width })).after;
    expect(total(widths)).toBeGreaterThanOrEqual(least);
    expect(total(widths)).toBeLessThanOrEqual(most);
  });
});

describe("what holds a table tall", () => {
  const edges = (row) => [0, ...[1, 2, 3].map((border) => 2300 * border + 13 * ((row * border) % 5)), 9200];
  const ragged = raggedTable(
    ROWS.map((_, row) => edges(row)),
    (row, index) => ({ text: ROWS[row][index] }),
  );
  const blankLines = table(
    EQUAL,
    eachCell((text) => ({ xml: paragraph(run(text)) + paragraph() + paragraph() })),
  );
  const staleHeights = table(
    EQUAL,
    ROWS.map((cells, row) => ({ cells, trPr: `<w:trHeight w:val="${1500 + 100 * row}"/>` })),
  );

  test.each([
    ["blank-lines", blankLines],
    ["row-heights", staleHeights],
    ["ragged", ragged],
  ])("%s is named, is removed only when asked, and then saves what was said", async (kind, xml) => {
    const [cause] = await causes(xml);
    const [plain, cleaned] = [await fitted(xml), await fitted(xml, { clean: [kind] })];
    expect([cause.code, plain.cleaned ?? [], cleaned.cleaned.length]).toEqual([kind, [], 1]);
    expect(plain.after.height - cleaned.after.height).toBeCloseTo(cause.saves);
    expect(cleaned.after.height).toBe(
      (await fitted(table(kind === "ragged" ? Array(4).fill(2300) : EQUAL, ROWS))).after.height,
    );
  });

  test("a ragged table has the columns that a reader sees, and just those once it is cleaned", async () => {
    const { columns, before, bytes } = await fitted(ragged, { clean: ["ragged"] });
    const grid = strFromU8(unzipSync(bytes)["word/document.xml"]).match(/<w:gridCol /g);
    expect([(await fitted(ragged)).columns, columns, before.widths.length > 10, grid.length]).toEqual([4, 4, true, 4]);
  });

  test("a ragged table is straightened too where AutoFit has widened a column for a long word", async () => {
    const xml = ragged.replace(/<w:tblLayout [^>]*>/, "").replace("Item", "Item".repeat(10));
    const { columns, after, warnings } = await fitted(xml, { clean: ["ragged"] });
    expect([columns, after.widths.length, codes(warnings)]).toEqual([
      4,
      4,
      expect.arrayContaining(["widths-estimated"]),
    ]);
  });

  test("a hard break after every line is named", async () => {
    const broken = (text) =>
      text
        .match(/(\S+ ?){1,3}/g)
        .map((line) => run(line))
        .join("<w:r><w:br/></w:r>");
    const [cause] = await causes(
      table(
        EQUAL,
        eachCell((text) => ({ xml: paragraph(broken(text)) })),
      ),
    );
    expect([cause.code, cause.saves > 100]).toEqual(["line-breaks", true]);
  });
});

test("text that an exact row height hides gets a warning", async () => {
  const rows = ROWS.map((cells) => ({ cells, trPr: '<w:trHeight w:val="300" w:hRule="exact"/>' }));
  expect(codes((await fitted(table(EQUAL, rows))).warnings)).toContain("text-hidden");
});

test("a table that is still to be imported gets a notice that says what to do", async () => {
  const { notices } = await fitDocx(docx('<w:altChunk r:id="html"/>'));
  expect(notices.map(({ message }) => message).join()).toContain("open and save it in Word first");
});
