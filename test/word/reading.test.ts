import { flowBlocks } from "../../src/table/flow";
import { sum } from "../../src/units";
import { docx, LETTER, paragraph, run, table } from "../support/docx";
import { apply, fit, insertFirst, open, silenceLog, undoAll } from "./fitting";
import { PROFILES } from "./simulated";
import { tablesIn } from "./simulated/tables";
import { child } from "./simulated/xml";
import { FITTED, GRID, item, KINDS, plain, withLists } from "./tables";

silenceLog();

const named = (name) => plain([[name, "b", "c"]]) + paragraph();
const THREE = docx(named("first") + named("second") + named("third"));
const LANDSCAPE = LETTER.replace('w:w="12240" w:h="15840"', 'w:w="15840" w:h="12240" w:orient="landscape"');
const SECTIONS = docx(plain() + paragraph("", `<w:sectPr>${LANDSCAPE}</w:sectPr>`) + named("portrait"));
const inner = table([1000, 1500], [["x", "y"]]) + paragraph();
const NESTED = docx(named("first") + table(GRID, [["a", { xml: inner }, { xml: inner }]]));

const firstText = ({ reading }) => reading.table.rows[0].cells[0].blocks[0].inlines[0].text;
const all = async (document) => (await document.whole()).tables;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("the selected table", () => {
  test("is null outside any table", async () => {
    const { word, document } = await open(THREE);
    word.select(null);
    expect(await document.selected()).toBeNull();
  });

  test.each([true, false])(
    "is found when all of it is selected (counting as its parent: %s)",
    async (wholeTableIsParent) => {
      const { word, document } = await open(THREE, { wholeTableIsParent });
      word.select({ table: [1], whole: true });
      const snapshot = await document.selected();
      expect([firstText(snapshot), snapshot.reading.path]).toEqual(["second", [1]]);
    },
  );

  test("has all its rows, wherever in it the selection is", async () => {
    const { word, document } = await open(KINDS["merged across"]);
    word.select({ table: [0], row: 1, cell: 1 });
    expect((await document.selected()).reading.table.rows).toHaveLength(3);
  });

  test("is told from an identical one", async () => {
    const { word, document } = await open(docx(named("same") + named("same")), { listsNestedTables: true });
    expect((await document.selected()).id).toBe("0");
    word.select({ table: [1] });
    expect((await document.selected()).id).toBe("1");
    await fit(document, FITTED);
    expect([word.widths([0]), word.widths([1])]).toEqual([GRID, FITTED]);
  });

  test.each([undefined, "wrong", "absent"])(
    "has its own section's width (the range's section: %s)",
    async (rangeSection) => {
      const { word, document } = await open(SECTIONS, { rangeSection });
      expect((await document.selected()).reading.table.room.textWidth).toBe(12960);
      word.select({ table: [1] });
      expect((await document.selected()).reading.table.room.textWidth).toBe(9360);
    },
  );

  test("has its list numbers when the range comes without them", async () => {
    const bytes = withLists(item("before") + table(GRID, [[{ xml: item("inside") }, "b", "c"]]));
    const { document } = await open(bytes, PROFILES.web);
    expect((await document.selected()).reading.table.rows[0].cells[0].blocks[0].label.text).toBe("2.");
  });

  test("comes with a warning when Word hands over no styles", async () => {
    const { document } = await open(THREE, { rangeLacks: ["styles"], bodyLacks: ["styles"] });
    expect(codes(await document.selected())).toEqual(["styles-missing"]);
  });

  test("is the innermost one, with its parent cell for room", async () => {
    const { word, document } = await open(NESTED);
    word.select({ table: [1, 1] });
    const { reading } = await document.selected();
    expect([reading.path, reading.table.grid, reading.table.room.textWidth]).toEqual([
      [1, 1],
      [1000, 1500],
      4000 - 216,
    ]);
  });

  test.each(["column", "throws"])("can be fitted inside its cell (columnWidth: %s)", async (uniform) => {
    const { word, document } = await open(NESTED, { uniform });
    word.select({ table: [1, 1] });
    expect((await fit(document, [2000, 1700])).status).toBe("applied");
    expect([[1], [1, 0], [1, 1]].map((path) => word.widths(path))).toEqual([GRID, [1000, 1500], [2000, 1700]]);
  });

  test("is left alone in a text box", async () => {
    const box = paragraph(`<w:r><w:pict><w:txbxContent>${named("boxed")}</w:txbxContent></w:pict></w:r>`);
    const { word, document, original } = await open(docx(named("first") + box));
    word.select({ table: [0], inTextBox: true });
    expect((await document.selected()).reading.problem.code).toBe("unreadable/elsewhere");
    expect((await fit(document, FITTED)).status).toBe("refused");
    expect(word.xml()).toBe(original);
  });
});

