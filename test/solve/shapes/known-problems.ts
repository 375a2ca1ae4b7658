import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SHARED } from "../../support/needs";

/** `{ name, optimum, problem }` for each of the shared problems, whose optima HiGHS proved. */
export function knownProblems() {
  return ["minizinc", "documents"].flatMap((set) =>
    readFileSync(join(SHARED, "problems", `${set}.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
}
