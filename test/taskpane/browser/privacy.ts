import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { HOSTED } from "../../word/simulated/client";
import { documentOf, EVEN } from "../documents";
import { button, choose, fit, previewed, reaches, sees } from "./user";

const MARKUP = "<img src=x onerror=window.hacked=1>";
const SECRET = "Zanzibar";

const BYTES = documentOf(
  [table(EVEN, [[SECRET, MARKUP, "Notes"], ...proseRows(8, [2, 45, 8]).map(([a, b, c]) => [a, `${MARKUP} ${b}`, c])])],
  { font: `${SECRET}&lt;img src=x onerror=window.hacked=1&gt;` },
);

export function privacy(site) {
  const PAGES = [
    ["the pane", async () => (await site.inWord(BYTES)).page, async () => {}, [HOSTED]],
    [
      "the page for files",
      () => site.filePage(),
      async (page) => {
        await choose(page, { [`${SECRET} ${MARKUP}.docx`]: BYTES });
        await sees(page.locator(".file-name"), MARKUP);
      },
      [],
    ],
  ];

  test.each(PAGES)("%s sends nothing, and shows markup as text", async (_, open, load, others) => {
    const page = await open();
    await previewed(page);
    await load(page);
    await fit(page);
    for (const drawer of ["What would help", "Options"]) {
      await button(page.locator(".table-view"), drawer).click();
      await sees(page.locator(".drawer"), MARKUP);
    }
    if (others.length > 0) await page.locator("#tab-document").click();
    await reaches(page, "empty", "document");
    await sees(page.getByRole("listbox"), MARKUP);
    expect(await page.locator("main img, [onerror]").count()).toBe(0);
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();

    const urls = page.requests.map((request) => request.url());
    expect(urls.filter((url) => ![site.url, ...others].some((start) => url.startsWith(start)))).toEqual([]);
    expect(
      site.served.filter(({ method, file, hasBody }) => method !== "GET" || hasBody || file.includes("?")),
    ).toEqual([]);
    expect(JSON.stringify([urls, site.served, page.requests.map((request) => request.headers())])).not.toContain(
      SECRET,
    );
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(SECRET);

    // The test's own server under another name is another origin.
    const violated = await page.evaluate(
      (elsewhere) =>
        new Promise((resolve) => {
          const directives = [];
          document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
            if (directives.push(effectiveDirective) === 3) resolve(directives.sort());
          });
          fetch(elsewhere).catch(() => {});
          new Image().src = elsewhere;
          document.head.append(Object.assign(document.createElement("script"), { src: elsewhere }));
        }),
      site.url.replace("127.0.0.1", "localhost"),
    );
    expect(violated).toEqual(["connect-src", "img-src", "script-src-elem"]);
  });
}
