// A value is read at a glance and misread when broken, so one that is on one line stays there. A short label or a heading may wrap,
// but only for more than a line of height.
import type { MeasuredCell } from "../../text/table/measured";
import type { Twips } from "../../units";
import { shortLines } from "../cell-text";
import { fromContent } from "../from-content";
import { blemish, type Blemish, type Look } from "./look";

/** In characters. */
const LONGEST = { anyWithDigit: 20, label: 25 };

/** In lines. */
const PRICE = { wrappingValue: 4, wrappedValue: 0.5, wrappingLabel: 1.05 };

/** Such as DCAT-AP or id-common-device, but not an ordinary compound with one hyphen. */
const CODE = /^(?:\p{Lu}+(?:[-–/]\p{Lu}+)+|\w+(?:-\w+){2,})$/u;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether a short line is a number, an amount, an interval, a date or a code. */
export function isValue(text: string): boolean {
  if (CODE.test(text)) return true;
  if (!/\p{Nd}/u.test(text)) return false;
  return text.length <= LONGEST.anyWithDigit || 2 * count(text, /\p{Nd}/gu) >= count(text, /\p{L}/gu);
}

const valuesAndLabels = fromContent((cells, rows) => {
  const found: { cell: MeasuredCell; width: Twips; isLabel: boolean }[] = [];
  for (const cell of cells) {
    const isHeading = cell.row === 0 || rows[cell.row].header;
    for (const { text, width } of shortLines(cell)) {
      const isLabel = !isValue(text);
      if (!isLabel || isHeading || text.length <= LONGEST.label) found.push({ cell, width, isLabel });
    }
  }
  return found;
});

export const shortTexts: Look = (subject) => {
  const found: Blemish[] = [];
  for (const { cell, width, isLabel } of valuesAndLabels(subject)) {
    if (width > subject.was(cell)) {
      if (!isLabel) found.push(blemish(subject, cell, width, PRICE.wrappedValue, "present"));
    } else if (isLabel) found.push(blemish(subject, cell, width, PRICE.wrappingLabel, "new"));
    else found.push(blemish(subject, cell, width, PRICE.wrappingValue, "barred"));
  }
  return found;
};
