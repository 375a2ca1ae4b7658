import { docx, paragraph, run, table } from "../support/docx";
import { apply, fit, open, silenceLog, undoAll, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { isFixed, tableAt } from "./simulated/tables";
import {
  BOOKMARK,
  COMMENT,
  FITTED,
  GRID,
  item,
  KINDS,
  merged,
  plain,
  WITH_FOOTNOTE,
  withComment,
  withLists,
} from "./tables";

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

  test("takes only the commonest members of WordApi 1.3", async () => {
    const { word, document } = await open(KINDS.plain);
    await fit(document, FITTED);
    expect([...new Set(word.calls)].sort()).toEqual([
      "Body.GetOoxml",
      "Document.Body",
      "Document.GetSelection",
      "Range.GetOoxml",
      "Range.ParentTableOrNullObject",
      "Table.GetCell",
      "Table.GetRange",
      "Table.NestingLevel",
      "TableCell.SetColumnWidth",
    ]);
  });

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
      ["column", false],
      ["cell", false],
      ["throws", true],
      ["ignored", true],
    ])("where columnWidth acts as %s, is replaced: %s; one Undo reverts it", async (effect, replaced) => {
      const { word, document, original } = await open(KINDS[kind], { merged: effect });
      expect([(await fit(document, FITTED)).status, word.widths([0])]).toEqual(["applied", FITTED]);
      expect([word.calls.includes("Paragraph.InsertOoxml"), word.undoSteps]).toEqual([replaced, 1]);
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

  test("merged only down goes through desktop Word's columns before it is replaced", async () => {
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
    [DESKTOP, "Table.AutoFitBehavior"],
    [PROFILES.windows2019.sets, "Paragraph.InsertOoxml"],
  ])("have it turned off in the same sync (%j: %s)", async (sets, call) => {
    const { word, document } = await open(KINDS.AutoFit, { sets });
    await fit(document, { widths: FITTED, fixed: true });
    const fixed = isFixed(tableAt(word.file.body, [0]));
    expect([fixed, word.widths([0]), writes(word)[0], word.writeSyncs]).toEqual([true, FITTED, call, 1]);
  });

  test("a Word that takes widths only with AutoFit off says that it is off", async () => {
    const { document } = await open(KINDS.AutoFit, { sets: DESKTOP, autoFit: "ignored" });
    expect(codes(await fit(document, FITTED))).toEqual(["autofit-off"]);
  });
});

