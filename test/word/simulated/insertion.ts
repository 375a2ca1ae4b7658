// insertOoxml, with its reported faults. What is inserted keeps its ids for lists, comments and notes, and so shares
// those that the document has already.
import { blocksIn, deleteBlock, insertBlocks, order } from "./blocks";
import { HostError } from "./host-error";
import { W } from "./package";
import {
  cellsOf,
  edgesOf,
  everyTable,
  layoutOf,
  paragraphsIn,
  rowsOf,
  settleTables,
  tablesIn,
  writeEdges,
} from "./tables";
import { ancestry, below, child, Editor, element, parse, serialize } from "./xml";

function drop(node, isDropped) {
  node.children = node.children.filter((inner) => !(inner.name && isDropped(inner)));
  for (const inner of node.children) if (inner.name) drop(inner, isDropped);
}

const dropping =
  (...names) =>
  (body) =>
    drop(body, ({ name }) => names.includes(name));

const EMPTY_NOTE = "9999";

const FAULTS = {
  "adds a paragraph": (body) => body.children.push(element("w:p")),
  "drops bookmarks": dropping("w:bookmarkStart", "w:bookmarkEnd"),
  "drops comments": dropping("w:commentRangeStart", "w:commentRangeEnd", "w:commentReference"),
  "drops tracked table changes": dropping("w:tblPrChange", "w:trPrChange", "w:tcPrChange"),
  "changes paragraph ids"(body) {
    for (const { attributes } of paragraphsIn(body))
      if (attributes["w14:paraId"]) attributes["w14:paraId"] = "1A2B3C4D";
  },
  "restates markup"(body) {
    const editor = new Editor();
    for (const table of everyTable(body)) editor.put(table, ["w:tblPr", "w:tblLook"], { "w:restated": 1 });
    for (const row of everyTable(body).flatMap(rowsOf)) row.attributes["w:rsidTr"] = "00C0FFEE";
    for (const run of below(body, ["w:r"])) editor.put(run, ["w:rPr", "w:noProof"]);
    for (const { attributes } of below(body, ["wp:docPr"])) attributes.id = "77";
  },
  "renumbers lists"(body) {
    for (const { attributes } of below(body, ["w:numId"]))
      if (attributes["w:val"] !== "0") attributes["w:val"] += "000";
  },
  "empties notes"(body, { editor, file }) {
    const references = below(body, ["w:footnoteReference"]);
    for (const { attributes } of references) attributes["w:id"] = EMPTY_NOTE;
    const note = `<w:footnote w:id="${EMPTY_NOTE}"><w:p/></w:footnote>`;
    if (references.length) file.editPart(editor, "word/footnotes.xml", "</w:footnotes>", `${note}$&`);
  },
  "keeps the old widths"(body, word, anchor) {
    const [table] = tablesIn(body);
    const old = tablesIn(word.file.body).findLast((each) => order(word, each, anchor) <= 0);
    const shape = (each) => String(rowsOf(each).map((row) => cellsOf(row).length));
    if (!table || !old || shape(table) !== shape(old)) return;
    writeEdges(new Editor(), table, edgesOf(layoutOf(old)), rowsOf(table).flatMap(cellsOf));
  },
};

/** A bookmark's name can be in a document only once. */
function settleBookmarks(word, body) {
  const starts = (root) => below(root, ["w:bookmarkStart"]);
  if (!starts(body).length) return;
  const present = new Map(starts(word.file.body).map((start) => [start.attributes["w:name"], start]));
  const withId = (root, { attributes }) =>
    below(root, ["w:bookmarkStart", "w:bookmarkEnd"]).filter((each) => each.attributes["w:id"] === attributes["w:id"]);
  for (const start of starts(body)) {
    const earlier = present.get(start.attributes["w:name"]);
    if (earlier && word.profile.movesBookmarks) {
      for (const each of withId(word.file.body, earlier))
        word.editor.replace(ancestry(word.file.body, each).at(-2), each, []);
    } else if (earlier) {
      const dropped = withId(body, start);
      drop(body, (each) => dropped.includes(each));
    }
  }
}

