// The pane's speed in Chromium, each figure against something else that is timed in the same run.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { openDocx } from "../../src/ooxml/document";
import { ROOT } from "../../test/support/needs";
import { firstLoad } from "../../test/taskpane/browser/first-load";
import { Site } from "../../test/taskpane/browser/site";
import { bundled } from "../bundled";
import type { CorpusFile } from "../corpus";
import { median, percent, type Figure, type Section } from "../figure";
import { addStopwatch, longestTask, timeUntil } from "../pane/stopwatch";
import { largest } from "../pane/subjects";
import { tableHtml } from "../peers/chromium";

/** Each side's best round counts. */
const ROUNDS = 3;
const MOVES = 20;
const SAMPLE = readFileSync(join(ROOT, "assets/sample.docx"));

const PREVIEWED = `document.querySelector(".table-view[data-state=preview] canvas")`;
const inState = (state: string): string => `document.querySelector(".document-view[data-state=${state}] .entry")`;
const named = (name: string): string => `document.querySelector(".file-name").textContent.startsWith("${name}")`;
const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;

export const needs = ["shared", "Chromium"];

async function best(site: Site, measure: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    times.push(await measure());
    await site.closePages();
  }
  return Math.min(...times);
}

/** A fresh copy of the library, which like the pane has its code loaded but has fitted nothing, or only `earlier`. */
async function libraryTime(bytes: Uint8Array, earlier?: Uint8Array): Promise<number> {
  const { fitDocx } = bundled<typeof import("../../src")>("src/index.ts");
  if (earlier) await fitDocx(earlier);
  const started = performance.now();
  await fitDocx(bytes);
  return performance.now() - started;
}

/** From Word handing over the table until it is painted. */
async function previewInWord(site: Site, bytes: Uint8Array): Promise<{ page: Page; time: number }> {
  const { page, word } = await site.inWord(bytes, { prepare: (page, word) => (word.select(null), addStopwatch(page)) });
  await page.waitForLoadState("networkidle");
  return { page, time: await timeUntil(page, PREVIEWED, () => word.select({ table: [0], row: 0, cell: 0 })) };
}

async function pageWithSample(site: Site): Promise<Page> {
  const page = await site.filePage({ prepare: addStopwatch });
  await page.locator(".document-view[data-state=preview]").waitFor();
  await page.waitForLoadState("networkidle");
  return page;
}

