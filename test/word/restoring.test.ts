import { docx, paragraph } from "../support/docx";
import { fit, insertFirst, open, silenceLog, undoAll, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { rowsOf, tablesIn } from "./simulated/tables";
import { parse } from "./simulated/xml";
import { COMMENT, FITTED, GRID, KINDS, merged, plain, WITH_FOOTNOTE, withComment } from "./tables";

silenceLog();

const ROUTES = [
  ["columns", KINDS.plain, {}],
  ["cells", KINDS["merged across"], { merged: "cell" }],
  ["replacement", KINDS["merged across"], { merged: "throws" }],
];

describe.each(ROUTES)("Restore after a fit by %s", (_, bytes, profile) => {
  test("brings the widths back without Undo, wherever the selection has gone", async () => {
    const { word, document, original } = await open(bytes, profile);
    const { restore } = await fit(document, FITTED);
    word.forgetUndo();
    word.select(null);
    const result = await restore();
    expect([result.snapshot.reading.table.grid, word.widths([0])]).toEqual([GRID, GRID]);
    expect(withoutWidths(word.xml())).toBe(withoutWidths(original));
  });

  test("keeps text typed and rows added since", async () => {
    const { word, document } = await open(bytes, profile);
    const { restore } = await fit(document, FITTED);
    word.type([0], 1, 1, " typed later");
    word.edit((editor, body) => {
      const [table] = tablesIn(body);
      editor.assign(table, "children", [...table.children, structuredClone(rowsOf(table).at(-1))]);
    });
    const edited = word.xml();
    expect([(await restore()).status, word.widths([0])]).toEqual(["applied", GRID]);
    expect(withoutWidths(word.xml())).toBe(withoutWidths(edited));
  });

  test("writes nothing after Undo has done the same", async () => {
    const { word, document, original } = await open(bytes, profile);
    const { restore } = await fit(document, FITTED);
    undoAll(word);
    expect([(await restore()).status, word.xml(), word.undoSteps]).toEqual(["applied", original, 0]);
  });
});

describe.each(["windows", "web", "the body can't be exported"])("Restore keeps its table (%s)", (host) => {
  const named = (name) => plain([[name, "b", "c"]]) + paragraph();

  test.each([
    ["others are added above it", named("new") + named("newer"), ""],
    ["one with the same text is added above it", named("mine"), ""],
    ["it is edited, and another is added above it", named("new"), " edited"],
  ])("when %s", async (_, added, typed) => {
    const { word, document } = await open(docx(named("first") + named("mine") + named("last")), PROFILES[host]);
    word.select({ table: [1] });
    const { snapshot, restore } = await fit(document, FITTED);
    if (typed) word.type([1], 0, 0, typed);
    insertFirst(word, added);
    const restored = await restore();
    expect([restored.status, restored.snapshot.id]).toEqual(["applied", snapshot.id]);
    expect(word.xml()).not.toContain(String(FITTED[1]));
  });
});

test("two fits are restored in turn", async () => {
  const { word, document, original } = await open(KINDS.plain);
  const [first, second] = [await fit(document, FITTED), await fit(document, [3000, 3000, 3100])];
  await second.restore();
  expect(word.widths([0])).toEqual(FITTED);
  await first.restore();
  expect(word.xml()).toBe(original);
});

test("Restore after a replacement brings back percentages and AutoFit too", async () => {
  for (const kind of ["percentage", "AutoFit"]) {
    const { word, document, original } = await open(KINDS[kind], { uniform: "throws" });
    await (await fit(document, { widths: FITTED, fixed: true })).restore();
    expect(word.xml()).toBe(original);
  }
});

test("Restore says so when AutoFit stays off", async () => {
  const { word, document } = await open(KINDS.AutoFit, PROFILES.windows);
  const { codes } = await (await fit(document, { widths: FITTED, fixed: true })).restore();
  expect([word.widths([0]), codes]).toEqual([GRID, ["autofit-off"]]);
});

test("Restore asks before a replacement that risks something", async () => {
  const { word, document, original } = await open(withComment(merged(COMMENT)), { merged: "throws" });
  const { restore } = await fit(document, FITTED, true);
  expect([(await restore()).status, word.widths([0])]).toEqual(["ask", FITTED]);
  expect([(await restore(true)).status, word.xml()]).toEqual(["applied", original]);
});

test("Restore by replacement keeps a footnote as it was edited since", async () => {
  const { word, document } = await open(WITH_FOOTNOTE, { merged: "throws" });
  const { restore } = await fit(document, FITTED, true);
  word.edit((editor) => word.file.editPart(editor, "word/footnotes.xml", "A note", "A better note"));
  await restore(true);
  expect([word.widths([0]), word.inserted]).toEqual([GRID, expect.stringContaining("A better note")]);
});

test.each([
  ["deleted", []],
  ["swapped for another", [parse(plain([["other", "text", "here"]]).replaceAll("2000", "2100"))]],
])("Restore leaves the document alone when the table was %s", async (_, replacements) => {
  const { word, document } = await open(KINDS.plain);
  const { restore } = await fit(document, FITTED);
  word.edit((editor, body) => editor.replace(body, tablesIn(body)[0], replacements));
  expect([await restore(), word.writeSyncs]).toEqual([{ status: "stale" }, 1]);
});
