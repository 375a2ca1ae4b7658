import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { documentOf, EVEN, wordyTable } from "../documents";
import { border, button, eventually, fit, previewed, radio, shownWidths } from "./user";

const lock = (page, column) => page.getByRole("button", { name: `Lock column ${column} at` });

/** How many pixels of the first page have exactly this colour. */
const pixelsOf = (page, color) =>
  page
    .locator("canvas")
    .first()
    .evaluate((canvas, color) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const view = new DataView(data.buffer);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) if (view.getUint32(at) >>> 8 === color) count++;
      return count;
    }, color);

export function preview(site) {
  test("has the table's shading, borders and colours, its page breaks, and can be enlarged", async () => {
    const tcPr =
      '<w:tcBorders><w:bottom w:val="single" w:sz="24" w:color="00AA00"/></w:tcBorders><w:shd w:val="clear" w:fill="FFE000"/>';
    const header = ["Item", "Requirement", "Notes"].map((text) => ({
      xml: paragraph(run(text, '<w:b/><w:color w:val="CC0000"/>')),
      tcPr,
    }));
    const { page } = await site.inWord(documentOf([table(EVEN, [header, ...proseRows(8, [2, 45, 8])])]));
    await previewed(page);
    expect(await page.locator(".page").count()).toBe(1);
    await radio(page, "Now").check();
    await eventually(async () =>
      expect(await page.locator(".page-label").allInnerTexts()).toEqual(["If it starts a page", "Page 2"]),
    );

    for (let step = 0; step < 3; step++) await button(page, "Enlarge").click();
    await previewed(page);
    // At 96 pixels to the inch, the text is as large as in Word at 100%.
    expect((await page.locator(".lock").first().boundingBox()).width).toBeGreaterThan((EVEN[0] / 1440) * 96);
    for (const color of [0xffe000, 0x00aa00, 0xcc0000]) expect(await pixelsOf(page, color)).toBeGreaterThan(20);
  });

  test("scrolls to a cut that is picked from the advice", async () => {
    const { page } = await site.inWord(documentOf([wordyTable(60)]));
    await button(page, "What would help").click();
    const rows = await eventually(async () => {
      const cuts = await page.locator(".cuts li").allInnerTexts();
      expect(cuts).toHaveLength(5);
      return cuts.map((text) => Number(/Row (\d+)/.exec(text)[1]));
    });
    expect(Math.max(...rows)).toBeGreaterThan(30);
    await page
      .locator(".cuts button")
      .nth(rows.indexOf(Math.max(...rows)))
      .click();
    await eventually(async () => {
      const [mark, desk] = [await page.locator(".picked").boundingBox(), await page.locator(".desk").boundingBox()];
      expect([mark.y >= desk.y, mark.y + mark.height <= desk.y + desk.height]).toEqual([true, true]);
    });
  });

  test("a dragged border sets its column, with the height shown on the way, and the others re-fit", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    const before = await shownWidths(page);
    const { x, y, width } = await border(page, 1).boundingBox();
    await page.mouse.move(x + width / 2, y + 60);
    await page.mouse.down();
    const readouts = new Set();
    for (const distance of [30, 90]) {
      await page.mouse.move(x + width / 2 + distance, y + 60, { steps: 3 });
      await previewed(page);
      readouts.add(/table ([\d.]+) cm tall/.exec(await page.locator(".readout").innerText())[1]);
    }
    expect(readouts.size).toBe(2);
    await page.mouse.up();
    await page.locator(".readout").waitFor({ state: "detached" });
    await previewed(page);

    const after = await shownWidths(page);
    expect(after[0]).toBeGreaterThan(before[0] + 2500);
    expect(after[1]).toBeLessThan(before[1]);
    expect(await lock(page, 1).getAttribute("aria-pressed")).toBe("true");
    await fit(page);
    expect(word.widths([0])).toEqual(after);
  });

  test("a click locks or frees a column, and the keyboard does that and moves a border", async () => {
    const { page } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    const free = await shownWidths(page);
    const isLocked = async (column) => (await lock(page, column).getAttribute("aria-pressed")) === "true";

    await radio(page, "Now").check();
    await eventually(async () => expect(await shownWidths(page)).toEqual(EVEN));
    await page
      .locator("canvas")
      .first()
      .click({ position: { x: 250, y: 40 } });
    await eventually(async () =>
      expect([await isLocked(3), (await shownWidths(page))[1] > 3120]).toEqual([true, true]),
    );
    expect((await shownWidths(page))[2]).toBe(3120);
    await lock(page, 3).press("Space");
    await eventually(async () => expect(await shownWidths(page)).toEqual(free));

    for (let press = 0; press < 3; press++) await border(page, 1).press("ArrowRight");
    await eventually(async () =>
      expect([await isLocked(1), (await shownWidths(page))[0]]).toEqual([true, free[0] + 3 * 57]),
    );
  });
}
