// Each host meets every kind of table, and each single trait a merged one and every third.
// FIT_TABLE_FULL_SWEEP leaves none out.
import { silenceLog } from "./fitting";
import { keepsPromise, reshuffle } from "./promise";
import { PROFILES, SimulatedWord } from "./simulated";
import { KINDS } from "./tables";

silenceLog();

/** Every other profile takes every one of these tables, by some route. */
const MAY_REFUSE = [
  "the document is protected",
  "the body can't be exported",
  "the web, with every reported trait",
  "a batch fails halfway",
  "batches keep failing halfway, with undo()",
  "insertOoxml throws",
  "insertOoxml keeps the old widths",
  "insertOoxml loses things",
];

describe.each(Object.keys(PROFILES))("%s: a fit is applied or leaves all as it was, and Undo reverts it", (name) => {
  const turnOf = (kind) => Object.keys(PROFILES).indexOf(name) + Object.keys(KINDS).indexOf(kind);
  const meetsAll = process.env.FIT_TABLE_FULL_SWEEP || /^\w+$|every reported/.test(name);
  const kinds = Object.keys(KINDS).filter((kind) => meetsAll || kind === "merged both ways" || turnOf(kind) % 3 === 0);

  test.each(kinds)("%s", async (kind) => {
    // Percentages matter most when the total changes; the other kinds take turns.
    const shrink = kind === "percentage" || turnOf(kind) % 2 === 0;
    const outcome = await keepsPromise(new SimulatedWord(KINDS[kind], PROFILES[name]), [0], (table) =>
      reshuffle(table, shrink),
    );
    expect(outcome).toMatch(MAY_REFUSE.includes(name) ? /(applied|refused)$/ : /applied$/);
  });
});
