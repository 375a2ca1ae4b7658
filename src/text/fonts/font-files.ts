// Opens the font files that were passed in or that the document embeds, and finds them by family and style.
// This module and its parser are loaded only when there is such a file.
import type { Font } from "fontkit";
import { distinct, message, type Message } from "../../messages/message";
import type { FontEntry } from "../../table/font-table";
import { isEastAsian } from "../paragraph/characters";
import { nameKey } from "./catalogue";
import { cachedGlyphs, DOUBT, type Face, styleIndex } from "./face";
import { fileFace, fileHeights } from "./file-face";

/** TrueType, OpenType, a collection of either, WOFF or WOFF2. */
export interface FontFile {
  /** Only for messages: the file itself says which family it holds. */
  name: string;
  bytes: Uint8Array;
}

export interface FontFiles {
  /** For the first of these names that a file has. `nearest` gives a face of any style, for what the files lack. */
  face(names: string[], style: number, nearest: (style: number) => Face): Face | undefined;
  warnings: Message[];
}

/** A font under one of its names. */
interface NamedFont {
  name: string;
  style: number;
  font: Font;
}

/** The `name` table, which fontkit's types leave out: each name in each language. */
interface NameTable {
  name: { records: Record<string, Record<string, unknown> | undefined> };
}

const WEIGHTS = { regular: 400, bold: 700 };

export async function openFontFiles(files: readonly FontFile[], embedding: FontEntry[]): Promise<FontFiles> {
  const { create } = await import("fontkit");
  const warnings: Message[] = [];
  const read = (bytes: Uint8Array, name: (font: Font) => NamedFont[], problem: Message): NamedFont[] => {
    try {
      const opened = create(bytes);
      return ("fonts" in opened ? opened.fonts : [opened]).map(checked).flatMap(name);
    } catch {
      // The parser throws whatever it happens to run into, so its errors would tell a user nothing.
      warnings.push(problem);
      return [];
    }
  };
  const passed = files.flatMap(({ name, bytes }) => read(bytes, ownNames, message("font-unreadable", { name })));
  const embedded = embedding.flatMap(({ name, embedded }) =>
    embedded.flatMap(({ bold, italic, bytes }) =>
      read(
        bytes,
        (font) => [{ name, style: styleIndex(bold, italic), font }],
        message("font-unreadable/embedded", { family: name }),
      ),
    ),
  );
  const all = [...passed, ...embedded].map((each) => ({ ...each, name: nameKey(each.name) }));
  return {
    face: (names, style, nearest) => {
      const name = names.map(nameKey).find((key) => all.some((each) => each.name === key));
      const family = all.filter((each) => each.name === name);
      return family.length ? faceOfStyle(family, style, nearest) : undefined;
    },
    warnings: distinct(warnings),
  };
}

/** Web fonts come as several files for one style, each with some scripts, so a face is made from all of them. */
function faceOfStyle(family: NamedFont[], style: number, nearest: (style: number) => Face): Face {
  const ofStyle = (wanted: number): Font[] => family.flatMap((each) => (each.style === wanted ? each.font : []));
  const wanted = nearest(style);
  if (ofStyle(style).length) return fileFace(ofStyle(style), wanted);
  if (!wanted.estimated && !wanted.guessed) return wanted;
  // Word slants or thickens another style, unless the machine has the real one: we can't tell which.
  const other = [style & 1, style & 2, 0].find((each) => ofStyle(each).length) ?? family[0].style;
  const [face, like] = [fileFace(ofStyle(other), nearest(other)), nearest(other)];
  const glyph = cachedGlyphs((code) => {
    const proportion = wanted.glyph(code).advance / like.glyph(code).advance || 1;
    // An East Asian character fills its square in every style.
    return isEastAsian(code)
      ? face.glyph(code)
      : { advance: face.glyph(code).advance * proportion, doubt: DOUBT.estimated };
  });
  return { ...face, estimated: true, missingStyle: style, glyph };
}

/** Throws for a damaged font. The parser reads a table only when it is used, so this uses those that measuring needs. */
function checked(font: Font): Font {
  const { ascent, descent } = fileHeights(font);
  const advances = [font.glyphForCodePoint(0x20), font.getGlyph(font.numGlyphs - 1)].map((each) => each.advanceWidth);
  const sound = ascent > 0 && Number.isFinite(ascent + descent) && advances.every(Number.isFinite);
  if (!sound) throw new RangeError("The font's metrics are not numbers.");
  return font;
}

/** A document may name a font by its family, in any language, or one style by its full or PostScript name. */
function ownNames(font: Font): NamedFont[] {
  const { records } = (font as unknown as NameTable).name;
  const named = (record: string, style: number, instance = font): NamedFont[] =>
    Object.values(records[record] ?? {}).flatMap((name) =>
      typeof name === "string" ? { name, style, font: instance } : [],
    );
  const { bold = false, italic = false } = font["OS/2"]?.fsSelection ?? {};
  // The parser can vary only a font that is not compressed.
  if (font.variationAxes.wght && font.type === "TTF") {
    return Object.values(WEIGHTS).flatMap((wght) =>
      named(
        records.preferredFamily ? "preferredFamily" : "fontFamily",
        styleIndex(wght === WEIGHTS.bold, italic),
        checked(font.getVariation({ wght })),
      ),
    );
  }
  const family = named("fontFamily", styleIndex(bold, italic));
  const isFamily = ({ name }: NamedFont): boolean => family.some((each) => nameKey(each.name) === nameKey(name));
  return [...family, ...[...named("fullName", 0), ...named("postscriptName", 0)].filter((each) => !isFamily(each))];
}
