import { run } from "../../support/docx";
import {
  after,
  BREAK,
  build,
  line,
  lines,
  open,
  PAGE,
  pagesOf,
  rows,
  rowsOf,
  section,
  spacing,
  tall,
} from "./documents";

const KEEP = "<w:keepNext/>";
const HEADER = { xml: line(), trPr: "<w:tblHeader/>" };

describe("paragraphs", () => {
  test("fill pages, and a table's place counts from the paper's edge", async () => {
    expect(await pagesOf(lines(7) + rows(5) + line())).toMatchObject({
      pages: 2,
      lastPageHeight: 600,
      pageHeight: 2000,
      places: [{ firstPage: 1, top: 2400, lastPage: 2, bottom: 1400, room: 600, breaks: [600], resumes: [1000] }],
    });
  });

  test("the paragraph after a table that fills the page takes another", async () => {
    expect((await pagesOf(rows(10) + line(""))).pages).toBe(2);
    // Word adds one where the file has none.
    expect((await pagesOf(rows(10))).pages).toBe(2);
  });

  test("an empty body has one page", async () => {
    expect(await pagesOf("")).toMatchObject({ pages: 1, sure: true, places: [] });
  });

  test("a long body is spaced alike throughout", async () => {
    // Five of these to a page.
    expect(await after(lines(1002, spacing('w:before="200" w:after="100"')))).toEqual([201, 3.5]);
  });

  test.each([
    ["no widow", lines(7) + tall(4), [2, 2]],
    ["no orphan", lines(9) + tall(4), [2, 4]],
    ["a widow, where that is allowed", lines(7) + tall(4, '<w:widowControl w:val="0"/>'), [2, 1]],
    ["lines that are kept together", lines(6) + tall(6, "<w:keepLines/>"), [2, 6]],
    ["a chain that is kept with the next", lines(8) + lines(2, KEEP), [2, 2]],
    ["a chain longer than a page", lines(3) + lines(12, KEEP), [3, 2]],
    ["no space before at the top", lines(10) + lines(1, spacing('w:before="400"')), [2, 1]],
  ])("a full page leaves %s", async (_, body, place) => {
    expect(await after(body)).toEqual(place);
  });

  test("the blank below a spaced-out line may hang past the foot of the page", async () => {
    // A line of Arial 10 is 230 twips, and double spacing adds as much below it.
    const double = line(run("a"), '<w:spacing w:line="480" w:lineRule="auto"/>');
    expect((await pagesOf(lines(8) + double)).pages).toBe(1);
    expect((await pagesOf(lines(9) + double)).pages).toBe(2);
  });

  test("an inline picture moves whole", async () => {
    const picture =
      '<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="width:50pt;height:50pt"/></w:pict></w:r>';
    expect(await after(lines(6) + line(picture, "<w:spacing/>"))).toEqual([2, 5]);
  });
});

describe("breaks", () => {
  const spaced = spacing('w:before="400"');

  test.each([
    ["a page break leaves its paragraph's mark behind", line(BREAK), [2, 0]],
    ["text goes on after a page break", line(run("a") + BREAK + run("b")), [2, 1]],
    ["a page break needs no room of its own", lines(10) + line(BREAK), [2, 0]],
    ["a page break that begins below a full page leaves a blank one", lines(10) + line(BREAK, spaced), [3, 0]],
    ["a page break before does nothing at the top", line(BREAK) + lines(1, "<w:pageBreakBefore/>"), [2, 1]],
    ["a column break in one column ends the page", line('<w:r><w:br w:type="column"/></w:r>'), [2, 1]],
  ])("%s", async (_, body, place) => {
    expect(await after(body)).toEqual(place);
  });

  test.each([
    ["a page break", line(BREAK) + lines(1, spaced)],
    ["a page break before", line() + lines(1, `<w:pageBreakBefore/>${spaced}`)],
    ["both", line(BREAK) + lines(1, `<w:pageBreakBefore/>${spaced}`)],
  ])("after %s, the space before stays only in older documents", async (_, body) => {
    expect(await after(body)).toEqual([2, 1]);
    expect(await after(body, { mode: 14 })).toEqual([2, 3]);
  });

  test("a row may start a page", async () => {
    const { places } = await pagesOf(rowsOf([line(), lines(1, "<w:pageBreakBefore/>")]));
    expect(places[0]).toMatchObject({ firstPage: 1, lastPage: 2, breaks: [200] });
  });

  test.each([
    ["nextPage", [2, 0]],
    ["continuous", [1, 2]],
    ["evenPage", [2, 0]],
    ["oddPage", [3, 0]],
  ])("a section that starts as %s", async (type, place) => {
    expect(await after(lines(2) + section(), { section: `<w:type w:val="${type}"/>${PAGE}` })).toEqual(place);
  });

  test("odd and even go by the printed number", async () => {
    const body = lines(2) + section('<w:pgNumType w:start="2"/>');
    expect(await after(body, { section: `<w:type w:val="oddPage"/>${PAGE}` })).toEqual([2, 0]);
  });

  test("numbering that starts again keeps odd pages on the right, if pages face each other", async () => {
    const again = { section: `${PAGE}<w:pgNumType w:start="1"/>` };
    expect(await after(lines(2) + section(), again)).toEqual([2, 0]);
    expect(await after(lines(2) + section(), { ...again, settings: "<w:mirrorMargins/>" })).toEqual([3, 0]);
  });

  test("a continuous section on other paper starts a page", async () => {
    const wider = PAGE.replace("8000", "9000");
    expect(await after(lines(2) + section(), { section: `<w:type w:val="continuous"/>${wider}` })).toEqual([2, 0]);
  });

  test("a section break by itself takes no line, and a page break before it no page", async () => {
    expect(await after(lines(10) + section())).toEqual([2, 0]);
    expect(await after(line(BREAK) + section())).toEqual([2, 0]);
  });

  test("a page may be centred", async () => {
    expect(await after(lines(1), { section: `${PAGE}<w:vAlign w:val="center"/>` })).toEqual([1, 4.5]);
  });
});

