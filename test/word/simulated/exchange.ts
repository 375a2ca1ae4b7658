// getOoxml and insertOoxml, with their reported faults.
import { HostError } from "./host-error";
import { edgesOf, layoutOf, paragraphsIn, rowsOf, cellsOf, settleTables, tablesIn, writeEdges } from "./tables";
import { ancestry, below, child, element, parse } from "./xml";

const WRONG_SECTION = parse(
  '<w:sectPr><w:pgSz w:w="20000" w:h="9000"/><w:pgMar w:top="720" w:right="720" w:bottom="720" w:left="720"/></w:sectPr>',
);

/** A section's properties stand at its end. */
export function sectionOf(body, node) {
  const block = ancestry(body, node)[1];
  const rest = element("", {}, body.children.slice(body.children.indexOf(block)));
  return below(rest, ["w:sectPr"], ["w:tbl", "w:r"])[0];
}

function withNoise(word, xml) {
  if (!word.profile.noisyExports) return xml;
  const id = word.syncs.toString(16).padStart(8, "0");
  const marks = word.syncs % 2 ? '<w:proofErr w:type="spellStart"/><w:proofErr w:type="spellEnd"/>' : "";
  return xml
    .replace(/ w:rsidDel="\w+"/g, "")
    .replace(/<w:p(?=[ >/])/g, `<w:p w:rsidDel="${id}"`)
    .replaceAll("</w:p>", `${marks}</w:p>`);
}

export function exportBody(word) {
  word.bodyExports++;
  return withNoise(word, word.file.flatOpc(word.file.body.children, word.profile.bodyLacks));
}

/** A range's package ends with an empty paragraph. */
export function exportBlock(word, block, anchor = block) {
  const { rangeSection, rangeLacks } = word.profile;
  const section = rangeSection ? { wrong: WRONG_SECTION }[rangeSection] : sectionOf(word.file.body, anchor);
  return withNoise(word, word.file.flatOpc([block, element("w:p"), section].filter(Boolean), rangeLacks));
}

function drop(node, names) {
  node.children = node.children.filter((inner) => !names.includes(inner.name));
  for (const inner of node.children) if (inner.name) drop(inner, names);
}

const FAULTS = {
  "adds a paragraph": (body) => body.children.push(element("w:p")),
  "drops bookmarks": (body) => drop(body, ["w:bookmarkStart", "w:bookmarkEnd"]),
  "drops comments": (body) => drop(body, ["w:commentRangeStart", "w:commentRangeEnd", "w:commentReference"]),
  "drops tracked table changes": (body) => drop(body, ["w:tblPrChange", "w:trPrChange", "w:tcPrChange"]),
  "changes paragraph ids"(body) {
    for (const { attributes } of paragraphsIn(body)) attributes["w14:paraId"] &&= "1A2B3C4D";
    for (const { attributes } of paragraphsIn(body)) if (!attributes["w14:paraId"]) delete attributes["w14:paraId"];
  },
  "renumbers lists"(body) {
    for (const { attributes } of below(body, ["w:numId"]))
      if (attributes["w:val"] !== "0") attributes["w:val"] += "000";
  },
  "empties notes": (body, old, word) =>
    word.file.editPart(word.editor, "word/footnotes.xml", /<w:t[ >].*?<\/w:t>/g, ""),
  "keeps the old widths"(body, old, { editor }) {
    const [table] = tablesIn(body);
    writeEdges(editor, table, edgesOf(layoutOf(old)), rowsOf(table).flatMap(cellsOf));
  },
};

function markRows(editor, table, revision) {
  const attributes = { "w:id": "9000", "w:author": "Add-in", "w:date": "2020-01-01T00:00:00Z" };
  for (const row of rowsOf(table)) {
    const properties = editor.put(row, ["w:trPr"]);
    editor.assign(properties, "children", [...properties.children, element(revision, attributes)]);
  }
}

/** Replaces a table by the body of a package, and returns the first table inserted. */
export function replaceTable(word, old, xml) {
  const { editor, profile } = word;
  word.inserted = xml;
  const [body] = below(parse(xml), ["w:body"]);
  if (!body) throw new HostError("InvalidArgument", "The package has no document.");
  body.children = body.children.filter((block) => block !== child(body, "w:sectPr"));
  const faults = profile.insertFaults ?? [];
  for (const fault of faults) FAULTS[fault]?.(body, old, word);
  settleTables(editor, body);

  const [table] = tablesIn(body);
  if (word.tracksChanges) {
    markRows(editor, old, "w:del");
    markRows(editor, table, "w:ins");
  }
  const parent = ancestry(word.file.body, old).at(-2);
  editor.replace(parent, old, word.tracksChanges ? [old, ...body.children] : body.children);
  if (faults.includes("breaks Undo")) word.forgetUndo();
  return table;
}
