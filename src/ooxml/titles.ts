// The words by which people know a table: its caption, or the heading that it stands under.
import type { Paragraph } from "../table/paragraph";
import type { Paragraphs } from "./formatting/paragraphs";
import { integer } from "./values";
import type { XmlElement } from "./xml/element";

const LONGEST_TITLE = 120;
/** The outline level of text that is no heading. */
const BODY_TEXT = 9;

/** A paragraph's label and text on one line. Undefined if it has no text. */
export function titleOf({ label, inlines }: Paragraph): string | undefined {
  const text = inlines.map((inline) => (inline.kind === "text" ? inline.text : " ")).join("");
  if (!text.trim()) return undefined;
  const title = `${label?.text ?? ""} ${text.slice(0, 4 * LONGEST_TITLE)}`
    .replace(/\s+/g, " ")
    .replaceAll("\u00AD", "");
  const characters = [...title.trim()];
  return characters.slice(0, LONGEST_TITLE).join("") + (characters.length > LONGEST_TITLE ? "…" : "");
}

/** Finds the heading above each table, looking at no paragraph twice. */
export class Headings {
  /** By the place of a table among the blocks. */
  private readonly found = new Map<number, string | undefined>();
  private readonly styleLevels = new Map<string | undefined, number>();

  constructor(
    private readonly blocks: XmlElement[],
    private readonly paragraphs: Paragraphs,
  ) {}

  above(place: number): string | undefined {
    let title: string | undefined;
    for (let at = place - 1; at >= 0; at--) {
      const block = this.blocks[at];
      title =
        block.name === "p" && this.isHeading(block) ? titleOf(this.paragraphs.reader()(block)) : this.found.get(at);
      if (title || this.found.has(at)) break;
    }
    this.found.set(place, title);
    return title;
  }

  private isHeading(p: XmlElement): boolean {
    const pPr = p.child("pPr");
    if (!pPr) return false;
    return (integer(pPr.value("outlineLvl")) ?? this.levelOf(pPr.value("pStyle"))) < BODY_TEXT;
  }

  /** Generators name their styles as Word does, but often leave the outline level out. */
  private levelOf(styleId: string | undefined): number {
    if (!this.styleLevels.has(styleId)) {
      const levels = this.paragraphs.styles.get("paragraph", styleId).chain.flatMap((style) => {
        const named = /^heading \d$/i.test(style.value("name") ?? "") ? 0 : undefined;
        return integer(style.child("pPr")?.value("outlineLvl")) ?? named ?? [];
      });
      this.styleLevels.set(styleId, levels.at(-1) ?? BODY_TEXT);
    }
    return this.styleLevels.get(styleId)!;
  }
}
