// Page goals on the wordy tables, as LibreOffice draws them: from the top of a page, and from far down one.
import { bundled } from "../bundled";
import { wordyTables, type CorpusTable } from "../corpus";
import { percent, type Figure, type Section } from "../figure";
import { drawn, standingUnder, type Drawn } from "../goals/one-table";
import { startSession, type Session } from "../libreoffice/session";

const NEARLY_ONE_PAGE = 1.3;
/** The share of the page that other text takes, above a table that starts far down. */
const FAR_DOWN = 0.6;

const GROUPS = {
  near: `1 to ${NEARLY_ONE_PAGE} pages onto one`,
  long: "Longer tables onto one page fewer",
  down: "Tables that start far down a page, onto one page fewer",
};

interface Attempt {
  group: keyof typeof GROUPS;
  reached: boolean;
  claimed: boolean;
  line: string;
}

type Library = typeof import("../../src");

/** Asks for one page fewer than LibreOffice draws; there is nothing to ask for a table on one page. */
async function attemptsOn(table: CorpusTable, session: Session, { fitDocx }: Library): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const ask = async (group: Attempt["group"], bytes: Uint8Array, before: Drawn): Promise<void> => {
    const pages = before.pages - 1;
    if (pages === 0) return;
    const result = await fitDocx(bytes, { pages });
    const [[report], after] = [result.tables, await drawn(session, result.bytes)];
    const size = ({ pages, extent }: Drawn): string => `${extent.toFixed(2)} pages tall on ${pages}`;
    attempts.push({
      group,
      reached: after.pages <= pages,
      claimed: report.status !== "skipped" && report.goal!.reached,
      line: `${table.name}: ${size(before)} → ${size(after)}`,
    });
  };
  const atTop = standingUnder(table, 0);
  const fromTop = await drawn(session, atTop);
  await ask(fromTop.pages === 2 && fromTop.extent <= NEARLY_ONE_PAGE ? "near" : "long", atTop, fromTop);
  const farDown = standingUnder(table, FAR_DOWN * fromTop.pageHeight);
  await ask("down", farDown, await drawn(session, farDown));
  return attempts;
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

export const needs = ["shared", "LibreOffice"];

export const run: Section = async () => {
  const [session, library] = [startSession(), bundled<Library>("src/index.ts")];
  const attempts: Attempt[] = [];
  try {
    for (const table of wordyTables()) attempts.push(...(await attemptsOn(table, session, library)));
  } finally {
    await session.close();
  }
  return Object.entries(GROUPS).flatMap(([key, name]) =>
    groupFigures(
      name,
      attempts.filter(({ group }) => group === key),
    ),
  );
};
