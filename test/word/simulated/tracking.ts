// What Track Changes makes of an add-in's writes.
import { cellsOf, paragraphsIn, rowsOf } from "./tables";
import { below, child, element } from "./xml";

const AUTHOR = "Add-in";
let nextId = 900_000;
const revision = (name, children = []) =>
  element(name, { "w:id": String(nextId++), "w:author": AUTHOR, "w:date": "2020-01-01T00:00:00Z" }, children);

/** Records the earlier properties of the table, its grid and each cell, unless they are on record already. */
export function trackResize(editor, table) {
  const owners = [
    [table, "w:tblPr"],
    [table, "w:tblGrid"],
    ...rowsOf(table)
      .flatMap(cellsOf)
      .map((cell) => [cell, "w:tcPr"]),
  ];
  for (const [owner, name] of owners) {
    const properties = editor.put(owner, [name]);
    if (!child(properties, `${name}Change`))
      editor.append(properties, revision(`${name}Change`, [structuredClone(properties)]));
  }
}

/** Marks all of a paragraph or a table as `w:ins` or `w:del`. */
export function mark(editor, block, name) {
  const wrapRuns = (node) => {
    for (const inner of node.children.filter((each) => each.name && each.name !== "w:del")) {
      if (inner.name !== "w:r") wrapRuns(inner);
      else if (node.name !== name) editor.replace(node, inner, [revision(name, [inner])]);
    }
  };
  wrapRuns(block);
  if (name === "w:del") for (const text of below(block, ["w:t"])) editor.assign(text, "name", "w:delText");
  for (const row of rowsOf(block)) editor.append(editor.put(row, ["w:trPr"]), revision(name));
  for (const paragraph of block.name === "w:p" ? [block] : paragraphsIn(block))
    editor.put(paragraph, ["w:pPr", "w:rPr", name], revision(name).attributes);
}

/** Deleting one's own insertion leaves no mark. */
export function isOwnInsertion(block) {
  const marks =
    block.name === "w:p" ? [child(block, "w:pPr", "w:rPr")] : rowsOf(block).map((row) => child(row, "w:trPr"));
  return marks.every((properties) => child(properties, "w:ins")?.attributes["w:author"] === AUTHOR);
}
