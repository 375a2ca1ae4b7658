import type { Snapshot, WriteResult } from "../../document/table-document";

/** A fit that was applied and can be taken back. */
export interface PastFit {
  id: string;
  /** Fingerprint of the table before the fit. */
  before: string;
  compacted: boolean;
  restore(consent?: boolean): Promise<WriteResult>;
}

export function tableId({ id, reading }: Snapshot): string {
  return id ?? reading.path.join(".");
}

/** The fits of this session, table by table, oldest first. */
export class History {
  readonly #fits = new Map<string, PastFit[]>();

  add(before: Snapshot, fit: Pick<PastFit, "compacted" | "restore">): PastFit {
    const past = { ...fit, id: tableId(before), before: before.fingerprint };
    this.#fits.set(past.id, [...this.#inForce(before), past]);
    return past;
  }

  /** What "Restore" would take back from the table as it is now. */
  latest(now: Snapshot): PastFit | undefined {
    return this.#inForce(now).at(-1);
  }

  has(fit: PastFit): boolean {
    return this.#fits.get(fit.id)?.includes(fit) ?? false;
  }

  /** Forgets a fit that was taken back, and the later ones, which went with it. */
  remove(fit: PastFit): void {
    const fits = this.#fits.get(fit.id) ?? [];
    if (fits.includes(fit)) fits.length = fits.indexOf(fit);
  }

  /** A table that is as it was before a fit has had that fit undone in Word. Redo may yet bring it back. */
  #inForce(now: Snapshot): PastFit[] {
    const fits = this.#fits.get(tableId(now)) ?? [];
    const undone = fits.findIndex(({ before }) => before === now.fingerprint);
    return undone < 0 ? fits : fits.slice(0, undone);
  }
}
