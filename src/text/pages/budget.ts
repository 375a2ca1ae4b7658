// A body within the file's limits can still come to more lines or pages than memory holds. Past this budget its
// paragraphs are left out, so that its tables can be fitted all the same, and the count is not sure.
import type { Twips } from "../../units";
import type { Strip } from "./strip";

/** Word itself stops at 32,767 pages. */
const MOST = { strips: 1_200_000, pages: 50_000 };

export class Budget {
  spent = false;
  private counted = 0;
  private pages = 0;

  /** Counts the strips that are new, on pages of about this height, and gives whether more may follow. */
  allows(strips: Strip[], pageHeight: Twips): boolean {
    for (; this.counted < strips.length; this.counted++) {
      const { gap, height, startsPage, ends } = strips[this.counted];
      this.pages += startsPage || ends ? 1 : Math.min(1, (gap + height) / pageHeight);
    }
    this.spent ||= strips.length > MOST.strips || this.pages > MOST.pages;
    return !this.spent;
  }
}
