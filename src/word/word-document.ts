// `TableDocument`, through Office.js. Word's objects last only for one `Word.run`, so each snapshot is remembered with
// what finds its table again.
import { message } from "../messages/message";
import { MessageError } from "../messages/say";
import type { FontTable } from "../table/font-table";
import { causeOf, explained } from "./errors";
import { parserFor, type Parser } from "./export/parser";
import type { Parse, TableSummary } from "./export/protocol";
import { canOpenCopy, supports } from "./host";
import { askOne } from "./read/ask";
import { CursorWatch, readAtCursor } from "./read/cursor";
import type { KnownTable } from "./read/known-tables";
import { givesPageNumbers, pagesOf } from "./read/queries";
import { Memory, Reader, type LocatedTable } from "./read/reader";
import { Runs } from "./runs";
import { logError } from "./storage";
import type { Applied, CursorEvent, Edit, PageNumbers, Snapshot, TableDocument } from "./table-document";
import type { WholeDocument, WriteOptions, WriteResult } from "./table-document";
import { addressCells } from "./write/cells";
import { unavailableLevers } from "./write/levers";
import type { Fit } from "./write/restore";
import { explain, type RouteResult } from "./write/route-result";

/** What a snapshot was made from. */
interface Source {
  known: KnownTable;
  wording: string;
  /** Its section was read along with it, for a write that is about to follow. */
  pageChecked?: boolean;
  /** It was read from the body, whose export may differ from its range's. */
  fromBody?: boolean;
  /** The routes that failed before the user was asked about replacing it. */
  useless?: Set<string>;
}

const WRITE_MAY_FOLLOW = { lingers: true };

/** The code that writes is fetched when it is first needed. */
const writing = (): Promise<typeof import("./write/actions")> =>
  import(/* webpackChunkName: "write" */ "./write/actions");

/** The document that the add-in is open in. Office must be ready. Without `parse`, exports are parsed in the page. */
export function openWordDocument({ parse }: { parse?: Parse } = {}): TableDocument {
  return new WordDocument(parserFor(parse));
}

class WordDocument implements TableDocument {
  private readonly memory = new Memory();
  private readonly sources = new WeakMap<Snapshot, Source>();
  private readonly fits = new WeakMap<Applied, Fit>();
  private readonly watches = new Set<CursorWatch>();
  private readonly runs = new Runs();
  /** The top-level tables, as the last piece of work left them. */
  private tops?: Word.Table[];

  constructor(private readonly parse: Parser) {}

  get canOpenCopy(): boolean {
    return canOpenCopy();
  }

  watch(listener: (event: CursorEvent) => void): () => void {
    const watch = new CursorWatch(
      { run: (batch) => this.run(batch), runs: this.runs, snapshotOf: (found) => this.snapshot(found) },
      listener,
    );
    this.watches.add(watch);
    return () => {
      watch.stop();
      this.watches.delete(watch);
    };
  }

  selected(): Promise<Snapshot | null> {
    for (const watch of this.watches) watch.skipLook();
    return this.run(async (reader) => {
      const found = await readAtCursor(reader);
      for (const watch of this.watches) watch.sawAtCursor(found);
      return found ? this.snapshot(found, { pageChecked: true }) : null;
    }, WRITE_MAY_FOLLOW);
  }

  reread(snapshot: Snapshot): Promise<Snapshot | null> {
    return this.run(async (reader) => {
      const found = await this.find(reader, snapshot, true);
      return found ? this.snapshot(found, { pageChecked: true }) : null;
    }, WRITE_MAY_FOLLOW);
  }

  whole(): Promise<WholeDocument> {
    return this.run(async (reader) => {
      const body = await reader.readBody(true);
      if (!body) return this.oneByOne(reader);
      const { flow, fontTable, known, tracking } = body;
      const snapshot = (summary: TableSummary): Snapshot => {
        const tracksChanges = tracking ?? summary.tracksChanges;
        const table = { ...summary, tracksChanges, fontTable, known: known[summary.reading.path[0]] };
        return this.snapshot(table, { fromBody: true });
      };
      return { tables: body.tables.map(snapshot), nested: body.nested.map(snapshot), flow, fontTable };
    });
  }

