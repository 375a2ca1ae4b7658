import type { TableReading } from "../../table/table";
import type * as Word from "../../word/table-document";
import type { Input } from "../engine/protocol";
import type { Source } from "./source";

/** The document that is open in Word. */
export function wordSource(word: Word.TableDocument): Source {
  const inputs = new WeakMap<Word.Snapshot, Input>();
  const documents = new WeakMap<TableReading[], Input>();
  let last: { snapshot: Word.Snapshot; input: Input } | undefined;

  /** A table that is read again unchanged keeps its input, so the worker need not measure it again. */
  function alone(snapshot: Word.Snapshot): Input {
    if (last?.snapshot.id !== snapshot.id || last.snapshot.fingerprint !== snapshot.fingerprint) {
      const { reading, fontTable } = snapshot;
      last = { snapshot, input: { subject: { kind: "table", table: reading.table!, fontTable } } };
    }
    return last.input;
  }

  return {
    kind: "word",
    watch: (listener) => word.watch(listener),
    selected: () => word.selected(),
    reread: (snapshot: Word.Snapshot) => word.reread(snapshot),
    async whole() {
      const { tables, nested, flow, fontTable } = await word.whole();
      const input: Input = {
        subject: { kind: "document", tables: tables.map(({ reading }) => reading), flow, fontTable },
      };
      const snapshots = [...tables, ...nested];
      for (const snapshot of snapshots) inputs.set(snapshot, input);
      return { input, snapshots };
    },
    inputOf(snapshot: Word.Snapshot) {
      if (!inputs.has(snapshot)) inputs.set(snapshot, alone(snapshot));
      return inputs.get(snapshot)!;
    },
    documentOf({ document: tables }: Word.Snapshot) {
      if (tables && !documents.has(tables)) documents.set(tables, { subject: { kind: "document", tables } });
      return tables && documents.get(tables);
    },
    apply: (edits: Word.Edit[], options) => word.apply(edits, options),
    restore: (fits: Word.Applied[], options) => word.restore(fits, options),
    selectCell: (snapshot: Word.Snapshot, row, cell) => word.selectCell(snapshot, row, cell),
    pageNumbers: (snapshots: Word.Snapshot[]) => word.pageNumbers(snapshots),
    openFittedCopy: word.canOpenCopy ? (edits: Word.Edit[]) => word.openFittedCopy(edits) : undefined,
  };
}
