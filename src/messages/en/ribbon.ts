// The ribbon's commands. The labels of its buttons are in manifest.xml.
import type { Entries, Quoted } from "../format";

export const RIBBON = {
  "ribbon/open-pane": "Open the Fit Table pane with its button on the Home tab.",
  "ribbon/working": "Fitting the table…",
  "ribbon/failed": ({ cause }: { cause: Quoted }, f) => `The table could not be fitted. ${f.say(cause)}`,
} satisfies Entries;
