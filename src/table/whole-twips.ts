import type { Twips } from "../units";

/** Rounds the edges between columns, and not each width, so that the total is kept. */
export function inWholeTwips(widths: readonly number[]): Twips[] {
  let edge = 0;
  return widths.map((width) => {
    const start = Math.round(edge);
    return Math.round((edge += width)) - start;
  });
}
