// Collects the text whose widths had to be estimated, so that a warning can name what was really unknown: a whole
// font, one of its styles, one script, or a few characters.
import { message, type Message } from "../../messages/message";
import { DOUBT } from "./face";
import type { SizedFont } from "./sized-font";
import { STYLES } from "./tables/format";

/** ISO 15924 codes of the scripts that a warning names. Of any other, it shows characters. */
const SCRIPTS = "Arab Hebr Cyrl Grek Armn Geor Thai Laoo Khmr Mymr Ethi Deva Beng Guru Gujr Taml Telu Knda Mlym Sinh"
  .split(" ")
  .map((script) => ({ script, letter: new RegExp(`\\p{sc=${script}}`, "u") }));
const MOST_EXAMPLES = 5;

export class Estimates {
  private readonly families = new Set<string>();
  private readonly styles = new Map<string, Set<number>>();
  private readonly characters = new Map<string, Set<string>>();

  /** Notes text that was measured with doubt. Symbols and punctuation alone are not worth a warning. */
  add({ family, guessed, face }: SizedFont, text: string): void {
    const letters = text.match(/[\p{L}\p{N}]/gu);
    if (!letters) return;
    if (guessed || face.estimated) {
      if (guessed || face.missingStyle === undefined) this.families.add(family);
      else this.styles.set(family, (this.styles.get(family) ?? new Set<number>()).add(face.missingStyle));
      return;
    }
    const unknown = this.characters.get(family) ?? new Set();
    const doubtful = letters.filter((letter) => face.glyph(letter.codePointAt(0)!).doubt >= DOUBT.estimated);
    // A font may have the width of an Arabic letter, but not of its joined forms.
    for (const letter of doubtful.length ? doubtful : (text.match(/\p{sc=Arab}/gu) ?? [])) unknown.add(letter);
    this.characters.set(family, unknown);
  }

  warnings(): Message[] {
    const warnings: Message[] = Array.from(this.families, (family) => message("font-estimated", { family }));
    for (const [family, styles] of this.styles) {
      for (const style of styles) warnings.push(message("font-estimated/style", { family, style: STYLES[style] }));
    }
    const scripts = new Set<string>();
    for (const [family, unknown] of this.characters) {
      if (this.families.has(family)) continue;
      const others = [];
      for (const character of unknown) {
        const named = SCRIPTS.find(({ letter }) => letter.test(character));
        if (named) scripts.add(named.script);
        else others.push(character);
      }
      const characters = others.slice(0, MOST_EXAMPLES);
      if (characters.length) warnings.push(message("font-estimated/characters", { family, characters }));
    }
    return [...warnings, ...Array.from(scripts, (script) => message("font-estimated/script", { script }))];
  }
}
