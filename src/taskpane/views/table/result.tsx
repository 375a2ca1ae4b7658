import type { VNode } from "preact";
import { endsWorse } from "../../model/warnings";
import { useSay, useSession } from "../context";
import { Button } from "../controls";
import { Icon } from "../icon";
import type { Status } from "./status";

/** The result in one line, and the buttons that act on the table. */
export function Result({ status, onAdvice }: { status: Status; onAdvice(): void }): VNode {
  const say = useSay();
  const { table, actions, workspace } = useSession();
  const { action } = workspace;
  const { state, plan } = status;
  const searching = table.preview.working && !table.current && !table.dragging;
  const nothingToGain = (state === "preview" || state === "restored") && !plan?.changed && !searching;
  const canFit = (state === "preview" || state === "restored" || state === "old") && !action && !table.dragging;
  const tone = plan && endsWorse(plan) ? "warning" : "success";

  return (
    <div class="result">
      <p class="caption">
        <span class="excerpt">{table.preview.value?.outline.title}</span>
        {state === "fitted" && (
          <span class={`badge ${tone}`}>
            <Icon name={tone} />
            {say("pane/fitted")}
          </span>
        )}
        {state === "restored" && <span class="badge info">{say("pane/restored")}</span>}
      </p>
      <h2 class="headline">{say(status.headline)}</h2>
      <div class="buttons">
        <Button kind="primary" disabled={!canFit} onClick={nothingToGain ? onAdvice : () => actions.fit()}>
          {say(action?.name === "fit" ? "pane/fitting" : nothingToGain ? "pane/see-advice" : "pane/fit")}
        </Button>
        {table.restorable && (
          <Button disabled={Boolean(action)} title={say("pane/restore-hint")} onClick={() => actions.restore()}>
            {say(action?.name === "restore" ? "pane/restoring" : "pane/restore")}
          </Button>
        )}
        {(searching || action?.name === "fit") && (
          <span class="delayed">
            <Button kind="link" onClick={() => (action ? action.cancel() : table.cancel())}>
              {say("pane/cancel")}
            </Button>
          </span>
        )}
      </div>
      {(searching || action || state === "reading" || state === "working") && (
        <progress class="thin delayed" aria-label={say("pane/working")} />
      )}
    </div>
  );
}
