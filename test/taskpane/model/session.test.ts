import { storedSettings } from "../../../src/document/settings";
import { Session } from "../../../src/taskpane/model/session";
import { ribbonReport } from "../../../src/taskpane/views/outcome-text";
import { openWordDocument } from "../../../src/word/word-document";
import { silenceLog } from "../../word/fitting";
import { connectNode, PROFILES, SimulatedWord } from "../../word/simulated";
import { documentOf, EVEN, longTable, mergedTable, wordyTable } from "../documents";

silenceLog();

let session;
afterEach(() => session.close());

/** A session on a simulated Word, with the engine in this thread. */
async function start(tables, profile = PROFILES.windows) {
  const word = new SimulatedWord(documentOf(tables), profile);
  await connectNode(word);
  const document = openWordDocument();
  let stored;
  const logError = jest.fn();
  session = new Session(document, {
    settings: storedSettings({ read: () => stored, write: (_, value) => (stored = value) }, "de"),
    startWorker() {
      throw new Error("No workers here.");
    },
    logError,
  });
  await session.follow();
  return { word, document, logError };
}

/** Runs `interfere` just before each of the first `times` writes. */
function beforeWrite(document, interfere, times = 1) {
  const apply = document.apply.bind(document);
  document.apply = (...args) => {
    if (times-- > 0) interfere();
    return apply(...args);
  };
}

describe("a session", () => {
  test("fits once for clicks that overlap or come at once", async () => {
    const { word } = await start([wordyTable()]);
    await Promise.all([session.fit(), session.fit(), session.fitInOneClick()]);
    await session.fit();
    expect([word.writeSyncs, session.outcome.status]).toEqual([1, "fitted"]);
  });

  test("plans again for a table that is edited while it is being planned", async () => {
    const { word, document } = await start([wordyTable(1)]);
    beforeWrite(document, () => word.type([0], 1, 0, " now the longest".repeat(60)));
    await session.fit();
    const [first, second] = word.widths([0]);
    expect(first).toBeGreaterThan(second);
    expect(word.writeSyncs).toBe(1);
  });

  test("gives up, saying why, on a table that never stops changing", async () => {
    const { word, document } = await start([wordyTable()]);
    beforeWrite(document, () => word.type([0], 1, 0, "x"), Infinity);
    await session.fit();
    expect(session.outcome).toEqual({ status: "failed", reason: expect.stringMatching(/kept changing/) });
    expect(word.widths([0])).toEqual(EVEN);
  });

  test("fits the table that was asked for, and no other, if the cursor moves on meanwhile", async () => {
    const { word, document } = await start([wordyTable(), wordyTable(4, 9)]);
    beforeWrite(document, () => word.select({ table: [1], row: 0, cell: 0 }));
    await session.fit();
    expect(word.widths([0])).not.toEqual(EVEN);
    expect(word.widths([1])).toEqual(EVEN);
  });

  test("does not shrink text until the preview has listed that change", async () => {
    const { word } = await start([longTable()]);
    session.change({ edit: (choices) => (choices.goal = true) });
    await session.fit();
    expect([session.outcome.status, word.writeSyncs]).toEqual(["held", 0]);
    await session.fit();
    expect(session.outcome.plan.compaction.font).toBeDefined();
    expect(session.outcome.status).toBe("fitted");
  });

  test("asks again if the table changes after the question", async () => {
    const { word } = await start([mergedTable()], { ...PROFILES.web, merged: "throws" });
    await session.fit();
    word.type([0], 1, 0, " later");
    await session.proceed(session.outcome);
    expect([session.outcome.status, word.widths([0])]).toEqual(["ask", EVEN]);
  });

  test("keeps each table's limits and Restore with that table", async () => {
    const { word } = await start([wordyTable(), wordyTable()]);
    const moveTo = async (index) => {
      word.select({ table: [index], row: 0, cell: 0 });
      await session.follow(true);
      return [session.selection.choices.columns[0].lock, Boolean(session.restorable)];
    };
    session.change({ edit: (choices) => (choices.columns[0].lock = true) });
    await session.fit();
    expect(await moveTo(1)).toEqual([false, false]);
    expect(await moveTo(0)).toEqual([true, true]);
  });

  test("restores fits one at a time, and offers none that Undo has taken back", async () => {
    const { word } = await start([wordyTable()]);
    await session.fit();
    const first = word.widths([0]);
    session.change({ edit: (choices) => (choices.columns[0].min = "5 cm") });
    await session.fit();
    await session.restore(session.restorable);
    expect(word.widths([0])).toEqual(first);
    expect(session.restorable).toBeDefined();
    while (word.undo());
    await session.follow();
    expect(session.restorable).toBeUndefined();
  });

  test("offers no Restore on another table that has taken the fitted one's position", async () => {
    const { word } = await start([wordyTable(), mergedTable()]);
    await session.fit();
    word.edit((editor, body) => editor.assign(body, "children", body.children.slice(2)));
    await session.follow();
    expect([session.selection.table.rows.length, session.restorable]).toEqual([6, undefined]);
  });

  test.each([
    ["refused", ["failed", undefined]],
    ["damaged", ["damaged", "damaged"]],
  ])("keeps the news of a write that ended %s, though the table changes", async (status, expected) => {
    const { word, document } = await start([wordyTable()]);
    document.apply = async () => ({ status, reason: "Word said no." });
    await session.fit();
    const seen = [];
    for (const act of [() => word.type([0], 1, 0, "x"), () => word.select(null)]) {
      act();
      await session.follow();
      seen.push(session.outcome?.status);
    }
    expect(seen).toEqual(expected);
  });

  test("tells the ribbon of a table that got taller", async () => {
    await start([wordyTable()]);
    session.change({ edit: (choices) => (choices.columns[1].max = "3") });
    expect(ribbonReport(await session.fitInOneClick(), "cm")).toEqual({
      attention: true,
      message: expect.stringMatching(/cm taller.*because of the limits/),
    });
  });

  test("goes on to the other tables when one fails, and logs the fault", async () => {
    const { document, logError } = await start([wordyTable(), wordyTable(4, 9)]);
    beforeWrite(document, () => {
      throw new Error("Word hung up.");
    });
    await session.fitAll();
    expect(session.batch.entries.map(({ outcome }) => outcome)).toMatchObject([
      { status: "failed", reason: expect.stringContaining("Word hung up.") },
      { status: "fitted" },
    ]);
    expect(logError).toHaveBeenCalledTimes(1);
  });
});
