// Two exports of the same table differ: Word numbers ids afresh, splits runs as it checks spelling, and restates
// markup that has been through `insertOoxml`. So tables are compared by forms that hold only what matters.
//
// - Its *content* is what no fit may change: text, fields, marks, objects and styles, each from the list below.
// - Its *appearance* is its resolved formatting, however that is stated, without the widths.
// - Its *markup* is its content with all its direct formatting, but for the grid. Harmless changes show in it, so it
//   can prove that a table is untouched, but never that something was lost.
import type { XmlElement } from "../../ooxml/xml/element";
import type { Block, Table } from "../../table/table";
import type { Package } from "./package";
import type { Holding, Likeness } from "./protocol";

/** The elements that are content, each with the attributes that are. Any other element is only looked into. */
const CONTENT: Record<string, string[] | undefined> = {
  ...listed([], "tbl tr tc p tab ptab cr noBreakHyphen softHyphen ruby sdt sectPr m:oMath drawing pict object"),
  ...listed([], "strike dstrike vMerge hMerge numId"),
  ...listed(["val"], "tblStyle pStyle rStyle ilvl outlineLvl tblCaption tblDescription tag alias"),
  ...listed(["author"], "ins del moveFrom moveTo cellIns cellDel rPrChange pPrChange"),
  br: ["type"],
  sym: ["font", "char"],
  fldChar: ["fldCharType"],
  fldSimple: ["instr"],
  hyperlink: ["anchor"],
  bookmarkStart: ["name"],
  dataBinding: ["xpath"],
  "wp:docPr": ["descr"],
  "other:OLEObject": ["ProgID"],
};

const TEXT = new Set(["t", "delText", "instrText", "delInstrText", "m:t", "a:t"]);
/** References, with the part and the element that hold their text. */
const NOTES: Record<string, [part: string, element: string] | undefined> = {
  commentReference: ["comments", "comment"],
  footnoteReference: ["footnotes", "footnote"],
  endnoteReference: ["endnotes", "endnote"],
};
/** Word writes these when it resizes a table under Track Changes, so they may be our own doing. */
const LAYOUT_REVISIONS = ["tblPrChange", "tblPrExChange", "tblGridChange", "trPrChange", "tcPrChange"];
/** A fallback repeats its choice, and tab stops share their name with tabs. */
const SKIPPED = new Set([...LAYOUT_REVISIONS, "mc:Fallback", "tabs"]);
const PROPERTIES = new Set(["tblPr", "tblPrEx", "trPr", "tcPr", "pPr", "rPr"]);

function listed(attributes: string[], names: string): Record<string, string[]> {
  return Object.fromEntries(names.split(" ").map((name) => [name, attributes]));
}

/** Word adds and moves bookmarks of these names by itself, and nothing refers to them. */
function isOwnBookmark(bookmark: XmlElement): boolean {
  return /^_(GoBack|Hlk\d+)$/.test(bookmark.attributes().name ?? "");
}

export function contentOf(root: XmlElement, source: Package): string {
  return formOf(root, source, false);
}

export function markupOf(root: XmlElement, source: Package): string {
  return formOf(root, source, true);
}

function formOf(root: XmlElement, source: Package, withProperties: boolean): string {
  // A table repeats a few sets of properties thousands of times.
  const known = new Map<string, string>();
  const properties = (element: XmlElement): string => {
    let form = known.get(element.source);
    if (form === undefined) {
      form = withProperties ? element.children().map(verbatim).join("") : inside(element);
      known.set(element.source, form);
    }
    return form;
  };

  const inside = (element: XmlElement): string => {
    let form = "";
    let lastFormat = "";
    for (const child of element.children()) {
      if (child.name !== "r") {
        form += whole(child);
        continue;
      }
      let [format, text] = ["", ""];
      for (const part of child.children()) {
        if (part.name === "rPr") format = properties(part);
        else text += whole(part);
      }
      if (!text) continue;
      form += format === lastFormat ? text : `<r ${format}>${text}`;
      lastFormat = format;
    }
    return form;
  };

  const whole = (element: XmlElement): string => {
    const { name } = element;
    if (TEXT.has(name)) return element.text.replaceAll("<", "<<");
    if (SKIPPED.has(name) || (name === "bookmarkStart" && isOwnBookmark(element))) return "";
    if (PROPERTIES.has(name)) return properties(element);
    if (NOTES[name]) return `<${name}>${noteText(element, source) ?? ""}</>`;
    const wanted = CONTENT[name];
    if (!wanted) return inside(element);
    const attributes = wanted.length ? element.attributes() : {};
    const address = name === "hyperlink" ? source.address(attributes.id) : "";
    return `<${name} ${wanted.map((key) => attributes[key])}${address}>${inside(element)}</>`;
  };

  return whole(root);
}

