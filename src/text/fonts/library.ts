// Finds the face for a family's name. The best source wins: a font file that was passed in, a width table of a font
// that comes with Office, the document's embedded copy, any other width table, the installed font, an estimate.
import type { Message } from "../../messages/message";
import type { FontEntry, FontTable } from "../../table/font-table";
import type { Block } from "../../table/table";
import { findFamily, type FoundFamily, nameKey } from "./catalogue";
import { type Face, styleIndex } from "./face";
import { FALLBACK_FAMILIES } from "./fallback";
import type { FontFile, FontFiles } from "./font-files";
import { type FontProbe, probedFace } from "./probed-face";
import { loadTables, tableFace } from "./table-face";
import { usedFamilies } from "./used-families";

export type { FontFile, FontProbe };

export interface FontLibrary {
  face(family: string, bold: boolean, italic: boolean): Face;
  /** About font files that could not be read. What was estimated is among each measured table's warnings. */
  warnings: Message[];
}

export interface FontSources {
  probe?: FontProbe;
  fontTable?: FontTable;
  files?: readonly FontFile[];
}

/** Loads all that measuring this content will need. */
export async function loadFonts(content: readonly Block[], sources: FontSources = {}): Promise<FontLibrary> {
  const { probe, fontTable = [], files = [] } = sources;
  const entries = new Map(fontTable.map((entry) => [nameKey(entry.name), entry]));
  const entryOf = (name: string): FontEntry | undefined => entries.get(nameKey(name));
  const familyOf = (name: string): FoundFamily => findFamily(name, entryOf(name));

  const used = [...usedFamilies(content)];
  const needsCopy = (entry: FontEntry): boolean => {
    const { estimated, foreign, listed } = findFamily(entry.name);
    return entry.embedded.length > 0 && (estimated || foreign || !listed);
  };
  const embedding = [...new Set(used.flatMap((name) => entryOf(name) ?? []))].filter(needsCopy);
  const [opened] = await Promise.all([
    files.length || embedding.length ? openFiles(files, embedding) : undefined,
    loadTables([...used, ...FALLBACK_FAMILIES].map(familyOf)),
  ]);

  const open = (name: string, bold: boolean, italic: boolean): Face => {
    const style = styleIndex(bold, italic);
    const family = familyOf(name);
    const nearest = tableFace(family, style);
    const altNames = family.listed ? [] : (entryOf(name)?.altNames ?? []);
    const fromFile = opened?.face([name, ...altNames], style, (each) => tableFace(withoutAltName(family), each));
    if (fromFile) return fromFile;
    const probed = nearest.estimated || !family.listed ? probe?.(name, bold, italic) : undefined;
    return probed ? probedFace(probed, tableFace(withoutAltName(family), style)) : nearest;
  };
  const faces = new Map<string, Face>();
  return {
    face(name, bold, italic) {
      const key = `${styleIndex(bold, italic)}${name}`;
      if (!faces.has(key)) faces.set(key, open(name, bold, italic));
      return faces.get(key)!;
    },
    warnings: opened?.warnings ?? [],
  };
}

/** Where an unlisted font itself is at hand, the font of its alternative name is no more than an estimate of it. */
function withoutAltName(family: FoundFamily): FoundFamily {
  return family.listed ? family : { ...family, estimated: true };
}

async function openFiles(files: readonly FontFile[], embedding: FontEntry[]): Promise<FontFiles> {
  return (await import("./font-files")).openFontFiles(files, embedding);
}
