// The languages that the pane and the ribbon speak. A translation is loaded only for those who use it.
import type { Entries } from "./format";
import { IN_ENGLISH, type Language } from "./say";

export const TRANSLATIONS: Record<string, () => Promise<{ default: Entries }>> = {
  de: () => import("./de/index"),
  es: () => import("./es/index"),
  fr: () => import("./fr/index"),
  ja: () => import("./ja/index"),
};

/** The language for a tag such as `de-CH`. It is English if there is no translation, or that can't be loaded. */
export async function loadLanguage(tag: string): Promise<Language> {
  const [language] = tag.toLowerCase().split(/[-_]/);
  if (!Object.hasOwn(TRANSLATIONS, language)) return IN_ENGLISH;
  try {
    const [locale] = Intl.getCanonicalLocales(tag.replaceAll("_", "-"));
    return { locale, entries: (await TRANSLATIONS[language]()).default };
  } catch {
    return IN_ENGLISH;
  }
}
