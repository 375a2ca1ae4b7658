import { unzipSync, zipSync } from "fflate";
import { openDocx } from "../../../src/ooxml/document";
import { docx, table } from "../../support/docx";
import { proseRows } from "../../support/prose";

test("a changed file is about the size of its input", () => {
  const input = zipSync(unzipSync(docx(table([3000, 3000], proseRows(300, [5, 20])))));
  const output = openDocx(input).toDocx([{ path: [0], change: { widths: [2000, 4000] } }]);
  expect(output).not.toEqual(input);
  expect(output.length / input.length).toBeLessThan(1.03);
});
