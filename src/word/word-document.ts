import type { Snapshot, TableDocument, WriteResult } from "../document/table-document";
import type { Message } from "../messages/message";
import { compactTable, LEVERS } from "../table/change";
import type { TableChange } from "../table/change";
import type { TableReading } from "../table/table";
import { supports } from "./host";
import { canonical } from "./read/canonical";
import { Exported } from "./read/exported";
import { findAgain, findAt, identify } from "./read/find";
import type { LocatedTable, Known } from "./read/find";
import { exportBody, exportRange, nestAt, selectedNest, tablesInside, tracksChanges } from "./read/queries";
import { sightInBody, signatureOf } from "./read/exported-table";
import { watchSelection } from "./selection-events";
import { logError } from "./storage";
import { addressCells } from "./write/cells";
import { unavailableLevers } from "./write/formatting";
import { causeOf } from "./write/route-result";
import type { RouteResult } from "./write/route-result";
import { restore } from "./write/restore";
import type { Fit } from "./write/restore";
import { hasOwnCells } from "./write/widths";
import { write } from "./write/write";

/** What stands behind a snapshot. */
interface Origin {
  known: Known;
  /** It came from the selection, and is stale once that has left the table. */
  selected?: boolean;
  /** It came from `all()`. These are the sections, as ranges give them, for which its body has been confirmed. */
  confirmed?: Set<string>;
}

/** The document that the add-in is open in. Office must be ready. */
export function openWordDocument(): TableDocument {
  return new WordDocument();
}

class WordDocument implements TableDocument {
  private readonly origins = new WeakMap<TableReading, Origin>();
  private queue: Promise<unknown> = Promise.resolve();
  private lastSelected?: { key: string; snapshot: Snapshot };
  private lastReadMs = 0;
  /** Fingerprints of the tables that the user was asked about, so that routes that failed are not tried again. */
  private readonly asked = new Set<string>();

  selected(following = false): Promise<Snapshot | null> {
    return this.run(async (context) => {
      const last = this.lastSelected;
      this.lastSelected = undefined;
      const nest = await selectedNest(context);
      if (!nest) return null;
      const range = await exportRange(context, nest);
      const key = signatureOf(range.tables[0]) + sectionKey(range);
      if (following && nest.length === 1 && last?.key === key) return (this.lastSelected = last).snapshot;

      const started = Date.now();
      const found = await identify(context, nest, range);
      this.lastReadMs = Date.now() - started;
      if (!found) return null;
      const snapshot = await this.snapshot(found, { selected: true });
      // The key tells a table from the others only if its text does.
      const unique = found.body?.wordings.filter((wording) => wording === range.wordings[0]).length === 1;
      if (unique && nest.length === 1) this.lastSelected = { key, snapshot };
      return snapshot;
    });
  }

  all(): Promise<Snapshot[]> {
    return this.run(async (context) => {
      const body = await exportBody(context);
      if (body) {
        const tracking = await tracksChanges(context, body);
        const confirmed = new Set<string>();
        return body.tables.map((_, index) =>
          this.record({ ...sightInBody(body, [index])!, body }, tracking, { confirmed }),
        );
      }
      const snapshots = [];
      for (const index of (await tablesInside(context, [])).keys()) {
        const found = await findAt(context, [index]);
        if (found) snapshots.push(await this.snapshot(found));
      }
      return snapshots;
    });
  }

  reread({ reading }: Snapshot): Promise<Snapshot | null> {
    return this.run(async (context) => {
      const found = await findAgain(context, this.origins.get(reading)!.known);
      return found ? this.snapshot(found) : null;
    });
  }

  onSelectionChange(listener: () => void): () => void {
    return watchSelection(listener, () => this.lastReadMs);
  }

