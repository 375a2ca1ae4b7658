// A value is read at a glance and misread when broken, so one that is on one line stays there. A short label or a heading may wrap,
// but only for more than a line of height.
import { shortLines } from "../cell-text";
import { blemish, type Look } from "./look";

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

export const shortTexts: Look = (subject) =>
  subject.cells.flatMap((cell) =>
    shortLines(cell).flatMap(({ text, width }) => {
      const isOnOneLine = width <= subject.was(cell);
      if (isValue(text)) {
        if (isOnOneLine) return blemish(subject, cell, width, PRICE.wrappingValue, "barred");
        return blemish(subject, cell, width, PRICE.wrappedValue, "present");
      }
      const isLabel = text.length <= LONGEST.label || cell.row === 0 || subject.table.rows[cell.row].header;
      return isOnOneLine && isLabel ? blemish(subject, cell, width, PRICE.wrappingLabel, "new") : [];
    }),
  );
