import type { Flow, Section } from "../../table/flow";
import { type Footnote, inlineText, type Paragraph } from "../../table/paragraph";
import type { Block, LayoutSettings } from "../../table/table";
import { sum } from "../../units";
import type { Body } from "../body";
import { DocumentError } from "../errors";
import type { Parts } from "../package/parts";
import type { Section as SectionSource } from "../sections";
import { isDrawnTable } from "../structure";
import { truth } from "../values";
import { parseXml, type XmlElement } from "../xml/element";
import { readSection } from "./read-section";
import { isRewritten } from "./rewritten";

/** Content that Word brings in from elsewhere when it opens the file. */
const IMPORTED = ["altChunk", "subDoc"];

const EMPTY_PARAGRAPH = '<p xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"/>';

/** More sections than this are taken as one, and a paragraph with more characters is left out. */
const MOST = { sections: 10_000, characters: 500_000 };

/** Reads the whole body. What can't be understood is left out, and the flow says so. */
export function readFlow(body: Body, parts: Parts): Flow {
  const readings = body.all();
  const sections = body.sections.all.slice(0, MOST.sections).map((source) => readSection(source, body, parts));
  let incomplete = IMPORTED.some((name) => parts.body.count(name) > 0) || awaitsContents(parts.body, body.settings);
  incomplete ||= sections.length < body.sections.all.length || body.sections.all.some(runsDown);
  const readParagraph = body.paragraphs.reader();
  let [at, index] = [0, 0];
  for (const element of body.blocks) {
    // A section's properties stand in its last paragraph.
    while (at + 1 < sections.length && body.sections.all[at].sectPr!.start < element.start) at++;
    const { blocks } = sections[at];
    if (element.name === "p") {
      const paragraph = readParagraph(element);
      if (element.end - element.start <= MOST.characters || isShort(paragraph)) blocks.push(paragraph);
      else incomplete = true;
      continue;
    }
    const { table } = readings[index];
    blocks.push({ kind: "table", index: index++, table, rewritten: isRewritten(element) });
    incomplete ||= !table && isDrawnTable(element);
  }
  // Word adds the paragraph that must follow a table, if the file leaves it out.
  const ending = sections[sections.length - 1].blocks;
  if (ending.at(-1)?.kind === "table") ending.push(body.paragraphs.reader()(parseXml(EMPTY_PARAGRAPH, "")));
  sections.slice(1).forEach((next, before) => dropBreakParagraph(sections[before], next));
  if (parts.body.count("endnoteReference") > 0) {
    addEndnotes(sections, parts.ofType("settings")[0]?.child("endnotePr")?.value("pos") === "sectEnd");
  }
  return {
    sections,
    settings: body.settings,
    incomplete,
    deletedShare: deletedShare(parts.body),
    savedPages: savedPages(parts),
  };
}

/** Lines that run down the page are laid out as if they ran across it, which gives only a rough count. */
function runsDown({ sectPr }: SectionSource): boolean {
  return /^(tbRl|btLr|rl|lr|tbLrV|tbRlV|rlV|lrV)$/.test(sectPr?.value("textDirection") ?? "");
}

function isShort({ inlines }: Paragraph): boolean {
  return sum(inlines.map((inline) => inlineText(inline).length)) <= MOST.characters;
}

/** A table of contents that Word fills in when it opens the file may come to any length. */
function awaitsContents(body: XmlElement, { flags }: LayoutSettings): boolean {
  if (!body.descendants("instrText").some(({ text }) => text.trimStart().startsWith("TOC"))) return false;
  const isDirty = (field: XmlElement): boolean => truth(field.attributes().dirty) ?? false;
  return (
    flags.includes("updateFields") || ["fldChar", "fldSimple"].some((name) => body.descendants(name).some(isDirty))
  );
}

/** A paragraph that holds nothing but its section's break has no line, unless it follows a table or is a page by itself. */
function dropBreakParagraph(section: Section, next: Section): void {
  const { blocks } = section;
  const last = blocks.at(-1);
  if (last?.kind !== "paragraph" || last.inlines.length > 0) return;
  if (blocks.at(-2)?.kind === "paragraph") blocks.pop();
  else if (blocks.length === 1 && next.start === "continuous") {
    blocks.pop();
    next.start = section.start;
    next.firstNumber = section.firstNumber;
  }
}

function addEndnotes(sections: Section[], afterEachSection: boolean): void {
  let notes: Footnote[] = [];
  const collect = (block: Block | undefined): void => {
    if (block?.kind === "table")
      for (const row of block.rows) for (const cell of row.cells) cell.blocks.forEach(collect);
    else
      for (const inline of block?.inlines ?? [])
        if (inline.kind === "text" && inline.endnote) notes.push(inline.endnote);
  };
  for (const section of sections) {
    for (const block of section.blocks) collect(block.kind === "table" ? block.table : block);
    if (notes.length === 0 || !(afterEachSection || section === sections.at(-1))) continue;
    const paragraphs: Paragraph[] = [...notes[0].separator, ...notes.flatMap((note) => note.paragraphs)];
    section.blocks = section.blocks.concat(paragraphs);
    notes = [];
  }
}

function deletedShare(body: XmlElement): number {
  if (body.count("delText") === 0) return 0;
  const [deleted, kept] = ["delText", "t"].map((name) => sum(body.descendants(name).map(({ text }) => text.length)));
  return deleted / Math.max(deleted, kept, 1);
}

/** Other programs count pages in their own way, and many write 1 whatever the length. So does Word, at times. */
function savedPages(parts: Parts): number | undefined {
  try {
    const properties = parts.properties()?.children() ?? [];
    const text = (name: string): string => properties.find(({ tag }) => tag.split(":").at(-1) === name)?.text ?? "";
    const pages = Number(text("Pages"));
    return pages > 1 && /^Microsoft.* Word/.test(text("Application")) ? pages : undefined;
  } catch (error) {
    // Nothing else needs this part, so a broken one is no reason to refuse the document.
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}