  apply(snapshot: Snapshot, change: TableChange, consent = false): Promise<WriteResult> {
    const origin = this.origins.get(snapshot.reading)!;
    return this.run(async (context) => {
      if (!snapshot.reading.table) return { status: "refused", reason: snapshot.reading.problem };
      const found = await findToWrite(context, origin);
      if (found?.fingerprint !== snapshot.fingerprint || String(found.reading.path) !== String(snapshot.reading.path)) {
        this.lastSelected = undefined;
        return { status: "stale" };
      }
      const table = found.reading.table!;
      const { widths, fixed, compaction } = change;
      if (widths.length !== table.grid.length)
        throw new Error(`The table has ${table.grid.length} columns, not ${widths.length}.`);
      if (compaction) {
        const unavailable = unavailableLevers(found, await tracksChanges(context, found.source));
        const reason = LEVERS.map((lever) => compaction[lever] && unavailable[lever]).find(Boolean);
        if (reason) return { status: "refused", reason };
      }
      const path = [0, ...found.reading.path.slice(1)];
      const outcome = await write(found, {
        wanted: {
          ...(compaction ? compactTable(table, compaction) : table),
          grid: widths,
          autoFit: table.autoFit && !fixed,
        },
        replacement: () => new Exported(found.range.file.toFlatOpc([{ path, change }])),
        consent,
        replaceOnly: consent && this.asked.has(found.fingerprint) && hasOwnCells(table),
        quickly: origin.confirmed !== undefined,
      });
      if (outcome.status === "ask") this.asked.add(found.fingerprint);
      return this.result(found, outcome, origin.selected);
    });
  }

  selectCell({ reading }: Snapshot, row: number, cell: number): Promise<void> {
    return this.run(async (context) => {
      const found = await findAgain(context, this.origins.get(reading)!.known);
      const table = found?.reading.table;
      const target =
        table?.rows[row]?.cells[cell] && (await addressCells(context, found!.nest.at(-1)!, table))(row, cell);
      if (!target) throw new Error("That cell is no longer in the document.");
      target.body.select();
      await context.sync();
    });
  }

  private async result(before: LocatedTable, outcome: RouteResult, selected?: boolean): Promise<WriteResult> {
    if (outcome.status !== "applied") return outcome;
    const snapshot = await this.snapshot(outcome.found, { selected }, outcome.warnings);
    const after = this.origins.get(snapshot.reading)!.known;
    const fit: Fit = { before: before.reading.table!, original: before.range, after, replaced: outcome.replaced };
    return {
      status: "applied",
      snapshot,
      restore: (consent = false) =>
        this.run(async (context) => {
          const found = await findAgain(context, after);
          return found ? this.result(found, await restore(found, fit, consent)) : { status: "stale" };
        }),
    };
  }

  private async snapshot(
    found: LocatedTable,
    origin: Omit<Origin, "known"> = {},
    warnings: Message[] = [],
  ): Promise<Snapshot> {
    const snapshot = this.record(found, await tracksChanges(found.context, found.source), origin);
    return { ...snapshot, warnings: [...snapshot.warnings, ...warnings] };
  }

  private record(known: Known, tracking: boolean | undefined, origin: Omit<Origin, "known">): Snapshot {
    const { reading, fingerprint, warnings } = known;
    this.origins.set(reading, { ...origin, known });
    return {
      reading,
      id: reading.path.join("."),
      fingerprint,
      unavailable: unavailableLevers(known, tracking),
      warnings,
    };
  }

  /** One at a time, so that nothing reads a table halfway through a fit, and a second fit finds the first done. */
  private run<T>(batch: (context: Word.RequestContext) => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      if (!supports("WordApi", "1.3"))
        throw new Error("This Word is too old for Fit Table, which needs Word 2019 or later.");
      try {
        return await Word.run(batch);
      } catch (error) {
        logError(error);
        throw new Error(
          error instanceof Error && !("debugInfo" in error)
            ? error.message
            : `Word reported an error: ${causeOf(error)}`,
          { cause: error },
        );
      }
    });
    this.queue = result.catch(() => {});
    return result;
  }
}

function sectionKey({ body }: Exported): string {
  const section = body.child("sectPr");
  return section ? canonical(section) : "";
}

/** The table that a snapshot saw, as it is now. */
async function findToWrite(
  context: Word.RequestContext,
  { known, selected, confirmed }: Origin,
): Promise<LocatedTable | undefined> {
  if (!selected && !confirmed) return findAgain(context, known);
  const nest = await (selected ? selectedNest(context) : nestAt(context, known.reading.path));
  if (!nest) return undefined;
  const range = await exportRange(context, nest);
  if (!confirmed) return identify(context, nest, range);

  // Reading the body for each of many tables would take time in the square of their number.
  const section = `${sectionKey(range)} ${known.reading.table?.room.textWidth}`;
  if (confirmed.has(section) && signatureOf(range.tables[0]) === known.signature)
    return { ...known, context, nest, range };
  const found = await findAgain(context, known);
  if (found?.fingerprint === known.fingerprint) confirmed.add(section);
  return found;
}
