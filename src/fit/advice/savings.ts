// How much shorter a table would get if one cell did. Asking `rowHeights` once for each cell takes quadratic time under
// a tall merge. But the height is a longest path: the borders between rows are nodes, and each cell is an edge from the
// border above it to the one below. Shortening a cell helps until the longest path that avoids it takes over.
import { cellWidth, endRow } from "../../text/table/row-heights";
import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";

interface Edge {
  from: number;
  to: number;
  length: Twips;
}

/** For each cell, the most that the table would lose however short that cell became. */
export function greatestSavings(measured: MeasuredTable, widths: readonly Twips[]): Twips[] {
  // Rows of exact height neither grow nor shrink, so they are left out, and what they hold of a merged cell with them.
  const [nodeAbove, exactAbove] = [[0], [0]];
  const edges: Edge[] = [];
  measured.rows.forEach(({ minimum, exact }, row) => {
    if (exact === undefined) edges.push({ from: nodeAbove[row], to: nodeAbove[row] + 1, length: minimum });
    nodeAbove.push(edges.length);
    exactAbove.push(exactAbove[row] + (exact ?? 0));
  });
  const last = edges.length;
  const cellEdges = measured.cells.map((cell): Edge => {
    const end = endRow(cell, measured);
    const length = cell.heightAt(cellWidth(cell, widths)) - (exactAbove[end] - exactAbove[cell.row]);
    return { from: nodeAbove[cell.row], to: nodeAbove[end], length };
  });
  for (const edge of cellEdges) if (edge.from < edge.to) edges.push(edge);

  const [fromTop, toFoot] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  edges.sort((a, b) => a.from - b.from);
  for (const { from, to, length } of edges) fromTop[to] = Math.max(fromTop[to], fromTop[from] + length);
  for (const { from, to, length } of edges.reverse()) toFoot[from] = Math.max(toFoot[from], toFoot[to] + length);
  const through = ({ from, to, length }: Edge): Twips => fromTop[from] + length + toFoot[to];

  // A path crosses each row by exactly one edge, so the best path without an edge takes another across its first row.
  const [longest, second] = [new Float64Array(last), new Float64Array(last)];
  for (const edge of edges) {
    const length = through(edge);
    for (let row = edge.from; row < edge.to; row++) {
      second[row] = Math.max(second[row], Math.min(length, longest[row]));
      longest[row] = Math.max(longest[row], length);
    }
  }
  return cellEdges.map((edge) => (edge.from < edge.to ? Math.max(0, through(edge) - second[edge.from]) : 0));
}
