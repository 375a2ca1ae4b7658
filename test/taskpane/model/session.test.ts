// The pane's model on a simulated Word, for what is hard to bring about in a browser: races, and faults.
import { message } from "../../../src/messages/message";
import { say } from "../../../src/messages/say";
import { Session } from "../../../src/taskpane/model/session";
import { wordSource } from "../../../src/taskpane/model/word-source";
import { statusOf } from "../../../src/taskpane/views/document/status";
import { ribbonReport } from "../../../src/taskpane/views/wording";
import { open, silenceLog } from "../../word/fitting";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, longTable, mergedTable, wordyTable } from "../documents";
import { servicesInThread } from "../services";

silenceLog();

async function start(tables, profile = PROFILES.windows) {
  const { word, document } = await open(documentOf(tables), profile);
  const services = servicesInThread();
  const session = new Session(wordSource(document), services);
  const { table, actions } = session;
  /** Stands for the cursor's coming to rest. */
  async function look(index?) {
    if (index !== undefined) word.select({ table: [index], row: 0, cell: 0 });
    await actions.refresh();
    await table.preview.settled();
  }
  session.show({ hidden: false });
  await look();
  return { word, document, session, table, actions, look, ...services };
}

/** Runs `interfere` just before each of the first `times` writes. */
function beforeWrite(document, interfere, times = 1) {
  const apply = document.apply.bind(document);
  document.apply = (...args) => {
    if (times-- > 0) interfere();
    return apply(...args);
  };
}

async function survey(session) {
  session.show({ tab: "document" });
  await session.document.ready();
  return session.document;
}

describe("fitting a table", () => {
  test("fits once for clicks that overlap or come at once", async () => {
    const { word, session, actions, table } = await start([wordyTable()]);
    await Promise.all([actions.fit(), actions.fit(), session.fitInOneClick()]);
    await session.fitInOneClick();
    expect([word.writeSyncs, table.outcome.status]).toEqual([1, "fitted"]);
  });

  test("takes at most six syncs, and no export of the whole document", async () => {
    const { word, actions, table } = await start([wordyTable(), wordyTable(4, 9)]);
    const { syncs, bodyExports } = word;
    await actions.fit();
    await table.preview.settled();
    expect([table.outcome.status, word.bodyExports]).toEqual(["fitted", bodyExports]);
    expect(word.syncs - syncs).toBeLessThanOrEqual(6);
  });

  test("never fits a table that was not previewed", async () => {
    const { word, actions, table } = await start([wordyTable(), wordyTable(4, 9)]);
    word.select({ table: [1], row: 0, cell: 0 }, { silently: true });
    await actions.fit();
    expect([word.writeSyncs, say(table.outcome.reason)]).toEqual([0, expect.stringMatching(/in another table/)]);
  });

  test("plans again for a table that is edited while it is being planned", async () => {
    const { word, document, actions } = await start([wordyTable(1)]);
    beforeWrite(document, () => word.type([0], 1, 0, " now the longest".repeat(60)));
    await actions.fit();
    const [first, second] = word.widths([0]);
    expect(first).toBeGreaterThan(second);
    expect(word.writeSyncs).toBe(1);
  });

  test("gives up, saying why, on a table that never stops changing", async () => {
    const { word, document, actions, table } = await start([wordyTable()]);
    beforeWrite(document, () => word.type([0], 1, 0, "x"), Infinity);
    await actions.fit();
    expect(table.outcome).toEqual({ status: "failed", reason: message("pane/kept-changing") });
    expect(word.widths([0])).toEqual(EVEN);
  });

  test("does not shrink text until the preview has listed that change", async () => {
    const { word, actions, table } = await start([longTable()]);
    void actions.setGoal({ on: true });
    await actions.fit();
    expect([table.outcome.status, word.writeSyncs]).toEqual(["held", 0]);
    await table.preview.settled();
    await actions.fit();
    expect(table.outcome.fit.plan.compaction.font).toBeDefined();
  });

  test("asks Word whether a goal was met, and can take the next step", async () => {
    const { actions, table, session } = await start([wordyTable(10)], { ...PROFILES.windows, taller: 0.35 });
    await actions.setGoal({ on: true });
    await session.workspace.whole.settled();
    await table.preview.settled();
    await actions.fit();
    const first = table.outcome.fit.plan;
    expect([first.goal.reached, table.pagesInWord]).toEqual([true, 2]);
    await actions.setGoal({ on: true, nextStep: true });
    await session.workspace.whole.settled();
    await table.preview.settled();
    expect(table.current.planned.plan.compaction).toBeDefined();
  });

  test("writes nothing on a yes if the table has changed since the question", async () => {
    const { word, actions, table } = await start([mergedTable()], { ...PROFILES.web, merged: "throws" });
    await actions.fit();
    word.type([0], 1, 0, " later");
    await actions.proceed(table.outcome);
    expect([table.outcome.status, word.widths([0])]).toEqual(["held", EVEN]);
  });

  test("asks once for all the tables like this one, and gives them one set of widths on a yes", async () => {
    const matching = [3, 4].map((rows) => wordyTable(rows, 1, [2500, 3000, 3860]));
    const { word, actions, table } = await start(matching, { ...PROFILES.web, uniform: "throws", merged: "throws" });
    await actions.fitAlike();
    expect([table.outcome.status, table.outcome.alike.length]).toEqual(["ask", 2]);
    await actions.proceed(table.outcome);
    expect(word.widths([0])[1]).toBeGreaterThan(3000);
    expect(word.widths([1])).toEqual(word.widths([0]));
  });

  test("keeps each table's limits and Restore with that table", async () => {
    const { actions, table, look } = await start([wordyTable(), wordyTable()]);
    const state = () => [table.choices.columns[0]?.lock, Boolean(table.restorable)];
    table.chooseForColumn(0, { lock: true });
    await actions.fit();
    await look(1);
    expect(state()).toEqual([undefined, false]);
    await look(0);
    expect(state()).toEqual([true, true]);
  });

  test("restores fits one at a time, and offers none that Undo has taken back", async () => {
    const { word, actions, table, look } = await start([wordyTable()]);
    await actions.fit();
    const first = word.widths([0]);
    table.chooseForColumn(0, { min: "5 cm" });
    await actions.fit();
    await actions.restore();
    expect(word.widths([0])).toEqual(first);
    expect(table.restorable).toBeDefined();
    while (word.undo());
    await look();
    expect(table.restorable).toBeUndefined();
  });

  test.each([
    ["refused", ["failed", undefined]],
    ["damaged", ["damaged", "damaged"]],
  ])("keeps the news of a write that ended %s, though the table changes", async (status, expected) => {
    const { word, document, actions, table, look } = await start([wordyTable()]);
    document.apply = async () => [{ status, reason: message("not-taken") }];
    await actions.fit();
    const seen = [];
    for (const act of [() => word.type([0], 1, 0, "x"), () => word.select(null)]) {
      act();
      await look();
      seen.push(table.outcome?.status);
    }
    expect(seen).toEqual(expected);
  });
});

