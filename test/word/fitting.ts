// Opens documents in the simulated Word, and looks at them without the reader under test.
import { connectNode, PROFILES, SimulatedWord } from "./simulated";
import { edgesOf, layoutOf, tableAt, total } from "./simulated/tables";

/** `profile` is laid over Word 2019 for Windows, which has WordApi 1.3 and nothing newer. */
export function open(bytes, profile = {}) {
  return start(new SimulatedWord(bytes, { ...PROFILES.windows2019, ...profile }));
}

/** Starts the add-in in a Word. */
export async function start(word) {
  await connectNode(word);
  const { openWordDocument } = await import("../../src/word/word-document");
  return { word, document: openWordDocument(), original: word.xml() };
}

/** Applies a change, or just widths, to the selected table. */
export async function fit(document, change, consent = false) {
  return document.apply(await document.selected(), Array.isArray(change) ? { widths: change } : change, consent);
}

/** The errors that the add-in logs are those that the profiles cause. */
export function silenceLog() {
  beforeEach(() => {
    for (const name of ["error", "group", "groupCollapsed", "groupEnd"]) console[name] = () => {};
  });
}

/** The document, but for its widths and the ids that Word gives afresh. */
export const withoutWidths = (xml) =>
  xml
    .replace(/<w:(gridCol|gridSpan|gridBefore|gridAfter|tblW|tcW|wBefore|wAfter|tblLayout|proofErr)\b[^>]*\/>/g, "")
    .replace(/ (w:rsid\w+|w14:paraId)="\w+"/g, "")
    .replace(/<w:(tcPr|trPr|tblPr|tblGrid)(\/>|><\/w:\1>)/g, "")
    .replace(/<(w:\w+)([^<>]*)><\/\1>/g, "<$1$2/>");

/** Each row's cell edges as Word has them. */
export const edgesIn = (word, path) => edgesOf(layoutOf(tableAt(word.file.body, path)));

/** The same for a table that the reader gave, at the given widths. */
export const edgesFor = ({ rows }, widths) =>
  rows.map(({ cells, before }) =>
    [before, ...cells.map(({ column, columnSpan }, c) => cells[c + 1]?.column ?? column + columnSpan)].map((line) =>
      total(widths.slice(0, line)),
    ),
  );

export function undoAll(word) {
  while (word.undo());
  return word.xml();
}
