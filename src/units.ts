/** A twentieth of a point. Every length inside the engine is in twips. */
export type Twips = number;

export const TWIPS_PER = { pt: 20, pc: 240, in: 1440, cm: 1440 / 2.54, mm: 144 / 2.54 } as const;

export type Unit = keyof typeof TWIPS_PER;

export function toPoints(length: Twips): number {
  return length / TWIPS_PER.pt;
}

export function sum(values: readonly number[], from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

/** Wider than any page. */
export const UNBOUNDED: Twips = 2 ** 30;
