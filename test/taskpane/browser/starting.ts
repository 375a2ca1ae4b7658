import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { docx } from "../../support/docx";
import { PROFILES } from "../../word/simulated";
import { clientFile, HOSTED } from "../../word/simulated/client";
import { documentOf, EVEN, longTable, shortTable, wordyTable } from "../documents";
import { firstLoad } from "./first-load";
import { button, eventually, fit, headline, notes, radio, sees, slider } from "./user";

const OFFICE_JS = `${HOSTED}office.js`;

export function starting(site) {
  test("does nothing while the pane is hidden, but for the ribbon's fit, which it can later restore", async () => {
    const profile = { ...PROFILES.windows, startsHidden: true };
    const { page, word } = await site.inWord(documentOf([wordyTable(), shortTable()]), { profile });
    word.select({ table: [0], row: 1, cell: 0 });
    await sleep(700);
    expect([word.syncs, page.workers().length]).toEqual([0, 0]);

    await word.command("fitTable");
    expect(word.widths([0])).not.toEqual(EVEN);
    const { syncs } = word;
    word.select({ table: [0], row: 2, cell: 0 });
    await sleep(700);
    expect([word.syncs, word.paneShown, await page.locator("canvas").count()]).toEqual([syncs, false, 0]);

    word.showPane();
    await button(page, "Restore").click();
    await eventually(() => expect(word.widths([0])).toEqual(EVEN));
    await page.locator("#tab-document").click();
    word.showPane(false);
    word.select({ table: [1], row: 0, cell: 0 });
    await word.command("fitTable");
    expect(word.paneShown).toBe(true);
    await sees(headline(page), /^Already as short/);
  });

  test("loads under 200 KB, and opens stored settings of version 1 whole", async () => {
    const settings = {
      unit: "mm",
      width: "keep",
      method: "area",
      colTol: 3.5,
      minFont: 9.5,
      levers: ["font"],
      version: 1,
    };
    const { page } = await site.inWord(documentOf([longTable()]), { settings });
    expect(await firstLoad(site, page)).toBeLessThan(200_000);
    await sees(headline(page), / mm shorter/);
    expect([await radio(page, "Estimate").isChecked(), await slider(page).inputValue()]).toEqual([true, "3.5"]);
    await button(page, "Options").click();
    expect(await page.getByLabel("Usual width").inputValue()).toBe("keep");
    expect(await page.getByLabel("Smallest font size").inputValue()).toBe("9.5 pt");
    const levers = page.getByRole("group", { name: /^To reach/ }).locator(":checked + span");
    expect(await levers.allInnerTexts()).toEqual(["A page break before a table", "A smaller font"]);
    await page.locator("#tab-document").click();
    await sees(notes(page, "document"), /By the estimate, col_tol 3\.5/);
  });

  test("starts under an Office.js that evaluates code and adds an inline script, in a host with no workers", async () => {
    const needs = `new Function("window.evaluated = true")();
      document.head.append(Object.assign(document.createElement("script"), { text: "window.inlined = true" }));`;
    const body = `${needs} if (!window.evaluated || !window.inlined) throw 0; ${readFileSync(clientFile(OFFICE_JS), "utf8")}`;
    async function prepare(page) {
      await page.route(OFFICE_JS, (route) => route.fulfill({ contentType: "text/javascript", body }));
      await page.addInitScript(() => delete window.Worker);
    }
    const { page, word } = await site.inWord(documentOf([wordyTable()]), { prepare });
    await fit(page);
    expect(word.widths([0])[1]).toBeGreaterThan(3120);
    expect([await page.evaluate("evaluated && inlined"), page.workers()]).toEqual([true, []]);
  });

  test("says what was blocked when it can't reach Word, and points to the page for files", async () => {
    const page = await site.open("taskpane.html");
    await sees(page.locator("main"), /could not reach Word[^]*blocked[^]*office\.js/);
    expect(await page.getByRole("link", { name: /\.docx file/ }).getAttribute("href")).toBe("index.html");
  });

  test("has help, with the help page and a check of this Word that ends in a report", async () => {
    const { page, word } = await site.inWord(docx(""), { prepare: (_, word) => word.select(null) });
    await button(page, "Help").click();
    expect(await page.getByRole("link", { name: "Open the help page" }).getAttribute("href")).toBe("help.html");
    await button(page, "Start the check").click();
    await page.getByRole("progressbar").waitFor();
    await page.getByLabel(/^Report/).waitFor({ timeout: 100_000 });
    await sees(page.locator(".help .note"), /Fitted and restored/);
    expect(JSON.parse(await page.getByLabel(/^Report/).inputValue())).toEqual(expect.any(Object));
    await button(page, "Copy the report").click();
    await button(page, "Copied").waitFor();
    expect([word.writeSyncs > 0, word.xml().includes("<w:tbl>")]).toEqual([true, false]);
  });
}
