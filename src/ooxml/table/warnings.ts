import { message, type Message } from "../../messages/message";
import type { Row } from "../../table/table";

const GUESSES = ["widths-estimated", "list-missing", "equation-estimated", "floating-estimated"] as const;

/** What the reader had to guess in a table, and in the tables inside it. */
export function tableWarnings(rows: Row[], found: { estimated: boolean; listMissing: boolean }): Message[] {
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
  return GUESSES.filter((code) => codes.has(code)).map((code) => message(code));
}