/** Word gives a list a new id along with a definition like the old one. */
function defineLists({ editor, file }, body) {
  const ids = new Set(below(body, ["w:numId"]).map(({ attributes }) => attributes["w:val"]));
  for (const id of ids) {
    const numbering = file.part("word/numbering.xml") ?? "";
    const earlier = new RegExp(`<w:num [^>]*w:numId="${id.slice(0, -3)}".*?</w:num>`, "s").exec(numbering)?.[0];
    if (!earlier || numbering.includes(`w:numId="${id}"`)) continue;
    file.editPart(editor, "word/numbering.xml", earlier, earlier + earlier.replace(/w:numId="\d+"/, `w:numId="${id}"`));
  }
}

/** Comments, notes and lists whose ids are new to the document are added to its parts. */
function mergeParts({ editor, file }, root) {
  const entries = (part) => part?.children.filter(({ name }) => name) ?? [];
  const key = ({ name, attributes }) =>
    name + (attributes["w:id"] ?? attributes["w:numId"] ?? attributes["w:abstractNumId"]);
  for (const name of ["comments", "footnotes", "numbering"]) {
    const [path, end] = [`word/${name}.xml`, `</w:${name}>`];
    const sent = entries(below(root, [`w:${name}`])[0]);
    if (!sent.length) continue;
    const present = file.part(path) ?? `<w:${name} xmlns:w="${W}">${end}`;
    const known = new Set(entries(parse(present)).map(key));
    const added = sent
      .filter((entry) => !known.has(key(entry)))
      .map(serialize)
      .join("");
    if (added)
      file.setPart(
        editor,
        path,
        present.replace(end, () => added + end),
      );
  }
}

function unpack(word, xml, anchor) {
  word.inserted = xml;
  word.insertions++;
  const root = parse(xml);
  const [body] = below(root, ["w:body"]);
  if (!body) throw new HostError("InvalidArgument", "The package has no document.");
  body.children = body.children.filter((block) => block.name && block !== child(body, "w:sectPr"));
  mergeParts(word, root);
  const faults = word.profile.insertFaults ?? [];
  for (const fault of faults) FAULTS[fault]?.(body, word, anchor);
  if (faults.includes("renumbers lists")) defineLists(word, body);
  settleBookmarks(word, body);
  settleTables(new Editor(), body);
  for (const table of everyTable(body)) table.laidOut = true;
  return body.children;
}

/** Inserts the body of a package beside some blocks, or in their place. Returns the blocks that were inserted. */
export function insertOoxml(word, blocks, xml, location) {
  const { profile, editor } = word;
  const [table] = tablesIn(element("", {}, blocks));
  const replacesTable = location === "Replace" && table;
  if (replacesTable && profile.replacing === "throws") throw new HostError("GeneralException");
  const inserted = unpack(word, xml, blocks[0]);

  if (replacesTable && profile.replacing === "corrupts") {
    insertBlocks(word, paragraphsIn(table)[0], "Before", inserted);
  } else if (location === "Replace") {
    // A placeholder keeps the old blocks and the new from being joined.
    const place = element("w:p");
    const parent = ancestry(word.file.body, blocks.at(-1)).at(-2);
    editor.replace(parent, blocks.at(-1), [blocks.at(-1), place]);
    for (const block of blocksIn(element("", {}, blocks))) deleteBlock(word, block);
    insertBlocks(word, place, "After", inserted);
    editor.replace(parent, place, []);
    if (blocksIn(word.file.body).at(-1)?.name !== "w:p") insertBlocks(word, inserted.at(-1), "After", [place]);
  } else if (["Start", "Before"].includes(location)) insertBlocks(word, blocks[0], "Before", inserted);
  else if (!blocks.at(-1).children.length) insertBlocks(word, blocks.at(-1), "Before", inserted);
  else insertBlocks(word, blocks.at(-1), "After", [...inserted, element("w:p")]);

  if (profile.insertFaults?.includes("breaks Undo")) word.forgetUndo();
  return inserted;
}
