// src/word's small modules and the notice page, in a real page under a strict content security policy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { docx, table } from "../support/docx";
import { CHROMIUM, describeWith, ROOT } from "../support/needs";
import { connectPage, PROFILES, SimulatedWord } from "./simulated";
import { HOSTED } from "./simulated/client";

const OFFICE_JS = `<script src="${HOSTED}office.js"></script>`;
const MODULES = ["word/host", "word/storage", "commands/ribbon"].map((name) => `export * from "./src/${name}";`);

describeWith(["Chromium"], "in a page", () => {
  let browser;
  let page;
  let problems;
  beforeAll(async () => {
    const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
    browser = await chromium.launch({ executablePath: CHROMIUM, args });
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage();
    problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && problems.push(message.text()));
    await page.route("**", (route) => route.abort());
  });
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  async function visit(html, source = MODULES.join(""), fragment = "") {
    const stdin = { contents: source, resolveDir: ROOT };
    const script = buildSync({ stdin, bundle: true, write: false, globalName: "addIn" }).outputFiles[0].text;
    const policy = `default-src 'none'; img-src 'self'; script-src 'self' ${HOSTED}`;
    await page.route("https://localhost:3000/page.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: script }),
    );
    await page.route("https://localhost:3000/", (route) =>
      route.fulfill({
        contentType: "text/html",
        headers: { "Content-Security-Policy": policy },
        body: `${html}<script src="page.js"></script>`,
      }),
    );
    await page.goto(`https://localhost:3000/${fragment}`);
  }

  test.each([
    ["windows", "dark"],
    ["web", "light"],
    ["iPad", undefined],
  ])("Word for %s is recognised, with its theme (%s)", async (host, theme) => {
    await connectPage(new SimulatedWord(docx(""), { ...PROFILES[host], theme }), page);
    await visit(OFFICE_JS);
    expect(await page.evaluate("addIn.whenOfficeReady()")).toEqual({ inWord: true, theme });
  });

  test("a page whose Office.js failed to load is not in Word, and registers no commands", async () => {
    await visit(OFFICE_JS);
    expect(await page.evaluate("addIn.registerCommands({}), addIn.whenOfficeReady()")).toEqual({ inWord: false });
  });

  test("a ribbon command runs, opens the pane and completes", async () => {
    const word = new SimulatedWord(docx(table([2000], [["a"]])));
    await connectPage(word, page);
    await visit(OFFICE_JS);
    await page.evaluate("addIn.registerCommands({ fitSelected: async () => ({ attention: true }) }), Office.onReady()");
    await word.command("fitTable");
    expect(word.paneShown).toBe(true);
  });

  test("stored values outlast the page, with no Office.js", async () => {
    await visit("");
    await page.evaluate("addIn.writeStored('settings', { colTol: 3.5 }), addIn.logError(new Error('logged'))");
    await page.reload();
    expect(await page.evaluate("[addIn.readStored('settings'), addIn.readStored('other')]")).toEqual([
      { colTol: 3.5 },
      undefined,
    ]);
  });

  test("with storage blocked, values last as long as the page", async () => {
    await page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied'); } })");
    await visit("");
    expect(await page.evaluate("addIn.readStored('colTol')")).toBeUndefined();
    expect(await page.evaluate("addIn.writeStored('colTol', 4), addIn.readStored('colTol')")).toBe(4);
  });

  test.each([
    [encodeURIComponent("<img src=x onerror=alert(1)> 50%"), "<img src=x onerror=alert(1)> 50%"],
    ["100%", "100%"],
  ])("the notice page shows the fragment %s as text", async (fragment, text) => {
    const html = readFileSync(join(ROOT, "src/commands/notice.html"), "utf8");
    await visit(html, 'import "./src/commands/notice";', `#${fragment}`);
    expect([await page.textContent("#message"), await page.locator("img").count()]).toEqual([text, 0]);
  });
});
