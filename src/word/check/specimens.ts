// The tables that the check inserts, as WordprocessingML. All their text comes from here, which is how it is told from
// anything that the user types meanwhile.
import { sum, type Twips } from "../../units";

const W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const W14 = "http://schemas.microsoft.com/office/word/2010/wordml";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const REVISION = 'w:author="Fit Table" w:date="2020-01-01T00:00:00Z"';

export const GRID: Twips[] = [2000, 3000, 3000];
export const LABEL = "Test cell";
export const SENTENCES = [
  "A table is as tall as its rows, and a row is as tall as the cell that takes the most lines.",
  "Narrow columns wrap early.",
  "Give the width to the column that has the most to say, and the whole table (with 1,250 words or 12) gets shorter.",
  "Well-chosen widths save paper, and nobody has to rewrite a word.",
  "Where each line breaks depends on the font, its size, and the margins of the cell around it.",
];

/** For titles and ids. It starts above those that are written out here. */
let serial = 10;

/** Tables are recognised by their text, so no two have the same. */
const title = (): string => `Test table ${++serial}.`;

/** What is left of a text without the check's own. */
export function foreignText(text: string): string {
  const untitled = text.replace(/Test table \d+\./g, "");
  return [LABEL, ...SENTENCES].reduce((rest, own) => rest.replaceAll(own, ""), untitled).trim();
}

export const run = (text: string, format = ""): string =>
  `<w:r>${format && `<w:rPr>${format}</w:rPr>`}<w:t>${text}</w:t></w:r>`;

export const paragraph = (runs = "", format = ""): string =>
  `<w:p>${format && `<w:pPr>${format}</w:pPr>`}${runs}</w:p>`;

export interface CellSpec {
  xml: string;
  span?: number;
  merge?: "restart" | "continue";
}

interface TableSpec {
  grid?: Twips[];
  autoFit?: boolean;
  percent?: boolean;
  /** Its properties have a tracked change. */
  revised?: boolean;
}

