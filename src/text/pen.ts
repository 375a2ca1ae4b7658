import type { RunFormat } from "../table/paragraph";
import type { Twips } from "../table/units";
import { isEastAsian, isEmoji } from "./characters";
import type { Face } from "./face";
import type { FontLibrary } from "./fonts";

/** A face at a size: what draws one stretch of a run. */
export interface Pen {
  /** As the document names it. */
  family: string;
  face: Face;
  /** What an em of advance comes to, with scaling. */
  em: Twips;
  /** Whole twips. */
  ascent: Twips;
  descent: Twips;
  kerning?: Map<number, number>;
  ligatures?: Map<number, number>;
}

type Slot = "ascii" | "hAnsi" | "eastAsia" | "complex" | "emoji";

const TWIPS_PER_HALF_POINT = 10;
/** Size of a superscript or subscript. Its line is as tall as at full size. */
const SCRIPT_SIZE = 0.65;
/** Word takes these when the run's own font has no East Asian characters, or no emoji. */
const EAST_ASIAN_FALLBACK = "MS Mincho";
const EMOJI_HEIGHTS = { ascent: 2210 / 2048, descent: 514 / 2048 };

/** Characters that Latin and East Asian fonts both have, where `w:hint` chooses. */
const SHARED = /[¡¤§¨ª¯°-´¶-º¼-¿×÷\u02b0-\u02ff\u0370-\u03cf\u0400-\u04ff\u2000-\u27bf\ue000-\uf8ff]/;

/** Which of a run's fonts draws a character: ECMA-376 §17.3.2.26. */
function slotOf(code: number, format: RunFormat): Slot {
  if (isEastAsian(code)) return "eastAsia";
  if (format.complex.forced) return "complex";
  if (code < 0x80) return "ascii";
  if (format.fonts.hint === "eastAsia" && SHARED.test(String.fromCodePoint(code))) return "eastAsia";
  if (code > 0x2300 && isEmoji(code)) return "emoji";
  const complex = (code >= 0x590 && code <= 0x109f) || (code >= 0xfb1d && code <= 0xfefc);
  return complex ? "complex" : "hAnsi";
}

/** The pens of one run format, made as they are needed. */
export class Pens {
  private readonly pens: Partial<Record<Slot, Pen>> = {};
  /** Draws every character below U+0080. */
  readonly basic: Pen;

  constructor(
    private readonly format: RunFormat,
    private readonly fonts: FontLibrary,
  ) {
    this.basic = this.for(0x20);
  }

  for(code: number): Pen {
    const slot = slotOf(code, this.format);
    return (this.pens[slot] ??= this.make(slot));
  }

  private make(slot: Slot): Pen {
    const { format, fonts } = this;
    const { size, bold, italic } = slot === "complex" ? format.complex : format;
    let family = format.fonts[slot === "emoji" ? "hAnsi" : slot];
    let face = fonts.face(family, bold, italic);
    if (slot === "eastAsia" && !face.eastAsian && format.fonts.hint !== "eastAsia") {
      face = fonts.face((family = EAST_ASIAN_FALLBACK), bold, italic);
    }
    const em = size * TWIPS_PER_HALF_POINT;
    const heights = slot === "emoji" ? EMOJI_HEIGHTS : face;
    const descent = Math.round(heights.descent * em);
    const drawn = format.script === "baseline" ? size : Math.round(size * SCRIPT_SIZE);
    return {
      family,
      face,
      em: drawn * TWIPS_PER_HALF_POINT * format.scale,
      ascent: Math.round((heights.ascent + heights.descent) * em) - descent + format.raise,
      descent: descent - format.raise,
      kerning: format.kernFrom > 0 && size >= format.kernFrom ? face.kerning() : undefined,
      // Letters that are spaced out are not joined.
      ligatures: format.ligatures && format.spacing === 0 ? face.ligatures() : undefined,
    };
  }
}
