// What the page keeps in the browser: stored values, and its console's log. It needs no Office.js.

/** Stored settings have had this prefix since the first release. */
const PREFIX = "@fit-table/";

/** Values that the browser would not store, because storage is blocked or full. They last until the page closes. */
const unsaved = new Map<string, unknown>();

/** Returns undefined if nothing is stored. The value may come from another version, so check its shape. */
export function readStored(key: string): unknown {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}

/**
 * Writes to the page's console, with Office's debug information if there is any. Nothing is sent anywhere.
 * This is the only use of @microsoft/office-js-helpers, which is archived, and is fetched at the first error.
 */
export function logError(error: unknown): void {
  import(/* webpackChunkName: "log" */ "@microsoft/office-js-helpers")
    .then(({ Utilities }) => Utilities.log(error instanceof Error ? error : String(error)))
    .catch(() => console.error(error));
}
