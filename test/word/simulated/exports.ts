// getOoxml, with its reported traits.
import { everyTable, isFixed, layoutOf } from "./tables";
import { ancestry, below, child, Editor, element, parse } from "./xml";

const WRONG_SECTION = parse(
  '<w:sectPr><w:pgSz w:w="20000" w:h="9000"/><w:pgMar w:top="720" w:right="720" w:bottom="720" w:left="720"/></w:sectPr>',
);

/** A section's properties stand at its end. */
export function sectionOf(body, node) {
  const block = ancestry(body, node)[1];
  const rest = element("", {}, body.children.slice(body.children.indexOf(block)));
  return below(rest, ["w:sectPr"], ["w:tbl", "w:r"])[0];
}

export function exportBody(word) {
  const { file, profile } = word;
  const blocks = [...file.body.children];
  const section = blocks.indexOf(child(file.body, "w:sectPr"));
  if (profile.extraLastParagraph) blocks.splice(section < 0 ? blocks.length : section, 0, element("w:p"));
  word.bodyExports++;
  return file.flatOpc(mainPart(word, blocks), profile.bodyLacks, file.binaryParts());
}

/** A range's package ends with an empty paragraph. `anchor` is in the document, and tells the section. */
export function exportBlocks(word, blocks, anchor) {
  const { rangeSection, rangeLacks } = word.profile;
  const section = rangeSection ? { wrong: WRONG_SECTION }[rangeSection] : sectionOf(word.file.body, anchor);
  return word.file.flatOpc(mainPart(word, [...blocks, element("w:p"), section].filter(Boolean)), rangeLacks);
}

function mainPart(word, blocks) {
  word.exports++;
  word.commentHasFocus = false;
  const scratch = new Editor();
  if (word.profile.gridStrays || word.profile.gridLags) {
    for (const table of everyTable(element("", {}, blocks))) {
      if (!table.laidOut || isFixed(table)) continue;
      const columns = below(child(table, "w:tblGrid"), ["w:gridCol"], ["w:tblGridChange"]);
      gridAsLaidOut(word, table).forEach((width, index) => scratch.put(columns[index], [], { "w:w": width }));
    }
  }
  const xml = word.file.main(blocks);
  scratch.commit()?.();
  return word.profile.noisyExports ? withNoise(xml, word.exports) : xml;
}

/** Under AutoFit the grid is a result of layout. Here the widest column gives a little to the next. */
function gridAsLaidOut({ syncs, profile: { gridStrays = 0 } }, table) {
  const { grid } = layoutOf(table);
  if (table.lag?.until > syncs && table.lag.grid.length === grid.length) return table.lag.grid;
  const widest = grid.indexOf(Math.max(...grid));
  grid[widest] -= gridStrays;
  grid[(widest + 1) % grid.length] += gridStrays;
  return grid;
}

/** A run of nothing but text, up to its first space and after it. */
const PLAIN_RUN =
  /<w:r>((?:<w:rPr>(?:<[^<>]*\/>)*<\/w:rPr>)?)<w:t(?: xml:space="preserve")?>([^<\s]+)( [^<]*\S)<\/w:t><\/w:r>/g;

function withNoise(xml, turn) {
  const id = turn.toString(16).toUpperCase().padStart(8, "0");
  const renewed = xml
    .replace(/ w:rsidDel="\w+"/g, "")
    .replace(/<w:p(?=[ >/])/g, `<w:p w:rsidDel="${id}"`)
    .replace(/ (w14:paraId|w14:textId|wp14:anchorId|w14:anchorId|wp14:editId)="\w+"/g, ` $1="${id}"`)
    .replace(/ ObjectID="\w+"/g, ` ObjectID="_${1_000_000_000 + turn}"`);
  if (turn % 2 === 0) return renewed;
  const run = (text) => `<w:r>$1<w:t xml:space="preserve">${text}</w:t></w:r>`;
  const [start, end] = ["spellStart", "spellEnd"].map((type) => `<w:proofErr w:type="${type}"/>`);
  return renewed.replace(PLAIN_RUN, start + run("$2") + end + run("$3"));
}
