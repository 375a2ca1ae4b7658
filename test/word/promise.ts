// What must hold of any fit in any Word.
import { edgesFor, edgesIn, start, undoAll, withoutWidths } from "./fitting";
import { serializeBlock } from "./simulated/xml";

const ROUNDING = 20;
/** Word's own mark of the last edit, which it moves at will. */
const LAST_EDIT = /<w:bookmarkStart [^>]*"_GoBack"[^>]*>|<w:bookmarkEnd [^>]*>/g;

const blocksOf = (word) => word.file.body.children.map(serializeBlock);

function expectSameContent(blocks, original) {
  expect(blocks).toHaveLength(original.length);
  // Word may give a list a new id.
  const content = (xml) => withoutWidths(xml.replace(LAST_EDIT, "")).replace(/<w:numId [^>]*>/g, "<w:numId/>");
  blocks.forEach((block, index) => block === original[index] || expect(content(block)).toBe(content(original[index])));
}

function expectEdges(actual, expected) {
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  const widths = (rows) => rows.flatMap((row) => row.map((edge, c) => edge - (row[c - 1] ?? 0)));
  const wanted = widths(expected);
  expect(widths(actual).filter((width, index) => Math.abs(width - wanted[index]) > ROUNDING)).toEqual([]);
}

/**
 * Fits one table, agreeing to whatever is asked, and checks every outcome on the way. Returns the statuses, such as
 * "ask, applied". `changeFor` is given the table as read.
 */
export async function keepsPromise(word, path, changeFor) {
  const { document, original } = await start(word);
  const blocks = blocksOf(word);
  word.select({ table: path });
  const snapshot = await document.selected();
  expect(snapshot.reading.path).toEqual(path);
  const { table } = snapshot.reading;
  const change = table && changeFor(table);
  if (!change) return "left alone";
  const edges = edgesIn(word, path);

  const expectAsItWas = (explanation) => {
    expect(explanation).toMatch(/\w+ \w+.*\.$/);
    if (!explanation.includes("now stated directly")) return expect(word.xml()).toBe(original);
    expectSameContent(blocksOf(word), blocks);
    expectEdges(edgesIn(word, path), edges);
  };

  let result = await document.apply(snapshot, change);
  const asked = result.status === "ask";
  if (asked) {
    expectAsItWas(result.risks.join(" "));
    result = await document.apply(await document.reread(snapshot), change, true);
  }
  const replaced = word.calls.includes("Range.InsertOoxml");

  if (result.status === "applied" && replaced && word.tracksChanges) {
    expect(asked).toBe(true);
    expectEdges(edgesIn(word, result.snapshot.reading.path), edgesFor(table, change.widths));
  } else if (result.status === "applied") {
    expectEdges(edgesIn(word, path), edgesFor(table, change.widths));
    expectSameContent(blocksOf(word), blocks);
  } else if (result.status === "damaged") {
    // Only a risk that the user was told of and took can come to this, and only in a Word that inserts wrongly.
    expect([asked, replaced, result.reason]).toEqual([true, true, expect.stringContaining("Undo")]);
    expect(word.profile.insertFaults ?? []).not.toEqual([]);
    expect(result.reason).toMatch(/^(When it replaced the table|Word did not take the widths)/);
  } else {
    expect(result.status).toBe("refused");
    expectAsItWas(result.reason);
  }

  if (replaced && word.profile.insertFaults?.includes("breaks Undo")) expect(asked).toBe(true);
  else expect(undoAll(word)).toBe(original);
  expect(word.unsupportedCalls).toEqual([]);
  return asked ? `ask, ${result.status}` : result.status;
}

/** Moves width between columns, and with `shrink` takes some off the total too. */
export function reshuffle({ grid }, shrink = false) {
  const widths = [...grid];
  const widest = grid.indexOf(Math.max(...grid));
  const moved = Math.floor(grid[widest] / 5);
  widths[widest] -= moved;
  if (grid.length > 1) widths[(widest + 1) % grid.length] += shrink ? Math.floor(moved / 2) : moved;
  return { widths };
}
