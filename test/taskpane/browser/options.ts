import { measureDocx } from "../../../src";
import { sum } from "../../../src/units";
import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, longTable, wordyTable } from "../documents";
import { button, eventually, fit, headline, heights, layout, messages, openSection } from "./user";
import { previewed, sees, setGoal, slider, type } from "./user";

const NARROW = table([2400, 2400, 2400], proseRows(6, [2, 45, 8]));
const fontSizes = (word) => word.xml().match(/<w:sz w:val="\d+"/g) ?? [];

export function options(site) {
  test("moving col_tol selects the area layout and updates it, and the value is remembered", async () => {
    const { page } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    const before = await heights(page);
    await slider(page).fill("10");
    await eventually(async () => expect((await heights(page)).area).not.toBe(before.area));
    expect(await layout(page, "Area").isChecked()).toBe(true);
    expect((await heights(page)).exact).toBe(before.exact);

    await page.reload();
    await previewed(page);
    expect(await slider(page).inputValue()).toBe("10");
    expect(await layout(page, "Exact").isChecked()).toBe(true);
  });

  test("speaks in the locale's units, or those chosen", async () => {
    const { page } = await site.inWord(documentOf([wordyTable()]), { locale: "en-US" });
    await sees(headline(page), / in shorter/);
    await openSection(page, "Options");
    await page.getByLabel("Units").selectOption("Points");
    await sees(headline(page), / pt shorter/);
  });

  test("takes column limits as people type them, explains bad ones, and writes nothing while there is one", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    const section = await openSection(page, "Options");
    await type(page, "Minimum width of column 1", "wide");
    await sees(section, /"wide" is not a length/);
    await button(page, "Fit table").click();
    await sees(messages(page), /Correct the options first/);
    await type(page, "Minimum width of column 1", "30");
    await sees(page.locator(".summary"), /No layout can be shown[^]*only 16\.5 cm/);
    expect(word.writeSyncs).toBe(0);

    await type(page, "Minimum width of column 1", "4,5 cm");
    await type(page, "Maximum width of column 1", "45mm");
    await page.getByRole("checkbox", { name: "Lock column 3" }).check();
    await fit(page);
    const [first, , third] = word.widths([0]);
    expect([first, third]).toEqual([2551, 3120]);
  });

  test("holds a maximum and no wrapping, and warns when a limit makes the table taller", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    await openSection(page, "Options");
    await page.getByRole("checkbox", { name: "No wrapping in column 1" }).check();
    await type(page, "Maximum width of column 2", '1.5"');
    await sees(headline(page), /taller/);
    await sees(messages(page), /taller than before/);
    await fit(page);
    expect(word.widths([0])[1]).toBeLessThanOrEqual(2160);
    const { rows } = (await measureDocx(word.docx())).tables[0];
    expect(rows.filter(({ cells }) => cells[0].paragraphs[0].lines.length > 1)).toEqual([]);
  });

  test("lists what a page goal will change, applies it on request, and restores all of it", async () => {
    const { page, word } = await site.inWord(documentOf([longTable()]));
    await previewed(page);
    const before = (await measureDocx(word.docx())).tables[0].height;
    const section = await setGoal(page);
    await sees(section, /Fits on 1 page with these changes:[^]*[Ff]ont/);
    await sees(page.locator(".summary"), /→ 1[^]*Also reduces .*font size/);
    expect(word.writeSyncs).toBe(0);

    await fit(page);
    await sees(messages(page), /Changed besides the widths/);
    expect((await measureDocx(word.docx())).tables[0].height).toBeLessThan(648);
    await button(page, "Restore previous widths").click();
    await page.locator("[data-state=restored]").waitFor();
    expect((await measureDocx(word.docx())).tables[0].height).toBe(before);
  });

  test("says how far off a goal is and what would reach it, and then fits only widths", async () => {
    const { page, word } = await site.inWord(documentOf([longTable()]));
    await previewed(page);
    const section = await setGoal(page);
    const font = section.getByRole("checkbox", { name: "Font size" });
    await font.uncheck();
    await sees(section, /is [\d.]+ cm too tall for 1 page[^]*What would reach it:\s+Allow a smaller font/);
    await font.check();
    await type(page, "Smallest font size", "9,5");
    await sees(section, /Allow a font size of 9 pt/);
    await type(page, "Number of pages", "1.5");
    await sees(section, /whole number/);
    await type(page, "Number of pages", "1");
    await fit(page);
    expect(word.widths([0])).not.toEqual(EVEN);
    expect(fontSizes(word)).toEqual([]);
  });

  test("shows a lever that can't be used safely as unavailable, with the reason", async () => {
    const { page } = await site.inWord(documentOf([longTable()]), {
      profile: PROFILES["every package lacks parts"],
    });
    await previewed(page);
    const section = await setGoal(page);
    await sees(section, /Unavailable\. \w+/);
    expect(await section.getByRole("checkbox", { name: "Font size" }).isDisabled()).toBe(true);
  });

  test("marks the cheapest cuts in the preview, selects a cell on a click, and says what room would buy", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable(12)]));
    const section = await openSection(page, "What else would help");
    await sees(section, /next width that saves a line is [\d.]+ cm[^]*In landscape/);
    expect(await section.getByRole("img", { name: /Height against width/ }).isVisible()).toBe(true);
    const cuts = (await section.getByRole("listitem").allInnerTexts()).map((text) =>
      /Row (\d+), column (\d+): (\d+) char/.exec(text).slice(1).map(Number),
    );
    const costs = cuts.map(([, , characters]) => characters);
    expect(costs).toEqual([...costs].sort((a, b) => a - b));
    expect(await page.locator(".sheet.selected .mark").count()).toBe(cuts.length);

    await section.getByRole("listitem").nth(1).getByRole("button").click();
    const [row, column] = cuts[1];
    await eventually(() => expect(word.selection).toMatchObject({ table: [0], row: row - 1, cell: column - 1 }));
    await button(page, "Show more cuts").click();
    expect(await section.getByRole("listitem").count()).toBeGreaterThan(cuts.length);
    expect(word.undoSteps).toBe(0);
  });

  describe("the ribbon button", () => {
    test("uses the saved width, method and col_tol", async () => {
      const { page, word } = await site.inWord(documentOf([NARROW]));
      const fitted = async () => {
        await page.reload();
        await previewed(page);
        await word.command("fitTable");
        const widths = word.widths([0]);
        word.undo();
        await openSection(page, "Options");
        return widths;
      };
      expect(sum(await fitted())).toBeGreaterThan(7200);
      await page.getByRole("radio", { name: "Keep the present width" }).check();
      await page.getByRole("checkbox", { name: "Use Area instead of Exact" }).check();
      const byArea = await fitted();
      expect(sum(byArea)).toBe(7200);
      await slider(page).fill("8");
      expect(await fitted()).not.toEqual(byArea);
      expect(word.paneShown).toBe(false);
    });

    test("never applies the page goal that the pane has set, and its fit can be restored there", async () => {
      const { page, word } = await site.inWord(documentOf([longTable()]));
      await sees(await setGoal(page), /with these changes/);
      await word.command("fitTable");
      expect(word.widths([0])).not.toEqual(EVEN);
      expect(fontSizes(word)).toEqual([]);
      await button(page, "Restore previous widths").click();
      await eventually(() => expect(word.widths([0])).toEqual(EVEN));
    });

    test("opens the pane to say why it changed nothing", async () => {
      const { page, word } = await site.inWord(documentOf([table([2000, 2000], [["a", "b"]])]));
      await word.command("fitTable");
      expect(word.paneShown).toBe(true);
      await sees(headline(page), "Already as short as it can be");
    });

    test("says so in a dialog where it can't open the pane", async () => {
      const prepare = (_, word) => word.select(null);
      const { word } = await site.inWord(documentOf([wordyTable()]), { profile: PROFILES.windows2019, prepare });
      const command = word.command("fitTable");
      await eventually(() => expect(word.dialogs).toHaveLength(1));
      await sees(
        (await site.open(word.dialogs[0].replace(site.url, ""))).locator("body"),
        /Click inside a table first/,
      );
      await eventually(async () => {
        word.closeDialog();
        await command;
      });
    });
  });
}
