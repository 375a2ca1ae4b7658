// The room that floating shapes, frames and tables take from a page, and what they leave for the text beside them.
import type { TextColumn } from "../../table/flow";
import type { Anchor, AnchorPosition } from "../../table/paragraph";
import type { Sides } from "../../table/table";
import type { Twips } from "../../units";

export interface Paper {
  width: Twips;
  height: Twips;
  margins: Sides;
}

/** A rectangle that text keeps out of, measured from the paper's top left corner. */
export type Zone = Sides;

/** Where the top of a float is. `y` is the top of the paragraph that it is anchored in. */
export function floatTop({ vertical, height }: Anchor, y: Twips, paper: Paper): Twips {
  const { top, bottom } = paper.margins;
  return along(vertical, height, [y, y + height], [top, paper.height - bottom], paper.height);
}

export function zoneOf(anchor: Anchor, y: Twips, column: TextColumn, paper: Paper): Zone {
  const { distances, width, height } = anchor;
  const { margins } = paper;
  const text: Range = [column.left, column.left + column.width];
  const left = along(anchor.horizontal, width, text, [margins.left, paper.width - margins.right], paper.width);
  const top = floatTop(anchor, y, paper);
  const across = anchor.wrap === "topAndBottom" && left < text[1] && left + width > text[0];
  return {
    top: top - distances.top,
    bottom: top + height + distances.bottom,
    left: across ? Math.min(text[0], left) : left - distances.left,
    right: across ? Math.max(text[1], left + width) : left + width + distances.right,
  };
}

type Range = [start: Twips, end: Twips];

function along(
  { from, offset, alignment }: AnchorPosition,
  size: Twips,
  text: Range,
  body: Range,
  whole: Twips,
): Twips {
  const areas = { text, margin: body, page: [0, whole], startMargin: [0, body[0]], endMargin: [body[1], whole] };
  const [start, end] = areas[from];
  return start + offset + (end - start - size) * { start: 0, center: 0.5, end: 1 }[alignment ?? "start"];
}

export interface Room {
  y: Twips;
  width: Twips;
}

/** The first place at or below `y` where something of this size has room beside the zones, and the width there. */
export function findRoom(zones: Zone[], column: TextColumn, y: Twips, needs: { width: Twips; height: Twips }): Room {
  const right = column.left + column.width;
  for (let top = y; ;) {
    const beside = zones
      .filter(
        (zone) => zone.top < top + needs.height && zone.bottom > top && zone.left < right && zone.right > column.left,
      )
      .sort((a, b) => a.left - b.left);
    if (beside.length === 0) return { y: top, width: column.width };
    let [x, width] = [column.left, 0];
    for (const zone of [...beside, { left: right, right }]) {
      if (zone.left - x >= needs.width) width += zone.left - x;
      x = Math.max(x, zone.right);
    }
    if (width > 0) return { y: top, width };
    top = Math.min(...beside.map(({ bottom }) => bottom));
  }
}
