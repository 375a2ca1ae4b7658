// "What would help": what holds the table tall, the cheapest cuts, and what more room would buy.
import type { VNode } from "preact";
import { message } from "../../../messages/message";
import { sum } from "../../../units";
import type { Result } from "../../engine/protocol";
import { useSay, useSession } from "../context";
import { Button, toggled } from "../controls";
import { NoteView, retryNote } from "../note";
import { Plot } from "./plot";

type Advised = { advice: Result<"advise"> };

export function AdviceView(): VNode {
  const say = useSay();
  const { table } = useSession();
  const { current: advice, error } = table.advice;
  if (error) return <NoteView {...retryNote(error, () => table.retry())} />;
  if (!advice) {
    const stuck =
      table.fields.firstError || table.current?.problem || table.preview.cancelled || table.advice.cancelled;
    return <p class="hint">{say(stuck ? "pane/advice-needs-layout" : "pane/working")}</p>;
  }
  return (
    <>
      <Causes advice={advice} />
      <Cuts advice={advice} />
      <MoreRoom advice={advice} />
    </>
  );
}

function Causes({ advice: { causes, plan } }: Advised): VNode | null {
  const session = useSession();
  const { table } = session;
  if (causes.length === 0 && !plan.shortestSaves) return null;
  return (
    <div class="notes">
      {causes.map(({ message: text, clean }) => {
        const run = (): void => table.choose({ clean: toggled(table.choices.clean, clean!, true) });
        const remedies = clean && [{ label: message(`pane/clean-${clean}`), run }];
        return <NoteView key={text.code} tone="info" whole text={text} remedies={remedies} />;
      })}
      {plan.shortestSaves && (
        <NoteView
          tone="info"
          whole
          text={message("pane/shortest-saves", { saves: plan.shortestSaves })}
          remedies={[{ label: message("pane/use-shortest"), run: () => table.choose({ shortest: true }) }]}
        />
      )}
    </div>
  );
}

function Cuts({ advice: { cuts, excerpts } }: Advised): VNode {
  const say = useSay();
  const { table, actions } = useSession();
  return (
    <div class="stack">
      <h3>{say("pane/fewer-words")}</h3>
      <p class="hint">{say(cuts.length > 0 ? "pane/cuts-hint" : "pane/no-cuts")}</p>
      <ol class="cuts">
        {cuts.slice(0, table.cutsShown).map((cut, rank) => (
          <li key={rank}>
            <Button kind="quiet" onClick={() => actions.selectCell(cut.row, cut.cell)}>
              <span class="rank" aria-hidden="true">
                {rank + 1}
              </span>
              <span>{say(cut.message)}</span> <span class="hint excerpt">{excerpts[rank]}</span>
            </Button>
          </li>
        ))}
      </ol>
      {cuts.length > table.cutsShown && (
        <Button kind="link" onClick={() => table.view({ cutsShown: 3 * table.cutsShown })}>
          {say("pane/more-cuts")}
        </Button>
      )}
    </div>
  );
}

function MoreRoom({ advice }: Advised): VNode {
  const say = useSay();
  const { nextWidth, landscape, curve, plan } = advice;
  return (
    <div class="stack">
      <h3>{say("pane/more-room")}</h3>
      {curve.length > 1 && <Plot advice={advice} shown={{ width: sum(plan.widths), height: plan.height }} />}
      <p>{nextWidth ? say("pane/next-width", nextWidth) : say("pane/no-next-width")}</p>
      {landscape && <p>{say("pane/in-landscape", { height: landscape.height })}</p>}
    </div>
  );
}
