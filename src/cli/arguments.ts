import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { FitError } from "../fit/errors";
import { DEFAULT_MIN_FONT } from "../fit/goal/goal";
import { parseNumber } from "../fit/parse-length";
import { DEFAULT_COL_TOL, type Method } from "../fit/plan";
import { toDocumentOptions, type ColumnOptions, type FitOptions } from "../library/options";
import { message } from "../messages/message";
import { say } from "../messages/say";
import { CLEAN_KINDS, LEVERS } from "../table/change";
import type { Unit } from "../units";
import { UsageError } from "./errors";
import type { Destination } from "./jobs";
import { rejoinValues } from "./rejoin";
import * as values from "./values";

/** What the command line asks for. */
export interface Request {
  files: string[];
  destination: Destination;
  options: FitOptions;
  json: boolean;
  units?: Unit;
}

/** Most flags are the library's options by another spelling. */
interface Flags extends Destination, Omit<FitOptions, "tables" | "columns"> {
  table?: number[];
  minWidth?: Map<number, number>;
  maxWidth?: Map<number, number>;
  nowrap?: number[];
  nowrapBody?: number[];
  json?: boolean;
  units?: Unit;
}

/** An option with a value, whose errors start with the option's name. */
function valued<Value>(flags: string, help: string, parse: (text: string, earlier?: Value) => Value): Option {
  const option = new Option(flags, help);
  return option.argParser<Value>((text, earlier) => {
    try {
      return parse(text, earlier);
    } catch (error) {
      throw new UsageError(message("usage/of-flag", { flag: option.long!, cause: (error as Error).message }));
    }
  });
}

export function describeCommand(): Command {
  const method = (text: string): Method => values.parseChoice(text, ["exact", "area"]);
  const units = (text: string): Unit => values.parseChoice(text, ["cm", "mm", "in", "pt"]);
  const group = (text: string, earlier: number[][] = []): number[][] => [...earlier, values.parseCounts(text)];
  const groups: Record<string, Option[]> = {
    [say("help/output-group")]: [
      new Option("-o, --output <OUT>", say("help/output")).conflicts(["inPlace", "dryRun"]),
      new Option("--in-place", say("help/in-place")).conflicts("dryRun"),
      new Option("--force", say("help/force")),
      new Option("--dry-run", say("help/dry-run")),
    ],
    [say("help/fitting-group")]: [
      valued("--table <NUMBERS>", say("help/table"), values.parseCounts),
      valued("--width <WIDTH>", say("help/width"), values.parseWidth),
      new Option("--shortest", say("help/shortest")),
      new Option("--match", say("help/match")),
      valued("--clean <LIST>", say("help/clean"), values.someOf(CLEAN_KINDS)),
      new Option("--fonts <FOLDER>", say("help/fonts")),
      valued("--method <METHOD>", say("help/method"), method),
      valued("--col-tol <N>", say("help/col-tol", { value: DEFAULT_COL_TOL }), parseNumber),
      valued("--budget <N>", say("help/budget"), values.parseCount),
    ],
    [say("help/columns-group")]: [
      valued("--lock <NUMBERS>", say("help/lock"), values.parseCounts),
      valued("--equal <NUMBERS>", say("help/equal"), group),
      valued("--min-width <COLUMN=LENGTH>", say("help/min-width"), values.parseColumnLength),
      valued("--max-width <COLUMN=LENGTH>", say("help/max-width"), values.parseColumnLength),
      valued("--nowrap <NUMBERS>", say("help/nowrap"), values.parseCounts),
      valued("--nowrap-body <NUMBERS>", say("help/nowrap-body"), values.parseCounts),
    ],
    [say("help/goal-group")]: [
      valued("--pages <N>", say("help/pages"), values.parseCount),
      valued("--document-pages <N>", say("help/document-pages"), values.parseCount),
      valued("--min-font <POINTS>", say("help/min-font", { value: DEFAULT_MIN_FONT }), values.parseFontSize),
      valued("--levers <LIST>", say("help/levers"), values.someOf(LEVERS)),
    ],
    [say("help/report-group")]: [
      new Option("--json", say("help/json")),
      valued("--units <UNIT>", say("help/units"), units),
      new Option("--no-advice", say("help/no-advice")),
    ],
  };
  const command = new Command("fit-table")
    .description(say("help/description"))
    .usage("FILE.docx... [options]")
    .argument("[files...]")
    .addHelpText("after", say("help/epilogue"));
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command.version(version, "-V, --version", say("help/version")).helpOption("-h, --help", say("help/help"));
}

function toRequest(files: string[], flags: Flags): Request {
  const { output, inPlace, force, dryRun, json = false, units, ...fitting } = flags;
  const { table, minWidth = new Map(), maxWidth = new Map(), nowrap = [], nowrapBody = [], ...same } = fitting;
  const { colTol, method, pages, documentPages, minFont, levers } = same;
  if (colTol !== undefined && method === "exact") throw new UsageError(message("usage/col-tol-with-exact"));
  if (pages === undefined && documentPages === undefined && (minFont !== undefined || levers)) {
    throw new UsageError(message("usage/needs-goal", { flag: levers ? "--levers" : "--min-font" }));
  }
  const columns: ColumnOptions[] = [
    ...Array.from(minWidth, ([column, min]) => ({ column, min })),
    ...Array.from(maxWidth, ([column, max]) => ({ column, max })),
    ...nowrap.map((column) => ({ column, noWrap: true })),
    ...nowrapBody.map((column) => ({ column, noWrap: "body" as const })),
  ];
  const options = { ...same, tables: table, columns, method: colTol === undefined ? method : "area" } as const;
  // What is wrong for every file is said once, before any is read.
  toDocumentOptions(options);
  return { files, destination: { output, inPlace, force, dryRun }, options, json, units };
}

/** Returns nothing when the command line asked only for help or the version, which go to `print`. */
export function parseArguments(args: readonly string[], print: (text: string) => void): Request | undefined {
  const command = describeCommand()
    .exitOverride()
    .configureOutput({ writeOut: print, outputError: () => {} });
  try {
    const files = command.parse(rejoinValues(args), { from: "user" }).args;
    if (files.length === 0) throw new UsageError(message("usage/no-file"));
    if (files.includes("")) throw new UsageError(message("usage/empty-name"));
    return toRequest(files, command.opts<Flags>());
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return undefined;
    if (!(error instanceof CommanderError || error instanceof FitError)) throw error;
    throw new UsageError(error.message.replace(/^error: /, "").replace("\n(", " ("));
  }
}