  apply(edits: Edit[], options: WriteOptions = {}): Promise<WriteResult[]> {
    const { consent = false } = options;
    const failedInBatch = new Set<string>();
    // Writing to a wrapper changes how the table inside it reads, and the other way round. That is no edit of the user's.
    const written = new Map<KnownTable, string>();
    return this.writeEach(edits, options, async (reader, { snapshot, change }) => {
      if (!snapshot.reading.table) return { status: "refused", reason: snapshot.reading.problem };
      const caption = snapshot.reading.table.room.above.length;
      const source = this.sourceOf(snapshot);
      const found = await this.find(reader, snapshot, !source.pageChecked);
      const useless = source.useless ?? failedInBatch;
      Object.assign(source, { useless: undefined, pageChecked: false });
      if (!found?.reading.table) return { status: "stale" };
      const isAsWritten = written.get(found.known) === found.top.markup;
      if (!isAsWritten && !(await this.isAsSeen(found, snapshot))) return { status: "stale" };

      const result = await (await writing()).applyChange(found, change, caption, { consent, useless });
      if (result.status === "applied") written.set(found.known, result.found.top.markup);
      // The answer to a question carries on from here.
      if (result.status === "ask") Object.assign(source, { useless, pageChecked: true });
      return this.result(found, result);
    });
  }

  restore(fits: Applied[], options: WriteOptions = {}): Promise<WriteResult[]> {
    const order = { consent: options.consent ?? false, useless: new Set<string>() };
    return this.writeEach(fits, options, async (reader, applied) => {
      const found = await this.find(reader, applied.snapshot);
      if (!found) return { status: "stale" };
      return this.result(found, await (await writing()).restoreFit(found, this.fits.get(applied)!, order));
    });
  }

  async pageNumbers(snapshots: Snapshot[]): Promise<PageNumbers | undefined> {
    if (!givesPageNumbers()) return undefined;
    return this.run(async (reader) => {
      const tops = await reader.topTables();
      const known = snapshots.map((snapshot) => this.sourceOf(snapshot).known);
      if (known.some(({ count }) => count !== tops.length)) await reader.readBody();
      const tables: (Word.Table | undefined)[] = [];
      for (const [at, each] of known.entries()) {
        const top = each.count === tops.length && !this.memory.tables.isGone(each) ? tops[each.index] : undefined;
        tables.push(top && (await reader.nestIn(top, snapshots[at].reading.path))?.at(-1));
      }
      const { body } = reader.context.document;
      const ranges = (): Word.Range[] => [body, ...tables].flatMap((each) => each?.getRange("Whole") ?? []);
      const [all, ...spans] = (await askOne(reader.context, pagesOf(reader.context, ranges))) ?? [];
      const spanOf = (pages: number[] = []): PageNumbers["tables"][number] =>
        pages.length ? { firstPage: Math.min(...pages), lastPage: Math.max(...pages) } : undefined;
      return all?.length
        ? { pages: all.length, tables: tables.map((each) => each && spanOf(spans.shift())) }
        : undefined;
    });
  }

  openFittedCopy(edits: Edit[]): Promise<void> {
    return this.run(async (reader) => {
      const ofFile = edits.map(({ snapshot, change: { widths, fixed, compaction, clean, move } }) => {
        const { known, wording } = this.sourceOf(snapshot);
        const path = [known.index, ...snapshot.reading.path.slice(1)];
        return { path, wording, change: { widths, fixed, compaction, clean, move } };
      });
      await (await writing()).openFittedCopy(reader, ofFile);
    });
  }

  selectCell(snapshot: Snapshot, row: number, cell: number): Promise<void> {
    return this.run(async (reader) => {
      const found = await this.find(reader, snapshot);
      const exists = found?.reading.table?.rows[row]?.cells[cell];
      const target = exists && (await addressCells(found, [{ row, cell }]))({ row, cell });
      if (!target) throw new MessageError(message("cell-gone"));
      target.body.select();
      await reader.context.sync();
    });
  }

