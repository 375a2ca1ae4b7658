import type { TableMeasure } from "../../src/library/measure-docx";
import type { WordPair } from "../corpus";
import { type Figure, percent } from "../figure";

export interface MeasuredPair extends WordPair {
  tables: TableMeasure[];
}

/** The share of the comparisons that agree. With none to make there is no figure to hold to `least`. */
export function agreement<Comparison>(
  name: string,
  all: Comparison[],
  agrees: (comparison: Comparison) => boolean,
  least?: number,
): Figure {
  if (all.length === 0) return { name, value: "none to compare" };
  const count = all.filter(agrees).length;
  // Rounded down, so that a miss never shows as 100%.
  const share = Math.floor((1000 * count) / all.length) / 1000;
  return {
    name,
    value: `${percent(share)} (${count} of ${all.length})`,
    target: least === undefined ? undefined : { text: `at least ${percent(least)}`, met: count >= least * all.length },
  };
}
