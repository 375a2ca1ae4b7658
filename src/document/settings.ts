import { DEFAULT_MIN_FONT } from "../fit/goal/goal";
import { DEFAULT_COL_TOL, WIDTH_NAMES, type Method, type WidthName } from "../fit/plan";
import { usualUnit } from "../messages/region";
import { LEVERS, type Lever } from "../table/change";
import type { Unit } from "../units";

export const UNITS = ["cm", "mm", "in", "pt"] as const satisfies readonly Unit[];
export const MAX_COL_TOL = 10;

/**
 * What is remembered between sessions. A page goal is not: it belongs to one table, and a one-click fit must never
 * shrink text by surprise. `minFont` and `levers` only say what a goal may do once one is set.
 */
export interface Settings {
  unit: (typeof UNITS)[number];
  width: WidthName;
  shortest: boolean;
  method: Method;
  colTol: number;
  /** In points. */
  minFont: number;
  levers: Lever[];
  /** The lines for a first run have been dismissed. */
  introduced: boolean;
}

interface Store {
  read(key: string): unknown;
  write(key: string, value: unknown): void;
}

export interface StoredSettings {
  /** Reads the store each time, since another window may have written to it. */
  read(): Settings;
  update(changes: Partial<Settings>): void;
}

const KEY = "settings";
const VERSION = 2;

const oneOf = (allowed: readonly unknown[]) => (value: unknown) => allowed.includes(value);
const between = (least: number, most: number) => (value: unknown) =>
  typeof value === "number" && value >= least && value <= most;

const VALID: Record<keyof Settings, (value: unknown) => boolean> = {
  unit: oneOf(UNITS),
  width: oneOf(WIDTH_NAMES),
  shortest: oneOf([true, false]),
  method: oneOf(["exact", "area"]),
  colTol: between(0, MAX_COL_TOL),
  minFont: between(1, 1638),
  levers: (value) => Array.isArray(value) && value.every(oneOf(LEVERS)),
  introduced: oneOf([true, false]),
};

type StoredRecord = Record<string, unknown> & { version: number };

/**
 * Brings a record up to the present version. Version 1 had no lever `move`, so its absence there was nobody's choice.
 * A width of `page`, the default then, stays: it was stored only when someone picked it.
 */
function migrate(record: Record<string, unknown>): StoredRecord {
  const { version, levers } = record;
  if (typeof version === "number" && version >= VERSION) return { ...record, version };
  return { ...record, ...(Array.isArray(levers) && { levers: [...new Set([...levers, "move"])] }), version: VERSION };
}

/**
 * Settings as one record with a `version`, which holds only the fields that were changed. A field that is missing or
 * makes no sense takes its default, and fields that a later version wrote are kept.
 */
export function storedSettings(store: Store, locale: string): StoredSettings {
  const defaults: Settings = {
    unit: usualUnit(locale),
    width: "auto",
    shortest: false,
    method: "exact",
    colTol: DEFAULT_COL_TOL,
    minFont: DEFAULT_MIN_FONT,
    levers: [...LEVERS],
    introduced: false,
  };

  function stored(): StoredRecord {
    const value = store.read(KEY);
    return migrate(typeof value === "object" && !Array.isArray(value) ? { ...value } : {});
  }

  return {
    read() {
      const record = stored();
      const valid = Object.entries(VALID).filter(([name, isValid]) => isValid(record[name]));
      return { ...defaults, ...Object.fromEntries(valid.map(([name]) => [name, record[name]])) };
    },
    update: (changes) => store.write(KEY, { ...stored(), ...changes }),
  };
}
