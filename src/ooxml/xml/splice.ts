/** New text for a range of the source. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/**
 * The changed text, in pieces. The splices must not overlap. Insertions at one place keep their order, and go before
 * what is replaced there.
 */
export function splicedPieces(xml: string, splices: Splice[]): string[] {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at) throw new Error("Two changes to the XML overlap.");
    pieces.push(xml.slice(at, start), text);
    at = end;
  }
  pieces.push(xml.slice(at));
  return pieces;
}

export function applySplices(xml: string, splices: Splice[]): string {
  return splicedPieces(xml, splices).join("");
}
