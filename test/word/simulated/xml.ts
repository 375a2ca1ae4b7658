// The simulated Word's own XML tree. It shares no code with src/ooxml, so that each can catch the other out.
import { runInThisContext } from "node:vm";

// Loaded outside Jest's sandbox, where every use of a global is slow and the parser takes three times as long.
const { parseXml } = runInThisContext("process").getBuiltinModule("module").createRequire(__filename)(
  "@rgrove/parse-xml",
);

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
  /** Of a table: how often it was resized, whether Word has worked out its grid, and a grid that it still exports. */
  resizes?: number;
  laidOut?: boolean;
  lag?: { grid: number[]; until: number };
}

export const element = (name, attributes = {}, children = []): Element => ({ name, attributes, children });

export function parse(xml): Element {
  const convert = (node) =>
    element(
      node.name,
      { ...node.attributes },
      node.children.flatMap((child) => (child.type === "element" ? convert(child) : (child.text ?? []))),
    );
  return convert(parseXml(xml).root);
}

const escape = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

export function serialize(node): string {
  if (typeof node === "string") return escape(node);
  let xml = `<${node.name}`;
  for (const name in node.attributes) xml += ` ${name}="${escape(node.attributes[name])}"`;
  return node.children.length ? `${xml}>${node.children.map(serialize).join("")}</${node.name}>` : `${xml}/>`;
}

/** The element at a path of child names, if it is there. */
export const child = (node, ...names): Element | undefined =>
  names.reduce((parent, name) => parent?.children.find((candidate) => candidate.name === name), node);

/** Elements of the given names below `node`, without looking inside them or inside those named in `opaque`. */
export function below(node, names, opaque = []): Element[] {
  return node.children.flatMap((inner) => {
    if (typeof inner === "string" || opaque.includes(inner.name)) return [];
    return names.includes(inner.name) ? inner : below(inner, names, opaque);
  });
}

/** The elements from `root` down to `target`, or undefined if it is not there. */
export function ancestry(root, target): Element[] | undefined {
  const seek = (node, opaque) => {
    if (node === target) return [node];
    if (!node.name || node.name === opaque) return undefined;
    for (const inner of node.children) {
      const rest = seek(inner, opaque);
      if (rest) return [node, ...rest];
    }
  };
  // Most of a document is inside paragraphs, and only text boxes are looked for there.
  return seek(root, "w:p") ?? seek(root, undefined);
}

const blockXml = new WeakMap<Element, string>();
const blockOf = new WeakMap<Element, Element>();

/** Serializes a paragraph or table of the body, and keeps the result until an editor changes something in it. */
export function serializeBlock(block) {
  if (typeof block === "string") return escape(block);
  const claim = (node) => node.name && (blockOf.set(node, block), node.children.forEach(claim));
  if (!blockXml.has(block)) {
    claim(block);
    blockXml.set(block, serialize(block));
  }
  return blockXml.get(block);
}

const ORDER = Object.fromEntries(
  Object.entries({
    tbl: "tblPr tblGrid",
    tr: "tblPrEx trPr",
    tc: "tcPr",
    p: "pPr",
    r: "rPr",
    tblPr:
      "tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing tblInd " +
      "tblBorders shd tblLayout tblCellMar tblLook",
    trPr: "cnfStyle divId gridBefore gridAfter wBefore wAfter",
    tcPr: "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar",
    tcMar: "top start left bottom end right",
    tblCellMar: "top start left bottom end right",
    pPr:
      "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs " +
      "suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd " +
      "snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment " +
      "textboxTightWrap outlineLvl divId cnfStyle rPr",
    rPr:
      "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint " +
      "noProof snapToGrid vanish webHidden color spacing w kern position sz",
  }).map(([parent, names]) => [`w:${parent}`, names.split(" ").map((name) => `w:${name}`)]),
);

/** Makes every change to a tree, and keeps what takes each one back. */
export class Editor {
  private earlier = [];

  assign(node, field, value) {
    this.earlier.push([node, field, node[field]]);
    blockXml.delete(blockOf.get(node));
    node[field] = value;
  }

  /** Sets attributes of the element at a path below `node`, making what is missing in schema order. */
  put(node, path, attributes = {}): Element {
    const target = path.reduce((parent, name) => child(parent, name) ?? this.add(parent, name), node);
    const written = Object.entries(attributes).map(([name, value]) => [name, String(value)]);
    this.assign(target, "attributes", { ...target.attributes, ...Object.fromEntries(written) });
    return target;
  }

  append(parent, ...added) {
    this.assign(parent, "children", [...parent.children, ...added]);
  }

  remove(parent, name) {
    if (child(parent, name)) this.replace(parent, child(parent, name), []);
  }

  replace(parent, old, replacements) {
    const children = parent.children.flatMap((inner) => (inner === old ? replacements : inner));
    this.assign(parent, "children", children);
  }

  /**
   * Returns a function that takes back the changes since the last call, and in turn returns one that makes them again.
   * Undefined if there were none.
   */
  commit() {
    const earlier = this.earlier.splice(0).reverse();
    if (!earlier.length) return undefined;
    return () => {
      const editor = new Editor();
      for (const [node, field, value] of earlier) editor.assign(node, field, value);
      return editor.commit();
    };
  }

  private add(parent, name) {
    const order = ORDER[parent.name] ?? [];
    const earlier = order.slice(0, order.indexOf(name));
    const added = element(name);
    const at = parent.children.findLastIndex((inner) => earlier.includes(inner.name)) + 1;
    this.assign(parent, "children", parent.children.toSpliced(at, 0, added));
    return added;
  }
}
