// The report for people. `--json` prints the same data whole.
import { headline } from "../fit/headline";
import type { AdviceReport, FittedTableReport, GoalReport, LayoutReport, TableReport } from "../library/report";
import { usualUnit } from "../messages/region";
import { say, speaker } from "../messages/say";
import { sum, TWIPS_PER, type Unit } from "../units";
import type { FileReport } from "./fit-file";

const CUTS_SHOWN = 3;

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const length = (points: number, unit: Unit): string => say.format.length(points * TWIPS_PER.pt, unit);
const count = (amount: number, noun: string): string =>
  say.format.plural(amount, { one: `# ${noun}`, other: `# ${noun}s` });

/** Sentences under one label, aligned with those under the others. */
function labelled(label: string, sentences: readonly string[]): string[] {
  return sentences.map((sentence, index) => `${(index === 0 ? label : "").padEnd(8)} ${sentence}`);
}

function summary({ status, method, proven, before, after, warnings }: FittedTableReport, unit: Unit): string {
  const size = ({ height, pages }: LayoutReport): Omit<LayoutReport, "widths"> => ({
    height: height * TWIPS_PER.pt,
    pages,
  });
  return speaker(unit)(
    headline({ changed: status === "fitted", method, proven, warnings, before: size(before), ...size(after) }),
  );
}

/** Before and after, with their figures one above the other. */
function layoutLines({ status, before, after }: FittedTableReport, unit: Unit): string[] {
  const layouts = Object.entries(status === "fitted" ? { Before: before, After: after } : { Now: before });
  const rows = layouts.map(([, { height, pages, widths }]) => [
    `${length(height, unit)} tall,`,
    `${count(pages, "page")},`,
    `${length(sum(widths), unit)} wide:`,
    ...widths.flatMap((width) => ["+", length(width, unit).replace(` ${unit}`, "")]).slice(1),
  ]);
  const pad = (text: string, column: number): string =>
    text.padStart(Math.max(...rows.map((row) => row[column].length)));
  return layouts.flatMap(([label], row) => labelled(label, [rows[row].map(pad).join(" ")]));
}

function goalLines({ pages, reached, changes, excess, remedies }: GoalReport, unit: Unit): string[] {
  const goal = count(pages, "page");
  if (reached) return [`Fits on ${goal}${changes.length > 0 ? ", with these changes:" : "."}`, ...changes];
  const over = excess ? `: it is ${length(excess, unit)} over` : "";
  return [`Does not fit on ${goal}${over}. Only widths were fitted.`, ...remedies];
}

function adviceLines({ cuts, nextWidth, landscape }: AdviceReport, height: number, unit: Unit): string[] {
  const lines = cuts.slice(0, CUTS_SHOWN).map((cut) => cut.message);
  if (nextWidth) {
    lines.push(`A width of ${length(nextWidth.width, unit)} would save ${length(height - nextWidth.height, unit)}`);
  }
  if (landscape && landscape.height < height)
    lines.push(`In landscape it would be ${length(landscape.height, unit)} tall`);
  return lines;
}

function tableLines(table: TableReport, unit: Unit): string[] {
  const warnings = table.warnings.flatMap(({ code, message }) =>
    labelled(code === "brought-inside" ? "Note" : "Warning", [message]),
  );
  if (table.status === "skipped") return [`Table ${table.table} was left alone: ${table.reason}`, ...indent(warnings)];
  const { rows, columns, gap, goal, advice, after } = table;
  return [
    `Table ${table.table} (${count(rows, "row")}, ${count(columns, "column")}): ${summary(table, unit)}`,
    ...indent([
      ...layoutLines(table, unit),
      ...(gap
        ? labelled("Search", [`Stopped at its budget, within ${Math.ceil(gap * 1000) / 10}% of the shortest.`])
        : []),
      ...(goal ? labelled("Goal", goalLines(goal, unit)) : []),
      ...warnings,
      ...(advice ? labelled("Advice", adviceLines(advice, after.height, unit)) : []),
    ]),
  ];
}

function outcomeLine({ input, status, output }: FileReport): string {
  if (output === null) return "Dry run: nothing was written.";
  if (status === "fitted") return `Wrote ${output}`;
  return output === input ? "Nothing was changed." : `Nothing was changed. Wrote a copy to ${output}`;
}

export function reportLines(file: FileReport, unit: Unit): string[] {
  const notes = file.notices.map(({ message }) => `Note: ${message}`);
  const countsPages = file.tables.some(
    (table) => table.status !== "skipped" && (table.goal || Math.max(table.before.pages, table.after.pages) > 1),
  );
  if (countsPages) notes.push("Note: Page counts assume that each table starts at the top of a page.");
  return [
    file.input,
    ...indent([...file.tables.flatMap((table) => tableLines(table, unit)), ...notes, outcomeLine(file)]),
  ];
}

/** The last line of a batch, such as "3 files: 2 fitted, 1 failed." */
export function totalLine(files: readonly FileReport[]): string {
  const totals = (["fitted", "unchanged", "skipped", "failed"] as const).flatMap((status) => {
    const amount = files.filter((file) => file.status === status).length;
    return amount > 0 ? `${amount} ${status}` : [];
  });
  return `${count(files.length, "file")}: ${totals.join(", ")}.`;
}

/** The unit that is usual in the terminal's locale. */
export function localUnit({ LC_ALL, LC_MEASUREMENT, LANG }: NodeJS.ProcessEnv): Unit {
  // Elsewhere than on Windows, Intl answers en-US when no locale is set.
  const system = process.platform === "win32" ? Intl.NumberFormat().resolvedOptions().locale : "";
  return usualUnit(LC_ALL || LC_MEASUREMENT || LANG || system);
}
