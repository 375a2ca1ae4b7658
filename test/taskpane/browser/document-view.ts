import { measureDocx } from "../../../src";
import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, heading, longTable, mergedTable, shortTable, wordyTable } from "../documents";
import { button, entries, eventually, headline, isFocused, notes, openDocumentView, previewed, radio } from "./user";
import { reaches, sees } from "./user";

const UNEVEN = [2500, 3000, 3860];
const saving = async (page) => parseFloat(await headline(page, "document").innerText());

export function documentView(site) {
  test("lists every table with its saving before it writes, matching ones as one, and fits those ticked", async () => {
    const { page, word } = await site.inWord(
      documentOf([
        heading("Scope") + wordyTable(2, 2),
        heading("Glossary") + shortTable(),
        heading("Controls") + wordyTable(6, 1, UNEVEN),
        wordyTable(5, 1, UNEVEN),
      ]),
    );
    await openDocumentView(page);
    await sees(headline(page, "document"), /cm shorter, (about )?\d pages → \d/);
    expect(await entries(page).allInnerTexts()).toEqual(
      [
        /^Scope\s+Table 1, page 1\s+−[\d.]+ cm/,
        /^Glossary\s+Table 2, page 1\s+–/,
        /^Controls\s+Table 3 and 1 like it/,
      ].map((text) => expect.stringMatching(text)),
    );
    await radio(page, "By saving").check();
    await sees(entries(page).first(), /^Controls/);

    const all = await saving(page);
    await entries(page).filter({ hasText: "Scope" }).locator(".tick").click();
    await button(page, "Fit 2 tables").waitFor();
    const promised = await saving(page);
    expect(promised).toBeLessThan(all);
    expect(word.writeSyncs).toBe(0);

    const total = async () => (await measureDocx(word.docx())).tables.reduce((sum, { height }) => sum + height, 0);
    const before = await total();
    await button(page, "Fit 2 tables").click();
    await reaches(page, "fitted", "document");
    expect(((before - (await total())) * 2.54) / 72).toBeCloseTo(promised, 0);
    expect([word.widths([0]), word.widths([2])]).toEqual([EVEN, word.widths([3])]);
    await button(page, "Restore all").click();
    await sees(notes(page, "document"), /2 tables are as they were/);
    expect(word.widths([3])).toEqual(UNEVEN);

    await entries(page).filter({ hasText: "Glossary" }).click();
    await sees(page.locator(".table-view .caption"), "Glossary");
    expect(word.selection.table).toEqual([1]);
  });

  test("gets the document under a page limit, saying first what that changes", async () => {
    const { page, word } = await site.inWord(documentOf([longTable()]));
    await openDocumentView(page);
    await page.getByRole("textbox", { name: "Number of pages" }).fill("1");
    await sees(notes(page, "document"), /The document fits on 1 page[^]*Font size/);
    expect(word.writeSyncs).toBe(0);
    await button(page, "Fit 1 table").click();
    await reaches(page, "fitted", "document");
    expect((await measureDocx(word.docx())).pages).toBe(1);
  });

  test("a list of hundreds is one Tab stop, and long work has progress and Cancel", async () => {
    const tables = Array.from({ length: 200 }, (_, index) =>
      table([2000 + 150 * (index % 20), 2000 + 150 * Math.floor(index / 20)], proseRows(1, [2, 40], index)),
    );
    const { page, word } = await site.inWord(documentOf(tables));
    await openDocumentView(page);
    await radio(page, "In order").focus();
    await page.keyboard.press("Tab");
    const list = page.getByRole("listbox");
    const active = async () => page.locator(`[id="${await list.getAttribute("aria-activedescendant")}"]`);
    await page.keyboard.press("End");
    await page.keyboard.press("Space");
    await eventually(async () => expect(await (await active()).getAttribute("aria-checked")).toBe("false"));
    await sees(await active(), /Table 200/);
    await page.keyboard.press("Tab");
    expect(await isFocused(page.getByRole("checkbox", { name: "Get it down to" }))).toBe(true);

    let release;
    word.beforeSync = () => word.writeSyncs === 3 && (release ??= word.hold());
    await reaches(page, "preview", "document");
    await page.locator(".document-view .primary").click();
    await sees(page.locator(".caption"), /^[23] of \d+ tables/);
    expect(Number(await page.getByRole("progressbar").getAttribute("value"))).toBeGreaterThan(1);
    await button(page, "Cancel").click();
    release();
    await sees(notes(page, "document"), /tables were left as they are[^]*cancelled/);
    expect(word.writeSyncs).toBeLessThanOrEqual(4);
  });

  test("fits the other tables while one waits for a yes", async () => {
    const profile = { ...PROFILES.web, merged: "throws" };
    const { page, word } = await site.inWord(documentOf([mergedTable(), wordyTable(3)]), { profile });
    await previewed(page);
    await openDocumentView(page);
    await button(page, "Fit 2 tables").click();
    await sees(page.getByRole("alertdialog"), /Table 1: .*Undo/);
    expect([0, 1].map((index) => word.widths([index])[0] === 3120)).toEqual([true, false]);
    await button(page, "Replace the table").click();
    await page.locator(".badge.success").waitFor();
    expect(word.widths([0])).not.toEqual(EVEN);
  });
}
