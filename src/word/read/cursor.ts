// Follows the cursor. Word reports every keystroke, and an export can take the focus from a comment that is being
// typed. So a table is exported only when the cursor enters it or the user turns to the pane. Otherwise one cheap sync
// tells whether the cursor is still in the same table, and whether that has been edited.
import { causeOf } from "../errors";
import type { Runs } from "../runs";
import { logError } from "../storage";
import type { CursorEvent, Snapshot } from "../table-document";
import { isPaneHidden, onVisibilityChange, trackVisibility } from "../visibility";
import { ask, askOne, optional, type Question } from "./ask";
import type { KnownTable } from "./known-tables";
import { canAskPageSetup, indexAmong, innerPath, nestOf, siblingsIn, tableAtCursor, tablesInside } from "./queries";
import { textAroundCursor, textOf, type Nest } from "./queries";
import type { LocatedTable, Reader } from "./reader";

/** How long the cursor must rest. */
const REST_MS = 200;
/** Long enough for a click that brings the focus to the pane to start its own action, which reads the table anyway. */
const FOCUS_MS = 500;

interface Cursor {
  /** The innermost one that it is in. */
  table: Word.Table;
  /** The text of the held table, if the cursor is in it; null if it is not; undefined if that is not known. */
  heldText?: string | null;
}

/** One sync. */
async function findCursor(reader: Reader, held?: Word.Table): Promise<Cursor | undefined> {
  const { context } = reader;
  const { table, tops, heldText } = await ask(context, {
    table: tableAtCursor(context),
    tops: tablesInside(context, []),
    heldText: optional(textAroundCursor(context, held!), Boolean(held)),
  });
  reader.tops = tops;
  return table && { table, heldText };
}

/** Where a nest's first table stands. */
function topIndex({ tops }: Reader, nest: Nest): Question<number> {
  return indexAmong(tops!, nest[0], nest.length === 1 ? nest[0].rowCount : undefined);
}

/** One sync, and another for a nested table that has siblings. */
async function readCursor(reader: Reader, cursor: Cursor, withBody: boolean): Promise<LocatedTable | undefined> {
  const { context } = reader;
  const nest = nestOf(cursor.table);
  const { top, siblings, ...answers } = await ask(context, {
    top: topIndex(reader, nest),
    siblings: siblingsIn(context, nest),
    ...reader.questionsOn(nest, withBody),
  });
  return reader.interpret(answers, nest, [top, ...(await askOne(context, innerPath(nest, siblings)))]);
}

/** The innermost table at the cursor, with its section as it is now. */
export async function readAtCursor(reader: Reader): Promise<LocatedTable | undefined> {
  const cursor = await findCursor(reader);
  return cursor && readCursor(reader, cursor, !canAskPageSetup());
}

interface Host {
  run(batch: (reader: Reader) => Promise<void>): Promise<void>;
  runs: Pick<Runs, "held" | "hold">;
  snapshotOf(found: LocatedTable): Snapshot;
}

/** The table that the listener was last told of, which is also the held one. */
interface Shown {
  /** How many tables deep it is. */
  depth: number;
  /** Absent if it could not be read. */
  read?: { known: KnownTable; path: number[]; count: number; fingerprint: string; text: string };
}

export class CursorWatch {
  /** Null outside any table, and undefined when the listener has to be told in any case. */
  private shown?: Shown | null;
  private timer?: ReturnType<typeof setTimeout>;
  private isQueued = false;
  private mustExport = false;
  private saidEdited = false;
  private isStopped = false;
  private readonly stops: (() => void)[];

  constructor(
    private readonly host: Host,
    private readonly listener: (event: CursorEvent) => void,
  ) {
    const moved = (): void => this.lookAfter(REST_MS);
    const refresh = (delay: number): void => {
      this.mustExport = true;
      this.lookAfter(delay);
    };
    // Undo, or a dragged border, changes a table and not its text.
    const focused = (): void => refresh(FOCUS_MS);
    const event = Office.EventType.DocumentSelectionChanged;
    const logFailure = ({ error }: Office.AsyncResult<void>): void => void (error && logError(error.message));
    Office.context.document.addHandlerAsync(event, moved, logFailure);
    globalThis.addEventListener?.("focus", focused);
    this.stops = [
      () => Office.context.document.removeHandlerAsync(event, { handler: moved }, logFailure),
      () => globalThis.removeEventListener?.("focus", focused),
      onVisibilityChange(() => refresh(0)),
    ];
    void trackVisibility().then(() => this.lookAfter(0));
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    for (const stop of this.stops) stop();
  }

