// The command's help, report and errors, and the library's own errors. These are in English only.
import type { Twips } from "../../units";
import type { Entries, Format } from "../format";
import { columnCount, pageCount, rowCount, tableCount } from "./nouns";

type Typed = { text: string };
type Path = { path: string };
type Caused = Path & { cause: string };
type Default = { value: number };
type Counts = { shorter: number; unchanged: number; taller: number; skipped: number };

/** "2 shorter, 1 taller", without the kinds that have none. */
const tally = (counts: Record<string, number>, f: Format): string =>
  Object.entries(counts)
    .flatMap(([kind, count]) => (count > 0 ? `${f.number(count)} ${kind}` : []))
    .join(", ");

const HELP = {
  "help/description": "Gives the tables in Word documents the column widths that make them shortest.",
  "help/output-group": "Output (FILE.fitted.docx by default):",
  "help/output": "write to this file, or into this folder",
  "help/in-place": "replace each file",
  "help/force": "replace a file even if it is signed, or open in Word or LibreOffice",
  "help/dry-run": "report, but write nothing",
  "help/fitting-group": "Fitting:",
  "help/table": "fit only these tables (default: all)",
  "help/width": "auto (default), page, keep, full, content, a LENGTH, or a percentage of the text width",
  "help/shortest": "drop the preferences for good looks, shared widths among them",
  "help/match": "give the chosen tables one set of widths",
  "help/clean": "first remove any of: blank-lines,row-heights,ragged",
  "help/fonts": "measure with the font files in this folder",
  "help/method": "exact (default) or area",
  "help/col-tol": ({ value }: Default) =>
    `use the area method, with N characters lost at the end of each line (default: ${value})`,
  "help/budget": "units of work that one search may spend",
  "help/columns-group": "Columns:",
  "help/lock": "these columns keep their width",
  "help/equal": "these columns get one width",
  "help/min-width": "a column's least width, such as 2=3cm",
  "help/max-width": "a column's greatest width",
  "help/nowrap": "make these columns wide enough not to wrap",
  "help/nowrap-body": "the same, but their headers may wrap",
  "help/goal-group": "Page goals, which may change more than widths:",
  "help/pages": "get each table onto N pages, where it stands",
  "help/document-pages": "get the whole document onto N pages, by its tables alone",
  "help/min-font": ({ value }: Default) => `the smallest font size to set (default: ${value})`,
  "help/levers": "what else may change: margins,spacing,move,font (default: all) or none",
  "help/report-group": "Report:",
  "help/json": "print the whole report as JSON",
  "help/units": "cm, mm, in or pt (default: by locale)",
  "help/no-advice": "leave out what else would help (faster)",
  "help/version": "print the version",
  "help/help": "print this help",
  "help/epilogue": `
Tables and columns count from 1. NUMBERS is 2, 1,3 or 2-4.
A LENGTH has a unit: 16cm, 6.5 in, 16,5 cm, 120mm, 450pt.

Examples:
  fit-table report.docx                  write report.fitted.docx
  fit-table report.docx --table 2 --pages 1 -o short.docx
  fit-table proposal.docx --document-pages 20
  fit-table *.docx --width keep --in-place

Exit status:
  0  success
  1  a file could not be read or written
  2  wrong usage
  3  a page goal was not reached`,
} satisfies Entries;

