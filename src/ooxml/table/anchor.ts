// A table floats by its own `w:tblpPr`. Before Word had that, it floated by a `w:framePr` on each of its paragraphs.
import type { TableAnchor } from "../../table/table";
import { distance, length, lookUp } from "../values";
import type { Skeleton } from "./skeleton";

type Axis = TableAnchor["horizontal"];

const ORIGINS = { text: "text", margin: "margin", page: "page" } as const;
const ALIGNMENTS: Record<string, Axis["alignment"]> = {
  ...{ left: "start", top: "start", inside: "start", center: "center" },
  ...{ right: "end", bottom: "end", outside: "end" },
};

export function readAnchor({ element, rows }: Skeleton): TableAnchor | undefined {
  const floating = element.child("tblPr")?.child("tblpPr")?.attributes();
  if (floating) {
    const [top, right, bottom, left] = ["top", "right", "bottom", "left"].map(
      (side) => distance(floating[`${side}FromText`]) ?? 0,
    );
    return {
      horizontal: axis(floating.horzAnchor, "text", floating.tblpX, floating.tblpXSpec),
      vertical: axis(floating.vertAnchor, "margin", floating.tblpY, floating.tblpYSpec),
      distances: { top, right, bottom, left },
    };
  }
  const frame = rows[0].cells[0]?.element.child("p")?.child("pPr")?.child("framePr")?.attributes();
  if (!frame || (frame.dropCap ?? "none") !== "none") return undefined;
  const [sides, ends] = [distance(frame.hSpace) ?? 0, distance(frame.vSpace) ?? 0];
  return {
    horizontal: axis(frame.hAnchor, "text", frame.x, frame.xAlign),
    vertical: axis(frame.vAnchor, "margin", frame.y, frame.yAlign),
    distances: { top: ends, right: sides, bottom: ends, left: sides },
  };
}

function axis(from: string | undefined, usual: Axis["from"], offset?: string, alignment?: string): Axis {
  if (alignment === "inline") return { from: "text", offset: 0 };
  return {
    from: lookUp(ORIGINS, from) ?? usual,
    offset: length(offset) ?? 0,
    alignment: lookUp(ALIGNMENTS, alignment),
  };
}
