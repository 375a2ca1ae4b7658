import type { ComponentChildren, VNode } from "preact";
import { useSay } from "./context";

/** The pane's help. `children` follow it. */
export function Help({ children }: { children?: ComponentChildren }): VNode {
  const say = useSay();
  return (
    <section class="help" aria-label={say("pane/help")} tabIndex={0}>
      <div class="stack">
        <h2>{say("pane/help-how")}</h2>
        <p>{say("pane/intro")}</p>
        <p>{say("pane/help-preview")}</p>
        <p>{say("pane/help-keys")}</p>
        <p>{say("pane/help-privacy")}</p>
        <p>
          <a href="help.html" target="_blank" rel="noopener">
            {say("pane/help-page")}
          </a>
        </p>
        {!say.format.locale.startsWith("en") && <p class="hint">{say("pane/model-translated")}</p>}
      </div>
      {children}
    </section>
  );
}
