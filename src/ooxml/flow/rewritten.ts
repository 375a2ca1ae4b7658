// A fitted file keeps the page marks that Word saved, though its tables have changed. To tell which marks are stale, the
// writer leaves one space at the end of each grid that it writes. That means nothing to an XML parser, and Word drops it
// when it next saves the file, which is just when the marks become fresh again.
import type { XmlElement } from "../xml/element";

/** Goes right before `</w:tblGrid>`. */
export const REWRITTEN_SIGN = " ";

/** Whether a table, or one inside it, has been written here since Word saved it. */
export function isRewritten(table: XmlElement): boolean {
  return table
    .descendants("tblGrid")
    .some(({ source }) => source.endsWith(`>${REWRITTEN_SIGN}`, source.lastIndexOf("<")));
}
