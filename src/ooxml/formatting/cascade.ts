// The style hierarchy (§17.7.2): defaults, table style, numbering, paragraph style, character style, direct formatting.
import type { ParagraphFormat, RunFormat } from "../../table/paragraph";
import type { LayoutSettings } from "../../table/table";
import type { Twips } from "../../units";
import { overlay } from "../values";
import type { XmlElement } from "../xml/element";
import type { ListLevel, Numbering } from "./numbering";
import { readParagraphProperties, toParagraphFormat } from "./paragraph-properties";
import type { ParagraphProperties } from "./paragraph-properties";
import { readRunProperties, TOGGLES, toRunFormat } from "./run-properties";
import type { RunProperties } from "./run-properties";
import type { Style, Styles, TextProperties } from "./styles";

export interface ResolvedRun {
  format: RunFormat;
  hidden: boolean;
}

export interface ResolvedParagraph {
  format: ParagraphFormat;
  mark: ResolvedRun;
  list?: { level: ListLevel; label: ResolvedRun };
  /** The paragraph says that it is in a list which the document does not define. */
  listMissing: boolean;
  /** Its spacing is stated in lines somewhere in the hierarchy, which overrides twips. */
  spacingInLines: { before: boolean; after: boolean };
  /** Resolves a run of this paragraph. */
  run(rPr: XmlElement | undefined): ResolvedRun;
}

/** What a table style gives to text outside any table. */
export const NO_TABLE_STYLE: TextProperties = { paragraph: {}, run: {} };

interface Cache {
  /** By the source of `w:pPr`. */
  paragraphs: Map<string, ResolvedParagraph>;
  /** By paragraph style, then by the source of `w:rPr`. */
  runs: Map<Style, Map<string, ResolvedRun>>;
}

/** Documents repeat a few properties many times over, so each is resolved once and known again by its source. */
export class Cascade {
  private readonly caches = new Map<TextProperties, Cache>();
  private readonly formats = new Map<string, RunFormat>();

  constructor(
    private readonly styles: Styles,
    private readonly numbering: Numbering,
    private readonly settings: LayoutSettings,
    /** Of the document grid; 0 without one. */
    private readonly linePitch: Twips,
  ) {}

  /** `table` is what the table's style gives to the paragraph's cell. */
  paragraph(pPr: XmlElement | undefined, table: TextProperties): ResolvedParagraph {
    let cache = this.caches.get(table);
    if (!cache) this.caches.set(table, (cache = { paragraphs: new Map(), runs: new Map() }));
    const source = pPr?.source ?? "";
    let resolved = cache.paragraphs.get(source);
    if (!resolved) cache.paragraphs.set(source, (resolved = this.resolveParagraph(pPr, table, cache)));
    return resolved;
  }

  /** The same format in another font. */
  inFont(format: RunFormat, family: string): RunFormat {
    return this.share({ ...format, fonts: { ascii: family, hAnsi: family, eastAsia: family, complex: family } });
  }

  /** The same format under a phonetic guide. */
  underRuby(format: RunFormat, ruby: RunFormat["ruby"]): RunFormat {
    return this.share({ ...format, ruby });
  }

  private resolveParagraph(pPr: XmlElement | undefined, table: TextProperties, cache: Cache): ResolvedParagraph {
    const { styles } = this;
    const direct = readParagraphProperties(pPr, styles.theme);
    const style = styles.get("paragraph", direct.styleId);
    const fromStyle = this.yieldToTable(style, table);
    const listId = direct.listId ?? style.paragraph.listId ?? "0";
    const index = direct.listLevel ?? style.paragraph.listLevel;
    const level = listId === "0" ? undefined : this.numbering.level(listId, index, style.id);

    const properties: ParagraphProperties = {
      ...styles.defaults.paragraph,
      ...table.paragraph,
      ...fromStyle.paragraph,
    };
    overlay(properties, level?.paragraph);
    if (direct.listId === undefined) {
      // A style's indents beat those of its list, unless it merely inherits them from above the style that names the list.
      if (level) overlay(properties, styles.merge(fromListOn(style.chain)).paragraph);
    } else if (listId === "0" && style.paragraph.listId) {
      // Taking a paragraph out of its style's list takes the list's indents away.
      overlay(properties, { start: 0, firstLine: 0 });
    }
    overlay(properties, { ...direct, styleId: style.id });

    const runs = cache.runs.get(style) ?? new Map<string, ResolvedRun>();
    cache.runs.set(style, runs);
    const resolve = (rPr: XmlElement | undefined, over?: RunProperties): ResolvedRun =>
      this.resolveRun(table.run, fromStyle.run, { ...readRunProperties(rPr, styles.theme), ...over });
    const run = (rPr: XmlElement | undefined): ResolvedRun => {
      const source = rPr?.source ?? "";
      let resolved = runs.get(source);
      if (!resolved) runs.set(source, (resolved = resolve(rPr)));
      return resolved;
    };
    const mark = pPr?.child("rPr");
    return {
      format: {
        ...toParagraphFormat(properties, direct, run(undefined).format.size * 10, this.linePitch),
        defaultStyle: style === styles.get("paragraph"),
      },
      mark: run(mark),
      list: level && { level, label: resolve(mark, level.run) },
      listMissing: listId !== "0" && !this.numbering.has(listId),
      spacingInLines: {
        before: Boolean(properties.beforeLines?.hundredths),
        after: Boolean(properties.afterLines?.hundredths),
      },
      run,
    };
  }

  /**
   * Unless a compatibility setting says otherwise, 12 points and left alignment in the default paragraph style give way
   * to a table style ([MS-DOCX] §2.3.1).
   */
  private yieldToTable(style: Style, table: TextProperties): TextProperties {
    if (this.settings.flags.includes("overrideTableStyleFontSizeAndJustification")) return style;
    const normal = this.styles.get("paragraph");
    const [paragraph, run] = [{ ...style.paragraph }, { ...style.run }];
    const own = this.styles.merge(style.chain.filter((element) => !normal.chain.includes(element)));
    if (run.size === 24 && !own.run.size) overlay(run, { size: table.run.size });
    if (paragraph.alignment === "start" && !own.paragraph.alignment) {
      overlay(paragraph, { alignment: table.paragraph.alignment });
    }
    return { paragraph, run };
  }

  private resolveRun(table: RunProperties, paragraph: RunProperties, direct: RunProperties): ResolvedRun {
    const defaults = this.styles.defaults.run;
    const character = direct.styleId === undefined ? {} : this.styles.get("character", direct.styleId).run;
    const properties = { ...defaults, ...table, ...paragraph, ...character };
    for (const name of TOGGLES) {
      const flips = [table, paragraph, character].filter((level) => level[name]).length;
      if (flips) properties[name] = defaults[name] || flips % 2 === 1;
    }
    overlay(properties, direct);
    return { format: this.share(toRunFormat(properties)), hidden: properties.vanish ?? false };
  }

  private share(format: RunFormat): RunFormat {
    const key = JSON.stringify(format);
    if (!this.formats.has(key)) this.formats.set(key, format);
    return this.formats.get(key)!;
  }
}

/** The part of a style's chain from the last style that names a list. */
function fromListOn(chain: XmlElement[]): XmlElement[] {
  return chain.slice(chain.map((style) => Boolean(style.child("pPr")?.child("numPr"))).lastIndexOf(true));
}
