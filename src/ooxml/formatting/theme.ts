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

/** Family names by theme reference, such as `minorHAnsi` (§17.18.96). */
export type ThemeFonts = Map<string, string>;

/** `w:themeFontLang` in the settings chooses among the theme's fonts for each script (§17.15.1.88). */
export function readThemeFonts(theme: XmlElement | undefined, settings: XmlElement | undefined): ThemeFonts {
  const fonts: ThemeFonts = new Map();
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
