// Fonts that had to be estimated or could not be read.
import type { Entries } from "../format";

type Style = "regular" | "bold" | "italic" | "boldItalic";

const STYLED_TEXT: Record<Style, string> = {
  regular: "Regular text",
  bold: "Bold text",
  italic: "Italic text",
  boldItalic: "Bold italic text",
};

export const FONTS = {
  "font-estimated": ({ family }: { family: string }) =>
    `Text in the font "${family}" is estimated from a similar font, so its lines may break differently.`,
  "font-estimated/style": ({ family, style }: { family: string; style: Style }) =>
    `${STYLED_TEXT[style]} in the font "${family}" is estimated from another of its styles, so its lines may break differently.`,
  /** `script` is an ISO 15924 code, such as `Arab`. */
  "font-estimated/script": ({ script }: { script: string }, f) =>
    `The widths of ${new Intl.DisplayNames(f.locale, { type: "script" }).of(script)} letters are estimated, so their lines may break differently.`,
  "font-estimated/characters": ({ family, characters }: { family: string; characters: string[] }, f) =>
    `The widths of some characters in "${family}", such as ${f.list(characters)}, are estimated, so their lines may break differently.`,
  "font-unreadable": ({ name }: { name: string }) =>
    `The file "${name}" is damaged or is not a font, so nothing was measured with it.`,
  "font-unreadable/embedded": ({ family }: { family: string }) =>
    `The copy of the font "${family}" in this document is damaged or missing, so nothing was measured with it.`,
} satisfies Entries;
