// How tall each line is: the largest ascent and descent on it, then the paragraph's line spacing and the document grid.
import type { Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";
import type { SizedFont } from "../fonts/sized-font";
import { type GlyphRun, glyphRunIndex } from "./advances";
import type { MeasureContext } from "./measure-context";

/**
 * Word does not round a line's height, and over a page whole twips would drift by points. Heights are kept to this many
 * parts of a twip, a power of two, so that their sums are exact and can be compared.
 */
const PARTS = 64;
const SINGLE_LINE = 240;
/** The share of a line with exact spacing that is above its baseline. */
const EXACT_ASCENT = 0.8;

/** What a line holds, before line spacing. */
interface LineBox {
  ascent: Twips;
  descent: Twips;
  /** How far a picture or a list label rises above the baseline. */
  reach: Twips;
}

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
    const { mark, emptyControl = mark } = paragraph;
    this.mark = context.runFonts(emptyControl.size > mark.size ? emptyControl : mark).basic;
    const { snapToGrid, line } = paragraph.format;
    // "At least 0" is how East Asian documents take a paragraph off the grid.
    this.pitch = snapToGrid && line.value > 0 ? context.linePitch : 0;
    const { ascent, descent } = glyphRuns.find(({ kind }) => kind === "text")?.font ?? this.mark;
    const alike = (font: SizedFont): boolean => font.ascent === ascent && font.descent === descent;
    const even = glyphRuns.every(
      ({ kind, font }) =>
        kind === "space" || (kind !== "object" && alike(font) && (kind === "text" || alike(this.mark))),
    );
    if (even || line.rule === "exact") {
      const height = (reach: Twips): Twips => this.spaced({ ascent, descent, reach });
      this.even = { first: height(labelAscent), rest: height(0) };
    }
  }

  /** The height of the line between two offsets. */
  of(from: number, to: number): Twips {
    if (this.even) return from === 0 ? this.even.first : this.even.rest;
    return this.spaced(this.box(from, to));
  }

  /** From the top of the line. */
  baseline(from: number, to: number): Twips {
    const height = this.of(from, to);
    if (this.paragraph.format.line.rule === "exact") return height * EXACT_ASCENT;
    return height - this.leading(from, to) - this.box(from, to).descent;
  }

  /** The blank at the foot of a line, which may hang past the end of a page. */
  leading(from: number, to: number): Twips {
    const { rule } = this.paragraph.format.line;
    const spare = this.of(from, to) - natural(this.box(from, to));
    if (rule === "exact" || spare <= 0) return 0;
    // Text is centred on the grid. Otherwise a multiple adds below the text, and a least height above it.
    if (this.pitch > 0) return spare / 2;
    return rule === "auto" ? spare : 0;
  }

  /** Spaces don't count, nor the paragraph mark unless the line has nothing else. */
  private box(from: number, to: number): LineBox {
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
    if (ascent > -Infinity) return { ascent, descent, reach: Math.max(object, label) };
    // A picture stands on the baseline, and alone on its line has nothing below it.
    if (object > 0) return { ascent: empty.ascent + empty.descent, descent: 0, reach: object };
    return { ascent: empty.ascent, descent: empty.descent, reach: label };
  }

  private spaced(box: LineBox): Twips {
    const { rule, value } = this.paragraph.format.line;
    const { pitch } = this;
    const single = pitch > 0 ? Math.ceil(natural(box) / pitch) * pitch : natural(box);
    let height = value;
    if (rule === "atLeast") height = Math.max(single, value);
    else if (rule === "auto") {
      const multiple = value / SINGLE_LINE;
      // A multiple applies to the grid's pitch, or else to the text alone.
      height = pitch > 0 ? Math.max(single, pitch * multiple) : single + (box.ascent + box.descent) * (multiple - 1);
    }
    return Math.round(height * PARTS) / PARTS;
  }
}

function natural({ ascent, descent, reach }: LineBox): Twips {
  return Math.max(ascent, reach) + descent;
}
