// What would reach a goal that was missed. Each remedy is tried before it is named.
import { message, type Message } from "../../messages/message";
import { CLEAN_KINDS, LEVERS, leversOf } from "../../table/change";
import { cleanTable } from "../../table/clean";
import { TWIPS_PER } from "../../units";
import type { TableOptions } from "../draft/table-plan";
import type { Fit } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import { smallestFont } from "./changes";
import type { Goal, Remedy } from "./goal";

/** Smaller text is not offered as a remedy, in points. */
export const SMALLEST_LEGIBLE = 6;

export type Retry = NonNullable<Remedy["retry"]>;

/** The search for a step that reaches a goal. */
export interface Trial {
  /** The fits at the least visible such step, if there is one. */
  search(): Task<Fit[] | undefined>;
  /** Whether the furthest steps reach the goal. If so `search` succeeds, but this is much quicker. */
  canReach(): Task<boolean>;
}

/** A missed goal of a table or of a document. */
export interface Miss {
  goal: Goal;
  /** The fits of the tables concerned, with widths alone. */
  fits: readonly Fit[];
  /** The same trial with other options; undefined if no widths can meet them. */
  retry(change: Retry): Trial | undefined;
}

/** The options of a retry, but for its goal. */
export function optionsOf({ width, shortest, clean }: Retry): TableOptions {
  return { ...(width && { width }), ...(shortest && { shortest }), ...(clean && { clean }) };
}

export function* canReach(trial: Trial | undefined): Task<boolean> {
  return trial !== undefined && (yield* trial.canReach());
}

function* tried(miss: Miss, words: Message, retry: Retry): Task<Remedy[]> {
  return (yield* canReach(miss.retry(retry))) ? [{ ...words, retry }] : [];
}

function* leastFits(miss: Miss, goal: Retry["goal"]): Task<Fit[] | undefined> {
  const trial = miss.retry({ goal });
  const found = trial && (yield* trial.canReach()) ? yield* trial.search() : undefined;
  return found?.filter(({ subject }) => miss.fits.some((fit) => fit.subject === subject));
}

/** The levers that are switched off, and if they are not enough, text below the smallest size allowed. */
function* moreLevers(miss: Miss): Task<Remedy[]> {
  const { goal } = miss;
  const off = LEVERS.filter((lever) => !goal.levers.includes(lever));
  const withAll = off.length > 0 ? yield* leastFits(miss, { levers: LEVERS }) : undefined;
  const canShrink = !withAll && goal.minFont > SMALLEST_LEGIBLE;
  const smaller = canShrink ? yield* leastFits(miss, { levers: LEVERS, minFont: SMALLEST_LEGIBLE }) : undefined;
  const fits = withAll ?? smaller ?? [];

  const needed = off.filter((lever) => fits.some(({ plan }) => leversOf(plan).includes(lever)));
  const size = smaller && smallestFont(smaller);
  const phrases: Message[] = needed
    .filter((lever) => !(size && lever === "font"))
    .map((lever) => message(`lever/${lever}`));
  if (size) phrases.push(message("lever/font-size", { size }));
  if (phrases.length === 0) return [];
  const levers = LEVERS.filter((lever) => goal.levers.includes(lever) || needed.includes(lever));
  const minFont = size ? size / TWIPS_PER.pt : goal.minFont;
  return yield* tried(miss, message("remedy/allow", { levers: phrases }), { goal: { levers, minFont } });
}

function* pageWidth(miss: Miss): Task<Remedy[]> {
  if (miss.fits.every(({ set }) => set.options.width === "page")) return [];
  const isHeld = miss.fits.some(({ set, plan }) => (set.options.width ?? "auto") !== "auto" || plan.overflow);
  return isHeld ? yield* tried(miss, message("remedy/page-width"), { width: "page" }) : [];
}

/** One kind of cleaning if that is enough, else all that there is to clean. */
function* cleaning(miss: Miss): Task<Remedy[]> {
  const asked = miss.fits[0]?.set.options.clean ?? [];
  const counts = miss.fits.map(
    ({ subject, plan }) => cleanTable(subject.version(plan.clean).table, CLEAN_KINDS).counts,
  );
  const kinds = CLEAN_KINDS.filter((kind) => !asked.includes(kind) && counts.some((count) => count[kind] > 0));
  const found: Remedy[] = [];
  for (const kind of kinds) found.push(...(yield* tried(miss, message(`remedy/${kind}`), { clean: [...asked, kind] })));
  if (found.length > 0 || kinds.length < 2) return found;
  const phrases = kinds.map((kind) => message(`mess/${kind}`));
  return yield* tried(miss, message("remedy/clean", { kinds: phrases }), { clean: [...asked, ...kinds] });
}

function* shortestWidths(miss: Miss): Task<Remedy[]> {
  const { shortest, method } = miss.fits[0]?.set.options ?? { shortest: true };
  return shortest || method === "area" ? [] : yield* tried(miss, message("remedy/shortest"), { shortest: true });
}

const REMEDIES = [moreLevers, pageWidth, cleaning, shortestWidths];

/** The remedies that are a change of options, and so serve tables and documents alike. */
export function* optionRemedies(miss: Miss): Task<Remedy[]> {
  const found: Remedy[] = [];
  for (const remedy of REMEDIES) found.push(...(yield* remedy(miss)));
  return found;
}
