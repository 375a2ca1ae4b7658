/** One line of the benchmark's report. */
export interface Figure {
  name: string;
  /** As it should be printed, with its unit. */
  value: string;
  /** Absent for a figure that is given for scale. */
  target?: { text: string; met: boolean };
  /** The tables or problems at fault, or other detail; a line each. */
  notes?: string[];
}

/** Each section's module exports one of these as `run`. It prints nothing itself. */
export type Section = () => Promise<Figure[]>;

export function geometricMean(ratios: number[]): number {
  return Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
}

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}
