import type { Entries } from "../format";

export const GENERAL = {
  /** Text that a program supplied. */
  verbatim: ({ text }: { text: string }) => text,
  unexpected: ({ cause }: { cause: string }) => `Something went wrong: ${cause}`,
} satisfies Entries;
