// Does in the pane what a user does, and counts what each action asks of Word.
import { waitingIn } from "../../src/taskpane/model/report";
import type { Outcome } from "../../src/taskpane/model/writer";
import type { Profile } from "../../test/word/simulated/profiles";
import { tablesIn } from "../../test/word/simulated/tables";
import { typeAtCursor, type Cost } from "../../test/word/watching";
import { openPane, type Pane } from "./pane";

/** Each action, with its target. */
export const ACTIONS = {
  "anything while the pane is hidden": "0 syncs",
  typing: "2 syncs, no export of any kind",
  "moving within a table": "2 syncs, no export of any kind",
  "moving to another table": "3 syncs, no export of the body",
  "one fit that sets widths": "6 syncs; no export of the body where Word tells the section, else 1",
  "Fit all": "3 syncs a table changed, and 6; 2 exports of the body",
  "Restore all": "3 syncs a table changed, and 6; 2 exports of the body",
};

export interface Measured {
  cost: Cost;
  limit: { syncs: number; bodyExports: number; exports?: number };
  changed?: number;
  /** How many copies of tables were inserted. */
  copies?: number;
}

export type Measures = Partial<Record<keyof typeof ACTIONS, Measured>>;

/** How many tables are entered and fitted singly. The costliest counts. */
const TABLES_TRIED = 8;

const costliest = (costs: Cost[]): Cost => costs.reduce((most, each) => (each.syncs > most.syncs ? each : most));

export async function measureActions(bytes: Uint8Array, profile: Profile): Promise<Measures> {
  const pane = await openPane(bytes, profile);
  const { word, act } = pane;
  const cheap = { syncs: 2, bodyExports: 0, exports: 0 };
  const measures: Measures = {
    ...(await singleTables(pane, profile)),
    typing: { limit: cheap, cost: await act(() => [..."words"].forEach((key) => typeAtCursor(word, key))) },
    "moving within a table": { limit: cheap, cost: await act(() => word.select({ ...word.selection!, row: 1 })) },
  };
  // Without a shared runtime, closing the pane ends its page.
  if (profile.sets.SharedRuntime) {
    await act(() => word.showPane(false));
    const cost = await act(() => (word.select({ table: [0] }), typeAtCursor(word, "!")));
    measures["anything while the pane is hidden"] = { cost, limit: { syncs: 0, bodyExports: 0 } };
    await act(() => word.showPane());
  }
  return { ...measures, ...(await allTables(pane)) };
}

async function singleTables({ word, session, act }: Pane, profile: Profile): Promise<Measures> {
  const count = tablesIn(word.file.body).length;
  const [moves, fits]: Cost[][] = [[], []];
  for (let step = Math.min(TABLES_TRIED, count) - 1; step >= 0; step--) {
    moves.push(await act(() => word.select({ table: [Math.floor((step * count) / Math.min(TABLES_TRIED, count))] })));
    const { insertions } = word;
    const cost = await act(() => session.actions.fit());
    if (session.table.outcome?.status !== "fitted") continue;
    if (word.insertions === insertions) fits.push(cost);
    await act(() => session.actions.restore());
  }
  const tellsSection = Number(profile.sets.WordApiDesktop) >= 1.3;
  return {
    "moving to another table": { cost: costliest(moves), limit: { syncs: 3, bodyExports: 0 } },
    "one fit that sets widths": { cost: costliest(fits), limit: { syncs: 6, bodyExports: tellsSection ? 0 : 1 } },
  };
}

/** Opening the Document view counts towards "Fit all", and so does saying yes to any question. */
async function allTables({ word, session, act }: Pane): Promise<Measures> {
  const { document } = session;
  const measure = async (done: Outcome["status"], action: () => Promise<void>): Promise<Measured> => {
    const { insertions } = word;
    const cost = await act(async () => {
      await action();
      if (waitingIn(document.report!).length) await document.proceed();
    });
    const outcomes = [...document.report!.outcomes.values()];
    if (outcomes.some(({ status }) => status === "damaged" || status === "stale")) throw new Error("A false alarm.");
    const changed = outcomes.filter(({ status }) => status === done).length;
    if (!changed) throw new Error(`No table was ${done}.`);
    return { cost, changed, copies: word.insertions - insertions, limit: { syncs: 3 * changed + 6, bodyExports: 2 } };
  };
  const fitAll = async (): Promise<void> => {
    session.show({ tab: "document" });
    await document.ready();
    await document.fitAll();
  };
  return {
    "Fit all": await measure("fitted", fitAll),
    "Restore all": await measure("restored", () => document.restoreAll()),
  };
}
