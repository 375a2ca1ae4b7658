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
  /** Format of the content control that holds just this empty paragraph. It counts in the line's height. */
  emptyControl?: RunFormat;
  label?: ListLabel;
  /**
   * Where pages began when Word last saved the file (`w:lastRenderedPageBreak`), in order. Each is an offset in the
   * paragraph's text, as `inlineText` spells it.
   */
  pageMarks?: number[];
  /** It starts with a hyperlink, a simple field or a content control, before which Word saves no page mark. */
  losesPageMark?: true;
  /** It holds, or lies in, a content control or a form field that is still to be filled in. */
  unfilled?: true;
  /** It shows nothing, and holds no bookmark, comment, field, tracked change, section break, note, anchor or control. */
  removable?: true;
}

/** As CSS writes it: `#rrggbb`. */
export type Color = string;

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
   * U+2011 is a non-breaking hyphen and U+00AD a soft one. Symbols and note marks are text too: a note's mark starts
   * an inline, which carries the note.
   */
  | { kind: "text"; text: string; format: RunFormat; footnote?: Footnote; endnote?: Footnote }
  | { kind: "tab"; format: RunFormat }
  /** Without a `type` it ends only the line. Word ignores the other types in a cell, so cells have none of them. */
  | { kind: "break"; format: RunFormat; type?: "page" | "column" }
  /**
   * `picture` has a known size. The size of an `equation` is a cautious estimate, as is the room that a `floating` shape
   * takes in a cell; its `anchor` tells where it really stands.
   */
  | { kind: "picture" | "equation" | "floating"; width: Twips; height: Twips; format: RunFormat; anchor?: Anchor };

/** What an inline adds to its paragraph's text: a tab, a line feed or U+FFFC stands for what is not text. */
export function inlineText(inline: Inline): string {
  if (inline.kind === "text") return inline.text;
  if (inline.kind === "tab") return "\t";
  if (inline.kind === "break") return "\n";
  // A shape that text does not wrap around has no size, and is not even a place to break.
  return inline.width > 0 || inline.height > 0 ? "\ufffc" : "";
}

/** Where a floating shape or a frame stands, and how text goes around it. */
export interface Anchor {
  /** Without the distances. A frame has 0 where its content decides. */
  width: Twips;
  height: Twips;
  /** `around` is square, tight or through; with `none` it lies in front of the text or behind it. */
  wrap: "none" | "around" | "topAndBottom";
  horizontal: AnchorPosition;
  vertical: AnchorPosition;
  /** How far text keeps from each side; negative where it follows an outline inside the box. */
  distances: { top: Twips; right: Twips; bottom: Twips; left: Twips };
}

export interface AnchorPosition {
  /**
   * The area that it is placed in: the paper, what lies between the margins, the margin at the start (top or left) or
   * at the end, or the text (its column across, its paragraph down).
   */
  from: "page" | "margin" | "startMargin" | "endMargin" | "text";
  /** From the start of that area; 0 if it is aligned. */
  offset: Twips;
  alignment?: "start" | "center" | "end";
}

export interface Footnote {
  paragraphs: Paragraph[];
  /** What stands between the body and a page's first note. */
  separator: Paragraph[];
}

export interface ParagraphFormat {
  styleId: string;
  /** That is the document's default paragraph style. */
  defaultStyle?: boolean;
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
  shading?: Color;
  /** The paragraph stands in a frame (`w:framePr`), with those beside it that have an equal one. */
  frame?: Anchor & { heightRule: "auto" | "atLeast" | "exact"; dropCap: boolean };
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
  /** What fills the tab, if anything does. */
  leader?: "dot" | "hyphen" | "underscore";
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
  /** It is the base of a phonetic guide (`w:ruby`) of this size, in half points, whose baseline is this far above. */
  ruby?: { size: number; raise: Twips };
  /** Whose rules its East Asian text follows; absent if the document does not say. */
  eastAsianLanguage?: "ja" | "ko" | "zh-Hans" | "zh-Hant" | "other";
  underline?: true;
  /** Absent for the automatic colour: black, or white on a dark ground. */
  color?: Color;
  /** Its highlight, or else its own shading. */
  highlight?: Color;
}
