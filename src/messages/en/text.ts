// What measuring text had to guess.
import type { Entries } from "../format";

export const TEXT = {
  "styles-linked": "This document takes its styles from a template when Word opens it, so its spacing is an estimate.",
  "hyphenation-ignored": "Automatic hyphenation is on but is not predicted, so Word may use fewer lines.",
} satisfies Entries;
