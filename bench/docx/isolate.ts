// Makes a document that holds just one table of another.
import { openPackage, type Package } from "./package";
import { repack } from "./repack";
import {
  attribute,
  child,
  children,
  descendants,
  is,
  isOn,
  markup,
  members,
  tag,
  type Element,
  type Rewrite,
} from "./xml";

/** In twips: about 176 metres, or 770 ordinary pages. */
const TALL_PAGE = 10_000_000;

const DROPPED = ["del", "moveFrom", "commentRangeStart", "commentRangeEnd", "commentReference", "tblpPr"];

function findTable(source: Package, index: number): Element {
  const table = source.tables[index];
  if (!table) throw new Error(`The document has no table ${index} (counting from 0).`);
  return table;
}

/** The properties of the table's own section, then those of the sections before it. */
function sectionsBack(source: Package, table: Element): Element[] {
  const all = members(source.body, "p", "sectPr").flatMap((block) =>
    is(block, "sectPr") ? block : (child(block, "pPr", "sectPr") ?? []),
  );
  const own = all.findIndex((section) => section.start > table.start);
  return all.slice(0, own + 1).reverse();
}

/** Fields that LibreOffice would work out again from the rest of the document, and show as errors without it. */
const CROSS_REFERENCE = /^\s*(REF|PAGEREF|NOTEREF|STYLEREF|SEQ)\b/i;

/** The elements that make such fields. Without them, the results stay as plain text. */
function crossReferenceCodes(block: Element): Set<Element> {
  const codes = new Set<Element>();
  const open: Element[][] = [];
  for (const element of descendants(block, "fldChar", "instrText")) {
    const type = attribute(element, "fldCharType");
    if (type === "begin") open.push([]);
    open.at(-1)?.push(element);
    const field = type === "end" ? (open.pop() ?? []) : [];
    if (CROSS_REFERENCE.test(field.map(({ text }) => text).join(""))) field.forEach((code) => codes.add(code));
  }
  return codes;
}

/** A block as it reads with its tracked changes accepted and its cross-references frozen. */
function standalone({ main }: Package, block: Element, ...alsoDropped: string[]): string {
  const codes = crossReferenceCodes(block);
  const rewrite: Rewrite = (element) => {
    if (is(element, "fldSimple") && CROSS_REFERENCE.test(attribute(element, "instr") ?? "")) {
      return children(element)
        .map((inner) => markup(main, inner, rewrite))
        .join("");
    }
    const isDeletedRow = is(element, "tr") && child(element, "trPr", "del");
    const isDropped = is(element, ...DROPPED, ...alsoDropped) || /(Pr|PrEx|Grid)Change$/.test(element.name);
    return isDeletedRow || isDropped || codes.has(element) ? "" : undefined;
  };
  return markup(main, block, rewrite);
}

/** A body must end in a paragraph; this one takes next to no room. */
function ending(source: Package, section: string[]): string {
  const w = source.body.name.replace(/body$/, "");
  const spacing = tag(source.body, "spacing", { before: 0, after: 0, line: 20, lineRule: "exact" });
  return `<${w}p><${w}pPr>${spacing}</${w}pPr></${w}p><${w}sectPr>${section.join("")}</${w}sectPr>`;
}

export function onTallPage(docx: Uint8Array, index: number): Uint8Array {
  const source = openPackage(docx);
  const table = findTable(source, index);
  const [section] = sectionsBack(source, table);
  const width = attribute(child(section, "pgSz"), "w") ?? 12240;
  const properties = children(section, "pgMar", "cols", "bidi", "docGrid").map((own) => markup(source.main, own));
  const content = standalone(source, table, "pageBreakBefore");
  return repack(source, content + ending(source, [tag(table, "pgSz", { w: width, h: TALL_PAGE }), ...properties]));
}

/** A paragraph's own properties, then its styles, nearest first. */
function formats(source: Package, paragraph: Element): Element[] {
  const name = source.related("styles");
  const styles = name ? children(source.part(name).root, "style") : [];
  const chain = [paragraph];
  let id = attribute(child(paragraph, "pPr", "pStyle"));
  for (;;) {
    const style = styles.find((candidate) => id !== undefined && attribute(candidate, "styleId") === id);
    if (!style || chain.includes(style)) return chain;
    chain.push(style);
    id = attribute(child(style, "basedOn"));
  }
}

function keepsWithNext(source: Package, paragraph: Element): boolean {
  return isOn(formats(source, paragraph).flatMap((format) => child(format, "pPr", "keepNext") ?? [])[0]);
}

function isCaption(source: Package, paragraph: Element): boolean {
  const styled = formats(source, paragraph).some((style) => /caption/i.test(attribute(child(style, "name")) ?? ""));
  return styled || /\bSEQ\s+Table\b/.test(markup(source.main, paragraph));
}

function isPlainParagraph(block: Element | undefined): block is Element {
  if (!block || !is(block, "p") || child(block, "pPr", "sectPr")) return false;
  return !descendants(block, "br").some((br) => attribute(br, "type") === "page");
}

/** The table with its caption, above or else below, and whatever is kept with them from above. */
function withCaption(source: Package, table: Element): Element[] {
  const blocks = members(source.body, "p", "tbl");
  const at = blocks.indexOf(table);
  const captions = (index: number): boolean => isPlainParagraph(blocks[index]) && isCaption(source, blocks[index]);
  let from = captions(at - 1) ? at - 1 : at;
  const headsNext = blocks[at + 2] && is(blocks[at + 2], "tbl");
  const to = from === at && captions(at + 1) && !headsNext ? at + 1 : at;
  while (isPlainParagraph(blocks[from - 1]) && keepsWithNext(source, blocks[from - 1])) from--;
  return blocks.slice(from, to + 1);
}

/** The page is an ordinary one of the table's section, not its title page. */
export function onRealPage(docx: Uint8Array, index: number): Uint8Array {
  const source = openPackage(docx);
  const table = findTable(source, index);
  const sections = sectionsBack(source, table);
  // A section without a header or footer of some type inherits it (ECMA-376 §17.10.5).
  const edges = ["headerReference", "footerReference"].flatMap((name) =>
    ["default", "even"].flatMap(
      (type) =>
        sections.flatMap((section) => children(section, name)).find((edge) => attribute(edge, "type") === type) ?? [],
    ),
  );
  const page = children(sections[0], "pgSz", "pgMar", "pgBorders", "cols", "bidi", "docGrid");
  const properties = [...edges, ...page].map((element) => markup(source.main, element));
  const content = withCaption(source, table).map((block) => standalone(source, block));
  return repack(source, content.join("") + ending(source, properties));
}
