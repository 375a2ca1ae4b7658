import { docx, paragraph, table } from "../support/docx";
import { apply, fit, open, silenceLog, undoAll, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { isFixed, tableAt } from "./simulated/tables";
import { COMMENT, FITTED, GRID, KINDS, merged, plain, withComment } from "./tables";

silenceLog();

const { sets: DESKTOP } = PROFILES.windows;
const writes = (word) => word.calls.filter((call) => /\.(Set|Insert|AutoFit|Delete|Undo)/.test(call));
const codes = (result) => result.codes;

describe("a plain table", () => {
  test.each(["windows", "windows2019", "iPad", "web"])(
    "is fitted in one sync, which one Undo reverts (%s)",
    async (host) => {
      const { word, document, original } = await open(KINDS.plain, PROFILES[host]);
      const result = await fit(document, FITTED);
      expect([result.status, result.snapshot.reading.table.grid, word.widths([0])]).toEqual([
        "applied",
        FITTED,
        FITTED,
      ]);
      expect(word.writeSyncs).toBe(1);
      word.undo();
      expect(word.xml()).toBe(original);
    },
  );

  test("has its unchanged columns skipped, and its own width set only when the total changes", async () => {
    const { word, document } = await open(KINDS.plain, { keepsTableWidth: true });
    await fit(document, [2000, 3500, 3500]);
    expect(writes(word)).toEqual(["TableCell.SetColumnWidth", "TableCell.SetColumnWidth"]);
    word.calls = [];
    await fit(document, [2300, 3500, 3500]);
    expect(writes(word)).toEqual(["TableCell.SetColumnWidth", "Table.SetWidth"]);
  });

  test("is not written to when it already has the widths", async () => {
    const { word, document } = await open(KINDS.percentage);
    expect([(await fit(document, word.widths([0]))).status, word.writeSyncs]).toEqual(["applied", 0]);
  });

  test("is not reported as fitted when Word ignored a change too small to tell from rounding", async () => {
    const { document } = await open(KINDS.plain, { uniform: "ignored", failing: ["Paragraph.InsertOoxml"] });
    expect((await fit(document, [2010, 2990, 4000])).status).toBe("refused");
  });

  test("comes with a warning when Word rounded the widths", async () => {
    const { document } = await open(KINDS.plain, { rounding: 15 });
    expect(codes(await fit(document, [1507, 4193, 3300]))).toEqual(["widths-rounded"]);
  });
});

test.each([
  ["plain", {}, []],
  ["merged, cell by cell", { merged: "cell" }, [[{ text: "title", span: 3 }]]],
  ["merged, by replacement", { merged: "throws" }, [[{ text: "title", span: 3 }]]],
])("the number of syncs does not grow with the table: %s", async (_, profile, head) => {
  const syncs = [];
  for (const rows of [2, 40]) {
    const bytes = docx(table(GRID, [...head, ...Array(rows).fill(["a", "b", "c"])]));
    const { word, document } = await open(bytes, profile);
    expect((await fit(document, { widths: FITTED, compaction: { font: { step: 2, floor: 16 } } })).status).toBe(
      "applied",
    );
    syncs.push(word.syncs);
  }
  expect(syncs[1]).toBe(syncs[0]);
});

test.each([
  [[1500, 3500, 4000], ["nested-narrowed"]],
  [[2500, 2500, 4000], []],
])("at %j, a nested table that follows its cell's width draws the warnings %j", async (widths, expected) => {
  const nested = table([892, 892], [["x", "y"]]).replace(/<w:tblW [^>]*>/, '<w:tblW w:w="5000" w:type="pct"/>');
  const { document } = await open(docx(table(GRID, [[{ xml: nested + paragraph() }, "b", "c"]])));
  expect(codes(await fit(document, widths))).toEqual(expected);
});

describe("a merged table", () => {
  describe.each(["merged across", "merged down", "merged both ways"])("%s", (kind) => {
    test.each([
      ["column", false, 1],
      ["cell", false, 2],
      ["throws", true, 2],
      ["ignored", true, 2],
    ])("where columnWidth acts as %s, is replaced: %s; Undo reverts it in %i", async (effect, replaced, steps) => {
      const { word, document, original } = await open(KINDS[kind], { merged: effect });
      expect([(await fit(document, FITTED)).status, word.widths([0])]).toEqual(["applied", FITTED]);
      expect([word.calls.includes("Paragraph.InsertOoxml"), word.undoSteps]).toEqual([replaced, steps]);
      expect(undoAll(word)).toBe(original);
    });
  });

  test.each(["column", "cell"])(
    "too ragged to be set back for certain is asked about first, then set as %s",
    async (effect) => {
      const { word, document } = await open(KINDS["ragged, with a bookmark"], { merged: effect });
      const widths = [1400, 10, 2590, 900, 10, 4090];
      expect([(await fit(document, widths)).status, word.writeSyncs]).toEqual(["ask", 0]);
      await fit(document, widths, true);
      expect([word.widths([0]), word.undoSteps, word.inserted]).toEqual([widths, 1, undefined]);
    },
  );

  test("merged only down goes through desktop Word's columns", async () => {
    const { word, document } = await open(KINDS["merged down"], { merged: "throws", sets: DESKTOP });
    await fit(document, FITTED);
    expect([word.widths([0]), writes(word).at(-1)]).toEqual([FITTED, "TableColumn.SetWidth"]);
  });

  describe("where columnWidth sets the same place in every row, which no further width can mend", () => {
    test("is put back and then replaced", async () => {
      const { word, document } = await open(KINDS["merged across"], { merged: "index" });
      expect([(await fit(document, FITTED)).status, word.widths([0])]).toEqual(["applied", FITTED]);
    });

    test("is put back by undo() where a replacement would need consent", async () => {
      const { word, document, original } = await open(withComment(merged(COMMENT)), { merged: "index", sets: DESKTOP });
      expect([(await fit(document, FITTED)).status, word.xml()]).toEqual(["ask", original]);
    });

    test("is otherwise reported as damaged, with its content whole", async () => {
      const { word, document, original } = await open(withComment(merged(COMMENT)), { merged: "index" });
      expect(await fit(document, FITTED)).toEqual({ status: "damaged", reason: expect.stringContaining("Press Undo") });
      expect([withoutWidths(word.xml()), undoAll(word)]).toEqual([withoutWidths(original), original]);
    });
  });
});

describe("widths that AutoFit would undo", () => {
  test.each([
    [DESKTOP, "Table.AutoFitBehavior", 1],
    [PROFILES.windows2019.sets, "Table.InsertParagraph", 2],
  ])("have it turned off, and say so (%j: %s)", async (sets, call, syncs) => {
    const { word, document } = await open(KINDS.AutoFit, { sets });
    expect(codes(await fit(document, { widths: FITTED, fixed: true }))).toContain("autofit-off");
    const fixed = isFixed(tableAt(word.file.body, [0]));
    expect([fixed, word.widths([0]), writes(word)[0], word.writeSyncs]).toEqual([true, FITTED, call, syncs]);
  });

  test("a Word that takes widths only with AutoFit off says that it is off", async () => {
    const { document } = await open(KINDS.AutoFit, { sets: DESKTOP, autoFit: "ignored" });
    expect(codes(await fit(document, FITTED))).toEqual(["autofit-off"]);
  });
});

describe("under AutoFit", () => {
  test("a grid that lags is waited for, and AutoFit stays on", async () => {
    const { word, document } = await open(KINDS.AutoFit, PROFILES["an AutoFit grid lags"]);
    const result = await fit(document, FITTED);
    expect([result.snapshot.reading.table.grid, result.codes, word.undoSteps]).toEqual([FITTED, [], 1]);
    expect(isFixed(tableAt(word.file.body, [0]))).toBe(false);
  });

  test("a grid that strays from the widths is told of, and not written again", async () => {
    const { word, document } = await open(KINDS.AutoFit, PROFILES["an AutoFit grid strays"]);
    expect(codes(await fit(document, FITTED))).toEqual(["widths-laid-out"]);
    expect([(await fit(document, FITTED)).status, word.writeSyncs]).toEqual(["applied", 1]);
  });
});

test("our own tracked resize is not taken for an edit, by a second fit or by Restore", async () => {
  const { word, document } = await open(KINDS.plain, PROFILES["a resize is tracked"]);
  const first = await fit(document, FITTED);
  expect([first.codes, word.xml()]).toEqual([[], expect.stringContaining("<w:tcPrChange ")]);
  const second = await apply(document, first.snapshot, [3000, 3000, 3000]);
  expect([(await second.restore()).status, (await first.restore()).status]).toEqual(["applied", "applied"]);
  expect([word.widths([0]), word.insertions]).toEqual([GRID, 0]);
});

describe("where each call is a step of Undo", () => {
  const long = (...first) => docx(table(GRID, [...first, ...Array(98).fill(["a", "b", "c"])]));
  const DOWN = long([{ text: "a", vMerge: "restart" }, "b", "c"], [{ vMerge: "continue" }, "b", "c"]);

  test.each([
    ["merged down", DOWN, {}, 3],
    ["merged down, where columnWidth sets one cell", DOWN, { merged: "cell" }, 3],
    ["merged down, without desktop Word's columns", DOWN, { sets: PROFILES.iPad.sets }, 3],
    ["merged across", long([{ text: "a", span: 3 }]), {}, 3],
    ["replaced", long([{ text: "a", span: 3 }]), { merged: "throws" }, 6],
  ])("a long table takes a few: %s", async (_, bytes, traits, steps) => {
    const { word, document } = await open(bytes, { ...PROFILES.mac, ...traits });
    expect([(await fit(document, FITTED)).status, word.undoSteps]).toEqual(["applied", steps]);
  });

  test("even margins and font sizes take one for each side, and one", async () => {
    const { word, document } = await open(long(), PROFILES.mac);
    const compaction = { margins: { sides: 58, ends: 0 }, font: { step: 2, floor: 16 } };
    expect([(await fit(document, { widths: GRID, compaction })).status, word.undoSteps]).toEqual(["applied", 3]);
  });
});

describe("a write that fails", () => {
  test("halfway is finished by the next route", async () => {
    const { word, document, original } = await open(docx(plain()), { failsHalfway: "once" });
    expect((await fit(document, FITTED)).status).toBe("applied");
    expect([word.widths([0]), word.undoSteps, undoAll(word)]).toEqual([FITTED, 2, original]);
  });

  test("never has the user's own last edit undone", async () => {
    const failing = ["TableColumn.SetWidth", "Paragraph.InsertOoxml"];
    const { word, document } = await open(KINDS.plain, {
      uniform: "ignored",
      failing,
      sets: DESKTOP,
      noisyExports: true,
    });
    word.type([0], 0, 0, " mine");
    const edited = word.xml();
    expect([(await fit(document, FITTED)).status, word.xml()]).toEqual(["refused", edited]);
  });

  test.each([
    [KINDS.plain, { protected: true }],
    [docx(plain(), { settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>' }), {}],
  ])("in a protected document says so, and tries nothing else (%#)", async (bytes, profile) => {
    const { word, document } = await open(bytes, profile);
    expect(await fit(document, FITTED)).toEqual({ status: "refused", reason: expect.stringContaining("protected") });
    expect(word.writeSyncs).toBe(1);
  });

  test("to be read back says that the table may have changed", async () => {
    const { word, document } = await open(KINDS.plain);
    Object.defineProperty(word.profile, "failing", { get: () => (word.writeSyncs ? ["Range.GetOoxml"] : []) });
    expect(await fit(document, FITTED)).toEqual({ status: "damaged", reason: expect.stringContaining("checked") });
  });
});
