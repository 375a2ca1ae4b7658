// With SCREENSHOTS set to a folder, this also saves a picture of each state in each theme.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { source as axe } from "axe-core";
import { ROOT } from "../../support/needs";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, mergedTable, wordyTable } from "../documents";
import { button, choose, eventually, headline, layout, messages, openSection } from "./user";
import { previewed, sees, setGoal, type } from "./user";

const SAMPLE = () => readFileSync(join(ROOT, "assets/sample.docx"));
const SECTIONS = ["Fit on pages", "What else would help", "Column widths", "Options"];
const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  contrast: { colorScheme: "dark", forcedColors: "active" },
};

/** In every theme: no axe-core violations, and nothing wider than the window. */
async function inspect(page, state) {
  if (!(await page.evaluate(() => Boolean(window.axe)))) await page.evaluate(axe);
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  for (const [theme, media] of Object.entries(THEMES)) {
    await page.emulateMedia(media);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${state}-${theme}.png`), fullPage: true });
    }
    // Forced colours are the user's own, and axe-core measures the style sheet's instead.
    const rules = { "color-contrast": { enabled: theme !== "contrast" } };
    const violations = await page.evaluate(async (rules) => {
      const { violations } = await window.axe.run({ rules, resultTypes: ["violations"], preload: false });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, rules);
    expect({ state, theme, violations }).toEqual({ state, theme, violations: [] });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export function access(site) {
  test("every state of the pane is accessible at 320 px, in light, dark and forced colours", async () => {
    const { page, word } = await site.inWord(SAMPLE(), { prepare: (_, word) => word.select(null) });
    await sees(headline(page), "No table selected");
    await inspect(page, "no-table");

    word.select({ table: [0], row: 0, cell: 0 });
    await page.locator(".mark").first().waitFor();
    await inspect(page, "preview");
    const release = word.hold();
    await button(page, "Fit table").click();
    await page.getByRole("progressbar").waitFor();
    await inspect(page, "working");
    release();
    await page.locator("[data-state=fitted]").waitFor();
    await previewed(page);
    await inspect(page, "result");

    word.select({ table: [4], row: 0, cell: 0 });
    await page.locator("[data-state=preview]").waitFor();
    await sees(await setGoal(page), /with these changes/);
    for (const title of SECTIONS) await openSection(page, title);
    await page.locator(".plot").waitFor();
    await inspect(page, "goal");
    await type(page, "Maximum width of column 4", "2,5");
    await sees(messages(page), /taller/);
    await page.locator(".plot").waitFor();
    await inspect(page, "warning");
    await type(page, "Minimum width of column 1", "wide");
    await inspect(page, "error");
  });

  test("so are a question, a refusal and the results for all tables", async () => {
    const profile = { ...PROFILES.web, merged: "throws" };
    const { page, word } = await site.inWord(documentOf([mergedTable(), wordyTable(3)]), { profile });
    await button(page, "Fit table").click();
    await page.getByRole("alertdialog").waitFor();
    await previewed(page);
    await inspect(page, "question");
    await button(page, "Fit all tables").click();
    await button(page, "Restore all").waitFor();
    word.profile = { ...profile, protected: true };
    await button(page, "Fit table").click();
    await sees(messages(page), /protected/);
    await inspect(page, "refusal");
  });

  test("so is the page for files, wide and narrow", async () => {
    const page = await site.filePage();
    await page.locator(".mark").first().waitFor();
    await inspect(page, "file");
    await button(page, "Fit all tables").click();
    await button(page, "Restore all").waitFor();
    await choose(page, "empty.docx", []);
    await sees(page.locator("header"), /could not be opened/);
    await page.setViewportSize({ width: 320, height: 720 });
    await previewed(page);
    await inspect(page, "file-narrow");
  });

  test("takes Office's theme over the system's", async () => {
    const brightness = async (theme, colorScheme) => {
      const { page } = await site.inWord(SAMPLE(), { profile: { ...PROFILES.windows, theme }, colorScheme });
      await previewed(page);
      return page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    };
    expect(await brightness("dark", "light")).toBeLessThan(64);
    expect(await brightness("light", "dark")).toBeGreaterThan(192);
  });

  test("works from the keyboard alone, and never drops the focus", async () => {
    const profile = { ...PROFILES.web, merged: "throws" };
    const { page, word } = await site.inWord(documentOf([mergedTable()]), { profile });
    const focused = (locator) => locator.evaluate((element) => element === document.activeElement);
    const tabTo = async (locator, key = "Tab") => {
      await locator.waitFor();
      for (let presses = 0; !(await focused(locator)); presses++) {
        expect(presses).toBeLessThan(20);
        await page.keyboard.press(key);
      }
    };
    await previewed(page);
    await tabTo(layout(page, "Exact"));
    await page.keyboard.press("ArrowLeft");
    expect(await layout(page, "Area").isChecked()).toBe(true);
    await tabTo(page.locator("summary", { hasText: "Options" }));
    await page.keyboard.press("Enter");
    await tabTo(page.getByRole("textbox", { name: "Minimum width of column 1" }));
    await page.keyboard.type("4");
    await page.keyboard.press("Tab");
    await previewed(page);
    expect(await focused(page.getByRole("textbox", { name: "Maximum width of column 1" }))).toBe(true);

    await tabTo(button(page, "Fit table"), "Shift+Tab");
    await page.keyboard.press("Enter");
    await eventually(async () => expect(await focused(page.getByRole("alertdialog"))).toBe(true));
    await page.keyboard.press("Escape");
    expect(await focused(button(page, "Fit table"))).toBe(true);
    await page.keyboard.press("Enter");
    await tabTo(button(page, "Replace the table"));
    await page.keyboard.press("Space");
    await page.locator("[data-state=fitted]").waitFor();
    expect(await focused(button(page, "Fit table"))).toBe(true);
    expect(word.widths([0])).not.toEqual(EVEN);
    expect(word.widths([0])[0]).toBeGreaterThanOrEqual(2268);
  });
}
