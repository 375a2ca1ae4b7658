import { openDocx } from "../../../src/ooxml/document";
import { moveTable } from "../../../src/table/levers/move";
import { CAPTION } from "../../fit/document/planning";
import { docx, paragraph, run, table } from "../../support/docx";

const OFF = {
  trPr: '<w:cantSplit w:val="0"/><w:tblHeader/>',
  cells: [{ xml: paragraph(run("a"), '<w:keepNext w:val="0"/>') }, "b"],
};
const TABLE = table([3000, 3000], [OFF, ["c", "d"], ["e", "f"]]);

const keeps = ({ rows, room }) => ({
  above: room.above.map(({ format }) => format.keepNext),
  whole: rows.map(({ cantSplit }) => cantSplit),
  withNext: rows.map(({ cells }) => cells.every(({ blocks }) => blocks[0].format.keepNext)),
});

test.each([
  ["under a caption", CAPTION + TABLE, 3, { above: [true], whole: [true, true, true], withNext: [true, true, false] }],
  ["over a caption", TABLE + CAPTION, 3, { above: [], whole: [true, true, true], withNext: [true, true, true] }],
  ["in part", TABLE + CAPTION, 2, { above: [], whole: [true, true, false], withNext: [true, false, false] }],
])("a table that is kept together %s reads as it was planned", (_, body, rows, expected) => {
  const file = openDocx(docx(paragraph(run("Text")) + body));
  const move = { by: "keep", rows };
  const written = openDocx(file.toDocx([{ path: [0], change: { widths: [3000, 3000], move } }]));
  expect(keeps(written.tables[0].table)).toEqual(expected);
  expect(keeps(moveTable(file.tables[0].table, move))).toEqual(expected);
  expect(written.body.child("p").source).toBe(paragraph(run("Text")));
});
