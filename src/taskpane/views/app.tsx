import { render, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { StoredSettings } from "../../document/settings";
import { speaker, type Language } from "../../messages/say";
import { SayContext } from "./context";
import { useChanges } from "./hooks";

interface Props {
  model: { onChange(): void };
  settings: StoredSettings;
  language: Language;
  view(): VNode;
}

function App({ model, settings, language, view }: Props): VNode {
  useChanges(model);
  const { unit } = settings.read();
  const say = useMemo(() => speaker(unit, language), [unit]);
  return <SayContext.Provider value={say}>{view()}</SayContext.Provider>;
}

/** Puts a view in place of "Starting…", and draws it again whenever its model changes. */
export function mount(props: Props): void {
  const root = Object.assign(document.createElement("div"), { className: "app" });
  document.documentElement.lang = props.language.locale;
  document.querySelector(".starting")!.replaceWith(root);
  render(<App {...props} />, root);
}
