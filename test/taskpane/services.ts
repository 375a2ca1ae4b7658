import { storedSettings } from "../../src/document/settings";
import { Engine } from "../../src/taskpane/engine/engine";

/** What a session needs, with the engine in this thread and the settings in memory. */
export function servicesInThread() {
  let stored;
  return {
    settings: storedSettings({ read: () => stored, write: (_, value) => (stored = value) }, "de"),
    engine: new Engine(() => {
      throw new Error("No workers here.");
    }),
    logError: jest.fn(),
  };
}
