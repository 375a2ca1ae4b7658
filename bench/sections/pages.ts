// Page goals on the wordy tables that take more than a page, as LibreOffice draws them.
import { wordyTables, type CorpusTable } from "../corpus";
import { percent, type Figure, type Section } from "../figure";
import { fitEach } from "../fits";
import { withJudge, type Judge } from "../libreoffice/judge";

const NEARLY_ONE_PAGE = 1.3;

interface Attempt {
  nearlyOnePage: boolean;
  reached: boolean;
  claimed: boolean;
  line: string;
}

/** Asks for one page fewer than LibreOffice draws; there is nothing to ask for a table on one page. */
async function attempt(judge: Judge, table: CorpusTable): Promise<Attempt | undefined> {
  const before = await judge.pages(table.bytes, table.table);
  if (before.pages === 1) return undefined;
  const pages = before.pages - 1;
  const [{ bytes, report }] = await fitEach([table], { pages });
  const after = await judge.pages(bytes, table.table);
  return {
    nearlyOnePage: before.extent <= NEARLY_ONE_PAGE,
    reached: after.pages <= pages,
    claimed: report.status !== "skipped" && report.goal!.reached,
    line: `${table.name}: ${before.extent.toFixed(2)} → ${after.extent.toFixed(2)} pages, for a goal of ${pages}`,
  };
}

function groupFigures(group: string, attempts: Attempt[]): Figure[] {
  const missed = attempts.filter(({ reached }) => !reached);
  const falseClaims = missed.filter(({ claimed }) => claimed);
  const reached = attempts.length - missed.length;
  return [
    {
      name: `${group}, goals reached`,
      value: `${reached} of ${attempts.length} (${percent(reached / attempts.length)})`,
      target: { text: "at least 90%", met: reached / attempts.length >= 0.9 },
      notes: missed.filter(({ claimed }) => !claimed).map(({ line }) => `${line}; reported as not reached`),
    },
    {
      name: `${group}, success claimed for a table that spills`,
      value: `${falseClaims.length}`,
      target: { text: "none", met: falseClaims.length === 0 },
      notes: falseClaims.map(({ line }) => line),
    },
  ];
}

async function figures(judge: Judge): Promise<Figure[]> {
  const attempts: (Attempt | undefined)[] = [];
  for (const table of wordyTables()) attempts.push(await attempt(judge, table));
  const group = (nearlyOnePage: boolean): Attempt[] =>
    attempts.filter((made): made is Attempt => made?.nearlyOnePage === nearlyOnePage);
  return [
    ...groupFigures(`1 to ${NEARLY_ONE_PAGE} pages onto one`, group(true)),
    ...groupFigures("Longer tables onto one page fewer", group(false)),
  ];
}

export const needs = ["shared", "LibreOffice"];

export const run: Section = () => withJudge(figures);
