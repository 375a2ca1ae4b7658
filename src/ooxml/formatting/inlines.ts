// The visible content of a paragraph's runs (§17.3.3).
import { trimmed } from "../../lists";
import { inlineText } from "../../table/paragraph";
import type { Footnote, Inline, Paragraph, RunFormat } from "../../table/paragraph";
import { sum } from "../../units";
import { contentOf } from "../structure";
import { distance, integer } from "../values";
import type { XmlElement } from "../xml/element";
import type { Cascade, ResolvedParagraph } from "./cascade";
import { drawingBox, equationBox, legacyBox } from "./objects";
import type { Box } from "./objects";

/** The mark that a note reference shows, and the note. */
export type NoteReader = (reference: XmlElement) => { text: string; note?: Footnote };

export interface InlineOptions {
  note: NoteReader;
  /** Deleted text is read as text, as Word shows it under All Markup. */
  showDeletions?: boolean;
  /** Told of each run, shown or not. */
  onRun?: (run: XmlElement, format: RunFormat) => void;
}

type Content = Pick<Paragraph, "inlines" | "pageMarks" | "unfilled">;

/** No real paragraph runs over so many pages, and each mark costs a pass over its inlines. */
const MOST_PAGE_MARKS = 100;
const HALF_POINT = 10;

/** Reads the paragraphs of one cell in order, since a field may run over several. */
export class InlineReader {
  /** For each open field, whether its code is still being read (§17.16.18). */
  private readonly fields: boolean[] = [];
  private openCodes = 0;
  private inlines: Inline[] = [];
  private content: Content = { inlines: [] };
  /** Of the text form field that is open: how many fields are open with it, and whether it has shown any text yet. */
  private formField?: { depth: number; filled: boolean };

  constructor(
    private readonly cascade: Cascade,
    private readonly options: InlineOptions,
  ) {}

  /** Whether what is read next lies inside a field. */
  get inField(): boolean {
    return this.fields.length > 0;
  }

  read(p: XmlElement, paragraph: ResolvedParagraph, into: Content): void {
    this.inlines = [];
    this.content = into;
    this.readContent(p, paragraph);
    into.inlines = trimmed(this.inlines);
  }

  private readContent(parent: XmlElement, paragraph: ResolvedParagraph): void {
    for (const element of contentOf(parent)) {
      if (element.name === "r") this.readRun(element, paragraph);
      else if (element.name === "m:oMath" || element.name === "m:oMathPara") {
        this.addBox(equationBox(element, paragraph.run(undefined).format.size), paragraph.mark.format);
      } else if (this.options.showDeletions && (element.name === "del" || element.name === "moveFrom")) {
        this.readContent(element, paragraph);
      }
    }
  }

  private readRun(run: XmlElement, paragraph: ResolvedParagraph): void {
    const { format, hidden } = paragraph.run(run.child("rPr"));
    this.options.onRun?.(run, format);
    for (const element of contentOf(run)) {
      if (element.name === "fldChar") this.fieldCharacter(element, hidden ? undefined : format);
      else if (element.name === "lastRenderedPageBreak") this.addPageMark();
      else if (hidden || this.openCodes) continue;
      else if (element.name === "r") this.readRun(element, paragraph);
      else if (element.name === "ruby") this.readRuby(element, paragraph);
      else this.readItem(element, format);
    }
  }

  /** The guide raises its line (§17.3.3.25). One that is longer than its base text is taken to overhang. */
  private readRuby(element: XmlElement, paragraph: ResolvedParagraph): void {
    const properties = element.child("rubyPr");
    const [size, raise] = ["hps", "hpsRaise"].map((name) => distance(properties?.value(name), HALF_POINT) ?? 0);
    const run: ResolvedParagraph["run"] = (rPr) => {
      const { format, hidden } = paragraph.run(rPr);
      return { format: this.cascade.underRuby(format, { size: size / HALF_POINT, raise }), hidden };
    };
    for (const base of element.children("rubyBase")) this.readContent(base, { ...paragraph, run });
  }

