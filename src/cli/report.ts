// The report for people. `--json` prints the same data whole.
import { headline } from "../fit/headline";
import type { LayoutSize } from "../fit/plan";
import type {
  FittedTableReport,
  GoalReport,
  LayoutReport,
  TableReport,
  TotalsReport,
  Warning,
} from "../library/report";
import { usualUnit } from "../messages/region";
import { say as english, speaker, type Say } from "../messages/say";
import { sum, TWIPS_PER, type Twips, type Unit } from "../units";
import type { FileReport } from "./fit-file";

const CUTS_SHOWN = 3;

/** These tell of a choice that was made, and of nothing wrong. */
const NOTES = [
  "brought-inside",
  "overhang-kept",
  "like-others",
  "headings-kept",
  "labels-kept",
  "widths-mended",
  "not-matched",
  "not-needed",
  "nested-table",
];

const twips = (points: number): Twips => points * TWIPS_PER.pt;
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Sentences under one label, aligned with those under the others. */
function labelled(label: string, sentences: readonly string[]): string[] {
  return sentences.map((sentence, index) => `${(index === 0 ? label : "").padEnd(8)} ${sentence}`);
}

function warningLines({ code, message }: Warning, say: Say): string[] {
  return labelled(say(NOTES.includes(code) ? "label/note" : "label/warning"), [message]);
}

function summary(table: FittedTableReport, say: Say): string {
  const { status, before, after } = table;
  const size = ({ widths, height, pages }: LayoutReport): LayoutSize => ({
    widths: widths.map(twips),
    height: twips(height),
    pages,
  });
  const changed = status === "fitted";
  return say(headline({ ...table, changed, before: size(before), ...size(after) }));
}

/** Before and after, with their figures one above the other. */
function layoutLines({ status, before, after }: FittedTableReport, say: Say): string[] {
  const layouts = Object.entries(
    status === "fitted"
      ? { [say("label/before")]: before, [say("label/after")]: after }
      : { [say("label/now")]: before },
  );
  const rows = layouts.map(([, { height, pages, widths, columnWidths = widths }]) => [
    say("report/tall", { height: twips(height) }),
    say("report/pages", { pages }),
    say("report/wide", { width: twips(sum(widths)) }),
    ...columnWidths.flatMap((width) => ["+", say.format.amount(twips(width))]).slice(1),
  ]);
  const pad = (text: string, column: number): string =>
    text.padStart(Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return layouts.flatMap(([label], row) => labelled(label, [rows[row].map(pad).join(" ")]));
}

function goalLines(goal: GoalReport | undefined, say: Say): string[] {
  return goal ? labelled(say("label/goal"), [goal.message, ...goal.changes, ...goal.remedies]) : [];
}

function adviceLines({ advice, shortestSaves, after }: FittedTableReport, say: Say): string[] {
  const { causes = [], cuts = [], nextWidth, landscape } = advice ?? {};
  const lines = causes.map(({ message }) => message);
  if (shortestSaves) lines.push(say("report/shortest", { saves: twips(shortestSaves) }));
  lines.push(...cuts.slice(0, CUTS_SHOWN).map(({ message }) => message));
  if (nextWidth) {
    lines.push(
      say("report/next-width", { width: twips(nextWidth.width), saves: twips(after.height - nextWidth.height) }),
    );
  }
  if (landscape && landscape.height < after.height)
    lines.push(say("report/landscape", { height: twips(landscape.height) }));
  return labelled(say("label/advice"), lines);
}

/** `own` are those of its warnings that no other table has. */
function tableLines(report: TableReport, own: Warning[], say: Say): string[] {
  const warnings = own.flatMap((warning) => warningLines(warning, say));
  if (report.status === "skipped") return [say("report/left-alone", report), ...indent(warnings)];
  const { table, rows, columns, gap, cleaned = [], goal } = report;
  return [
    say("report/table", { table, rows, columns, result: summary(report, say) }),
    ...indent([
      ...layoutLines(report, say),
      ...labelled(say("label/search"), gap ? [say("report/gap", { gap: Math.ceil(gap * 1000) / 1000 })] : []),
      ...labelled(say("label/cleaned"), cleaned),
      ...goalLines(goal, say),
      ...warnings,
      ...adviceLines(report, say),
    ]),
  ];
}

/** The warnings that several tables have, by their sentence. */
function sharedWarnings(reports: readonly TableReport[]): Map<string, { code: string; tables: number[] }> {
  const all = new Map<string, { code: string; tables: number[] }>();
  for (const { table, warnings } of reports) {
    for (const { code, message } of warnings) {
      if (!all.has(message)) all.set(message, { code, tables: [] });
      all.get(message)!.tables.push(table);
    }
  }
  return new Map([...all].filter(([, { tables }]) => tables.length > 1));
}

/** Three or more numbers in a row become a range: 1, 2, 3, 7 gives "1–3" and "7". */
function asRanges(numbers: readonly number[]): string[] {
  const runs: number[][] = [];
  for (const number of numbers) {
    if (runs.at(-1)?.at(-1) === number - 1) runs.at(-1)!.push(number);
    else runs.push([number]);
  }
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.map(String)));
}

function totalsLine({ tables, before, after, pagesSure }: TotalsReport, say: Say): string {
  return [
    say("report/totals", tables),
    say("report/saved", { height: twips(before.height - after.height) }),
    say(pagesSure ? "report/document-pages" : "report/document-pages-unsure", {
      before: before.pages,
      after: after.pages,
    }),
  ].join(" ");
}

function outcomeLine({ input, status, output }: FileReport, say: Say): string {
  if (output === null) return say("report/dry-run");
  if (status === "fitted") return say("report/wrote", { path: output });
  return output === input ? say("report/unchanged") : say("report/copied", { path: output });
}

export function reportLines(file: FileReport, unit: Unit): string[] {
  const say = speaker(unit);
  const shared = sharedWarnings(file.tables);
  const own = ({ warnings }: TableReport): Warning[] => warnings.filter(({ message }) => !shared.has(message));
  return [
    file.input,
    ...indent([
      ...file.tables.flatMap((table) => tableLines(table, own(table), say)),
      ...[...shared].flatMap(([text, { code, tables }]) =>
        warningLines({ code, message: say("report/of-tables", { tables: asRanges(tables), text }) }, say),
      ),
      ...file.notices.flatMap(({ message }) => labelled(say("label/note"), [message])),
      ...goalLines(file.goal, say),
      outcomeLine(file, say),
      ...(file.totals ? [totalsLine(file.totals, say)] : []),
    ]),
  ];
}

/** The last line of a batch, such as "3 files: 2 fitted, 1 failed." */
export function totalLine(files: readonly FileReport[]): string {
  const counts = { fitted: 0, unchanged: 0, skipped: 0, failed: 0 };
  for (const { status } of files) counts[status]++;
  return english("report/files", counts);
}

/** The unit that is usual in the terminal's locale. */
export function localUnit({ LC_ALL, LC_MEASUREMENT, LANG }: NodeJS.ProcessEnv): Unit {
  // Elsewhere than on Windows, Intl answers en-US when no locale is set.
  const system = process.platform === "win32" ? Intl.NumberFormat().resolvedOptions().locale : "";
  return usualUnit(LC_ALL || LC_MEASUREMENT || LANG || system);
}
