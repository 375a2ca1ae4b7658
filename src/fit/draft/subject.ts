// The table that is fitted is not always the one that stands in the document: it may be nested, and it may be cleaned
// or compacted first. A subject keeps each form measured, and turns a plan for it into what the document needs.
import { CLEAN_KINDS, compactTable, type CleanKind, type TableChange } from "../../table/change";
import { cleanTable, type CleanedTable } from "../../table/clean";
import { moveTable } from "../../table/levers/move";
import { tablesToPin } from "../../table/pins";
import type { Table, TablePath } from "../../table/table";
import { predictWidths } from "../../text/autofit/predict-widths";
import type { FontLibrary } from "../../text/fonts/library";
import { measureTable } from "../../text/table/measure-table";
import type { MeasuredTable } from "../../text/table/measured";
import { tableHeight } from "../../text/table/layout";
import type { Message } from "../../messages/message";
import type { Twips } from "../../units";
import type { Compactor } from "../widths/plan-widths";
import type { Edit } from "./table-plan";
import { nestedGains, tableAt, withTableAt } from "./nested-tables";

/** A table after cleaning, if any. */
export interface Version extends CleanedTable {
  compacted: Compactor;
}

/** A top-level table as it reads once a change has been written. */
export interface Written {
  measured: MeasuredTable;
  widths: Twips[];
}

/** Each holds a whole measured table, and a goal tries a dozen. These are enough for the plan and what is on trial. */
const WRITTEN_KEPT = 2;

export class Subject {
  readonly table: Table;
  private readonly outer: Table;
  private readonly versions = new Map<string, Version>();
  /** In the order of their last use. */
  private readonly writtenAs = new Map<TableChange, Written>();
  private known: { height?: Twips; outer?: MeasuredTable; nestedGains?: Message[] } = {};

  /**
   * `path` leads through `topLevel` to the table to be fitted. `asked` is the path by which it was chosen, which is
   * shorter if that is a wrapper's.
   */
  constructor(
    topLevel: Table,
    readonly path: TablePath,
    readonly asked: TablePath,
    readonly fonts: FontLibrary,
  ) {
    this.outer = predictWidths(topLevel, fonts);
    this.table = tableAt(this.outer, path.slice(1))!;
  }

  /** Among the document's top-level tables. */
  get index(): number {
    return this.path[0];
  }

  /** It stands for its top-level table, so its pages are that table's. */
  get isTopLevel(): boolean {
    return this.asked.length === 1;
  }

  /** As it stands. */
  get height(): Twips {
    return (this.known.height ??= tableHeight(this.measured(), this.table.grid));
  }

  /** The same subject, with its table altered. */
  altered(alter: (table: Table) => Table): Subject {
    const topLevel = withTableAt(this.outer, this.path.slice(1), alter(this.table));
    return new Subject(topLevel, this.path, this.asked, this.fonts);
  }

  version(clean: readonly CleanKind[] = []): Version {
    const key = CLEAN_KINDS.filter((kind) => clean.includes(kind)).join();
    if (!this.versions.has(key)) this.versions.set(key, this.makeVersion(clean));
    return this.versions.get(key)!;
  }

  measured({ clean, compaction }: Partial<TableChange> = {}): MeasuredTable {
    return this.version(clean).compacted(compaction);
  }

  /** The top-level table as it stands. */
  asRead(): MeasuredTable {
    return this.path.length === 1 ? this.measured() : (this.known.outer ??= measureTable(this.outer, this.fonts));
  }

  nestedGains(): Message[] {
    return (this.known.nestedGains ??= nestedGains(this.table, this.path, this.fonts));
  }

  /** A recent change gives the same object again, by which the document's layout knows it. */
  written(change: TableChange): Written {
    let written = this.writtenAs.get(change);
    if (!written) {
      const { measured, widths } = this.inTopLevel(change);
      const { move } = change;
      written = { measured: move ? { ...measured, table: moveTable(measured.table, move) } : measured, widths };
    }
    this.writtenAs.delete(change);
    this.writtenAs.set(change, written);
    if (this.writtenAs.size > WRITTEN_KEPT) this.writtenAs.delete(this.writtenAs.keys().next().value!);
    return written;
  }

  edits({ clean, widths, fixed, compaction, move }: TableChange): Edit[] {
    const change = { widths, ...(clean && { clean }), ...(fixed && { fixed }), ...(compaction && { compaction }) };
    // The writer pins nested tables itself, but for those whose widths are predicted, which it doesn't have.
    const pins = tablesToPin(this.version(clean).table, change)
      .filter(([, { widthsEstimated }]) => widthsEstimated)
      .map(([index, { grid }]) => ({ path: [...this.path, index], change: { widths: grid } }));
    if (!move) return [{ path: this.path, change }, ...pins];
    if (this.path.length === 1) return [{ path: this.path, change: { ...change, move } }, ...pins];
    return [{ path: [this.index], change: { widths: this.outer.grid, move } }, { path: this.path, change }, ...pins];
  }

  private inTopLevel(change: TableChange): Written {
    const measured = this.measured(change);
    if (this.path.length === 1) return { measured, widths: change.widths };
    const outer = withTableAt(this.outer, this.path.slice(1), { ...measured.table, grid: change.widths });
    return { measured: measureTable(outer, this.fonts), widths: outer.grid };
  }

  private makeVersion(clean: readonly CleanKind[]): Version {
    const cleaned = cleanTable(this.table, clean);
    if (cleaned.kinds.length < new Set(clean).size) return this.version(cleaned.kinds);
    return { compacted: this.compactor(cleaned.table), ...cleaned };
  }

  /** Keeps the table itself measured, and its latest compaction. */
  private compactor(table: Table): Compactor {
    let plain: MeasuredTable | undefined;
    let latest: { key: string; measured: MeasuredTable } | undefined;
    return (compaction) => {
      if (!compaction) return (plain ??= measureTable(table, this.fonts));
      const key = JSON.stringify(compaction);
      if (latest?.key !== key) latest = { key, measured: measureTable(compactTable(table, compaction), this.fonts) };
      return latest.measured;
    };
  }
}
