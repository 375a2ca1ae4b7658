// The visible content of a paragraph's runs (§17.3.3).
import type { Footnote, Inline, RunFormat } from "../../table/paragraph";
import { contentOf } from "../structure";
import { integer } from "../values";
import type { XmlElement } from "../xml/element";
import type { Cascade, ResolvedParagraph } from "./cascade";
import { drawingBox, equationBox, legacyBox } from "./objects";
import type { Box } from "./objects";

/** The mark that a note reference shows, and the note if it stands at the foot of the page. */
export type NoteReader = (reference: XmlElement) => { text: string; footnote?: Footnote };

/** Reads the paragraphs of one cell in order, since a field may run over several. */
export class InlineReader {
  /** For each open field, whether its code is still being read (§17.16.18). */
  private readonly fields: boolean[] = [];
  private openCodes = 0;
  private inlines: Inline[] = [];

  constructor(
    private readonly cascade: Cascade,
    private readonly note: NoteReader,
    /** Told of each run, shown or not. */
    private readonly onRun?: (run: XmlElement, format: RunFormat) => void,
  ) {}

  read(p: XmlElement, paragraph: ResolvedParagraph): Inline[] {
    this.inlines = [];
    this.readContent(p, paragraph);
    return this.inlines;
  }

  private readContent(parent: XmlElement, paragraph: ResolvedParagraph): void {
    for (const element of contentOf(parent)) {
      if (element.name === "r") this.readRun(element, paragraph);
      else if (element.name === "m:oMath" || element.name === "m:oMathPara") {
        this.addBox(equationBox(element, paragraph.run(undefined).format.size), paragraph.mark.format);
      }
    }
  }

  private readRun(run: XmlElement, paragraph: ResolvedParagraph): void {
    const { format, hidden } = paragraph.run(run.child("rPr"));
    this.onRun?.(run, format);
    for (const element of contentOf(run)) {
      if (element.name === "fldChar") this.fieldCharacter(element, hidden ? undefined : format);
      else if (hidden || this.openCodes) continue;
      else if (element.name === "r") this.readRun(element, paragraph);
      else if (element.name === "ruby")
        element.children("rubyBase").forEach((base) => this.readContent(base, paragraph));
      else this.readItem(element, format);
    }
  }

  private readItem(element: XmlElement, format: RunFormat): void {
    switch (element.name) {
      case "t":
        return this.readText(element, format);
      case "tab":
      case "ptab":
        return void this.inlines.push({ kind: "tab", format });
      case "br":
      case "cr":
        // Word ignores page and column breaks in a table.
        if (/^(page|column)$/.test(element.attributes().type ?? "")) return;
        return void this.inlines.push({ kind: "break", format });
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
        const { text, footnote } = this.note(element);
        return footnote ? void this.inlines.push({ kind: "text", text, format, footnote }) : this.addText(text, format);
      }
      // One digit stands in for these numbers.
      case "footnoteRef":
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
      if (this.fields.pop()) this.openCodes--;
      if (type === "separate") this.fields.push(false);
    }
  }

  /** Check boxes and drop-down lists are drawn from their data, and have no result. */
  private readFormField(data: XmlElement | undefined, format: RunFormat): void {
    if (data?.child("checkBox")) this.addText("☐", this.cascade.inFont(format, "MS Gothic"));
    const list = data?.child("ddList");
    const entry = list?.children("listEntry")[integer(list.value("result") ?? list.value("default")) ?? 0];
    this.addText(entry?.attributes().val ?? "", format);
  }

  private addText(text: string, format: RunFormat): void {
    if (!text) return;
    const last = this.inlines.at(-1);
    if (last?.kind === "text" && last.format === format) last.text += text;
    else this.inlines.push({ kind: "text", text, format });
  }

  private addBox(box: Box | undefined, format: RunFormat): void {
    if (box) this.inlines.push({ ...box, format });
  }
}

function preservesSpace(element: XmlElement | undefined): boolean {
  if (!element) return false;
  const stated = /\sxml:space\s*=\s*["'](\w+)/.exec(element.startTag)?.[1];
  return stated ? stated === "preserve" : preservesSpace(element.parent);
}

/** Unlike `trim`, this leaves no-break and ideographic spaces. */
function trimXmlSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
