// A document's tables, ready to be fitted, and the sets that they form. What is worked out here is kept from one plan
// to the next, since the pane plans again at every change of an option.
import { message, type Message } from "../../messages/message";
import type { Table, TablePath, TableReading } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { FitError } from "../errors";
import { findSets, type TableSet } from "../sets/find-sets";
import type { DocumentOptions, TableOptions } from "./document-plan";
import { tableAt, unwrapped } from "../draft/nested-tables";
import { SetFitter } from "../draft/set-fitter";
import { Subject } from "../draft/subject";

export class Subjects {
  private readonly byPath = new Map<string, Subject>();
  private latestSets?: { key: string; sets: TableSet[] };
  /** Each set's latest fitter, under its first member. */
  private readonly fitters = new WeakMap<Subject, { key: string; fitter: SetFitter }>();

  /** `readings` are all the top-level tables. With `unwraps`, a wrapper stands for the table inside it. */
  constructor(
    readonly readings: readonly TableReading[],
    private readonly fonts: FontLibrary,
    private readonly unwraps: boolean,
  ) {}

  /** Undefined if the table can't be understood. Throws a `FitError` if there is none. */
  at(path: TablePath): Subject | undefined {
    const key = path.join();
    if (this.byPath.has(key)) return this.byPath.get(key);
    const reading: TableReading | undefined = this.readings[path[0]];
    if (reading && !reading.table) return undefined;
    const table = reading?.table && tableAt(reading.table, path.slice(1));
    if (!table) throw new FitError(this.noSuchTable(path));
    const subject = new Subject(reading.table!, this.unwraps ? unwrapped(table, path) : path, path, this.fonts);
    this.byPath.set(key, subject);
    return subject;
  }

  /** The chosen paths in document order, each once. */
  chosen({ tables }: DocumentOptions): TablePath[] {
    if (!tables) return this.readings.map((_, index) => [index]);
    const byIndex = new Map<number, TablePath>();
    for (const path of tables) {
      this.at(path);
      // Fitting one of them changes the room of the other.
      const other = byIndex.get(path[0]);
      if (other && other.join() !== path.join()) throw new FitError(message("option/nested", { table: path[0] + 1 }));
      byIndex.set(path[0], path);
    }
    return [...byIndex.values()].sort((a, b) => a[0] - b[0]);
  }

  /** The sets that the chosen tables form, by index among the top-level tables. */
  sets(paths: readonly TablePath[], { clean, match, shortest }: DocumentOptions): TableSet[] {
    const key = JSON.stringify([paths, clean, match, shortest]);
    if (this.latestSets?.key !== key) {
      const chosen = new Map(paths.map((path) => [path[0], path]));
      // Sets are those of the cleaned tables, which are what a second run would see.
      const tables = this.readings.map((_, index) => {
        const path = chosen.get(index);
        return path ? this.at(path)?.version(clean).table : this.at([index])?.table;
      });
      this.latestSets = { key, sets: findSets(tables, { chosen: [...chosen.keys()], match, shortest }) };
    }
    return this.latestSets.sets;
  }

  fittersFor(paths: readonly TablePath[], options: DocumentOptions): SetFitter[] {
    const chosen = new Map(paths.map((path) => [path[0], path]));
    const own = new Map(options.each?.map((each) => [each.path[0], each.options]));
    const { width, shortest, equal, method, colTol, columns, budget, clean } = options;
    return this.sets(paths, options).map((set) => {
      const subjects = set.members.map((index) => this.at(chosen.get(index)!)!);
      const overrides = set.members.map((index) => own.get(index)).find(Boolean);
      const forSet: TableOptions = { width, shortest, equal, method, colTol, columns, budget, clean, ...overrides };
      const key = JSON.stringify([set, subjects.map(({ path }) => path), forSet]);
      if (this.fitters.get(subjects[0])?.key !== key) {
        this.fitters.set(subjects[0], { key, fitter: new SetFitter(set, subjects, forSet) });
      }
      return this.fitters.get(subjects[0])!.fitter;
    });
  }

  private noSuchTable(path: TablePath): Message {
    const [table, count] = [path.map((step) => step + 1), this.readings.length];
    if (this.readings[path[0]]) return message("no-such-table/nested", { table });
    return message(path[0] < 0 && count > 0 ? "no-such-table/from-one" : "no-such-table", { table, count });
  }
}

/** A table without its document. Its path is `[0]`. */
export function alone(table: Table, fonts: FontLibrary): Subjects {
  return new Subjects([{ path: [0], table }], fonts, false);
}
