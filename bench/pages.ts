// Page goals on the wordy tables that take more than a page, as LibreOffice draws them.
import { wordyTables, type CorpusTable } from "./corpus";
import { percent, type Figure, type Section } from "./figure";
import { fitEach } from "./fits";
import { withJudge, type Judge, type JudgedPages } from "./libreoffice/judge";

const NEARLY_ONE_PAGE = 1.3;

interface Attempt {
  before: JudgedPages;
  reached: boolean;
  claimed: boolean;
  line: string;
}

async function askForOnePageFewer(judge: Judge, table: CorpusTable, before: JudgedPages): Promise<Attempt> {
  const pages = before.pages - 1;
  const [{ bytes, report }] = await fitEach([table], { pages });
  const after = await judge.pages(bytes, table.table);
  const claimed = report.status !== "skipped" && report.goal!.reached;
  const outcome = `${before.extent.toFixed(2)} → ${after.extent.toFixed(2)} pages for a goal of ${pages}`;
  const line = `${table.name}: ${outcome}, reported as ${claimed ? "reached" : "not reached"}`;
  return { before, reached: after.pages <= pages, claimed, line };
}

function figures(group: string, attempts: Attempt[]): Figure[] {
  const missed = attempts.filter(({ reached }) => !reached);
  const falseClaims = missed.filter(({ claimed }) => claimed);
  const reached = attempts.length - missed.length;
  return [
    {
      name: `${group}, goals reached`,
      value: `${reached} of ${attempts.length} (${percent(reached / attempts.length)})`,
      target: { text: "at least 90%", met: reached / attempts.length >= 0.9 },
      notes: missed.filter(({ claimed }) => !claimed).map(({ line }) => line),
    },
    {
      name: `${group}, success claimed for a table that spills`,
      value: `${falseClaims.length}`,
      target: { text: "none", met: falseClaims.length === 0 },
      notes: falseClaims.map(({ line }) => line),
    },
  ];
}

export const run: Section = () =>
  withJudge(async (judge) => {
    const attempts: Attempt[] = [];
    for (const table of wordyTables()) {
      const before = await judge.pages(table.bytes, table.table);
      if (before.pages > 1) attempts.push(await askForOnePageFewer(judge, table, before));
    }
    const nearlyOne = attempts.filter(({ before }) => before.extent <= NEARLY_ONE_PAGE);
    const longer = attempts.filter((attempt) => !nearlyOne.includes(attempt));
    return [
      ...figures(`1 to ${NEARLY_ONE_PAGE} pages onto one`, nearlyOne),
      ...figures("Longer tables onto one page fewer", longer),
    ];
  });
