// Sets WordprocessingML properties in the source, and leaves every other character as it is.
import type { XmlElement } from "../xml/element";
import { attributesOf } from "../xml/source";
import type { Splice } from "../xml/splice";

export type Attributes = Record<string, string | number>;

/** What an element should have. Children are made where they are missing, in the schema's order. */
export interface Patch {
  attributes?: Attributes;
  /** A list gives every child of that name, and any others go. */
  children?: Record<string, Patch | Patch[]>;
  /** White space that its content ends with. Only with `children`. */
  tail?: string;
}

/**
 * For each parent, its children in the schema's order, as far as the last one that is ever written. `a|b` are two
 * spellings of one child.
 */
const ORDER: Record<string, string> = {
  tbl: "bookmarkStart|bookmarkEnd|commentRangeStart|commentRangeEnd|moveFromRangeStart|moveFromRangeEnd|moveToRangeStart|moveToRangeEnd tblPr tblGrid tr|sdt|customXml",
  tblPr:
    "tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing tblInd tblBorders shd tblLayout",
  tblGrid: "gridCol",
  tr: "tblPrEx trPr",
  trPr: "cnfStyle divId gridBefore gridAfter wBefore wAfter cantSplit trHeight",
  tc: "tcPr",
  tcPr: "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar",
  tcMar: "top start left bottom end right",
  p: "pPr",
  pPr:
    "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs " +
    "suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd " +
    "snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment " +
    "textboxTightWrap outlineLvl divId cnfStyle rPr",
  r: "rPr",
  rPr:
    "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint " +
    "noProof snapToGrid vanish webHidden color spacing w kern position sz szCs",
};

const RANKS = new Map(
  Object.entries(ORDER).map(([parent, order]) => [
    parent,
    new Map(order.split(" ").flatMap((names, rank) => names.split("|").map((name) => [name, rank] as const))),
  ]),
);

/** A switch, spelled for the file that `element` is in. Word's schema allows some only "on" and "off", and Strict neither. */
export function onOff(element: XmlElement, on: boolean): Patch {
  const words = element.scope.isStrict(element.tag) ? ["false", "true"] : ["off", "on"];
  return { attributes: { val: words[Number(on)] } };
}

export function patchElement(element: XmlElement, patch: Patch, splices: Splice[]): void {
  if (patch.attributes) setAttributes(element, patch.attributes, splices);
  const added: [name: string, xml: string][] = [];
  for (const name in patch.children) {
    const wanted = patch.children[name];
    const present = element.children(name);
    present.forEach((child, i) => {
      const each = Array.isArray(wanted) ? wanted[i] : wanted;
      if (each) patchElement(child, each, splices);
      else splices.push({ start: child.start, end: child.end, text: "" });
    });
    const missing = (Array.isArray(wanted) ? wanted : [wanted]).slice(present.length);
    if (missing.length) added.push([name, spell(element, name, missing)]);
  }
  if (added.length > 1) added.sort(([a], [b]) => rankOf(element.name, a) - rankOf(element.name, b));
  if (added.length && element.selfClosing) {
    const text = `>${added.map(([, xml]) => xml).join("")}${patch.tail ?? ""}</${element.tag}>`;
    splices.push({ start: element.end - "/>".length, end: element.end, text });
    return;
  }
  for (const [name, text] of added) {
    const at = placeFor(element, name);
    splices.push({ start: at, end: at, text });
  }
  if (patch.tail) setTail(element, patch.tail, splices);
}

function setTail(element: XmlElement, tail: string, splices: Splice[]): void {
  const { contentEnd: end } = element;
  const content = element.source.slice(0, end - element.start);
  const start = element.start + content.trimEnd().length;
  if (content.slice(start - element.start) !== tail) splices.push({ start, end, text: tail });
}

function rankOf(parent: string, child: string): number {
  return RANKS.get(parent)!.get(child)!;
}

function placeFor(parent: XmlElement, name: string): number {
  const ranks = RANKS.get(parent.name)!;
  let at = parent.contentStart;
  for (const sibling of parent.children()) {
    const rank = ranks.get(sibling.name);
    if (rank === undefined) continue;
    if (rank > ranks.get(name)!) break;
    at = sibling.end;
  }
  return at;
}

/** A new child for `parent`, in the file's own prefix. */
function spell(parent: XmlElement, name: string, patch: Patch | Patch[]): string {
  if (Array.isArray(patch)) return patch.map((each) => spell(parent, name, each)).join("");
  const tag = parent.tag.slice(0, parent.tag.indexOf(":") + 1) + name;
  const opening = `<${tag}${newAttributes(parent, patch.attributes ?? {})}`;
  if (!patch.children) return `${opening}/>`;
  const children = Object.entries(patch.children).sort(([a], [b]) => rankOf(name, a) - rankOf(name, b));
  const inside = children.map((child) => spell(parent, ...child));
  return `${opening}>${inside.join("")}${patch.tail ?? ""}</${tag}>`;
}

function setAttributes(element: XmlElement, values: Attributes, splices: Splice[]): void {
  const present = attributesOf(element.startTag);
  const missing: Attributes = {};
  for (const key in values) {
    const text = String(values[key]);
    const matches = present.filter(({ name, local }) => local === key && !name.startsWith("xmlns"));
    for (const { value, start, end } of matches) {
      if (value !== text) splices.push({ start: element.start + start, end: element.start + end, text });
    }
    if (!matches.length) missing[key] = text;
  }
  const at = element.contentStart - (element.selfClosing ? "/>" : ">").length;
  const text = newAttributes(element, missing);
  if (text) splices.push({ start: at, end: at, text });
}

/** Attributes need a prefix even where elements are in the default namespace, so one may have to be declared. */
function newAttributes(element: XmlElement, values: Attributes): string {
  const entries = Object.entries(values);
  if (!entries.length) return "";
  const { tag, scope } = element;
  let prefix = tag.includes(":") ? tag.split(":")[0] : scope.prefixOf(scope.uri("")!);
  let declaration = "";
  if (!prefix) {
    prefix = "w";
    while (scope.uri(prefix)) prefix += "w";
    declaration = ` xmlns:${prefix}="${scope.uri("")}"`;
  }
  return declaration + entries.map(([name, value]) => ` ${prefix}:${name}="${value}"`).join("");
}
