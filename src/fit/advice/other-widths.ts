// What more room would buy. One problem is set up and solved at several totals, since advice may at most double a run.
// Its heights allow for text being a little wider than measured, so a fit at such a total may come out shorter still.
import { DEFAULT_BUDGET } from "../../solve/shapes/solve-shapes";
import type { MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import { REAL_GAIN } from "../constraints/safety-margin";
import { pageWidth } from "../constraints/total-width";
import { unlessRefused } from "../draft/refusals";
import { landscapeRoom } from "../goal/page-variants";
import { WIDEST_TABLE } from "../options";
import type { Plan, PlanOptions } from "../plan";
import { heightCurve } from "../widths/height-curve";
import type { Advice } from "./advice";

type Point = Advice["curve"][number];
type HeightWithin = (total: Twips) => Twips | undefined;

/** The plot runs from this share of the planned width to landscape, or to this share if that is more. */
const [NARROWEST, WIDEST] = [0.75, 1.3];
const POINTS = 9;

/** Advice takes some fifteen searches, so each gets this share of the budget. */
const BUDGET_SHARE = 1 / 30;

/** A width is advised as a whole number of these, so that it survives being shown and typed. */
const WIDTH_STEP: Twips = 20;

function curveThrough(planned: Point, widest: Twips, heightWithin: HeightWithin): Point[] {
  const narrowest = planned.width * NARROWEST;
  const points = Array.from({ length: POINTS }, (_, index) => {
    const width = Math.round(narrowest + ((widest - narrowest) * index) / (POINTS - 1));
    const height = Math.abs(width - planned.width) < WIDTH_STEP ? undefined : heightWithin(width);
    return height === undefined ? [] : [{ width, height }];
  });
  return [planned, ...points.flat()].sort((a, b) => a.width - b.width);
}

/** The least total beyond the planned one that saves a line. */
function nextWidth(planned: Point, curve: readonly Point[], heightWithin: HeightWithin): Point | undefined {
  const goal = Math.min(planned.height, heightWithin(planned.width) ?? Infinity) - REAL_GAIN;
  const enough = curve.findIndex(({ width, height }) => width > planned.width && height <= goal);
  if (enough < 0) return undefined;
  const tooFew = lastPassing(
    Math.floor(curve[enough - 1].width / WIDTH_STEP),
    Math.ceil(curve[enough].width / WIDTH_STEP) - 1,
    (steps) => (heightWithin(steps * WIDTH_STEP) ?? Infinity) > goal,
  );
  const width = (tooFew + 1) * WIDTH_STEP;
  const height = heightWithin(width) ?? Infinity;
  return height <= goal ? { width, height } : undefined;
}

/** Its heights are those of the exact method. */
export function widthAdvice(measured: MeasuredTable, plan: Plan, asked: PlanOptions): Omit<Advice, "causes" | "cuts"> {
  const planned = { width: sum(plan.widths), height: plan.height };
  const room = landscapeRoom(measured.table);
  const turned = room && pageWidth({ ...measured.table, room });
  const widest = Math.min(WIDEST_TABLE, Math.max(Math.round(planned.width * WIDEST), turned ?? 0));
  const budget = (asked.budget ?? DEFAULT_BUDGET) * BUDGET_SHARE;
  // The user's limits can rule out every other width.
  const solve = widest > planned.width && unlessRefused(() => heightCurve(measured, { ...asked, budget }, widest));
  if (!solve) return { curve: [] };

  const known = new Map<Twips, Twips | undefined>();
  const heightWithin: HeightWithin = (total) => {
    if (!known.has(total)) known.set(total, solve(total));
    const height = known.get(total);
    return height && total > planned.width && plan.method === "exact" ? Math.min(height, planned.height) : height;
  };
  const curve = curveThrough(planned, widest, heightWithin);
  const height = turned && heightWithin(turned);
  const gainsNothing = height === planned.height && planned.width <= turned!;
  return {
    curve,
    nextWidth: nextWidth(planned, curve, heightWithin),
    landscape: height ? (gainsNothing ? planned : { width: turned, height }) : undefined,
  };
}
