// Fonts that had to be estimated or could not be read.
import type { Entries } from "../format";

export const FONTS = {
  "font-estimated": ({ family }: { family: string }) =>
    `Text in the font "${family}" is estimated from a similar font, so its lines may break differently.`,
} satisfies Entries;
