import { docx, paragraph, table } from "../support/docx";
import { fit, open, silenceLog } from "./fitting";
import { PROFILES } from "./simulated";
import { tablesIn } from "./simulated/tables";
import { FITTED, GRID, plain } from "./tables";
import { costOf, rest, typeAtCursor } from "./watching";

silenceLog();

const named = (name) => plain([[name, "b", "c"]]) + paragraph();
const inner = (text) => ({ xml: table([1000, 1500], [[text, "y"]]) + paragraph() });
const BODY = docx(named("same") + named("same") + table(GRID, [["a", inner("x"), inner("z")]]));

let stop;
afterEach(() => stop());

/** `after(action)` gives the syncs, exports and exports of the body that it took, and then the events. */
async function watch(profile) {
  const { word, document } = await open(BODY, profile);
  const events = [];
  const listener = ({ kind, snapshot }) => events.push(snapshot ? `table ${snapshot.reading.path}` : kind);
  const after = async (action) => {
    const { syncs, exports, bodyExports } = await costOf(word, async () => (await action(), rest(document)));
    return [syncs, exports, bodyExports, ...events.splice(0)];
  };
  const first = await after(() => (stop = document.watch(listener)));
  return { word, document, after, first };
}

test.each(["windows", "web"])("a table is exported on entering it, and never for typing (%s)", async (host) => {
  const { word, after, first } = await watch(PROFILES[host]);
  expect(first).toEqual([3, 2, 1, "reading", "table 0"]);
  expect(await after(() => [..."burst"].forEach((key) => typeAtCursor(word, key)))).toEqual([2, 0, 0, "edited"]);
  word.commentHasFocus = true;
  expect(await after(() => word.select({ table: [0], cell: 2 }))).toEqual([2, 0, 0]);
  expect(word.commentHasFocus).toBe(true);
  expect(await after(() => word.select({ table: [1] }))).toEqual([3, 1, 0, "reading", "table 1"]);
  expect(await after(() => word.select(null))).toEqual([2, 0, 0, "table"]);
  expect(await after(() => word.select(null))).toEqual([2, 0, 0]);
});

test("nested tables are told apart, and typing in one exports nothing", async () => {
  const { word, after } = await watch(PROFILES.windows);
  expect(await after(() => word.select({ table: [2, 0] }))).toEqual([4, 1, 0, "reading", "table 2,0"]);
  expect(await after(() => typeAtCursor(word, "!"))).toEqual([2, 0, 0, "edited"]);
  expect(await after(() => word.select({ table: [2, 1] }))).toEqual([4, 1, 0, "reading", "table 2,1"]);
});

test("Word is asked nothing while the pane is hidden, and the table is read when it shows again", async () => {
  const { word, after } = await watch(PROFILES.windows);
  await after(() => word.showPane(false));
  expect(await after(() => (word.select({ table: [1] }), typeAtCursor(word, "!")))).toEqual([0, 0, 0]);
  expect(await after(() => word.showPane())).toEqual([3, 1, 0, "reading", "table 1"]);
  expect(await after(() => (stop(), word.select({ table: [0] })))).toEqual([0, 0, 0]);
});

test("our own fit is not reported as an edit", async () => {
  const { word, document, after } = await watch({ ...PROFILES.windows, uniform: "throws", sets: PROFILES.iPad.sets });
  await fit(document, FITTED);
  expect([word.insertions, await after(() => word.select({ table: [0] }))]).toEqual([1, [2, 0, 0]]);
});

test("a table that can't be exported is reported once, and not exported again for typing", async () => {
  const { word, after, first } = await watch({ failing: ["Range.GetOoxml"] });
  expect(first.slice(3)).toEqual(["reading", "failed"]);
  expect(await after(() => typeAtCursor(word, "!"))).toEqual([2, 0, 0]);
  word.profile.failing = [];
  expect((await after(() => word.select({ table: [1] }))).slice(3)).toEqual(["reading", "table 1"]);
});

test("typing exports nothing in a Word that loses the held table", async () => {
  const { word, after } = await watch(PROFILES.windows);
  word.edit((editor, body) => editor.replace(body, tablesIn(body)[0], [structuredClone(tablesIn(body)[0])]));
  expect((await after(() => typeAtCursor(word, "!"))).slice(1)).toEqual([0, 0, "edited"]);
  expect(await after(() => typeAtCursor(word, "!"))).toEqual([2, 0, 0, "edited"]);
});

test.each([
  ["windows", 0],
  ["web", 1],
])("a fit in %s takes 5 syncs, and %i exports of the body", async (host, bodyExports) => {
  const { word, document, after } = await watch(PROFILES[host]);
  expect(await after(() => fit(document, FITTED))).toEqual([5, 3 + bodyExports, bodyExports]);
  expect(word.widths([0])).toEqual(FITTED);
});
