import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { message } from "../../messages/message";
import { useSay } from "./context";
import { NoteView, retryNote } from "./note";

/** A view whose code is fetched when it is first shown. If that fails, it says so and offers another try. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  let View: FunctionComponent<Props> | undefined;
  return function Lazy(props) {
    const say = useSay();
    const [state, setState] = useState<"loading" | "loaded" | "failed">(View ? "loaded" : "loading");
    useEffect(() => {
      if (state !== "loading") return;
      load().then(
        (loaded) => ((View = loaded), setState("loaded")),
        () => setState("failed"),
      );
    }, [state]);
    if (state === "failed") return <NoteView {...retryNote(message("pane/not-loaded"), () => setState("loading"))} />;
    return View ? <View {...props} /> : <p class="hint delayed">{say("pane/working")}</p>;
  };
}
