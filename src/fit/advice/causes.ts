// What holds a table tall besides its widths. Each cause is taken away in a copy of the table, which is then fitted.
import { message } from "../../messages/message";
import { CLEAN_KINDS, type CleanKind } from "../../table/change";
import { cleanTable } from "../../table/clean";
import { withoutBlankText } from "../../table/clean/blank-text";
import type { Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Cause } from "./advice";
import { withoutExactHeights } from "./exact-heights";
import { joinBrokenLines } from "./line-breaks";

interface Kind extends Pick<Cause, "code" | "clean"> {
  /** Of its sentence. */
  name: CleanKind | "line-breaks" | "blank-text" | "exact-heights";
  /** A copy of the table without it, and how many there were; undefined if there are none. */
  remove(table: Table): { table: Table; count: number } | undefined;
  /** `remove` takes this kind away too. */
  includes?: Kind["name"];
}

function cleaned(kind: CleanKind): Kind {
  const remove: Kind["remove"] = (source) => {
    const { table, counts } = cleanTable(source, [kind]);
    return counts[kind] > 0 ? { table, count: counts[kind] } : undefined;
  };
  return { name: kind, code: kind, clean: kind, remove };
}

const KINDS: Kind[] = [
  ...CLEAN_KINDS.map(cleaned),
  {
    name: "blank-text",
    code: "blank-lines",
    includes: "blank-lines",
    remove(source) {
      const trimmed = withoutBlankText(source);
      return trimmed && { table: trimmed.table, count: trimmed.lines };
    },
  },
  { name: "exact-heights", code: "row-heights", remove: withoutExactHeights },
  { name: "line-breaks", code: "line-breaks", remove: joinBrokenLines },
];

/** `height` is the table's as planned, and `fittedHeight` gives the same for a copy. The largest saving comes first. */
export function causeAdvice(table: Table, height: Twips, fittedHeight: (copy: Table) => Twips | undefined): Cause[] {
  const counts = new Map(KINDS.map((kind) => [kind, kind.remove(table)?.count]));
  const present = KINDS.filter((kind) => counts.get(kind));

  const known = new Map<string, Twips>([["", 0]]);
  const savedBy = (kinds: readonly Kind[]): Twips => {
    const key = kinds.map(({ name }) => name).join();
    if (!known.has(key)) {
      const copy = kinds.reduce((left, kind) => kind.remove(left)?.table ?? left, table);
      known.set(key, Math.max(0, height - (fittedHeight(copy) ?? height)));
    }
    return known.get(key)!;
  };
  const inAll = savedBy(present);
  const alone = present.map((kind) => {
    const included = present.filter(({ name }) => name === kind.includes);
    return inAll < REAL_GAIN ? 0 : savedBy([...included, kind]) - savedBy(included);
  });

  // Causes can hide one another: a row stays tall for its height and for its blank lines, whichever of them goes.
  const someAreHidden = inAll - sum(alone) >= REAL_GAIN;
  const causes = present.flatMap((kind, index): Cause[] => {
    const { name, code, clean } = kind;
    const count = counts.get(kind)!;
    const isHidden = alone[index] < REAL_GAIN && someAreHidden;
    const saves = isHidden ? inAll - savedBy(present.filter((other) => other !== kind)) : alone[index];
    if (saves >= REAL_GAIN) {
      const cause = message(`cause/${name}`, { count, saves });
      return [{ code, clean, saves, message: isHidden ? message("cause/hidden", { cause }) : cause }];
    }
    // Ragged borders look wrong even where they cost no height.
    return name === "ragged" ? [{ code, clean, saves: 0, message: message("cause/ragged-only", { count }) }] : [];
  });
  return causes.sort((a, b) => b.saves - a.saves);
}
