// Seeded documents whose tables mix everything that bears on how widths are read and written.
import { docx, LETTER, paragraph, run } from "../support/docx";
import { prose, seeded } from "../support/prose";

const LANDSCAPE = LETTER.replace('w:w="12240" w:h="15840"', 'w:w="15840" w:h="12240" w:orient="landscape"');
const NUMBERING =
  '<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/>' +
  '<w:pPr><w:ind w:left="360" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const holder = (name, inside) => (inside ? `<w:${name}>${inside}</w:${name}>` : "");

function dice(seed: number) {
  const random = seeded(seed);
  let ids = 0;
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  return {
    between,
    chance: (share) => random() < share,
    maybe: (share, xml) => (random() < share ? xml : ""),
    pick: (...choices) => choices[between(0, choices.length - 1)],
    words: (most) => prose(between(1, most), random),
    id: () => ++ids,
    tracked: () => `w:id="${++ids}" w:author="Test" w:date="2020-01-01T00:00:00Z"`,
  };
}

function inControl(die, share, xml) {
  if (!die.chance(share)) return xml;
  return `<w:sdt><w:sdtPr><w:id w:val="${die.id()}"/></w:sdtPr><w:sdtContent>${xml}</w:sdtContent></w:sdt>`;
}

function randomRun(die, words) {
  const text = die.words(words);
  const id = die.id();
  const special = die.pick(
    `<w:ins ${die.tracked()}>${run(text)}</w:ins>`,
    `<w:del ${die.tracked()}><w:r><w:delText>${text}</w:delText></w:r></w:del>`,
    `<w:bookmarkStart w:id="${id}" w:name="mark${id}"/>${run(text)}<w:bookmarkEnd w:id="${id}"/>`,
    `<w:fldSimple w:instr=" TITLE ">${run(text)}</w:fldSimple>`,
    run(text, `<w:b/><w:rPrChange ${die.tracked()}><w:rPr><w:sz w:val="30"/></w:rPr></w:rPrChange>`),
    run(text, die.pick("<w:i/>", "<w:vanish/>", '<w:sz w:val="24"/>', '<w:spacing w:val="10"/><w:u w:val="single"/>')),
    run(die.pick(' <w:tcW w:w="1"/> & $1 ', " https://example.com/a/long/address/that/never/ends ", " naïve 表の幅 ")),
    "<w:r><w:br/></w:r>",
    inControl(die, 1, run(text)),
  );
  return die.chance(0.25) ? special : run(`${text} `);
}

function randomParagraph(die, words) {
  const runs = Array.from({ length: words ? die.between(1, 2) : 0 }, () => randomRun(die, words));
  const pPr =
    die.maybe(0.08, '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>') +
    die.maybe(0.3, '<w:spacing w:before="60" w:after="120" w:line="276" w:lineRule="auto"/>') +
    die.maybe(0.1, '<w:jc w:val="both"/>');
  return paragraph(runs.join(""), pPr);
}

/** Rows of `{ column, span, vMerge }`, with some grid columns skipped at the ends. */
function randomCells(die, rows, columns) {
  const layout = [];
  while (layout.length < rows) {
    const above = layout.at(-1);
    if (above && die.chance(0.2)) {
      const merges = above.map((cell) => !cell.hMerge && die.chance(0.4));
      above.forEach((cell, index) => merges[index] && (cell.vMerge ??= "restart"));
      layout.push(above.map((cell, index) => ({ ...cell, vMerge: merges[index] ? "continue" : undefined })));
      continue;
    }
    const ragged = () => (above && columns > 2 && die.chance(0.08) ? 1 : 0);
    const cells = [];
    for (let column = ragged(), end = columns - ragged(); column < end;) {
      const span = above && die.chance(0.15) ? die.between(1, end - column) : 1;
      if (span === 2 && die.chance(0.3)) {
        cells.push({ column, span: 1, hMerge: "restart" }, { column: column + 1, span: 1, hMerge: "continue" });
      } else cells.push({ column, span });
      column += span;
    }
    layout.push(cells);
  }
  return layout;
}

