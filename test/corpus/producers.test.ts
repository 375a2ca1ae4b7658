// Files that other programs write, made afresh for each run.
import { execFileSync } from "node:child_process";
import { Document, Packer, Paragraph, Table, TableCell, TableRow, WidthType } from "docx";
import { createJudge } from "../../bench/libreoffice/judge";
import { describeWith, pythonWith } from "../support/needs";
import { proseRows } from "../support/prose";
import { expectSafeFit } from "./promises";
import { newErrors } from "./validator";

const ROWS = [["Item", "Owner", "Details"], ...proseRows(6, [1, 3, 45])];

const judge = createJudge();
afterAll(() => judge.close());

/** The first table is set in a font that LibreOffice can match, so it must agree that the table is now shorter. */
async function expectShorter(bytes) {
  const result = await expectSafeFit(bytes);
  const errors = newErrors(bytes, result.bytes);
  const [{ status, after }] = result.tables;
  const [was, is] = [await judge.height(bytes, 0), await judge.height(result.bytes, 0)];
  expect(await errors).toEqual([]);
  expect(status).toBe("fitted");
  expect(is.height).toBeLessThan(0.8 * was.height);
  expect(Math.abs(is.height / after.height - 1)).toBeLessThan(0.03);
  expect((await judge.open(result.bytes)).tables).toBe(result.tables.length);
}

const htmlTable = (attributes, first) => {
  const row = (cells) => `<tr>${cells.map((text) => `<td>${text}</td>`).join("")}</tr>`;
  return `<table ${attributes}>${'<col width="33%">'.repeat(3)}${first}${ROWS.map(row).join("")}</table>`;
};

describeWith(["LibreOffice"], "a file written by LibreOffice", () => {
  test("from a table with a merged title row is fitted", async () => {
    const table = htmlTable(
      'width="100%" border="1" cellspacing="0" cellpadding="4"',
      '<tr><td colspan="3">Title</td></tr>',
    );
    const html = `<!doctype html><html><body>${table}</body></html>`;
    await expectShorter(await judge.convert(Buffer.from(html), "html", "docx"));
  });
});

describeWith(["LibreOffice", "pandoc"], "a file written by pandoc", () => {
  const pandoc = (markdown) => execFileSync("pandoc", ["--to=docx", "--output=-"], { input: markdown });
  const pipeTable = (rows) =>
    [rows[0], ["---", "---", "---"], ...rows.slice(1)].map((row) => `|${row.join("|")}|`).join("\n");

  test("with proportional widths is fitted", async () => {
    const bytes = pandoc(`${pipeTable(ROWS)}\n\n: A caption`);
    const result = await expectSafeFit(bytes);
    expect(await newErrors(bytes, result.bytes)).toEqual([]);
    // Its font is Cambria or Aptos, which LibreOffice can't match, so only the direction is judged.
    expect((await judge.height(result.bytes, 0)).height).toBeLessThan(0.8 * (await judge.height(bytes, 0)).height);
  });

  test("with short cells and no widths at all is not made taller", async () => {
    const bytes = pandoc(pipeTable(proseRows(4, [1, 1, 2])));
    const result = await expectSafeFit(bytes);
    expect((await judge.height(result.bytes, 0)).height).toBeLessThanOrEqual((await judge.height(bytes, 0)).height);
  });
});

describeWith(["LibreOffice", "python-docx"], "a file written by python-docx", () => {
  const SCRIPT = `
import io, json, sys, docx
rows = json.load(sys.stdin)
document = docx.Document()
document.styles["Normal"].font.name = "Calibri"
table = document.add_table(len(rows), 3, "Table Grid")
for row, texts in zip(table.rows, rows):
    for cell, text in zip(row.cells, texts):
        cell.text = text
table.cell(1, 0).merge(table.cell(2, 0))
table.cell(3, 0).merge(table.cell(3, 1))
file = io.BytesIO()
document.save(file)
sys.stdout.buffer.write(file.getvalue())`;

  test("with merged cells is fitted", () =>
    expectShorter(execFileSync(pythonWith("docx"), ["-c", SCRIPT], { input: JSON.stringify(ROWS) })));
});

describeWith(["LibreOffice"], "a file written by the docx package", () => {
  const write = (options, cellWidth) => {
    const cell = (text) => new TableCell({ children: [new Paragraph(text)], width: cellWidth });
    const rows = ROWS.map((texts) => new TableRow({ children: texts.map(cell) }));
    return Packer.toBuffer(new Document({ sections: [{ children: [new Table({ ...options, rows })] }] }));
  };

  test("with widths in twips is fitted", async () => {
    const twips = (size) => ({ size, type: WidthType.DXA });
    await expectShorter(await write({ width: twips(9000), columnWidths: [3000, 3000, 3000] }, twips(3000)));
  });

  test("with percentages over its placeholder grid is fitted", async () => {
    const percent = (size) => ({ size, type: WidthType.PERCENTAGE });
    await expectShorter(await write({ width: percent(100) }, percent(33)));
  });
});
