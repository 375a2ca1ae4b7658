// The simple types of WordprocessingML. A value that can't be read counts as absent.
import { TWIPS_PER } from "../units";
import type { Twips } from "../units";
import { LONGEST } from "./limits";
import type { XmlElement } from "./xml/element";

const UNITS: Record<string, number> = { ...TWIPS_PER, pi: TWIPS_PER.pc, px: 15 };

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function decimal(text: string | undefined): number | undefined {
  const value = text?.trim() ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export function integer(text: string | undefined): number | undefined {
  const value = decimal(text);
  return value === undefined ? undefined : Math.round(value);
}

/** A number of `unit` twips, or a measure such as `2.5cm` (§22.9.2.15). */
export function length(text: string | undefined, unit: Twips = 1): Twips | undefined {
  let value = decimal(text);
  if (value === undefined) {
    const suffix = text?.trimEnd().slice(-2) ?? "";
    value = decimal(text?.trimEnd().slice(0, -2));
    unit = UNITS[suffix];
    if (value === undefined || !unit) return undefined;
  }
  return clamp(Math.round(value * unit), -LONGEST, LONGEST) || 0;
}

/** A length that can't be negative. */
export function distance(text: string | undefined, unit?: Twips): Twips | undefined {
  const value = length(text, unit);
  return value === undefined ? undefined : Math.max(value, 0);
}

export function truth(text: string | undefined): boolean | undefined {
  return text === undefined ? undefined : !/^\s*(0|false|off)\s*$/i.test(text);
}

/** An on/off element is on unless it says otherwise (§17.17.4). */
export function isOn(element: XmlElement | undefined): boolean {
  return element !== undefined && (truth(element.attributes().val) ?? true);
}

/** Looks a name from the document up in a table of constants. */
export function lookUp<T>(table: Record<string, T>, key: string | undefined): T | undefined {
  return key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function isOneOf<Name extends string>(names: readonly Name[], name: string): name is Name {
  return names.includes(name as Name);
}

/** Copies the values that `over` states onto `under`. */
export function overlay<T extends object>(under: T, over: Partial<T> | undefined): T {
  for (const key in over) {
    const value = over[key];
    if (value !== undefined) under[key] = value;
  }
  return under;
}

/** Levels of properties in one, the later over the earlier. */
export function merged<T extends object>(...levels: T[]): T {
  return Object.assign({}, ...levels);
}

/** Compound lines as [times the stated width, twips besides]. */
const COMPOUND_BORDERS: Record<string, [number, Twips]> = {
  double: [3, 0],
  triple: [5, 0],
  thinThickSmallGap: [1, 30],
  thickThinSmallGap: [1, 30],
  thinThickThinSmallGap: [1, 60],
  thinThickMediumGap: [2, 0],
  thickThinMediumGap: [2, 0],
  thinThickThinMediumGap: [3, 0],
  thinThickLargeGap: [1, 45],
  thickThinLargeGap: [1, 45],
  thinThickThinLargeGap: [2, 60],
};

/** The drawn thickness of a border. Its `sz` is in eighths of a point, from 2 to 96 (§17.3.4). */
export function borderWidth(border: XmlElement): Twips {
  const { val = "nil", sz } = border.attributes();
  if (val === "nil" || val === "none") return 0;
  const [times, besides] = lookUp(COMPOUND_BORDERS, val) ?? [1, 0];
  return Math.round(clamp(decimal(sz) ?? 0, 2, 96) * 2.5 * times) + besides;
}
