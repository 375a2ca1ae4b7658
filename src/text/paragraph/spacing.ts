// The room between one block and the next: paragraph spacing (ECMA-376 §17.3.1.33) and paragraph borders.
import type { Paragraph } from "../../table/paragraph";
import type { Block, Row, Table } from "../../table/table";
import type { Twips } from "../../units";

/** Word keeps a row as one run of paragraphs, which ends with a mark in the default paragraph style. */
type Neighbour = Block | "row mark" | undefined;

/** What comes before a cell's first paragraph and after its last. Only contextual spacing looks so far. */
export interface Neighbours {
  before: Neighbour;
  after: Neighbour;
}

/** What automatic spacing comes to, and what it does in a document that does not treat it as HTML's margins. */
const AUTOMATIC = { html: 280, plain: 100 };

/** `beforeRow` is the paragraph above the table, for its first row. */
export function neighboursInRow({ cells }: Row, index: number, beforeRow: Neighbour = "row mark"): Neighbours {
  return {
    before: index === 0 ? beforeRow : cells[index - 1].blocks.at(-1),
    after: index === cells.length - 1 ? "row mark" : cells[index + 1].blocks[0],
  };
}

/**
 * The room between two blocks. At the top or bottom of a cell one is missing, and `beyond` is what lies there. The
 * lower block adds only what its spacing exceeds the upper one's by, as with HTML's margins, even if that one is
 * contextual and vanishes. An old document may ask for their sum instead.
 */
export function gap(upper: Block | undefined, lower: Block | undefined, html: boolean, beyond?: Neighbour): Twips {
  const above = upper?.kind === "paragraph" ? upper : undefined;
  const below = lower?.kind === "paragraph" ? lower : undefined;
  const asked = above ? spacing(above, "after", lower, html) : 0;
  const after = above && !dropsSpacing(above, firstOf(lower ?? beyond)) ? asked : 0;
  const before = below && !dropsSpacing(below, lastOf(upper ?? beyond)) ? spacing(below, "before", upper, html) : 0;
  const [one, other] = [above?.format.borders, below?.format.borders];
  // Paragraphs with the same borders share one box.
  const boxed = one?.top === other?.top && one?.bottom === other?.bottom;
  const borders = boxed ? 0 : (one?.bottom ?? 0) + (other?.top ?? 0);
  return Math.round(after + (html ? Math.max(0, before - asked) : before) + borders);
}

function firstOf(neighbour: Neighbour): Neighbour {
  return isTable(neighbour) ? firstOf(neighbour.rows[0]?.cells[0]?.blocks[0]) : neighbour;
}

function lastOf(neighbour: Neighbour): Neighbour {
  return isTable(neighbour) ? "row mark" : neighbour;
}

function isTable(neighbour: Neighbour): neighbour is Table {
  return neighbour !== "row mark" && neighbour?.kind === "table";
}

/** Contextual spacing vanishes beside a paragraph of the same style. */
function dropsSpacing({ format }: Paragraph, neighbour: Neighbour): boolean {
  if (!format.spacing.contextual) return false;
  if (neighbour === "row mark") return format.defaultStyle ?? false;
  return neighbour?.kind === "paragraph" && neighbour.format.styleId === format.styleId;
}

/** Automatic spacing vanishes at a cell's edge and between the items of a list. */
function spacing(
  { format, label }: Paragraph,
  side: "before" | "after",
  beside: Block | undefined,
  html: boolean,
): Twips {
  if (!(side === "before" ? format.spacing.beforeAuto : format.spacing.afterAuto)) return format.spacing[side];
  if (!html) return AUTOMATIC.plain;
  return !beside || (label && beside.kind === "paragraph" && beside.label) ? 0 : AUTOMATIC.html;
}
