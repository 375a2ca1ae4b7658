// The ruler over the preview. Each column has a button that locks or frees it, and a border to drag, which reaches
// down over the pages.
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { WIDEST_TABLE } from "../../../fit/options";
import { TWIPS_PER, type Twips } from "../../../units";
import type { Drawing } from "../../worker/drawing";
import { useSay, useSession } from "../context";
import { Icon } from "../icon";
import type { Frame } from "./paint";

const NARROWEST: Twips = 100;
/** A press that moves less is not a drag. */
const SLOP_PX = 3;
/** A column that is drawn narrower has no room for its figure. */
const FIGURE_PX = 22;
/** Shift, Page Up and Page Down move this many steps. */
const LARGE_STEP = 5;

interface Props {
  drawing: Drawing;
  frame: Frame;
  /** How far down the borders can be caught, in pixels. */
  reach: number;
}

export function Ruler({ drawing, frame, reach }: Props): VNode {
  const say = useSay();
  const { table } = useSession();
  const { columns, rightToLeft, pages } = drawing;
  const { dragging } = table;
  const left = (x: Twips): string => `${(x - frame.x) * frame.scale}px`;
  const depth = Math.min(reach, pages.length > 1 ? Infinity : pages[0].height * frame.scale);

  return (
    <div class="ruler" style={{ width: `${frame.width * frame.scale}px` }}>
      {columns.map(({ x, width }, column) => {
        const locked = Boolean(table.choices.columns[column]?.lock) || dragging?.column === column;
        const label = say("pane/lock-column", { column: column + 1, width });
        const pixels = width * frame.scale;
        return (
          <>
            <button
              type="button"
              class="lock"
              style={{ left: left(x), width: `${pixels}px` }}
              title={locked ? say("pane/free-column", { column: column + 1 }) : label}
              aria-label={label}
              aria-pressed={locked}
              onClick={() => table.toggleLock(column, width)}
            >
              {locked && <Icon name="lock" />}
              {pixels >= (locked ? 2 : 1) * FIGURE_PX && say.format.amount(width)}
            </button>
            <Border
              column={column}
              width={width}
              scale={rightToLeft ? -frame.scale : frame.scale}
              style={{ left: left(rightToLeft ? x : x + width), height: `${depth}px` }}
            />
          </>
        );
      })}
      {dragging && <p class="readout">{say("pane/dragging", { width: dragging.width, height: drawing.height })}</p>}
    </div>
  );
}

interface BorderProps {
  column: number;
  width: Twips;
  /** Pixels to the right for each twip of width. */
  scale: number;
  style: Record<string, string>;
}

function Border({ column, width, scale, style }: BorderProps): VNode {
  const say = useSay();
  const { table } = useSession();
  const press = useRef<{ x: number; width: Twips; moved: boolean } | undefined>(undefined);
  const step = say.format.unit === "in" ? TWIPS_PER.in / 20 : TWIPS_PER.mm;
  const drag = (to: Twips): void => table.drag(column, Math.round(Math.min(WIDEST_TABLE, Math.max(NARROWEST, to))));

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, width, moved: false };
  }

  function onPointerMove({ clientX }: PointerEvent): void {
    const start = press.current;
    if (!start || (!start.moved && Math.abs(clientX - start.x) < SLOP_PX)) return;
    start.moved = true;
    drag(start.width + (clientX - start.x) / scale);
  }

  function release(keep: boolean): void {
    press.current = undefined;
    void table.drop(keep);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") return release(false);
    const right = Math.sign(scale);
    const steps = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: LARGE_STEP,
      PageDown: -LARGE_STEP,
    }[event.key];
    if (!steps) return;
    event.preventDefault();
    drag((table.widthAskedFor(column) ?? width) + steps * step * (event.shiftKey ? LARGE_STEP : 1));
  }

  return (
    <div
      class={`border ${table.dragging?.column === column ? "held" : ""}`}
      style={style}
      role="slider"
      tabIndex={0}
      aria-label={say("pane/column-width", { column: column + 1 })}
      aria-valuemin={0}
      aria-valuemax={WIDEST_TABLE}
      aria-valuenow={width}
      aria-valuetext={say.format.length(width)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => release(true)}
      onPointerCancel={() => release(false)}
      onKeyDown={onKeyDown}
      onKeyUp={() => press.current || release(true)}
      onBlur={() => press.current || release(true)}
    />
  );
}
