// "This table": the result, the buttons, the preview, the page goal and col_tol, all in view in a narrow pane.
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { message } from "../../../messages/message";
import { Announcer } from "../announcer";
import { useSay, useSession } from "../context";
import { Drawers } from "../drawers";
import { GoalRow } from "../goal-row";
import { useKeptFocus } from "../hooks";
import { lazy } from "../lazy";
import { Notes, Question } from "../note";
import { PreviewView } from "../preview/preview";
import { outcomeMessages, sentences } from "../wording";
import { MethodView } from "./method";
import { Result } from "./result";
import { statusOf } from "./status";
import { detours, tableNotes } from "./table-notes";

const AdviceView = lazy(async () => (await import("./advice")).AdviceView);
const TableOptions = lazy(async () => (await import("./table-options")).TableOptions);

export function TableView(): VNode {
  const say = useSay();
  const session = useSession();
  const { table, actions, workspace } = session;
  const { outcome, snapshot, choices } = table;
  const [drawer, setDrawer] = useState<"advice" | "options">();
  const view = useRef<HTMLElement>(null);
  useKeptFocus(view, ".result button");
  useLayoutEffect(() => table.view({ adviceOpen: drawer === "advice" }), [table, drawer]);

  const status = statusOf(table);
  const showWidths = (): void => setDrawer("options");
  const notes = tableNotes(session, status, showWidths);
  const hasTable = snapshot !== null && !snapshot?.reading.problem;
  const limited =
    Boolean(choices.width) || Object.values(choices.columns).some((each) => Object.values(each).some(Boolean));
  const news = outcome
    ? outcomeMessages(outcome)
    : [status.headline, ...notes.flatMap(({ text, items }) => [text, ...(items ?? [])])];

  return (
    <section ref={view} class="view table-view" aria-label={say("pane/tab-table")} data-state={status.state}>
      <div class="head">
        <Result status={status} onAdvice={() => setDrawer("advice")} />
        {outcome?.status === "ask" && (
          <Question
            text={message("pane/replace-question")}
            items={outcome.risks}
            answers={[
              {
                label: message("pane/replace", { count: outcome.alike?.length ?? 1 }),
                run: () => actions.proceed(outcome),
              },
              ...detours(session, outcome.fit, showWidths),
            ]}
            refusal={{
              label: message("pane/leave"),
              run: () => workspace.action || table.view({ outcome: undefined }),
            }}
          />
        )}
        <Notes notes={notes} />
      </div>
      {hasTable ? <PreviewView key={snapshot?.id} old={status.state === "old"} /> : <NoTable />}
      {hasTable && (
        <div class="foot">
          <div class="controls" inert={!snapshot}>
            <GoalRow
              label={say("pane/fit-on")}
              goal={choices.goal}
              error={table.fields.errors.get("pages")}
              onChange={(changes) => actions.setGoal(changes)}
            />
            <MethodView />
          </div>
          <Drawers<"advice" | "options">
            open={drawer}
            onOpen={setDrawer}
            drawers={[
              { name: "advice", title: say("pane/advice"), content: <AdviceView key={snapshot?.id} /> },
              {
                name: "options",
                title: say("pane/options"),
                marked: limited,
                content: <TableOptions key={snapshot?.id} />,
              },
            ]}
          />
        </div>
      )}
      <Announcer news={sentences(news, say)} />
    </section>
  );
}

function NoTable(): VNode {
  const say = useSay();
  const { table, workspace } = useSession();
  return (
    <div class="empty">
      <svg viewBox="0 0 120 76" aria-hidden="true">
        <path class="header-cells" d="M2 2h116v16H2z" />
        <path
          class="bars"
          d="M8 8h16v4H8zm30 0h28v4H38zm56 0h16v4H94zM8 25h14v3H8zm30 0h44v3H38zm0 7h38v3H38zm56-7h18v3H94zM8 54h17v3H8zm30 0h42v3H38zm0 7h22v3H38zm56-7h14v3H94z"
        />
        <path class="cells" d="M2 2h116v72H2zM2 18h116M2 46h116M32 2v72M88 2v72" />
        <path class="cursor" d="M64 58v10" />
      </svg>
      {table.snapshot === null && !table.readError && workspace.source.kind === "word" && (
        <p>{say("pane/click-a-table")}</p>
      )}
    </div>
  );
}
