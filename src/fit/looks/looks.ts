import { hiddenText } from "./hidden-text";
import { identifiers } from "./identifiers";
import type { Look } from "./look";
import { orphans } from "./orphans";
import { shortTexts } from "./short-texts";
import { splitWords } from "./split-words";

/** The looks that have a price. Two more shape the problem itself: equal-columns.ts and titles.ts. */
export const LOOKS: Look[] = [shortTexts, splitWords, identifiers, orphans, hiddenText];

/** What is still mended when the shortest table is asked for, if it costs no height. */
export const FREE_LOOKS: Look[] = [splitWords];