describe("replacing a table", () => {
  const replacing = (bytes, profile = {}) => open(bytes, { ...profile, merged: "throws" });
  const holding = (xml) => docx(merged(paragraph(xml)));

  test.each(
    [
      [/comments/, withComment(merged(COMMENT))],
      [/bookmarks/, docx(merged(BOOKMARK))],
      [/bookmarks/, docx(`<w:bookmarkStart w:id="1" w:name="table"/>${merged()}<w:bookmarkEnd w:id="1"/>`)],
      [/footnotes/, WITH_FOOTNOTE],
      [/tracked changes/, holding(`<w:ins w:id="1" w:author="a">${run("new")}</w:ins>`)],
      [/content controls/, docx(`<w:sdt><w:sdtContent>${merged()}</w:sdtContent></w:sdt>`)],
      [/pictures/, holding("<w:r><w:pict/></w:r>")],
      [/lists/, withLists(merged(item("one")))],
      [/Track Changes is on/, docx(merged(), { settings: "<w:trackRevisions/>" })],
      [/Track Changes is on/, docx(merged()), { trackChanges: true, sets: DESKTOP }],
      [/does not tell whether Track Changes/, docx(merged()), { bodyLacks: ["settings"] }],
      [/styles/, docx(merged()), { rangeLacks: ["styles"] }],
      [/on the web, Undo/, docx(merged()), PROFILES.web],
    ].map(([risk, bytes, profile]) => ({ risk, bytes, profile })),
  )("waits for consent, naming the risk: $risk", async ({ risk, bytes, profile }) => {
    const { word, document, original } = await replacing(bytes, profile);
    expect(await fit(document, FITTED)).toEqual({ status: "ask", risks: [expect.stringMatching(risk)] });
    expect(word.xml()).toBe(original);
    word.calls = [];
    const result = await fit(document, FITTED, true);
    expect([result.snapshot.reading.table.grid, writes(word)]).toEqual([FITTED, ["Paragraph.InsertOoxml"]]);
  });

  test("under Track Changes, takes a table with footnotes, which the old copy holds too", async () => {
    const { word, document } = await replacing(WITH_FOOTNOTE, { trackChanges: true });
    expect([(await fit(document, FITTED, true)).status, word.widths([1])]).toEqual(["applied", FITTED]);
  });

  test.each([
    ["refused", { sets: DESKTOP }],
    ["damaged", {}],
  ])("under Track Changes, says if the new copy has the old widths (%s)", async (status, host) => {
    const profile = { ...host, trackChanges: true, insertFaults: ["keeps the old widths"] };
    const { document } = await replacing(docx(merged()), profile);
    const reason = expect.stringContaining("did not take the widths");
    expect(await fit(document, FITTED, true)).toEqual({ status, reason });
  });

  test("is not what consent leads to where widths can simply be set", async () => {
    const { word, document } = await open(withComment(merged(COMMENT)));
    await fit(document, FITTED, true);
    expect([word.widths([0]), word.calls.includes("Paragraph.InsertOoxml")]).toEqual([FITTED, false]);
  });

  test("removes a paragraph that Word adds, and says that Undo takes two steps", async () => {
    const { word, document, original } = await replacing(docx(merged() + paragraph()), {
      insertFaults: ["adds a paragraph"],
    });
    expect(codes(await fit(document, FITTED))).toEqual(["undo-twice"]);
    expect([withoutWidths(word.xml()), word.undoSteps]).toEqual([withoutWidths(original), 2]);
  });

  test("tells of an added paragraph that it can't remove", async () => {
    const { document } = await replacing(docx(merged()), {
      insertFaults: ["adds a paragraph"],
      failing: ["Paragraph.Delete"],
    });
    expect(codes(await fit(document, FITTED))).toEqual(["paragraph-added"]);
  });

  describe.each([
    ["drops comments", withComment(merged(COMMENT)), "dropped comments"],
    ["drops bookmarks", docx(merged(BOOKMARK)), "dropped bookmarks"],
    [
      "drops tracked table changes",
      docx(merged().replace("</w:tblPr>", '<w:tblPrChange w:id="1"/>$&')),
      "dropped tracked changes",
    ],
    ["empties notes", WITH_FOOTNOTE, "changed the text of comments or notes"],
    ["renumbers lists", KINDS["merged, within a list"], "renumbered a list"],
  ])("when Word %s", (fault, bytes, cause) => {
    test("is undone where an add-in can undo", async () => {
      const { word, document, original } = await replacing(bytes, { insertFaults: [fault], sets: DESKTOP });
      expect(await fit(document, FITTED, true)).toEqual({ status: "refused", reason: expect.stringContaining(cause) });
      expect(word.xml()).toBe(original);
    });

    test("elsewhere says what was lost, and to press Undo", async () => {
      const { document } = await replacing(bytes, { insertFaults: [fault] });
      const reason = expect.stringMatching(`${cause}. Press Undo`);
      expect(await fit(document, FITTED, true)).toEqual({ status: "damaged", reason });
    });
  });

  test.each([{}, { sets: DESKTOP }])("loses no text, whichever sync it is typed before (%j)", async (profile) => {
    const outcomes = new Set();
    for (let moment = 1; ; moment++) {
      const { word, document } = await replacing(docx(merged()), profile);
      const snapshot = await document.selected();
      const at = word.syncs + moment - 1;
      let typed = false;
      word.beforeSync = () => {
        if (word.syncs === at && !typed) word.type([0], 1, 0, " typed meanwhile");
        typed ||= word.syncs === at;
      };
      const { status } = await apply(document, snapshot, FITTED);
      if (!typed) break;
      outcomes.add(status);
      expect([moment, word.xml().includes("typed meanwhile")]).toEqual([moment, true]);
    }
    expect([...outcomes].sort()).toEqual(["applied", "stale"]);
  });
});

describe("a write that fails", () => {
  test("halfway is taken back before the next route is tried", async () => {
    const { word, document, original } = await open(docx(plain()), { failsHalfway: "once" });
    expect((await fit(document, FITTED)).status).toBe("applied");
    word.undo();
    expect(word.xml()).toBe(original);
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
    word.beforeSync = () => (word.profile.failing = word.writeSyncs ? ["Range.GetOoxml"] : []);
    expect(await fit(document, FITTED)).toEqual({ status: "damaged", reason: expect.stringContaining("checked") });
  });
});
