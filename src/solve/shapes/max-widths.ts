import { FLOAT_ERROR, sum } from "../cover";
import type { Grid } from "./grid";

/** For each group, a width that it can't pass if every group gets its `needs` and no column passes its limit. */
export function widestGroups({ groups, width, maxWidths }: Grid, needs: number[], limits: number[]): number[] {
  const columns = maxWidths.length;
  // The least room before and after each column boundary.
  const before = new Array<number>(columns + 1).fill(0);
  const after = new Array<number>(columns + 1).fill(0);
  for (let end = 1, span = columns; end <= columns; end++) {
    before[end] = before[end - 1] + needs[end - 1];
    for (; span < groups.length && groups[span].end === end; span++) {
      before[end] = Math.max(before[end], before[groups[span].start] + needs[span]);
    }
  }
  for (let end = columns, span = groups.length - 1; end > 0; end--) {
    after[end - 1] = Math.max(after[end - 1], after[end] + needs[end - 1]);
    for (; span >= columns && groups[span].end === end; span--) {
      after[groups[span].start] = Math.max(after[groups[span].start], after[end] + needs[span]);
    }
  }
  const widest: number[] = [];
  groups.forEach(({ start, end }, group) => {
    const own = group < columns ? limits[group] : sum(widest, start, end) * (1 + FLOAT_ERROR);
    widest.push(Math.min(own, width * (1 + FLOAT_ERROR) - before[start] - after[end]));
  });
  return widest;
}
