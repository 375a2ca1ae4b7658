// The pane for one document: "This table" and "Document", as tabs or, on a wide page for files, side by side.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session, Tab } from "../model/session";
import { SessionContext, useSay } from "./context";
import { IconButton } from "./controls";
import { useMedia } from "./hooks";
import { lazy } from "./lazy";
import { TableView } from "./table/table-view";

const DocumentView = lazy(
  async () => (await import(/* webpackChunkName: "document-view" */ "./document/document-view")).DocumentView,
);

const TABS = ["table", "document"] as const;

interface Props {
  session: Session;
  /** What the help button opens. Without it there is no such button. */
  help?: ComponentChildren;
}

export function Pane({ session, help }: Props): VNode {
  const say = useSay();
  const { source, settings } = session.workspace;
  const wide = useMedia("(min-width: 900px)") && source.kind === "file";
  const { tab } = session.screen;
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => session.show({ wide }), [session, wide]);

  // A view that goes takes the focus with it, as when a table is opened from the list.
  const hadFocus = main.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) main.current!.querySelector<HTMLElement>(`#tab-${tab}`)?.focus();
  }, [tab]);

  const show = (tab: Tab): void => session.show({ tab });
  const helping = tab === "help";
  return (
    <SessionContext.Provider value={{ session }}>
      <main ref={main} class={`pane ${wide ? "wide" : ""}`}>
        {!wide && (
          <div class="top">
            <div class="tabs" role="tablist">
              {TABS.map((name, index) => (
                <button
                  key={name}
                  id={`tab-${name}`}
                  type="button"
                  role="tab"
                  aria-selected={name === tab}
                  tabIndex={name === tab || (helping && index === 0) ? 0 : -1}
                  onClick={() => show(name)}
                  onKeyDown={({ key }) => (key === "ArrowLeft" || key === "ArrowRight") && show(TABS[1 - index])}
                >
                  {say(`pane/tab-${name}`)}
                </button>
              ))}
            </div>
            {help && (
              <IconButton
                icon="help"
                label={say("pane/help")}
                expanded={helping}
                onClick={() => show(helping ? "table" : "help")}
              />
            )}
          </div>
        )}
        {!settings.introduced && !helping && (
          <div class="intro">
            <p>{say("pane/intro")}</p>
            <IconButton icon="close" label={say("pane/dismiss")} onClick={() => session.save({ introduced: true })} />
          </div>
        )}
        {helping ? (
          help
        ) : (
          <div class="views" {...(!wide && { role: "tabpanel", "aria-labelledby": `tab-${tab}` })}>
            {(wide || tab === "document") && <DocumentView />}
            {(wide || tab === "table") && <TableView />}
          </div>
        )}
      </main>
    </SessionContext.Provider>
  );
}
