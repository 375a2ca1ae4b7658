// Runs "Check this Word". It outlives the help view, since it must clean up whatever the user looks at meanwhile.
import type { Message } from "../../messages/message";
import type { FontTable } from "../../table/font-table";
import type { Table } from "../../table/table";
import type { checkThisWord } from "../../word/check/check";
import type { Parse } from "../../word/export/protocol";
import type { Session } from "./session";

export class WordCheck {
  result?: Awaited<ReturnType<typeof checkThisWord>>;
  /** Why the last run gave no result. */
  failure?: Message;

  constructor(
    private readonly session: Session,
    private readonly parse: Parse,
  ) {}

  /** It is an action, so that no fit can write to the document at the same time. */
  run(): Promise<void> {
    const { session, parse } = this;
    const { workspace } = session;
    const heightOf = (table: Table, fontTable?: FontTable): Promise<number> =>
      workspace.engine.run("height", { subject: { kind: "table", table, fontTable } }, {});
    return workspace.act(
      "check",
      async (action) => {
        this.result = this.failure = undefined;
        const onProgress = (done: number, total: number): void => {
          action.progress = [done, total];
          workspace.update();
        };
        session.unwatch();
        try {
          const { checkThisWord } = await import(/* webpackChunkName: "check" */ "../../word/check/check");
          this.result = await checkThisWord({ parse, heightOf, onProgress, signal: action.signal });
        } finally {
          session.watch();
        }
      },
      (outcome) => (this.failure = "reason" in outcome ? outcome.reason : undefined),
    );
  }
}
