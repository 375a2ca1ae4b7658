// Fits and restores each kind of table just as the pane does, from the cursor. The add-in's own account of a write is
// not taken on trust: the table is exported again and compared.
import type { Message } from "../../../messages/message";
import type { TableChange } from "../../../table/change";
import type { Twips } from "../../../units";
import type { TableDocument, WriteResult } from "../../table-document";
import { openWordDocument } from "../../word-document";
import { drawsWidths, widthsByRow } from "../../write/difference";
import { codesOf, type FitKind, type FitOutcome, type Report } from "../report";
import type { Scratch } from "../scratch";
import { annotations, mergedAcross, spacious } from "../specimens";
import { keepsContent, KINDS, resized, type Specimen } from "./kinds";

/** By row. */
type Widths = Twips[][];

type Fit = Specimen & { levers?: Omit<TableChange, "widths"> };

const FITS: Record<FitKind, Fit> = {
  ...KINDS,
  annotated: { make: () => mergedAcross({}, annotations()) },
  pageGoal: {
    make: spacious,
    levers: {
      compaction: {
        margins: { sides: 60, ends: 0 },
        spacing: { paragraph: 40, line: 240 },
        font: { step: 2, floor: 16 },
      },
      move: { by: "break", rows: 1 },
    },
  },
};

export async function tryFits(scratch: Scratch, report: Report): Promise<void> {
  const kinds = Object.keys(FITS) as FitKind[];
  // From the last table to the first, since a replacement may leave two tables for one.
  await scratch.lay(kinds.map((kind) => FITS[kind].make()).reverse());
  const document = openWordDocument({ parse: scratch.parse });
  for (const [turn, kind] of kinds.entries())
    report.fits[kind] = await tryFit(scratch, document, FITS[kind], kinds.length - 1 - turn);
}

async function tryFit(scratch: Scratch, document: TableDocument, fit: Fit, index: number): Promise<FitOutcome> {
  const { inner = [], tracked = false, levers } = fit;
  await scratch.track(tracked);
  const top = (await scratch.tables())[index];
  const before = await scratch.read(top, inner);
  const target = inner.length ? (await scratch.tables(top))[inner[0]] : top;
  await scratch.write(() => target.getCell(0, 0).body.select());
  const snapshot = (await document.selected())!;
  const table = snapshot.reading.table!;
  const widths = resized(table.grid);

  const told: Message[] = [];
  let place = index;
  /** Whether a write left the content whole, and the widths `wanted` if it was applied, and else `otherwise`. */
  const isSound = async (result: WriteResult, wanted: Widths[], otherwise: Widths[]): Promise<boolean> => {
    if ("reason" in result) told.push(result.reason);
    if (result.status === "damaged") return false;
    if (result.status === "applied") {
      told.push(...result.warnings);
      place = result.snapshot.reading.path[0];
    }
    const after = await scratch.read((await scratch.tables())[place], inner);
    const expected = result.status === "applied" ? wanted : otherwise;
    return keepsContent(before, after) && expected.some((each) => drawsWidths(after, each));
  };
  const ended = (outcome: FitOutcome["outcome"]): FitOutcome => ({ outcome, codes: codesOf(told) });

  // Where percentages and the grid disagree, the table may come back with either.
  const earlier = [widthsByRow(table), before.drawn];
  const later = [widthsByRow({ ...table, grid: widths })];
  const [fitted] = await document.apply([{ snapshot, change: { ...levers, widths } }], { consent: true });
  if (!(await isSound(fitted, later, earlier))) return ended("damaged");
  if (fitted.status !== "applied") return ended("refused");
  const [restored] = await document.restore([fitted], { consent: true });
  if (!(await isSound(restored, earlier, later))) return ended("damaged");
  return ended(restored.status === "applied" ? "fitted" : "unrestored");
}
