// The empty document that the check works in. Nothing is written until it is proven empty, and nothing is cleared until
// it is proven to hold only the check's own text. Each batch has one write, since some Words fail halfway through more.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { blocksOf } from "../../ooxml/structure";
import type { XmlElement } from "../../ooxml/xml/element";
import type { TablePath } from "../../table/table";
import { textIn } from "../export/forms";
import { parserFor, type Parser } from "../export/parser";
import type { ExportedTable, Parse } from "../export/protocol";
import { supports } from "../host";
import { ask, askOne, optional } from "../read/ask";
import { exportOf, tablesInside } from "../read/queries";
import { logError } from "../storage";
import { bodyOf, foreignBlocks, isBlank, isForeign, scanExport } from "./contents";
import { foreignText, LABEL, packageOf, paragraph, run } from "./specimens";

type Insertable = Word.Body | Word.Range | Word.Paragraph;
type TrackingMode = Word.Document["changeTrackingMode"];

/** The objects that can add XML to the end of the document, by the name of their member. */
export const INSERTERS = {
  "Body.InsertOoxml": (body): Insertable => body,
  "Range.InsertOoxml": (body): Insertable => body.getRange("Whole"),
  "Paragraph.InsertOoxml": (body): Insertable => body.getRange("Whole").paragraphs.getLast(),
} satisfies Record<string, (body: Word.Body) => Insertable>;

/** A batch that fails may succeed when it is sent again. */
const ATTEMPTS = 3;

export class Scratch {
  /** One that this Word takes. */
  inserter: keyof typeof INSERTERS = "Body.InsertOoxml";
  readonly body: Word.Body;
  readonly parser: Parser;
  /** Undefined where an add-in can't switch Track Changes. */
  private originalMode?: TrackingMode;
  private mode?: TrackingMode;
  /** It may hold something of the check's. */
  private isUsed = false;
  private isInterrupted = false;

  private constructor(
    readonly context: Word.RequestContext,
    readonly parse?: Parse,
    readonly signal?: AbortSignal,
  ) {
    this.body = context.document.body;
    this.parser = parserFor(parse);
  }

  static async open(context: Word.RequestContext, options: { parse?: Parse; signal?: AbortSignal }): Promise<Scratch> {
    const scratch = new Scratch(context, options.parse, options.signal);
    if (!(await scratch.isEmpty())) throw new MessageError(message("check/not-empty"));
    if (supports("WordApi", "1.4")) {
      const document = context.document.load("changeTrackingMode");
      await context.sync();
      scratch.mode = scratch.originalMode = document.changeTrackingMode;
    }
    return scratch;
  }

  get canTrack(): boolean {
    return this.originalMode !== undefined;
  }

  get wasTracking(): boolean {
    return this.canTrack && this.originalMode !== "Off";
  }

  /** Turns Track Changes off, and makes sure that Word takes a write and does not track it. */
  async prepare(): Promise<void> {
    await this.track(false);
    const added = await this.write(() => this.body.insertParagraph(LABEL, "Start"));
    const present = await this.exportAll();
    if (foreignBlocks(present).length || !bodyOf(present).count("ins")) return this.clear();
    // Clearing would be tracked too, but deleting one's own insertion leaves no mark.
    await this.write(() => added.delete());
    throw new MessageError(message("check/tracking"));
  }

  async track(on: boolean): Promise<void> {
    await this.setMode(on ? "TrackAll" : "Off");
  }

  /** Sends one batch. Nothing more is written once the check is cancelled. */
  async write<Result>(queue: () => Result): Promise<Result> {
    this.signal?.throwIfAborted();
    this.isUsed = true;
    const result = queue();
    await this.context.sync();
    return result;
  }

  /** Whether Word fails a batch. */
  async refuses(queue: () => unknown): Promise<boolean> {
    try {
      await this.write(queue);
      return false;
    } catch {
      this.signal?.throwIfAborted();
      return true;
    }
  }

  /** Adds a package to the end of the document. */
  async insert(xml: string, inserter = this.inserter): Promise<void> {
    await this.write(() => INSERTERS[inserter](this.body).insertOoxml(xml, "End"));
  }

  /** Fills the empty document with tables, in one insertion, since on the web each is reported to take long. */
  async lay(tables: string[], between = paragraph(run(LABEL))): Promise<Word.Table[]> {
    await this.insert(packageOf(between + tables.map((each) => each + between).join("")));
    const laid = await this.tables();
    if (laid.length !== tables.length) throw new MessageError(message("table-gone"));
    return laid;
  }

