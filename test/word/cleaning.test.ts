// Cleaning, and tables inside a one-cell wrapper.
import { openDocx } from "../../src/ooxml/document";
import { CLEAN_KINDS } from "../../src/table/change";
import { docx, paragraph, run, table } from "../support/docx";
import { apply, fit, open, silenceLog, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { FITTED, GRID, plain } from "./tables";

silenceLog();

const HOSTS = ["windows2019", "Mac, with every reported trait", "the web, with every reported trait"];

const padded = (text) => ({ xml: paragraph() + paragraph(run(text)) + paragraph() + paragraph() });
const MESSY = docx(
  table(
    [2000, 15, 2985, 4000],
    [
      { cells: [padded("one"), { ...padded("two"), span: 2 }, "three"], trPr: '<w:trHeight w:val="4000"/>' },
      [{ text: "four", span: 2 }, padded("five"), "six"],
      ["seven", { text: "eight", span: 2 }, "nine"],
    ],
  ),
);
const CHANGE = { clean: [...CLEAN_KINDS], widths: FITTED };

/** The columns, and each row's least height and its cells' numbers of paragraphs. */
function shapeOf(bytes) {
  const { grid, rows } = openDocx(bytes).tables[0].table;
  return [grid, ...rows.map(({ height, cells }) => [height.value, ...cells.map(({ blocks }) => blocks.length)])];
}

describe.each(HOSTS)("cleaning (%s)", (host) => {
  test.each(["", " typed later"])("is written as in a file, and restored with %j added meanwhile", async (text) => {
    const { word, document } = await open(MESSY, PROFILES[host]);
    const { restore, codes } = await fit(document, CHANGE, true);
    expect([codes, shapeOf(word.docx())]).toEqual([["undo-twice"], [FITTED, [0, 1, 1, 1], [0, 1, 1, 1], [0, 1, 1, 1]]]);
    expect(shapeOf(word.docx())).toEqual(shapeOf(openDocx(MESSY).toDocx([{ path: [0], change: CHANGE }])));
    if (text) word.type([0], 0, 0, text);
    expect((await restore(true)).codes).toEqual([]);
    expect(shapeOf(word.docx())).toEqual(shapeOf(MESSY));
    expect(withoutWidths(word.xml())).toContain(`>one${text}<`);
  });
});

test("cleaning that finds nothing to clean only sets the widths", async () => {
  const { word, document } = await open(docx(plain()));
  expect([(await fit(document, CHANGE)).status, word.insertions]).toEqual(["applied", 0]);
});

describe.each(HOSTS)("a table inside a one-cell wrapper (%s)", (host) => {
  const inside = paragraph(run("Table 1")) + table([2000, 3000], [["a", "b"]]) + paragraph();
  const WRAPPED = docx(paragraph(run("Text")) + table([5216], [[{ xml: inside }]]));

  test.each([
    [[3000, 2000], [5216]],
    [[3000, 4000], [7216]],
  ])("at %j has a wrapper of %j, and both are restored", async (widths, wrapper) => {
    const { word, document } = await open(WRAPPED, PROFILES[host]);
    const { restore } = await apply(document, (await document.whole()).nested[0], widths, true);
    expect([word.widths([0, 0]), word.widths([0])]).toEqual([widths, wrapper]);
    await restore(true);
    expect([word.widths([0, 0]), word.widths([0])]).toEqual([[2000, 3000], [5216]]);
  });

  test.each([false, true])("is fitted, and its wrapper moved, in one call (the wrapper last: %s)", async (last) => {
    const { word, document } = await open(WRAPPED, PROFILES[host]);
    const { tables, nested } = await document.whole();
    const edits = [
      { snapshot: tables[0], change: { widths: [5216], move: { by: "break", rows: 1 } } },
      { snapshot: nested[0], change: { widths: [3000, 2000], compaction: { font: { step: 2, floor: 16 } } } },
    ];
    const fits = await document.apply(last ? edits.reverse() : edits);
    expect([fits.map(({ status }) => status), word.widths([0, 0])]).toEqual([
      ["applied", "applied"],
      [3000, 2000],
    ]);
    await document.restore(fits.reverse());
    expect([word.widths([0, 0]), word.xml().includes("<w:br ")]).toEqual([[2000, 3000], false]);
  });
});

test("the grid of a cleaned table must be the one that was planned for", async () => {
  const { word, document } = await open(MESSY);
  expect([await fit(document, { clean: ["blank-lines"], widths: GRID }), word.writeSyncs]).toEqual([
    { status: "stale" },
    0,
  ]);
});
