// Finding, inserting and deleting paragraphs and tables.
import { found } from "./host-error";
import { paragraphsIn, rowsOf } from "./tables";
import { isOwnInsertion, mark } from "./tracking";
import { ancestry, below, element } from "./xml";

export const blocksIn = (node) => below(node, ["w:p", "w:tbl"]);

/** The elements from the body down to a node. One that is no longer in the document is an error. */
export const pathTo = (word, node) => found(ancestry(word.file.body, node));

/** The block `step` places from this one in its cell or story, looking through content controls. */
export function neighbour(word, block, step) {
  const story = pathTo(word, block).findLast(({ name }) => ["w:body", "w:tc", "w:txbxContent"].includes(name));
  const blocks = blocksIn(story);
  return blocks[blocks.indexOf(block) + step];
}

/** The nearest paragraph on one side, which may be inside a table. */
export function paragraphBeside(word, block, step) {
  const next = neighbour(word, block, step);
  return next?.name === "w:tbl" ? paragraphsIn(next).at(step < 0 ? -1 : 0) : next;
}

/** Negative if `one` starts before `other`. */
export function order(word, one, other) {
  const [a, b] = [one, other].map((node) => pathTo(word, node));
  const fork = a.findIndex((node, depth) => node !== b[depth]);
  if (fork < 0 || !b[fork]) return a.length - b.length;
  return a[fork - 1].children.indexOf(a[fork]) - a[fork - 1].children.indexOf(b[fork]);
}

/** The fewest siblings that hold both nodes and all between. */
export function siblingsFrom(word, from, to) {
  const [a, b] = [from, to].map((node) => pathTo(word, node));
  const fork = a.findIndex((node, depth) => node !== b[depth]);
  if (fork < 0 || !b[fork]) return [fork < 0 ? from : to];
  const { children } = a[fork - 1];
  return children.slice(children.indexOf(a[fork]), children.indexOf(b[fork]) + 1).filter(({ name }) => name);
}

export function insertBlocks(word, anchor, side: "Before" | "After", blocks) {
  const parent = pathTo(word, anchor).at(-2);
  if (word.tracksChanges) for (const block of blocksIn(element("", {}, blocks))) mark(word.editor, block, "w:ins");
  word.editor.replace(parent, anchor, side === "Before" ? [...blocks, anchor] : [anchor, ...blocks]);
  for (const block of [...blocks, anchor])
    if (block.name === "w:tbl" && blocks.some(isTable)) joinToPrevious(word, block);
}

export function deleteBlock(word, block) {
  const next = neighbour(word, block, 1);
  if (word.tracksChanges && !isOwnInsertion(block)) return mark(word.editor, block, "w:del");
  // A story's last paragraph can only be emptied.
  if (!next && block.name === "w:p") return word.editor.assign(block, "children", []);
  word.editor.replace(pathTo(word, block).at(-2), block, []);
  if (isTable(next)) joinToPrevious(word, next);
}

const isTable = (block) => block?.name === "w:tbl";

/** Tables that come to touch become one. */
function joinToPrevious(word, table) {
  const previous = neighbour(word, table, -1);
  if (!isTable(previous)) return;
  word.editor.replace(pathTo(word, table).at(-2), table, []);
  word.editor.append(previous, ...rowsOf(table));
}

/** As `Range.text` gives it. */
export function textOf(blocks) {
  const paragraphs = paragraphsIn(element("", {}, blocks));
  return paragraphs
    .map((each) =>
      below(each, ["w:t"])
        .flatMap(({ children }) => children)
        .join(""),
    )
    .join("\r");
}