describe("where the body can't be exported", () => {
  const profile = PROFILES["the body can't be exported"];

  test("desktop Word is asked for the page's size", async () => {
    const { document } = await open(SECTIONS, { ...profile, sets: PROFILES.windows.sets });
    const snapshot = await document.selected();
    expect([snapshot.reading.table.room, codes(snapshot)]).toMatchObject([{ textWidth: 12960, pageHeight: 9360 }, []]);
  });

  test.each(["plain", "percentage"])(
    "elsewhere a %s table has its present width for room, and a warning",
    async (kind) => {
      const { word, document } = await open(KINDS[kind], profile);
      const snapshot = await document.selected();
      const { grid, room } = snapshot.reading.table;
      expect([grid, room.textWidth, codes(snapshot)]).toEqual([word.widths([0]), sum(grid), ["page-unknown"]]);
    },
  );

  test("all tables are still listed and fitted", async () => {
    const { word, document } = await open(THREE, profile);
    const snapshots = await all(document);
    expect(snapshots.map(firstText)).toEqual(["first", "second", "third"]);
    await apply(document, snapshots[1], FITTED);
    expect([0, 1, 2].map((index) => word.widths([index]))).toEqual([GRID, FITTED, GRID]);
  });
});

test("a table's fingerprint changes with the table, and not with the ids in its exports", async () => {
  const { word, document } = await open(KINDS["with an embedded object"], PROFILES.mac);
  const fingerprint = async () => (await document.selected()).fingerprint;
  const first = await fingerprint();
  expect([await fingerprint(), (await document.whole()).tables[0].fingerprint]).toEqual([first, first]);
  const { snapshot } = await fit(document, FITTED);
  expect([snapshot.fingerprint === first, await fingerprint()]).toEqual([false, snapshot.fingerprint]);
  undoAll(word);
  expect(await fingerprint()).toBe(first);
  word.type([0], 0, 1, " and more");
  expect(await fingerprint()).not.toBe(first);
});

test.each([
  [15, PROFILES.windows2019, 15],
  [15, PROFILES.windows, 15],
  [14, PROFILES.windows, 14],
])("exports without settings don't mean compatibility mode 12 (mode %i, %#)", async (mode, host, expected) => {
  const { document } = await open(docx(plain(), { mode }), {
    ...host,
    rangeLacks: ["settings"],
    bodyLacks: ["settings"],
  });
  const snapshots = [await document.selected(), ...(await document.whole()).tables];
  expect(snapshots.map(({ reading }) => reading.table.settings.compatibilityMode)).toEqual([expected, expected]);
});

describe("reading a table again", () => {
  test("finds it after an edit, after a table is inserted above, and after both", async () => {
    const { word, document } = await open(THREE);
    word.select({ table: [1] });
    const { snapshot } = await fit(document, FITTED);
    word.type([1], 0, 1, "!");
    const edited = await document.reread(snapshot);
    insertFirst(word, named("new"));
    const found = [edited, await document.reread(edited), await document.reread(snapshot)];
    expect(found.map((each) => `${firstText(each)} ${each.reading.path}`)).toEqual([
      "second 1",
      "second 2",
      "second 2",
    ]);
    expect(new Set([snapshot, ...found].map(({ id }) => id)).size).toBe(1);
  });

  test("gives null once it is deleted", async () => {
    const { word, document } = await open(THREE);
    const [, second] = await all(document);
    word.edit((editor, body) => editor.replace(body, tablesIn(body)[1], []));
    expect(await document.reread(second)).toBeNull();
  });
});

