// Pins the fields of a table's report in release 0.1.0, which the library and --json share.
export const NUMBER = expect.any(Number);
export const TEXT = expect.any(String);
const LIST = expect.any(Array);
const LAYOUT = { widths: [NUMBER, NUMBER, NUMBER], height: NUMBER, pages: NUMBER };
const POINT = { width: NUMBER, height: NUMBER };
const holding = (fields) => expect.arrayContaining([expect.objectContaining(fields)]);

/** The report on `WORDY` with advice and a goal of one page. */
export const FULL_REPORT = {
  table: 1,
  status: "fitted",
  rows: 4,
  columns: 3,
  method: "exact",
  before: { ...LAYOUT, widths: [156, 156, 156] },
  after: LAYOUT,
  lowerBound: NUMBER,
  proven: true,
  gap: 0,
  goal: { pages: 1, reached: true, changes: LIST, remedies: LIST },
  advice: {
    cuts: holding({
      row: NUMBER,
      column: NUMBER,
      cell: NUMBER,
      paragraph: 1,
      characters: NUMBER,
      saves: NUMBER,
      message: TEXT,
    }),
    curve: holding(POINT),
    nextWidth: POINT,
    landscape: POINT,
  },
  warnings: LIST,
};

export const withCode = (code) => holding({ code, message: TEXT });
