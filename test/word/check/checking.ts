// Runs the self-check in a simulated Word.
import { message } from "../../../src/messages/message";
import { loadFonts } from "../../../src/text/fonts/library";
import { tableHeight } from "../../../src/text/table/layout";
import { measureTable } from "../../../src/text/table/measure-table";
import { docx, W } from "../../support/docx";
import { connectNode, SimulatedWord } from "../simulated";

/** An empty document with every part that an export can lack. */
export const BLANK = docx("", {
  files: {
    "word/theme/theme1.xml": '<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"/>',
    "word/fontTable.xml": `<w:fonts xmlns:w="${W}"/>`,
    "word/header1.xml": `<w:hdr xmlns:w="${W}"><w:p/></w:hdr>`,
    "word/footer1.xml": `<w:ftr xmlns:w="${W}"><w:p/></w:ftr>`,
  },
});

export async function heightOf(table) {
  return tableHeight(measureTable(table, await loadFonts([table])), table.grid);
}

export function wordWith(profile, bytes = BLANK) {
  const word = new SimulatedWord(bytes, profile);
  word.select(null);
  return word;
}

/** A report's `traits`, and the rest of it as `check`. */
function split(report) {
  const { check, ...traits } = JSON.parse(report);
  return { report, check, traits };
}

export async function check(word, options = {}) {
  await connectNode(word);
  const { checkThisWord } = await import("../../../src/word/check/check");
  const result = await checkThisWord({ heightOf, ...options });
  return { ...result, ...split(result.report) };
}

/** Only the steps that find traits, which take a fraction of the time. */
export async function probe(word, options = {}) {
  await connectNode(word);
  const { PROBES } = await import("../../../src/word/check/probes/index");
  const { runSteps } = await import("../../../src/word/check/run");
  const { tryHeights } = await import("../../../src/word/check/trials/heights");
  const heights = (scratch, report) => tryHeights(scratch, report, options.heightOf ?? heightOf);
  const report = await runSteps({ ...PROBES, ...(options.heights && { heights }) }, options);
  return split(report.text(message("check/passed")));
}
