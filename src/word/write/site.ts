// The place where a table is being replaced: all that lies between the paragraph before it and the paragraph after.
// Word adds paragraphs of its own to what is inserted, and a batch may fail halfway. So after each write the place is
// exported, and the next step is worked out from what is really there.
import type { ExportedTable } from "../export/protocol";
import { ask, askOne, writeAndAsk, type Question } from "../read/ask";
import { exportOf, tableExport, tablesInside, type Beside, type Nest } from "../read/queries";
import { readBackOf, type LocatedTable } from "../read/reader";
import { logError } from "../storage";
import type { Write } from "./widths";

/** Enough to delete a table and the added paragraphs one at a time. */
const MOST_ROUNDS = 8;

const NOTHING: Question<undefined> = () => () => undefined;

export class Site {
  /** The tables that are there now: the old one, the copy, or both in that order. */
  tables: ExportedTable[] = [];
  /** How many paragraphs stand before the first of them, and after each. */
  paragraphs = [0, 0];
  bookmarks = 0;
  /** The export of the old table, from the very sync that deleted it. */
  lastExport?: string;
  /** Some paragraph there is not empty, so it may be the user's. */
  private hasText = false;
  /** How many blocks an export has after the place: the next paragraph, and any that Word adds. */
  private blocksAfter?: number;
  /** The export from the old table to the next paragraph, made just before the insertion. */
  private firstExport?: () => string;

  constructor(
    private readonly found: LocatedTable,
    private readonly beside: Beside,
  ) {}

  /** Word joins tables that touch, so a paragraph goes between the two. Returns the error, if there was one. */
  async insert(xml: string): Promise<unknown> {
    const [old] = this.found.nest;
    const insert = (): void => {
      this.firstExport = exportOf(() => this.upToNext(old.getRange("Whole")))();
      old.insertParagraph("", "After").insertParagraph("", "After").insertOoxml(xml, "Start");
    };
    return (await this.send([insert], NOTHING)).failure;
  }

  /** Deletes the copy and the added paragraphs, and returns whether the copy is gone. */
  async keepOld(): Promise<boolean> {
    await this.deleteInRounds(() => {
      const [old, copy] = [this.tableAt(0), this.tableAt(1)];
      const paragraphs = this.paragraphs.slice(1).reduce((a, b) => a + b, 0);
      return [
        ...(this.tables.length > 1 ? [(): void => copy.delete()] : []),
        ...this.deletions(paragraphs, () => old.getParagraphAfter()),
      ];
    }, NOTHING);
    return this.tables.length === 1;
  }

  /** Deletes the old table and the added paragraphs, and returns the copy; undefined if the old one stays. */
  async keepCopy(tracked: boolean): Promise<LocatedTable | undefined> {
    const { reader, reading } = this.found;
    const [index, ...inner] = reading.path;
    const [old, copy] = [this.tableAt(0), this.tableAt(1)];
    const nest = (await reader.nestIn(copy, reading.path))!;
    const oldIsLive = (): boolean => this.tables.length > 1 && !this.tables[0].top.deleted;
    let lastExport: (() => string) | undefined;
    const deleteOld = (): void => {
      lastExport = tableExport([old])();
      old.delete();
    };
    const answers = await this.deleteInRounds(() => {
      // A tracked deletion leaves the old table there, and one paragraph has to keep the two apart.
      const apart = tracked && this.tables.length > 1 ? 1 : 0;
      return [
        ...(oldIsLive() ? [deleteOld] : []),
        ...this.deletions(this.paragraphs.at(-2)! - apart, () => copy.getParagraphBefore()),
        ...this.deletions(this.paragraphs.at(-1)!, () => copy.getParagraphAfter()),
      ];
    }, both(nest));
    if (oldIsLive()) return undefined;
    this.lastExport = ifAnswered(lastExport);

    const added = this.tables.length - 1;
    if (added) reader.memory.tables.makeRoom({ index, count: reader.tops!.length - added });
    const beside = added ? undefined : this.beside;
    const moved = { ...this.found, nest, beside, reading: { ...reading, path: [index + added, ...inner] } };
    return reader.again(moved, answers ?? (await ask(reader.context, readBackOf(nest))));
  }

  private upToNext(from: Word.Range): Word.Range {
    return from.expandTo(this.beside.next.getRange("Whole"));
  }

  private range(): Word.Range {
    const { body } = this.found.reader.context.document;
    return this.upToNext(this.beside.previous?.getRange("Whole") ?? body.getRange("Start"));
  }

  private async countBlocksAfter(): Promise<number> {
    const { reader, reading, setting } = this.found;
    const xml =
      ifAnswered(this.firstExport) ??
      (await askOne(
        reader.context,
        exportOf(() => this.beside.next.getRange("Whole")),
      ));
    const { blocks } = await reader.parse("span", { xml, path: reading.path, setting });
    return blocks.filter(({ table }) => !table).length;
  }

  private tableAt(offset: number): Word.Table {
    return this.found.reader.tops![this.found.reading.path[0] + offset];
  }

  private deletions(count: number, paragraph: () => Word.Paragraph): Write[] {
    return Array.from({ length: this.hasText ? 0 : count }, () => () => paragraph().delete());
  }

  /** Sends all that is left to delete at once, and then what remains one at a time, for as long as that helps. */
  private async deleteInRounds<Answer>(left: () => Write[], question: Question<Answer>): Promise<Answer | undefined> {
    let answer: Answer | undefined;
    let writes = left();
    for (let round = 0; round < MOST_ROUNDS && writes.length; round++) {
      ({ answer } = await this.send(round ? writes.slice(0, 1) : writes, question));
      const remaining = left();
      if (round && remaining.length >= writes.length) break;
      writes = remaining;
    }
    return answer;
  }

  private async send<Answer>(
    writes: Write[],
    question: Question<Answer>,
  ): Promise<{ answer: Answer; failure?: unknown }> {
    const { reader, reading, setting } = this.found;
    const { answers, failure } = await writeAndAsk(reader.context, () => writes.forEach((write) => write()), {
      xml: exportOf(() => this.range()),
      tops: tablesInside(reader.context, []),
      answer: question,
    });
    reader.tops = answers.tops;
    const { blocks, bookmarks } = await reader.parse("span", { xml: answers.xml, path: reading.path, setting });
    this.blocksAfter ??= await this.countBlocksAfter();
    const inside = blocks.slice(this.beside.previous ? 1 : 0, blocks.length - this.blocksAfter);
    this.tables = inside.flatMap(({ table }) => table ?? []);
    this.hasText = inside.some(({ table, empty }) => !table && !empty);
    this.bookmarks = bookmarks;
    this.paragraphs = [0];
    for (const { table } of inside) {
      if (table) this.paragraphs.push(0);
      else this.paragraphs[this.paragraphs.length - 1]++;
    }
    return { answer: answers.answer, failure };
  }
}

/** A batch that fails may leave unanswered what it asked before the failure. */
function ifAnswered(answer: (() => string) | undefined): string | undefined {
  try {
    return answer?.();
  } catch (error) {
    return void logError(error);
  }
}

/** `readBackOf`, as one question. */
function both(nest: Nest): Question<{ xml: string; text: string }> {
  const questions = readBackOf(nest);
  return () => {
    const [xml, text] = [questions.xml(), questions.text()];
    return () => ({ xml: xml(), text: text() });
  };
}
