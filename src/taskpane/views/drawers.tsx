import type { ComponentChildren, VNode } from "preact";
import { Button } from "./controls";
import { Icon } from "./icon";

interface Props<Name extends string> {
  open?: Name;
  onOpen(name?: Name): void;
  /** `marked` says that something is set in it, which a closed drawer would hide. */
  drawers: { name: Name; title: string; marked?: boolean; content: ComponentChildren }[];
}

/** A row of buttons at the foot of a view, of which one at a time opens what is seldom needed. */
export function Drawers<Name extends string>({ open, onOpen, drawers }: Props<Name>): VNode {
  const shown = drawers.find(({ name }) => name === open);
  return (
    <div class={`drawers ${shown ? "open" : ""}`}>
      <div class="drawer-tabs">
        {drawers.map(({ name, title, marked }) => (
          <Button
            key={name}
            kind="quiet"
            expanded={name === open}
            onClick={() => onOpen(name === open ? undefined : name)}
          >
            <Icon name="chevron" />
            {title}
            {marked && <span class="dot" />}
          </Button>
        ))}
      </div>
      {shown && (
        <div key={shown.name} class="drawer" role="group" aria-label={shown.title} tabIndex={0}>
          {shown.content}
        </div>
      )}
    </div>
  );
}
