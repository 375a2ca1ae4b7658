// The jobs of engine/protocol.ts, but for parsing Word's exports.
import type { TableOptions, TableOutcome, TablePlan } from "../../fit/document/document-plan";
import { FitError } from "../../fit/errors";
import type { Fitter } from "../../fit/fitter";
import type { TableChange } from "../../table/change";
import type { TablePath } from "../../table/table";
import { tableHeight } from "../../text/table/row-heights";
import type { Arguments, Input, JobName, Planned, Preview, Result } from "../engine/protocol";
import { draw } from "./drawing";
import { cellText, listTables, outlineOf } from "./outline";
import { sketch } from "./sketch";
import { alikeOf, documentOf, fileOf, fitterOf, topMarginOf } from "./subjects";

type Progress = (done: number, total: number) => Promise<void>;

type Jobs = {
  [Name in Exclude<JobName, "parse">]: (
    args: Arguments<Name>,
    input: Input,
    onProgress: Progress,
  ) => Promise<Result<Name>>;
};

/** Enough for both methods, and for what was on show before. */
const PLANS_KEPT = 4;

const plans = new WeakMap<Fitter, Map<string, TablePlan>>();

const asItIs = (fitter: Fitter): TableChange => ({ widths: fitter.table.grid });

/** The plan that is applied is the one that was previewed, and scrolling the preview plans nothing. */
async function planOf(fitter: Fitter, options: TableOptions): Promise<TablePlan> {
  const kept = plans.get(fitter) ?? new Map<string, TablePlan>();
  const key = JSON.stringify(options);
  if (!kept.has(key)) {
    const plan = await fitter.plan(options);
    const before = fitter.pagination(asItIs(fitter));
    // A plan counts pages from the top of one. The pane counts those that the preview shows.
    const placed = before.place && {
      pages: fitter.pagination(plan).pages,
      before: { ...plan.before, pages: before.pages },
    };
    kept.set(key, { ...plan, ...placed });
    if (kept.size > PLANS_KEPT) kept.delete(kept.keys().next().value!);
    plans.set(fitter, kept);
  }
  return kept.get(key)!;
}

async function planned(input: Input, path: TablePath, options: TableOptions): Promise<Planned> {
  const fitter = await fitterOf(input, path);
  const plan = await planOf(fitter, options);
  const edits = input.subject.kind === "table" ? [{ path, change: plan }] : fitter.edits(plan);
  return { plan, edits };
}

function withPagesInPlace(outcome: TableOutcome): TableOutcome {
  if (!outcome.plan || !outcome.place) return outcome;
  const { plan, place } = outcome;
  const [before, after] = [place.before, place.after].map(({ firstPage, lastPage }) => lastPage - firstPage + 1);
  return { ...outcome, plan: { ...plan, pages: after, before: { ...plan.before, pages: before } } };
}

export const JOBS: Jobs = {
  async prepare() {},

  async open(_, input) {
    const { file } = await (await fileOf(input)).version([]);
    return { notices: file.notices, listed: listTables(file.tables) };
  },

  async preview({ path, options, show, pages, sketch: dragged }, input) {
    const fitter = await fitterOf(input, path);
    const result: Pick<Preview, "planned" | "problem"> = {};
    const widths =
      dragged &&
      sketch(fitter.measured(dragged.from), dragged.from.widths, dragged.column, dragged.width, options?.columns);
    try {
      if (widths) result.planned = { plan: { ...dragged.from, widths, changed: true }, edits: [] };
      else result.planned = options && (await planned(input, path, options));
    } catch (error) {
      if (!(error instanceof FitError)) throw error;
      result.problem = error.detail;
    }
    const change = (show === "planned" ? result.planned?.plan : show !== "now" && show) || asItIs(fitter);
    const { breaks, place } = fitter.pagination(change);
    const start = place && { page: place.firstPage, depth: place.top - (await topMarginOf(input, path)) };
    const drawing = draw(fitter.measured(change), change.widths, { breaks, start }, pages);
    if (widths) Object.assign(result.planned!.plan, { height: drawing.height, pages: drawing.pages.length });
    return { ...result, outline: outlineOf(fitter.table), drawing };
  },

  plan: ({ path, options }, input) => planned(input, path, options),

  alike: ({ path }, input) => alikeOf(input, path),

  async advise({ path, options }, input) {
    const fitter = await fitterOf(input, path);
    const plan = await planOf(fitter, options);
    const advice = await fitter.advise(plan, options);
    const { rows } = fitter.measured(plan).table;
    return { ...advice, plan, excerpts: advice.cuts.map(({ row, cell }) => cellText(rows[row].cells[cell])) };
  },

  async height(_, input) {
    const fitter = await fitterOf(input, []);
    return tableHeight(fitter.measured(asItIs(fitter)), fitter.table.grid);
  },

  async survey({ options }, input, onProgress) {
    const { fitter, tables, notices } = await documentOf(input);
    const plan = await fitter.plan(options, { onProgress });
    const listed = listTables(tables);
    return { ...plan, tables: plan.tables.map(withPagesInPlace), notices: [...notices, ...plan.notices], listed };
  },

  refusals: async ({ added }, input) => (await fileOf(input)).refusals(input.edits ?? [], added),

  save: async (_, input) => (await (await fileOf(input)).version(input.edits ?? [])).bytes,

  zip: async ({ files }) => (await import("./archive")).archive(files),
};
