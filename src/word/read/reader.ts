// Pairs the tables of Word's object model with their exports. A table is read from its own range. The whole body, which
// is slow to export, is asked for at most once in a `Word.run`, and only for what a range can't tell.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { FontTable } from "../../table/font-table";
import type { TablePath, TableReading } from "../../table/table";
import { hasCode } from "../errors";
import type { Parser } from "../export/parser";
import type { ExportedBody, ExportedTable, PageSetup, Setting } from "../export/protocol";
import { logError } from "../storage";
import { ask, askOne, onlyIf, optional, type Questions } from "./ask";
import { KnownTables, type KnownTable, type Place } from "./known-tables";
import { canAskPageSetup, compatibilityMode, exportOf, pageSetupOf, tableExport, tablesInside } from "./queries";
import { paragraphsBeside, textOf, tracksChanges, type Beside, type Nest } from "./queries";

/** A table that can be written to. It is good only within the `Word.run` that found it. */
export interface LocatedTable extends ExportedTable {
  reader: Reader;
  nest: Nest;
  known: KnownTable;
  /** The export of the top-level table, and what it was read with. */
  xml: string;
  setting: Setting;
  /** As `textOf` gives it. */
  text: string;
  /** Asked for along with a table that may be about to be replaced, which saves a sync then. */
  beside?: Beside;
}

/** What is kept from one `Word.run` to the next. */
export class Memory {
  readonly tables = new KnownTables();
  hasAskedForBody = false;
  /** From the last export of the body. */
  readings?: TableReading[];
  fontTable?: FontTable;
}

interface TableAnswers {
  xml: string;
  text: string;
  page: PageSetup | undefined;
  tracking: boolean | undefined;
  mode: number | undefined;
  body: string | undefined;
}

interface ReadBody extends ExportedBody {
  known: KnownTable[];
  tracking?: boolean;
}

export class Reader {
  /** Word's top-level tables. Whoever adds or removes one must put this right. */
  tops?: Word.Table[];
  /** What the body's export gave in this run. */
  body?: ReadBody;
  private hasAskedForBody = false;

  /** `earlierTops` were listed a moment ago in the same run. They save a sync if the tables are still the same. */
  constructor(
    readonly context: Word.RequestContext,
    readonly parse: Parser,
    readonly memory: Memory,
    private readonly earlierTops?: Word.Table[],
  ) {}

  async topTables(): Promise<Word.Table[]> {
    return (this.tops ??= await askOne(this.context, tablesInside(this.context, [])));
  }

  /** Undefined if Word won't export it, as for some documents. */
  async readBody(withFlow = false): Promise<ReadBody | undefined> {
    if (this.hasAskedForBody) return this.body;
    return this.takeBody(await ask(this.context, this.documentQuestions(true)), withFlow);
  }

  /** All that `interpret` needs. `withBody` is for a host that tells a table's section in no other way. */
  questionsOn(nest: Nest, withBody: boolean): Questions<TableAnswers> {
    return {
      xml: tableExport(nest),
      text: textOf(nest),
      page: pageSetupOf(nest),
      ...this.documentQuestions(withBody),
    };
  }

  /** Reads a table from the answers to `questionsOn`. It is remembered as whichever table it is recognised to be. */
  async interpret(answers: TableAnswers, nest: Nest, path: TablePath): Promise<LocatedTable | undefined> {
    await this.takeBody(answers);
    const { tables } = this.memory;
    const place = { index: path[0], count: this.tops!.length };
    const guess = tables.nearest(place)?.surroundings;
    const { xml, text, page, mode } = answers;
    let setting: Setting = { surroundings: guess, page, compatibilityMode: mode };
    let table = await this.parse("table", { xml, path, setting });
    if (!table) return undefined;

    const elsewhere = place.index < 0;
    const known = (elsewhere ? new KnownTables() : tables).remember(table.likeness, place);
    const needsBody = table.lacks.some((part) => part !== "notes") || !page;
    if (needsBody && !this.memory.hasAskedForBody) await this.readBody();
    if (known.surroundings !== guess) {
      setting = { ...setting, surroundings: known.surroundings };
      table = (await this.parse("table", { xml, path, setting }))!;
    }
    const reading = elsewhere ? { path, problem: message("unreadable/elsewhere") } : table.reading;
    const tracksChanges = answers.tracking ?? table.tracksChanges;
    return { ...table, reading, tracksChanges, reader: this, nest, known, xml, setting, text };
  }

