// Cell padding, paragraph spacing and font size, which Word sets as direct formatting.
import { below } from "./xml";

const LOGICAL = { left: "w:start", right: "w:end" };

/** `path` leads from a table or a cell to its margins. */
export function setPadding({ editor }, owner, path, location, points) {
  const side = location.toLowerCase();
  const margins = editor.put(owner, path);
  if (LOGICAL[side]) editor.remove(margins, LOGICAL[side]);
  editor.put(margins, [`w:${side}`], { "w:w": Math.round(points * 20), "w:type": "dxa" });
}

export function setSpace({ editor }, paragraph, side, points) {
  editor.put(paragraph, ["w:pPr", "w:spacing"], { [`w:${side}`]: Math.round(points * 20) });
}

/** Twelve points stand for one line, where the spacing is a multiple. */
export function setLineSpacing({ editor, profile }, paragraph, points) {
  const rule = profile.lineSpacingBecomesExact ? { "w:lineRule": "exact" } : {};
  editor.put(paragraph, ["w:pPr", "w:spacing"], { "w:line": Math.round(points * 20), ...rule });
}

export function setFontSize({ editor, profile }, paragraph, points, withMark) {
  const size = { "w:val": Math.round(points * 2) };
  const runs = below(paragraph, ["w:r"]);
  for (const run of runs) editor.put(run, ["w:rPr", "w:sz"], size);
  if (withMark && !(profile.fontSkipsMark && runs.length)) editor.put(paragraph, ["w:pPr", "w:rPr", "w:sz"], size);
}
