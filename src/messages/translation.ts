// What a translation must hold: the English catalogue's codes, with their parameters, in four files. The type checker
// refuses one that lacks a sentence, or keeps one that is gone.
import type { ADVICE } from "./en/advice";
import type { CHECK } from "./en/check";
import type { CLI } from "./en/cli";
import type { FIT } from "./en/fit";
import type { FONTS } from "./en/fonts";
import type { GENERAL } from "./en/general";
import type { GOAL } from "./en/goal";
import type { ENGLISH } from "./en/index";
import type { OPTIONS } from "./en/options";
import type { PANE } from "./en/pane";
import type { PANE_DOCUMENT } from "./en/pane-document";
import type { PANE_FILES } from "./en/pane-files";
import type { PANE_OPTIONS } from "./en/pane-options";
import type { READING } from "./en/reading";
import type { RIBBON } from "./en/ribbon";
import type { SOLVER } from "./en/solver";
import type { START } from "./en/start";
import type { TEXT } from "./en/text";
import type { WORD } from "./en/word";
import type { Format } from "./format";

type Like<English> = {
  [Code in keyof English]: English[Code] extends (params: infer Params, format: Format) => string
    ? (params: Params, format: Format) => string
    : string;
};

export type PaneEntries = Like<typeof PANE & typeof PANE_DOCUMENT & typeof PANE_FILES & typeof PANE_OPTIONS>;
export type FitEntries = Like<typeof FIT & typeof GOAL & typeof ADVICE & typeof OPTIONS>;
export type WordEntries = Like<typeof WORD & typeof CHECK & typeof RIBBON & typeof START & typeof GENERAL>;
export type ReadingEntries = Like<typeof READING & typeof FONTS & typeof TEXT>;

/** The command and the solvers speak only English. */
export type Translation = Like<Omit<typeof ENGLISH, keyof typeof CLI | keyof typeof SOLVER>>;
