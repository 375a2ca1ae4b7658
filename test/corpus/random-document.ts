// Seeded documents whose tables mix everything that bears on how widths are read and written.
import { docx, LETTER, paragraph, run } from "../support/docx";
import { prose, seeded } from "../support/prose";

const LANDSCAPE = LETTER.replace('w:w="12240" w:h="15840"', 'w:w="15840" w:h="12240" w:orient="landscape"');
const NUMBERING =
  '<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/>' +
  '<w:pPr><w:ind w:left="360" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>';

const ADDRESS = " https://example.com/a/long/address/that/never/ends ";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const holder = (name, inside) => (inside ? `<w:${name}>${inside}</w:${name}>` : "");

function dice(seed: number, messy: boolean) {
  const random = seeded(seed);
  let ids = 0;
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  return {
    messy,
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

/** A nested table gets no long word: AutoFit would split it, and unsplit it again when the outer cell is widened. */
function randomRun(die, words, nested) {
  const text = die.words(words);
  const id = die.id();
  const special = die.pick(
    `<w:ins ${die.tracked()}>${run(text)}</w:ins>`,
    `<w:del ${die.tracked()}><w:r><w:delText>${text}</w:delText></w:r></w:del>`,
    `<w:bookmarkStart w:id="${id}" w:name="mark${id}"/>${run(text)}<w:bookmarkEnd w:id="${id}"/>`,
    `<w:fldSimple w:instr=" TITLE ">${run(text)}</w:fldSimple>`,
    run(text, `<w:b/><w:rPrChange ${die.tracked()}><w:rPr><w:sz w:val="30"/></w:rPr></w:rPrChange>`),
    run(text, die.pick("<w:i/>", "<w:vanish/>", '<w:sz w:val="24"/>', '<w:spacing w:val="10"/><w:u w:val="single"/>')),
    run(die.pick(' <w:tcW w:w="1"/> & $1 ', nested ? " " : ADDRESS, " naïve 表の幅 ")),
    "<w:r><w:br/></w:r>",
    inControl(die, 1, run(text)),
  );
  return die.chance(0.25) ? special : run(`${text} `);
}

function randomParagraph(die, words, nested) {
  const runs = Array.from({ length: words ? die.between(1, 2) : 0 }, () => randomRun(die, words, nested));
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

/** Makes each grid line between columns three that lie close, and ends each row's cells at one of them by chance. */
function roughened(die, layout, widths) {
  const lines = (shift) => (line) => (line === 0 ? 0 : line === widths.length ? 3 * line - 2 : 3 * line - shift);
  return {
    widths: widths.flatMap((width, column) => (column === 0 ? [width] : [15, 25, width - 40])),
    layout: layout.map((cells) => {
      const whole = cells[0].column === 0 && cells.at(-1).column + cells.at(-1).span === widths.length;
      const at = lines(whole && !cells.some(({ vMerge }) => vMerge) ? die.between(0, 2) : 1);
      return cells.map((cell) => ({
        ...cell,
        column: at(cell.column),
        span: at(cell.column + cell.span) - at(cell.column),
      }));
    }),
  };
}

function blankLines(die) {
  const id = die.id();
  const holding = die.pick(
    "",
    "",
    run(" "),
    `<w:bookmarkStart w:id="${id}" w:name="mark${id}"/><w:bookmarkEnd w:id="${id}"/>`,
    '<w:fldSimple w:instr=" TITLE "/>',
    `<w:del ${die.tracked()}><w:r><w:delText>gone</w:delText></w:r></w:del>`,
  );
  return die.maybe(0.3, paragraph(holding) + die.maybe(0.5, paragraph()));
}

function randomTable(die, room, mostRows, nested = false) {
  const columns = die.between(2, nested ? 2 : 6);
  const shares = Array.from({ length: columns }, () => die.between(2, 5));
  const total = room * die.pick(0.7, 1, 1, nested ? 1 : 1.2);
  let widths = shares.map((share) => Math.floor((total * share) / sum(shares)));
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
      die.maybe(
        die.messy ? 0.005 : 0.04,
        `<w:tcPrChange ${die.tracked()}><w:tcPr><w:tcW w:w="777" w:type="dxa"/></w:tcPr></w:tcPrChange>`,
      );
    const covered = vMerge === "continue" || hMerge === "continue";
    const inner = !nested && !covered && own > 3600 && die.chance(0.08) ? randomTable(die, own - 300, 2, true) : "";
    const paragraphs = Array.from({ length: die.pick(1, 1, 2) }, () =>
      randomParagraph(die, words[column % columns], nested),
    );
    if (die.messy) paragraphs.splice(0, Infinity, blankLines(die), ...paragraphs, blankLines(die));
    const content = covered ? paragraph() : inner + paragraphs.join("");
    return inControl(die, 0.05, `<w:tc>${holder("tcPr", tcPr)}${content}</w:tc>`);
  };

  const skipped = (side, gap) =>
    gap.length ? `<w:grid${side} w:val="${gap.length}"/>${die.maybe(0.7, width(`w${side}`, sum(gap)))}` : "";

  const rowXml = (cells, index) => {
    const [before, end] = [cells[0].column, cells.at(-1).column + cells.at(-1).span];
    const trPr =
      skipped("Before", widths.slice(0, before)) +
      skipped("After", widths.slice(end)) +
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
  let layout = randomCells(die, die.between(1, mostRows), columns);
  if (die.messy && !nested && die.chance(0.5)) ({ layout, widths } = roughened(die, layout, widths));
  const grid =
    gridColumns(die.chance(0.1) ? widths.map(() => 100) : widths) +
    die.maybe(
      0.1,
      `<w:tblGridChange w:id="${die.id()}"><w:tblGrid>${gridColumns([777])}</w:tblGrid></w:tblGridChange>`,
    );
  const rows = layout.map(rowXml);
  return `<w:tbl><w:tblPr>${tblPr}</w:tblPr>${die.maybe(0.95, holder("tblGrid", grid))}${rows.join("")}</w:tbl>`;
}

/** `messy` adds ragged borders and blank lines. */
export function randomDocument(
  seed: number,
  { tables = 3, rows = 8, textColumns = 2, messy = false } = {},
): Uint8Array {
  const die = dice(seed, messy);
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
