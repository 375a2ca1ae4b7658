// The style hierarchy (§17.7.2): defaults, table style, numbering, paragraph style, character style, direct formatting.
import type { ParagraphFormat, RunFormat } from "../../table/paragraph";
import type { LayoutSettings } from "../../table/table";
import type { Twips } from "../../units";
import { merged, overlay } from "../values";
import type { XmlElement } from "../xml/element";
import type { ListLevel, Numbering } from "./numbering";
import { readNumbering, readParagraphProperties, toParagraphFormat } from "./paragraph-properties";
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

/** What a paragraph style comes to under one part of a table style. */
interface Styled {
  /** With the defaults and the table style's. */
  paragraph: ParagraphProperties;
  /** `over` is what a list gives to its label. */
  run(rPr: XmlElement | undefined, over?: RunProperties): ResolvedRun;
}

interface Cache {
  /** By the source of `w:pPr`. */
  paragraphs: Map<string, ResolvedParagraph>;
  styles: Map<Style, Styled>;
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
    if (!cache) this.caches.set(table, (cache = { paragraphs: new Map(), styles: new Map() }));
    const source = pPr?.source ?? "";
    let resolved = cache.paragraphs.get(source);
    if (!resolved) cache.paragraphs.set(source, (resolved = this.resolveParagraph(pPr, table, cache)));
    return resolved;
  }

  /** A paragraph's level in its list, if it is in one. The rest of its formatting is not resolved. */
  listLevel(pPr: XmlElement | undefined): ListLevel | undefined {
    const numPr = pPr?.child("numPr");
    return this.listOf(this.styles.get("paragraph", pPr?.value("pStyle")), numPr ? readNumbering(numPr) : {}).level;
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
    if (!cache.styles.has(style)) cache.styles.set(style, this.resolveStyle(style, table));
    const { paragraph, run } = cache.styles.get(style)!;
    const { listId, level } = this.listOf(style, direct);

    const properties = merged(paragraph);
    overlay(properties, level?.paragraph);
    if (direct.listId === undefined) {
      // A style's indents beat those of its list, unless it merely inherits them from above the style that names the list.
      if (level) overlay(properties, styles.merge(fromListOn(style.chain)).paragraph);
    } else if (listId === "0" && style.paragraph.listId) {
      // Taking a paragraph out of its style's list takes the list's indents away.
      overlay(properties, { start: 0, firstLine: 0 });
    }
    overlay(properties, direct);
    properties.styleId = style.id;

    const format = toParagraphFormat(properties, direct, run(undefined).format.size * 10, this.linePitch);
    format.defaultStyle = style === styles.get("paragraph");
    const mark = pPr?.child("rPr");
    return {
      format,
      mark: run(mark),
      list: level && { level, label: run(mark, level.run) },
      listMissing: listId !== "0" && !this.numbering.has(listId),
      spacingInLines: {
        before: Boolean(properties.beforeLines?.hundredths),
        after: Boolean(properties.afterLines?.hundredths),
      },
      run,
    };
  }

  private listOf(style: Style, direct: ParagraphProperties): { listId: string; level?: ListLevel } {
    const listId = direct.listId ?? style.paragraph.listId ?? "0";
    const index = direct.listLevel ?? style.paragraph.listLevel;
    return { listId, level: listId === "0" ? undefined : this.numbering.level(listId, index, style.id) };
  }

  private resolveStyle(style: Style, table: TextProperties): Styled {
    const { defaults, theme } = this.styles;
    const own = this.yieldToTable(style, table);
    /** By the id of the character style. */
    const inherited = new Map<string | undefined, RunProperties>();
    /** By what a list gives, then by the source of `w:rPr`. */
    const runs = new Map<RunProperties | undefined, Map<string, ResolvedRun>>();
    const resolve = (direct: RunProperties): ResolvedRun => {
      const { styleId } = direct;
      if (!inherited.has(styleId)) inherited.set(styleId, this.inheritedRun(table.run, own.run, styleId));
      const properties = overlay(merged(inherited.get(styleId)!), direct);
      return { format: this.share(toRunFormat(properties)), hidden: properties.vanish ?? false };
    };
    return {
      paragraph: merged(defaults.paragraph, table.paragraph, own.paragraph),
      run(rPr, over) {
        const known = runs.get(over) ?? runs.set(over, new Map()).get(over)!;
        const source = rPr?.source ?? "";
        let resolved = known.get(source);
        if (!resolved) known.set(source, (resolved = resolve(overlay(readRunProperties(rPr, theme), over))));
        return resolved;
      },
    };
  }

  /**
   * Unless a compatibility setting says otherwise, 12 points and left alignment in the default paragraph style give way
   * to a table style ([MS-DOCX] §2.3.1).
   */
  private yieldToTable(style: Style, table: TextProperties): TextProperties {
    if (this.settings.flags.includes("overrideTableStyleFontSizeAndJustification")) return style;
    const normal = this.styles.get("paragraph");
    const [paragraph, run] = [merged(style.paragraph), merged(style.run)];
    const own = this.styles.merge(style.chain.filter((element) => !normal.chain.includes(element)));
    if (run.size === 24 && !own.run.size) overlay(run, { size: table.run.size });
    if (paragraph.alignment === "start" && !own.paragraph.alignment) {
      overlay(paragraph, { alignment: table.paragraph.alignment });
    }
    return { paragraph, run };
  }

  /** All that a run has before its direct formatting. */
  private inheritedRun(table: RunProperties, paragraph: RunProperties, styleId: string | undefined): RunProperties {
    const defaults = this.styles.defaults.run;
    const character = styleId === undefined ? {} : this.styles.get("character", styleId).run;
    const properties = merged(defaults, table, paragraph, character);
    for (const name of TOGGLES) {
      const flips = [table, paragraph, character].filter((level) => level[name]).length;
      if (flips) properties[name] = defaults[name] || flips % 2 === 1;
    }
    return properties;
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
