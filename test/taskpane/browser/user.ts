// What a user sees and does in the pane.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** Repeats a check until it passes. */
export async function eventually(check) {
  for (const deadline = Date.now() + 20_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const sees = (locator, text) => eventually(async () => expect(await locator.innerText()).toMatch(text));

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const radio = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}`) });
export const slider = (page) => page.getByRole("slider", { name: /col_tol/ });
export const border = (page, column) => page.getByRole("slider", { name: `Width of column ${column}` });
export const entries = (page) => page.getByRole("listbox").getByRole("option");

/** `view` is "table" or "document". */
export const headline = (page, view = "table") => page.locator(`.${view}-view .headline`);
export const notes = (page, view = "table") => page.locator(`.${view}-view .head .notes`);
export const reaches = (page, state, view = "table") => page.locator(`.${view}-view[data-state=${state}]`).waitFor();

export const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

/** Waits until the preview is drawn and up to date. */
export async function previewed(page) {
  await page.locator(".preview[aria-busy=false] canvas").first().waitFor();
}

export async function fit(page) {
  await previewed(page);
  await button(page, "Fit table").click();
  await reaches(page, "fitted");
}

export async function openDocumentView(page, state = "preview") {
  await page.locator("#tab-document").click();
  await reaches(page, state, "document");
}

export async function type(page, label, text) {
  const field = page.getByRole("textbox", { name: label });
  await field.fill(text);
  await field.press("Enter");
}

/** The widths of the columns in the preview, in twips. */
export const shownWidths = (page) =>
  page.locator(".border").evaluateAll((borders) => borders.map((each) => Number(each.ariaValueNow)));

/** Opens files, given as bytes by name. */
export async function choose(page, files) {
  const chooser = page.waitForEvent("filechooser");
  await page.locator(".file-buttons input + button").click();
  const mimeType = "application/octet-stream";
  await (
    await chooser
  ).setFiles(Object.entries(files).map(([name, bytes]) => ({ name, mimeType, buffer: Buffer.from(bytes) })));
}

export async function download(page, label) {
  const started = page.waitForEvent("download");
  await button(page, label).click();
  const file = await started;
  return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
}

/** What sticks out of the window sideways, or has its own words cut off. The document's words may end in "…". */
export function overflowing(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("body *")]
      .filter(
        (each) => each.checkVisibility() && !each.closest(".for-screen-readers, .desk, .excerpt, svg, h1, select"),
      )
      .filter((each) => {
        const isCut =
          each.scrollWidth > each.clientWidth + 1 &&
          each.matches("button:not(.note-text), label, span, p, h2, .head, .drawer");
        return (isCut && each.clientWidth > 0) || each.getBoundingClientRect().right > innerWidth + 0.5;
      })
      .map((each) => each.outerHTML.slice(0, 150)),
  );
}

/** Those of the main controls of "This table" that can't be seen whole without scrolling. */
export function outOfView(page) {
  return page.evaluate(() =>
    [".headline", ".result .buttons", ".desk", ".controls .row", ".method", ".col-tol", ".drawer-tabs"].filter(
      (part) => {
        const { top, bottom, height } = document.querySelector(part).getBoundingClientRect();
        return top < 0 || bottom > innerHeight || height < (part === ".desk" ? 150 : 20);
      },
    ),
  );
}