const USAGE = {
  "usage/of-flag": ({ flag, cause }: { flag: string; cause: string }) => `${flag}: ${cause}`,
  "usage/not-count": ({ text }: Typed) => `"${text}" is not a whole number of 1 or more.`,
  "usage/not-range": ({ text }: Typed) => `"${text}" is not a range such as 2-4.`,
  "usage/not-choice": ({ text, choices }: Typed & { choices: readonly string[] }) =>
    `"${text}" is not one of: ${choices.join(", ")}.`,
  "usage/not-column-length": ({ text }: Typed) => `"${text}" is not a column and a length, such as 2=4cm.`,
  "usage/col-tol-with-exact": "--col-tol belongs to the area method, so it can't go with --method exact.",
  "usage/needs-goal": ({ flag }: { flag: string }) =>
    `${flag} needs --pages or --document-pages: without a goal, only widths change.`,
  "usage/no-file": "Name a .docx file to fit. For the options, run fit-table --help.",
  "usage/empty-name": "One of the file names is empty.",
  "usage/no-output": "-o needs the name of a file or a folder.",
  "usage/one-output": ({ files, separator }: { files: number; separator: string }) =>
    `-o names one file, but there are ${files} to fit. Name a folder, ending in "${separator}".`,
  "usage/would-replace": ({ path }: Path) =>
    `The result would replace ${path}. If that is what you want, use --in-place.`,
  "usage/same-output": ({ first, second, path }: Path & { first: string; second: string }) =>
    `${first} and ${second} would both be written to ${path}.`,

  "library/not-bytes": "Pass the file's bytes, as a Uint8Array, a Buffer or an ArrayBuffer.",
  "library/unknown-option": ({ name, names }: { name: string; names: string[] }) =>
    `There is no option "${name}". The options are ${names.join(", ")}.`,
  "library/unknown-limit": ({ name, names }: { name: string; names: string[] }) =>
    `An entry of "columns" has no key "${name}". The keys are ${names.join(", ")}.`,
  "library/not-array": ({ name }: { name: string }) => `The option "${name}" must be an array.`,
  "library/not-limits": 'Each entry of "columns" must be an object, such as { column: 2, min: "3 cm" }.',
  "library/no-column": ({ column }: { column: string }) => `There is no column ${column}: columns count from 1.`,
  "library/not-fonts": 'The option "fonts" must be the path of a folder, or an array of { name, bytes }.',
  "library/no-folders":
    "A folder of fonts can be read only in Node.js. Pass the files, as an array of { name, bytes }.",
  "library/font-folder": ({ path, cause }: Caused) => `Can't read the fonts in ${path}: ${cause}.`,
  "library/no-fonts": ({ path }: Path) => `There is no font file in ${path}.`,
} satisfies Entries;

/** Why the system refused, by Node's code for it. Node's own messages name system calls and temporary files. */
const SYSTEM = {
  "system/ENOENT": "there is no such file or folder",
  "system/ENOTDIR": "part of the path is not a folder",
  "system/EEXIST": "a file is in the way",
  "system/EISDIR": "it is a folder",
  "system/EACCES": "permission denied",
  "system/EPERM": "permission denied, or it is open in another program",
  "system/EBUSY": "it is open in another program",
  "system/EROFS": "the disk is read-only",
  "system/ENOSPC": "the disk is full",
  "system/EDQUOT": "the disk quota is used up",
  "system/EFBIG": "it is larger than the system allows",
  "system/ELOOP": "its symbolic links form a loop",
  "system/ENAMETOOLONG": "the name is too long",
  "system/ERR_FS_FILE_TOO_LARGE": "it is larger than 2 GB",
} satisfies Entries;

const FILES = {
  "cannot-read": ({ cause }: { cause: string }) => `Can't read it: ${cause}.`,
  "cannot-read/folder": ({ pattern }: { pattern: string }) =>
    `Can't read it: it is a folder. For the documents in it, name ${pattern}.`,
  "cannot-read/special": "Can't read it: it is not an ordinary file.",
  "cannot-write": ({ path, cause }: Caused) => `Can't write ${path}: ${cause}.`,
  "cannot-write/report": ({ cause }: { cause: string }) => `Can't write the report: ${cause}.`,
  "output-is-input": ({ path }: Path) =>
    `Its result would replace ${path}, which is also an input. Move that file, or leave it out.`,
  "changed-meanwhile": "It changed while it was being fitted, so it was not replaced.",
  "signed/in-place":
    "It is digitally signed, and replacing it would void the signature. Write a copy instead, or use --force.",
  "open-elsewhere": ({ program, path }: Path & { program: string }) =>
    `${program} seems to have it open, and could save over the result. Close it there, or use --force if ${path} was only left behind.`,
  "extension-differs": ({ from, to }: { from: string; to: string }) =>
    `The result is still a ${from} file, and Word may refuse to open it under a ${to} name.`,
  "no-match": "No file matches this pattern.",
  "lock-file": "This is the lock file that Word keeps beside an open document, not a document.",
  "is-output": ({ path }: Path) => `This is where the result for ${path} goes.`,
  internal: ({ cause }: { cause: string }) => `Fit Table failed on this file, and wrote nothing (${cause}).`,
} satisfies Entries;

