import type { Settings } from "../../document/settings";
import type { Snapshot } from "../../document/table-document";
import { FitError } from "../../fit/errors";
import type { PageGoal } from "../../fit/goal/goal";
import { parseLength, parseNumber } from "../../fit/parse-length";
import { checkOptions } from "../../fit/options";
import type { ColumnLimits, Method, PlanOptions } from "../../fit/plan";
import { TWIPS_PER, type Twips } from "../../units";

export type LayoutName = "present" | Method;

/** What the user has set for one table. Numbers and lengths are kept as they were typed. */
export interface Choices {
  /** Absent until the user picks one. */
  layout?: LayoutName;
  /** A total width, in place of the saved choice between page and keep. */
  width?: string;
  columns: ColumnChoices[];
  goal: boolean;
  pages: string;
  /** Absent while the saved size stands. */
  minFont?: string;
}

export interface ColumnChoices {
  lock: boolean;
  noWrap: boolean;
  min: string;
  max: string;
}

export type FieldName = "width" | "pages" | "minFont" | `${"min" | "max"}-${number}`;

export interface Parsed {
  /** For every method. Not to be used while there are errors. */
  options: PlanOptions;
  errors: Map<FieldName, string>;
}

export function noChoices(columns: number): Choices {
  const free = (): ColumnChoices => ({ lock: false, noWrap: false, min: "", max: "" });
  return { columns: Array.from({ length: columns }, free), goal: false, pages: "1" };
}

/** A font size in points: `8`, `8,5` or `8 pt`. */
export function parseFontSize(text: string): number {
  const minFont = parseLength(text, "pt") / TWIPS_PER.pt;
  checkOptions({ goal: { pages: 1, minFont } });
  return minFont;
}

function parsePages(text: string): number {
  const pages = /\d/.test(text.normalize("NFKC")) ? parseNumber(text) : NaN;
  checkOptions({ goal: { pages } });
  return pages;
}

export function parseChoices(choices: Choices, settings: Settings, unavailable: Snapshot["unavailable"]): Parsed {
  const errors: Parsed["errors"] = new Map();

  function field<T>(name: FieldName, parse: () => T): T | undefined {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof FitError)) throw error;
      errors.set(name, error.message);
      return undefined;
    }
  }

  /** An empty field sets nothing. `within` puts the length among the options that it must agree with. */
  function length(name: FieldName, text: string, within: (length: Twips) => PlanOptions): Twips | undefined {
    if (!text.trim()) return undefined;
    return field(name, () => {
      const value = parseLength(text, settings.unit);
      checkOptions(within(value));
      return value;
    });
  }

  function limits(column: ColumnChoices, index: number): ColumnLimits | undefined {
    if (column.lock) return { lock: true };
    const alone = (limits: ColumnLimits): PlanOptions => ({ columns: [...Array<undefined>(index), limits] });
    const min = length(`min-${index}`, column.min, (min) => alone({ min }));
    const max = length(`max-${index}`, column.max, (max) => alone({ min, max }));
    return min || max || column.noWrap ? { min, max, noWrap: column.noWrap } : undefined;
  }

  function goal({ pages, minFont }: Choices): PageGoal {
    const levers = settings.levers.filter((lever) => !unavailable[lever]);
    const typed = minFont !== undefined && levers.includes("font");
    return {
      pages: field("pages", () => parsePages(pages)) ?? 1,
      minFont: typed ? field("minFont", () => parseFontSize(minFont)) : settings.minFont,
      levers,
    };
  }

  const options: PlanOptions = {
    width: length("width", choices.width ?? "", (width) => ({ width })) ?? settings.width,
    columns: choices.columns.map(limits),
    goal: choices.goal ? goal(choices) : undefined,
  };
  return { options, errors };
}

/** `col_tol` belongs to the area method alone. */
export function withMethod(options: PlanOptions, method: Method, colTol: number): PlanOptions {
  return method === "area" ? { ...options, method, colTol } : { ...options, method };
}
