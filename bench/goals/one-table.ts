// A table of the corpus in a document of its own, on its own section's pages, and the pages that LibreOffice gives it.
import { strFromU8 } from "fflate";
import type { CorpusTable } from "../corpus";
import { onRealPage } from "../docx/isolate";
import { Package, zip } from "../docx/package";
import type { PageBody, Session } from "../libreoffice/session";

const SAVED_MARK = /<\w+:lastRenderedPageBreak\s*\/>/g;
const LINE = 240;

/** The table and its caption, under `above` twips of other text. Word's page marks are of other pages, and go. */
export function standingUnder({ bytes, table }: CorpusTable, above: number): Uint8Array {
  const { files, mainName, body } = new Package(onRealPage(bytes, table));
  const w = body.name.replace(/body$/, "");
  const spacing = `<${w}spacing ${w}before="0" ${w}after="0" ${w}line="${LINE}" ${w}lineRule="exact"/>`;
  const line = `<${w}p><${w}pPr><${w}keepNext ${w}val="0"/>${spacing}</${w}pPr><${w}r><${w}t>Text</${w}t></${w}r></${w}p>`;
  const main = strFromU8(files[mainName])
    .replace(SAVED_MARK, "")
    .replace(`<${body.name}>`, (start) => start + line.repeat(Math.round(above / LINE)));
  return zip({ ...files, [mainName]: main });
}

export interface Drawn {
  /** Those that the table touches. */
  pages: number;
  /** The table's height in pages. */
  extent: number;
  pageHeight: number;
}

export async function drawn(session: Session, bytes: Uint8Array): Promise<Drawn> {
  const layout = (await session.send({ bytes, from: "docx", to: "layout" })).layout!;
  const heightOn = ({ frames }: PageBody): number => frames.find(({ rows }) => rows)?.height ?? 0;
  const touched = layout.filter((page) => heightOn(page) > 0);
  if (touched.length === 0) throw new Error("LibreOffice drew no table.");
  const extent = touched.reduce((total, page) => total + heightOn(page) / page.height, 0);
  return { pages: touched.length, extent, pageHeight: layout[0].height };
}