const REPORT = {
  "progress/reading": ({ path }: Path) => `Reading ${path}`,
  "progress/fitting": ({ table, tables, path }: Path & { table: number; tables: number }) =>
    `Fitting table ${table} of ${tables} in ${path}`,
  "progress/finishing": ({ path }: Path) => `Finishing ${path}`,

  "label/before": "Before",
  "label/after": "After",
  "label/now": "Now",
  "label/search": "Search",
  "label/goal": "Goal",
  "label/cleaned": "Cleaned",
  "label/note": "Note",
  "label/warning": "Warning",
  "label/advice": "Advice",

  "report/table": (
    { table, rows, columns, result }: { table: number; rows: number; columns: number; result: string },
    f,
  ) => `Table ${table} (${rowCount(rows, f)}, ${columnCount(columns, f)}): ${result}`,
  "report/left-alone": ({ table, reason }: { table: number; reason: string }) =>
    `Table ${table} was left alone: ${reason}`,
  "report/tall": ({ height }: { height: Twips }, f) => `${f.length(height)} tall,`,
  "report/pages": ({ pages }: { pages: number }, f) => `${pageCount(pages, f)},`,
  "report/wide": ({ width }: { width: Twips }, f) => `${f.length(width)} wide:`,
  "report/gap": ({ gap }: { gap: number }, f) => `Stopped at its budget, within ${f.percent(gap, 1)} of the shortest.`,
  "report/next-width": ({ width, saves }: { width: Twips; saves: Twips }, f) =>
    `A width of ${f.length(width)} would save ${f.length(saves)}`,
  "report/landscape": ({ height }: { height: Twips }, f) => `In landscape it would be ${f.length(height)} tall`,
  "report/shortest": ({ saves }: { saves: Twips }, f) =>
    `--shortest would save ${f.length(saves)} more, at the cost of looks`,
  "report/of-tables": ({ tables, text }: Typed & { tables: string[] }, f) => `Tables ${f.list(tables)}: ${text}`,
  "report/totals": ({ skipped, ...counts }: Counts, f) =>
    `${tableCount(counts.shorter + counts.unchanged + counts.taller + skipped, f)}: ${counts.shorter} shorter, ` +
    `${counts.unchanged} unchanged, ${counts.taller} taller${skipped > 0 ? `, ${skipped} left alone` : ""}.`,
  "report/saved": ({ height }: { height: Twips }, f) =>
    height < 0 ? `Height added: ${f.length(-height)}.` : `Height saved: ${f.length(height)}.`,
  "report/document-pages": ({ before, after }: { before: number; after: number }) => `Pages: ${before} → ${after}.`,
  "report/document-pages-unsure": ({ before, after }: { before: number; after: number }) =>
    `Pages: ${before} → ${after} (an estimate; check in Word).`,
  "report/dry-run": "Dry run: nothing was written.",
  "report/wrote": ({ path }: Path) => `Wrote ${path}`,
  "report/unchanged": "Nothing was changed.",
  "report/copied": ({ path }: Path) => `Nothing was changed. Wrote a copy to ${path}`,
  "report/skipped": ({ reason }: { reason: string }) => `Skipped. ${reason}`,
  "report/files": (counts: Record<"fitted" | "unchanged" | "skipped" | "failed", number>, f) => {
    const files = Object.values(counts).reduce((total, count) => total + count);
    return `${f.plural(files, { one: "# file", other: "# files" })}: ${tally(counts, f)}.`;
  },
} satisfies Entries;

export const CLI = { ...HELP, ...USAGE, ...SYSTEM, ...FILES, ...REPORT };
