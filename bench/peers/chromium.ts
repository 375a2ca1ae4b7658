// Column widths by Chromium's automatic table layout. It is told all that Fit Table knows of a table: fonts, sizes,
// margins, indents, list labels, pictures and merges. It is not told the author's widths, only their total.
import { chromium } from "playwright-core";
import { openDocx } from "../../src/ooxml/document";
import type { Inline, Paragraph, RunFormat } from "../../src/table/paragraph";
import type { Cell, Table } from "../../src/table/table";
import { sum, type Twips } from "../../src/units";
import { escapeXml } from "../../test/support/docx";
import { CHROMIUM } from "../../test/support/needs";
import type { CorpusTable } from "../corpus";

/** Drawn large, so that rounding to whole pixels costs nothing. */
export const TWIPS_PER_PIXEL = 2;

/** LibreOffice loses a grid column that has no width. */
const NARROWEST: Twips = 10;

const px = (length: Twips): string => `${length / TWIPS_PER_PIXEL}px`;

function span(text: string, format: RunFormat): string {
  const size = format.size * 10 * (format.script === "baseline" ? 1 : 2 / 3);
  const style = [
    `font: ${format.italic ? "italic" : ""} ${format.bold ? "bold" : ""} ${px(size)} '${format.fonts.ascii}'`,
    `letter-spacing: ${px(format.spacing)}`,
    `font-kerning: ${format.kernFrom ? "normal" : "none"}`,
    { none: "", all: "text-transform: uppercase", small: "font-variant: small-caps" }[format.caps],
  ];
  return `<span style="${style.join(";")}">${escapeXml(text)}</span>`;
}

function inlineHtml(inline: Inline): string {
  if (inline.kind === "text") return span(inline.text, inline.format);
  if (inline.kind === "tab") return span(" ", inline.format);
  if (inline.kind === "break") return "<br>";
  return `<span style="display: inline-block; width: ${px(inline.width)}"></span>`;
}

function paragraphHtml({ format: { indent }, label, inlines }: Paragraph): string {
  // A hanging label stands in the indent, and leaves the text its full width.
  const hangs = label && indent.firstLine < 0;
  const style = `margin: 0 ${px(indent.end)} 0 ${px(indent.start)}; text-indent: ${px(hangs ? 0 : indent.firstLine)}`;
  const lead = label && !hangs ? span(`${label.text} `, label.format) : "";
  return `<div style="${style}">${lead}${inlines.map(inlineHtml).join("")}</div>`;
}

function cellHtml({ margins, borders, blocks, columnSpan, rowSpan, vertical }: Cell): string {
  const [left, right] = [Math.max(margins.left, borders.left / 2), Math.max(margins.right, borders.right / 2)];
  const content = blocks.map((block) => (block.kind === "table" ? tableHtml(block) : paragraphHtml(block))).join("");
  const inside = vertical ? `<div style="writing-mode: vertical-rl; white-space: pre">${content}</div>` : content;
  return `<td colspan="${columnSpan}" rowspan="${rowSpan}" style="padding: 0 ${px(right)} 0 ${px(left)}">${inside}</td>`;
}

/** The last row has an empty cell for each grid column, to read the widths from. */
export function tableHtml({ grid, rows }: Table): string {
  const gap = `<td style="padding: 0 0 0 ${px(NARROWEST)}"></td>`;
  const drawn = rows.map((row) => {
    const cells = row.absent ? [] : row.cells.filter((cell) => !cell.covered);
    return `<tr>${gap.repeat(row.before)}${cells.map(cellHtml).join("")}</tr>`;
  });
  const style = `table-layout: auto; border-spacing: 0; white-space: pre-wrap; width: ${px(sum(grid))}`;
  return `<table style="${style}">${drawn.join("")}<tr>${gap.repeat(grid.length)}</tr></table>`;
}

export async function chromiumWidths(tables: CorpusTable[]): Promise<Twips[][]> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const page = await browser.newPage();
    const files = new Map([...new Set(tables.map(({ bytes }) => bytes))].map((bytes) => [bytes, openDocx(bytes)]));
    const all: Twips[][] = [];
    for (const { bytes, table: index } of tables) {
      const table = files.get(bytes)!.tables[index].table!;
      await page.setContent(`<!doctype html>${tableHtml(table)}`);
      const pixels = await page.$$eval("body > table > tbody > tr:last-child > td", (cells) =>
        cells.map((cell) => cell.getBoundingClientRect().width),
      );
      // Chromium overflows rather than split a word, but every method must keep to the same total.
      all.push(pixels.map((width) => Math.ceil((width * sum(table.grid)) / sum(pixels))));
    }
    return all;
  } finally {
    await browser.close();
  }
}
