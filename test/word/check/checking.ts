// Runs the self-check in a simulated Word.
import { loadFonts } from "../../../src/text/fonts/library";
import { tableHeight } from "../../../src/text/table/layout";
import { measureTable } from "../../../src/text/table/measure-table";
import { docx } from "../../support/docx";
import { connectNode, SimulatedWord } from "../simulated";

export const BLANK = docx("");

export async function heightOf(table) {
  return tableHeight(measureTable(table, await loadFonts([table])), table.grid);
}

export function blankWord(profile, bytes = BLANK) {
  const word = new SimulatedWord(bytes, profile);
  word.select(null);
  return word;
}

/** The result, with the report's `traits`, and the rest of it as `check`. */
export async function check(word, options = {}) {
  await connectNode(word);
  const { checkThisWord } = await import("../../../src/word/check/check");
  const result = await checkThisWord({ heightOf, ...options });
  const { check, ...traits } = JSON.parse(result.report);
  return { ...result, check, traits };
}
