// How many steps Undo takes after a fit. `sample` is assets/sample.docx.
import { docx, table } from "../../test/support/docx";
import type { Profile } from "../../test/word/simulated/profiles";
import { openPane } from "./pane";

const LONG_TEXT = "A cell with enough words in it to wrap several times in a narrow column, and so to gain by a fit";
const row = (first: unknown = "a"): unknown[] => [first, "b", LONG_TEXT, "d"];
const long = (...first: unknown[][]): Uint8Array =>
  docx(table([2340, 2340, 2340, 2340], [...first, ...Array(100 - first.length).fill(row())]));

/** The last table of the sample, "Risks". */
const RISKS = 4;

export async function undoSteps(sample: Uint8Array, profile: Profile): Promise<Record<string, number>> {
  const steps = async (bytes: Uint8Array, traits: Partial<Profile> = {}, goalFor?: number): Promise<number> => {
    const { word, session, act } = await openPane(bytes, { ...profile, ...traits });
    if (goalFor) {
      await act(() => word.select({ table: [goalFor] }));
      await act(() => session.actions.setGoal({ on: true, pages: "1" }));
    }
    await act(() => session.actions.fit());
    session.unwatch();
    const { status } = session.table.outcome ?? {};
    if (status !== "fitted") throw new Error(`The table was not fitted: ${status}.`);
    return word.undoSteps;
  };
  const down = long(row({ text: "a", vMerge: "restart" }), row({ vMerge: "continue" }));
  const across = long([{ text: "title", span: 4 }]);
  return {
    "100 rows of 4 columns": await steps(long()),
    "the same with a vertical merge": await steps(down),
    "the same with a merge across": await steps(across),
    "a merge across, where the table must be replaced": await steps(across, { merged: "throws" }),
    "a merge across, where a width sets only its own cell": await steps(across, { merged: "cell" }),
    "the sample's page goal": await steps(sample, {}, RISKS),
  };
}
