// Page counts and the places of tables against Word's own PDFs: as the files are, and without what Word saved about
// their pages, which is how files from other programs come.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type * as Library from "../../src/index";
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

function withoutMarks(bytes: Uint8Array): Uint8Array {
  const entries = unzipSync(bytes);
  for (const name of Object.keys(entries).filter((each) => each.endsWith(".xml"))) {
    const xml = strFromU8(entries[name]);
    entries[name] = strToU8(xml.replace(/<\w+:lastRenderedPageBreak\s*\/>|<Pages>\d+<\/Pages>/g, ""));
  }
  return zipSync(entries, { level: 0 });
}

async function figures(pairs: WordPair[], marked: boolean): Promise<Figure[]> {
  const { measureDocx } = bundled<typeof Library>("src/index.ts");
  const documents: { name: string; pages: number; sure: boolean; inWord: number }[] = [];
  const tables: { ours?: Place; inWord: Place }[] = [];
  for (const { name, bytes, truth } of pairs) {
    const inWord = truth<Truth>(".pages.json");
    if (!inWord) continue;
    const measure = await measureDocx(marked ? bytes : withoutMarks(bytes));
    documents.push({ name, pages: measure.pages, sure: measure.pagesSure, inWord: inWord.pages });
    for (const table of inWord.tables) tables.push({ ours: measure.tables[table.table].place, inWord: table });
  }

  const target = (key: keyof typeof TARGETS): number | undefined => (marked ? TARGETS[key] : undefined);
  const label = (name: string): string => (marked ? name : `No marks: ${name[0].toLowerCase()}${name.slice(1)}`);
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
      target: marked ? { text: "none", met: sureAndWrong.length === 0 } : undefined,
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
  return [...(await figures(pairs, true)), ...(await figures(pairs, false))];
};
