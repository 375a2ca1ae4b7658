// Shorthand for the planner's tests.
import * as extras from "../../src/fit/document/extras";
import { Planner } from "../../src/fit/document/planner";
import { alone } from "../../src/fit/document/subjects";
import { FitError } from "../../src/fit/errors";
import { fitterIn } from "../../src/fit/fitter";
import { publicCode } from "../../src/messages/message";
import { openDocx } from "../../src/ooxml/document";
import { loadFonts } from "../../src/text/fonts/library";
import { layoutTable } from "../../src/text/table/layout";
import { docx } from "../support/docx";

export const total = (widths) => widths.reduce((a, b) => a + b, 0);
export const codes = (plan) => plan.warnings.map(publicCode);

function finish(task) {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

/** A fitter that answers at once, since all its code is loaded. */
export function fitterAtOnce(table, fonts) {
  const planner = new Planner(alone(table, fonts), undefined, extras);
  const fitter = fitterIn(planner, [0]);
  return {
    ...fitter,
    plan(options = {}) {
      const [{ plan, problem }] = finish(planner.plan(options)).tables;
      if (!plan) throw new FitError(problem);
      return plan;
    },
    advise: (plan, options = {}) => finish(planner.advise([0], plan, options)),
    draw: (change) => ({ layout: layoutTable(fitter.measured(change), change.widths) }),
  };
}

async function open(bytes) {
  const file = openDocx(bytes);
  const { table } = file.tables[0];
  const fonts = await loadFonts([table]);
  const fitter = fitterAtOnce(table, fonts);
  const layout = (widths) => fitter.draw({ widths }).layout;
  return {
    ...fitter,
    fonts,
    heightAt: (widths) => layout(widths).height,
    linesAt: (widths, row, index) =>
      layout(widths)
        .cells.find((cell) => cell.row === row && cell.index === index)
        .blocks.flatMap((block) => block.lines.map((line) => line.text)),
    /** The same, for the file with the plan written to it. */
    after: (plan) => open(file.toDocx(plan.changed ? [{ path: [0], change: plan }] : [])),
  };
}

/** A fitter for the first table of a document with this body. */
export const fitting = (body, options) => open(docx(body, options));
