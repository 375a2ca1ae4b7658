// The paragraphs that belong on a table's page.
import type { Paragraph } from "../table/paragraph";
import type { Room } from "../table/table";
import type { Paragraphs } from "./formatting/paragraphs";
import type { XmlElement } from "./xml/element";

/** More paragraphs than this don't fit on a page with a table, and then Word gives up keeping them together. */
const LONGEST_CHAIN = 50;

interface KeptParagraphs extends Pick<Room, "above" | "below"> {
  /** The one among them that is the table's caption. */
  caption?: Paragraph;
}

/** `blocks[index]` is the table. */
export function keptWith(blocks: XmlElement[], index: number, paragraphs: Paragraphs): KeptParagraphs {
  const read = (at: number): { paragraph: Paragraph; caption: boolean } | undefined => {
    const p = blocks[at];
    if (p?.name !== "p" || endsPage(p)) return undefined;
    const paragraph = paragraphs.reader()(p);
    const { chain } = paragraphs.styles.get("paragraph", paragraph.format.styleId);
    const styled = chain.some((style) => /caption/i.test(style.value("name") ?? ""));
    return { paragraph, caption: paragraph.inlines.length > 0 && (styled || isNumbered(p)) };
  };

  const above: Paragraph[] = [];
  let caption: Paragraph | undefined;
  for (let at = index - 1; at >= index - LONGEST_CHAIN; at--) {
    const found = read(at);
    if (!found || !(found.paragraph.format.keepNext || (found.caption && at === index - 1))) break;
    above.unshift(found.paragraph);
    if (found.caption) caption ??= found.paragraph;
    if (found.paragraph.format.pageBreakBefore) break;
  }
  // A caption that is kept with what follows it is the next table's.
  const next = caption ? undefined : read(index + 1);
  const { keepNext, pageBreakBefore } = next?.paragraph.format ?? {};
  const below = next?.caption && !keepNext && !pageBreakBefore ? [next.paragraph] : [];
  return { above, below, caption: caption ?? below[0] };
}

export function endsPage(p: XmlElement): boolean {
  return p.count("sectPr") > 0 || p.descendants("br").some((br) => br.attributes().type === "page");
}

/** Insert Caption numbers a caption with a SEQ field. */
function isNumbered(p: XmlElement): boolean {
  const codes = [
    ...p.descendants("instrText").map(({ text }) => text),
    ...p.descendants("fldSimple").map((field) => field.attributes().instr ?? ""),
  ];
  return codes.some((code) => code.trimStart().startsWith("SEQ "));
}
