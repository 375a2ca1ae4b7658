import { TWIPS_PER, type Twips, type Unit } from "../units";
import { FitError } from "./errors";

const UNIT_NAMES: [RegExp, Unit][] = [
  [/^(cms?|centimet(er|re)s?)$/, "cm"],
  [/^(mm|millimet(er|re)s?)$/, "mm"],
  [/^(in|inch|inches|"|''|[“”]|′′)$/, "in"],
  [/^(pts?|points?)$/, "pt"],
  [/^(pc|pi|picas?)$/, "pc"],
];
const DECIMALS: Record<Unit, number> = { cm: 1, mm: 0, in: 2, pt: 0, pc: 1 };
const NUMBER = /^\+?(\d+(?:[.,]\d*)?|[.,]\d+)/;

/** Splits typed text into its number and what follows. Full-width digits and odd spaces are taken as plain ones. */
function split(text: string): { value: number; rest: string } | undefined {
  const plain = text.normalize("NFKC").trim().toLowerCase();
  const match = NUMBER.exec(plain);
  if (!match) return undefined;
  if (/^[1-9]\d{0,2},\d{3}$/.test(match[1])) {
    const [whole, decimal] = [match[1].replace(",", ""), match[1].replace(",", ".")];
    throw new FitError(`"${text}" could mean ${whole} or ${decimal}. Write one of those.`);
  }
  return { value: Number(match[1].replace(",", ".")), rest: plain.slice(match[0].length).trim().replace(/\.$/, "") };
}

/** A number of zero or more, with a decimal point or comma. */
export function parseNumber(text: string): number {
  const parts = split(text);
  if (!parts || parts.rest || !Number.isFinite(parts.value)) {
    throw new FitError(`"${text}" is not a number of zero or more, such as 2 or 1.5.`);
  }
  return parts.value;
}

/** A length as people type it: `16cm`, `6.5 in`, `16,5 cm`. A bare number needs `defaultUnit`. */
export function parseLength(text: string, defaultUnit?: Unit): Twips {
  const parts = split(text);
  const unit = parts?.rest ? UNIT_NAMES.find(([names]) => names.test(parts.rest))?.[1] : defaultUnit;
  if (!parts || !unit) throw new FitError(`"${text}" is not a length. Give a number and a unit: cm, mm, in or pt.`);
  const length = Math.round(parts.value * TWIPS_PER[unit]);
  if (length <= 0 || !Number.isFinite(length)) throw new FitError(`"${text}" is not a length greater than zero.`);
  return length;
}

/** Rounded as people would say it, but never to zero for a length that isn't. */
export function formatLength(length: Twips, unit: Unit): string {
  const value = length / TWIPS_PER[unit];
  return `${Number(value.toFixed(DECIMALS[unit])) || Number(value.toPrecision(1))} ${unit}`;
}
