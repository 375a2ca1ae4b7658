// What must hold of every fit, whatever the document.
import { setTimeout } from "node:timers/promises";
import { bundled } from "../../bench/bundled";
import type { FitOptions } from "../../src";

export const CLEAN_ALL: FitOptions = { clean: ["blank-lines", "row-heights", "ragged"] };

export const { fitDocx, measureDocx } = bundled<typeof import("../../src")>("src/index.ts");
const { allThatMustStay, firstDifference, otherPartsChanged, Package, unwrapped, widthsThatDisagree } =
  bundled<typeof import("./differences")>("test/corpus/differences.ts");

/** Nothing has changed but what the options allow, and the widths in the file are the report's. */
function expectNothingLost(bytes: Uint8Array, result, options: FitOptions) {
  const [before, after] = [new Package(bytes), new Package(result.bytes)];
  const fitted = result.tables.filter(({ status }) => status === "fitted");
  const indexes = fitted.map(({ table }) => table - 1);
  const allowed = { compacted: options.pages !== undefined, cleaned: options.clean !== undefined };

  expect(result.tables).toHaveLength(options.tables?.length ?? before.tables.length);
  expect(otherPartsChanged(before, after)).toEqual([]);
  expect(
    firstDifference(allThatMustStay(before, indexes, allowed), allThatMustStay(after, indexes, allowed)),
  ).toBeUndefined();
  const disagreements = fitted.flatMap(({ table, after: { widths } }) => {
    const twips = widths.map((points) => Math.round(points * 20));
    return widthsThatDisagree(unwrapped(after.tables[table - 1]), twips).map((line) => `table ${table}: ${line}`);
  });
  expect(disagreements).toEqual([]);
}

/** The written file measures as the report says, and no table is taller without a warning. */
async function expectTruthfulReport(bytes: Uint8Array, result) {
  const [before, after] = [(await measureDocx(bytes)).tables, (await measureDocx(result.bytes)).tables];
  const elements = new Package(bytes).tables;
  const untrue = result.tables.flatMap((report) => {
    if (report.status === "skipped") return [];
    const [was, is] = [before[report.table - 1].height, after[report.table - 1].height];
    const warned = report.warnings.some(({ code }) => code === "taller");
    // A wrapper's report is of the table inside it, which is shorter by the caption.
    const isWrapper = unwrapped(elements[report.table - 1]) !== elements[report.table - 1];
    const caption = isWrapper ? was - report.before.height : 0;
    const near = (a, b) => Math.abs(a - caption - b) < 0.01;
    const truthful = near(was, report.before.height) && near(is, report.after.height) && warned === is > was;
    const said = `${report.before.height} → ${report.after.height}${warned ? ", taller" : ""}`;
    return truthful ? [] : `table ${report.table} went ${was} → ${is}, but the report says ${said}`;
  });
  expect(untrue).toEqual([]);
}

async function expectSettled({ bytes, tables }, options: FitOptions) {
  const again = await fitDocx(bytes, options);
  const changed = again.tables.filter(({ status }) => status === "fitted");
  // The one exception: to bring a table inside, staggered borders may be pushed so close that they are then ragged.
  const wasSqueezed = ({ table, columns }) => {
    const first = tables.find((report) => report.table === table);
    return columns < first.columns && first.warnings.some(({ code }) => code === "brought-inside");
  };
  expect(changed.filter((report) => !(report.cleaned && wasSqueezed(report)))).toEqual([]);
  expect(Buffer.compare(again.bytes, bytes) === 0).toBe(changed.length === 0);
}

/**
 * Fits a document, checks every promise, and returns the result. `alsoCheck` is for outside tools, which then work
 * while the checks here do.
 */
export async function expectSafeFit(bytes: Uint8Array, options: FitOptions = {}, alsoCheck?) {
  const result = await fitDocx(bytes, options);
  const ownChecks = async () => {
    // Lets the file reach the outside tools before this process gets busy.
    if (alsoCheck) await setTimeout(20);
    expectNothingLost(bytes, result, options);
    await expectTruthfulReport(bytes, result);
    await expectSettled(result, options);
  };
  const outcomes = await Promise.allSettled([alsoCheck?.(result.bytes), ownChecks()]);
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  return result;
}
