import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * The gzipped bytes of the site's files that a page and its workers fetch to show a first preview. It leaves out
 * Office.js, and the fonts' width tables, which depend on the document.
 */
export async function firstLoad(site, page) {
  await page.locator(".table-view[data-state=preview] canvas").first().waitFor();
  await page.waitForLoadState("networkidle");
  const files = [...new Set(site.served.map(({ file }) => file))].filter((file) => !/fonts.tables/.test(file));
  return files.reduce((total, file) => total + gzipSync(readFileSync(join(site.folder, file))).length, 0);
}
