import type { ListLabel, Paragraph, RunFormat } from "../../table/paragraph";
import type { LayoutSettings } from "../../table/table";
import type { Parts } from "../package/parts";
import type { XmlElement } from "../xml/element";
import { Cascade, NO_TABLE_STYLE } from "./cascade";
import type { ResolvedParagraph } from "./cascade";
import { fillsControl, placeholderTest } from "./controls";
import { deletionTest, markDeleted } from "./deletions";
import { documentGrid } from "./document-grid";
import { InlineReader } from "./inlines";
import type { InlineOptions, NoteReader } from "./inlines";
import { noteMarks, notesById } from "./notes";
import type { NoteKind } from "./notes";
import { ListCounter, Numbering } from "./numbering";
import type { ListLevel } from "./numbering";
import { isRemovable } from "./removable";
import { Styles } from "./styles";
import type { TextProperties } from "./styles";
import { readTheme } from "./theme";

/** Told of the elements behind what is read, and of the formatting that each comes to. */
export interface TextObserver {
  paragraph?(p: XmlElement, resolved: ResolvedParagraph): void;
  run?(r: XmlElement, format: RunFormat): void;
}

const LOSING_MARKS = ["hyperlink", "fldSimple", "sdt"];

function losesPageMark(p: XmlElement): boolean {
  const first = p.children().find(({ name }) => name === "r" || LOSING_MARKS.includes(name));
  return (first !== undefined && first.name !== "r") || opensControl(p);
}

function opensControl(element: XmlElement): boolean {
  const { parent } = element;
  if (parent?.name !== "sdtContent" && parent?.name !== "tc") return false;
  return parent.child(element.name)?.start === element.start && (parent.name === "sdtContent" || opensControl(parent));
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
  private readonly noteElements: Partial<Record<NoteKind, Map<string | undefined, XmlElement>>> = {};
  private readonly notes = new Map<string, Paragraph[] | undefined>();
  private readonly showsPlaceholder: (p: XmlElement) => boolean;

  constructor(
    private readonly parts: Parts,
    settings: LayoutSettings,
  ) {
    this.body = parts.body;
    this.settingsPart = parts.ofType("settings")[0];
    this.styles = new Styles(parts.ofType("styles")[0], readTheme(parts.ofType("theme")[0], this.settingsPart));
    const numbering = new Numbering(parts.ofType("numbering")[0], this.styles);
    // Formats are shared by all sections, which seldom differ in their grid.
    const { linePitch } = documentGrid(this.body.child("sectPr")?.child("docGrid"));
    this.cascade = new Cascade(this.styles, numbering, settings, linePitch);
    this.showsPlaceholder = placeholderTest(this.body);
  }

  /**
   * A function that reads the paragraphs of one cell or story, given in order. Tracked changes are taken as accepted,
   * unless `showDeletions` keeps deleted text and marks.
   */
  reader(
    table: TextProperties = NO_TABLE_STYLE,
    observer?: TextObserver,
    showDeletions = false,
  ): (p: XmlElement) => Paragraph {
    return this.storyReader(table, { note: this.note, showDeletions, onRun: observer?.run }, observer);
  }

  private storyReader(
    table: TextProperties,
    options: InlineOptions,
    observer?: TextObserver,
  ): (p: XmlElement) => Paragraph {
    const inlines = new InlineReader(this.cascade, options);
    return (p) => {
      const pPr = p.child("pPr");
      const resolved = this.cascade.paragraph(pPr, table);
      observer?.paragraph?.(p, resolved);
      const { format, mark, list } = resolved;
      const { inField } = inlines;
      const paragraph: Paragraph = {
        kind: "paragraph",
        format,
        inlines: [],
        mark: mark.format,
        markAbsent: mark.hidden || (!options.showDeletions && markDeleted(pPr)),
        label: list && this.label(p, list),
        losesPageMark: losesPageMark(p) || undefined,
        unfilled: this.showsPlaceholder(p) || undefined,
        // These depend on the content.
        pageMarks: undefined,
        emptyControl: undefined,
        removable: undefined,
      };
      inlines.read(p, resolved, paragraph);
      if (paragraph.inlines.length === 0 && fillsControl(p)) {
        paragraph.emptyControl = resolved.run(p.parent?.parent?.child("sdtPr")?.child("rPr")).format;
      }
      if (!inField && isRemovable(p, paragraph)) paragraph.removable = true;
      return paragraph;
    };
  }

  private readonly note: NoteReader = (reference) => {
    const kind = reference.name === "footnoteReference" ? "footnote" : "endnote";
    const paragraphs = this.noteText(kind, reference.attributes().id);
    return {
      text: (this.marks ??= noteMarks(this.body, this.settingsPart)).get(reference.start) ?? "",
      note: paragraphs && { paragraphs, separator: this.noteText(kind, "separator") ?? [] },
    };
  };

  /** By id, or by type for a separator. Each is read once, and Word allows no note inside a note. */
  private noteText(kind: NoteKind, id: string | undefined): Paragraph[] | undefined {
    const key = `${kind} ${id}`;
    if (!this.notes.has(key)) {
      const elements = (this.noteElements[kind] ??= notesById(this.parts.ofType(`${kind}s`)[0], kind));
      const read = this.storyReader(NO_TABLE_STYLE, { note: () => ({ text: "" }) });
      this.notes.set(key, elements.get(id)?.descendants("p").map(read));
    }
    return this.notes.get(key);
  }

  private label(p: XmlElement, { level, label }: NonNullable<ResolvedParagraph["list"]>): ListLabel {
    const { suffix, alignment, run } = level;
    const ownSize = { size: run.size !== undefined, complex: run.complexSize !== undefined };
    return { text: label.hidden ? "" : this.labelText(p, level), format: label.format, suffix, alignment, ownSize };
  }

  private labelText(p: XmlElement, level: ListLevel): string {
    if (!level.template.includes("%")) return level.template;
    return (this.labels ??= this.countItems()).get(p.start) ?? new ListCounter().next(level);
  }

  /** The label of each list item in the body, by where its paragraph starts. */
  private countItems(): Map<number, string> {
    const labels = new Map<number, string>();
    const counter = new ListCounter();
    const isDeleted = deletionTest();
    for (const p of this.body.descendants("p")) {
      const pPr = p.child("pPr");
      const level = this.cascade.listLevel(pPr);
      if (level && !markDeleted(pPr) && !isDeleted(p)) labels.set(p.start, counter.next(level));
    }
    return labels;
  }
}
