import type { Unit } from "../units";
import { formatLength } from "./parse-length";
import { count } from "./phrases";
import type { LayoutSize, Plan } from "./plan";

type Size = Pick<LayoutSize, "height" | "pages">;

/** The result in one sentence, such as "3.2 cm shorter, 2 pages → 1". Heights are in twips. */
export function headline(
  plan: Size & Pick<Plan, "changed" | "method" | "proven"> & Partial<Pick<Plan, "warnings">> & { before: Size },
  unit: Unit,
): string {
  const { before } = plan;
  if (!plan.changed) {
    if (plan.method === "area") return "Already at the area model's widths";
    return plan.proven === false ? "No shorter layout was found" : "Already as short as it can be";
  }
  const isInside = plan.warnings?.some(({ code }) => code === "brought-inside");
  const gain = before.height - plan.height;
  const height =
    gain === 0
      ? `${isInside ? "Inside the margins" : "New widths"}, same height`
      : `${formatLength(Math.abs(gain), unit)} ${gain > 0 ? "shorter" : "taller"}`;
  return plan.pages === before.pages ? height : `${height}, ${count(before.pages, "page")} → ${plan.pages}`;
}
