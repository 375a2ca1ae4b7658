// Walks through every kind of screen, in any language: controls are found by their place, not by their words.
import { PROFILES } from "../../word/simulated";
import { documentOf, longTable, mergedTable, nestingTable, overhangingTable } from "../documents";
import { choose, previewed, reaches } from "./user";

const BYTES = documentOf([overhangingTable(), longTable(), mergedTable(), nestingTable()]);

const drawer = (page, view, index) => page.locator(`.${view}-view .drawer-tabs button`).nth(index).click();

/** `look` is called with the page and the screen's name. */
export async function tourOfPane(site, language, look) {
  const profile = { ...PROFILES.web, merged: "throws", language };
  const { page, word } = await site.inWord(BYTES, { profile, settings: null, prepare: (_, word) => word.select(null) });
  await reaches(page, "no-table");
  await look(page, "no-table");
  word.select({ table: [0], row: 0, cell: 0 });
  await previewed(page);
  await look(page, "first-run");
  await page.locator(".intro button").click();
  await page.locator(".result .primary").click();
  await reaches(page, "fitted");
  await look(page, "fitted");

  await drawer(page, "table", 0);
  await page.locator(".plot").waitFor();
  await look(page, "advice");
  await drawer(page, "table", 1);
  await page.locator("summary").first().click();
  await page.locator(".limits input[type=text]").first().fill("x");
  await reaches(page, "error");
  await look(page, "options");
  await page.locator(".limits input[type=text]").first().fill("");
  await reaches(page, "preview");
  await drawer(page, "table", 1);

  word.select({ table: [2], row: 0, cell: 0 });
  await page.locator(".caption", { hasText: "Across all three" }).waitFor();
  await page.locator(".result .primary").click();
  await page.getByRole("alertdialog").waitFor();
  await look(page, "question");

  await page.locator("#tab-document").click();
  await reaches(page, "preview", "document");
  await look(page, "document");
  await page.locator(".controls input[type=text]").fill("1");
  await page.locator(".document-view .note.warning.whole").waitFor();
  await drawer(page, "document", 0);
  await look(page, "limit");
  await page.locator(".top > button").click();
  await page.locator(".help button").waitFor();
  await look(page, "help");
}

export async function tourOfPage(site, locale, look) {
  const page = await site.filePage({ locale, settings: null });
  await reaches(page, "preview", "document");
  await previewed(page);
  await look(page, "files");
  await choose(page, { "one.docx": BYTES, "empty.docx": [], "two.docx": BYTES });
  await page.locator(".file-name select").waitFor();
  await previewed(page);
  await page.locator(".table-view .primary").click();
  await reaches(page, "fitted");
  await page.setViewportSize({ width: 320, height: 720 });
  await page.locator("#tab-document").click();
  await reaches(page, "preview", "document");
  await look(page, "files-narrow");
}