  tables(inside?: Word.Table): Promise<Word.Table[]> {
    return askOne(this.context, tablesInside(this.context, inside ? [inside] : []));
  }

  async paragraphs(): Promise<Word.Paragraph[]> {
    const listed = this.body.getRange("Whole").paragraphs.load("items/tableNestingLevel, items/text");
    await this.context.sync();
    return listed.items.filter(({ tableNestingLevel }) => !tableNestingLevel);
  }

  exportTable(table: Word.Table): Promise<string> {
    return askOne(
      this.context,
      exportOf(() => table.getRange("Whole")),
    );
  }

  /** Undefined if Word won't export it. */
  async exportBody(): Promise<XmlElement | undefined> {
    const xml = await askOne(this.context, optional(exportOf(() => this.body)));
    return xml ? scanExport(xml) : undefined;
  }

  /** The whole document, as a range. */
  async exportAll(): Promise<XmlElement> {
    return scanExport(await askOne(this.context, this.everything));
  }

  /** A top-level table, or the one at `inner` inside it. */
  async read(table: Word.Table, inner: TablePath = []): Promise<ExportedTable> {
    return this.interpret(await this.exportTable(table), inner);
  }

  async interpret(xml: string, inner: TablePath = []): Promise<ExportedTable> {
    const found = await this.parser("table", { xml, path: [0, ...inner], setting: {} });
    if (!found?.reading.table) throw new MessageError(message("table-gone"));
    return found;
  }

  /** Empties the document. If the user has put something in it, that stays, and the check has to stop. */
  async clear(): Promise<void> {
    for (let attempt = 0; this.isUsed; attempt++) {
      if (attempt > ATTEMPTS) throw new MessageError(message("check/left"));
      await this.clearOnce().catch(logError);
    }
    if (this.isInterrupted) throw new MessageError(message("check/interrupted"));
  }

  /** Leaves the document as it was found. */
  async close(): Promise<void> {
    try {
      await this.clear();
    } finally {
      await this.setMode(this.originalMode);
    }
  }

  private readonly everything = exportOf(() => this.body.getRange("Whole"));

  /** A long document is not exported just to be turned down. */
  private async isEmpty(): Promise<boolean> {
    const body = this.body.load("text");
    await this.context.sync();
    if (/[^\r\n]/.test(body.text) || (await this.paragraphs()).length > 1) return false;
    return isBlank((await this.exportBody()) ?? (await this.exportAll()));
  }

  private async setMode(mode: TrackingMode | undefined): Promise<void> {
    if (!this.canTrack || mode === this.mode) return;
    this.context.document.changeTrackingMode = mode!;
    await this.context.sync();
    this.mode = mode;
  }

  private async clearOnce(): Promise<void> {
    const present = await this.exportAll();
    if (isBlank(present) && (await this.paragraphs()).length === 1) return void (this.isUsed = false);
    await this.track(false);
    if (foreignBlocks(present).length) return this.giveWay(present);

    const { last } = await ask(this.context, {
      last: this.everything,
      cleared: () => (this.body.clear(), () => undefined),
    });
    await this.putBack(last);
  }

  /** What the user added between the look and the clearing has gone with the rest. `xml` was exported just before. */
  private async putBack(xml: string): Promise<void> {
    const root = scanExport(xml);
    const [blocks, { contentStart, contentEnd }] = [foreignBlocks(root), bodyOf(root)];
    if (!blocks.length) return;
    const theirs = blocks.map(({ source }) => source).join(paragraph());
    INSERTERS[this.inserter](this.body).insertOoxml(xml.slice(0, contentStart) + theirs + xml.slice(contentEnd), "End");
    await this.context.sync().catch(() => {
      this.body.insertParagraph(blocks.map((block) => foreignText(textIn(block))).join(" "), "End");
      return this.context.sync();
    });
  }

  /** Deletes, one by one, those of the check's tables and paragraphs that the user has added nothing to. */
  private async giveWay(present: XmlElement): Promise<void> {
    this.isInterrupted = true;
    const exported = blocksOf(bodyOf(present)).filter(({ name }) => name === "tbl");
    const tables = await this.tables();
    const own = tables.filter((_, index) => tables.length === exported.length && !isForeign(exported[index]));
    const hasObjects = foreignBlocks(present).some((block) => !foreignText(textIn(block)));
    const labels = hasObjects ? [] : (await this.paragraphs()).filter(({ text }) => text === LABEL);
    for (const each of [...own, ...labels]) {
      each.delete();
      await this.context.sync();
    }
    this.isUsed = false;
  }
}
