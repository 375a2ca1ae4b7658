// `npm run accuracy`: how well lines and heights are predicted. It fails if a target is missed.
import { missing } from "../test/support/needs";
import { heights } from "./accuracy/heights";
import { wordLines } from "./accuracy/word-lines";

async function main(): Promise<boolean> {
  const lacking = missing("shared", "LibreOffice");
  if (lacking.length > 0) {
    console.error(`Accuracy can't be measured: this machine lacks ${lacking.join(" and ")}.`);
    return false;
  }
  let allMet = true;
  for (const section of [wordLines, heights]) {
    for (const { name, value, target, notes = [] } of await section()) {
      const verdict = target ? `${target.met ? "met" : "MISSED"}: ${target.text}` : "";
      console.log(`${name.padEnd(46)} ${value.padEnd(24)} ${verdict}`.trimEnd());
      for (const note of notes) console.log(`    - ${note}`);
      allMet &&= target?.met ?? true;
    }
  }
  return allMet;
}

void main().then((met) => (process.exitCode = met ? 0 : 1));
