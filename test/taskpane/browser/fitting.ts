import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measureDocx } from "../../../src";
import { paragraph, run, table } from "../../support/docx";
import { describeWith, SHARED } from "../../support/needs";
import { PROFILES } from "../../word/simulated";
import { documentOf, EVEN, mergedTable, nestingTable, wordyTable } from "../documents";
import { announced, button, eventually, fit, headline, heights, layout, messages } from "./user";
import { openSection, previewed, sees, slider } from "./user";

const ASKS = { ...PROFILES.web, merged: "throws" };

export function fitting(site) {
  describeWith(["shared"], "a real table", () => {
    const open = () =>
      site.inWord(readFileSync(join(SHARED, "corpus/documents/fedramp-change-policy.docx")), {
        prepare: (_, word) => word.select({ table: [2], row: 1, cell: 0 }),
      });

    test("is fitted from the pane, differently for each col_tol, and Undo restores it", async () => {
      const { page, word } = await open();
      const original = word.xml();
      const results = [];
      for (const colTol of [undefined, "0", "6"]) {
        await previewed(page);
        if (colTol) await slider(page).fill(colTol);
        await fit(page);
        results.push(word.widths([2]).join());
        expect(word.xml()).not.toBe(original);
        word.undo();
        expect(word.xml()).toBe(original);
        word.select({ table: [2], row: 0, cell: 0 });
        await page.locator("[data-state=preview]").waitFor();
      }
      expect(new Set(results).size).toBe(3);
    });

    test("is fitted from the ribbon in one click, and Undo restores it", async () => {
      const { word } = await open();
      const [original, before] = [word.xml(), (await measureDocx(word.docx())).tables[2].height];
      await word.command("fitTable");
      expect((await measureDocx(word.docx())).tables[2].height).toBeLessThan(before);
      word.undo();
      expect(word.xml()).toBe(original);
    });
  });

  test("previews three layouts with the shortest selected, and writes nothing until asked", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable(8)]));
    await previewed(page);
    await sees(headline(page), /^[\d.]+ cm shorter, 2 pages → 1$/);
    const { present, area, exact } = await heights(page);
    expect(exact).toBeLessThanOrEqual(area);
    expect(area).toBeLessThan(present);
    expect(await layout(page, "Exact").isChecked()).toBe(true);

    await layout(page, "Present").check();
    const { rows } = (await measureDocx(word.docx())).tables[0];
    const lines = rows.flatMap(({ cells }) => cells.flatMap(({ paragraphs }) => paragraphs[0].lines));
    const sheet = page.getByRole("group", { name: "Present layout, to scale" });
    expect(await sheet.locator(".lines text").allTextContents()).toEqual(lines.map((line) => line.trimEnd()));
    expect(await sheet.locator(".page-label").allTextContents()).toEqual(["Page 2"]);
    expect(word.writeSyncs).toBe(0);
  });

  test("fits once on a double click, announces it, lists the widths, and restores them after more typing", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    await button(page, "Fit table").dblclick();
    await sees(announced(page), /^Fitted\. [\d.]+ cm shorter/);
    expect(word.writeSyncs).toBe(1);
    const numbers = await (await openSection(page, "Column widths")).locator("tbody td").allInnerTexts();
    const inCm = (twips) => ((twips * 2.54) / 1440).toFixed(2);
    expect(numbers).toEqual(word.widths([0]).flatMap((width) => [inCm(3120), inCm(width)]));

    word.type([0], 1, 0, " afterthought");
    word.select({ table: [0], row: 1, cell: 0 });
    await page.locator("[data-state=preview]").waitFor();
    await button(page, "Restore previous widths").click();
    await page.locator("[data-state=restored]").waitFor();
    expect(word.widths([0])).toEqual(EVEN);
    expect(word.xml()).toContain("afterthought");
    expect(await button(page, "Restore previous widths").isVisible()).toBe(false);
  });

  test("follows the selection out of a table and into a nested one, which it fits inside its cell", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable(), nestingTable()]));
    await previewed(page);
    word.select(null);
    await sees(page.locator("main"), /No table selected[^]*Click inside a table/);
    word.select({ table: [1, 0], row: 0, cell: 0 });
    await sees(page.locator(".caption"), /3 rows, 2 columns/);
    await fit(page);
    const [narrow, wide] = word.widths([1, 0]);
    expect(narrow).toBeLessThan(3500);
    expect(narrow + wide).toBeLessThanOrEqual(7360);
    expect([word.widths([0]), word.widths([1])]).toEqual([EVEN, [2000, 7360]]);
  });

  test("reads a table again that was edited, or left, after its preview", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]));
    await previewed(page);
    word.select(null, { silently: true });
    await button(page, "Fit table").click();
    await sees(messages(page), /Click inside a table first/);
    expect(word.writeSyncs).toBe(0);

    word.select({ table: [0], row: 0, cell: 0 });
    await previewed(page);
    for (let row = 1; row <= 6; row++) word.type([0], row, 0, " now the longest".repeat(40));
    await fit(page);
    const [first, second] = word.widths([0]);
    expect(first).toBeGreaterThan(second);
  });

  test("asks before replacing a table, offers the numbers instead, and replaces it only on a yes", async () => {
    const { page, word } = await site.inWord(documentOf([mergedTable()]), { profile: ASKS });
    const original = word.xml();
    const question = page.getByRole("alertdialog");
    await button(page, "Fit table").click();
    await sees(question, /replacing the table[^]*Undo/);
    await button(page, "see the widths").click();
    expect(await page.getByRole("table", { name: "Column widths" }).isVisible()).toBe(true);
    await button(page, "Leave it").click();
    expect(word.xml()).toBe(original);

    await button(page, "Fit table").click();
    await button(page, "Replace the table").click();
    await page.locator("[data-state=fitted]").waitFor();
    expect(word.widths([0])[1]).toBeGreaterThan(3120);
  });

  test("gives the reason, and ways round it, when Word refuses", async () => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]), {
      profile: PROFILES["the document is protected"],
    });
    await button(page, "Fit table").click();
    await sees(messages(page), /protected[^]*see the widths[^]*fit the saved file/);
    expect(word.widths([0])).toEqual(EVEN);
  });

  test("fits all tables, with a result for each, and restores one or all", async () => {
    const tables = [wordyTable(), table([2000, 2000], [["a", "b"]]), mergedTable(), wordyTable(4, 9)];
    const { page, word } = await site.inWord(documentOf(tables), { profile: ASKS });
    const all = page.getByRole("region", { name: "All tables" });
    await button(page, "Fit all tables").click();
    await sees(all, /4 tables: 2 fitted, 1 needed no change, 1 waiting for your answer/);
    expect(await all.locator(".verdict").allInnerTexts()).toEqual(
      [/shorter/, /Already as short/, /replace the table/, /shorter/].map((text) => expect.stringMatching(text)),
    );
    await button(page, "Replace the table: Table 3").click();
    await sees(all, /3 fitted/);
    await button(page, "Restore: Table 1").click();
    await sees(all, /2 fitted, 1 needed no change, 1 restored/);
    expect([0, 2, 3].map((index) => word.widths([index])[0] === 3120)).toEqual([true, false, false]);

    await all.getByRole("button", { name: /^Table 4/ }).click();
    await eventually(() => expect(word.selection.table).toEqual([3]));
    await button(page, "Restore all").click();
    await eventually(() => expect(word.widths([3])).toEqual(EVEN));
  });

  test("cancels long work by ending its worker, and keeps the tables already fitted", async () => {
    const courier = paragraph(run("Slow", '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>'));
    const { page, word } = await site.inWord(
      documentOf([wordyTable(), table([900], [[{ xml: courier }]]), wordyTable()]),
    );
    await previewed(page);
    // The second table takes for ever, because its font's widths never arrive.
    const loaded = page.requests.map((request) => request.url());
    await page.route(
      ({ href }) => href.startsWith(site.url) && href.endsWith(".js") && !loaded.includes(href),
      () => {},
    );

    const all = page.getByRole("region", { name: "All tables" });
    await button(page, "Fit all tables").click();
    await sees(all, /Fitting table 2 of 3/);
    expect(await all.getByRole("progressbar").getAttribute("value")).toBe("1");
    expect(page.workers()).toHaveLength(2);
    await button(all, "Cancel").click();
    await sees(all, /Cancelled\. 3 tables: 1 fitted, 2 not reached/);
    await eventually(() => expect(page.workers()).toHaveLength(1));
    expect([0, 2].map((index) => word.widths([index])[0] === 3120)).toEqual([false, true]);

    word.select({ table: [1], row: 0, cell: 0 });
    await sees(headline(page), "Working out the layout");
    await button(page, "Cancel").click();
    await sees(headline(page), "Cancelled");
    word.select({ table: [2], row: 0, cell: 0 });
    await sees(headline(page), "shorter");
  });

  test.each([
    ["has no workers", (page) => page.addInitScript(() => delete window.Worker)],
    ["fails to load the worker", (page) => page.route("**/worker*.js", (route) => route.abort())],
  ])("works in the page in a host that %s", async (_, prepare) => {
    const { page, word } = await site.inWord(documentOf([wordyTable()]), { prepare });
    await fit(page);
    expect(word.widths([0])[1]).toBeGreaterThan(3120);
    expect(page.workers()).toEqual([]);
  });

  test("points to the page for files when it is not in Word", async () => {
    const page = await site.open("taskpane.html");
    await page.getByRole("link", { name: /\.docx file/ }).click();
    await sees(page.locator(".file-name"), "sample.docx");
  });
}
