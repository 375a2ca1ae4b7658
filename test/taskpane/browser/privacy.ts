import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { documentOf, EVEN, wordyTable } from "../documents";
import { button, choose, fit, openSection, previewed, sees } from "./user";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const MARKUP = "<img src=x onerror=window.hacked=1>";

export function privacy(site) {
  const PAGES = [
    ["the pane", async (bytes) => (await site.inWord(bytes)).page, [OFFICE_JS]],
    [
      "the page for files",
      async (bytes) => {
        const page = await site.filePage();
        await previewed(page);
        await choose(page, `${MARKUP}.docx`, bytes);
        await sees(page.locator(".file-name"), MARKUP);
        return page;
      },
      [],
    ],
  ];

  describe.each(PAGES)("%s", (name, open, others) => {
    test("asks only for its own files and Office.js, in at most 200 KB, and its policy forbids more", async () => {
      const page = await open(documentOf([wordyTable()]));
      await fit(page);
      await sees(await openSection(page, "What else would help"), /landscape/);

      const urls = [...new Set(page.requests.map((request) => request.url()))];
      expect(urls.filter((url) => ![site.url, ...others].some((start) => url.startsWith(start)))).toEqual([]);
      expect(page.requests.filter((request) => request.method() !== "GET" || request.url().includes("?"))).toEqual([]);
      const own = urls.filter((url) => url.startsWith(site.url)).map((url) => url.slice(site.url.length));
      expect(own).toContainEqual(expect.stringMatching(/^worker/));
      // Fonts' width tables load on demand, only for the fonts of the table, and are not part of the first load.
      const fonts = own.filter((file) => file.includes("fonts_tables"));
      expect(fonts.length).toBeLessThanOrEqual(4);
      const firstLoad = own.filter((file) => !fonts.includes(file));
      const sizes = firstLoad.map((file) => gzipSync(readFileSync(join(site.folder, file))).length);
      const total = sizes.reduce((a, b) => a + b);
      process.stderr.write(`First load of ${name}: ${total} bytes gzipped.\n`);
      expect(total).toBeLessThanOrEqual(200_000);

      // The test's own server under another name is another origin.
      const violated = await page.evaluate(
        (elsewhere) =>
          new Promise((resolve) => {
            const directives = [];
            document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
              if (directives.push(effectiveDirective) === 4) resolve(directives.sort());
            });
            fetch(elsewhere).catch(() => {});
            new Image().src = elsewhere;
            document.head.append(Object.assign(document.createElement("script"), { src: elsewhere }));
            document.head.append(Object.assign(document.createElement("script"), { text: "window.hacked = 1" }));
          }),
        site.url.replace("127.0.0.1", "localhost"),
      );
      expect(violated).toEqual(["connect-src", "img-src", "script-src-elem", "script-src-elem"]);
    });

    test("shows markup in cells and font names as text", async () => {
      const rows = proseRows(8, [2, 45, 8]).map(([a, b, c]) => [a, `${MARKUP} ${b}`, c]);
      const font = "&lt;img src=x onerror=window.hacked=1&gt;";
      const page = await open(documentOf([table(EVEN, [["No.", MARKUP, "Notes"], ...rows])], { font }));
      await previewed(page);
      expect(await page.locator(".sheet.selected text").allTextContents()).toContain(MARKUP);
      for (const title of ["What else would help", "Column widths", "Options"]) {
        await sees(await openSection(page, title), MARKUP);
      }
      await sees(page.locator(".messages"), MARKUP);
      await button(page, "Fit all tables").click();
      await sees(page.getByRole("region", { name: "All tables" }), /1 fitted[^]*<img src=x/);
      expect(await page.locator("main img, [onerror]").count()).toBe(0);
      expect(await page.evaluate(() => window.hacked)).toBeUndefined();
    });
  });
}
