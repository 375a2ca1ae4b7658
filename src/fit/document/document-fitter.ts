// The entry that the library, the command and the pane share: a document's tables, measured once, to be planned with
// any options.
import type { Flow } from "../../table/flow";
import type { TablePath, TableReading } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { layoutDocument, type DocumentPages } from "../../text/pages/layout-document";
import type { MeasuredTable } from "../../text/table/measured";
import { fitterIn, type Fitter } from "../fitter";
import type { Control, DocumentOptions, DocumentPlan } from "./document-plan";
import { checkDocumentOptions } from "./options";
import { Planner, type Pages } from "./planner";
import { Subjects } from "./subjects";
import { runInTurns } from "../draft/task";

export interface DocumentContent {
  /** All the top-level tables, in order. */
  tables: readonly TableReading[];
  /** Without it there are no pages, and each table is taken to start one. */
  flow?: Flow;
}

export interface DocumentFitter {
  /** Rejects with a `FitError` if an option is wrong. */
  plan(options?: DocumentOptions, control?: Control): Promise<DocumentPlan>;
  /** One table where it stands. For a one-cell wrapper it is the table inside. Throws a `FitError` if there is none. */
  table(path: TablePath): Fitter;
  /** The sets that the top-level tables form if all are fitted. Most have one member. */
  sets(): TablePath[][];
  /** The other members of a table's set. */
  like(path: TablePath): TablePath[];
  /** The document's pages as it stands, if it has a flow. */
  measure(): DocumentPages | undefined;
  /** A top-level table as it stands; undefined if it can't be understood. */
  measured(index: number): MeasuredTable | undefined;
}

/** `fonts` must have been loaded for the tables and for the flow's blocks. */
export function createDocumentFitter({ tables, flow }: DocumentContent, fonts: FontLibrary): DocumentFitter {
  const subjects = new Subjects(tables, fonts, true);
  const measured = (index: number): MeasuredTable | undefined => subjects.at([index])?.asRead();
  let pages: Pages | undefined;
  const planner = new Planner(subjects, () => {
    if (flow && !pages) {
      const layout = layoutDocument(flow, fonts, measured);
      pages = { layout, before: layout.pagesWith() };
    }
    return pages;
  });
  let allSets: TablePath[][] | undefined;
  const sets = (): TablePath[][] =>
    (allSets ??= subjects.sets(subjects.chosen({}), {}).map(({ members }) => members.map((index) => [index])));

  return {
    async plan(options = {}, control = {}) {
      checkDocumentOptions(options);
      return runInTurns(planner.plan(options), subjects.chosen(options).length, control);
    },
    table: (path) => fitterIn(planner, path),
    sets,
    like(path) {
      const isOwn = (member: TablePath): boolean => member.join() === path.join();
      return (sets().find((set) => set.some(isOwn)) ?? []).filter((member) => !isOwn(member));
    },
    measure: () => planner.pages()?.before,
    measured,
  };
}
