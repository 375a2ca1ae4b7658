// Which font draws each character of a run: one of the four that its format names, or a fallback for that one.
import type { RunFormat } from "../../table/paragraph";
import type { Twips } from "../../units";
import { isEastAsian } from "../paragraph/characters";
import type { Face, Pairs } from "./face";
import { fallbackFamilies } from "./fallback";
import type { FontLibrary } from "./library";

/** A face at a size: what draws some of a run's characters. */
export interface SizedFont {
  /** As the document names it, or else the fallback's name. */
  family: string;
  /** Nothing is known of that font but its name. */
  guessed: boolean;
  face: Face;
  /** What an em of advance comes to, with scaling. */
  em: Twips;
  /** Not rounded. */
  ascent: Twips;
  descent: Twips;
  /** The part of the ascent that is the font's line gap. */
  lineGap: Twips;
  kerning?: Pairs;
  ligatures?: Pairs;
}

type Slot = "ascii" | "hAnsi" | "eastAsia" | "complex";

const TWIPS_PER_HALF_POINT = 10;
/** Size of a superscript or subscript. Its line is as tall as at full size. */
const SCRIPT_SIZE = 0.65;
/** Every font is taken to have the alphabets before this character. */
const FIRST_FALLBACK = 0x900;

/** Characters that Latin and East Asian fonts both have, where `w:hint` chooses. */
const SHARED = /[¡¤§¨ª¯°-´¶-º¼-¿×÷\u02b0-\u02ff\u0370-\u03cf\u0400-\u04ff\u2000-\u27bf\ue000-\uf8ff]/;

/** Which of a run's fonts draws a character: ECMA-376 §17.3.2.26. */
function slotOf(code: number, format: RunFormat): Slot {
  if (isEastAsian(code)) return "eastAsia";
  if (format.complex.forced) return "complex";
  if (code < 0x80) return "ascii";
  if (format.fonts.hint === "eastAsia" && SHARED.test(String.fromCodePoint(code))) return "eastAsia";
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

/** The sized fonts of one run format, made as they are needed. */
export class RunFonts {
  private readonly bySlot: Partial<Record<Slot, SizedFont>> = {};
  /** For each slot's font, its fallbacks by family. */
  private fallbacks?: Map<SizedFont, Map<string, SizedFont>>;
  /** Draws every character below U+0080. */
  readonly basic: SizedFont;

  constructor(
    private readonly format: RunFormat,
    private readonly fonts: FontLibrary,
  ) {
    this.basic = this.for(0x20);
  }

  for(code: number): SizedFont {
    const { ascii, hAnsi } = this.format.fonts;
    let slot = slotOf(code, this.format);
    // Most runs name one font for both, and then a word with accents is one glyph run.
    if (slot === "hAnsi" && hAnsi === ascii) slot = "ascii";
    const named = (this.bySlot[slot] ??= this.make(slot, this.format.fonts[slot]));
    return code >= FIRST_FALLBACK && named.face.lacks?.(code) ? this.fallback(slot, named, code) : named;
  }

  private fallback(slot: Slot, named: SizedFont, code: number): SizedFont {
    this.fallbacks ??= new Map();
    let made = this.fallbacks.get(named);
    if (!made) this.fallbacks.set(named, (made = new Map()));
    let font = named;
    for (const family of fallbackFamilies(code)) {
      if (!made.has(family)) made.set(family, this.make(slot, family, named.guessed ? named : undefined));
      font = made.get(family)!;
      if (!font.face.lacks?.(code)) break;
    }
    return font;
  }

  /** `unknown` is the font that this one falls back from, if we only suppose that it lacks the character. */
  private make(slot: Slot, family: string, unknown?: SizedFont): SizedFont {
    const { format } = this;
    const { size, bold, italic } = slot === "complex" ? format.complex : format;
    const face = this.fonts.face(family, bold, italic);
    const em = size * TWIPS_PER_HALF_POINT;
    const drawn = format.script === "baseline" ? size : Math.round(size * SCRIPT_SIZE);
    const guideTop = format.ruby ? format.ruby.raise + face.ascent * format.ruby.size * TWIPS_PER_HALF_POINT : 0;
    return {
      family: unknown?.family ?? family,
      guessed: unknown !== undefined || face.guessed,
      face,
      em: drawn * TWIPS_PER_HALF_POINT * format.scale,
      ascent: Math.max(face.ascent * em, guideTop) + format.raise,
      descent: face.descent * em - format.raise,
      lineGap: face.lineGap * em,
      kerning: format.kernFrom > 0 && size >= format.kernFrom ? face.kerning() : undefined,
      // Letters that are spaced out are not joined.
      ligatures: format.ligatures && format.spacing === 0 ? face.ligatures() : undefined,
    };
  }
}
