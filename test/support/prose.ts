// Seeded filler text.
const WORDS = (
  "the a of and to in for with on each is are be must may when before after that review supplier records access system " +
  "change report annual training incident policy approved responsible team data backup schedule documented procedure " +
  "management requirements verify evidence risk control owner notify within days service agreement monitoring it by"
).split(" ");

/** Mulberry32: returns a function that gives numbers in [0, 1). */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function prose(words, random) {
  return Array.from({ length: words }, () => WORDS[Math.floor(random() * WORDS.length)]).join(" ");
}

/** Rows of cell text; each column's cells average the given number of words. */
export function proseRows(rows, wordsByColumn, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: rows }, () =>
    wordsByColumn.map((words) => prose(Math.ceil(words * (0.3 + 1.4 * random())), random)),
  );
}
