// Shorthand for the planner's tests.
import { createFitter } from "../../src/fit/fitter";
import { publicCode } from "../../src/messages/message";
import { openDocx } from "../../src/ooxml/document";
import { loadFonts } from "../../src/text/fonts/library";
import { docx } from "../support/docx";

export const total = (widths) => widths.reduce((a, b) => a + b, 0);
export const codes = (plan) => plan.warnings.map(publicCode);

async function open(bytes) {
  const file = openDocx(bytes);
  const { table } = file.tables[0];
  const fonts = await loadFonts([table]);
  const fitter = createFitter(table, fonts);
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
