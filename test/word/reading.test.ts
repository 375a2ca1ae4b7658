import { sum } from "../../src/units";
import { docx, LETTER, paragraph, run, table } from "../support/docx";
import { fit, open, silenceLog } from "./fitting";
import { PROFILES } from "./simulated";
import { tablesIn } from "./simulated/tables";
import { child, parse } from "./simulated/xml";
import { FITTED, GRID, item, KINDS, plain, withLists } from "./tables";

silenceLog();

const named = (name) => plain([[name, "b", "c"]]) + paragraph();
const THREE = docx(named("first") + named("second") + named("third"));
const LANDSCAPE = LETTER.replace('w:w="12240" w:h="15840"', 'w:w="15840" w:h="12240" w:orient="landscape"');
const SECTIONS = docx(plain() + paragraph("", `<w:sectPr>${LANDSCAPE}</w:sectPr>`) + named("portrait"));
const inner = table([1000, 1500], [["x", "y"]]) + paragraph();
const NESTED = docx(named("first") + table(GRID, [["a", { xml: inner }, { xml: inner }]]));

const firstText = ({ reading }) => reading.table.rows[0].cells[0].blocks[0].inlines[0].text;
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const insertFirst = (word, xml) =>
  word.edit((editor, body) => editor.assign(body, "children", [...parse(`<x>${xml}</x>`).children, ...body.children]));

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
      expect([firstText(snapshot), snapshot.reading.path, snapshot.id]).toEqual(["second", [1], "1"]);
    },
  );

  test("has all its rows, wherever in it the selection is", async () => {
    const { word, document } = await open(KINDS["merged across"]);
    word.select({ table: [0], row: 1, cell: 1 });
    expect((await document.selected()).reading.table.rows).toHaveLength(3);
  });

  test("is told from an identical one, also while following the selection", async () => {
    const { word, document } = await open(docx(named("same") + named("same")), { listsNestedTables: true });
    expect((await document.selected()).id).toBe("0");
    word.select({ table: [1] });
    expect((await document.selected(true)).id).toBe("1");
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
    const snapshots = await document.all();
    expect(snapshots.map(firstText)).toEqual(["first", "second", "third"]);
    await document.apply(snapshots[1], { widths: FITTED });
    expect([0, 1, 2].map((index) => word.widths([index]))).toEqual([GRID, FITTED, GRID]);
  });
});

describe("following the selection", () => {
  test("calls the listener until it is removed", async () => {
    const { word, document } = await open(THREE);
    const settle = () => new Promise((resolve) => setTimeout(resolve, 20));
    const listener = jest.fn();
    const stop = document.onSelectionChange(listener);
    await settle();
    word.select({ table: [1] });
    await settle();
    stop();
    word.select({ table: [2] });
    await settle();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("reads the body again only when the table has changed", async () => {
    const { word, document } = await open(THREE, { noisyExports: true });
    const { fingerprint } = await document.selected(true);
    word.select({ table: [0], row: 0, cell: 2 });
    expect([(await document.selected(true)).fingerprint, word.bodyExports]).toEqual([fingerprint, 1]);
    word.type([0], 0, 0, " and more");
    expect((await document.selected(true)).fingerprint).not.toBe(fingerprint);
    expect(word.writeSyncs).toBe(0);
  });

  test("a fit's snapshot is what a new reading gives, and Undo brings back the earlier fingerprint", async () => {
    const { word, document } = await open(THREE);
    const before = await document.selected();
    const { snapshot } = await fit(document, FITTED);
    expect((await document.selected()).fingerprint).toBe(snapshot.fingerprint);
    word.undo();
    expect((await document.selected(true)).fingerprint).toBe(before.fingerprint);
  });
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
    expect(found.map((each) => `${firstText(each)} ${each.id}`)).toEqual(["second 1", "second 2", "second 2"]);
  });

  test("gives null once it is deleted", async () => {
    const { word, document } = await open(THREE);
    const [, second] = await document.all();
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
    "a table was inserted above": (word) => insertFirst(word, named("new")),
  };

  describe.each(["selected", "all"])("from %s()", (source) => {
    test.each(Object.keys(EDITS))("%s", async (edit) => {
      const { word, document } = await open(THREE, { rangeSection: "wrong" });
      const [snapshot] = [await document[source]()].flat();
      EDITS[edit](word);
      expect([await document.apply(snapshot, { widths: FITTED }), word.writeSyncs]).toEqual([{ status: "stale" }, 0]);
    });
  });

  test.each([{ table: [1] }, null])("the selection left for %j", async (selection) => {
    const { word, document } = await open(docx(named("same") + named("same")));
    const snapshot = await document.selected();
    word.select(selection, { silently: true });
    expect([await document.apply(snapshot, { widths: FITTED }), word.writeSyncs]).toEqual([{ status: "stale" }, 0]);
  });

  test("of two fits at once, the second finds the first done", async () => {
    const { word, document } = await open(THREE);
    const snapshot = await document.selected();
    const results = await Promise.all([1, 2].map(() => document.apply(snapshot, { widths: FITTED })));
    expect([results.map(({ status }) => status), word.writeSyncs]).toEqual([["applied", "stale"], 1]);
  });
});

describe("all tables", () => {
  test("are the top-level ones, each in its own section", async () => {
    const { document } = await open(SECTIONS, { rangeSection: "wrong" });
    expect((await document.all()).map(({ reading }) => reading.table.room.textWidth)).toEqual([12960, 9360]);
    expect((await (await open(NESTED)).document.all()).map(({ id }) => id)).toEqual(["0", "1"]);
  });

  test("a hundred are fitted one after another with the body read twice, and each can be restored", async () => {
    const body = Array.from({ length: 100 }, (_, index) => paragraph(run("Text")) + named(`table ${index % 40}`));
    const { word, document } = await open(docx(body.join("")), PROFILES.web);
    const results = [];
    for (const snapshot of await document.all()) results.push(await document.apply(snapshot, { widths: FITTED }));
    expect([word.bodyExports, word.writeSyncs, word.widths([99])]).toEqual([2, 100, FITTED]);
    await results[41].restore();
    expect([1, 41, 81].map((index) => word.widths([index]))).toEqual([FITTED, GRID, FITTED]);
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