function randomTable(die, room, mostRows, nested = false) {
  const columns = die.between(2, nested ? 2 : 6);
  const shares = Array.from({ length: columns }, () => die.between(2, 5));
  const total = room * die.pick(0.7, 1, 1, nested ? 1 : 1.2);
  const widths = shares.map((share) => Math.floor((total * share) / sum(shares)));
  const words = widths.map(() => die.pick(0, 2, 2, 6, 6, 15, 25));
  const unit = die.pick("dxa", "dxa", "dxa", "pct", "auto", "points");
  const width = (name, twips, whole = sum(widths)) => {
    const value = { dxa: twips, pct: Math.round((5000 * twips) / whole), auto: 0, points: `${twips / 20}pt` }[unit];
    return `<w:${name} w:w="${value}" w:type="${unit === "points" ? "dxa" : unit}"/>`;
  };

  const cellXml = ({ column, span, vMerge, hMerge }) => {
    const own = sum(widths.slice(column, column + span));
    const tcPr =
      die.maybe(0.9, width("tcW", own)) +
      (span > 1 ? `<w:gridSpan w:val="${span}"/>` : "") +
      (hMerge ? `<w:hMerge w:val="${hMerge}"/>` : "") +
      (vMerge ? `<w:vMerge w:val="${vMerge}"/>` : "") +
      die.maybe(0.1, '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>') +
      die.maybe(0.02, "<w:noWrap/>") +
      die.maybe(0.1, '<w:tcMar><w:top w:w="80" w:type="dxa"/><w:left w:w="160" w:type="dxa"/></w:tcMar>') +
      die.maybe(0.02, '<w:textDirection w:val="btLr"/>') +
      die.maybe(0.04, `<w:tcPrChange ${die.tracked()}><w:tcPr><w:tcW w:w="777" w:type="dxa"/></w:tcPr></w:tcPrChange>`);
    const covered = vMerge === "continue" || hMerge === "continue";
    const inner = !nested && !covered && own > 2000 && die.chance(0.04) ? randomTable(die, own - 300, 2, true) : "";
    const paragraphs = Array.from({ length: die.pick(1, 1, 2) }, () => randomParagraph(die, words[column]));
    const content = covered ? paragraph() : inner + paragraphs.join("");
    return inControl(die, 0.05, `<w:tc>${holder("tcPr", tcPr)}${content}</w:tc>`);
  };

  const rowXml = (cells, index) => {
    const [before, end] = [cells[0].column, cells.at(-1).column + cells.at(-1).span];
    const trPr =
      (before ? `<w:gridBefore w:val="1"/>${die.maybe(0.7, width("wBefore", widths[0]))}` : "") +
      (end < columns ? `<w:gridAfter w:val="1"/>${die.maybe(0.7, width("wAfter", widths[end]))}` : "") +
      die.maybe(0.2, "<w:cantSplit/>") +
      die.maybe(0.15, `<w:trHeight w:val="${die.between(200, 900)}" w:hRule="${die.pick("atLeast", "exact")}"/>`) +
      die.maybe(index === 0 ? 0.5 : 0, "<w:tblHeader/>") +
      die.maybe(index === 0 ? 0 : 0.08, `<w:${die.pick("ins", "del")} ${die.tracked()}/>`);
    const exceptions = die.maybe(0.04, holder("tblPrEx", width("tblW", sum(widths), room)));
    return inControl(die, 0.06, `<w:tr>${exceptions}${holder("trPr", trPr)}${cells.map(cellXml).join("")}</w:tr>`);
  };

  const tblPr =
    die.maybe(nested ? 0 : 0.05, '<w:tblpPr w:vertAnchor="text" w:horzAnchor="margin" w:tblpY="100"/>') +
    die.maybe(0.1, "<w:bidiVisual/>") +
    die.maybe(0.9, width("tblW", sum(widths), room)) +
    die.maybe(0.15, '<w:jc w:val="center"/>') +
    die.maybe(0.05, '<w:tblCellSpacing w:w="20" w:type="dxa"/>') +
    die.maybe(0.2, `<w:tblInd w:w="${die.between(-200, 500)}" w:type="dxa"/>`) +
    die.maybe(
      0.5,
      '<w:tblBorders><w:insideH w:val="single" w:sz="4"/><w:insideV w:val="single" w:sz="8"/></w:tblBorders>',
    ) +
    die.maybe(0.6, '<w:tblLayout w:type="fixed"/>') +
    die.maybe(
      0.1,
      `<w:tblPrChange ${die.tracked()}><w:tblPr><w:tblW w:w="777" w:type="dxa"/></w:tblPr></w:tblPrChange>`,
    );
  const gridColumns = (list) => list.map((twips) => `<w:gridCol w:w="${twips}"/>`).join("");
  const grid =
    gridColumns(die.chance(0.1) ? widths.map(() => 100) : widths) +
    die.maybe(
      0.1,
      `<w:tblGridChange w:id="${die.id()}"><w:tblGrid>${gridColumns([777])}</w:tblGrid></w:tblGridChange>`,
    );
  const rows = randomCells(die, die.between(1, mostRows), columns).map(rowXml);
  return `<w:tbl><w:tblPr>${tblPr}</w:tblPr>${die.maybe(0.95, holder("tblGrid", grid))}${rows.join("")}</w:tbl>`;
}

export function randomDocument(seed: number, { tables = 3, rows = 8, textColumns = 2 } = {}): Uint8Array {
  const die = dice(seed);
  const inColumns = [`${LETTER}<w:cols w:num="${textColumns}"/>`, (9360 + 720) / textColumns - 720];
  const [section, room] = die.pick([LETTER, 9360], [LANDSCAPE, 12960], inColumns);
  const blocks = Array.from({ length: tables }, () => inControl(die, 0.1, randomTable(die, room, rows)));
  return docx(blocks.join(`<!-- kept -->\n${paragraph(run("Between tables"))}`), {
    section,
    numbering: NUMBERING,
    font: die.pick("Arial", "Calibri", "Times New Roman", "Aptos", "No Such Font"),
    size: die.pick(20, 22),
    mode: die.pick(12, 15),
    files: { "docProps/extra.xml": "<extra>kept</extra>" },
  });
}
