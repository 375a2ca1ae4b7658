// Makes a document that holds just one table of another, with tracked changes accepted.
import { openPackage, type Package } from "./package";
import { repack, type RepackOptions } from "./repack";
import { attribute, child, children, descendants, is, isOn, markup, members, tag, type Element } from "./xml";

/** In twips: about 180 metres, or 750 ordinary pages. */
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

function accepted(source: Package, block: Element, alsoDrop: (element: Element) => string | undefined): string {
  return markup(source.main, block, (element) => {
    if (is(element, "tr") && child(element, "trPr", "del")) return "";
    // A deleted paragraph mark has no content to drop.
    if (is(element, ...DROPPED) || /PrChange$|GridChange$|PrExChange$/.test(element.name)) return "";
    return alsoDrop(element);
  });
}

/** A body must end in a paragraph; this one takes next to no room. */
function ending(source: Package, section: string[]): string {
  const w = source.body.name.replace(/body$/, "");
  const spacing = tag(source.body, "spacing", { before: 0, after: 0, line: 20, lineRule: "exact" });
  return `<${w}p><${w}pPr>${spacing}</${w}pPr></${w}p><${w}sectPr>${section.join("")}</${w}sectPr>`;
}

export function onTallPage(docx: Uint8Array, index: number, options: RepackOptions = {}): Uint8Array {
  const source = openPackage(docx);
  const table = findTable(source, index);
  const [section] = sectionsBack(source, table);
  const width = attribute(child(section, "pgSz"), "w") ?? 12240;
  const properties = children(section, "pgMar", "cols", "bidi", "docGrid").map((own) => markup(source.main, own));
  const content = accepted(source, table, (element) => (is(element, "pageBreakBefore") ? "" : undefined));
  return repack(
    source,
    content + ending(source, [tag(table, "pgSz", { w: width, h: TALL_PAGE }), ...properties]),
    options,
  );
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
export function onRealPage(docx: Uint8Array, index: number, options: RepackOptions = {}): Uint8Array {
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
  const content = withCaption(source, table).map((block) => accepted(source, block, () => undefined));
  return repack(source, content.join("") + ending(source, properties), options);
}