function verbatim(element: XmlElement): string {
  const inner = element.children().map(verbatim).join("");
  if (element.name === "numId" || (element.name === "rPr" && !inner)) return "";
  const attributes = Object.entries(element.attributes()).filter(([key]) => !/^(id|rsid.*)$/.test(key));
  return `<${element.name} ${attributes.sort()}>${inner}</>`;
}

/** Undefined if the export lacks the note. */
function noteText(reference: XmlElement, source: Package): string | undefined {
  const [part, name] = NOTES[reference.name]!;
  const { id } = reference.attributes();
  const notes = source.part(part)?.children(name);
  const note = notes?.find((each) => each.attributes().id === id);
  return note && textIn(note);
}

export function lacksNotes(table: XmlElement, source: Package): boolean {
  return Object.keys(NOTES).some((name) =>
    table.descendants(name).some((each) => noteText(each, source) === undefined),
  );
}

export function bookmarksIn(root: XmlElement): XmlElement[] {
  return root.descendants("bookmarkStart").filter((bookmark) => !isOwnBookmark(bookmark));
}

export const BOOKMARK_NAME = /(\bname\s*=\s*)(["'])(.*?)\2/s;

/** A bookmark's name with its escapes left in, so that it can be written back as it is. */
export function spelledName({ startTag }: XmlElement): string {
  return BOOKMARK_NAME.exec(startTag)?.[3] ?? "";
}

export function holdingsOf(table: XmlElement): Record<Holding, number> {
  const count = (...names: string[]): number => names.reduce((total, name) => total + table.count(name), 0);
  return {
    comments: count("commentReference"),
    bookmarks: bookmarksIn(table).length,
    notes: count("footnoteReference", "endnoteReference"),
    controls: count("sdt"),
    pictures: count("drawing", "pict", "object"),
    // Word may split a revision's runs differently, so only whether there are any counts.
    revisions: count(...LAYOUT_REVISIONS) + Math.min(count("ins", "del", "moveFrom", "moveTo"), 1),
  };
}

export function appearanceOf(table: Table): string {
  const names = new Map<object, string>();
  const name = (format: object): string => {
    // Proofing changes a run's language by itself.
    if (!names.has(format)) names.set(format, digest(JSON.stringify({ ...format, eastAsianLanguage: undefined })));
    return names.get(format)!;
  };
  const block = (each: Block): string => {
    if (each.kind === "table") return `[${rows(each)}]`;
    const runs = each.inlines.map((inline) =>
      "width" in inline ? `${inline.width}x${inline.height}` : name(inline.format),
    );
    return `${name(each.format)} ${each.mark.size} ${runs.filter((run, at) => run !== runs[at - 1])}`;
  };
  const rows = (each: Table): string =>
    each.rows
      .map(({ height, header, cantSplit, absent, cells }) => [
        [height.rule, height.value, header, cantSplit, absent],
        cells.map((cell) => [
          [name(cell.margins), name(cell.borders), cell.shading, cell.verticalAlignment, cell.vertical, cell.noWrap],
          cell.blocks.map(block),
        ]),
      ])
      .join(";");
  return `${table.room.indent} ${table.room.alignment} ${table.rightToLeft} ${rows(table)}`;
}

export function likenessOf(table: XmlElement): Likeness {
  const texts = table.descendants("tc").map(textIn);
  const columns = table.child("tblGrid")?.children("gridCol") ?? [];
  return {
    wording: digest(texts.join("\t")),
    cells: texts.filter(Boolean).map(digest),
    grid: String(columns.map((column) => column.attributes().w)),
  };
}

export function textIn(element: XmlElement): string {
  return element
    .descendants("t")
    .map(({ text }) => text)
    .join("");
}

/** Two 32-bit multiplicative hashes. It tells apart versions of a table; it is no defence against forgery. */
export function digest(text: string): string {
  const { imul } = Math;
  let [a, b] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = imul(a ^ code, 0x01000193);
    b = imul(b ^ code ^ (b >>> 15), 0x9e3779b1);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}
