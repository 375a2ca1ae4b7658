// What a user sees and does in the pane.
import { setTimeout as sleep } from "node:timers/promises";

/** Repeats a check until it passes. */
export async function eventually(check) {
  for (const deadline = Date.now() + 15_000; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const sees = (locator, text) => eventually(async () => expect(await locator.innerText()).toMatch(text));

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const headline = (page) => page.locator(".headline");
export const messages = (page) => page.locator(".messages");
export const layout = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}`) });
export const slider = (page) => page.getByRole("slider", { name: /col_tol/ });
export const announced = (page) => page.locator("main [role=status]").first();

/** Waits until all three layouts are on show and up to date. */
export async function previewed(page) {
  await page.locator(".layouts:not([aria-busy])").waitFor();
}

export async function fit(page) {
  await button(page, "Fit table").click();
  await page.locator("[data-state=fitted]").waitFor();
}

export async function openSection(page, title) {
  const section = page.locator("details", { has: page.getByRole("heading", { name: title }) });
  if ((await section.getAttribute("open")) === null) await section.locator("summary").click();
  return section;
}

export async function type(page, label, text) {
  const field = page.getByRole("textbox", { name: label });
  await field.fill(text);
  await field.press("Enter");
}

export async function setGoal(page) {
  const section = await openSection(page, "Fit on pages");
  await section.getByRole("checkbox", { name: /^Fit on/ }).check();
  return section;
}

/** The heights on the three cards, in the unit on show. */
export async function heights(page) {
  const [present, area, exact] = (await page.locator(".card .strong").allInnerTexts()).map(parseFloat);
  return { present, area, exact };
}

export async function choose(page, name, bytes) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open…").click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}
