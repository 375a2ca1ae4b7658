import type { VNode } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import type { WordCheck } from "../model/word-check";
import { useSay, useSession } from "./context";
import { Button } from "./controls";
import { NoteView } from "./note";

export function Help({ check }: { check: WordCheck }): VNode {
  const say = useSay();
  return (
    <section class="help" aria-label={say("pane/help")} tabIndex={0}>
      <div class="stack">
        <h2>{say("pane/help-how")}</h2>
        <p>{say("pane/intro")}</p>
        <p>{say("pane/help-preview")}</p>
        <p>{say("pane/help-keys")}</p>
        <p>{say("pane/method-hint")}</p>
        <p>{say("pane/help-privacy")}</p>
        <p>
          <a href="help.html" target="_blank" rel="noopener">
            {say("pane/help-page")}
          </a>
        </p>
        {!say.format.locale.startsWith("en") && <p class="hint">{say("pane/model-translated")}</p>}
      </div>
      <Check check={check} />
    </section>
  );
}

function Check({ check }: { check: WordCheck }): VNode {
  const say = useSay();
  const { workspace } = useSession();
  const { result, failure } = check;
  const running = workspace.action?.name === "check" ? workspace.action : undefined;
  const [value = 0, max = 1] = running?.progress ?? [];
  function cancel(): void {
    running?.cancel();
    workspace.update();
  }
  return (
    <div class="stack">
      <h2>{say("pane/check")}</h2>
      <p>{say("pane/check-hint")}</p>
      <div class="buttons">
        <Button
          disabled={running ? running.signal.aborted : Boolean(workspace.action)}
          onClick={running ? cancel : () => check.run()}
        >
          {say(!running ? "pane/check-start" : running.signal.aborted ? "pane/check-stopping" : "pane/cancel")}
        </Button>
      </div>
      {running && <progress aria-label={say("pane/check")} value={value} max={max} />}
      <div role="status">
        {failure && <NoteView whole tone="error" text={failure} />}
        {result && (
          <NoteView whole tone={result.passed ? "success" : "warning"} text={result.verdict} items={result.findings} />
        )}
      </div>
      {result && <Report text={result.report} />}
    </div>
  );
}

function Report({ text }: { text: string }): VNode {
  const say = useSay();
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState(false);
  /** Word on the web may deny its add-ins the clipboard. The text is then left selected, for Ctrl+C. */
  async function copy(): Promise<void> {
    field.current!.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      setCopied(document.execCommand("copy"));
    }
  }
  return (
    <>
      <label for={id}>{say("pane/check-report")}</label>
      <textarea id={id} ref={field} readOnly value={text} />
      <div class="buttons">
        <Button onClick={copy}>{say(copied ? "pane/copied" : "pane/copy")}</Button>
      </div>
    </>
  );
}
