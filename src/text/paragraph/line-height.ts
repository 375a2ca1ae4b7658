import type { Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";
import { type GlyphRun, glyphRunIndex } from "./advances";
import type { SizedFont } from "../fonts/sized-font";
import type { MeasureContext } from "./measure-context";

/**
 * Word does not round a line's height, and over a page whole twips would drift by points. Heights are kept to this many
 * parts of a twip, a power of two, so that their sums are exact and can be compared.
 */
const PARTS = 64;

const exactly = (height: Twips): Twips => Math.round(height * PARTS) / PARTS;

/** Gives the heights of one paragraph's lines. */
export class LineHeights {
  /** The heights of the first line and of every other, if they don't depend on what the line holds. */
  readonly even?: { first: Twips; rest: Twips };
  private readonly mark: SizedFont;
  private readonly pitch: Twips;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly glyphRuns: GlyphRun[],
    private readonly labelAscent: Twips,
    context: MeasureContext,
  ) {
    this.mark = context.runFonts(paragraph.mark).basic;
    this.pitch = paragraph.format.snapToGrid ? context.linePitch : 0;
    const { ascent, descent } = glyphRuns.find(({ kind }) => kind === "text")?.font ?? this.mark;
    const alike = (font: SizedFont): boolean => font.ascent === ascent && font.descent === descent;
    const even = glyphRuns.every(
      ({ kind, font }) =>
        kind === "space" || (kind !== "object" && alike(font) && (kind === "text" || alike(this.mark))),
    );
    if (even || paragraph.format.line.rule === "exact") {
      this.even = { first: this.spaced(ascent, descent, labelAscent), rest: this.spaced(ascent, descent, 0) };
    }
  }

  /** The tallest ascent and descent count. Spaces don't, nor the paragraph mark unless the line has nothing else. */
  of(from: number, to: number): Twips {
    if (this.even) return from === 0 ? this.even.first : this.even.rest;
    const { glyphRuns } = this;
    let ascent = -Infinity;
    let descent = -Infinity;
    let object = 0;
    let empty = this.mark;
    for (let i = glyphRunIndex(glyphRuns, from); i < glyphRuns.length; i++) {
      const { end, kind, font, height } = glyphRuns[i];
      if (kind === "text") {
        ascent = Math.max(ascent, font.ascent);
        descent = Math.max(descent, font.descent);
      } else if (kind !== "space") {
        object = Math.max(object, height);
        empty = font;
      }
      if (end >= to) break;
    }
    const label = from === 0 ? this.labelAscent : 0;
    if (ascent > -Infinity) return this.spaced(ascent, descent, Math.max(object, label));
    // A picture stands on the baseline, and alone on its line has nothing below it.
    if (object > 0) return this.spaced(empty.ascent + empty.descent, 0, object);
    return this.spaced(empty.ascent, empty.descent, label);
  }

  /** From the top of the line. */
  baseline(from: number, to: number): Twips {
    const { font = this.mark } = this.glyphRuns[glyphRunIndex(this.glyphRuns, from)] ?? {};
    return this.of(from, to) - font.descent;
  }

  /** `reach` is how far a picture or a list label rises above the baseline. A multiple applies to the text alone. */
  private spaced(ascent: Twips, descent: Twips, reach: Twips): Twips {
    const { rule, value } = this.paragraph.format.line;
    if (rule === "exact") return Math.round(value);
    const text = ascent + descent;
    let single = text + Math.max(0, reach - ascent);
    if (this.pitch > 0) single = Math.ceil(single / this.pitch) * this.pitch;
    if (rule === "atLeast") return exactly(Math.max(single, value));
    const multiple = value / 240;
    return exactly(this.pitch > 0 ? Math.max(single, this.pitch * multiple) : single + text * (multiple - 1));
  }
}
