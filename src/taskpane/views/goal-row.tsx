import type { VNode } from "preact";
import type { Message } from "../../messages/message";
import type { GoalChoices } from "../model/choices";
import { useSay } from "./context";
import { Check, TextField } from "./controls";

interface Props {
  label: string;
  goal: GoalChoices;
  error?: Message;
  onChange(changes: Partial<GoalChoices>): unknown;
}

/** A number of pages to aim for. Typing one switches the goal on. */
export function GoalRow({ label, goal, error, onChange }: Props): VNode {
  const say = useSay();
  return (
    <div class="row">
      <Check label={label} checked={goal.on} onChange={(on) => onChange({ on, pages: goal.pages })} />
      <TextField
        bare
        label={say("pane/number-of-pages")}
        value={goal.pages}
        error={error}
        onChange={(pages) => onChange({ pages, on: true })}
      />
      <span aria-hidden="true">{say("pane/pages-unit", { count: Number(goal.pages) || 0 })}</span>
    </div>
  );
}
