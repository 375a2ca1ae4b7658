import { parseXml as referenceParse } from "@rgrove/parse-xml";
import { parseXml } from "../../../src/ooxml/xml/element";
import { W } from "../../support/docx";
import { seeded } from "../../support/prose";
import { refusal } from "../read";

const SAMPLE =
  `<?xml version="1.0"?>\r\n<!-- a & <b> --><a one="1 &amp; 2" two = 'say "x">y'>\n<?pi <c> & ?>` +
  `<b/><b  ></b ><c é="😀">x &lt; &#65;&#x1F600;<![CDATA[<d>&amp;]]><!-- <e/> -->y</c><d><e><f g=""/></e></d></a>\n`;

const ours = (element) => ({
  tag: element.tag,
  range: [element.start, element.end],
  attributes: element.attributes(),
  content: element.children().length ? element.children().map(ours) : element.text.replace(/\r\n?/g, "\n"),
});

function theirs(element) {
  const children = element.children.filter(({ type }) => type === "element");
  return {
    tag: element.name,
    range: [element.start, element.end],
    attributes: { ...element.attributes },
    content: children.length ? children.map(theirs) : element.text,
  };
}

const reference = (xml) => theirs(referenceParse(xml, { includeOffsets: true }).root);

test("elements, offsets, attributes and text are those of a conforming parser", () => {
  expect(ours(parseXml(SAMPLE, "part"))).toEqual(reference(SAMPLE));
});

test("mutated XML is accepted and read as by a conforming parser, or refused as by it", () => {
  const random = seeded(1);
  const pick = (length) => Math.floor(random() * length);
  const pieces = [..."<>/&;\"'= a\u0001", "</b>", "<b>", "&#0;", "&x;", ""];
  // These faults don't move any element, so the scanner doesn't look for them.
  const tolerated = /declaration|version|instruction|comment|\]\]>|Duplicate attribute|Invalid character/i;
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 1200; round++) {
    const characters = [...SAMPLE];
    characters.splice(pick(characters.length), pick(3), pieces[pick(pieces.length)]);
    const xml = characters.join("");
    let expected;
    try {
      expected = reference(xml);
    } catch (error) {
      if (tolerated.test(error.message)) continue;
      expect([xml, refusal(() => parseXml(xml, "part")).code]).toEqual([xml, "broken-xml"]);
      outcomes.refused++;
      continue;
    }
    expect(ours(parseXml(xml, "part"))).toEqual(expected);
    outcomes.read++;
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(120);
});

test("an error says where the XML breaks, and why", () => {
  expect(refusal(() => parseXml("<a>\n  <b></a>", "word/document.xml")).message).toBe(
    "The XML of word/document.xml is broken at line 2, column 6: <b> is never closed.",
  );
});

test.each(["<a>\u0001</a>", '<a b="\u0000"/>', "<a>&#1;</a>", "<a>&#xD800;</a>", "<x:a/>", ""])(
  "%j is broken",
  (xml) => {
    expect(refusal(() => parseXml(xml, "part")).code).toBe("broken-xml");
  },
);

test("names follow namespaces, not prefixes", () => {
  const root = parseXml(
    `<x:body xmlns:x="${W}"><p xmlns="${W}"/><x:p xmlns:x="urn:other"/><x:p/><p/></x:body>`,
    "part",
  );
  expect(root.children().map(({ name }) => name)).toEqual(["p", "other:p", "p", "other:p"]);
});

test("descendants are the outermost matches, and know their parents", () => {
  const root = parseXml(`<body xmlns="${W}"><p><p/></p><tbl><tr/><tc><p/></tc></tbl></body>`, "part");
  expect(root.descendants("p").map(({ parent }) => parent.name)).toEqual(["body", "tc"]);
  expect(root.count("p")).toBe(3);
});
