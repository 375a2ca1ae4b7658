import { integer, truth } from "../values";
import type { XmlElement } from "../xml/element";
import { deletionTest } from "./deletions";
import { formatNumber } from "./number-formats";

export type NoteKind = "footnote" | "endnote";

/** The notes of a footnotes or endnotes part. The separator is known by its type. */
export function notesById(part: XmlElement | undefined, kind: NoteKind): Map<string | undefined, XmlElement> {
  const notes = new Map<string | undefined, XmlElement>();
  for (const note of part?.children(kind) ?? []) {
    const { id, type } = note.attributes();
    notes.set(type === "separator" ? type : id, note);
  }
  return notes;
}

/** The mark of each footnote and endnote reference, by where the reference starts. Notes are numbered throughout. */
export function noteMarks(body: XmlElement, settings: XmlElement | undefined): Map<number, string> {
  const marks = new Map<number, string>();
  const isDeleted = deletionTest();
  for (const [kind, usual] of Object.entries({ footnote: "decimal", endnote: "lowerRoman" })) {
    const properties = body.child("sectPr")?.child(`${kind}Pr`) ?? settings?.child(`${kind}Pr`);
    const format = properties?.value("numFmt") ?? usual;
    let next = integer(properties?.value("numStart")) ?? 1;
    for (const reference of body.descendants(`${kind}Reference`)) {
      if (isDeleted(reference) || truth(reference.attributes().customMarkFollows)) continue;
      marks.set(reference.start, formatNumber(next++, format));
    }
  }
  return marks;
}
