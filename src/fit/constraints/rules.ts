import { joined } from "../../lists";
import type { PresentTable } from "../present-table";
import { blankColumns } from "./blank-columns";
import { keptBorders } from "./borders";
import { fixedRows, unsureRows } from "./fixed-rows";
import { gutters } from "./gutters";
import { headingsInPageHeader } from "./headings";
import { indents, outdents } from "./indents";
import { labelSheets } from "./label-sheets";
import { markup } from "./markup";
import { objects } from "./objects";
import type { Requirement, Rule } from "./rule";
import { staggeredBorders } from "./staggered-borders";
import { tabStops } from "./tab-stops";
import { wholeWords } from "./whole-words";
import { writingRoom } from "./writing-room";

/** The rules against harm, which hold under every option. The table's total has its own, in total-width.ts. */
export const RULES: Rule[] = [
  objects,
  wholeWords,
  fixedRows,
  unsureRows,
  indents,
  outdents,
  tabStops,
  gutters,
  blankColumns,
  staggeredBorders,
  writingRoom,
  labelSheets,
  headingsInPageHeader,
  markup,
];

/** All that is required of tables that share their widths. `keptLines` stand under the headings of another table. */
export function requirementsOf(subjects: readonly PresentTable[], keptLines: readonly number[]): Requirement[] {
  const kept = keptLines.length > 0 ? keptBorders(subjects[0].table.grid, keptLines, "headings-kept/touching") : [];
  return joined([...subjects.flatMap((subject) => RULES.map((rule) => rule(subject))), kept]);
}
