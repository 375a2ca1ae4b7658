// Draws each icon in assets/ at the sizes that the manifest and the pages use. Needs Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM, ROOT } from "../test/support/needs";

const SIZES = { icon: [16, 32, 64, 80, 128], "pane-icon": [16, 32, 80] };

async function main(): Promise<void> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage();
  for (const [name, sizes] of Object.entries(SIZES)) {
    const svg = readFileSync(join(ROOT, `assets/${name}.svg`), "utf8");
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    for (const size of sizes) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: join(ROOT, `assets/${name}-${size}.png`), omitBackground: true });
    }
  }
  await browser.close();
}

void main();
