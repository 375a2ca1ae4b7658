// Measures the document on standard input in the named profile. An add-in's page meets only one Word, and so does this.
import { readFileSync, writeFileSync } from "node:fs";
import { PROFILES } from "../../test/word/simulated";
import { measureActions } from "./actions";
import { undoSteps } from "./undo";

const [job, host] = process.argv.slice(2) as ["actions" | "undo", keyof typeof PROFILES];
// The add-in logs each refusal that a profile causes, and standard output is for the result.
console.log = console.error = console.group = console.groupCollapsed = () => {};

void (job === "actions" ? measureActions : undoSteps)(readFileSync(0), PROFILES[host]).then((result) => {
  writeFileSync(1, JSON.stringify(result));
  process.exit();
});
