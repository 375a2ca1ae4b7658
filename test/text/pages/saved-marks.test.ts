import { measureTable } from "../../../src/text/table/measure-table";
import { run, table } from "../../support/docx";
import { after, BREAK, build, line, lines, MARK, open, pagesOf, rows, rowsOf, spacing } from "./documents";

const marked = line(MARK + run("a"));
/** A page that Word ended after `count` lines. */
const page = (count) => marked + lines(count - 1);
/** Just too tall for the page that has nine other lines. */
const tallLine = line(run("a"), spacing("", 260));
const control = (xml) => `<w:sdt><w:sdtContent>${xml}</w:sdtContent></w:sdt>`;

describe("Word's saved page marks", () => {
  test("end a page a little earlier or later than we would", async () => {
    expect(await after(lines(9) + page(3))).toEqual([2, 3]);
    expect(await after(lines(11) + page(3))).toEqual([2, 3]);
  });

  test("keep errors from adding up", async () => {
    expect(await after(lines(9) + page(9).repeat(20) + page(1))).toEqual([22, 1]);
  });

  test("are not believed if they are far off", async () => {
    expect(await after(lines(4) + page(2))).toEqual([1, 6]);
  });

  test("may be missing from some pages", async () => {
    expect(await after(lines(10) + line("") + lines(18) + page(2))).toEqual([4, 2]);
  });

  test("tell by their absence that text stayed on its page, unless it is a link", async () => {
    const body = (last) => lines(10) + page(9) + last;
    const link = line(`<w:hyperlink w:anchor="a">${run("a")}</w:hyperlink>`, spacing("", 260));
    expect((await pagesOf(body(tallLine))).pages).toBe(2);
    expect((await pagesOf(body(link))).pages).toBe(3);
  });

  test.each([
    ["in its paragraph", line(control(run("a")), spacing("", 260))],
    ["around its paragraph", control(tallLine)],
  ])("are lost at the start of a content control %s", async (_, last) => {
    expect((await pagesOf(lines(10) + page(9) + last)).pages).toBe(3);
  });

  test("do not vouch for a page that Word may have ended at an empty line", async () => {
    const short = (runs, height) => line(runs, spacing("", height));
    const body = (last) =>
      lines(10) + page(10) + short(run("a"), 5) + short(last, 25) + lines(1, "<w:pageBreakBefore/>");
    expect(await pagesOf(body(run("a")))).toMatchObject({ pages: 3, sure: true });
    expect(await pagesOf(body(""))).toMatchObject({ pages: 3, sure: false });
  });

  test("split a row where Word did, and their echoes start no page", async () => {
    const split = [{ xml: lines(3) + page(2) }, { xml: marked }];
    const { pages, places } = await pagesOf(
      lines(6) + table([2000, 2000], [split, [{ xml: marked }, { xml: line() }]]),
    );
    expect([pages, places[0].breaks, places[0].bottom]).toEqual([2, [600], 1600]);
  });
});

describe("whether a count is sure", () => {
  test("not if a little more text would change it", async () => {
    expect((await pagesOf(lines(8))).sure).toBe(true);
    expect((await pagesOf(lines(10))).sure).toBe(false);
  });

  test("Word's marks vouch for full pages", async () => {
    expect((await pagesOf(lines(109))).sure).toBe(false);
    expect(await pagesOf(lines(10) + page(10).repeat(9) + page(9))).toMatchObject({ pages: 11, sure: true });
  });

  test("not if it rests on a large correction, since the text may have been edited", async () => {
    expect(await pagesOf(lines(12) + page(9))).toMatchObject({ pages: 2, sure: false });
  });

  test("the count that Word saved supports ours, or casts doubt on it", async () => {
    expect((await pagesOf(lines(20), { savedPages: 2 })).sure).toBe(true);
    expect(await pagesOf(lines(15), { savedPages: 3 })).toMatchObject({ pages: 2, sure: false });
  });

  test("another program's count does neither", async () => {
    const savedBy = "LibreOffice/7.4";
    expect((await pagesOf(lines(20), { savedPages: 2, savedBy })).sure).toBe(false);
    expect((await pagesOf(lines(15), { savedPages: 3, savedBy })).sure).toBe(true);
  });

  test("Word's count does not vouch for a page that rests on a correction, since a line may have been added", async () => {
    const half = line(run("a"), spacing("", 100));
    expect(await pagesOf(lines(10) + half + page(10), { savedPages: 2 })).toMatchObject({ pages: 2, sure: false });
    expect(await pagesOf(lines(10) + half + page(9), { savedPages: 2 })).toMatchObject({ pages: 2, sure: true });
  });

  test("a file without marks needs more room to spare", async () => {
    const nearlyFull = lines(8) + line(run("a"), spacing("", 150)) + line("");
    const first = lines(1) + line(BREAK);
    expect((await pagesOf(first + nearlyFull)).sure).toBe(false);
    expect((await pagesOf(first + nearlyFull.replace("<w:r>", `${MARK}<w:r>`))).sure).toBe(true);
  });

  test("not if deleted text would take another page where it is shown", async () => {
    const deleted = line(`${run("a")}<w:del><w:r><w:delText>gone</w:delText></w:r></w:del>`);
    expect(await pagesOf(lines(7) + deleted)).toMatchObject({ pages: 1, sure: false });
  });

  test("a cautious layout leaves room on pages that nothing vouches for", async () => {
    const { layout } = await open(build(lines(10)));
    expect([layout.pagesWith().pages, layout.pagesWith(new Map(), { cautious: true }).pages]).toEqual([1, 2]);
  });
});

