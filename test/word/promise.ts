// What must hold of any fit in any Word.
import { apply, edgesFor, edgesIn, start, undoAll, withoutWidths } from "./fitting";
import { isFixed, tableAt } from "./simulated/tables";
import { serializeBlock } from "./simulated/xml";

const ROUNDING = 20;
/** Word's own mark of the last edit, which it moves at will. */
const LAST_EDIT = /<w:bookmarkStart [^>]*"_GoBack"[^>]*>|<w:bookmarkEnd [^>]*>/g;
const INDENTATION = />(?:&#(?:9|10|13);| )*&#10;(?:&#(?:9|10|13);| )*</g;

const blocksOf = (word) => word.file.body.children.map(serializeBlock);

function expectSameContent(blocks, original) {
  expect(blocks).toHaveLength(original.length);
  // Word may give a list a new id.
  const content = (xml) =>
    withoutWidths(xml.replace(LAST_EDIT, "").replace(INDENTATION, "><")).replace(/<w:numId [^>]*>/g, "<w:numId/>");
  blocks.forEach((block, index) => block === original[index] || expect(content(block)).toBe(content(original[index])));
}

function expectEdges(word, path, expected) {
  const actual = edgesIn(word, path);
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  const widths = (rows) => rows.flatMap((row) => row.map((edge, c) => edge - (row[c - 1] ?? 0)));
  const wanted = widths(expected);
  expect(widths(actual).filter((width, index) => Math.abs(width - wanted[index]) > ROUNDING)).toEqual([]);
}

/** The warnings that need a cause, each with whether this Word has one. */
function expectNoFalseAlarm(word, { codes }) {
  const { rounding, gridStrays, failsHalfway } = word.profile;
  const causes = {
    "widths-rounded": rounding,
    "widths-laid-out": rounding || gridStrays || failsHalfway,
    "replaced-tracked": word.tracksChanges,
    "undo-twice": word.insertions,
    "autofit-off": true,
    "nested-narrowed": true,
  };
  expect(codes.filter((code) => !causes[code])).toEqual([]);
}

/**
 * Fits one table and restores it, agreeing to whatever is asked, and checks every outcome on the way. Returns the fit's
 * statuses, such as "ask, applied". `changeFor` is given the table as read.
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
  const wasFixed = isFixed(tableAt(word.file.body, path));

  const expectAsItWas = (explanation) => {
    expect(explanation).toMatch(/\w+ \w+.*\.$/);
    if (!explanation.includes("The table looks as it did")) return expect(word.xml()).toBe(original);
    expect(word.xml()).not.toBe(original);
    expectSameContent(blocksOf(word), blocks);
    expectEdges(word, path, edges);
  };

  let result = await apply(document, snapshot, change);
  const asked = result.status === "ask";
  if (asked) {
    expectAsItWas(result.risks.join(" "));
    result = await apply(document, snapshot, change, true);
  }

  if (result.status === "applied") {
    const isTwice = result.codes.includes("replaced-tracked");
    const now = result.snapshot.reading.path;
    expectEdges(word, now, edgesFor(table, change.widths));
    expectNoFalseAlarm(word, result);
    expect(result.codes.includes("autofit-off")).toBe(!wasFixed && isFixed(tableAt(word.file.body, now)));
    if (isTwice) expect(asked).toBe(true);
    else expectSameContent(blocksOf(word), blocks);

    const restored = await result.restore(true);
    expect([restored.status, restored.reason]).toEqual(["applied", undefined]);
    expectNoFalseAlarm(word, restored);
    expectEdges(word, restored.snapshot.reading.path, edges);
    if (!isTwice) expectSameContent(blocksOf(word), blocks);
  } else {
    expect(result).toMatchObject({ status: "refused" });
    expectAsItWas(result.reason);
  }

  if (word.insertions && word.profile.insertFaults?.includes("breaks Undo")) expect(asked).toBe(true);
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
