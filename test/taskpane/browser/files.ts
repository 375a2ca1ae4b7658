import { readFileSync } from "node:fs";
import { fitDocx } from "../../../src";
import { openDocx } from "../../../src/ooxml/document";
import { docx, paragraph, run } from "../../support/docx";
import { documentOf, EVEN, nestingTable, wordyTable } from "../documents";
import { button, choose, fit, headline, previewed, sees } from "./user";

const BYTES = documentOf([wordyTable(), nestingTable()]);

async function download(page) {
  const started = page.waitForEvent("download");
  await button(page, "Download").click();
  const file = await started;
  return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
}

export function files(site) {
  async function opened(name = "report.docx") {
    const page = await site.filePage();
    await previewed(page);
    await choose(page, name, BYTES);
    await sees(page.locator(".file-name"), name);
    return page;
  }

  test("starts with the sample, and draws all three layouts in a wide window", async () => {
    const page = await site.filePage();
    await previewed(page);
    await sees(headline(page), /shorter, 2 pages → 1/);
    const sheets = page.getByRole("group", { name: /layout, to scale/ });
    expect(await sheets.count()).toBe(3);
    await page.getByLabel("Enlarge the selected layout").check();
    expect(await sheets.getAttribute("aria-label")).toMatch(/^Exact/);
  });

  test("downloads what the library would write, and after Restore the file as it was", async () => {
    const page = await opened("My report.v2.docm");
    await fit(page);
    expect(await download(page)).toEqual({
      name: "My report.v2.fitted.docm",
      bytes: (await fitDocx(BYTES, { tables: [1] })).bytes,
    });
    await button(page, "Restore previous widths").click();
    await page.locator("[data-state=restored]").waitFor();
    expect((await download(page)).bytes).toEqual(BYTES);
  });

  test("lists the tables, nested ones too, and fits the one chosen", async () => {
    const page = await opened();
    const items = page.getByRole("region", { name: "All tables" }).getByRole("listitem");
    expect(await items.locator(".strong").allInnerTexts()).toEqual(["Table 1", "Table 2", "Table 2.1"]);
    await items.nth(2).getByRole("button").click();
    await fit(page);
    await sees(items.nth(2), /Fitted/);
    const file = openDocx((await download(page)).bytes);
    expect(file.table([0]).table.grid).toEqual(EVEN);
    expect(file.table([1, 0]).table.grid[0]).toBeLessThan(3500);
  });

  test("opens a dropped file, and says so if it has no tables", async () => {
    const page = await site.filePage();
    await previewed(page);
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "letter.docx"));
        return transfer;
      },
      [...docx(paragraph(run("Dear reader")))],
    );
    await page.dispatchEvent("main", "dragover", { dataTransfer });
    await page.getByText("Drop a .docx file to open it").dispatchEvent("drop", { dataTransfer });
    await sees(page.locator("body"), /letter\.docx[^]*This document has no tables/);
  });

  test("loses no fit to another file without asking, nor to one that can't be opened", async () => {
    const page = await opened();
    await fit(page);
    const pdf = new TextEncoder().encode("%PDF-1.7 and so on");
    await choose(page, "scan.docx", pdf);
    await sees(page.locator("header"), /fits in report\.docx have not been downloaded/);
    await button(page, "Open the other anyway").click();
    await sees(page.locator("header"), /scan\.docx could not be opened\..*PDF/);
    expect(openDocx((await download(page)).bytes).tables[0].table.grid).not.toEqual(EVEN);
  });
}
