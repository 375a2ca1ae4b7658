import { loadFonts } from "../../../src/text/fonts/library";
import { runFonts } from "../../../src/text/fonts/sized-font";
import { measureTable } from "../../../src/text/table/measure-table";
import { inFont, paragraph, table, text } from "../build";

/** At 50 points, so that an em is 1,000 twips. `drawnIn` has the family that draws each character. */
export async function measure(family, source, format = {}, sources = {}) {
  const own = { ...inFont(family), size: 100, ...format };
  const inlines = text(source, own);
  const built = table([1000], [[paragraph(inlines, { mark: own })]]);
  const fonts = await loadFonts([built], sources);
  const { cells, warnings } = measureTable(built, fonts);
  const [{ unwrappedWidth: width, doubt }] = cells;
  return {
    width,
    doubt,
    height: cells[0].heightAt(1e6),
    warnings: [...fonts.warnings, ...warnings].map(({ code }) => code),
    messages: [...fonts.warnings, ...warnings],
    drawnIn: Array.from(source, (each: string) => runFonts(inlines[0].format, fonts).for(each.codePointAt(0)).family),
  };
}

export const widthIn = async (...args: Parameters<typeof measure>) => (await measure(...args)).width;

/** Sources with a font table of one entry. */
export const described = (name, entry) => ({ fontTable: [{ name, altNames: [], embedded: [], ...entry }] });
