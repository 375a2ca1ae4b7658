// A pane that could not start. The start-up guard loads this file alone, before the rest of the catalogue.
import type { Entries } from "../format";

export const START = {
  "start/blocked": ({ what }: { what: string }) =>
    `A security policy or the network blocked this, which Fit Table may need in order to start: ${what}`,
} satisfies Entries;
