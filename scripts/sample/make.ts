// Writes assets/sample.docx, the document that the page for .docx files starts with.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BorderStyle, Document, HeadingLevel, Packer, Paragraph, Table, TableCell, TableRow, TextRun } from "docx";
import { COLOURS, HANDOVER, LABELS, MOVING_DAYS, RISKS, STEPS } from "./text";

const A4 = { width: 11906, height: 16838 };
const PAGE_MARGIN = 1440;
const TEXT_WIDTH = A4.width - 2 * PAGE_MARGIN;
const CELL_MARGINS = { top: 60, bottom: 60, left: 108, right: 108 };
const BLUE = "0F4C81";
const RULE = { style: BorderStyle.SINGLE, size: 4, color: "A6B4C2" };

interface Features {
  width?: number;
  /** How the widths are held: by AutoFit, as in a table that Word inserts; as percentages; or as fixed lengths. */
  sizing?: "autofit" | "percent" | "fixed";
  /** An empty cell in the first column is merged with the one above. */
  merges?: boolean;
  /** Goes at the end of the last cell. */
  nested?: Table;
}

/** `docx` takes a percentage. */
const share = (part: number) => ({ size: Math.round(100 * part), type: "pct" }) as const;

/** A table with columns of equal width, as Word inserts one. */
function table(
  rows: string[][],
  { width = TEXT_WIDTH, sizing = "fixed", merges = false, nested }: Features = {},
): Table {
  const columns = rows[0].length;
  const each = Math.floor(width / columns);
  const cell = (text: string, row: number, column: number): TableCell => {
    const span = rows[row].length === 1 ? columns : 1;
    const isLast = row === rows.length - 1 && column === columns - 1;
    const merged = merges && column === 0 && (text === "" || rows[row + 1]?.[0] === "");
    const paragraph = new Paragraph({ style: "TableText", children: [new TextRun({ text, bold: row === 0 })] });
    return new TableCell({
      width: sizing === "percent" ? share(span / columns) : { size: each * span, type: "dxa" },
      columnSpan: span > 1 ? span : undefined,
      verticalMerge: merged ? (text ? "restart" : "continue") : undefined,
      shading: row === 0 ? { type: "clear", fill: "DEEAF6" } : undefined,
      children: nested && isLast ? [paragraph, nested, new Paragraph({ style: "TableText" })] : [paragraph],
    });
  };
  return new Table({
    layout: sizing === "fixed" ? "fixed" : undefined,
    width: (
      { autofit: { size: 0, type: "auto" }, percent: share(1), fixed: { size: each * columns, type: "dxa" } } as const
    )[sizing],
    columnWidths: rows[0].map(() => each),
    margins: CELL_MARGINS,
    borders: { top: RULE, bottom: RULE, left: RULE, right: RULE, insideHorizontal: RULE, insideVertical: RULE },
    rows: rows.map(
      (texts, row) =>
        new TableRow({
          tableHeader: row === 0 || undefined,
          cantSplit: true,
          children: texts.map((text, column) => cell(text, row, column)),
        }),
    ),
  });
}

function heading(text: string, pageBreakBefore?: true): Paragraph {
  return new Paragraph({ text, heading: HeadingLevel.HEADING_1, pageBreakBefore });
}

const sample = new Document({
  title: "Moving the town library",
  creator: "Fit Table contributors",
  lastModifiedBy: "Fit Table contributors",
  compatabilityModeVersion: 15,
  styles: {
    default: {
      document: { run: { font: "Calibri", size: 22, language: { value: "en-GB" } } },
      title: { run: { size: 44, color: BLUE }, paragraph: { spacing: { after: 120 } } },
      heading1: {
        run: { size: 28, bold: true, color: BLUE },
        paragraph: { keepNext: true, outlineLevel: 0, spacing: { before: 280, after: 100 } },
      },
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal" },
      { id: "TableText", name: "Table Text", basedOn: "Normal", paragraph: { spacing: { after: 40, line: 259 } } },
    ],
  },
  sections: [
    {
      properties: {
        page: { size: A4, margin: { top: PAGE_MARGIN, bottom: PAGE_MARGIN, left: PAGE_MARGIN, right: PAGE_MARGIN } },
      },
      children: [
        new Paragraph({ text: "Moving the town library", heading: HeadingLevel.TITLE }),
        new Paragraph("How we will move 28,000 books across town in eight weeks, and close for only two of them."),
        heading("The plan"),
        table(STEPS, { sizing: "autofit" }),
        heading("Moving days", true),
        table(MOVING_DAYS, { merges: true }),
        heading("Handover checklist"),
        table(HANDOVER),
        heading("Packing", true),
        table(LABELS, { nested: table(COLOURS, { width: TEXT_WIDTH / 2 - CELL_MARGINS.left - CELL_MARGINS.right }) }),
        heading("Risks", true),
        table(RISKS, { sizing: "percent" }),
        new Paragraph({}),
      ],
    },
  ],
});

void Packer.toBuffer(sample).then((bytes) => writeFileSync(join(__dirname, "../../assets/sample.docx"), bytes));