  async readAt(path: TablePath, withBody = false): Promise<LocatedTable | undefined> {
    const earlier = this.tops || withBody ? undefined : this.earlierTops;
    const top = (earlier ?? (await this.topTables()))[path[0]];
    if (!top) return undefined;
    const rowCounts = (tables?: Word.Table[]): string => String(tables?.map(({ rowCount }) => rowCount));
    try {
      const { inside, beside, tops, ...answers } = await ask(this.context, {
        ...this.questionsOn([top], withBody),
        inside: onlyIf(path.length > 1, tablesInside(this.context, [top])),
        beside: optional(paragraphsBeside([top])),
        tops: onlyIf(Boolean(earlier), tablesInside(this.context, [])),
      });
      this.tops ??= tops;
      if (rowCounts(tops) !== rowCounts(earlier)) return undefined;
      const nest = await this.nestIn(top, path, inside);
      const found = nest && (await this.interpret(answers, nest, path));
      return found && { ...found, beside };
    } catch (error) {
      // It was deleted after the tables were listed.
      if (hasCode(error, "ItemNotFound")) return undefined;
      throw error;
    }
  }

  /** `inside` lists the tables directly inside `top`, if they have been asked for. */
  async nestIn(top: Word.Table, path: TablePath, inside?: Word.Table[]): Promise<Nest | undefined> {
    const nest = [top];
    for (const index of path.slice(1)) {
      const tables = (nest.length === 1 && inside) || (await askOne(this.context, tablesInside(this.context, nest)));
      if (!tables[index]) return undefined;
      nest.push(tables[index]);
    }
    return nest;
  }

  /** A known table, or the one at `inner` inside it, as it is now. `checkPage` asks for its section afresh. */
  async find(known: KnownTable, inner: TablePath, checkPage = false): Promise<LocatedTable | undefined> {
    const lookAt = async (index: number): Promise<LocatedTable | undefined> => {
      const found = await this.readAt([index, ...inner], checkPage && !canAskPageSetup());
      return found?.known === known ? found : undefined;
    };
    const asBefore =
      !this.tops && !checkPage && this.earlierTops?.length === known.count && (await lookAt(known.index));
    if (asBefore) return asBefore;
    const count = (await this.topTables()).length;
    const found = known.count === count ? await lookAt(known.index) : undefined;
    if (found) return found;
    if (await this.readBody()) return this.memory.tables.isGone(known) ? undefined : lookAt(known.index);
    // Without the body, only the likeliest places are tried: tables were added or removed above it, or below.
    return known.count === count
      ? undefined
      : ((await lookAt(known.index + count - known.count)) ?? lookAt(known.index));
  }

  /** The same table from a newer export, after a write of ours. */
  async again(found: LocatedTable, { xml, text }: Pick<TableAnswers, "xml" | "text">): Promise<LocatedTable> {
    const { reading, setting, known, tracksChanges } = found;
    const table = await this.parse("table", { xml, path: reading.path, setting });
    if (!table) throw new MessageError(message("table-gone"));
    this.memory.tables.remember(table.likeness, this.placeOf(found), known);
    return { ...found, ...table, tracksChanges, xml, text };
  }

  placeOf({ reading }: LocatedTable): Place {
    return { index: reading.path[0], count: this.tops!.length };
  }

  private documentQuestions(withBody: boolean): Questions<Pick<TableAnswers, "tracking" | "mode" | "body">> {
    const { context } = this;
    const wanted = withBody && !this.hasAskedForBody;
    if (wanted) this.hasAskedForBody = this.memory.hasAskedForBody = true;
    return {
      tracking: tracksChanges(context),
      mode: compatibilityMode(context),
      body: optional(
        exportOf(() => context.document.body),
        wanted,
      ),
    };
  }

  private async takeBody(
    { body: xml, mode, tracking }: Pick<TableAnswers, "tracking" | "mode" | "body">,
    withFlow = false,
  ): Promise<ReadBody | undefined> {
    // A body past the reader's limits is as good as one that Word won't export.
    const body = xml && (await this.parse("body", { xml, compatibilityMode: mode, withFlow }).catch(logError));
    if (!body) return undefined;
    this.memory.readings = body.tables.map(({ reading }) => reading);
    this.memory.fontTable = body.fontTable;
    return (this.body = { ...body, tracking, known: this.memory.tables.rememberAll(body.tables) });
  }
}

/** What `Reader.again` needs. */
export function readBackOf(nest: Nest): Questions<Pick<TableAnswers, "xml" | "text">> {
  return { xml: tableExport(nest), text: textOf(nest) };
}
