import { DEFAULT_BUDGET } from "../../solve/shapes/solve-shapes";
import { sum, type Twips } from "../../units";
import type { FontLibrary } from "../../text/fonts/library";
import type { MeasuredTable } from "../../text/table/measured";
import { lastPassing } from "../bisect";
import { REAL_GAIN } from "../constraints/safety-margin";
import { FitError } from "../errors";
import { WIDEST_TABLE } from "../options";
import type { Plan, PlanOptions } from "../plan";
import { inRoom, landscapeRoom } from "../goal/page-variants";
import { heightCurve } from "../widths/height-curve";
import { pageWidth } from "../constraints/total-width";
import { planWidths } from "../widths/plan-widths";
import type { Advice } from "./advice";

type Point = Advice["curve"][number];

/** The plot runs from this share of the planned width to landscape, or to this share if that is more. */
const [NARROWEST, WIDEST] = [0.75, 1.3];
const POINTS = 9;

/** Advice takes some twenty searches, so each gets this share of the budget. */
const BUDGET_SHARE = 1 / 30;

/** A width is advised as a whole number of these, so that it survives being shown and typed. */
const WIDTH_STEP: Twips = 20;

/** What more room would buy. Its heights are those of the exact method. */
export function widthAdvice(
  measured: MeasuredTable,
  fonts: FontLibrary,
  plan: Plan,
  asked: PlanOptions,
): Omit<Advice, "causes" | "cuts"> {
  const budget = (asked.budget ?? DEFAULT_BUDGET) * BUDGET_SHARE;
  const options: PlanOptions = { ...asked, method: "exact", budget };
  const total = sum(plan.widths);
  const pointFor = (table: MeasuredTable, width: PlanOptions["width"]): Point => {
    const { widths, height } = planWidths(() => table, fonts, { ...options, width });
    return { width: sum(widths), height };
  };

  try {
    const room = landscapeRoom(measured.table);
    const turned = room && inRoom(measured, room);
    const landscape = turned && pointFor(turned, "page");
    const widest = Math.min(WIDEST_TABLE, Math.max(Math.round(total * WIDEST), turned ? pageWidth(turned.table) : 0));
    if (widest <= total) return { curve: [], landscape };
    const heightWithin = heightCurve(measured, options, widest);

    const curve: Point[] = [{ width: total, height: plan.height }];
    for (let index = 0; index < POINTS; index++) {
      const width = Math.round(total * NARROWEST + ((widest - total * NARROWEST) * index) / (POINTS - 1));
      const height = Math.abs(width - total) < WIDTH_STEP ? undefined : heightWithin(width);
      if (height !== undefined)
        curve.push({
          width,
          height: width > total && plan.method === "exact" ? Math.min(height, plan.height) : height,
        });
    }
    curve.sort((a, b) => a.width - b.width);

    const goal = Math.min(plan.height, heightWithin(total) ?? Infinity) - REAL_GAIN;
    const enough = curve.findIndex(({ width, height }) => width > total && height <= goal);
    if (enough < 0) return { curve, landscape };
    const tooFew = lastPassing(
      Math.floor(curve[enough - 1].width / WIDTH_STEP),
      Math.ceil(curve[enough].width / WIDTH_STEP) - 1,
      (steps) => (heightWithin(steps * WIDTH_STEP) ?? Infinity) > goal,
    );
    const nextWidth = pointFor(measured, (tooFew + 1) * WIDTH_STEP);
    return { curve, landscape, nextWidth: nextWidth.height < plan.height ? nextWidth : undefined };
  } catch (error) {
    // The user's limits can rule out every other width.
    if (error instanceof FitError) return { curve: [] };
    throw error;
  }
}
