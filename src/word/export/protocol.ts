// Word hands over XML, up to 20 MB of it, which would freeze the page that parsed it. So the page sends it to
// service.ts, in a worker, and gets back the plain data that is described here.
import type { TableFeatures } from "../../ooxml/features";
import type { Message } from "../../messages/message";
import type { TableChange } from "../../table/change";
import type { Flow } from "../../table/flow";
import type { FontTable } from "../../table/font-table";
import type { Room, Table, TablePath, TableReading } from "../../table/table";
import type { Twips } from "../../units";

export interface Calls {
  /** Reads an export of the whole body. */
  body(input: { xml: string; compatibilityMode?: number; withFlow: boolean }): ExportedBody;
  /** Reads an export of one top-level table. Undefined if it has no table at the path. */
  table(input: RangeInput): ExportedTable | undefined;
  /** Reads an export of several blocks. Each of its tables is read as if it stood at the path. */
  span(input: RangeInput): ExportedSpan;
  /** Makes the package to insert in place of an exported table. */
  copy(input: RangeInput & { edit: CopyEdit; renames?: Rename[] }): Copy;
  /** Writes changes to a .docx file, and returns it in Base64. */
  file(input: { bytes: Uint8Array; edits: FileEdit[] }): string;
}

export type ExportRequest = { [Name in keyof Calls]: { name: Name; input: Parameters<Calls[Name]>[0] } }[keyof Calls];
export type ExportReply = ReturnType<Calls[keyof Calls]>;
export type Parse = (request: ExportRequest) => Promise<ExportReply>;

export interface RangeInput {
  xml: string;
  /** The place in the document of the table that is wanted. */
  path: TablePath;
  setting: Setting;
}

/** What a range's own export lacks or gets wrong, as far as it is known from elsewhere. */
export interface Setting {
  surroundings?: Surroundings;
  page?: PageSetup;
  compatibilityMode?: number;
}

/** What an export of the whole body told of one top-level table. */
export interface Surroundings {
  /** The XML of its section's properties, and of the document's parts by relationship type. */
  section: string;
  parts: Record<string, string>;
  room: Partial<Pick<Room, "above" | "below" | "header" | "footer">>;
  neighbours: Partial<Pick<Table, "touchesPrevious" | "caption" | "heading">>;
  /** The labels of its list items, in order. */
  labels: string[];
  /** One of its lists has items outside it too. */
  sharesList: boolean;
}

/** A section as desktop Word describes it. */
export interface PageSetup {
  width: Twips;
  height: Twips;
  margins: { top: Twips; right: Twips; bottom: Twips; left: Twips; gutter: Twips };
  /** Empty unless there are several. */
  columns: Twips[];
}

/** What a top-level table is recognised by when it has been edited or has moved. */
export interface Likeness {
  /** Digests of all its text, and of each cell that has some. */
  wording: string;
  cells: string[];
  grid: string;
}

/** One table, as any export gives it. */
export interface TableSummary {
  /** Its path is the table's place in the document. */
  reading: TableReading;
  fingerprint: string;
  /** Of the top-level table that it is, or is inside. */
  likeness: Likeness;
  /** Some paragraph's spacing is set in lines. */
  spacedInLines: boolean;
  /** The styles are known, from this export or from the body's. */
  hasStyles: boolean;
  /** Undefined if the settings are not known. */
  tracksChanges?: boolean;
  warnings: Message[];
}

/** One table as the export of its range gives it, with all that writing needs. */
export interface ExportedTable extends TableSummary {
  /** The width that each cell asks for, and that Word's grid gives it, by row. `drawn` starts with the row's indent. */
  stated: (Twips | undefined)[][];
  drawn: Twips[][];
  /** Word's own grid. The reading has another where that seems not to agree with the cells. */
  grid: Twips[];
  /** The table's own preferred width: a length, or a share of the room. */
  preferred: { twips?: Twips; share?: number };
  /** Whether each cell states margins of its own, by row. */
  ownMargins: boolean[][];
  isProtected: boolean;
  /** The parts that the table needs and that neither this export nor the body's held. */
  lacks: ("styles" | "numbering" | "notes")[];
  fontTable: FontTable;
  top: TopTable;
}

/** The top-level table that a table is, or is inside. That is what can be replaced. */
export interface TopTable {
  /** Its `w:tbl` element. */
  source: string;
  /** Digests of its forms; see forms.ts. */
  content: string;
  appearance: string;
  markup: string;
  features: TableFeatures;
  holds: Record<Holding, number>;
  /** As the XML spells them. */
  bookmarkNames: string[];
  lists: {
    /** Of each list item. Ids can be compared only within one export. */
    ids: string[];
    /** Some label is a number, or may be. */
    numbered: boolean;
    /** The export itself holds their definitions. */
    defined: boolean;
  };
  /** All its rows are tracked insertions, or tracked deletions. */
  inserted: boolean;
  deleted: boolean;
}

/** What a table can hold that inserting it anew is reported to lose. */
export type Holding = "comments" | "bookmarks" | "notes" | "controls" | "pictures" | "revisions";

export interface ExportedBody {
  tables: (TableSummary & { surroundings: Surroundings })[];
  nested: TableSummary[];
  fontTable: FontTable;
  flow?: Flow;
}

export interface ExportedSpan {
  /** `onlyBreak` is for a paragraph that holds a page break and nothing else. `styled` is by a style or a list. */
  blocks: { table?: ExportedTable; empty: boolean; onlyBreak: boolean; styled: boolean }[];
  pageBreaks: number;
  bookmarks: number;
}

export type CopyEdit =
  | { change: TableChange }
  /** Takes back a fit, given the top-level table's `source` on either side of it. */
  | { before: string; fitted: string }
  /** The table as it is. */
  | Record<string, never>;

/** A bookmark's name, and the one that it gets in a copy. */
export type Rename = [from: string, to: string];

export interface Copy {
  xml: string;
  /** What it should read as once it is inserted. */
  table: ExportedTable;
}

export interface FileEdit {
  path: TablePath;
  change: TableChange;
  /** Of the table that the change was planned for. */
  wording: string;
}