  /** Where Word won't export the body. */
  private async oneByOne(reader: Reader): Promise<WholeDocument> {
    this.memory.readings = undefined;
    const tables: Snapshot[] = [];
    const nested: Snapshot[] = [];
    const visit = async (path: number[]): Promise<void> => {
      const found = await reader.readAt(path);
      if (!found) throw new MessageError(message("table-gone"));
      (path.length > 1 ? nested : tables).push(this.snapshot(found));
      const blocks = found.reading.table?.rows.flatMap(({ cells }) => cells.flatMap((each) => each.blocks)) ?? [];
      for (const index of blocks.filter(({ kind }) => kind === "table").keys()) await visit([...path, index]);
    };
    for (const index of (await reader.topTables()).keys()) await visit([index]);
    return { tables, nested, fontTable: tables[0]?.fontTable ?? [] };
  }

  /** One table's failure does not stop the others. */
  private writeEach<Item>(
    items: Item[],
    { signal, onProgress }: WriteOptions,
    write: (reader: Reader, item: Item) => Promise<WriteResult>,
  ): Promise<WriteResult[]> {
    const failed = (error: unknown): WriteResult => {
      logError(error);
      return { status: "refused", reason: causeOf(error) };
    };
    return this.run(async (reader) => {
      const results: WriteResult[] = [];
      for (const [index, item] of items.entries()) {
        results.push(signal?.aborted ? { status: "cancelled" } : await write(reader, item).catch(failed));
        if (results[index].status !== "cancelled") onProgress?.(index, results[index]);
      }
      return results;
    });
  }

  private async find(reader: Reader, snapshot: Snapshot, checkPage = false): Promise<LocatedTable | undefined> {
    return reader.find(this.sourceOf(snapshot).known, snapshot.reading.path.slice(1), checkPage);
  }

  private async isAsSeen(found: LocatedTable, snapshot: Snapshot): Promise<boolean> {
    if (found.fingerprint === snapshot.fingerprint) return true;
    const { fromBody, wording } = this.sourceOf(snapshot);
    if (!fromBody || found.likeness.wording !== wording) return false;
    const body = await found.reader.readBody();
    const inBody = body && [...body.tables, ...body.nested];
    const same = inBody?.find(({ reading }) => String(reading.path) === String(found.reading.path));
    return same?.fingerprint === snapshot.fingerprint;
  }

  private result(before: LocatedTable, result: RouteResult & Pick<Fit, "pageBreak">): WriteResult {
    if (result.status !== "applied") return explain(result);
    const { found, replaced, pageBreak, warnings } = result;
    const applied: Applied = { status: "applied", snapshot: this.snapshot(found), warnings };
    const kept = ({ reading, grid, top, likeness }: LocatedTable): Fit["after"] => ({ reading, grid, top, likeness });
    this.fits.set(applied, { before: kept(before), after: kept(found), replaced, pageBreak });
    for (const watch of this.watches) watch.saw(found);
    return applied;
  }

  private snapshot(
    table: TableSummary & { known: KnownTable; fontTable: FontTable },
    source: Omit<Source, "known" | "wording"> = {},
  ): Snapshot {
    const { reading, known, fingerprint, likeness, warnings } = table;
    const { readings, fontTable = table.fontTable } = this.memory;
    const snapshot: Snapshot = {
      reading,
      id: [reading.path[0] < 0 ? "elsewhere" : known.id, ...reading.path.slice(1)].join("."),
      fingerprint,
      unavailable: unavailableLevers(table),
      warnings,
      fontTable,
      document: readings?.length === known.count ? readings : undefined,
    };
    this.sources.set(snapshot, { ...source, known, wording: likeness.wording });
    return snapshot;
  }

  private sourceOf(snapshot: Snapshot): Source {
    const source = this.sources.get(snapshot);
    if (!source) throw new Error("This snapshot is not one that the document gave.");
    return source;
  }

  private async run<Result>(batch: (reader: Reader) => Promise<Result>, { lingers = false } = {}): Promise<Result> {
    if (!supports("WordApi", "1.3")) throw new MessageError(message("word-too-old"));
    const work = async (context: Word.RequestContext, joins: boolean): Promise<Result> => {
      const reader = new Reader(context, this.parse, this.memory, joins ? this.tops : undefined);
      const result = await batch(reader);
      this.tops = reader.tops;
      return result;
    };
    return this.runs.run(work, lingers).catch((error) => {
      logError(error);
      throw explained(error);
    });
  }
}
