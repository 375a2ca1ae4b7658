import { message, type Message } from "../messages/message";
import { sum, TWIPS_PER, type Twips } from "../units";
import type { LayoutSize, Plan } from "./plan";

type Size = Pick<LayoutSize, "height" | "pages"> & { widths?: Twips[] };
type Result = Size &
  Pick<Plan, "changed" | "method" | "proven" | "objective"> & { warnings?: { code: string }[]; before: Size };

/** Warnings that say why widths stay, though others might be shorter. */
const KEPT = ["pages-kept", "not-needed", "headings-kept", "labels-kept"];

function warns({ warnings = [] }: Result, codes: string[]): boolean {
  return warnings.some(({ code }) => codes.includes(code.split("/")[0]));
}

function whyUnchanged(plan: Result): Message {
  if (warns(plan, KEPT)) return message("result/kept");
  if (plan.method === "area") return message("result/area-unchanged");
  if (plan.proven === false) return message("result/none-found");
  if (plan.objective === "set") return message("result/best-for-set");
  return message(plan.objective === "looks" ? "result/best-looking" : "result/shortest");
}

function heightChange(plan: Result): Message {
  const gain = plan.before.height - plan.height;
  if (gain !== 0) return message(gain > 0 ? "result/shorter" : "result/taller", { by: Math.abs(gain) });
  if (warns(plan, ["brought-inside"])) return message("result/inside");
  const growth = sum(plan.widths ?? []) - sum(plan.before.widths ?? []);
  if (Math.abs(growth) < TWIPS_PER.mm) return message("result/same-height");
  return message(growth > 0 ? "result/wider" : "result/narrower", { by: Math.abs(growth) });
}

/** The result in one line, such as "3.2 cm shorter, 2 pages → 1". */
export function headline(plan: Result): Message {
  if (!plan.changed) return whyUnchanged(plan);
  const [height, before, after] = [heightChange(plan), plan.before.pages, plan.pages];
  return after === before ? height : message("result/with-pages", { height, before, after });
}
