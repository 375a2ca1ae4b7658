// The export of a range may lack parts, and its section may be wrong. Before it is read, it is given what is known
// from the export of the whole body, or from asking Word.
import { readSkeleton } from "../../ooxml/table/skeleton";
import { distance, length } from "../../ooxml/values";
import { parseXml, type XmlElement } from "../../ooxml/xml/element";
import { applySplices } from "../../ooxml/xml/splice";
import { sum } from "../../units";
import { LAYOUT_PARTS, Package } from "./package";
import type { PageSetup, Setting } from "./protocol";

const W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
/** The mode of every document that Word 2013 or later has made. */
const CURRENT_MODE = 15;
/** Letter with one-inch margins, which is within 8% of A4. */
const USUAL_TEXT_HEIGHT = 12960;
/** Word gives a page's measures in points, rounded. */
const ROUNDING = 2;

/** The children of `w:sectPr` that bear on a table: those that a `PageSetup` describes, and the others. */
const PAGE = ["pgSz", "pgMar", "cols"];
const OTHERS = ["textDirection", "bidi", "rtlGutter", "docGrid"];

/** A section's properties as XML that can stand in any package. */
export function portableSection(sectPr: XmlElement | undefined): string {
  return section(childrenOf(sectPr, [...PAGE, ...OTHERS]));
}

const section = (inside: string): string => `<w:sectPr xmlns:w="${W}">${inside}</w:sectPr>`;

function childrenOf(sectPr: XmlElement | undefined, names: string[]): string {
  const spell = (element: XmlElement): string => {
    const values = Object.entries(element.attributes()).filter(([, value]) => /^[\w.-]*$/.test(value ?? ""));
    const attributes = values.map(([name, value]) => ` w:${name}="${value}"`).join("");
    return `<w:${element.name}${attributes}>${element.children("col").map(spell).join("")}</w:${element.name}>`;
  };
  const children = sectPr?.children().filter(({ name }) => names.includes(name)) ?? [];
  return children.map(spell).join("");
}

/** The parts to add to an export. A file without settings is in mode 12, but an export may just have left them out. */
export function missingParts(source: Package, { surroundings, compatibilityMode }: Setting): Record<string, string> {
  const mode = `<w:compatSetting w:name="compatibilityMode" w:val="${compatibilityMode ?? CURRENT_MODE}"/>`;
  const known: Record<string, string> = {
    settings: `<w:settings xmlns:w="${W}"><w:compat>${mode}</w:compat></w:settings>`,
    ...surroundings?.parts,
  };
  const missing = Object.keys(LAYOUT_PARTS).filter((type) => known[type] && !source.part(type));
  return Object.fromEntries(missing.map((type) => [type, known[type]]));
}

/** A package that holds these top-level tables alone, in their true setting. */
export function inSetting(range: Package, tables: string[], setting: Setting): Package {
  const body = tables.join(`<${range.prefix}p/>`) + sectionFor(range, setting);
  return new Package(
    applySplices(range.xml, [range.bodySplice(body), ...range.partSplices(missingParts(range, setting))]),
  );
}

function sectionFor(range: Package, { surroundings, page }: Setting): string {
  if (!page) return surroundings?.section ?? section(pageXml(pageAround(range.tables[0])));
  const fromBody = surroundings && parseXml(surroundings.section, "section");
  const agreeing = [fromBody, range.body.child("sectPr")].find((sectPr) => sectPr && agrees(sectPr, page));
  return agreeing ? portableSection(agreeing) : section(pageXml(page) + childrenOf(fromBody, OTHERS));
}

function agrees(sectPr: XmlElement, { width, height, margins, columns }: PageSetup): boolean {
  const [size, stated, cols] = PAGE.map((name) => sectPr.child(name)?.attributes() ?? {});
  const pairs = [
    [distance(size.w), width],
    [distance(size.h), height],
    ...Object.entries(margins).map(([side, margin]) => [length(stated[side]), margin]),
  ];
  const sameColumns = Number(cols.num ?? 1) === Math.max(columns.length, 1);
  return sameColumns && pairs.every(([one = 0, other = 0]) => Math.abs(one - other) <= ROUNDING);
}

function pageXml({ width, height, margins, columns }: PageSetup): string {
  const sides = Object.entries(margins).map(([side, margin]) => ` w:${side}="${margin}"`);
  const cols = columns.map((column) => `<w:col w:w="${column}"/>`).join("");
  return (
    `<w:pgSz w:w="${width}" w:h="${height}"/><w:pgMar${sides.join("")}/>` +
    (cols && `<w:cols w:num="${columns.length}" w:equalWidth="0">${cols}</w:cols>`)
  );
}

/** Where the page's size is not known, the table's present width is all its room. */
function pageAround(table: XmlElement): PageSetup {
  const { width, indent = 0 } = readSkeleton(table).properties;
  const columns = table.child("tblGrid")?.children("gridCol") ?? [];
  const grid = sum(columns.map((column) => distance(column.attributes().w) ?? 0));
  const textWidth = width?.share ? grid / width.share : Math.max(grid, width?.twips ?? 0) + indent;
  const margin = 1440;
  return {
    width: Math.round(textWidth) + 2 * margin,
    height: USUAL_TEXT_HEIGHT + 2 * margin,
    margins: { top: margin, right: margin, bottom: margin, left: margin, gutter: 0 },
    columns: [],
  };
}