describe("rows", () => {
  test("a header row is repeated, and is not left by itself since Word 2013", async () => {
    const body = lines(9) + rowsOf([HEADER, line()]);
    expect((await pagesOf(body)).places[0]).toMatchObject({ firstPage: 2, bottom: 1400 });
    expect((await pagesOf(body, { mode: 14 })).places[0]).toMatchObject({
      firstPage: 1,
      resumes: [1200],
      bottom: 1400,
    });
  });

  test("cells have widow control only since Word 2013", async () => {
    const body = lines(9) + rowsOf([tall(3)]);
    expect((await pagesOf(body)).places[0].firstPage).toBe(2);
    expect((await pagesOf(body, { mode: 14 })).places[0]).toMatchObject({ firstPage: 1, breaks: [200] });
  });

  test("a row of a nested table splits too", async () => {
    const { places } = await pagesOf(rowsOf([rowsOf([line(), tall(25)]) + line("")]));
    expect(places[0]).toMatchObject({ lastPage: 3, breaks: [2000, 4000], bottom: 2200 });
  });

  test("rows that are kept together leave a heading that has no room for them even on a new page", async () => {
    const { places } = await pagesOf(lines(2) + lines(1, KEEP) + rowsOf(Array(10).fill(lines(1, KEEP))) + line());
    expect(places[0]).toMatchObject({ firstPage: 3, top: 1000 });
  });

  test("a caption that is not kept with its table may stand a page before it", async () => {
    const styles = '<w:style w:type="paragraph" w:styleId="C"><w:name w:val="caption"/></w:style>';
    const { places } = await pagesOf(lines(9) + lines(1, '<w:pStyle w:val="C"/>') + rows(1), { styles });
    expect(places[0]).toMatchObject({ firstPage: 2, captionPages: { first: 1, last: 2 } });
  });
});

describe("text columns", () => {
  const TWO = '<w:cols w:num="2" w:space="400"/>';
  const continuous = { section: `<w:type w:val="continuous"/>${PAGE}` };

  test("fill in turn", async () => {
    expect(await after(lines(13), { section: PAGE + TWO })).toEqual([1, 3]);
    expect(await after(lines(21), { section: PAGE + TWO })).toEqual([2, 1]);
  });

  test("are balanced before a continuous section", async () => {
    expect(await after(lines(7) + section(TWO), continuous)).toEqual([1, 4]);
  });

  test("end at a column break", async () => {
    const body = lines(3) + line(`<w:r><w:br w:type="column"/></w:r>${run("b")}`);
    expect(await after(body, { section: PAGE + TWO })).toEqual([1, 1]);
  });

  test("each wraps text at its own width", async () => {
    const unequal = '<w:cols w:num="2" w:equalWidth="0"><w:col w:w="1200" w:space="200"/><w:col w:w="4600"/></w:cols>';
    const words = line(run("mmmmm ".repeat(4)));
    expect(await after(words, { section: PAGE + unequal })).toEqual([1, 4]);
    expect(await after(lines(10) + words, { section: PAGE + unequal })).toEqual([1, 1]);
  });
});

