import type { Footnote, Paragraph, RunFormat } from "../../table/paragraph";
import type { LayoutSettings } from "../../table/table";
import type { Parts } from "../package/parts";
import type { XmlElement } from "../xml/element";
import { Cascade, NO_TABLE_STYLE } from "./cascade";
import type { ResolvedParagraph } from "./cascade";
import { deletionTest, markDeleted } from "./deletions";
import { InlineReader } from "./inlines";
import type { NoteReader } from "./inlines";
import { noteMarks } from "./notes";
import { ListCounter, Numbering } from "./numbering";
import type { ListLevel } from "./numbering";
import { Styles } from "./styles";
import type { TextProperties } from "./styles";
import { readThemeFonts } from "./theme";

/** Told of the elements behind what is read, and of the formatting that each comes to. */
export interface TextObserver {
  paragraph?(p: XmlElement, resolved: ResolvedParagraph): void;
  run?(r: XmlElement, format: RunFormat): void;
}

/** Reads the paragraphs of one document. */
export class Paragraphs {
  readonly styles: Styles;
  private readonly cascade: Cascade;
  private readonly body: XmlElement;
  private readonly settingsPart?: XmlElement;
  // Both take a pass over the whole body, which few tables need.
  private labels?: Map<number, string>;
  private marks?: Map<number, string>;
  private footnoteElements?: Map<string | undefined, XmlElement>;
  private readonly footnotes = new Map<string | undefined, Paragraph[] | undefined>();

  constructor(
    private readonly parts: Parts,
    settings: LayoutSettings,
  ) {
    this.body = parts.body;
    this.settingsPart = parts.ofType("settings")[0];
    this.styles = new Styles(parts.ofType("styles")[0], readThemeFonts(parts.ofType("theme")[0], this.settingsPart));
    this.cascade = new Cascade(this.styles, new Numbering(parts.ofType("numbering")[0], this.styles), settings);
  }

  /** A function that reads the paragraphs of one cell or story, given in order. */
  reader(table: TextProperties = NO_TABLE_STYLE, observer?: TextObserver): (p: XmlElement) => Paragraph {
    return this.storyReader(table, this.note, observer);
  }

  private storyReader(table: TextProperties, note: NoteReader, observer?: TextObserver): (p: XmlElement) => Paragraph {
    const inlines = new InlineReader(this.cascade, note, observer?.run);
    return (p) => {
      const pPr = p.child("pPr");
      const resolved = this.cascade.paragraph(pPr, table);
      observer?.paragraph?.(p, resolved);
      const { format, mark, list } = resolved;
      const paragraph: Paragraph = {
        kind: "paragraph",
        format,
        inlines: inlines.read(p, resolved),
        mark: mark.format,
        markAbsent: mark.hidden || markDeleted(pPr),
      };
      if (list) {
        const { suffix, alignment, run } = list.level;
        const text = list.label.hidden ? "" : this.label(p, list.level);
        const ownSize = { size: run.size !== undefined, complex: run.complexSize !== undefined };
        paragraph.label = { text, format: list.label.format, suffix, alignment, ownSize };
      }
      return paragraph;
    };
  }

  private readonly note: NoteReader = (reference) => ({
    text: (this.marks ??= noteMarks(this.body, this.settingsPart)).get(reference.start) ?? "",
    footnote: reference.name === "footnoteReference" ? this.footnote(reference.attributes().id) : undefined,
  });

  private footnote(id: string | undefined): Footnote | undefined {
    const paragraphs = this.noteText(id);
    return paragraphs && { paragraphs, separator: this.noteText("separator") ?? [] };
  }

  /** By id, or by type for a separator. Each is read once, and Word allows no note inside a note. */
  private noteText(key: string | undefined): Paragraph[] | undefined {
    if (!this.footnoteElements) {
      this.footnoteElements = new Map();
      for (const note of this.parts.ofType("footnotes")[0]?.children("footnote") ?? []) {
        const { id, type } = note.attributes();
        this.footnoteElements.set(type === "separator" ? type : id, note);
      }
    }
    if (!this.footnotes.has(key)) {
      const read = this.storyReader(NO_TABLE_STYLE, () => ({ text: "" }));
      this.footnotes.set(key, this.footnoteElements.get(key)?.descendants("p").map(read));
    }
    return this.footnotes.get(key);
  }

  private label(p: XmlElement, level: ListLevel): string {
    if (!level.template.includes("%")) return level.template;
    return (this.labels ??= this.countItems()).get(p.start) ?? new ListCounter().next(level);
  }

  /** The label of each list item in the body, by where its paragraph starts. */
  private countItems(): Map<number, string> {
    const labels = new Map<number, string>();
    const counter = new ListCounter();
    const isDeleted = deletionTest();
    const styled = new Map<string | undefined, ListLevel | undefined>();
    for (const p of this.body.descendants("p")) {
      const pPr = p.child("pPr");
      // Only these two decide the level, so the rest of the body's formatting is never resolved.
      const key = `${pPr?.child("pStyle")?.source}${pPr?.child("numPr")?.source}`;
      if (!styled.has(key)) styled.set(key, this.cascade.paragraph(pPr, NO_TABLE_STYLE).list?.level);
      const level = styled.get(key);
      if (level && !markDeleted(pPr) && !isDeleted(p)) labels.set(p.start, counter.next(level));
    }
    return labels;
  }
}
