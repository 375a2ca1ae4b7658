// In Node the library packs with zlib, and in a browser with fflate. Nothing but the packed bytes may differ.
import { strToU8, unzipSync, zipSync } from "fflate";
import { nodeZlib } from "../../src/library/node-zlib";
import { openDocx } from "../../src/ooxml/document";
import { archive } from "../ooxml/package/archive";
import { docx, table } from "../support/docx";
import { proseRows } from "../support/prose";

const MAIN = "word/document.xml";
const parts = unzipSync(docx(table([3000, 3000], proseRows(300, [5, 20]))));
const input = zipSync(parts);
const open = (bytes, zlib) => openDocx(bytes, undefined, undefined, zlib);

test("a changed file has the same parts with either, and is about the size of its input", () => {
  const zlib = nodeZlib();
  const spies = ["inflate", "deflate", "crc32"].map((name) => jest.spyOn(zlib, name));
  const edits = [{ path: [0], change: { widths: [2000, 4000] } }];
  const [inNode, inBrowser] = [zlib, undefined].map((each) => open(input, each).toDocx(edits));
  for (const spy of spies) expect(spy).toHaveBeenCalled();
  expect(spies[0].mock.results.every(({ value }) => value)).toBe(true);
  expect(unzipSync(inNode)).toEqual(unzipSync(inBrowser));
  expect(inNode.length / input.length).toBeLessThan(1.03);
  expect(open(inNode).tables[0].table.grid).toEqual([2000, 4000]);
});

const misstated = (stated) =>
  archive(Object.entries(parts).map(([name, bytes]) => [name, bytes, name === MAIN ? stated : {}]));

test.each([
  ["a bad checksum", misstated({ crc: 1 }), /checksum/],
  ["a part larger than stated", misstated({ size: 10 }), /stated size/],
  ["a part one byte larger than stated", misstated({ size: parts[MAIN].length - 1 }), /stated size/],
  ["a part smaller than stated", misstated({ size: parts[MAIN].length + 1 }), /checksum/],
  ["an empty part", zipSync({ ...parts, [MAIN]: strToU8("") }), /word\/document.xml/],
])("%s is refused for the same cause with either", (_, bytes, cause) => {
  for (const zlib of [nodeZlib(), undefined]) expect(() => open(bytes, zlib)).toThrow(cause);
});
