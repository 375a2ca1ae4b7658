// Follows the cursor. Word reports every keystroke, and an export can take the focus from a comment that is being
// typed. So a table is exported only when the cursor enters it or the user turns to the pane; otherwise two cheap
// syncs tell whether the cursor is still in the same table, and whether that has been edited.
import { causeOf } from "../errors";
import { logError } from "../storage";
import type { CursorEvent, Snapshot } from "../table-document";
import { isPaneHidden, onVisibilityChange, trackVisibility } from "../visibility";
import { ask, type Question } from "./ask";
import { canAskPageSetup, indexAmong, innerPath, nestOf, siblingsIn, tableAtCursor, tablesInside } from "./queries";
import { textsOf, type Nest } from "./queries";
import type { LocatedTable, Reader } from "./reader";

/** How long the cursor must rest. */
const REST_MS = 200;
/** Long enough for a click that brings the focus to the pane to start its own action, which reads the table anyway. */
const FOCUS_MS = 500;

/** One sync. `top` then tells where the nest's first table stands. */
async function findCursor(reader: Reader): Promise<{ nest: Nest; top: Question<number> } | undefined> {
  const { context } = reader;
  const { table, tops } = await ask(context, { table: tableAtCursor(context), tops: tablesInside(context, []) });
  reader.tops = tops;
  if (!table) return undefined;
  const nest = nestOf(table);
  return { nest, top: indexAmong(tops, nest[0], nest.length === 1 ? table.rowCount : undefined) };
}

/** The innermost table at the cursor, with its section as it is now. */
export async function readAtCursor(reader: Reader): Promise<LocatedTable | undefined> {
  const { context } = reader;
  const cursor = await findCursor(reader);
  if (!cursor) return undefined;
  const { nest } = cursor;
  const { top, siblings, ...answers } = await ask(context, {
    top: cursor.top,
    siblings: siblingsIn(context, nest),
    ...reader.questionsOn(nest, !canAskPageSetup()),
  });
  const { inner } = await ask(context, { inner: innerPath(nest, siblings) });
  return reader.interpret(answers, nest, [top, ...inner]);
}

interface Host {
  run(batch: (reader: Reader) => Promise<void>): Promise<void>;
  snapshotOf(found: LocatedTable): Snapshot;
}

/** What the listener was last told of. */
type Shown = Pick<LocatedTable, "known" | "texts" | "hasTwin" | "fingerprint"> & { path: number[]; count: number };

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

  private isShowing({ known, reading }: LocatedTable): boolean {
    return this.shown?.known === known && String(this.shown.path.slice(1)) === String(reading.path.slice(1));
  }

  private show({ known, texts, hasTwin, fingerprint, reading, reader }: LocatedTable): void {
    this.shown = { known, texts, hasTwin, fingerprint, path: reading.path, count: reader.tops!.length };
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
    const { context } = reader;
    const { mustExport, shown } = this;
    this.mustExport = false;
    const cursor = await findCursor(reader);
    if (!cursor) return this.leave();
    const { nest } = cursor;
    const { top, texts, siblings } = await ask(context, {
      top: cursor.top,
      texts: textsOf(nest),
      siblings: siblingsIn(context, nest),
    });

    const sameTop = shown?.path[0] === top && shown.count === reader.tops!.length && shown.path.length === nest.length;
    const edited = sameTop && texts[0] !== shown.texts[0];
    const alone = siblings.every(({ length }) => length === 1);
    // Among several nested tables, the cursor is taken to be where the typing was, or else is placed by the text.
    const same = sameTop && (alone || edited || (texts.at(-1) === shown.texts.at(-1) && !shown.hasTwin));
    if (same && !mustExport) {
      shown.texts = texts;
      return edited ? this.tell({ kind: "edited" }) : undefined;
    }
    const maybeTwin = sameTop && !same && shown.hasTwin && !mustExport;
    if (maybeTwin) {
      const { inner } = await ask(context, { inner: innerPath(nest, siblings) });
      if (String([top, ...inner]) === String(shown.path)) return;
    }

    if (!same) this.tell({ kind: "reading" });
    const { inner, ...answers } = await ask(context, {
      inner: innerPath(nest, siblings),
      ...reader.questionsOn(nest, !reader.memory.hasAskedForBody),
    });
    const found = await reader.interpret(answers, nest, [top, ...inner]);
    if (!found) return this.leave(true);
    const unchanged = same && this.isShowing(found) && found.fingerprint === shown.fingerprint;
    this.show(found);
    if (!unchanged || this.saidEdited) this.tell({ kind: "table", snapshot: this.host.snapshotOf(found) });
  }

  private leave(inAnyCase = false): void {
    if (this.shown !== null || inAnyCase) this.tell({ kind: "table", snapshot: null });
    this.shown = null;
  }

  private tell(event: CursorEvent): void {
    this.saidEdited = event.kind === "edited";
    if (!this.isStopped) this.listener(event);
  }
}
