import { say } from "../../../src/messages/say";
import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { fitted, wordy } from "../document/planning";

const EQUAL = [3120, 3120, 3120];
const ROWS = proseRows(6, [3, 30, 8], 2);

const withCells = (cell) =>
  table(
    EQUAL,
    ROWS.map((cells) => cells.map(cell)),
  );
const linesOf = (text) => text.match(/\S.{0,24}(?=\s|$)/g);
const withBreaks = (lines) => ({ xml: paragraph(lines.map((line) => run(line)).join("<w:r><w:br/></w:r>")) });

const BLANK_LINES = withCells((text) => ({ xml: paragraph(run(text)) + "<w:p/><w:p/>" }));
const STALE_HEIGHTS = table(
  EQUAL,
  ROWS.map((cells) => ({ trPr: '<w:trHeight w:val="2200"/>', cells })),
);
/** Three columns, whose borders move by a few twips from row to row. */
const RAGGED = table(
  [3100, 20, 20, 3080, 20, 20, 3100],
  ROWS.map((cells, row) => cells.map((text, column) => ({ text, span: [1 + (row % 3), 3, 3 - (row % 3)][column] }))),
);

async function advised(body) {
  const { tables, plans } = await fitted(body, { advice: true });
  return { ...tables[0].advice, plan: plans[0] };
}

test.each([
  ["blank-lines", BLANK_LINES],
  ["row-heights", STALE_HEIGHTS],
  ["ragged", RAGGED],
])("%s are named, and cleaning saves what was promised and lists what it changed", async (code, body) => {
  const { causes, plan } = await advised(body);
  expect(causes).toMatchObject([{ code, clean: code }]);
  expect(plan.clean).toBeUndefined();

  const { plans, again } = await fitted(body, { clean: ["blank-lines", "row-heights", "ragged"], advice: true });
  expect(plans[0]).toMatchObject({ clean: [code], before: plan.before, cleaned: [{ code: `cleaned/${code}` }] });
  expect(plan.height - plans[0].height).toBe(causes[0].saves);
  expect(again.tables[0].advice.causes).toEqual([]);
});

test.each([
  ["breaks", (text) => withBreaks(linesOf(text))],
  [
    "paragraph marks",
    (text) => ({
      xml: linesOf(text)
        .map((line) => paragraph(run(line)))
        .join(""),
    }),
  ],
])("hard %s after every line are named, with what joining the lines saves", async (_, cell) => {
  const { causes, plan } = await advised(withCells(cell));
  expect(causes.map(({ code, clean }) => [code, clean])).toEqual([["line-breaks", undefined]]);
  const joined = (await advised(table(EQUAL, ROWS))).plan;
  expect(causes[0].saves).toBe(plan.height - joined.height);
});

test.each([
  ["addresses", ["Ada Brown", "12 Mill Lane", "Leeds LS1 4AB"]],
  ["sentences", ["Open the valve.", "then wait for the light.", "Close it again."]],
  ["lettered items", ["a) open the valve", "b) wait for the light", "c) close it again"]],
  ["single words", ["red", "green", "blue"]],
])("breaks between %s are meant", async (_, lines) => {
  expect((await advised(table([3000, 3000], Array(4).fill(["Item", withBreaks(lines)])))).causes).toEqual([]);
});

test("a table that is already as short as widths can make it leads on to its causes, largest first", async () => {
  const rows = Array(5).fill({
    trPr: '<w:trHeight w:val="1500"/>',
    cells: ["Pump", { xml: paragraph(run("Checked")) + "<w:p/>" }],
  });
  const tall = { cells: ["Valve", { xml: paragraph(run("Checked")) + "<w:p/><w:p/>" }] };
  const { causes, plan } = await advised(table([3000, 3000], [...rows, tall]));
  expect(plan.changed).toBe(false);
  expect(causes.map(({ message }) => say(message))).toEqual([
    "Clearing the minimum heights of 5 rows would save 9.2 cm.",
    "Removing 7 empty paragraphs in cells would save 0.8 cm.",
  ]);
});

test("blank lines made of spaces or breaks are named, but not offered for cleaning", async () => {
  for (const ending of [
    (text) => paragraph(run(text)) + paragraph(run("\u00a0")),
    (text) => withBreaks([text, ""]).xml,
  ]) {
    const { causes, plan } = await advised(withCells((text) => ({ xml: ending(text) })));
    expect(causes).toMatchObject([{ code: "blank-lines", clean: undefined, message: { params: { count: 18 } } }]);
    expect(causes[0].saves).toBe(plan.height - (await advised(table(EQUAL, ROWS))).plan.height);
  }
});

test("causes that hide one another are all named, and said to save only together", async () => {
  const row = {
    trPr: '<w:trHeight w:val="690" w:hRule="exact"/>',
    cells: ["Pump", withBreaks(["checked by the", "owner of each", "system"])],
  };
  const { causes } = await advised(table([3000, 6000], Array(4).fill(row)));
  expect(causes.map(({ message }) => say(message))).toEqual([
    "4 rows have exact heights. Letting them follow their text would save 3.2 cm. The other causes must go too.",
    "The text has 8 hard breaks in mid-sentence. Joining its lines would save 3.2 cm. The other causes must go too.",
  ]);
});

test("the heights of a sheet of labels are no cause", async () => {
  const row = { trPr: '<w:trHeight w:val="1440" w:hRule="exact"/>', cells: Array(3).fill("Ada Brown, 12 Mill Lane") };
  expect((await advised(table(EQUAL, Array(4).fill(row)))).causes).toEqual([]);
});

test("a tidy table has no causes, and cleaning changes nothing in it", async () => {
  const { causes, plan } = await advised(wordy(6));
  expect(causes).toEqual([]);
  expect((await fitted(wordy(6), { clean: ["blank-lines", "ragged"] })).plans[0]).toEqual(plan);
});

test("cuts in a ragged table name the columns that a reader sees", async () => {
  const { cuts } = await advised(RAGGED);
  expect(cuts.length).toBeGreaterThan(1);
  for (const { column, cell, message } of cuts) expect([column, message.params.column]).toEqual([cell, cell + 1]);
});
