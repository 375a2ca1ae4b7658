import { say } from "../../src/messages/say";
import { openDocx } from "../../src/ooxml/document";
import { docx, paragraph, table } from "../support/docx";

const CHUNK = '<w:altChunk r:id="html"/>';

test.each([
  ['<w:documentProtection w:edit="readOnly" w:enforcement="1"/>', ["protected/editing"]],
  ['<w:documentProtection w:edit="forms" w:enforcement="true"/>', ["protected/editing"]],
  ['<w:documentProtection w:formatting="1" w:enforcement="on"/>', ["protected/editing"]],
  ['<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>', ["protected/tracking"]],
  ['<w:writeProtection w:recommended="1"/>', ["protected/writing"]],
  ['<w:writeProtection w:cryptAlgorithmSid="14" w:hash="AA==" w:salt="AA=="/>', ["protected/writing"]],
  ['<w:documentProtection w:edit="readOnly" w:enforcement="0"/>', []],
  ['<w:writeProtection w:recommended="0"/>', []],
])("the notices for %s", (settings, codes) => {
  expect(openDocx(docx(table([2000], [["a"]]), { settings })).notices.map(({ code }) => code)).toEqual(codes);
});

test("content that Word has yet to import gets a notice that says what to do, and other tables are still read", () => {
  const { notices, tables } = openDocx(docx(CHUNK + table([2000], [["a"]])));
  expect(notices.map((notice) => say(notice))).toEqual([expect.stringContaining("open and save it in Word first")]);
  expect(tables[0].table.grid).toEqual([2000]);
});

test("a table with such content in a cell is left alone, with the same advice", () => {
  const { notices, tables } = openDocx(docx(table([2000], [[{ xml: CHUNK + paragraph() }]])));
  expect(notices).toMatchObject([{ code: "imported-content" }]);
  expect(say(tables[0].problem)).toContain("Open and save it in Word first");
});
