import type { Row } from "../../table/table";
import type { Warning } from "../../table/warning";

const MESSAGES = {
  "widths-estimated":
    "The file does not record this table's present widths, which Word works out from its content, so they are estimated.",
  "list-missing": "A list in this table has no definition, so its labels and indents are left out of the measure.",
  "equation-estimated": "The size of an equation is a cautious estimate.",
  "floating-estimated": "A floating shape gets a cautious estimate of its room, and may need moving afterwards.",
};

/** What the reader had to guess in a table, and in the tables inside it. */
export function tableWarnings(rows: Row[], found: { estimated: boolean; listMissing: boolean }): Warning[] {
  const codes = new Set<string>();
  if (found.estimated) codes.add("widths-estimated");
  if (found.listMissing) codes.add("list-missing");
  for (const { cells } of rows) {
    for (const { blocks } of cells) {
      for (const block of blocks) {
        if (block.kind === "table") {
          for (const { code } of block.warnings) if (code !== "widths-estimated") codes.add(code);
        } else {
          for (const { kind } of block.inlines)
            if (kind === "equation" || kind === "floating") codes.add(`${kind}-estimated`);
        }
      }
    }
  }
  return Object.entries(MESSAGES).flatMap(([code, message]) => (codes.has(code) ? { code, message } : []));
}