  private readItem(element: XmlElement, format: RunFormat): void {
    switch (element.name) {
      case "t":
      case "delText":
        return this.readText(element, format);
      case "tab":
      case "ptab":
        return void this.inlines.push({ kind: "tab", format });
      case "br":
      case "cr":
        return this.addBreak(element, format);
      case "noBreakHyphen":
        return this.addText("\u2011", format);
      case "softHyphen":
        return this.addText("\u00AD", format);
      case "sym": {
        const { font, char = "" } = element.attributes();
        const symbol = String.fromCharCode(parseInt(char, 16) || 0xfffd);
        return this.addText(symbol, font ? this.cascade.inFont(format, font) : format);
      }
      case "footnoteReference":
      case "endnoteReference": {
        const { text, note } = this.options.note(element);
        const kind = element.name === "footnoteReference" ? "footnote" : "endnote";
        return note ? void this.inlines.push({ kind: "text", text, format, [kind]: note }) : this.addText(text, format);
      }
      // One digit stands in for these numbers.
      case "footnoteRef":
      case "endnoteRef":
      case "pgNum":
        return this.addText("1", format);
      case "drawing":
        return this.addBox(drawingBox(element), format);
      case "pict":
      case "object":
        return this.addBox(legacyBox(element), format);
    }
  }

  private readText(t: XmlElement, format: RunFormat): void {
    let { text } = t;
    if ((text.charCodeAt(0) <= 32 || text.charCodeAt(text.length - 1) <= 32) && !preservesSpace(t)) {
      text = trimXmlSpace(text);
    }
    if (!/[\t\r\n]/.test(text)) return this.addText(text, format);
    text.split("\t").forEach((piece, i) => {
      if (i) this.inlines.push({ kind: "tab", format });
      this.addText(piece.replace(/\r\n?|\n/g, " "), format);
    });
  }

  /** `format` is absent in a hidden run. */
  private fieldCharacter(element: XmlElement, format: RunFormat | undefined): void {
    const type = element.attributes().fldCharType;
    if (type === "begin") {
      if (format && !this.openCodes) this.readFormField(element.child("ffData"), format);
      this.fields.push(true);
      this.openCodes++;
    } else if (this.fields.length) {
      if (type === "end" && this.formField?.depth === this.fields.length) {
        if (!this.formField.filled) this.content.unfilled = true;
        this.formField = undefined;
      }
      if (this.fields.pop()) this.openCodes--;
      if (type === "separate") this.fields.push(false);
    }
  }

  /** Check boxes and drop-down lists are drawn from their data, and have no result. */
  private readFormField(data: XmlElement | undefined, format: RunFormat): void {
    if (data?.child("textInput")) this.formField = { depth: this.fields.length + 1, filled: false };
    if (data?.child("checkBox")) this.addText("☐", this.cascade.inFont(format, "MS Gothic"));
    const list = data?.child("ddList");
    const entry = list?.children("listEntry")[integer(list.value("result") ?? list.value("default")) ?? 0];
    this.addText(entry?.attributes().val ?? "", format);
  }

  private addText(text: string, format: RunFormat): void {
    if (!text) return;
    if (this.formField && text.trim()) this.formField.filled = true;
    const last = this.inlines.at(-1);
    if (last?.kind === "text" && last.format === format) last.text += text;
    else this.inlines.push({ kind: "text", text, format });
  }

  private addBreak(element: XmlElement, format: RunFormat): void {
    const { type } = element.attributes();
    if (type !== "page" && type !== "column") this.inlines.push({ kind: "break", format });
    else if (!inCell(element)) this.inlines.push({ kind: "break", format, type });
  }

  private addPageMark(): void {
    const marks = (this.content.pageMarks ??= []);
    if (marks.length < MOST_PAGE_MARKS) marks.push(sum(this.inlines.map((inline) => inlineText(inline).length)));
  }

  private addBox(box: Box | undefined, format: RunFormat): void {
    if (box) this.inlines.push({ format, ...box });
  }
}

function inCell({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.name === "tc" || inCell(parent));
}

function preservesSpace(element: XmlElement | undefined): boolean {
  if (!element) return false;
  const stated = element.attributes().space;
  return stated ? stated === "preserve" : preservesSpace(element.parent);
}

/** Unlike `trim`, this leaves no-break and ideographic spaces. */
function trimXmlSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
