// Page numbers. The simulation has no layout of its own, so it borrows the product's, on pages that the trait `taller`
// shortens. That tests what the add-in does with Word's answer, and says nothing of whether its predictions are right.

export interface Pages {
  count: number;
  /** For each top-level table. */
  tables: ({ firstPage: number; lastPage: number } | undefined)[];
}

const twips = (xml, name) => Math.abs(Number(new RegExp(` w:${name}="(-?\\d+)"`).exec(xml)?.[1] ?? 0));

export async function layOut({ file, profile: { taller = 0 } }): Promise<Pages> {
  const { measureDocx } = await import("../../../src");
  const main = file
    .main()
    .replaceAll("<w:lastRenderedPageBreak/>", "")
    .replace(/<w:pgSz [^>]*><w:pgMar [^>]*>/g, (page) => {
      const margins = twips(page, "top") + twips(page, "bottom");
      return page.replace(/w:h="\d+"/, `w:h="${Math.round(margins + (twips(page, "h") - margins) / (1 + taller))}"`);
    });
  const { pages, tables } = await measureDocx(file.docx(main));
  return { count: pages, tables: tables.map(({ place }) => place) };
}
