// The table on its pages, as it is now or as it would be fitted, at a size of the user's choice.
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Twips } from "../../../units";
import type { Drawing, Extent } from "../../worker/drawing";
import { useSay, useSession } from "../context";
import { IconButton, Switch } from "../controls";
import { useSize } from "../hooks";
import { Page } from "./page";
import type { Frame } from "./paint";
import { Ruler } from "./ruler";

/** 1 fills the width. The least puts two pages side by side. */
const ZOOMS = [0.47, 1, 1.5, 2.25, 3.4];
const FULL_WIDTH = ZOOMS.indexOf(1);

/** CSS pixels for each twip at a tenth above life size, which is as large as a page gets unasked. */
const LARGEST_SCALE = 1.1 / 15;
/** In a narrower preview, the side margins are cut down to `NARROW_MARGIN` so that the text is larger. */
const WHOLE_PAPER_FROM_PX = 560;
const NARROW_MARGIN: Twips = 200;
const PADDING_PX = 8;
/** How much of what comes before the table is in view at first. */
const LEAD_IN_PX = 30;

function extentOf({ paperWidth, text, columns }: Drawing, wholePaper: boolean): Extent {
  const parts = [text, ...columns];
  const left = Math.min(...parts.map(({ x }) => x - NARROW_MARGIN), wholePaper ? 0 : Infinity);
  const right = Math.max(...parts.map(({ x, width }) => x + width + NARROW_MARGIN), wholePaper ? paperWidth : 0);
  return { x: left, width: right - left };
}

export function PreviewView({ old }: { old: boolean }): VNode {
  const say = useSay();
  const { table } = useSession();
  const [zoom, setZoom] = useState(FULL_WIDTH);
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const drawing = table.preview.value?.drawing;

  // The paper must not move under a border that is being dragged.
  const held = useRef<Frame | undefined>(undefined);
  if (drawing && !(table.dragging && held.current)) {
    const extent = extentOf(drawing, size.width >= WHOLE_PAPER_FROM_PX);
    const filling = Math.min(LARGEST_SCALE, Math.max(size.width - 2 * PADDING_PX, 1) / extent.width);
    held.current = { ...extent, scale: filling * ZOOMS[zoom] };
  }
  const frame = drawing && held.current;

  /** Asks for the pages in view, and unless a drag needs the time, for their neighbours. */
  function askForPages(): void {
    const { scrollTop, clientHeight } = scroller.current!;
    const pages = [...scroller.current!.querySelectorAll<HTMLElement>(".page")];
    if (pages.length === 0) return;
    const first = pages.findIndex((page) => page.offsetTop + page.offsetHeight > scrollTop);
    const last = pages.filter((page) => page.offsetTop < scrollTop + clientHeight).length - 1;
    const spare = table.dragging ? 0 : 1;
    table.showPages(Math.max(0, first - spare), last + spare);
  }

  const scaleBefore = useRef(0);
  useLayoutEffect(() => {
    if (!drawing || !frame || size.width === 0) return;
    const view = scroller.current!;
    if (scaleBefore.current === 0) view.scrollTop = drawing.pages[0].top * frame.scale - LEAD_IN_PX;
    else if (frame.scale !== scaleBefore.current) view.scrollTop *= frame.scale / scaleBefore.current;
    scaleBefore.current = frame.scale;
    askForPages();
  }, [drawing, frame?.scale, size.width, size.height]);

  // A cut that is picked may be on a page that is not drawn yet. Once it is, its mark scrolls itself into view.
  useLayoutEffect(() => {
    const { picked } = table;
    const view = scroller.current!;
    if (!picked || !drawing || view.querySelector(".picked")) return;
    const index = drawing.pages.findIndex(({ rowsBegun }) => rowsBegun > picked.row);
    view.scrollTop = view.querySelectorAll<HTMLElement>(".page")[index]?.offsetTop ?? view.scrollTop;
  }, [table.picked]);

  const stale = old || Boolean(table.fields.firstError) || (!table.current && !table.dragging);
  return (
    <div class="preview" aria-busy={!drawing || table.preview.working}>
      <div class="toolbar">
        <Switch
          label={say("pane/show")}
          value={table.side}
          onChange={(side) => table.view({ side })}
          options={[
            ["now", say(table.settled ? "pane/side-before" : "pane/side-now")],
            ["fitted", say("pane/side-fitted")],
          ]}
        />
        <span class="figure height">{drawing && say("pane/tall", { height: drawing.height })}</span>
        <IconButton
          icon="smaller"
          label={say("pane/zoom-out")}
          disabled={zoom === 0}
          onClick={() => setZoom(zoom - 1)}
        />
        <IconButton
          icon="larger"
          label={say("pane/zoom-in")}
          disabled={zoom === ZOOMS.length - 1}
          onClick={() => setZoom(zoom + 1)}
        />
      </div>
      <div
        ref={scroller}
        class="desk"
        role="group"
        aria-label={say("pane/preview")}
        tabIndex={0}
        onScroll={askForPages}
      >
        {drawing && frame && size.width > 0 && (
          <div class={`pages ${zoom < FULL_WIDTH ? "overview" : ""} ${stale ? "stale" : ""}`}>
            {zoom >= FULL_WIDTH && <Ruler drawing={drawing} frame={frame} reach={size.height} />}
            {drawing.pages.map((page, index) => (
              <Page key={index} page={page} drawing={drawing} frame={frame} />
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
