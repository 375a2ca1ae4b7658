// Page counts and the places of tables against Word's own PDFs: as the files are; without what Word saved about
// their pages, which is how files from other programs come; and with no trust in the marks near any table, as after a fit.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type * as Library from "../../src/index";
import { REWRITTEN_SIGN } from "../../src/ooxml/flow/rewritten";
import { bundled } from "../bundled";
import { type WordPair, wordPairs } from "../corpus";
import type { Figure, Section } from "../figure";
import { agreement } from "./agreement";

const TARGETS = { count: 0.9, sure: 0.7, touched: 0.97, start: 0.9 };
/** In points: about one line. */
const NEAR = 14;

interface Place {
  firstPage: number;
  top: number;
  lastPage: number;
}

interface Truth {
  pages: number;
  tables: (Place & { table: number })[];
}

/** A way to change every XML part before measuring. */
interface Variant {
  name: string;
  edit(xml: string): string;
}

const VARIANTS: Variant[] = [
  { name: "No marks", edit: (xml) => xml.replace(/<\w+:lastRenderedPageBreak\s*\/>|<Pages>\d+<\/Pages>/g, "") },
  { name: "As if fitted", edit: (xml) => xml.replace(/<\/\w+:tblGrid>/g, `${REWRITTEN_SIGN}$&`) },
];

function edited(bytes: Uint8Array, { edit }: Variant): Uint8Array {
  const entries = unzipSync(bytes);
  for (const name of Object.keys(entries)) {
    if (name.endsWith(".xml")) entries[name] = strToU8(edit(strFromU8(entries[name])));
  }
  return zipSync(entries, { level: 0 });
}

/** Only the files as they are have targets, but no variant may be called sure and be wrong. */
async function figures(pairs: WordPair[], variant?: Variant): Promise<Figure[]> {
  const { measureDocx } = bundled<typeof Library>("src/index.ts");
  const documents: { name: string; pages: number; sure: boolean; inWord: number }[] = [];
  const tables: { ours?: Place; inWord: Place }[] = [];
  for (const { name, bytes, truth } of pairs) {
    const inWord = truth<Truth>(".pages.json");
    if (!inWord) continue;
    const measure = await measureDocx(variant ? edited(bytes, variant) : bytes);
    documents.push({ name, pages: measure.pages, sure: measure.pagesSure, inWord: inWord.pages });
    for (const table of inWord.tables) tables.push({ ours: measure.tables[table.table].place, inWord: table });
  }

  const target = (key: keyof typeof TARGETS): number | undefined => (variant ? undefined : TARGETS[key]);
  const label = (name: string): string =>
    variant ? `${variant.name}: ${name[0].toLowerCase()}${name.slice(1)}` : name;
  const wrong = documents.filter(({ pages, inWord }) => pages !== inWord);
  const sureAndWrong = wrong.filter(({ sure }) => sure);
  return [
    {
      ...agreement(
        label("Documents with Word's page count"),
        documents,
        (each) => !wrong.includes(each),
        target("count"),
      ),
      notes: wrong.map(
        ({ name, pages, inWord, sure }) => `${name}: ${pages} for ${inWord}${sure ? ", called sure" : ""}`,
      ),
    },
    agreement(label("Documents called sure"), documents, ({ sure }) => sure, target("sure")),
    {
      name: label("Documents called sure, and wrong"),
      value: String(sureAndWrong.length),
      target: { text: "none", met: sureAndWrong.length === 0 },
    },
    agreement(
      label("Tables that touch as many pages as in Word"),
      tables,
      ({ ours, inWord }) => ours !== undefined && ours.lastPage - ours.firstPage === inWord.lastPage - inWord.firstPage,
      target("touched"),
    ),
    agreement(
      label(`Tables that start within ${NEAR} pt of Word's place`),
      tables,
      ({ ours, inWord }) => ours?.firstPage === inWord.firstPage && Math.abs(ours.top - inWord.top) <= NEAR,
      target("start"),
    ),
  ];
}

export const run: Section = async () => {
  const pairs = wordPairs();
  const all = await figures(pairs);
  for (const variant of VARIANTS) all.push(...(await figures(pairs, variant)));
  return all;
};
