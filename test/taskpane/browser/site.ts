// The built site, served on loopback, and pages that can reach nothing else.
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

export class Site {
  folder;
  url;
  #server;
  #browser;
  #pages = [];

  async start() {
    this.folder = mkdtempSync(join(tmpdir(), "fit-table-site-"));
    const webpack = require.resolve("webpack/bin/webpack.js");
    execFileSync(process.execPath, [webpack, "--mode", "production", "--output-path", this.folder], { cwd: ROOT });
    this.#server = createServer(({ url }, response) => {
      const path = join(this.folder, url.slice(BASE.length));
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
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** `page.requests` lists all that the page and its workers ask for. `prepare` runs before the page loads. */
  async open(name, { prepare, ...options } = {}) {
    const context = await this.#browser.newContext({
      locale: "en-GB",
      viewport: { width: 320, height: 720 },
      ...options,
    });
    context.setDefaultTimeout(20_000);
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
    return this.open("index.html", { viewport: { width: 1400, height: 860 }, ...options });
  }

  /** Fails if any page had an uncaught error. */
  async closePages() {
    const pages = this.#pages.splice(0);
    await Promise.all(pages.map((page) => page.context().close()));
    expect(pages.flatMap(({ faults }) => faults)).toEqual([]);
  }
}
