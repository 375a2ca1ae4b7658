import { measureDocx } from "../../../src";
import { sum } from "../../../src/units";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, longTable, mergedTable, overhangingTable, paddedTable, wordyTable } from "../documents";
import { button, eventually, fit, headline, isFocused, notes, openDocumentView, outOfView, previewed } from "./user";
import { radio, reaches, sees, shownWidths, slider, type } from "./user";

const heightIn = async (word) => (await measureDocx(word.docx())).tables[0].height;

export function thisTable(site) {
  test("has all its main controls in view on a first run, writes what it previews, and restores it", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable(8)]), { settings: null });
    await previewed(page);
    await sees(headline(page), /^[\d.]+ cm shorter, 2 pages → 1$/);
    await sees(page.locator(".intro"), /AutoFit/);
    expect((await page.locator(".intro p").boundingBox()).height).toBeLessThanOrEqual(32);
    expect(await outOfView(page)).toEqual([]);
    expect(word.writeSyncs).toBe(0);

    const shown = await shownWidths(page);
    await button(page, "Fit table").dblclick();
    await sees(page.locator(".table-view [role=status]"), /^Fitted: [\d.]+ cm shorter/);
    expect([word.widths([0]), word.writeSyncs]).toEqual([shown, 1]);
    expect(await page.locator(".badge.success").innerText()).toBe("Fitted");
    expect(await outOfView(page)).toEqual([]);
    await radio(page, "Before").check();
    await eventually(async () => expect(await shownWidths(page)).toEqual(EVEN));

    word.type([0], 1, 0, " afterthought");
    await button(page, "Restore").click();
    await reaches(page, "restored");
    expect(word.widths([0])).toEqual(EVEN);
    expect(word.xml()).toContain("afterthought");

    await button(page, "Dismiss").click();
    await page.reload();
    await previewed(page);
    expect(await page.locator(".intro").count()).toBe(0);
  });

  test("col_tol picks the estimate for this table alone, with a live result", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    const exact = await shownWidths(page);
    await openDocumentView(page);
    const promised = await headline(page, "document").innerText();
    await page.locator("#tab-table").click();

    const results = new Set();
    for (const colTol of ["0", "10"]) {
      await slider(page).fill(colTol);
      await previewed(page);
      expect(await radio(page, "Estimate").isChecked()).toBe(true);
      results.add(await page.locator(".method :checked + span").innerText());
    }
    expect([...results]).toEqual([expect.stringMatching(/^Estimate [\d.]+ cm$/), expect.stringMatching(/cm$/)]);
    const estimated = await shownWidths(page);
    await fit(page);
    expect(word.widths([0])).toEqual(estimated);
    await button(page, "Restore").click();
    await reaches(page, "restored");

    await openDocumentView(page);
    await sees(headline(page, "document"), promised);
    await button(page, "Fit 1 table").click();
    await reaches(page, "fitted", "document");
    expect(word.widths([0])).toEqual(exact);
  });

  test("shows no old table while another is read, and marks a preview old instead of exporting", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable(), wordyTable(3, 2)]));
    await previewed(page);
    const { exports } = word;
    word.type([0], 1, 0, " and more words".repeat(20));
    word.select({ table: [0], row: 1, cell: 0 });
    await sees(notes(page), /Edited since this preview/);
    expect(word.exports).toBe(exports);
    await button(page, "Update").click();
    await reaches(page, "preview");

    // Word tells where the cursor is, and then stalls.
    let release;
    word.beforeSync = () => (release ??= word.hold());
    word.select({ table: [1], row: 0, cell: 0 });
    await sees(headline(page), "Reading the table");
    expect(await page.locator("canvas").count()).toBe(0);
    await button(page, "Fit table").click({ force: true });
    release();
    await reaches(page, "preview");
    expect(word.writeSyncs).toBe(0);
    word.select(null);
    await sees(page.locator("main"), /No table selected[^]*Click inside a table/);
  });

  test("gives a warning in one line with its remedy, and fits the tables like this one", async () => {
    const uneven = [2500, 3000, 3860];
    const tables = [overhangingTable(), ...[3, 4, 2].map((rows) => wordyTable(rows, 1, uneven))];
    const { page, word } = await site.inWord(documentOf(tables));
    await sees(notes(page), /Sticks out/);
    expect((await page.locator(".note").first().boundingBox()).height).toBeLessThan(32);
    await button(page, "Bring inside the margins").click();
    await fit(page);
    expect(sum(word.widths([0]))).toBeLessThanOrEqual(9360);

    word.select({ table: [1], row: 0, cell: 0 });
    await button(page, "Fit the 2 like it").click();
    await reaches(page, "fitted");
    expect(word.widths([1])).not.toEqual(uneven);
    expect([word.widths([2]), word.widths([3])]).toEqual([word.widths([1]), word.widths([1])]);
    await button(page, "Restore").click();
    await eventually(() => expect([1, 2, 3].map((index) => word.widths([index]))).toEqual([uneven, uneven, uneven]));
  });

  test("leads from a table that can gain nothing to what would help, and cleans up only when asked", async () => {
    const { page, word } = await site.inWord(documentOf([paddedTable()]));
    await fit(page);
    const fitted = await heightIn(word);
    await page.reload();
    await sees(headline(page), /^Already|^No widths/);
    expect(await page.locator(".mark").count()).toBe(0);
    await button(page, "See what would help").click();
    await sees(page.locator(".drawer"), /Removing 8 empty paragraphs[^]*Fewer words[^]*In landscape/);
    await page.locator(".mark").first().waitFor();
    const [, row, column] = /Row (\d+), column (\d+)/.exec(await page.locator(".cuts li").first().innerText());
    await page.locator(".cuts button").first().click();
    await eventually(() => expect(word.selection).toMatchObject({ row: row - 1, cell: column - 1 }));

    await button(page, "Remove them").click();
    await button(page, "What would help").click();
    expect(await page.locator(".mark").count()).toBe(0);
    await sees(notes(page), /will also clean up[^]*8 empty paragraphs/);
    await fit(page);
    expect(await heightIn(word)).toBeLessThan(fitted - 40);
    await button(page, "Restore").click();
    await reaches(page, "restored");
    expect(await heightIn(word)).toBe(fitted);
  });

  test("lists what a page goal will change, offers a remedy if it is missed, and applies it", async () => {
    const settings = { version: 2, introduced: true, levers: ["margins"] };
    const { page, word } = await site.inWord(documentOf([longTable()]), { settings });
    await previewed(page);
    await page.getByRole("checkbox", { name: "Fit on" }).check();
    await sees(notes(page), /Does not fit on 1 page/);
    await notes(page)
      .getByRole("button", { name: /^Allow .*font/ })
      .click();
    await sees(notes(page), /Fits on 1 page[^]*Font size: 10 pt → /);
    await type(page, "Number of pages", "1.5");
    await sees(notes(page), /whole number/);
    await type(page, "Number of pages", "1");
    expect(word.writeSyncs).toBe(0);
    await fit(page);
    expect((await measureDocx(word.docx())).pages).toBe(1);
  });

  test("takes limits as people type them, and does not call a taller table a success", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    await button(page, "Options").click();
    await page.locator("summary", { hasText: "Requirement" }).click();
    await type(page, "At most", "wide");
    await sees(page.locator(".drawer"), /"wide" is not a length/);
    expect(await button(page, "Fit table").isDisabled()).toBe(true);
    await type(page, "At most", "3,5");
    await page.locator("summary", { hasText: "Notes" }).click();
    await page.locator("details", { hasText: "3. Notes" }).last().getByLabel("As wide as").selectOption("0");
    await page.getByLabel("Table width").selectOption("Another width…");
    await type(page, "Length or percentage", "80%");
    await page.getByLabel("Units").selectOption("Inches");
    await sees(headline(page), / in taller/);
    await fit(page);
    const [first, second, third] = word.widths([0]);
    expect(second).toBeLessThanOrEqual(1984);
    expect(Math.abs(first - third)).toBeLessThanOrEqual(1);
    expect(first + second + third).toBe(0.8 * 9360);
    expect(await page.locator(".badge").getAttribute("class")).toBe("badge warning");
  });

  test("asks before it replaces a table, by keyboard too, and gives ways round a refusal", async () => {
    const profile = { ...PROFILES.web, merged: "throws" };
    const { page, word } = await site.inWord(documentOf([mergedTable()]), { profile });
    const original = word.xml();
    await previewed(page);
    await button(page, "Fit table").press("Enter");
    await eventually(async () => expect(await isFocused(page.getByRole("alertdialog"))).toBe(true));
    await sees(page.getByRole("alertdialog"), /replacing the table[^]*Undo/);
    await page.keyboard.press("Escape");
    await eventually(async () => expect(await isFocused(button(page, "Fit table"))).toBe(true));
    expect(word.xml()).toBe(original);
    await page.keyboard.press("Enter");
    await button(page, "Replace the table").click();
    await reaches(page, "fitted");
    expect(word.widths([0])[1]).toBeGreaterThan(3120);

    word.profile = { ...profile, protected: true };
    await slider(page).fill("9");
    await previewed(page);
    await button(page, "Fit table").click();
    await sees(notes(page), /protected[^]*See the widths[^]*Fit the saved file/);
  });
}