/** The file comes from the disk. Given as bytes, it would be decoded by a script of Playwright's on the page's thread. */
async function timeOpening(page: Page, { name, bytes }: CorpusFile, condition: string): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "fit-table-pane-"));
  try {
    const path = join(folder, `${name}.docx`);
    writeFileSync(path, bytes);
    return await timeUntil(page, `${named(name)} && ${condition}`, () => page.setInputFiles("input[type=file]", path));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function firstPreviews(site: Site, table: CorpusFile): Promise<Figure[]> {
  const figure = (where: string, ours: number, library: number): Figure => ({
    name: `First preview ${where} over the library's fit, ${table.name}`,
    value: `${(ours / library).toFixed(2)} (${ms(ours)} against ${ms(library)})`,
    target: { text: "at most 1.5", met: ours <= 1.5 * library },
  });
  return [
    figure(
      "in Word",
      await best(site, async () => (await previewInWord(site, table.bytes)).time),
      await best(site, () => libraryTime(table.bytes)),
    ),
    figure(
      "on the page",
      await best(site, async () => timeOpening(await pageWithSample(site), table, PREVIEWED)),
      await best(site, () => libraryTime(table.bytes, SAMPLE)),
    ),
  ];
}

/** Narrows the widest column in steps. Each is timed from the pointer's move until the pane is painted and laid out. */
async function drag(site: Site, { name, bytes }: CorpusFile): Promise<Figure> {
  const { page } = await previewInWord(site, bytes);
  await page.waitForLoadState("networkidle");
  const widthsShown = `[...document.querySelectorAll(".border")].map((border) => Number(border.ariaValueNow))`;
  const first: number[] = await page.evaluate(widthsShown);
  const { x, y, width } = (await page
    .locator(".border")
    .nth(first.indexOf(Math.max(...first)))
    .boundingBox())!;
  await page.mouse.move(x + width / 2, y + 10);
  await page.mouse.down();
  await page.evaluate(`addEventListener("pointermove", () => (marks.given ??= performance.now()), true)`);
  const steps: { time: number; widths: number[] }[] = [];
  for (let move = 0; move < MOVES; move++) {
    const before = await page.evaluate(`String(${widthsShown})`);
    const redrawn = `String(${widthsShown}) !== "${before}" && document.body.offsetHeight`;
    const time = await timeUntil(page, redrawn, () => page.mouse.move(x + width / 2 - 4 - move / 2, y + 10));
    steps.push({ time, widths: await page.evaluate(widthsShown) });
  }

  const table = openDocx(bytes).tables[0].table!;
  const html = await page.context().newPage();
  await html.setContent(`<!doctype html>${tableHtml(table)}`);
  const theirs: number[] = await html.evaluate(`{
    const table = document.querySelector("table");
    const scale = table.style.width.slice(0, -2) / ${table.grid.reduce((a, b) => a + b)};
    const columns = ${JSON.stringify(first)}.map(() => document.createElement("col"));
    table.prepend(...columns);
    table.style.tableLayout = "fixed";
    table.offsetHeight;
    ${JSON.stringify(steps.map(({ widths }) => widths))}.map((widths) => {
      const started = performance.now();
      widths.forEach((width, index) => (columns[index].style.width = width * scale + "px"));
      table.style.width = widths.reduce((a, b) => a + b) * scale + "px";
      table.offsetHeight;
      return performance.now() - started;
    });
  }`);
  await site.closePages();
  const [ours, chromium] = [median(steps.map(({ time }) => time)), median(theirs)];
  return {
    name: `A redraw while dragging over Chromium's layout, ${name}`,
    value: `${(ours / chromium).toFixed(2)} (${ms(ours)} against ${ms(chromium)})`,
    target: { text: "under 1", met: ours < chromium },
  };
}

async function longestTasks(site: Site, file: CorpusFile): Promise<Figure[]> {
  const rounds: Record<string, { task: number; job: number }[]> = { opening: [], "fitting all": [] };
  for (let round = 0; round < ROUNDS; round++) {
    const page = await pageWithSample(site);
    const fitAll = (): Promise<void> => page.locator(".document-view .primary").click();
    const jobs = {
      opening: () => timeOpening(page, file, inState("preview")),
      "fitting all": () =>
        timeUntil(page, `${inState("fitted")} && !document.querySelector("[aria-busy=true]")`, fitAll),
    };
    for (const [name, time] of Object.entries(jobs)) {
      let job = 0;
      const task = await longestTask(page, async () => (job = await time()));
      rounds[name].push({ task, job });
    }
    await site.closePages();
  }
  return Object.entries(rounds).map(([name, times]) => {
    const { task, job } = times.sort((a, b) => a.task / a.job - b.task / b.job)[0];
    return {
      name: `Longest task on the page's thread, as a share of ${name}, ${file.name}`,
      value: `${percent(task / job)} (${ms(task)} of ${ms(job)})`,
      target: { text: "at most 5%", met: task <= 0.05 * job },
    };
  });
}

async function firstLoads(site: Site): Promise<Figure[]> {
  const figures: Figure[] = [];
  const pages = {
    "the pane": async () => (await site.inWord(SAMPLE)).page,
    "the page for files": () => site.filePage(),
  };
  for (const [name, open] of Object.entries(pages)) {
    const bytes = await firstLoad(site, await open());
    await site.closePages();
    const target = { text: "under 200 KB", met: bytes < 200_000 };
    figures.push({ name: `First load of ${name}, gzipped`, value: `${(bytes / 1000).toFixed(0)} KB`, target });
  }
  return figures;
}

export const run: Section = async () => {
  const { tables, document } = largest();
  const site = new Site();
  await site.start();
  try {
    const figures = await firstLoads(site);
    for (const table of tables) figures.push(...(await firstPreviews(site, table)));
    for (const table of tables) figures.push(await drag(site, table));
    return [...figures, ...(await longestTasks(site, document))];
  } finally {
    await site.stop();
  }
};
