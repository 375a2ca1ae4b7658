// The only module that uses @microsoft/office-js-helpers, which is archived. It needs no Office.js.
import { Storage, StorageType, Utilities } from "@microsoft/office-js-helpers";

const CONTAINER = "fit-table";

/** Values that the browser would not store, because storage is blocked or full. They last until the page closes. */
const unsaved = new Map<string, unknown>();

function open(): Storage<unknown> {
  return new Storage(CONTAINER, StorageType.LocalStorage);
}

/** Returns undefined if nothing is stored. The value may come from another version, so check its shape. */
export function readStored(key: string): unknown {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return open().get(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(key: string, value: unknown): void {
  try {
    open().set(key, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}

/** Writes to the page's console, with Office's debug information if there is any. Nothing is sent anywhere. */
export function logError(error: unknown): void {
  Utilities.log(error instanceof Error ? error : String(error));
}
