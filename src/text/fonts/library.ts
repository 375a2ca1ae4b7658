import type { RunFormat } from "../../table/paragraph";
import type { Block, Table } from "../../table/table";
import { type Face, probedFace, type ProbedFont, tableFace } from "./face";
import { findFamily, type TableName, TABLES } from "./catalogue";
import type { FamilyTable } from "./tables/format";

/** Measures a font that has no width table, or gives nothing if the machine lacks it. */
export type FontProbe = (family: string, bold: boolean, italic: boolean) => ProbedFont | undefined;

export interface FontLibrary {
  face(family: string, bold: boolean, italic: boolean): Face;
}

/** Has every style and many scripts, so it is always loaded, to fill the gaps in other tables. */
const STAND_IN: TableName = "arial";

const loaded = new Map<TableName, FamilyTable>();
const tableFaces = new Map<string, Face>();

/** Loads the width tables that measuring and paginating these tables will need. */
export async function loadFonts(tables: Table[], probe?: FontProbe): Promise<FontLibrary> {
  const formats = new Set<RunFormat>();
  for (const table of tables) {
    const { above, below, header, footer } = table.room;
    const edges = [...(header?.variants ?? []), ...(footer?.variants ?? [])];
    collectFormats([table, ...above, ...below, ...edges.flat()], formats);
  }
  const names = new Set<string>();
  for (const { fonts } of formats) names.add(fonts.ascii).add(fonts.hAnsi).add(fonts.eastAsia).add(fonts.complex);
  const wanted = new Set([STAND_IN, ...Array.from(names, (name) => findFamily(name).table)]);
  await Promise.all(
    [...wanted]
      .filter((name) => !loaded.has(name))
      .map(async (name) => loaded.set(name, (await TABLES[name]()).default)),
  );
  return library(probe);
}

function collectFormats(blocks: Block[], formats: Set<RunFormat>): void {
  for (const block of blocks) {
    if (block.kind === "table") {
      for (const row of block.rows) for (const cell of row.cells) collectFormats(cell.blocks, formats);
      continue;
    }
    formats.add(block.mark);
    if (block.label) formats.add(block.label.format);
    for (const inline of block.inlines) {
      formats.add(inline.format);
      if (inline.kind === "text" && inline.footnote) {
        collectFormats(inline.footnote.paragraphs, formats);
        collectFormats(inline.footnote.separator, formats);
      }
    }
  }
}

function library(probe: FontProbe | undefined): FontLibrary {
  const faces = new Map<string, Face>();
  const open = (name: string, bold: boolean, italic: boolean): Face => {
    const family = findFamily(name);
    const probed = family.estimated ? probe?.(name, bold, italic) : undefined;
    if (probed) return probedFace(family, probed);
    const table = loaded.get(family.table);
    if (!table) throw new Error(`The font "${name}" was not loaded: pass its table to loadFonts.`);
    const style = Number(bold) + 2 * Number(italic);
    // Keyed by what the face is made from and not by its name, so that documents can't make this cache grow.
    const key = JSON.stringify([family, style]);
    if (!tableFaces.has(key)) tableFaces.set(key, tableFace(family, style, table, loaded.get(STAND_IN)!));
    return tableFaces.get(key)!;
  };
  return {
    face(name, bold, italic) {
      const key = `${Number(bold)}${Number(italic)}${name}`;
      if (!faces.has(key)) faces.set(key, open(name, bold, italic));
      return faces.get(key)!;
    },
  };
}
