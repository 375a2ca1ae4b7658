import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Drawing, DrawnPage } from "../../worker/drawing";
import { useSay, useSession } from "../context";
import { paint, type Frame } from "./paint";

/** One page of the preview. A click on a column locks or frees it, and while advice is open its cuts are marked. */
export function Page({ page, drawing, frame }: { page: DrawnPage; drawing: Drawing; frame: Frame }): VNode {
  const say = useSay();
  const { table, actions } = useSession();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { scale } = frame;
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, page, drawing.text, frame);
  }, [page, frame.x, frame.width, scale]);

  const picked = useRef<HTMLDivElement>(null);
  const revealed = useRef<unknown>(undefined);
  useLayoutEffect(() => {
    if (!picked.current || revealed.current === table.picked) return;
    revealed.current = table.picked;
    picked.current.scrollIntoView({ block: "nearest" });
  });

  function onClick({ offsetX, offsetY }: MouseEvent): void {
    const [x, y] = [frame.x + offsetX / scale, offsetY / scale];
    const column = drawing.columns.findIndex((each) => x >= each.x && x < each.x + each.width);
    if (column >= 0 && y >= page.top && y <= page.bottom) table.toggleLock(column, drawing.columns[column].width);
  }

  const cuts =
    (table.adviceOpen && table.side === "fitted" && table.advice.current?.cuts.slice(0, table.cutsShown)) || [];
  const marks = cuts.map((cut, rank) => {
    const box = page.shapes?.cells.find(({ row, index }) => row === cut.row && index === cut.cell);
    if (!box) return null;
    const isPicked = table.picked?.row === cut.row && table.picked.cell === cut.cell;
    const [left, top, width, height] = [box.x - frame.x, box.y, box.width, box.height].map((at) => `${at * scale}px`);
    return (
      <div
        key={rank}
        ref={isPicked ? picked : undefined}
        class={`mark ${isPicked ? "picked" : ""}`}
        style={{ left, top, width, height }}
        aria-hidden="true"
        onClick={() => actions.selectCell(cut.row, cut.cell)}
      >
        <span class="rank">{rank + 1}</span>
      </div>
    );
  });

  const guessed = !drawing.placed && page.number === 1;
  const label = guessed ? say("pane/page-assumed") : say("pane/page", { page: page.number });
  return (
    <div class="page" style={{ width: `${frame.width * scale}px`, height: `${page.height * scale}px` }}>
      {page.shapes && <canvas ref={canvas} aria-hidden="true" onClick={onClick} />}
      <span class="page-label">{label}</span>
      {marks}
    </div>
  );
}
