// The checks that the other suites here rest on must be able to fail.
import { strToU8 } from "fflate";
import { Package, zip } from "../../bench/docx/package";
import { createJudge } from "../../bench/libreoffice/judge";
import { docx, paragraph, run, table } from "../support/docx";
import { describeWith } from "../support/needs";
import { allThatMustStay, firstDifference, otherPartsChanged, widthsThatDisagree } from "./differences";
import { newErrors } from "./validator";

const body =
  table([1000, 2000], [[{ xml: paragraph(run("one", '<w:sz w:val="24"/>')) }, "two"]]) +
  paragraph() +
  table([500], [["other"]]);
const edited = (from, to) => docx(body.replace(from, to));
const differs = (bytes, allowed) =>
  firstDifference(...[docx(body), bytes].map((file) => allThatMustStay(new Package(file), [0], allowed))) !== undefined;

describe("the comparison of a document with its fitted copy", () => {
  test("lets a table's own widths change", () => {
    expect(differs(edited(/"1000"/g, '"1234"'))).toBe(false);
  });

  test.each([
    ["text", "one", "on"],
    ["another table's widths", /"500"/g, '"600"'],
    ["a font size", '"24"', '"20"'],
    ["how the XML is spelled", "<w:tr>", "<w:tr >"],
  ])("notices a change to %s", (_, from, to) => {
    expect(differs(edited(from, to))).toBe(true);
  });

  test("lets a page goal change a font size, but not text", () => {
    expect(differs(edited('"24"', '"20"'), { compacted: true })).toBe(false);
    expect(differs(edited("one", "on"), { compacted: true })).toBe(true);
  });

  test.each([
    ["an empty paragraph", paragraph(run("", "<w:b/>")), false],
    ["a space", paragraph(run(" ")), true],
    ["a bookmark", paragraph('<w:bookmarkStart w:id="1" w:name="here"/>'), true],
    ["a tracked mark", paragraph("", '<w:rPr><w:ins w:id="1" w:author="A"/></w:rPr>'), true],
  ])("tells whether cleaning may remove %s", (_, xml, noticed) => {
    expect(differs(edited("</w:tc>", `${xml}</w:tc>`), { cleaned: true })).toBe(noticed);
    expect(differs(edited("</w:tc>", `${xml}</w:tc>`))).toBe(true);
  });

  test("notices a part that is changed or added", () => {
    const other = docx(body, { size: 30, files: { "new.xml": "<new/>" } });
    expect(otherPartsChanged(new Package(docx(body)), new Package(other))).toEqual(["word/styles.xml", "new.xml"]);
  });

  test("notices a cell whose width is not its grid column's", () => {
    const [changed] = new Package(edited('<w:tcW w:w="2000"', '<w:tcW w:w="1999"')).tables;
    expect(widthsThatDisagree(changed, [1000, 2000])).toEqual(["row 0, column 1 is 1999 dxa, not 2000"]);
  });
});

test("the validator reports an element out of order, unless the input had it so", async () => {
  const broken = edited("<w:tcPr>", "<w:tcPr><w:noWrap/>");
  expect(await newErrors(docx(body), broken)).toEqual([expect.stringContaining("tcW")]);
  expect(await newErrors(broken, broken)).toEqual([]);
});

describeWith(["LibreOffice"], "the LibreOffice judge", () => {
  const judge = createJudge();
  afterAll(() => judge.close());

  const inchRows = (count, first = "") =>
    table(
      [2000],
      Array.from({ length: count }, (_, row) => ({
        cells: ["text"],
        trPr: `<w:trHeight w:val="1440" w:hRule="exact"/>${row === 0 ? first : ""}`,
      })),
    );

  test("measures the table that was asked for, however many pages tall", async () => {
    const bytes = docx(inchRows(1) + paragraph() + inchRows(300, "<w:tblHeader/>"));
    expect(await judge.height(bytes, 0)).toMatchObject({ height: 72, rows: [72] });
    expect(await judge.height(bytes, 1)).toMatchObject({ height: 300 * 72 });
  });

  test("refuses a file whose XML is broken", async () => {
    const { files } = new Package(docx(body));
    await expect(judge.open(zip({ ...files, "word/document.xml": strToU8("<w:document") }))).rejects.toThrow("open");
  });
});
