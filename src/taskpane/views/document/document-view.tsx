// "Document": every table with what it would save, the total, and the page limit.
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { message } from "../../../messages/message";
import { entriesOf, type Entry } from "../../model/entries";
import { Announcer } from "../announcer";
import { useSay, useSession } from "../context";
import { Button, Check, IconButton, Switch } from "../controls";
import { Drawers } from "../drawers";
import { GoalRow } from "../goal-row";
import { useKeptFocus } from "../hooks";
import { Icon } from "../icon";
import { Notes, Question } from "../note";
import { sentences } from "../wording";
import { byTable, documentNotes, saidOf } from "./document-notes";
import { DocumentOptions } from "./document-options";
import { statusOf, type Status } from "./status";
import { TableList } from "./table-list";

export function DocumentView(): VNode {
  const say = useSay();
  const session = useSession();
  const { document, workspace } = session;
  const { choices, report } = document;
  const [drawer, setDrawer] = useState<"options">();
  const view = useRef<HTMLElement>(null);
  useKeptFocus(view, ".result button");

  const status = statusOf(document, workspace.whole.working);
  const survey = (report?.planned ?? document.pending ?? document.writing)?.survey;
  const notes = documentNotes(session, survey);
  const asking = report && !workspace.action ? saidOf(report, (each) => each.status === "ask" && each.risks) : [];
  const marked = Boolean(choices.width) || choices.match || choices.clean.length > 0;

  return (
    <section ref={view} class="view document-view" aria-label={say("pane/tab-document")} data-state={status.state}>
      <div class="head">
        <Result status={status} />
        {asking.length > 0 && (
          <Question
            text={message("pane/replace-some")}
            items={byTable(asking)}
            answers={[{ label: message("pane/replace", { count: asking.length }), run: () => document.proceed() }]}
            refusal={{ label: message("pane/leave"), run: () => document.decline() }}
          />
        )}
        <Notes notes={notes} />
      </div>
      <Tables stale={!survey} />
      <div class="foot" inert={Boolean(workspace.action)}>
        <div class="controls">
          <GoalRow
            label={say("pane/limit-to")}
            goal={{ ...choices.limit, pages: document.limitPages }}
            error={document.fields.errors.get("pages")}
            onChange={(changes) => document.choose({ limit: { ...choices.limit, nextStep: false, ...changes } })}
          />
        </div>
        <Drawers<"options">
          open={drawer}
          onOpen={setDrawer}
          drawers={[{ name: "options", title: say("pane/options"), marked, content: <DocumentOptions /> }]}
        />
      </div>
      <Announcer news={sentences([status.headline, ...notes.map(({ text }) => text)], say)} />
    </section>
  );
}

function Result({ status: { state, headline, contents, changes } }: { status: Status }): VNode {
  const say = useSay();
  const { document, workspace } = useSession();
  const { action, writer, source } = workspace;
  const busy = state === "working" || Boolean(action);
  const [done, total] = action?.progress ?? document.all.progress ?? document.chosen.progress ?? [];
  const tone = document.endedBadly ? "warning" : "success";
  const fitLabel = changes > 0 ? say("pane/fit-some", { count: changes }) : say("pane/fit-all");

  return (
    <div class="result">
      <p class="caption">
        <span class="excerpt">
          {busy && total ? say("pane/progress", { done: done!, total }) : contents && say(contents)}
        </span>
        {state === "fitted" && (
          <span class={`badge ${tone}`}>
            <Icon name={tone} />
            {say("pane/fitted")}
          </span>
        )}
      </p>
      <h2 class="headline">{say(headline)}</h2>
      <div class="buttons">
        <Button kind="primary" disabled={busy || changes === 0} onClick={() => document.fitAll()}>
          {action?.name === "fit-all" ? say("pane/fitting") : fitLabel}
        </Button>
        {writer.inForce.length > 0 && (
          <Button disabled={Boolean(action)} onClick={() => document.restoreAll()}>
            {say(action?.name === "restore-all" ? "pane/restoring" : "pane/restore-all")}
          </Button>
        )}
        {busy && (
          <span class="delayed">
            <Button kind="link" onClick={() => document.cancel()}>
              {say("pane/cancel")}
            </Button>
          </span>
        )}
        {!busy && source.kind === "word" && (
          <IconButton icon="again" label={say("pane/read-again")} onClick={() => document.refresh()} />
        )}
      </div>
      {busy && (
        <progress
          key={Boolean(total)}
          class="thin delayed"
          aria-label={say("pane/working")}
          {...(total && { value: done, max: total })}
        />
      )}
    </div>
  );
}

function Tables({ stale }: { stale: boolean }): VNode {
  const say = useSay();
  const session = useSession();
  const { document, table, workspace } = session;
  const { all, chosen, choices, report, order } = document;
  const surveyed = all.value;
  const entries = useMemo(() => {
    const inOrder = surveyed ? entriesOf(surveyed, document, workspace.writer) : [];
    return order === "saving" ? inOrder.sort((a, b) => b.saves - a.saves) : inOrder;
  }, [surveyed, chosen.value, choices, report, order, workspace.action]);
  if (!surveyed || entries.length === 0) return <div class="empty" />;

  const topLevel = entries.filter(({ paths }) => paths[0].length === 1);
  function open({ paths }: Entry): void {
    void document.goTo(surveyed!.whole, paths[0]);
    session.show({ tab: "table" });
  }
  return (
    <div class="tables" inert={Boolean(workspace.action)}>
      <div class="toolbar">
        <Check
          label={say("pane/tick-all")}
          checked={topLevel.every(({ ticked }) => ticked)}
          onChange={(on) =>
            document.tick(
              (on ? topLevel : entries).flatMap(({ ids }) => ids),
              on,
            )
          }
        />
        <Switch
          label={say("pane/order")}
          value={order}
          options={(["place", "saving"] as const).map((name) => [name, say(`pane/order-${name}`)])}
          onChange={(order) => document.sortBy(order)}
        />
      </div>
      <TableList
        key={order}
        entries={entries}
        shown={table.snapshot?.id}
        stale={stale}
        onTick={({ ids, ticked }) => document.tick(ids, !ticked)}
        onOpen={open}
      />
    </div>
  );
}
