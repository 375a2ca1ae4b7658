// The choice between the exact layout and the area model's estimate, and the estimate's one parameter.
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { MAX_COL_TOL } from "../../../document/settings";
import type { Method } from "../../../fit/plan";
import { useSay, useSession } from "../context";
import { Switch } from "../controls";

const METHODS: Method[] = ["exact", "area"];

export function MethodView(): VNode {
  const say = useSay();
  const id = useId();
  const session = useSession();
  const { table } = session;
  const { colTol } = session.workspace.settings;

  function heightBy(method: Method): string {
    const shown = table.preview.value?.planned?.plan;
    const query = table.methods[method];
    const plan = shown?.method === method ? shown : query.error ? undefined : query.value?.plan;
    return plan ? say.format.length(plan.height) : "";
  }

  /** The slider bears on the estimate alone, so moving it picks that, for this table and no other. */
  function slide(colTol: number): void {
    if (table.snapshot) table.remember(table.snapshot, { method: "area" });
    session.save({ colTol });
  }

  return (
    <>
      <div class="method" title={say("pane/method-hint")}>
        <span aria-hidden="true">{say("pane/method")}</span>
        <Switch
          label={say("pane/method")}
          value={table.method}
          onChange={(method) => table.choose({ method })}
          options={METHODS.map((method) => [
            method,
            <>
              {say(`pane/method-${method}`)} <span class="figure">{heightBy(method)}</span>
            </>,
          ])}
        />
      </div>
      <div class={`col-tol ${table.method}`} title={say("pane/col-tol-hint")}>
        <label for={id}>{say("pane/col-tol")}</label>
        <input
          id={id}
          type="range"
          min={0}
          max={MAX_COL_TOL}
          step={0.5}
          value={colTol}
          aria-valuetext={say("pane/characters", { count: colTol })}
          aria-description={say("pane/col-tol-hint")}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
        <span class="figure" aria-hidden="true">
          {say.format.number(colTol)}
        </span>
      </div>
    </>
  );
}
