import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { FitError } from "../fit/errors";
import { DEFAULT_MIN_FONT } from "../fit/goal/goal";
import { parseNumber } from "../fit/parse-length";
import { DEFAULT_COL_TOL, type Method } from "../fit/plan";
import { toPlanOptions, type ColumnOptions, type FitOptions } from "../library/options";
import type { Lever } from "../table/change";
import type { Unit } from "../units";
import { UsageError } from "./errors";
import type { Destination } from "./jobs";
import * as values from "./values";

/** What the command line asks for. */
export interface Request {
  files: string[];
  destination: Destination;
  options: FitOptions;
  json: boolean;
  units?: Unit;
}

interface Flags extends Destination {
  table?: number[];
  width?: FitOptions["width"];
  lock?: number[];
  minWidth?: Map<number, number>;
  maxWidth?: Map<number, number>;
  nowrap?: number[];
  method?: Method;
  colTol?: number;
  budget?: number;
  pages?: number;
  minFont?: number;
  levers?: Lever[];
  json?: boolean;
  units?: Unit;
  advice: boolean;
}

const EPILOGUE = `
Tables and columns count from 1. NUMBERS is 2, 1,3 or 2-4.
A LENGTH has a unit: 16cm, 6.5 in, 16,5 cm, 120mm, 450pt.

Examples:
  fit-table report.docx                  write report.fitted.docx
  fit-table report.docx --table 2 --pages 1 -o short.docx
  fit-table *.docx --width keep --in-place

Exit status:
  0  success
  1  a file could not be read or written
  2  wrong usage
  3  a page goal was not reached`;

/** An option with a value, whose errors start with the option's name. */
function valued<Value>(flags: string, help: string, parse: (text: string, earlier?: Value) => Value): Option {
  const option = new Option(flags, help);
  return option.argParser<Value>((text, earlier) => {
    try {
      return parse(text, earlier);
    } catch (error) {
      throw new UsageError(`${option.long}: ${(error as Error).message}`);
    }
  });
}

export function describeCommand(): Command {
  const method = (text: string): Method => values.parseChoice(text, ["exact", "area"]);
  const units = (text: string): Unit => values.parseChoice(text, ["cm", "mm", "in", "pt"]);
  const groups: Record<string, Option[]> = {
    "Output (FILE.fitted.docx by default):": [
      new Option("-o, --output <OUT>", "write to this file, or into this folder").conflicts(["inPlace", "dryRun"]),
      new Option("--in-place", "replace each file").conflicts("dryRun"),
      new Option("--dry-run", "report, but write nothing"),
    ],
    "Fitting:": [
      valued("--table <NUMBERS>", "fit only these tables (default: all)", values.parseCounts),
      valued("--width <WIDTH>", "page (default), keep, or a LENGTH", values.parseWidth),
      valued("--lock <NUMBERS>", "these columns keep their width", values.parseCounts),
      valued("--min-width <COLUMN=LENGTH>", "a column's least width, such as 2=3cm", values.parseColumnLength),
      valued("--max-width <COLUMN=LENGTH>", "a column's greatest width", values.parseColumnLength),
      valued("--nowrap <NUMBERS>", "make these columns wide enough not to wrap", values.parseCounts),
      valued("--method <METHOD>", "exact (default) or area", method),
      valued(
        "--col-tol <N>",
        `use the area method, with N characters lost at the end of each line (default: ${DEFAULT_COL_TOL})`,
        parseNumber,
      ),
      valued("--budget <N>", "units of work that one search may spend", values.parseCount),
    ],
    "Page goal:": [
      valued("--pages <N>", "get each table onto N pages, changing more than widths if need be", values.parseCount),
      valued(
        "--min-font <POINTS>",
        `the smallest font size to set (default: ${DEFAULT_MIN_FONT})`,
        values.parseFontSize,
      ),
      valued(
        "--levers <LIST>",
        "what else may change: margins,spacing,font (default: all) or none",
        values.parseLevers,
      ),
    ],
    "Report:": [
      new Option("--json", "print the whole report as JSON"),
      valued("--units <UNIT>", "cm, mm, in or pt (default: by locale)", units),
      new Option("--no-advice", "leave out what else would help (faster)"),
    ],
  };
  const command = new Command("fit-table")
    .description("Gives the tables in Word documents the column widths that make them shortest.")
    .usage("FILE.docx... [options]")
    .argument("[files...]")
    .addHelpText("after", EPILOGUE);
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command.version(version, "-V, --version", "print the version").helpOption("-h, --help", "print this help");
}

function columnOptions({ minWidth, maxWidth, nowrap = [] }: Flags): ColumnOptions[] {
  const columns = new Set([...(minWidth?.keys() ?? []), ...(maxWidth?.keys() ?? []), ...nowrap]);
  return [...columns].map((column) => ({
    column,
    min: minWidth?.get(column),
    max: maxWidth?.get(column),
    noWrap: nowrap.includes(column),
  }));
}

function fitOptions(flags: Flags): FitOptions {
  const { table, width, lock, colTol, budget, pages, minFont, levers, advice } = flags;
  if (colTol !== undefined && flags.method === "exact") {
    throw new UsageError("--col-tol belongs to the area method, so it can't go with --method exact.");
  }
  if (pages === undefined && (minFont !== undefined || levers)) {
    throw new UsageError(`${levers ? "--levers" : "--min-font"} needs --pages: without it, only widths change.`);
  }
  const method = colTol === undefined ? flags.method : "area";
  const columns = columnOptions(flags);
  const options = { tables: table, width, lock, columns, method, colTol, budget, pages, minFont, levers, advice };
  // What is wrong for every file is said once, before any is read.
  toPlanOptions(options);
  return options;
}

/** Returns nothing when the command line asked only for help or the version, which go to `print`. */
export function parseArguments(args: readonly string[], print: (text: string) => void): Request | undefined {
  const command = describeCommand()
    .exitOverride()
    .configureOutput({ writeOut: print, outputError: () => {} });
  try {
    const files = command.parse(values.joinUnits(args), { from: "user" }).args;
    if (files.length === 0) throw new UsageError("Name a .docx file to fit. For the options, run fit-table --help.");
    if (files.includes("")) throw new UsageError("One of the file names is empty.");
    const flags = command.opts<Flags>();
    const { output, inPlace, dryRun, json = false, units } = flags;
    return { files, destination: { output, inPlace, dryRun }, options: fitOptions(flags), json, units };
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return undefined;
    if (!(error instanceof CommanderError || error instanceof FitError)) throw error;
    throw new UsageError(error.message.replace(/^error: /, "").replace("\n(", " ("));
  }
}