describe("headers and footers", () => {
  const refer = (kind, type, id) => `<w:${kind}Reference w:type="${type}" r:id="${id}"/>`;
  const parts = { header1: lines(4), header2: lines(5), footer1: lines(3) };

  test("take what the margins can't hold", async () => {
    const section = refer("header", "default", "header1") + refer("footer", "default", "footer1") + PAGE;
    expect(await pagesOf(rows(1), { section, parts })).toMatchObject({ pageHeight: 1400, places: [{ top: 1400 }] });
  });

  test("differ on first and even pages", async () => {
    const section = `${refer("header", "first", "header1")}${refer("header", "even", "header2")}${PAGE}<w:titlePg/>`;
    const { places } = await pagesOf(rows(20), { section, parts, settings: "<w:evenAndOddHeaders/>" });
    expect(places[0]).toMatchObject({ top: 1400, resumes: [1600, 1000] });
  });

  test("take nothing from a negative margin", async () => {
    const section = refer("header", "default", "header1") + PAGE.replace('top="1000"', 'top="-1000"');
    expect(await after("", { section, parts })).toEqual([1, 0]);
  });
});

describe("notes", () => {
  const noted = (kind) => line(`${run("a")}<w:r><w:${kind}Reference w:id="1"/></w:r>`);
  const notes = (kind, text) => ({
    parts: {
      [`${kind}s`]: `<w:${kind} w:type="separator" w:id="0">${line("")}</w:${kind}><w:${kind} w:id="1">${text}</w:${kind}>`,
    },
  });

  test("a footnote takes from the page of its mark", async () => {
    expect(await after(noted("footnote") + lines(7), notes("footnote", tall(2)))).toEqual([2, 1]);
  });

  test("a line moves with a footnote that has no room", async () => {
    expect(await after(lines(7) + noted("footnote"), notes("footnote", tall(2)))).toEqual([2, 1]);
  });

  test("a long footnote runs on", async () => {
    const pages = await pagesOf(lines(5) + noted("footnote") + rows(1) + line(), notes("footnote", tall(6)));
    expect(pages).toMatchObject({ pages: 2, lastPageHeight: 1200, places: [{ firstPage: 2, top: 1000 }] });
  });

  test("a footnote may run past the end of the body", async () => {
    expect((await pagesOf(lines(5) + noted("footnote"), notes("footnote", tall(20)))).pages).toBe(3);
  });

  test("in a split row, a footnote goes with its line", async () => {
    const body = rowsOf([lines(11) + noted("footnote")]) + line();
    expect(await pagesOf(body, notes("footnote", tall(2)))).toMatchObject({
      lastPageHeight: 1200,
      places: [{ breaks: [2000] }],
    });
  });

  test("endnotes follow the body", async () => {
    expect(await pagesOf(noted("endnote") + lines(7), notes("endnote", lines(3)))).toMatchObject({
      pages: 2,
      lastPageHeight: 400,
    });
  });
});

describe("what can't be understood", () => {
  test("imported content leaves the count unsure", async () => {
    expect(await pagesOf(`${rows(1)}<w:altChunk r:id="x"/>${line()}`)).toMatchObject({ pages: 1, sure: false });
  });

  test("so does a table of contents that Word is still to fill in", async () => {
    const field = (dirty) =>
      line(
        `<w:r><w:fldChar w:fldCharType="begin" w:dirty="${dirty}"/><w:instrText>TOC</w:instrText><w:fldChar w:fldCharType="end"/></w:r>`,
      );
    expect([(await pagesOf(field(true))).sure, (await pagesOf(field(false))).sure]).toEqual([false, true]);
  });

  test("so does text that runs down the page", async () => {
    expect((await pagesOf(line(), { section: `${PAGE}<w:textDirection w:val="tbRl"/>` })).sure).toBe(false);
  });

  test("an unreadable table has no place, and the others keep their indexes", async () => {
    const { sure, places } = await pagesOf(rowsOf(['<w:altChunk r:id="x"/><w:p/>']) + line() + rows(1));
    expect([sure, places[0], places[1].firstPage]).toEqual([false, undefined, 1]);
  });

  test.each([
    ["an endless paragraph", line(run("word ".repeat(120_000)))],
    ["more pages than Word allows", line(BREAK.repeat(30_000)).repeat(3)],
  ])("%s is cut short, and the table after it still has a place", async (_, body) => {
    const { sure, pages, places } = await pagesOf(body + rows(1));
    expect([sure, places[0].firstPage]).toEqual([false, pages]);
    expect(pages).toBeLessThan(70_000);
  });

  test("a flow can be posted to a worker", async () => {
    const { flow } = await open(build(lines(2) + rows(2) + section() + line()));
    expect(structuredClone(flow)).toEqual(flow);
  });
});
