// With SCREENSHOTS set to a folder, this also saves a picture of each screen in each language.
import { join } from "node:path";
import { loadLanguage } from "../../../src/messages/languages";
import { speaker } from "../../../src/messages/say";
import { tourOfPage, tourOfPane } from "./tour";
import { outOfView, overflowing } from "./user";

export function languages(site) {
  test.each(["de", "fr", "es", "ja"])("the pane and the page speak %s, and nothing overflows", async (tag) => {
    const say = speaker("cm", await loadLanguage(tag));
    const faults = [];
    async function look(page, screen) {
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${screen}-${tag}.png`) });
      expect(await page.locator("html").getAttribute("lang")).toBe(tag);
      const hidden = ["first-run", "fitted"].includes(screen) ? await outOfView(page) : [];
      faults.push(...[...(await overflowing(page)), ...hidden].map((fault) => `${screen}: ${fault}`));
      if (screen === "help") expect(await page.locator(".help").innerText()).toContain(say("pane/model-translated"));
    }
    await tourOfPane(site, tag, look);
    await tourOfPage(site, tag, look);
    expect(faults).toEqual([]);
  });
}