describe("nothing is written from stale data", () => {
  const EDITS = {
    "text was typed": (word) => word.type([0], 0, 0, " more"),
    "a font was changed": (word) =>
      word.edit((editor, body) => editor.put(child(body, "w:tbl", "w:tr", "w:tc", "w:p", "w:r"), ["w:rPr", "w:b"])),
    "the page's margins were changed": (word) =>
      word.edit((editor, body) => editor.put(body, ["w:sectPr", "w:pgMar"], { "w:left": 3000 })),
    "another table took its place": (word) => word.edit((editor, body) => editor.replace(body, tablesIn(body)[0], [])),
  };

  describe.each(["selected", "whole"])("from %s()", (source) => {
    test.each(Object.keys(EDITS))("%s", async (edit) => {
      const { word, document } = await open(THREE, source === "whole" ? PROFILES.web : PROFILES.windows);
      const [snapshot] = source === "whole" ? await all(document) : [await document.selected()];
      EDITS[edit](word);
      expect([await apply(document, snapshot, FITTED), word.writeSyncs]).toEqual([{ status: "stale" }, 0]);
    });
  });

  test("a snapshot is written to its own table, wherever the selection has gone", async () => {
    const { word, document } = await open(docx(named("same") + named("same")));
    const snapshot = await document.selected();
    word.select({ table: [1] });
    await apply(document, snapshot, FITTED);
    expect([word.widths([0]), word.widths([1])]).toEqual([FITTED, GRID]);
  });

  test.each([named("new"), named("new") + named("newer")])(
    "a table added above is not written to (%#)",
    async (added) => {
      const { word, document } = await open(THREE);
      const snapshot = await document.selected();
      word.edit((editor, body) => editor.put(tablesIn(body)[0], [], { "w:mine": 1 }));
      insertFirst(word, added);
      await apply(document, snapshot, FITTED);
      const fitted = tablesIn(word.file.body).filter((_, index) => word.widths([index])[0] === FITTED[0]);
      expect(fitted.map(({ attributes }) => attributes)).toEqual([{ "w:mine": "1" }]);
    },
  );

  test("of two fits at once, the second finds the first done", async () => {
    const { word, document } = await open(THREE);
    const snapshot = await document.selected();
    const results = await Promise.all([1, 2].map(() => apply(document, snapshot, FITTED)));
    expect([results.map(({ status }) => status), word.writeSyncs]).toEqual([["applied", "stale"], 1]);
  });
});

describe("all tables", () => {
  test("are the top-level ones, each in its own section", async () => {
    const { document } = await open(SECTIONS, { rangeSection: "wrong" });
    expect((await all(document)).map(({ reading }) => reading.table.room.textWidth)).toEqual([12960, 9360]);
    expect((await all((await open(NESTED)).document)).map(({ id }) => id)).toEqual(["0", "1"]);
  });

  test("come with the document's flow, less the paragraph that Word adds to the export", async () => {
    const { document } = await open(docx(plain() + paragraph(run("end"))), { extraLastParagraph: true });
    expect(flowBlocks((await document.whole()).flow).map(({ kind }) => kind)).toEqual([
      "table",
      "paragraph",
      "paragraph",
    ]);
  });
});

test.each([undefined, "omitted", "throws"])(
  "a cell beside a vertical merge is selected (lower cells: %s)",
  async (continuations) => {
    const { word, document } = await open(KINDS["merged down"], { continuations });
    await document.selectCell(await document.selected(), 1, 1);
    expect(word.selection).toEqual({ table: [0], row: 1, cell: 1 });
  },
);

test("a Word without WordApi 1.3 is told so", async () => {
  const { document } = await open(THREE, { sets: { WordApi: "1.2" } });
  await expect(document.selected()).rejects.toThrow("This Word is too old");
});

test("a failed read names Word's error, and the next read works", async () => {
  const { word, document } = await open(THREE, { failing: ["Range.GetOoxml"] });
  await expect(document.selected()).rejects.toThrow("Word reported an error: GeneralException.");
  word.profile.failing = [];
  expect((await document.selected()).id).toBe("0");
});
