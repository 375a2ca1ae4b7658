import type { Twips } from "../units";

export interface Paragraph {
  kind: "paragraph";
  format: ParagraphFormat;
  /** Visible content only: no hidden or deleted text, and no field codes. */
  inlines: Inline[];
  /** Format of the paragraph mark. */
  mark: RunFormat;
  /** The mark is hidden or deleted, so the next paragraph runs on from this one. */
  markAbsent: boolean;
  label?: ListLabel;
}

export interface ListLabel {
  text: string;
  format: RunFormat;
  suffix: "tab" | "space" | "nothing";
  alignment: "start" | "center" | "end";
  /** The sizes that the list itself states, which then don't follow the paragraph mark's. */
  ownSize: { size: boolean; complex: boolean };
}

export type Inline =
  /**
   * U+2011 is a non-breaking hyphen and U+00AD a soft one. Symbols and note marks are text too, and a footnote's mark
   * carries the note.
   */
  | { kind: "text"; text: string; format: RunFormat; footnote?: Footnote }
  | { kind: "tab"; format: RunFormat }
  | { kind: "break"; format: RunFormat }
  /** `picture` has a known size; the size of an `equation` or a `floating` shape is a cautious estimate. */
  | { kind: "picture" | "equation" | "floating"; width: Twips; height: Twips; format: RunFormat };

export interface Footnote {
  paragraphs: Paragraph[];
  /** What stands between the body and a page's first note. */
  separator: Paragraph[];
}

export interface ParagraphFormat {
  styleId: string;
  alignment: "start" | "center" | "end" | "justify";
  rightToLeft: boolean;
  /** `firstLine` is negative for a hanging indent. */
  indent: { start: Twips; end: Twips; firstLine: Twips };
  spacing: { before: Twips; after: Twips; beforeAuto: boolean; afterAuto: boolean; contextual: boolean };
  /** `value` is in 240ths of a line for `auto`, else in twips. */
  line: { rule: "auto" | "atLeast" | "exact"; value: number };
  tabs: TabStop[];
  /** Height that the paragraph's own top and bottom borders take, with their gaps. */
  borders: { top: Twips; bottom: Twips };
  snapToGrid: boolean;
  keepNext: boolean;
  keepLines: boolean;
  widowControl: boolean;
  pageBreakBefore: boolean;
  /** East Asian switches, named as in ECMA-376 §17.3.1. */
  kinsoku: boolean;
  wordWrap: boolean;
  overflowPunct: boolean;
  autoSpaceDE: boolean;
  autoSpaceDN: boolean;
}

export interface TabStop {
  position: Twips;
  alignment: "start" | "center" | "end" | "decimal";
}

/** Runs that are formatted alike share one object, so it can key a cache. */
export interface RunFormat {
  /** Family names, with theme fonts resolved. */
  fonts: { ascii: string; hAnsi: string; eastAsia: string; complex: string; hint?: "eastAsia" | "complex" };
  /** In half points. */
  size: number;
  bold: boolean;
  italic: boolean;
  /** Size and weight of complex scripts; `forced` (`w:rtl`, `w:cs`) applies them to the whole run. */
  complex: { size: number; bold: boolean; italic: boolean; forced: boolean };
  caps: "none" | "all" | "small";
  script: "baseline" | "superscript" | "subscript";
  /** Added after each character. */
  spacing: Twips;
  /** Horizontal scale; 1 is normal. */
  scale: number;
  /** Smallest size that is kerned, in half points; 0 for no kerning. */
  kernFrom: number;
  ligatures: boolean;
  /** Raised or lowered by this much (`w:position`). */
  raise: Twips;
}
