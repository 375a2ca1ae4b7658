// The page around each part of the body (§17.6).
import type { Block, LayoutSettings, PageEdge } from "../table/table";
import type { Twips } from "../units";
import { UnreadableTable } from "./errors";
import { documentGrid } from "./formatting/document-grid";
import type { Parts } from "./package/parts";
import type { Surroundings } from "./table/placement";
import type { TableReader } from "./table/read-table";
import { clamp, distance, integer, isOn, length, truth } from "./values";
import type { XmlElement } from "./xml/element";

/** Word's page where a file states none: US Letter with margins of an inch. */
const USUAL = { width: 12240, height: 15840, margin: 1440, edge: 720, columnGap: 720 };
const MOST_COLUMNS = 45;

export interface Section {
  sectPr?: XmlElement;
  /** Relationship ids by element name and type, with those inherited from earlier sections (§17.10.5). */
  references: Map<string, string>;
  surroundings?: Surroundings;
}

export class Sections {
  /** In order. There is always one. */
  readonly all: Section[] = [];
  private readonly stories = new Map<XmlElement, Block[]>();

  constructor(
    private readonly parts: Parts,
    private readonly settings: LayoutSettings,
    private readonly reader: TableReader,
  ) {
    for (const sectPr of parts.body.descendants("sectPr")) {
      const references = new Map(this.all.at(-1)?.references);
      for (const child of sectPr.children()) {
        const { type = "default", id } = child.attributes();
        const key = `${child.name} ${type}`;
        if (id && /^(header|footer)Reference (default|first|even)$/.test(key)) references.set(key, id);
      }
      this.all.push({ sectPr, references });
    }
    if (!this.all.length) this.all.push({ references: new Map() });
  }

  /** A section's properties stand at its end. */
  indexOf(block: XmlElement): number {
    let [low, high] = [0, this.all.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle].sectPr!.start < block.end) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  surroundings(section: Section): Surroundings {
    return (section.surroundings ??= this.read(section));
  }

  around(block: XmlElement): Surroundings {
    return this.surroundings(this.all[this.indexOf(block)]);
  }

  private read(section: Section): Surroundings {
    const { sectPr } = section;
    const size = sectPr?.child("pgSz")?.attributes() ?? {};
    const margins = sectPr?.child("pgMar")?.attributes() ?? {};
    const [width, height] = [distance(size.w) || USUAL.width, distance(size.h) || USUAL.height];
    const [top, right, bottom, left] = ["top", "right", "bottom", "left"].map(
      (side) => length(margins[side]) ?? USUAL.margin,
    );
    const gutter = distance(margins.gutter) ?? 0;
    const topGutter = this.settings.flags.includes("gutterAtTop") ? gutter : 0;
    const sides = left + right + gutter - topGutter;
    const columns = textColumns(sectPr?.child("cols"), width - sides);
    const textWidth = Math.min(...columns);
    const leftMargin = left + gutter - topGutter;
    // Facing pages swap their margins, and a table may fall on either.
    const narrower = this.settings.flags.includes("mirrorMargins") ? Math.min(leftMargin, right) : undefined;
    const page: Surroundings = {
      room: {
        textWidth,
        paper: { start: narrower ?? leftMargin, end: narrower ?? right },
        landscapeTextWidth:
          width < height ? Math.round((textWidth * (height - sides)) / Math.max(width - sides, 1)) : undefined,
        pageHeight: Math.max(height - Math.abs(top) - Math.abs(bottom) - topGutter, 1),
        textColumns: columns.length,
        textColumnWidths: columns,
        ...documentGrid(sectPr?.child("docGrid")),
        above: [],
        below: [],
      },
      depth: 0,
      leftMargin,
    };
    const wholeWidth = { ...page, room: { ...page.room, textWidth: Math.max(width - sides, 1) } };
    const edge = (kind: "header" | "footer", margin: Twips): PageEdge | undefined => {
      // A negative margin holds the body in place, however tall the header is.
      const variants = margin < 0 ? [] : this.variants(section, kind, wholeWidth);
      return variants.length ? { variants, allowance: margin - (distance(margins[kind]) ?? USUAL.edge) } : undefined;
    };
    return { ...page, room: { ...page.room, header: edge("header", top), footer: edge("footer", bottom) } };
  }

  private variants({ sectPr, references }: Section, kind: string, around: Surroundings): Block[][] {
    const types = ["default"];
    if (isOn(sectPr?.child("titlePg"))) types.unshift("first");
    if (this.settings.flags.includes("evenAndOddHeaders")) types.push("even");
    return types.flatMap((type) => {
      const id = references.get(`${kind}Reference ${type}`);
      const root = id && this.parts.withId(id);
      return root ? [this.story(root, around)] : [];
    });
  }

  /** The content of a header or a footer. */
  story(root: XmlElement, around: Surroundings): Block[] {
    try {
      if (!this.stories.has(root))
        this.stories.set(
          root,
          this.reader.blocks(root, () => around),
        );
    } catch (error) {
      if (!(error instanceof UnreadableTable)) throw error;
      // A header that can't be understood is no reason to leave the body's tables alone.
      this.stories.set(root, []);
    }
    return this.stories.get(root)!;
  }
}

function textColumns(cols: XmlElement | undefined, width: Twips): Twips[] {
  const { num, space, equalWidth } = cols?.attributes() ?? {};
  const listed = (cols?.children("col") ?? [])
    .slice(0, MOST_COLUMNS)
    .flatMap((col) => distance(col.attributes().w) || []);
  if (listed.length > 1 && !truth(equalWidth)) return listed;
  const count = clamp(integer(num) ?? 1, 1, MOST_COLUMNS);
  const gaps = (count - 1) * (distance(space) ?? USUAL.columnGap);
  return new Array<Twips>(count).fill(Math.max(Math.floor((width - gaps) / count), 1));
}