describe("after a table changes", () => {
  // Each row has two lines, or one if the table is wider.
  const text = (runs = "") => line(runs + run("mmmmmmm mmmmmmm"));
  const wordy = (count) => rowsOf(Array(count).fill(text()));
  const outline = ({ pages, sure, places, lastPageHeight }) => ({ pages, sure, places, lastPageHeight });

  async function widen(body, options?) {
    const { file, fonts, layout } = await open(build(body, options));
    const measured = measureTable(file.tables[0].table, fonts);
    const written = await open(file.toDocx([{ path: [0], change: { widths: [5000] } }]));
    return {
      before: layout.pagesWith(),
      same: layout.pagesWith(new Map([[0, { measured, widths: [2000] }]])),
      predicted: layout.pagesWith(new Map([[0, { measured, widths: [5000] }]])),
      reopened: written.layout.pagesWith(),
    };
  }

  test("the marks around it no longer hold it back, in the prediction and in the written file", async () => {
    const { before, same, predicted, reopened } = await widen(lines(8) + wordy(1) + marked);
    expect([before.pages, predicted.pages]).toEqual([2, 1]);
    expect(outline(same)).toEqual(outline(before));
    expect(outline(reopened)).toEqual(outline(predicted));
  });

  test("later pages keep their corrections", async () => {
    // Word found room for only nine of the lines on each later page.
    const { before, predicted, reopened } = await widen(wordy(2) + lines(6) + page(9).repeat(6) + marked + rows(1));
    expect([before, predicted].map(({ places }) => [places[1].firstPage, places[1].top])).toEqual([
      [8, 1200],
      [7, 2600],
    ]);
    expect(outline(reopened)).toEqual(outline(predicted));
  });

  test("a page that is saved only by losing a correction is not sure", async () => {
    // Word needed a line more than we do, and widening the table saves none.
    const { before, predicted } = await widen(rows(1) + lines(7) + line(run("a"), spacing("", 100)) + marked);
    expect([before, predicted]).toMatchObject([{ pages: 2 }, { pages: 1, sure: false }]);
  });

  test("Word's count is then a bound", async () => {
    const fitted = async (savedPages) => (await widen(wordy(1) + lines(24), { savedPages })).reopened;
    expect([await fitted(2), await fitted(4)]).toMatchObject([
      { pages: 3, sure: false },
      { pages: 3, sure: true },
    ]);
  });

  test("a frame before it lends its keep rule to no other paragraph", async () => {
    const framed = lines(1, '<w:keepNext/><w:framePr w:w="500" w:wrap="around" w:vAnchor="page"/>');
    const { predicted, reopened } = await widen(lines(10) + framed + rows(1));
    expect([predicted.places[0].top, reopened.places[0].top]).toEqual([1000, 1000]);
  });

  test("its caption's keep rule is the changed table's", async () => {
    const styles = '<w:style w:type="paragraph" w:styleId="C"><w:name w:val="caption"/></w:style>';
    const { file, fonts, layout } = await open(
      build(lines(9) + lines(1, '<w:pStyle w:val="C"/>') + rows(1), { styles }),
    );
    const { table } = file.tables[0];
    const above = table.room.above.map((each) => ({ ...each, format: { ...each.format, keepNext: true } }));
    const measured = measureTable({ ...table, room: { ...table.room, above } }, fonts);
    const { places } = layout.pagesWith(new Map([[0, { measured, widths: table.grid }]]));
    expect(places[0]).toMatchObject({ top: 1200, captionPages: { first: 2, last: 2 } });
    expect(layout.pagesWith().places[0].top).toBe(1000);
  });
});
