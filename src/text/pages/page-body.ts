// Headers and footers stand in the margins, and take from the body only what the margins can't hold.
import type { Block } from "../../table/table";
import type { Twips } from "../../units";
import { fillColumn } from "./column";
import { Positions } from "./cursor";
import type { Paper, Zone } from "./floats";
import { Typesetter } from "./galley";
import type { NoteArea } from "./lines";
import type { Strip } from "./strip";

export interface Story {
  height: Twips;
  zones: Map<object, Zone>;
}

/** Lays out a header or a footer from `top` down. */
export function layoutStory(blocks: Block[], area: NoteArea, paper: Paper, top: Twips): Story {
  const zones = new Map<object, Zone>();
  const strips: Strip[] = [];
  const typesetter = new Typesetter(area);
  const below = typesetter.set(blocks, strips);
  if (strips.length === 0) return { height: 0, zones };
  for (const strip of strips) [strip.startsPage, strip.ends] = [false, undefined];
  const column = { left: paper.margins.left, width: area.width };
  const positions = new Positions(strips.length);
  const room = { top, foot: Infinity, atTop: false, opensPage: false, zones, page: 0, paper, column };
  const { bottom } = fillColumn(
    { strips, end: strips.length, positions, stretch: typesetter.stretch, ...room },
    { index: 0 },
  );
  return { height: bottom + below - top, zones };
}
