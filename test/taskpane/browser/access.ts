// With SCREENSHOTS set to a folder, this also saves a picture of each screen in each theme.
import { join } from "node:path";
import { source as axe } from "axe-core";
import { PROFILES } from "../../word/simulated";
import { documentOf, shortTable } from "../documents";
import { tourOfPage, tourOfPane } from "./tour";
import { overflowing } from "./user";

/** All of axe-core's rules in the light theme, and contrast again in the dark one. */
async function inspect(page, screen) {
  if (!(await page.evaluate(() => Boolean(window.axe)))) await page.evaluate(axe);
  await page.mouse.move(0, 0);
  for (const [colorScheme, runOnly] of [["light"], ["dark", ["color-contrast"]]]) {
    await page.emulateMedia({ colorScheme });
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${screen}-${colorScheme}.png`) });
    const violations = await page.evaluate(async (runOnly) => {
      const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"], preload: false });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, runOnly);
    expect({ screen, colorScheme, violations }).toEqual({ screen, colorScheme, violations: [] });
  }
  expect({ screen, overflowing: await overflowing(page) }).toEqual({ screen, overflowing: [] });
}

export function access(site) {
  test("every screen of the pane is accessible at 320 px, light and dark", () => tourOfPane(site, "en-GB", inspect));

  test("so is the page for files, wide and narrow", () => tourOfPage(site, "en-GB", inspect));

  test("takes Office's theme over the system's", async () => {
    const profile = { ...PROFILES.windows, theme: "dark" };
    const { page } = await site.inWord(documentOf([shortTable()]), { profile, colorScheme: "light" });
    const red = await page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(red).toBeLessThan(64);
  });
}
