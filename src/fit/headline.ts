import { message, type Message } from "../messages/message";
import type { LayoutSize, Plan } from "./plan";

type Size = Pick<LayoutSize, "height" | "pages">;
type Result = Size & Pick<Plan, "changed" | "method" | "proven"> & { warnings?: { code: string }[]; before: Size };

function heightChange({ before, height, warnings = [] }: Result): Message {
  const gain = before.height - height;
  if (gain !== 0) return message(gain > 0 ? "result/shorter" : "result/taller", { by: Math.abs(gain) });
  return message(warnings.some(({ code }) => code === "brought-inside") ? "result/inside" : "result/same-height");
}

/** The result in one line, such as "3.2 cm shorter, 2 pages → 1". */
export function headline(plan: Result): Message {
  if (!plan.changed) {
    if (plan.method === "area") return message("result/area-unchanged");
    return message(plan.proven === false ? "result/none-found" : "result/shortest");
  }
  const [height, before, after] = [heightChange(plan), plan.before.pages, plan.pages];
  return after === before ? height : message("result/with-pages", { height, before, after });
}