export function table(rows: CellSpec[][], { grid = GRID, autoFit, percent, revised }: TableSpec = {}): string {
  // Percentages are in fiftieths.
  const width = (twips: Twips): string =>
    percent ? `w:w="${Math.round((5000 * twips) / sum(grid))}" w:type="pct"` : `w:w="${twips}" w:type="dxa"`;
  const row = (cells: CellSpec[]): string => {
    let column = 0;
    const cell = ({ xml, span = 1, merge }: CellSpec): string =>
      `<w:tc><w:tcPr><w:tcW ${width(sum(grid, column, (column += span)))}/>` +
      (span > 1 ? `<w:gridSpan w:val="${span}"/>` : "") +
      (merge ? `<w:vMerge w:val="${merge}"/>` : "") +
      `</w:tcPr>${xml}</w:tc>`;
    return `<w:tr>${cells.map(cell).join("")}</w:tr>`;
  };
  const borders = ["top", "left", "bottom", "right", "insideH", "insideV"].map(
    (side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>`,
  );
  return (
    `<w:tbl><w:tblPr><w:tblW ${width(sum(grid))}/><w:tblBorders>${borders.join("")}</w:tblBorders>` +
    (autoFit ? "" : '<w:tblLayout w:type="fixed"/>') +
    (revised
      ? `<w:tblPrChange w:id="${++serial}" ${REVISION}><w:tblPr><w:tblW ${width(sum(grid))}/></w:tblPr></w:tblPrChange>`
      : "") +
    `</w:tblPr><w:tblGrid>${grid.map((each) => `<w:gridCol w:w="${each}"/>`).join("")}</w:tblGrid>` +
    `${rows.map(row).join("")}</w:tbl>`
  );
}

const cell = (text = LABEL): CellSpec => ({ xml: paragraph(run(text)) });
const cells = (middle = cell()): CellSpec[] => [cell(), middle, cell()];
const heading = (): CellSpec[] => [cell(title()), cell(), cell()];

/** Three rows of three cells. `middle` is the XML in the one at the centre. */
export function plain(spec?: TableSpec, middle = cell().xml): string {
  return table([heading(), cells({ xml: middle }), cells()], spec);
}

/** The same, with its first two cells merged. */
export function mergedAcross(spec?: TableSpec, middle = cell().xml): string {
  return table([[{ ...cell(title()), span: 2 }, cell()], cells({ xml: middle }), cells()], spec);
}

/** The same, with the last two cells of its middle column merged. */
export function mergedDown(): string {
  return table([heading(), cells({ ...cell(), merge: "restart" }), cells({ xml: paragraph(), merge: "continue" })]);
}

export function nested(): string {
  return plain({ grid: [1500, 5000, 1500] }, plain({ grid: [1500, 1500, 1500] }) + paragraph());
}

export function withRevisions(): string {
  return plain({ revised: true }, paragraph(`<w:ins w:id="${++serial}" ${REVISION}>${run(LABEL)}</w:ins>`));
}

/** It has spacing and font sizes for a page goal to take from. */
export function spacious(): string {
  const size = '<w:sz w:val="24"/>';
  const spacing = '<w:spacing w:before="120" w:after="120" w:line="300" w:lineRule="auto"/>';
  return plain({}, paragraph(run(LABEL, size), `${spacing}<w:rPr>${size}</w:rPr>`));
}

/** Each is in a list of its own, so that one step does not meet what another has left in the document's lists. */
export function listItem(): string {
  return paragraph(run(LABEL), `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${++serial}"/></w:numPr>`);
}

/** A bookmark, a comment, a footnote and a list. A document can hold them only once. */
export function annotations(): string {
  const marked =
    '<w:bookmarkStart w:id="1" w:name="FitTableCheck"/><w:commentRangeStart w:id="7"/>' +
    run(LABEL) +
    '<w:bookmarkEnd w:id="1"/><w:commentRangeEnd w:id="7"/>' +
    '<w:r><w:commentReference w:id="7"/></w:r><w:r><w:footnoteReference w:id="7"/></w:r>';
  return paragraph(marked) + listItem();
}

export const PARAGRAPH_ID = "0F177AB1";
export const IDENTIFIED = `<w:p xmlns:w14="${W14}" w14:paraId="${PARAGRAPH_ID}">${run(LABEL)}</w:p>`;

/** The contents of the other parts that a body calls for, by name. It has at most one comment, note and list. */
function partsFor(body: string): [name: string, inside: string][] {
  const list = /<w:numId w:val="(\d+)"/.exec(body)?.[1];
  const parts = {
    comments: body.includes("<w:commentReference") && `<w:comment w:id="7" ${REVISION}>${cell().xml}</w:comment>`,
    footnotes: body.includes("<w:footnoteReference") && `<w:footnote w:id="7">${cell().xml}</w:footnote>`,
    numbering:
      list &&
      `<w:abstractNum w:abstractNumId="${list}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/>` +
        '<w:lvlText w:val="%1."/></w:lvl></w:abstractNum>' +
        `<w:num w:numId="${list}"><w:abstractNumId w:val="${list}"/></w:num>`,
  };
  return Object.entries(parts).flatMap(([name, inside]) => (inside ? [[name, inside]] : []));
}

/** The Flat OPC package that `insertOoxml` takes. */
export function packageOf(body: string): string {
  const part = (name: string, type: string, xml: string): string =>
    `<pkg:part pkg:name="${name}" pkg:contentType="application/vnd.openxmlformats-${type}+xml">` +
    `<pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
  const wordPart = (name: string, inside: string, type = name): string =>
    part(
      `/word/${name}.xml`,
      `officedocument.wordprocessingml.${type}`,
      `<w:${name} xmlns:w="${W}">${inside}</w:${name}>`,
    );
  const link = (type: string, target = `${type}.xml`): string =>
    `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const links = (name: string, inside: string): string =>
    part(
      name,
      "package.relationships",
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${inside}</Relationships>`,
    );
  const needed = partsFor(body);
  return (
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">' +
    links("/_rels/.rels", link("officeDocument", "word/document.xml")) +
    (needed.length ? links("/word/_rels/document.xml.rels", needed.map(([name]) => link(name)).join("")) : "") +
    wordPart("document", `<w:body>${body}</w:body>`, "document.main") +
    needed.map(([name, inside]) => wordPart(name, inside)).join("") +
    "</pkg:package>"
  );
}
