// Where Microsoft's client is, and what must run in a page before it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/needs";

export const HOSTED = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/**
 * The installed copy of a hosted script. Each platform's build has the same API but its own way to the host, so the
 * Windows build, which uses `window.external`, stands in for them all.
 */
export function clientFile(url) {
  const name = new URL(url).pathname
    .replace(/^.*?\/hosted\//, "")
    .replace(/^word-\w+-[\d.]+js$/, "word-win32-16.01.js");
  return join(ROOT, "node_modules/@microsoft/office-js/dist", name);
}

export function externalScript({ platform, sets, theme, language, startsHidden }) {
  const source = readFileSync(join(__dirname, "external.js"), "utf8");
  return `${source}\nwindow.installSimulatedWord(${JSON.stringify({ platform, sets, theme, language, startsHidden })});`;
}
