// `npm run accuracy [SECTION…]`: predicted lines, heights and pages against Word's own PDFs. A missed target fails it.
import { missing } from "../test/support/needs";
import type { Section } from "./figure";

/** Modules in ./accuracy that export `run`. */
const SECTIONS = ["tables", "pages"];

async function main(chosen: string[]): Promise<boolean> {
  const unknown = chosen.find((name) => !SECTIONS.includes(name));
  if (unknown) {
    console.error(`There is no section "${unknown}". Choose from: ${SECTIONS.join(", ")}.`);
    return false;
  }
  if (!process.env.FIT_TABLE_PAIRS && missing("shared").length > 0) {
    console.error("Accuracy can't be measured without the data folder. Set FIT_TABLE_SHARED or FIT_TABLE_PAIRS.");
    return false;
  }
  let allMet = true;
  for (const section of chosen.length > 0 ? chosen : SECTIONS) {
    const { run }: { run: Section } = await import(`./accuracy/${section}.ts`);
    for (const { name, value, target, notes = [] } of await run()) {
      const verdict = target ? `${target.met ? "met" : "MISSED"}: ${target.text}` : "";
      console.log(`${name.padEnd(56)} ${value.padEnd(24)} ${verdict}`.trimEnd());
      for (const note of notes) console.log(`    - ${note}`);
      allMet &&= target?.met ?? true;
    }
  }
  return allMet;
}

void main(process.argv.slice(2)).then((met) => (process.exitCode = met ? 0 : 1));
