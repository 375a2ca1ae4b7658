// What holds a table tall besides its widths. Each cause is taken away in a copy of the table, which is then fitted.
import { message } from "../../messages/message";
import { CLEAN_KINDS } from "../../table/change";
import { cleanTable } from "../../table/clean";
import type { Table } from "../../table/table";
import type { Twips } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Cause } from "./advice";
import { joinBrokenLines } from "./line-breaks";

/** `height` is the table's as planned, and `fittedHeight` gives the same for a copy. The largest saving comes first. */
export function causeAdvice(table: Table, height: Twips, fittedHeight: (copy: Table) => Twips | undefined): Cause[] {
  const savedBy = (copy: Table): Twips => Math.max(0, height - (fittedHeight(copy) ?? height));
  const causes: Cause[] = [];
  for (const code of CLEAN_KINDS) {
    const { table: cleaned, counts } = cleanTable(table, [code]);
    if (counts[code] === 0) continue;
    const [count, saves] = [counts[code], savedBy(cleaned)];
    if (saves >= REAL_GAIN)
      causes.push({ code, saves, message: message(`cause/${code}`, { count, saves }), clean: code });
    // Ragged borders look wrong even where they cost no height.
    else if (code === "ragged")
      causes.push({ code, saves: 0, message: message("cause/ragged-only", { count }), clean: code });
  }

  const joined = joinBrokenLines(table);
  const saves = joined ? savedBy(joined.table) : 0;
  if (joined && saves >= REAL_GAIN) {
    causes.push({ code: "line-breaks", saves, message: message("cause/line-breaks", { count: joined.breaks, saves }) });
  }
  return causes.sort((a, b) => b.saves - a.saves);
}
