// A document's body as it flows over pages: all that is needed to tell where each table stands. It is plain data.
import type { Paragraph } from "./paragraph";
import type { Block, LayoutSettings, Table } from "./table";
import type { Twips } from "../units";

export interface Flow {
  /** At least one. Endnotes are among the blocks of the section that they follow. */
  sections: Section[];
  settings: LayoutSettings;
  /** Something that takes room could not be read, such as imported content. */
  incomplete: boolean;
  /** Text that is tracked as deleted, as a share of the rest. It takes no room here, but does in some of Word's views. */
  deletedShare: number;
  /** The page count that Word left in the file's properties. It may be out of date. */
  savedPages?: number;
}

export interface Section {
  start: "nextPage" | "continuous" | "evenPage" | "oddPage";
  paper: { width: Twips; height: Twips };
  /** From left to right. `left` counts from the paper's edge. */
  columns: TextColumn[];
  header: SectionEdge;
  footer: SectionEdge;
  /** The number of its first page, if numbering starts again. */
  firstNumber?: number;
  /** The share of a page's unused height that goes above the text. */
  lowered: number;
  /** Of the document grid; 0 without one. */
  linePitch: Twips;
  characterPitch: Twips;
  blocks: (Paragraph | FlowTable)[];
}

export interface TextColumn {
  left: Twips;
  width: Twips;
}

/** The top or the bottom of a section's pages. */
export interface SectionEdge {
  /** From the paper's edge to the body, and to the header or footer. */
  margin: Twips;
  distance: Twips;
  /** The header or footer of each kind of page. `first` is absent if the first page is like the others. */
  first?: Block[];
  odd: Block[];
  even: Block[];
}

/** A top-level table. */
export interface FlowTable {
  kind: "table";
  index: number;
  /** Absent if it can't be understood. */
  table?: Table;
  /** Another program has written it since Word saved the file, so the page marks around it are stale. */
  rewritten: boolean;
}

/** Everything that laying out the flow will measure. */
export function flowBlocks({ sections }: Flow): Block[] {
  const stories = new Set<Block[]>();
  const blocks: Block[] = [];
  for (const section of sections) {
    for (const { first, odd, even } of [section.header, section.footer])
      stories
        .add(first ?? odd)
        .add(odd)
        .add(even);
    for (const block of section.blocks) {
      if (block.kind === "paragraph") blocks.push(block);
      else if (block.table) blocks.push(block.table);
    }
  }
  return blocks.concat([...stories].flat());
}
