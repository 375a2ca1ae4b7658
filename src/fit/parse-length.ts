import { message } from "../messages/message";
import { TWIPS_PER, type Twips, type Unit } from "../units";
import { FitError } from "./errors";
import { isWidthName } from "./options";
import { WIDTH_NAMES, type TotalWidth } from "./plan";

const UNIT_NAMES: [RegExp, Unit][] = [
  [/^(cms?|centimet(er|re)s?)$/, "cm"],
  [/^(mm|millimet(er|re)s?)$/, "mm"],
  [/^(in|inch|inches|"|''|[“”]|′′)$/, "in"],
  [/^(pts?|points?)$/, "pt"],
  [/^(pc|pi|picas?)$/, "pc"],
];
const NUMBER = /^\+?(\d+(?:[.,]\d*)?|[.,]\d+)/;

/** Splits typed text into its number and what follows. Full-width digits and odd spaces are taken as plain ones. */
function split(text: string): { value: number; rest: string } | undefined {
  const plain = text.normalize("NFKC").trim().toLowerCase();
  const match = NUMBER.exec(plain);
  if (!match) return undefined;
  if (/^[1-9]\d{0,2},\d{3}$/.test(match[1])) {
    const [whole, decimal] = [match[1].replace(",", ""), match[1].replace(",", ".")];
    throw new FitError(message("typed/ambiguous", { text, whole, decimal }));
  }
  return { value: Number(match[1].replace(",", ".")), rest: plain.slice(match[0].length).trim().replace(/\.$/, "") };
}

/** A number of zero or more, with a decimal point or comma. */
export function parseNumber(text: string): number {
  const parts = split(text);
  if (!parts || parts.rest || !Number.isFinite(parts.value)) {
    throw new FitError(message("typed/not-number", { text }));
  }
  return parts.value;
}

/** A length as people type it: `16cm`, `6.5 in`, `16,5 cm`. A bare number needs `defaultUnit`. */
export function parseLength(text: string, defaultUnit?: Unit): Twips {
  const parts = split(text);
  const unit = parts?.rest ? UNIT_NAMES.find(([names]) => names.test(parts.rest))?.[1] : defaultUnit;
  if (!parts || !unit) throw new FitError(message("typed/not-length", { text }));
  const length = Math.round(parts.value * TWIPS_PER[unit]);
  if (length <= 0 || !Number.isFinite(length)) throw new FitError(message("typed/zero-length", { text }));
  return length;
}

/** A table's total width as people type it: one of `WIDTH_NAMES`, a percentage of the text width, or a length. */
export function parseWidth(text: string, defaultUnit?: Unit): TotalWidth {
  const name = text.trim().toLowerCase();
  if (isWidthName(name)) return name;
  const parts = split(text);
  if (!parts) throw new FitError(message("typed/not-width", { text, names: WIDTH_NAMES }));
  return parts.rest === "%" ? { percent: parts.value } : parseLength(text, defaultUnit);
}
