// What setting a width does to a table, under each profile.
import { HostError } from "./host-error";
import {
  continuesMerge,
  edgesOf,
  hasColumns,
  isFixed,
  isMergedDown,
  layoutOf,
  total,
  widthType,
  writeEdges,
} from "./tables";
import { trackResize } from "./tracking";

const placesOf = (layout) => layout.rows.flatMap((row) => row.cells);

export function isUniform(profile, table) {
  const mergedDown = placesOf(layoutOf(table)).some(({ cell }) => isMergedDown(cell));
  return hasColumns(table) && (!mergedDown || Boolean(profile.verticalMergesAreUniform));
}

export function cellWidth(table, cell) {
  const layout = layoutOf(table);
  const { from, to } = placesOf(layout).find((place) => place.cell === cell);
  return total(layout.grid.slice(from, to));
}

function toTwips({ rounding = 1 }, points) {
  if (!(points > 0 && points <= 1584)) throw new HostError("InvalidArgument", "The width is out of range.");
  return Math.round((points * 20) / rounding) * rounding;
}

function effectOn(profile, table, usual) {
  const percent = widthType(table) === "pct" && profile.percent !== "rescales" && profile.percent;
  const effect = percent || (!isFixed(table) && profile.autoFit) || usual;
  if (effect === "throws") throw new HostError("GeneralException");
  return effect;
}

export function setColumnWidth(word, table, cell, points) {
  const usual = word.profile[isUniform(word.profile, table) ? "uniform" : "merged"] ?? "column";
  resize(word, table, cell, toTwips(word.profile, points), effectOn(word.profile, table, usual));
}

/** `TableColumn.setWidth`, which refuses mixed cell widths as VBA does. */
export function setTableColumnWidth(word, table, index, points) {
  if (!hasColumns(table)) throw new HostError("GeneralException", "The table has mixed cell widths.");
  const { cell } = layoutOf(table).rows[0].cells[index];
  resize(word, table, cell, toTwips(word.profile, points), effectOn(word.profile, table, "column"));
}

/** What any change of a table's widths brings with it. Call it first. */
function beforeResize(word, table) {
  const { editor, profile } = word;
  if (word.tracksChanges && profile.tracksResizes) trackResize(editor, table);
  editor.assign(table, "resizes", (table.resizes ?? 0) + 1);
  editor.assign(table, "laidOut", true);
  const lags = table.lag?.until > word.syncs;
  if (profile.gridLags && !lags)
    editor.assign(table, "lag", { grid: layoutOf(table).grid, until: word.syncs + profile.gridLags });
}

function resize(word, table, cell, width, effect) {
  const { editor, profile } = word;
  if (effect === "ignored") return;
  beforeResize(word, table);
  const layout = layoutOf(table);
  const row = layout.rows.findIndex(({ cells }) => cells.some((place) => place.cell === cell));
  const index = layout.rows[row].cells.findIndex((place) => place.cell === cell);
  const { from, to } = layout.rows[row].cells[index];
  let edges = edgesOf(layout);
  let stated = [];

  if (effect === "column" || effect === "border") {
    const grid = [...layout.grid];
    const growth = width - total(grid.slice(from, to));
    const columns = effect === "border" && to < grid.length ? [to - 1, to] : [to - 1];
    columns.forEach((column, next) => (grid[column] = Math.max(1, grid[column] + (next ? -growth : growth))));
    edges = edgesOf({ ...layout, grid });
    stated = placesOf(layout).filter((place) => columns.some((column) => place.from <= column && column < place.to));
  } else {
    const places = effect === "index" ? layout.rows.map((_, r) => [r, index]) : [[row, index]];
    // Where the lower cells of a merge can't be addressed, the top one stands for them all.
    for (let r = row + 1; effect === "cell" && profile.continuations && r < layout.rows.length; r++) {
      const lower = layout.rows[r].cells.findIndex((place) => place.from === from && continuesMerge(place.cell));
      if (lower < 0) break;
      places.push([r, lower]);
    }
    for (const [r, c] of places.filter(([r, c]) => layout.rows[r].cells[c])) {
      const growth = width - (edges[r][c + 1] - edges[r][c]);
      edges[r] = edges[r].map((edge, line) => (line > c ? edge + growth : edge));
      stated.push(layout.rows[r].cells[c]);
    }
  }
  writeEdges(
    editor,
    table,
    edges,
    stated.map((place) => place.cell),
  );

  const held = profile.keepsTableWidth || (widthType(table) === "pct" && profile.percent === "rescales");
  if (widthType(table) !== "auto" && !held) stateTableWidth(editor, table, total(layoutOf(table).grid));
}

function stateTableWidth(editor, table, width) {
  editor.put(table, ["w:tblPr", "w:tblW"], { "w:w": width, "w:type": "dxa" });
}

/** Scales the columns to the new total. */
export function setTableWidth(word, table, points) {
  const { editor, profile } = word;
  const width = toTwips(profile, points);
  const usual = profile[isUniform(profile, table) ? "uniform" : "merged"];
  if (effectOn(profile, table, usual === "throws" ? "column" : usual) === "ignored") return;
  beforeResize(word, table);
  const layout = layoutOf(table);
  const scale = width / total(layout.grid);
  if (Math.abs(width - total(layout.grid)) > (profile.rounding ?? 0) * layout.grid.length) {
    const edges = edgesOf(layout).map((row) => row.map((edge) => Math.round(edge * scale)));
    writeEdges(
      editor,
      table,
      edges,
      placesOf(layout).map(({ cell }) => cell),
    );
  }
  stateTableWidth(editor, table, total(layoutOf(table).grid));
}

export function setAutoFit({ editor }, table, behavior) {
  if (behavior === "FixedSize") editor.put(table, ["w:tblPr", "w:tblLayout"], { "w:type": "fixed" });
  else editor.remove(editor.put(table, ["w:tblPr"]), "w:tblLayout");
}
