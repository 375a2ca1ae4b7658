import type { VNode } from "preact";

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13";
const LENS = "M7 2a5 5 0 1 0 0 10A5 5 0 1 0 7 2M10.6 10.6L14 14M5 7h4";

const PATHS = {
  chevron: "M6 3.5L10.5 8L6 12.5",
  close: "M4 4l8 8m0-8l-8 8",
  lock: "M4 7.5h8v6H4zM5.8 7.5V5a2.2 2.2 0 0 1 4.4 0v2.5",
  tick: "M4 8.3l2.7 2.7L12 5.3",
  undo: "M3 2.5v4h4M3.3 6.3C5 3.5 9 2.5 11.5 5s1 5.5-4 8.5",
  again: "M13 2.5v3h-3M12.8 5.5A5.3 5.3 0 1 0 13.3 8",
  smaller: LENS,
  larger: `${LENS}M7 5v4`,
  help: `${RING}M6.2 6.4a1.8 1.8 0 1 1 2.7 1.6c-.6.3-.9.7-.9 1.3M8 11.4v.01`,
  info: `${RING}M8 7.5V11M8 5v.01`,
  success: `${RING}M5.2 8.2l2 2l3.6-4`,
  warning: "M8 2L14.5 13.5h-13zM8 6.5v3M8 11.5v.01",
  error: `${RING}M5.8 5.8l4.4 4.4m0-4.4l-4.4 4.4`,
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon ${name}-icon`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