  /** An action of the user's is about to read the table at the cursor. */
  skipLook(): void {
    clearTimeout(this.timer);
    this.mustExport = false;
  }

  /** An action has read the table at the cursor, or found none. */
  sawAtCursor(found: LocatedTable | undefined): void {
    const isShown = found ? this.isShowing(found) : this.shown === null;
    if (found && isShown) this.show(found);
    else if (!isShown) this.lookAfter(REST_MS);
  }

  /** An action has read or written a table, which may be the one on show. */
  saw(found: LocatedTable): void {
    if (this.isShowing(found)) this.show(found);
  }

  private isShowing({ known, reading }: LocatedTable, read = this.shown?.read): boolean {
    return read?.known === known && String(read.path.slice(1)) === String(reading.path.slice(1));
  }

  private show({ known, text, fingerprint, reading, reader, nest }: LocatedTable): void {
    const read = { known, text, fingerprint, path: reading.path, count: reader.tops!.length };
    this.shown = { depth: nest.length, read };
    this.host.runs.hold(nest.at(-1));
  }

  private lookAfter(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped && !isPaneHidden()) this.timer = setTimeout(() => this.queueLook(), delay);
  }

  private queueLook(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    const look = async (reader: Reader): Promise<void> => {
      this.isQueued = false;
      if (!this.isStopped && !isPaneHidden()) await this.look(reader);
    };
    this.host.run(look).catch((error) => {
      [this.shown, this.isQueued] = [undefined, false];
      this.tell({ kind: "failed", reason: causeOf(error) });
    });
  }

  private async look(reader: Reader): Promise<void> {
    const { mustExport, shown } = this;
    this.mustExport = false;
    const cursor = await findCursor(reader, shown ? this.host.runs.held : undefined);
    if (!cursor) return this.leave();
    const text = await this.textIfShown(reader, cursor);
    if (text !== null && !mustExport) return this.noteText(text);

    if (text === null) this.tell({ kind: "reading" });
    // If the export fails, typing must not bring on another.
    this.shown = { depth: cursor.table.nestingLevel };
    this.host.runs.hold(cursor.table);
    try {
      const found = await readCursor(reader, cursor, !reader.memory.hasAskedForBody);
      if (!found) return this.leave(true);
      const isSame = text !== null && this.isShowing(found, shown?.read);
      this.show(found);
      if (isSame && found.fingerprint === shown?.read?.fingerprint && !this.saidEdited) return;
      this.tell({ kind: "table", snapshot: this.host.snapshotOf(found) });
    } catch (error) {
      logError(error);
      this.tell({ kind: "failed", reason: causeOf(error) });
    }
  }

  /** The text of the table at the cursor if that is the one on show, and otherwise null. */
  private async textIfShown(reader: Reader, { table, heldText }: Cursor): Promise<string | null> {
    if (this.shown?.depth !== table.nestingLevel) return null;
    if (heldText !== undefined) return heldText;

    // Word has lost the held table, as it may when Undo puts an older one in its place. So the place decides.
    const { read } = this.shown;
    const nest = nestOf(table);
    const answers = await ask(reader.context, { top: topIndex(reader, nest), text: textOf(nest) });
    if (read?.path[0] !== answers.top || read.count !== reader.tops!.length) return null;
    this.host.runs.hold(table);
    return answers.text;
  }

  private noteText(text: string): void {
    const read = this.shown?.read;
    if (!read || read.text === text) return;
    read.text = text;
    this.tell({ kind: "edited" });
  }

  private leave(inAnyCase = false): void {
    if (this.shown !== null || inAnyCase) this.tell({ kind: "table", snapshot: null });
    this.shown = null;
    this.host.runs.hold(undefined);
  }

  private tell(event: CursorEvent): void {
    this.saidEdited = event.kind === "edited";
    if (!this.isStopped) this.listener(event);
  }
}
