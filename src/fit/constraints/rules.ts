import { blankColumns } from "./blank-columns";
import { fixedRows, unsureRows } from "./fixed-rows";
import { gutters } from "./gutters";
import { headingsInPageHeader } from "./headings";
import { labelSheets } from "./label-sheets";
import { markup } from "./markup";
import { objects } from "./objects";
import { outdents } from "./outdents";
import type { Rule } from "./rule";
import { tabStops } from "./tab-stops";
import { wholeWords } from "./whole-words";
import { writingRoom } from "./writing-room";

/** The rules against harm, which hold under every option. The table's total has its own, in total-width.ts. */
export const RULES: Rule[] = [
  objects,
  wholeWords,
  fixedRows,
  unsureRows,
  outdents,
  tabStops,
  gutters,
  blankColumns,
  writingRoom,
  labelSheets,
  headingsInPageHeader,
  markup,
];
