// Whatever is done to a file, it is either refused with a DocumentError or read into a sound table that can be written.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openDocx } from "../../src/ooxml/document";
import { DocumentError } from "../../src/ooxml/errors";
import { parseXml } from "../../src/ooxml/xml/element";
import { randomDocument } from "../corpus/random-document";
import { seeded } from "../support/prose";
import { archive } from "./package/archive";
import { canonicalContent } from "./content";

/** Set FUZZ_ROUNDS for a longer run. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 100);
const COMPACTION = {
  margins: { sides: 40, ends: 0 },
  spacing: { paragraph: 0, line: 240 },
  font: { step: 2, floor: 16 },
};
const VALUES = [
  "",
  "0",
  "-1",
  "3",
  "70",
  "1e309",
  "99999999999",
  "NaN",
  "0.5",
  "50%",
  "-3cm",
  "__proto__",
  "auto",
  "nil",
  "Normal",
];
const NAMES = [
  "tbl",
  "tr",
  "tc",
  "p",
  "r",
  "tcPr",
  "tblPr",
  "trPr",
  "tblGrid",
  "gridCol",
  "gridSpan",
  "gridBefore",
  "gridAfter",
  "vMerge",
  "hMerge",
  "sectPr",
  "sdt",
  "basedOn",
  "constructor",
];
const SAMPLES = Array.from({ length: 12 }, (_, seed) => unzipSync(randomDocument(seed + 1, { tables: 1, rows: 4 })));

function expectSound({ grid, rows }) {
  const faults = grid.filter((width) => !Number.isInteger(width) || width < 0);
  rows.forEach(({ cells }, r) => {
    faults.push(
      ...cells.filter((cell) => cell.column + cell.columnSpan > grid.length || r + cell.rowSpan > rows.length),
    );
  });
  expect(faults).toEqual([]);
}

/** Returns whether the file was read. */
function survives(bytes) {
  let file;
  try {
    file = openDocx(bytes);
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    return false;
  }
  const readable = file.tables.filter(({ table }) => table);
  readable.forEach(({ table }) => expectSound(table));
  const notFinite = [];
  JSON.stringify(file.tables, (key, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) notFinite.push(key);
    return value;
  });
  expect(notFinite).toEqual([]);
  const edits = readable.map(({ path, table }) => ({ path, change: { widths: table.grid.map((_, i) => 500 + i) } }));
  const written = openDocx(file.toDocx(edits));
  for (const { path, change } of edits) {
    expect(written.table(path).table.grid).toEqual(change.widths);
    expect(canonicalContent(written.element(path))).toBe(canonicalContent(file.element(path)));
  }
  const compacted = file.toDocx(
    edits.map(({ path, change }) => ({ path, change: { ...change, compaction: COMPACTION } })),
  );
  expect(openDocx(compacted).tables).toHaveLength(file.tables.length);
  return true;
}

function fuzz(mutate) {
  let read = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const random = seeded(round);
    const pick = (list) => list[Math.floor(random() * list.length)];
    try {
      read += Number(survives(mutate(pick(SAMPLES), pick, (limit) => Math.floor(random() * limit))));
    } catch (error) {
      error.message = `Round ${round}: ${error.message}`;
      throw error;
    }
  }
  return read / ROUNDS;
}

const withPart = (parts, name, xml) => zipSync({ ...parts, [name]: strToU8(xml) }, { level: 0 });
const descendants = (element) => element.children().flatMap((child) => [child, ...descendants(child)]);

test("changed zip bytes", () => {
  const share = fuzz((parts, pick, below) => {
    const bytes = archive(Object.entries(parts), { zip64: below(2) > 0, descriptors: below(2) > 0 });
    // The directory at the end is where most of the numbers are.
    for (let n = below(3); n >= 0; n--)
      bytes[bytes.length - 1 - below(pick([100, 800, bytes.length]))] = pick([0, 255, below(256)]);
    return bytes;
  });
  expect(share).toBeGreaterThan(0.1);
  expect(share).toBeLessThan(0.9);
});

test("changed characters in the XML", () => {
  const share = fuzz((parts, pick, below) => {
    const xml = strFromU8(parts["word/document.xml"]);
    const at = below(xml.length);
    return withPart(
      parts,
      "word/document.xml",
      xml.slice(0, at) + pick([..."<>/&\"'= :9x", "<!--", "<![CDATA[", ""]) + xml.slice(at + below(4)),
    );
  });
  expect(share).toBeGreaterThan(0.05);
  expect(share).toBeLessThan(0.95);
});

test("well-formed XML with elements and values changed, lost, repeated or moved", () => {
  const share = fuzz((parts, pick) => {
    const name = `word/${pick(["document", "document", "document", "styles", "numbering"])}.xml`;
    let xml = strFromU8(parts[name]);
    for (let n = 0; n < 8; n++) {
      const elements = descendants(parseXml(xml, name));
      if (!elements.length) break;
      const { start, end, source, contentStart, contentEnd } = pick(elements);
      const tag = `w:${pick(NAMES)}`;
      const replacement = pick([
        "",
        source + source,
        source + pick(elements).source,
        source.replace(/(w:\w+)="[^"]*"/, `$1="${pick(VALUES)}"`),
        `<${tag} w:val="${pick(VALUES)}">${xml.slice(contentStart, contentEnd)}</${tag}>`,
      ]);
      xml = xml.slice(0, start) + replacement + xml.slice(end);
    }
    return withPart(parts, name, xml);
  });
  expect(share).toBeGreaterThan(0.8);
});
