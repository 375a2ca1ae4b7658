// Makes the pictures of the pane and of the page for files in docs/images, from the sample and the simulated Word.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { ROOT } from "../../test/support/needs";
import { Site } from "../../test/taskpane/browser/site";

async function save(page: Page, name: string): Promise<void> {
  await page.locator(".preview[aria-busy=false] canvas").first().waitFor();
  await page.locator(".method label:last-child .figure:not(:empty)").waitFor();
  await page.screenshot({ path: join(ROOT, "docs/images", name) });
}

async function main(): Promise<void> {
  const site = new Site();
  await site.start();
  try {
    const { page } = await site.inWord(readFileSync(join(ROOT, "assets/sample.docx")), { deviceScaleFactor: 2 });
    await save(page, "pane.png");
    const files = await site.filePage({ viewport: { width: 1200, height: 760 }, deviceScaleFactor: 1.5 });
    await files.locator(".document-view[data-state=preview]").waitFor();
    await save(files, "files.png");
  } finally {
    await site.stop();
  }
}

void main();
