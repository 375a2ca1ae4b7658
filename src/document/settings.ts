import { DEFAULT_MIN_FONT } from "../fit/goal/goal";
import { DEFAULT_COL_TOL, type Method } from "../fit/plan";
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
  width: "page" | "keep";
  method: Method;
  colTol: number;
  /** In points. */
  minFont: number;
  levers: Lever[];
}

export interface Store {
  read(key: string): unknown;
  write(key: string, value: unknown): void;
}

export interface StoredSettings {
  /** Reads the store each time, since another window may have written to it. */
  read(): Settings;
  update(changes: Partial<Settings>): void;
}

const KEY = "settings";
const VERSION = 1;

const oneOf = (allowed: readonly unknown[]) => (value: unknown) => allowed.includes(value);
const between = (least: number, most: number) => (value: unknown) =>
  typeof value === "number" && value >= least && value <= most;

const VALID: Record<keyof Settings, (value: unknown) => boolean> = {
  unit: oneOf(UNITS),
  width: oneOf(["page", "keep"]),
  method: oneOf(["exact", "area"]),
  colTol: between(0, MAX_COL_TOL),
  minFont: between(1, 1638),
  levers: (value) => Array.isArray(value) && value.every(oneOf(LEVERS)),
};

/**
 * Settings as one record with a `version`. A field that is missing or makes no sense takes its default, and fields
 * that a later version wrote are kept.
 */
export function storedSettings(store: Store, locale: string): StoredSettings {
  const defaults: Settings = {
    unit: usualUnit(locale),
    width: "page",
    method: "exact",
    colTol: DEFAULT_COL_TOL,
    minFont: DEFAULT_MIN_FONT,
    levers: [...LEVERS],
  };

  function stored(): Record<string, unknown> {
    const value = store.read(KEY);
    return typeof value === "object" && !Array.isArray(value) ? { ...value } : {};
  }

  return {
    read() {
      const record = stored();
      const valid = Object.entries(VALID).filter(([name, isValid]) => isValid(record[name]));
      return { ...defaults, ...Object.fromEntries(valid.map(([name]) => [name, record[name]])) };
    },
    update(changes) {
      const earlier = stored();
      const version = typeof earlier.version === "number" ? Math.max(earlier.version, VERSION) : VERSION;
      store.write(KEY, { ...earlier, ...changes, version });
    },
  };
}
