// Draws assets/icon.svg at each size that the manifest and the pages use. Needs Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM, ROOT } from "../test/support/needs";

const SIZES = [16, 32, 64, 80, 128];

async function main(): Promise<void> {
  const svg = readFileSync(join(ROOT, "assets/icon.svg"), "utf8");
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage();
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: join(ROOT, `assets/icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

void main();
