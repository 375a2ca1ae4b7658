// Numbers, lengths, lists and plurals differ by language. The catalogue's sentences get them from here, through Intl.
import { TWIPS_PER, type Twips, type Unit } from "../units";

/** A message inside another, such as a cause. The catalogue can't name `Message`, which is derived from it. */
export interface Quoted {
  code: string;
  params: object;
}

/** A phrase for each plural category of a language. `#` stands for the number. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A list of more numbers than this is not read, and would fill the pane, so a sentence gives their count. */
export const MOST_NUMBERS = 6;

const DECIMALS: Record<Unit, number> = { cm: 1, mm: 0, in: 2, pt: 0, pc: 1 };

export class Format {
  /** Making one of Intl's formatters takes far longer than using it. */
  private readonly formatters = new Map<string, unknown>();

  constructor(
    readonly locale: string,
    readonly unit: Unit,
    readonly say: (message: Quoted) => string,
  ) {}

  number(value: number, decimals = 2): string {
    return this.numeric(value, { maximumFractionDigits: decimals });
  }

  /** `share` is 1 for the whole. */
  percent(share: number, decimals = 0): string {
    return this.numeric(share, { style: "percent", maximumFractionDigits: decimals });
  }

  /** A length's figure alone, rounded as people would say it, but never to zero for a length that isn't. */
  amount(length: Twips, unit = this.unit): string {
    const value = length / TWIPS_PER[unit];
    const rounded = Number(value.toFixed(DECIMALS[unit])) || Number(value.toPrecision(1));
    // No grouping: people type these back, and "1,200" could mean 1.2.
    return this.numeric(rounded, { maximumFractionDigits: 6, useGrouping: false });
  }

  length(length: Twips, unit = this.unit): string {
    return `${this.amount(length, unit)} ${unit}`;
  }

  /** For margins, spacing and font sizes, which people know in points whatever their unit is. */
  points(length: Twips): string {
    return `${this.number(length / TWIPS_PER.pt, 1)} pt`;
  }

  plural(count: number, forms: PluralForms): string {
    const category = this.formatter("plural", () => new Intl.PluralRules(this.locale)).select(count);
    return (forms[category] ?? forms.other).replaceAll("#", this.number(count));
  }

  /** "a, b and c", or with `disjunction`, "a, b or c". */
  list(items: readonly (string | number)[], type: "conjunction" | "disjunction" = "conjunction"): string {
    return this.formatter(type, () => new Intl.ListFormat(this.locale, { type })).format(items.map(String));
  }

  private numeric(value: number, options: Intl.NumberFormatOptions): string {
    return this.formatter(JSON.stringify(options), () => new Intl.NumberFormat(this.locale, options)).format(value);
  }

  private formatter<Formatter>(key: string, make: () => Formatter): Formatter {
    if (!this.formatters.has(key)) this.formatters.set(key, make());
    return this.formatters.get(key) as Formatter;
  }
}

/** A sentence, or a function that makes it from a message's parameters. */
export type Entry = string | ((params: never, format: Format) => string);

/** One file of the catalogue. Write `satisfies Entries` after it, so that each code keeps its parameters' types. */
export type Entries = Record<string, Entry>;
