import { storedSettings } from "../../document/settings";
import { logError, readStored, writeStored } from "../../word/storage";
import { Engine } from "../engine/engine";
import { startWorker } from "../engine/start-worker";
import type { Services } from "../model/workspace";

/** What a session needs from the browser. The usual unit of length is that of the browser's region. */
export const services: Services = {
  settings: storedSettings({ read: readStored, write: writeStored }, navigator.language),
  engine: new Engine(startWorker),
  logError,
};
