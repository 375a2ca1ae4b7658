import { FitError } from "../../fit/errors";
import { createFitter, type Fitter } from "../../fit/fitter";
import type { Table } from "../../table/table";
import { canvasProbe } from "../../text/fonts/canvas-probe";
import { loadFonts } from "../../text/fonts/library";
import { toDrawing } from "./drawing";
import type { Job, Reply, Request, Results } from "./protocol";

/** Returns a function that answers requests. It keeps the last table measured, so that other options cost little. */
export function createResponder(): (request: Request) => Promise<Reply> {
  let measured: { table: Table; fitter: Fitter } | undefined;
  return async ({ table, job }) => {
    try {
      if (table) {
        measured = undefined;
        measured = { table, fitter: createFitter(table, await loadFonts([table], canvasProbe())) };
      }
      return { result: perform(job, measured!.table, measured!.fitter) };
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error), ofOptions: error instanceof FitError };
    }
  };
}

function perform(job: Job, table: Table, fitter: Fitter): Results[Job["name"]] {
  switch (job.name) {
    case "plan":
      return fitter.plan(job.options);
    case "preview": {
      const plan = job.options && fitter.plan(job.options);
      const { layout, pagination } = fitter.draw(plan ?? { widths: table.grid });
      return { plan, drawing: toDrawing(table, layout, pagination) };
    }
    case "advise":
      return fitter.advise(job.plan, job.options);
  }
}
