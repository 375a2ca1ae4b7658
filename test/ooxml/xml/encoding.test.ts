import { encodeXml } from "../../../src/ooxml/xml/encoding";

test.each([
  ["mostly markup", "<w:p/>".repeat(100)],
  ["mostly text of three bytes a character", "表".repeat(600)],
  ["mostly surrogate pairs", "😀".repeat(300)],
])("pieces that are %s are encoded whole", (_, middle) => {
  const pieces = ["\uFEFF<a>é", "", middle, "’</a>"];
  expect(Buffer.from(encodeXml(pieces, "utf-8"))).toEqual(Buffer.from(pieces.join("")));
});
