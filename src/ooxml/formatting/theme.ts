import { lookUp } from "../values";
import type { XmlElement } from "../xml/element";

/** The theme names its fonts for each script by ISO 15924 code. */
const SCRIPTS: Record<string, string> = {
  ja: "Jpan",
  ko: "Hang",
  zh: "Hans",
  "zh-tw": "Hant",
  "zh-hk": "Hant",
  "zh-mo": "Hant",
  ar: "Arab",
  fa: "Arab",
  ur: "Arab",
  he: "Hebr",
  yi: "Hebr",
  th: "Thai",
  hi: "Deva",
  mr: "Deva",
  ne: "Deva",
  bn: "Beng",
  ta: "Taml",
  vi: "Viet",
};

export interface Theme {
  /** Family names by theme reference, such as `minorHAnsi` (§17.18.96). */
  fonts: Map<string, string>;
  /** Six hexadecimal digits by theme colour, such as `accent1` (§17.18.97). */
  colors: Map<string, string>;
}

export function readTheme(theme: XmlElement | undefined, settings: XmlElement | undefined): Theme {
  return { fonts: readFonts(theme, settings), colors: readColors(theme, settings) };
}

/** The element of the colour scheme that holds each colour, where the two names differ. */
const SCHEME_NAMES = {
  dk1: "dark1",
  lt1: "light1",
  dk2: "dark2",
  lt2: "light2",
  hlink: "hyperlink",
  folHlink: "followedHyperlink",
};

/** `w:clrSchemeMapping` in the settings says which colours are for text and which for backgrounds (§17.15.1.20). */
function readColors(theme: XmlElement | undefined, settings: XmlElement | undefined): Theme["colors"] {
  const colors: Theme["colors"] = new Map();
  for (const entry of theme?.child("a:themeElements")?.child("a:clrScheme")?.children() ?? []) {
    const name = entry.name.slice("a:".length);
    const value = entry.value("a:srgbClr") ?? entry.child("a:sysClr")?.attributes().lastClr;
    if (value) colors.set(lookUp(SCHEME_NAMES, name) ?? name, value);
  }
  const {
    t1 = "dark1",
    t2 = "dark2",
    bg1 = "light1",
    bg2 = "light2",
  } = settings?.child("clrSchemeMapping")?.attributes() ?? {};
  for (const [role, name] of Object.entries({ text1: t1, text2: t2, background1: bg1, background2: bg2 })) {
    const value = colors.get(name);
    if (value) colors.set(role, value);
  }
  return colors;
}

/** `w:themeFontLang` in the settings chooses among the theme's fonts for each script (§17.15.1.88). */
function readFonts(theme: XmlElement | undefined, settings: XmlElement | undefined): Theme["fonts"] {
  const fonts: Theme["fonts"] = new Map();
  const scheme = theme?.child("a:themeElements")?.child("a:fontScheme");
  const languages = settings?.child("themeFontLang")?.attributes() ?? {};
  for (const kind of ["major", "minor"]) {
    const collection = scheme?.child(`a:${kind}Font`);
    const byScript = collection?.children("a:font").map((font) => font.attributes()) ?? [];
    const add = (reference: string, general: string, language = ""): void => {
      const tag = language.toLowerCase();
      const script = lookUp(SCRIPTS, tag) ?? lookUp(SCRIPTS, tag.split("-")[0]);
      const family =
        byScript.find((font) => script && font.script === script)?.typeface ||
        collection?.child(general)?.attributes().typeface;
      if (family) fonts.set(kind + reference, family);
    };
    add("Ascii", "a:latin", languages.val);
    add("HAnsi", "a:latin", languages.val);
    add("EastAsia", "a:ea", languages.eastAsia);
    add("Bidi", "a:cs", languages.bidi);
  }
  return fonts;
}
