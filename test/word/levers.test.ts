import { say } from "../../src/messages/say";
import { openDocx } from "../../src/ooxml/document";
import { compactTable } from "../../src/table/change";
import { docx, paragraph, run, table } from "../support/docx";
import { fit, open, silenceLog, undoAll } from "./fitting";
import { PROFILES } from "./simulated";
import { FITTED, GRID, item, merged, withLists } from "./tables";

silenceLog();

const size = (halfPoints) => `<w:sz w:val="${halfPoints}"/>`;
const SPACED = '<w:spacing w:before="120" w:after="160" w:line="276" w:lineRule="auto"/>';
const ROWS = [
  [{ xml: paragraph(run("heading", size(28)), `${SPACED}<w:rPr>${size(28)}</w:rPr>`) }, "plain", ""],
  [
    {
      xml:
        paragraph(run("small text, large mark", size(16))) +
        paragraph(run("large text", size(24)), `<w:rPr>${size(16)}</w:rPr>`),
    },
    { xml: paragraph(run("exact"), '<w:spacing w:line="300" w:lineRule="exact"/>') },
    { xml: table([1000], [["nested"]]) + paragraph() },
  ],
];
const PLAIN = docx(table(GRID, ROWS));
const MERGED = docx(
  table(GRID, [
    [
      { text: "tall", vMerge: "restart" },
      { text: "wide", span: 2 },
    ],
    [{ vMerge: "continue" }, "b", "c"],
    ...ROWS,
  ]),
);
const compaction = {
  margins: { sides: 58, ends: 0 },
  spacing: { paragraph: 40, line: 240 },
  font: { step: 2, floor: 16 },
};
const CHANGE = { widths: FITTED, compaction };

const read = (bytes) => openDocx(bytes).tables[0].table;
const formatting = ({ rows }) =>
  rows
    .flatMap(({ cells }) => cells.filter(({ covered }) => !covered))
    .map(({ margins, blocks }) => [
      margins,
      blocks.map((block) =>
        block.kind === "table"
          ? formatting(block)
          : [block.format, block.mark.size, [...new Set(block.inlines.map(({ format }) => format.size))]],
      ),
    ]);

describe.each([
  ["a plain table", PLAIN, {}, 1],
  ["a merged table", MERGED, { merged: "cell", continuations: "omitted", resizeSpoilsCells: true }, 2],
  ["a table that must be replaced", MERGED, { merged: "throws" }, 2],
])("a page goal's margins, spacing and font sizes, in %s", (_, bytes, profile, steps) => {
  test("are written as planned, along with the widths, and Undo reverts them", async () => {
    const { word, document, original } = await open(bytes, profile);
    expect([(await fit(document, CHANGE)).status, word.widths([0]), word.undoSteps]).toEqual([
      "applied",
      FITTED,
      steps,
    ]);
    expect(formatting(read(word.docx()))).toEqual(formatting(compactTable(read(bytes), compaction)));
    expect(undoAll(word)).toBe(original);
  });

  test.each(["", " typed later"])("are restored, with the text %j added meanwhile", async (text) => {
    const { word, document } = await open(bytes, profile);
    const { restore } = await fit(document, CHANGE);
    if (text) word.type([0], 0, 0, text);
    expect([(await restore()).status, word.widths([0])]).toEqual(["applied", GRID]);
    expect(formatting(read(word.docx()))).toEqual(formatting(read(bytes)));
    expect(word.xml()).toContain(text);
  });
});

test("Restore after a replacement gives a list item back just as it was, under the list's new id", async () => {
  const bytes = withLists(merged(item("one") + item("two")));
  const { word, document, original } = await open(bytes, { merged: "throws", insertFaults: ["renumbers lists"] });
  await (await fit(document, CHANGE, true)).restore(true);
  expect(word.xml()).toBe(original.replaceAll('<w:numId w:val="1"/>', '<w:numId w:val="1000000"/>'));
});

test("a page goal can leave the widths as they are", async () => {
  const { word, document } = await open(PLAIN);
  expect((await fit(document, { widths: GRID, compaction })).status).toBe("applied");
  expect(word.calls.filter((call) => call.endsWith("Width"))).toEqual([]);
});

test.each([
  { lineSpacingBecomesExact: true },
  { fontSkipsMark: true },
  { failsHalfway: "once" },
  { failing: ["Table.SetCellPadding"] },
  { failing: ["Range.Paragraphs"] },
])("formatting that Word does not take as meant is noticed, and another route taken (%j)", async (profile) => {
  const { word, document, original } = await open(PLAIN, profile);
  expect((await fit(document, CHANGE)).status).toBe("applied");
  expect(formatting(read(word.docx()))).toEqual(formatting(compactTable(read(PLAIN), compaction)));
  expect(undoAll(word)).toBe(original);
});

test("formatting that was set back is owned up to, since it stays as direct formatting", async () => {
  const { word, document } = await open(PLAIN, { uniform: "ignored", failing: ["Paragraph.InsertOoxml"] });
  expect(await fit(document, CHANGE)).toEqual({
    status: "refused",
    reason: expect.stringContaining("now stated directly"),
  });
  expect(formatting(read(word.docx()))).toEqual(formatting(read(PLAIN)));
});

describe("a lever that can't be applied safely", () => {
  const holding = (xml, options) => docx(table(GRID, [[{ xml }, "b", "c"]]), options);
  const ALL = ["margins", "spacing", "font"];

  test.each([
    ["mixes font sizes", ["font"], holding(paragraph(run("a") + run("b", size(30)))), {}],
    ["complex scripts", ["font"], holding(paragraph(run("שלום"))), {}],
    ["set in lines", ["spacing"], holding(paragraph(run("a"), '<w:spacing w:beforeLines="50"/>')), {}],
    ["Track Changes", ALL, PLAIN, { ...PROFILES.iPad, trackChanges: true }],
    ["Track Changes", ALL, holding(paragraph(), { settings: "<w:trackRevisions/>" }), {}],
    ["styles", ALL, PLAIN, { rangeLacks: ["styles"], bodyLacks: ["styles"] }],
  ])("is unavailable and refused, with the reason: %s", async (reason, levers, bytes, profile) => {
    const { word, document } = await open(bytes, profile);
    const { unavailable } = await document.selected();
    expect(Object.entries(unavailable).map(([lever, why]) => [lever, say(why)])).toEqual(
      levers.map((lever) => [lever, expect.stringContaining(reason)]),
    );
    expect(await fit(document, CHANGE)).toEqual({ status: "refused", reason: expect.stringContaining(reason) });
    expect(word.writeSyncs).toBe(0);
  });
});
