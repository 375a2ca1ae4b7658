// What the user has set for one table, and the options that it comes to. Typed values stay as they were typed.
import type { Settings } from "../../document/settings";
import type { TableOptions } from "../../fit/document/document-plan";
import { FitError } from "../../fit/errors";
import type { PageGoal } from "../../fit/goal/goal";
import { checkOptions } from "../../fit/options";
import { parseLength, parseNumber, parseWidth } from "../../fit/parse-length";
import type { ColumnLimits, Method, PlanOptions, TotalWidth } from "../../fit/plan";
import type { Message } from "../../messages/message";
import type { CleanKind, Lever } from "../../table/change";
import { TWIPS_PER, type Twips } from "../../units";

/** What is absent follows the saved settings. */
export interface Choices {
  method?: Method;
  shortest?: boolean;
  /** A width's name, a length or a percentage. */
  width?: string;
  columns: Record<number, ColumnChoices>;
  clean: CleanKind[];
  goal: GoalChoices;
}

export interface ColumnChoices {
  /** Holds the column at its present width, or at another. */
  lock?: true | Twips;
  noWrap?: ColumnLimits["noWrap"];
  min?: string;
  max?: string;
  /** Another column, whose width this one shares. */
  sameAs?: number;
}

export interface GoalChoices {
  on: boolean;
  pages: string;
  /** Word counts more pages than were predicted, so go a step further. */
  nextStep?: boolean;
}

type FieldName = "width" | "pages" | `${"min" | "max"}-${number}`;

/** The errors in what was typed. Options are not to be used while there are any. */
export class Fields {
  readonly errors = new Map<FieldName, Message>();

  constructor(private readonly settings: Settings) {}

  get firstError(): Message | undefined {
    return [...this.errors.values()][0];
  }

  width(text = ""): TotalWidth | undefined {
    if (!text.trim()) return undefined;
    return this.#parse("width", () => checked({ width: parseWidth(text, this.settings.unit) }).width);
  }

  limits({ lock, noWrap, ...typed }: ColumnChoices, index: number): ColumnLimits {
    if (lock) return lock === true ? { lock } : { min: lock, max: lock };
    const limits: ColumnLimits = { noWrap };
    for (const key of ["min", "max"] as const) {
      const text = typed[key];
      if (!text?.trim()) continue;
      limits[key] = this.#parse(`${key}-${index}`, () => {
        const length = parseLength(text, this.settings.unit);
        checked({ columns: [...Array<undefined>(index), { ...limits, [key]: length }] });
        return length;
      });
    }
    return limits;
  }

  goal({ on, pages, nextStep }: GoalChoices, host: GoalHost): PageGoal | undefined {
    const count = on && this.#parse("pages", () => parsePages(pages));
    if (!count) return undefined;
    const levers = this.settings.levers.filter((lever) => !host.unavailable[lever]);
    return { pages: count, minFont: this.settings.minFont, levers, moveBy: host.moveBy, nextStep };
  }

  #parse<Value>(name: FieldName, parse: () => Value): Value | undefined {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof FitError)) throw error;
      this.errors.set(name, error.detail);
      return undefined;
    }
  }
}

/** What a page goal can do where the table is. */
export interface GoalHost {
  unavailable: Partial<Record<Lever, Message>>;
  moveBy: PageGoal["moveBy"];
}

export const NO_CHOICES: Choices = { columns: {}, clean: [], goal: { on: false, pages: "1" } };

function checked(options: PlanOptions): PlanOptions {
  checkOptions(options);
  return options;
}

function parsePages(text: string): number {
  const pages = /\d/.test(text.normalize("NFKC")) ? parseNumber(text) : NaN;
  return checked({ goal: { pages } }).goal!.pages;
}

/** A font size in points: `8`, `8,5` or `8 pt`. */
export function parseFontSize(text: string): number {
  return checked({ goal: { pages: 1, minFont: parseLength(text, "pt") / TWIPS_PER.pt } }).goal!.minFont!;
}

/** `col_tol` belongs to the area method alone. */
export function savedOptions({ width, shortest, colTol, ...saved }: Settings, method = saved.method): PlanOptions {
  return { width, shortest, method, colTol: method === "area" ? colTol : undefined };
}

/** The limits that go with a table into any fit. It has only the keys that were set. */
export function ownOptions(choices: Choices, fields: Fields): Pick<PlanOptions, "width" | "columns" | "equal"> {
  const width = fields.width(choices.width);
  const columns: PlanOptions["columns"] = [];
  let equal: number[][] = [];
  for (const [key, column] of Object.entries(choices.columns)) {
    const limits = fields.limits(column, Number(key));
    if (Object.values(limits).some(Boolean)) columns[Number(key)] = limits;
    if (column.sameAs !== undefined) equal = joined(equal, [Number(key), column.sameAs]);
  }
  return {
    ...(width !== undefined && { width }),
    ...(columns.length > 0 && { columns: Array.from(columns) }),
    ...(equal.length > 0 && { equal }),
  };
}

export function tableOptions(choices: Choices, settings: Settings, fields: Fields, host: GoalHost): TableOptions {
  return {
    ...savedOptions(settings, choices.method),
    ...ownOptions(choices, fields),
    shortest: choices.shortest ?? settings.shortest,
    clean: choices.clean,
    goal: fields.goal(choices.goal, host),
  };
}

/** Adds a group, merged with any that share a column with it. */
function joined(groups: number[][], group: number[]): number[][] {
  const touching = groups.filter((other) => other.some((column) => group.includes(column)));
  const merged = [...new Set([...group, ...touching.flat()])].sort((a, b) => a - b);
  return [...groups.filter((other) => !touching.includes(other)), merged];
}
