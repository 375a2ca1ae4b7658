import { unzipSync } from "fflate";
import { fitDocx } from "../../../src";
import { openDocx } from "../../../src/ooxml/document";
import { docx, paragraph, run } from "../../support/docx";
import { documentOf, EVEN, longTable, nestingTable, wordyTable } from "../documents";
import { button, choose, download, entries, eventually, fit, headline, notes, reaches, sees, type } from "./user";

const REPORT = documentOf([wordyTable(), nestingTable()]);
const OTHER = documentOf([wordyTable(4, 3)]);
const PDF = new TextEncoder().encode("%PDF-1.7 and so on");

const mainPart = (bytes) => new TextDecoder().decode(unzipSync(bytes)["word/document.xml"]);
const byLibrary = async (bytes, options?) => mainPart((await fitDocx(bytes, options)).bytes);

export function files(site) {
  async function opened(files, options?) {
    const page = await site.filePage(options);
    await choose(page, files);
    await sees(page.locator(".file-name"), Object.keys(files)[0]);
    await reaches(page, "preview", "document");
    return page;
  }

  test("opens on the Document view, and never downloads an unfitted file under a promised saving", async () => {
    const page = await opened({ "My report.v2.docm": REPORT }, { viewport: { width: 400, height: 800 } });
    await sees(headline(page, "document"), /shorter/);
    expect(await button(page, "Download").count()).toBe(0);
    const { name, bytes } = await download(page, "Fit and download");
    expect([name, mainPart(bytes)]).toEqual(["My report.v2.fitted.docm", await byLibrary(REPORT)]);
    expect((await download(page, "Download")).bytes).toEqual(bytes);

    await button(page, "Restore all").click();
    await reaches(page, "preview", "document");
    await page.getByRole("checkbox", { name: "All" }).uncheck();
    await sees(headline(page, "document"), "No table is ticked");
    expect((await download(page, "Download")).bytes).toEqual(REPORT);
  });

  test("a download also keeps the promise of a table's own page goal", async () => {
    const bytes = documentOf([longTable()]);
    const page = await opened({ "long.docx": bytes });
    await page.getByRole("checkbox", { name: "Fit on" }).check();
    await sees(notes(page), /Fits on 1 page/);
    expect(mainPart((await download(page, "Fit and download")).bytes)).toBe(await byLibrary(bytes, { pages: 1 }));
  });

  test("Ctrl+Z undoes a fit and changes no option, and a nested table can be fitted", async () => {
    const page = await opened({ "report.docx": REPORT });
    await entries(page).filter({ hasText: "Table 2.1" }).click();
    await eventually(async () => expect(await page.locator(".border").count()).toBe(2));
    await type(page.locator(".table-view"), "Number of pages", "3");
    await sees(notes(page), /Fits on 3 pages/);
    await fit(page);
    await page.keyboard.press("Control+z");
    await reaches(page, "preview");
    expect(await page.locator(".table-view").getByRole("textbox").inputValue()).toBe("3");
    await page.keyboard.press("Control+y");
    await reaches(page, "fitted");
    const file = openDocx((await download(page, "Download with only the fits made so far")).bytes);
    expect(file.table([0]).table.grid).toEqual(EVEN);
    expect(file.table([1, 0]).table.grid[0]).toBeLessThan(3500);
  });

  test("takes several files at once, though one is bad, and loses no fit without asking", async () => {
    const page = await opened({ "a.docx": REPORT, "scan.docx": PDF, "b.docx": OTHER });
    await sees(page.locator("header"), /scan\.docx could not be opened\..*PDF/);
    await page.getByRole("combobox", { name: "File" }).selectOption("b.docx");
    await button(page, "Fit 1 table").click();
    await reaches(page, "fitted", "document");
    await button(page, "Close this file").click();
    await sees(page.getByRole("alertdialog"), /fits in b\.docx have not been downloaded/);
    await button(page, "Keep it open").click();

    const archive = unzipSync((await download(page, "Fit and download all 2")).bytes);
    expect(Object.entries(archive).map(([name, bytes]) => [name, mainPart(bytes)])).toEqual([
      ["a.fitted.docx", await byLibrary(REPORT)],
      ["b.fitted.docx", await byLibrary(OTHER)],
    ]);

    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "letter.docx"));
        return transfer;
      },
      [...docx(paragraph(run("Dear reader")))],
    );
    await page.dispatchEvent("main", "dragover", { dataTransfer });
    await page.getByText("Drop .docx files to open them").dispatchEvent("drop", { dataTransfer });
    await sees(headline(page, "document"), "This document has no tables");
  });

  test("works offline after one visit, with fonts that the visit did not need", async () => {
    const page = await site.filePage({ serviceWorkers: "allow" });
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    site.fails = () => true;
    await page.reload();
    const bytes = documentOf([wordyTable()], { font: "Verdana" });
    await choose(page, { "offline.docx": bytes });
    await sees(page.locator(".file-name"), "offline.docx");
    expect(mainPart((await download(page, "Fit and download")).bytes)).toBe(await byLibrary(bytes));
  });

  test("says so when a part fails to load, and tries again", async () => {
    let broken = [/^jobs\./, /^document-view\./, /fonts.tables/, /^to-docx\./];
    site.fails = (file) => broken.some((part) => part.test(file));
    const page = await site.filePage();
    for (const where of ["header", ".views > .note", ".document-view"]) {
      await sees(page.locator(where), /could not be loaded\. Check the connection/);
      broken = broken.slice(1);
      await button(page.locator(where), "Try again").click();
    }
    await reaches(page, "preview", "document");
    await button(page, "Fit and download").click();
    await sees(page.locator("header"), /Nothing was downloaded[^]*could not be loaded/);
    broken = [];
    await download(page, "Fit and download");
    await reaches(page, "fitted", "document");
  });
}
