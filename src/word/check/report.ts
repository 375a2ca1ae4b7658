// What the check has found, and the report that is made of it. The report is JSON whose top level is a `Traits`, so it
// can be loaded as a profile as it stands. It holds only numbers and names of our own: of an error, just its code.
import type { Message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { InsertFault, Traits } from "../traits";

/** The traits that are lists, with what each can hold. */
export interface Lists {
  failing: string;
  rangeLacks: string;
  bodyLacks: string;
  insertFaults: InsertFault;
}

type Single = Exclude<keyof Traits, keyof Lists>;

/** The parts of a package that bear on a table's layout. */
export const PARTS = ["styles", "numbering", "settings", "theme", "fontTable", "header", "footer"];

const FAULTS: InsertFault[] = [
  "breaks Undo",
  "adds a paragraph",
  "changes paragraph ids",
  "restates markup",
  "renumbers lists",
  "drops tracked table changes",
  "drops bookmarks",
  "drops comments",
  "empties notes",
  "keeps the old widths",
];

const SINGLES: Single[] = [
  "undo",
  "failsHalfway",
  "protected",
  "uniform",
  "merged",
  "autoFit",
  "percent",
  "verticalMergesAreUniform",
  "keepsTableWidth",
  "rounding",
  "gridStrays",
  "gridLags",
  "resizeSpoilsCells",
  "tracksResizes",
  "lineSpacingBecomesExact",
  "fontSkipsMark",
  "breakInParagraph",
  "continuations",
  "wholeTableIsParent",
  "listsNestedTables",
  "rangeSection",
  "extraLastParagraph",
  "noisyExports",
  "replacing",
  "movesBookmarks",
  "taller",
];

/** A trait that is absent from a report means the kindest behaviour, unless it is one of these and was not observed. */
const SOUGHT = [
  ...SINGLES,
  ...FAULTS.map((fault) => `insertFaults: ${fault}`),
  ...PARTS.flatMap((part) => [`rangeLacks: ${part}`, `bodyLacks: ${part}`]),
  // These two would need the pane closed, or a window opened.
  "ignoresShowPane",
  "failing: Dialog",
];

/** The kinds of table that are tried. */
export type Kind = "fixed" | "autoFit" | "percent" | "mergedAcross" | "mergedDown" | "nested" | "tracked";
export type FitKind = Kind | "annotated" | "pageGoal";

/** `wrong` widths are those of one route alone, which a fit would take back. `damaged` is lasting harm. */
export type RouteOutcome = "works" | "refused" | "ignored" | "wrong" | "damaged";

export interface FitOutcome {
  /** `fitted` includes being restored afterwards. */
  outcome: "fitted" | "refused" | "unrestored" | "damaged";
  /** Of all that the user would have been told. */
  codes: string[];
}

export interface HeightOutcome {
  /** Word kept the table that just fits on one page, and ran the one that just doesn't on to the next. */
  right: boolean;
  /** As the trait of that name. */
  taller: number;
}

export class Report {
  readonly traits: Partial<Traits> = {};
  /** Word's build number. */
  version?: string;
  readonly routes: Partial<Record<Kind, Record<string, RouteOutcome>>> = {};
  readonly fits: Partial<Record<FitKind, FitOutcome>> = {};
  readonly heights: Record<string, HeightOutcome> = {};
  /** The steps that could not be finished, each with its error's code. */
  readonly errors: Record<string, string> = {};
  private readonly observed = new Set<string>();
  private readonly started = Date.now();

  /** `value` is undefined, false or 0 for the kindest behaviour. */
  observe<Name extends Single>(name: Name, value: Traits[Name]): void {
    this.observed.add(name);
    if (value) this.traits[name] = value;
  }

  observeIn<Name extends keyof Lists>(name: Name, item: Lists[Name], isSo: boolean): void {
    this.observed.add(`${name}: ${item}`);
    if (isSo) Object.assign(this.traits, { [name]: [...(this.traits[name] ?? []), item] });
  }

  text(verdict: Message): string {
    const { version, routes, fits, heights, errors } = this;
    const check = {
      verdict: verdict.code,
      version,
      seconds: Math.round((Date.now() - this.started) / 1000),
      unobserved: SOUGHT.filter((name) => !this.observed.has(name)),
      routes,
      fits,
      heights,
      errors,
    };
    return spread({ ...this.traits, check }, 3);
  }
}

/** JSON with a line for each member of an object, down to `depth`. */
function spread(value: unknown, depth: number, indent = ""): string {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  const members = isObject && depth ? Object.entries(value).filter(([, each]) => each !== undefined) : [];
  if (!members.length) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = members.map(([name, each]) => `${inner}"${name}": ${spread(each, depth - 1, inner)}`);
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

/** An error's message may quote a document or name a file, so only its code is kept. */
export function errorCode(error: unknown): string {
  if (error instanceof MessageError) return error.detail.code;
  const { code, name } = Object(error);
  return [code, name].find((each) => typeof each === "string" && /^[A-Za-z]{1,40}$/.test(each)) ?? "Error";
}

/** The codes of some messages and of those inside them, without their other parameters. */
export function codesOf(messages: Message[]): string[] {
  const inside = ({ params }: Message): Message[] =>
    Object.values<unknown>(params)
      .flat()
      .filter((each): each is Message => typeof each === "object" && each !== null && "params" in each);
  return [...new Set(messages.flatMap((each) => [each.code, ...codesOf(inside(each))]))];
}
