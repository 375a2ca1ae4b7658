// Places in a galley, and where on the pages its strips were put.
import type { MeasuredCell } from "../table/measured";
import type { Notes } from "./strip";

export interface Cursor {
  /** Of a strip. */
  index: number;
  open?: OpenCells;
  /** Footnote text that found no room on the page before. */
  notes?: Notes;
}

/** The cells that run on from one page to the next, each with the number of its strips that have been placed. */
export interface OpenCells {
  placed: Map<MeasuredCell, number>;
  /** The page ended inside the row, rather than above it. */
  split: boolean;
  /** Nothing that runs on would carry a page mark. */
  unmarked?: boolean;
}

/** Where each strip was last put: the page and height at which it begins, and those at which it ends. */
export class Positions {
  readonly firstPage: number[];
  readonly lastPage: number[];
  readonly top: number[];
  readonly bottom: number[];

  constructor(strips: number) {
    const zeros = (): number[] => new Array<number>(strips).fill(0);
    [this.firstPage, this.lastPage, this.top, this.bottom] = [zeros(), zeros(), zeros(), zeros()];
  }

  begin(index: number, page: number, y: number): void {
    this.firstPage[index] = page;
    this.top[index] = y;
  }

  end(index: number, page: number, y: number): void {
    this.lastPage[index] = page;
    this.bottom[index] = y;
  }
}
