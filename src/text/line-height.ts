import type { Paragraph } from "../table/paragraph";
import type { Twips } from "../table/units";
import { type Stretch, stretchIndex } from "./advances";
import type { Pen } from "./pen";
import type { Setting } from "./setting";

/** Gives the heights of one paragraph's lines, in whole twips. */
export class LineHeights {
  /** The heights of the first line and of every other, if they don't depend on what the line holds. */
  readonly even?: { first: Twips; rest: Twips };
  private readonly mark: Pen;
  private readonly pitch: Twips;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly stretches: Stretch[],
    private readonly labelAscent: Twips,
    setting: Setting,
  ) {
    this.mark = setting.pens(paragraph.mark).basic;
    this.pitch = paragraph.format.snapToGrid ? setting.linePitch : 0;
    const { ascent, descent } = stretches.find(({ kind }) => kind === "text")?.pen ?? this.mark;
    const alike = (pen: Pen): boolean => pen.ascent === ascent && pen.descent === descent;
    const even = stretches.every(
      ({ kind, pen }) => kind === "space" || (kind !== "object" && alike(pen) && (kind === "text" || alike(this.mark))),
    );
    if (even || paragraph.format.line.rule === "exact") {
      this.even = { first: this.spaced(ascent, descent, labelAscent), rest: this.spaced(ascent, descent, 0) };
    }
  }

  /** The tallest ascent and descent count. Spaces don't, nor the paragraph mark unless the line has nothing else. */
  of(from: number, to: number): Twips {
    if (this.even) return from === 0 ? this.even.first : this.even.rest;
    const { stretches } = this;
    let ascent = -Infinity;
    let descent = -Infinity;
    let object = 0;
    let empty = this.mark;
    for (let i = stretchIndex(stretches, from); i < stretches.length; i++) {
      const { end, kind, pen, height } = stretches[i];
      if (kind === "text") {
        ascent = Math.max(ascent, pen.ascent);
        descent = Math.max(descent, pen.descent);
      } else if (kind !== "space") {
        object = Math.max(object, height);
        empty = pen;
      }
      if (end >= to) break;
    }
    const label = from === 0 ? this.labelAscent : 0;
    if (ascent > -Infinity) return this.spaced(ascent, descent, Math.max(object, label));
    // A picture stands on the baseline, and alone on its line has nothing below it.
    if (object > 0) return this.spaced(empty.ascent + empty.descent, 0, object);
    return this.spaced(empty.ascent, empty.descent, label);
  }

  /** `reach` is how far a picture or a list label rises above the baseline. A multiple applies to the text alone. */
  private spaced(ascent: Twips, descent: Twips, reach: Twips): Twips {
    const { rule, value } = this.paragraph.format.line;
    if (rule === "exact") return Math.round(value);
    const text = ascent + descent;
    let single = text + Math.max(0, reach - ascent);
    if (this.pitch > 0) single = Math.ceil(single / this.pitch) * this.pitch;
    if (rule === "atLeast") return Math.round(Math.max(single, value));
    const multiple = value / 240;
    return Math.round(this.pitch > 0 ? Math.max(single, this.pitch * multiple) : single + text * (multiple - 1));
  }
}
