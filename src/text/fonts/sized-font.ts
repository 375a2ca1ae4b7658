import type { RunFormat } from "../../table/paragraph";
import type { Twips } from "../../units";
import { isEastAsian, isEmoji } from "../paragraph/characters";
import type { Face } from "./face";
import type { FontLibrary } from "./library";

/** A face at a size: what draws one stretch of a run. */
export interface SizedFont {
  /** As the document names it. */
  family: string;
  /** Nothing is known of that font but its name. */
  guessed: boolean;
  face: Face;
  /** What an em of advance comes to, with scaling. */
  em: Twips;
  /** Whole twips. */
  ascent: Twips;
  descent: Twips;
  kerning?: Map<number, number>;
  ligatures?: Map<number, number>;
}

type Slot = "ascii" | "hAnsi" | "eastAsia" | "shared" | "complex" | "emoji";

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
  if (format.fonts.hint === "eastAsia" && SHARED.test(String.fromCodePoint(code))) return "shared";
  if (code > 0x2300 && isEmoji(code)) return "emoji";
  const complex = (code >= 0x590 && code <= 0x109f) || (code >= 0xfb1d && code <= 0xfefc);
  return complex ? "complex" : "hAnsi";
}

const byLibrary = new WeakMap<FontLibrary, WeakMap<RunFormat, RunFonts>>();

export function runFonts(format: RunFormat, fonts: FontLibrary): RunFonts {
  let known = byLibrary.get(fonts);
  if (!known) byLibrary.set(fonts, (known = new WeakMap()));
  let found = known.get(format);
  if (!found) known.set(format, (found = new RunFonts(format, fonts)));
  return found;
}

/** The pens of one run format, made as they are needed. */
export class RunFonts {
  private readonly bySlot: Partial<Record<Slot, SizedFont>> = {};
  /** Draws every character below U+0080. */
  readonly basic: SizedFont;

  constructor(
    private readonly format: RunFormat,
    private readonly fonts: FontLibrary,
  ) {
    this.basic = this.for(0x20);
  }

  for(code: number): SizedFont {
    const slot = slotOf(code, this.format);
    // Most runs name one font for both, and then a word with accents is one stretch.
    const { ascii, hAnsi } = this.format.fonts;
    const same = slot === "hAnsi" && hAnsi === ascii ? "ascii" : slot;
    return (this.bySlot[same] ??= this.make(same));
  }

  private make(slot: Slot): SizedFont {
    const { format, fonts } = this;
    const { size, bold, italic } = slot === "complex" ? format.complex : format;
    const family = format.fonts[slot === "emoji" ? "hAnsi" : slot === "shared" ? "eastAsia" : slot];
    const named = fonts.face(family, bold, italic);
    const face = slot === "eastAsia" && !named.eastAsian ? fonts.face(EAST_ASIAN_FALLBACK, bold, italic) : named;
    const em = size * TWIPS_PER_HALF_POINT;
    const heights = slot === "emoji" ? EMOJI_HEIGHTS : face;
    const descent = Math.round(heights.descent * em);
    const drawn = format.script === "baseline" ? size : Math.round(size * SCRIPT_SIZE);
    return {
      family,
      guessed: named.guessed,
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
