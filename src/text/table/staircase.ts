// Finds the widths at which heights change, without trying those in between.
import type { Twips } from "../../units";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import type { Shape } from "./measured";
import { wrap, type Wrapping } from "../paragraph/wrap";

/** From this width on, a paragraph is taller by this much; usually it is shorter. */
type Change = [width: Twips, by: Twips];

/** The heights of a stack of paragraphs. A fit asks for many ranges of widths that overlap, so each is explored once. */
export class Staircase {
  /** All the changes after `from`, and up to `to`, in order. */
  private changes: Change[] = [];
  private from = Infinity;
  private to = -Infinity;
  /** At `from`. */
  private height = 0;

  constructor(private readonly paragraphs: MeasuredParagraph[]) {}

  /**
   * The shapes between two widths.
   *
   * Where lines differ in height, or hold tabs, a wider stack can be taller. Only new lows are shapes, so each is exactly
   * the height at its own width, and no width is shorter than the last shape at or below it: bounds that are proven from
   * the shapes hold. A width between two shapes may be taller than the first, so chosen widths must be measured again.
   */
  between(from: Twips, to: Twips): Shape[] {
    this.explore(from, Math.max(from, to));
    const { changes } = this;
    let { height } = this;
    let at = 0;
    for (; at < changes.length && changes[at][0] <= from; at++) height += changes[at][1];
    let lowest = Math.round(height);
    const shapes: Shape[] = [[from, lowest]];
    for (; at < changes.length && changes[at][0] <= to; at++) {
      const width = changes[at][0];
      height += changes[at][1];
      if (Math.round(height) >= lowest || (at + 1 < changes.length && changes[at + 1][0] === width)) continue;
      lowest = Math.round(height);
      shapes.push([width, lowest]);
    }
    return shapes;
  }

  private explore(from: Twips, to: Twips): void {
    // The first range is explored as an extension downwards from just past its end.
    if (this.from > this.to) this.from = this.to = to + 1;
    if (from < this.from) {
      const { height, changes } = changesBetween(this.paragraphs, from, this.from);
      this.changes = changes.concat(this.changes);
      this.from = from;
      this.height = height;
    }
    if (to > this.to) {
      this.changes = this.changes.concat(changesBetween(this.paragraphs, this.to, to).changes);
      this.to = to;
    }
  }
}

/** The height at `from`, and how it changes up to `to`. */
function changesBetween(paragraphs: MeasuredParagraph[], from: Twips, to: Twips): { height: Twips; changes: Change[] } {
  const changes: Change[] = [];
  let height = 0;
  for (const paragraph of paragraphs) {
    const first = wrap(paragraph, from);
    height += first.height;
    if (first.until > to) continue;
    if (paragraph.heights.even && paragraph.tabInterval === undefined) {
      bisect(paragraph, first, wrap(paragraph, to), changes);
    } else walk(paragraph, first, to, changes);
  }
  if (paragraphs.length > 1) changes.sort((a, b) => a[0] - b[0]);
  return { height, changes };
}

/** With even lines, wider is never taller, so nothing changes between two wrappings of one height. */
function bisect(paragraph: MeasuredParagraph, narrow: Wrapping, wide: Wrapping, changes: Change[]): void {
  if (narrow.height === wide.height) return;
  if (narrow.until >= wide.narrowest) {
    changes.push([narrow.until, wide.height - narrow.height]);
    return;
  }
  const middle = wrap(paragraph, Math.floor((narrow.until + wide.narrowest - 1) / 2));
  bisect(paragraph, narrow, middle, changes);
  bisect(paragraph, middle, wide, changes);
}

/** Visits every different wrapping. */
function walk(paragraph: MeasuredParagraph, first: Wrapping, to: Twips, changes: Change[]): void {
  for (let last = first; last.until <= to;) {
    const next = wrap(paragraph, last.until);
    if (next.height !== last.height) changes.push([last.until, next.height - last.height]);
    last = next;
  }
}
