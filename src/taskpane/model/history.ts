import type { Snapshot, WriteResult } from "../../document/table-document";
import type { TableChange } from "../../table/change";
import { cellText } from "./excerpts";

/** A fit that was applied and can be taken back. */
export interface PastFit {
  id: string;
  /** Fingerprint of the table before the fit. */
  before: string;
  heading: string;
  change: TableChange;
  restore(consent?: boolean): Promise<WriteResult>;
}

export function tableId({ id, reading }: Snapshot): string {
  return id ?? reading.path.join(".");
}

function headingOf({ reading }: Snapshot): string {
  return reading.table?.rows[0]?.cells.map(cellText).join("\t") ?? "";
}

/** The fits of this session, table by table, oldest first. */
export class History {
  readonly #fits = new Map<string, PastFit[]>();

  add(before: Snapshot, change: TableChange, restore: PastFit["restore"]): PastFit {
    const past = { id: tableId(before), before: before.fingerprint, heading: headingOf(before), change, restore };
    this.#fits.set(past.id, [...this.#inForce(before), past]);
    return past;
  }

  /** What "Restore" would take back from the table as it is now. */
  latest(now: Snapshot): PastFit | undefined {
    const fit = this.#inForce(now).at(-1);
    // An id is a position, which another table takes over when one is added or removed above.
    return fit && (fit.heading === headingOf(now) || String(fit.change.widths) === String(now.reading.table?.grid))
      ? fit
      : undefined;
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
