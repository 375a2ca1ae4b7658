// The lever `move`, which is a page break in Word, and Word's own page numbers.
import { docx, paragraph, run, table } from "../support/docx";
import { apply, insertFirst, open, silenceLog } from "./fitting";
import { PROFILES } from "./simulated";
import { textOf } from "./simulated/blocks";
import { tablesIn } from "./simulated/tables";
import { below, element } from "./simulated/xml";
import { FITTED, GRID, item, plain, withLists } from "./tables";

silenceLog();

const MOVE = { widths: FITTED, move: { by: "break", rows: 1 } };
const text = (words) => paragraph(run(words));
const CAPTION = paragraph(run("Table 1"), "<w:keepNext/>");

async function move(bytes, profile, index = 0) {
  const opened = await open(bytes, profile);
  return { ...opened, result: await apply(opened.document, (await opened.document.whole()).tables[index], MOVE) };
}

/** The text before the first page break. */
function beforeBreak({ file: { body } }) {
  const leaves = below(body, ["w:t", "w:br"]);
  return textOf([
    element(
      "w:p",
      {},
      leaves.slice(
        0,
        leaves.findIndex(({ name }) => name === "w:br"),
      ),
    ),
  ]);
}

describe.each([false, true])("a page break (in a neighbour's paragraph: %s)", (breakInParagraph) => {
  test.each([
    ["the table", text("Text") + plain()],
    ["its caption", text("Text") + CAPTION + plain()],
  ])("goes before %s, is told of, and is taken out by Restore", async (_, body) => {
    const { word, result, original } = await move(docx(body), { breakInParagraph });
    expect([result.codes, beforeBreak(word), word.widths([0])]).toEqual([["page-break-added"], "Text", FITTED]);
    expect([(await result.restore()).codes, word.xml()]).toEqual([[], original]);
  });
});

test("a page break after a list item is no item itself", async () => {
  const { word } = await move(withLists(item("One") + plain()));
  expect([beforeBreak(word), word.xml().match(/<w:numPr>/g).length]).toEqual(["One", 1]);
});

test.each([
  ["Word refuses it", text("Text") + plain(), { failing: ["Paragraph.InsertBreak"] }, 0],
  ["nothing comes before the table", plain(), {}, 0],
  ["it would go into the table above", plain([["above", "b", "c"]]) + plain(), {}, 1],
])("the widths are set, and the missing page break told of, where %s", async (_, body, profile, index) => {
  const { word, result } = await move(docx(body), profile, index);
  expect([result.codes, word.widths([index]), word.xml().includes("<w:br ")]).toEqual([
    ["page-break-failed"],
    FITTED,
    false,
  ]);
});

test("Restore keeps text that was typed beside the page break", async () => {
  const { word, result } = await move(docx(text("Text") + plain()));
  word.edit((editor, body) => editor.append(body.children[1], element("w:r", {}, [element("w:t", {}, ["typed"])])));
  await result.restore();
  expect([word.xml().includes("<w:br "), word.xml().includes("typed")]).toEqual([false, true]);
});

test("Restore leaves a page break that is no longer next to the table, and says so", async () => {
  const { word, result } = await move(docx(text("Text") + plain()));
  word.edit((editor, body) => editor.replace(body, tablesIn(body)[0], [element("w:p"), tablesIn(body)[0]]));
  expect([(await result.restore()).codes, word.widths([0])]).toEqual([["page-break-kept"], GRID]);
});

describe("Word's page numbers", () => {
  const tall = (name, height) =>
    table(
      GRID,
      Array(10).fill({ cells: [name, "b", "c"], trPr: `<w:trHeight w:val="${height / 10}" w:hRule="exact"/>` }),
    ) + paragraph();
  const BYTES = docx(tall("first", 12_500) + tall("second", 20_000));
  const numbersIn = async (profile, edit?) => {
    const { word, document } = await open(BYTES, profile);
    const { tables } = await document.whole();
    edit?.(word);
    const numbers = await document.pageNumbers(tables);
    return numbers && [numbers.pages, ...numbers.tables.map((span) => span && `${span.firstPage}-${span.lastPage}`)];
  };

  test.each([
    ["windows", [3, "1-1", "2-3"]],
    ["mac", [3, "1-1", "2-3"]],
    ["text is taller than predicted", [3, "1-2", "2-3"]],
    ["web", undefined],
  ])("in %s are %j", async (host, expected) => {
    expect(await numbersIn(PROFILES[host])).toEqual(expected);
  });

  test("are done without where Word fails to give them", async () => {
    expect(await numbersIn({ ...PROFILES.windows, failing: ["Range.Pages"] })).toBeUndefined();
  });

  test("follow their tables when one is added above, and leave out one that is gone", async () => {
    expect(await numbersIn(PROFILES.windows, (word) => insertFirst(word, tall("new", 12_700)))).toEqual([
      4,
      "2-2",
      "3-4",
    ]);
    const remove = (word) => word.edit((editor, body) => editor.replace(body, tablesIn(body)[0], []));
    expect(await numbersIn(PROFILES.windows, remove)).toEqual([2, undefined, "1-2"]);
  });
});
