// Fitting and restoring many tables in one call.
import { docx, paragraph, run } from "../support/docx";
import { open, silenceLog, withoutWidths } from "./fitting";
import { PROFILES } from "./simulated";
import { FITTED, GRID, merged, plain } from "./tables";
import { costOf } from "./watching";

silenceLog();

const COUNT = 12;
const many = (tableOf) =>
  docx(Array.from({ length: COUNT }, (_, index) => tableOf(`table ${index % 5}`) + paragraph()).join(""));
const PLAIN = many((name) => plain([[name, "b", "c"]]));
const MERGED = many((name) => merged(paragraph(run(name))));
const editsOf = async (document) =>
  (await document.whole()).tables.map((snapshot) => ({ snapshot, change: { widths: FITTED } }));
const statuses = (results) => results.map(({ status }) => status);

describe.each([
  ["plain", PLAIN],
  ["merged", MERGED],
])("%s tables", (_, bytes) => {
  test.each(["windows", "Mac, with every reported trait", "the web, with every reported trait"])(
    "are fitted and restored in 3 syncs each and 6, with the body read twice at most (%s)",
    async (host) => {
      const { word, document, original } = await open(bytes, PROFILES[host]);
      let fits;
      const fitting = await costOf(
        word,
        async () => (fits = await document.apply(await editsOf(document), { consent: true })),
      );
      expect([word.widths([0]), word.widths([COUNT - 1])]).toEqual([FITTED, FITTED]);
      const restoring = await costOf(word, () => document.restore(fits, { consent: true }));
      expect(word.xml()).not.toContain(String(FITTED[1]));
      expect(withoutWidths(word.xml())).toBe(withoutWidths(original));
      for (const { syncs, bodyExports } of [fitting, restoring]) {
        expect(syncs).toBeLessThanOrEqual(3 * COUNT + 6);
        expect(bodyExports).toBeLessThanOrEqual(2);
      }
    },
  );
});

test("one of several twins is restored alone", async () => {
  const { word, document } = await open(PLAIN, PROFILES.web);
  const fits = await document.apply(await editsOf(document));
  await document.restore([fits[6]]);
  expect([1, 6, 11].map((index) => word.widths([index]))).toEqual([FITTED, GRID, FITTED]);
});

test("Cancel stops a fit or a restore after the table in hand", async () => {
  const { word, document } = await open(PLAIN);
  const stoppingAfter = (last) => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: (index) => index === last && controller.abort() };
  };
  const fits = await document.apply(await editsOf(document), stoppingAfter(2));
  expect(statuses(fits)).toEqual([...Array(3).fill("applied"), ...Array(COUNT - 3).fill("cancelled")]);
  expect(statuses(await document.restore(fits.slice(0, 3), stoppingAfter(0)))).toEqual([
    "applied",
    "cancelled",
    "cancelled",
  ]);
  expect([0, 1, 2, 3].map((index) => word.widths([index]))).toEqual([GRID, FITTED, FITTED, GRID]);
});

test("a table that was edited meanwhile does not stop the others", async () => {
  const { word, document } = await open(PLAIN);
  const edits = await editsOf(document);
  word.type([1], 0, 0, " edited");
  expect(statuses(await document.apply(edits.slice(0, 3)))).toEqual(["applied", "stale", "applied"]);
});

test("under Track Changes, each replacement leaves a deleted table behind, and the later ones are still found", async () => {
  const { word, document } = await open(MERGED, PROFILES["Track Changes is on"]);
  const fits = await document.apply((await editsOf(document)).slice(0, 7), { consent: true });
  expect(fits.map(({ snapshot }) => snapshot.reading.path[0])).toEqual([1, 3, 5, 7, 9, 11, 13]);
  expect(new Set(statuses(await document.restore(fits, { consent: true })))).toEqual(new Set(["applied"]));
  expect(word.xml()).not.toContain(String(FITTED[1]));
});
