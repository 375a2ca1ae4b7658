import { storedSettings } from "../../document/settings";
import { logError, readStored, writeStored } from "../../word/storage";
import { startWorker } from "../engine/start-worker";
import type { Services } from "../model/session";

/** What a session needs from the browser. */
export const services: Services = {
  settings: storedSettings({ read: readStored, write: writeStored }, navigator.language),
  startWorker,
  logError,
};
