// Opens documents in the simulated Word, and looks at them without the reader under test.
import { say } from "../../src/messages/say";
import { connectNode, PROFILES, SimulatedWord } from "./simulated";
import { edgesOf, layoutOf, tableAt, total } from "./simulated/tables";
import { parse } from "./simulated/xml";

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
  return apply(document, await document.selected(), change, consent);
}

export async function apply(document, snapshot, change, consent = false) {
  const edit = { snapshot, change: Array.isArray(change) ? { widths: change } : change };
  return inEnglish(document, (await document.apply([edit], { consent }))[0]);
}

/** A result with its reasons as text. One that is applied gains its warnings' `codes`, and a function to restore it. */
function inEnglish(document, result) {
  if (result.reason) return { ...result, reason: say(result.reason) };
  if (result.risks) return { ...result, risks: result.risks.map((risk) => say(risk)) };
  if (result.status !== "applied") return result;
  const restore = async (consent = false) => inEnglish(document, (await document.restore([result], { consent }))[0]);
  return { ...result, codes: result.warnings.map(({ code }) => code), restore };
}

/** The errors that the add-in logs are those that the profiles cause. */
export function silenceLog() {
  beforeEach(() => {
    for (const name of ["error", "group", "groupCollapsed", "groupEnd"]) console[name] = () => {};
  });
}

/** The document, but for its widths, the record of a tracked resize, and what Word restates in a table that it inserts. */
export const withoutWidths = (xml) =>
  xml
    .replace(/<w:(\w+Change) [^>]*w:author="Add-in"[^>]*>.*?<\/w:\1>/g, "")
    .replace(/<w:(gridCol|gridSpan|gridBefore|gridAfter|tblW|tcW|wBefore|wAfter|tblLayout)\b[^>]*\/>/g, "")
    .replace(/<w:(proofErr|noProof|tblLook)\b[^>]*\/>/g, "")
    .replace(/ (w:rsid\w+|w14:paraId|w14:textId|wp?14:anchorId|wp14:editId|ObjectID|xml:space)="\w+"/g, "")
    .replace(/<wp:docPr id="\d+"/g, "<wp:docPr")
    .replace(/<w:(tcPr|trPr|tblPr|tblGrid|rPr)(\/>|><\/w:\1>)/g, "")
    .replace(/<(w:\w+)([^<>]*)><\/\1>/g, "<$1$2/>")
    .replace(/<w:r>(<w:rPr>(?:<[^<>]*\/>)*<\/w:rPr>|)<w:t>[^<]*(?:<\/w:t><\/w:r><w:r>\1<w:t>[^<]*)+/g, (runs, format) =>
      runs.replaceAll(`</w:t></w:r><w:r>${format}<w:t>`, ""),
    );

/** Each row's cell edges as Word has them. */
export const edgesIn = (word, path) => edgesOf(layoutOf(tableAt(word.file.body, path)));

/** The same for a table that the reader gave, at the given widths. */
export const edgesFor = ({ rows }, widths) =>
  rows.map(({ cells, before }) =>
    [before, ...cells.map(({ column, columnSpan }, c) => cells[c + 1]?.column ?? column + columnSpan)].map((line) =>
      total(widths.slice(0, line)),
    ),
  );

/** The user adds blocks at the start of the document. */
export function insertFirst(word, xml) {
  word.edit((editor, body) => editor.assign(body, "children", [...parse(`<x>${xml}</x>`).children, ...body.children]));
}

export function undoAll(word) {
  while (word.undo());
  return word.xml();
}
