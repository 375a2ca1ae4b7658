// The host's side of Word's object model, by the names that the client sends. A member that is not here fails.
// Properties are functions too, and `SetX` sets the property X.
import { blocksIn, deleteBlock, insertBlocks, pathTo, textOf } from "../blocks";
import { exportBlocks, exportBody } from "../exports";
import { found } from "../host-error";
import { insertOoxml } from "../insertion";
import { everyTable, rowsOf, tableAt, tablesIn } from "../tables";
import { below } from "../xml";
import { collection } from "./collection";
import { cellObject } from "./cells";
import { newParagraph, paragraphObject } from "./paragraphs";
import { rangeObject } from "./ranges";
import { tableObject, tablesAround } from "./tables";

const MODES = { 11: "Word2003", 12: "Word2007", 14: "Word2010", 15: "Word2013" };

/** The objects give each other, so each is handed the means to make the others. */
function objectsOf(word) {
  const make = {
    word,
    table: (node) => tableObject(make, node),
    tables: (list) => collection("Table", () => list().map(make.table)),
    cell: (table, row, node) => cellObject(make, table, row, node),
    paragraph: (node, level?) => paragraphObject(make, node, level),
    range: (from, to = from) => rangeObject(make, from, to),
  };
  return make;
}

export function documentObject(word) {
  const make = objectsOf(word);
  return {
    type: "Document",
    ChangeTrackingMode: () => (word.tracksChanges ? "TrackAll" : "Off"),
    SetChangeTrackingMode: (mode) => (word.trackingSet = mode !== "Off"),
    CompatibilityMode: () => MODES[/"compatibilityMode"[^>]* w:val="(\d+)"/.exec(word.file.settings)?.[1] ?? 12],
    GetSelection: () => selection(make),
    Undo: () => word.undo(),
    Redo: () => word.redo(),
    Repaginate() {},
    Body: () => bodyObject(make),
  };
}

function bodyObject(make) {
  const { word } = make;
  const { body } = word.file;
  const all = () => blocksIn(body);
  const whole = () => make.range(all()[0], all().at(-1));
  return {
    type: "Body",
    Text: () => textOf(all()),
    GetOoxml: () => exportBody(word),
    GetRange: (location) => ({ Start: make.range(all()[0]), End: make.range(all().at(-1)) })[location] ?? whole(),
    Paragraphs: () => whole().Paragraphs(),
    Tables: () => make.tables(() => (word.profile.listsNestedTables ? everyTable(body) : tablesIn(body))),
    Clear: () => all().forEach((block) => deleteBlock(word, block)),
    InsertOoxml(xml, location) {
      const inserted = insertOoxml(word, all(), xml, location);
      return make.range(inserted[0], inserted.at(-1));
    },
    InsertParagraph(text, location) {
      const added = newParagraph(text);
      insertBlocks(word, all().at(location === "Start" ? 0 : -1), location === "Start" ? "Before" : "After", [added]);
      return make.paragraph(added);
    },
  };
}

function selection(make) {
  const { word } = make;
  const { body } = word.file;
  const story = word.selection?.inTextBox ? below(body, ["w:txbxContent"])[0] : body;
  const node = word.selection && tableAt(story, word.selection.table);
  const whole = word.selection?.whole && !word.profile.wholeTableIsParent;
  const parent = node && tablesAround(word, node).at(whole ? -2 : -1);
  return {
    type: "Range",
    ParentTableOrNullObject: () => (parent ? make.table(parent) : null),
    Tables: () => make.tables(() => (node && word.selection.whole ? [node] : [])),
    CompareLocationWith: ({ from }) =>
      pathTo(word, from) && node && pathTo(word, node).includes(from) ? "Inside" : "Unrelated",
    // A selection within a table is reported to export only its last row.
    GetOoxml() {
      const earlier = rowsOf(found(node)).slice(0, -1);
      return exportBlocks(word, [{ ...node, children: node.children.filter((row) => !earlier.includes(row)) }], node);
    },
  };
}

export function applicationObject(word) {
  return {
    type: "Application",
    CreateDocument: (base64) => ({
      type: "DocumentCreated",
      Open: () => void word.opened.push(new Uint8Array(Buffer.from(base64, "base64"))),
    }),
  };
}
