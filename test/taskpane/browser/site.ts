// The built site, served on loopback, and pages that can reach nothing else. The benchmark uses it too.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM, ROOT } from "../../support/needs";
import { connectPage, PROFILES, SimulatedWord } from "../../word/simulated";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".png": "image/png" };

/** The site must work below the root of its server. */
const BASE = "/some/folder/";

/** A folder with the site already built, which saves the wait while working on a test. */
const BUILT = process.env.FIT_TABLE_SITE;

export class Site {
  folder;
  url;
  /** Every request that reached the server: `{ method, file, hasBody }`. */
  served = [];
  /** The server drops the connection for files that this is true of. */
  fails: (file: string) => boolean = () => false;
  #server;
  #browser;
  #pages = [];

  async start() {
    this.folder = BUILT ?? mkdtempSync(join(tmpdir(), "fit-table-site-"));
    const build = [require.resolve("webpack/bin/webpack.js"), "--mode", "production", "--output-path", this.folder];
    if (!BUILT) execFileSync(process.execPath, build, { cwd: ROOT });
    this.#server = createServer(({ url, method, headers }, response) => {
      const file = url.slice(BASE.length);
      this.served.push({ method, file, hasBody: Boolean(headers["content-length"] ?? headers["transfer-encoding"]) });
      if (this.fails(file)) return response.destroy();
      const path = join(this.folder, file);
      if (!url.startsWith(BASE) || !existsSync(path)) return response.writeHead(404).end();
      response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" });
      return response.end(readFileSync(path));
    });
    await new Promise((resolve) => this.#server.listen(0, "127.0.0.1", resolve));
    this.url = `http://127.0.0.1:${this.#server.address().port}${BASE}`;
    this.#browser = await chromium.launch({ executablePath: CHROMIUM });
  }

  async stop() {
    await this.#browser?.close();
    this.#server?.close();
    if (!BUILT) rmSync(this.folder, { recursive: true, force: true });
  }

  /**
   * `page.requests` lists all that the page and its workers ask for. `prepare` runs before the page loads. `settings`
   * is the stored record, by default that of someone who has dismissed the first run's lines.
   */
  async open(name, { prepare, settings = { version: 2, introduced: true }, ...options } = {}) {
    const localStorage = settings ? [{ name: "@fit-table/settings", value: JSON.stringify(settings) }] : [];
    const context = await this.#browser.newContext({
      locale: "en-GB",
      viewport: { width: 320, height: 600 },
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(30_000);
    await context.addInitScript((items) => {
      for (const { name, value } of items) if (origin !== "null") window.localStorage[name] ??= value;
    }, localStorage);
    const page = Object.assign(await context.newPage(), { requests: [], faults: [] });
    this.#pages.push(page);
    context.on("request", (request) => page.requests.push(request));
    page.on("pageerror", (error) => page.faults.push(error.stack));
    await context.route(
      (url) => !url.href.startsWith(this.url),
      (route) => route.abort(),
    );
    await prepare?.(page);
    await page.goto(this.url + name);
    return page;
  }

  async inWord(bytes, { profile = PROFILES.windows, prepare, ...options } = {}) {
    const word = new SimulatedWord(bytes, profile);
    const connect = async (page) => {
      await connectPage(word, page);
      await prepare?.(page, word);
    };
    const page = await this.open("taskpane.html", { ...options, prepare: connect });
    await page.locator(".pane").waitFor();
    return { word, page };
  }

  filePage(options) {
    return this.open("index.html", { viewport: { width: 1440, height: 860 }, ...options });
  }

  /** Returns the pages' uncaught errors. */
  async closePages() {
    const pages = this.#pages.splice(0);
    await Promise.all(pages.map((page) => page.context().close()));
    [this.served, this.fails] = [[], () => false];
    return pages.flatMap(({ faults }) => faults);
  }
}
