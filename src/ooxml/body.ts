import type { LayoutSettings, Table, TablePath, TableReading } from "../table/table";
import { sum } from "../units";
import { keptWith } from "./captions";
import { Headings, titleOf } from "./titles";
import { touchesPrevious } from "./adjacent-tables";
import { refusal, UnreadableTable, type DocumentError } from "./errors";
import { Paragraphs } from "./formatting/paragraphs";
import { LIMITS, tooLarge } from "./limits";
import type { Parts } from "./package/parts";
import { Sections } from "./sections";
import { blocksOf, hasDeletions, tablesIn } from "./structure";
import { TableReader } from "./table/read-table";
import type { TableObserver } from "./table/read-table";
import type { XmlElement } from "./xml/element";

/** The tables of a document's body, found by path and read on first use. */
export class Body {
  /** Its `w:p` and `w:tbl` elements, in order. */
  readonly blocks: XmlElement[];
  /** Where each top-level table stands among the blocks. */
  readonly places: number[];
  private readonly readings: TableReading[] = [];
  private readonly inner = new Map<number, XmlElement[]>();
  readonly paragraphs: Paragraphs;
  readonly reader: TableReader;
  private readonly markupReader: TableReader;
  readonly sections: Sections;
  private readonly headings: Headings;

  constructor(
    parts: Parts,
    readonly settings: LayoutSettings,
  ) {
    const stories = [parts.body, ...parts.ofType("header"), ...parts.ofType("footer")];
    const count = (name: string): number => sum(stories.map((story) => story.count(name)));
    if (count("tc") > LIMITS.cells) throw tooLarge("cells");
    if (count("p") > LIMITS.paragraphs) throw tooLarge("paragraphs");
    this.blocks = blocksOf(parts.body);
    this.places = this.blocks.flatMap(({ name }, i) => (name === "tbl" ? i : []));
    this.paragraphs = new Paragraphs(parts, settings);
    this.reader = new TableReader(this.paragraphs, settings);
    this.markupReader = new TableReader(this.paragraphs, settings, true);
    this.sections = new Sections(parts, settings, this.reader);
    this.headings = new Headings(this.blocks, this.paragraphs);
  }

  all(): TableReading[] {
    return this.places.map((_, index) => this.topLevel(index));
  }

  element(path: TablePath): XmlElement {
    const element = this.find(path);
    if (!element) throw noTable(path);
    return element;
  }

  tablesInside(table: XmlElement): XmlElement[] {
    if (!this.inner.has(table.start)) this.inner.set(table.start, tablesIn(table));
    return this.inner.get(table.start)!;
  }

  reading(path: TablePath): TableReading | undefined {
    if (!this.find(path)) return undefined;
    const outermost = this.topLevel(path[0]);
    if (path.length === 1) return outermost;
    if (!outermost.table) return { path, problem: outermost.problem };
    return { path, table: path.slice(1).reduce((table, step) => nestedTables(table)[step], outermost.table) };
  }

  /** Reads a table that has no problem once more, for an observer's sake. */
  observe(path: TablePath, observer: TableObserver): void {
    const { room } = this.reading(path)!.table!;
    const reader = new TableReader(this.paragraphs, this.settings);
    reader.table(this.element(path), { room, depth: path.length - 1, leftMargin: 0 }, observer);
  }

  private find([index, ...inside]: TablePath): XmlElement | undefined {
    let element: XmlElement | undefined = this.blocks[this.places[index]];
    for (const step of inside) element = element && this.tablesInside(element)[step];
    return element;
  }

  private topLevel(index: number): TableReading {
    return (this.readings[index] ??= this.read(index));
  }

  private read(index: number): TableReading {
    const place = this.places[index];
    const element = this.blocks[place];
    try {
      const page = this.sections.around(element);
      const { caption, ...kept } = keptWith(this.blocks, place, this.paragraphs);
      const around = { ...page, room: { ...page.room, ...kept } };
      const table = this.reader.table(element, around);
      table.touchesPrevious = index > 0 && touchesPrevious(this.blocks, this.places[index - 1], place, this.paragraphs);
      table.caption = caption && titleOf(caption);
      table.heading = this.headings.above(place);
      if (hasDeletions(element)) table.withMarkup = this.markupReader.table(element, around);
      return { path: [index], table };
    } catch (error) {
      if (error instanceof UnreadableTable) return { path: [index], problem: error.detail };
      throw error;
    }
  }
}

/** As people count, such as "2.1" for the first table inside the second. */
export function tableName(path: TablePath): string {
  return path.map((index) => index + 1).join(".");
}

export function noTable(path: TablePath): DocumentError {
  return refusal("no-table", { table: tableName(path) });
}

function nestedTables({ rows }: Table): Table[] {
  return rows.flatMap(({ cells }) => cells.flatMap(({ blocks }) => blocks.filter((block) => block.kind === "table")));
}