describe("the ribbon's fit", () => {
  test("tells of a table that got taller", async () => {
    const { session, table } = await start([wordyTable()]);
    table.chooseForColumn(1, { max: "3" });
    expect(ribbonReport(await session.fitInOneClick(), say)).toEqual({
      attention: true,
      message: expect.stringMatching(/cm taller.*because of the limits/),
    });
  });

  test("never applies the page goal that the pane has set", async () => {
    const { word, session, actions } = await start([longTable()]);
    await actions.setGoal({ on: true });
    expect(ribbonReport(await session.fitInOneClick(), say).attention).toBe(false);
    expect(word.widths([0])).not.toEqual(EVEN);
    expect(word.xml()).not.toContain("<w:sz ");
  });
});

describe("fitting all", () => {
  test("leaves a table that was edited after the list was made, and claims no saving for it", async () => {
    const { word, session } = await start([wordyTable(6, 1, [3000, 3000, 3360]), wordyTable(4, 9)]);
    const model = await survey(session);
    const [, { plan }] = model.pending.survey.tables;
    word.type([0], 1, 0, " later");
    await model.fitAll();
    expect([...model.report.outcomes.values()].map(({ status }) => status)).toEqual(["stale", "fitted"]);
    expect(statusOf(model, false).headline).toEqual(
      message("result/shorter", { by: plan.before.height - plan.height }),
    );
    expect(model.endedBadly).toBe(true);
  });

  test("gives chosen tables one set of widths, and takes a table's own limits with it", async () => {
    const { word, session, table } = await start([wordyTable(3, 1, [3000, 3000, 3360]), wordyTable(4, 9)]);
    table.chooseForColumn(0, { lock: 2000 });
    session.document.choose({ match: true });
    await (await survey(session)).fitAll();
    expect([word.widths([1]), word.widths([1])[0]]).toEqual([word.widths([0]), 2000]);
  });

  test("exports the document for its view, and not again unless the user has been in it", async () => {
    const { word, session } = await start([wordyTable()]);
    const exportsOnOpening = async () => {
      const { bodyExports } = word;
      session.show({ tab: "table" });
      await survey(session);
      return word.bodyExports - bodyExports;
    };
    expect([await exportsOnOpening(), await exportsOnOpening()]).toEqual([1, 0]);
    session.leave();
    expect(await exportsOnOpening()).toBe(1);
  });

  test("reports and logs a fault, and can be tried again", async () => {
    const { word, document, session, logError } = await start([wordyTable()]);
    beforeWrite(document, () => {
      throw new Error("Word hung up.");
    });
    const model = await survey(session);
    await model.fitAll();
    expect([say(model.failure), logError.mock.calls.length]).toEqual([expect.stringContaining("Word hung up."), 1]);
    await model.ready();
    await model.fitAll();
    expect(word.widths([0])).not.toEqual(EVEN);
  });
});
