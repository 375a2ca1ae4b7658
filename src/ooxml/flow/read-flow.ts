import type { Flow, Section } from "../../table/flow";
import type { Footnote, Paragraph } from "../../table/paragraph";
import type { Block } from "../../table/table";
import type { Body } from "../body";
import type { Parts } from "../package/parts";
import { isDrawnTable } from "../structure";
import { readSection } from "./read-section";
import { isRewritten } from "./rewritten";

/** Content that Word brings in from elsewhere when it opens the file. */
const IMPORTED = ["altChunk", "subDoc"];

/** Reads the whole body. What can't be understood is left out, and the flow says so. */
export function readFlow(body: Body, parts: Parts): Flow {
  const readings = body.all();
  const sections = body.sections.all.map((source) => readSection(source, body, parts));
  let incomplete = IMPORTED.some((name) => parts.body.count(name) > 0);
  const readParagraph = body.paragraphs.reader();
  let index = 0;
  for (const element of body.blocks) {
    const { blocks } = sections[body.sections.indexOf(element)];
    if (element.name === "p") {
      blocks.push(readParagraph(element));
      continue;
    }
    const { table } = readings[index];
    blocks.push({ kind: "table", index: index++, table, rewritten: isRewritten(element) });
    incomplete ||= !table && isDrawnTable(element);
  }
  sections.slice(0, -1).forEach(dropBreakParagraph);
  if (parts.body.count("endnoteReference") > 0) {
    addEndnotes(sections, parts.ofType("settings")[0]?.child("endnotePr")?.value("pos") === "sectEnd");
  }
  return { sections, settings: body.settings, incomplete };
}

/** A paragraph that holds nothing but its section's break has no line, unless it is all that follows a table. */
function dropBreakParagraph({ blocks }: Section): void {
  const [before, last] = blocks.slice(-2);
  if (before?.kind === "paragraph" && last?.kind === "paragraph" && last.inlines.length === 0) blocks.pop();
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
