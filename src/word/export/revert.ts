// Takes a fit back in a table's XML and keeps what the user has done since: a three-way merge of the table as it is
// now, as the fit left it, and as it was before. What is untouched since the fit goes back whole.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { blocksOf, cellsOf, rowsOf } from "../../ooxml/structure";
import type { XmlElement } from "../../ooxml/xml/element";
import { applySplices, type Splice } from "../../ooxml/xml/splice";
import { origins } from "../counterpart";
import { contentOf, markupOf, textIn } from "./forms";
import type { Package } from "./package";

type Versions = [now: XmlElement, fitted: XmlElement, before: XmlElement];

/** The properties that a fit may change, by the element that holds them. */
const FIT_PROPERTIES: Record<string, string[]> = {
  tblPr: ["tblW", "tblLayout"],
  tblPrEx: ["tblW", "tblLayout"],
  tblGrid: ["gridCol"],
  trPr: ["gridBefore", "gridAfter", "wBefore", "wAfter", "trHeight"],
  tcPr: ["tcW", "gridSpan", "noWrap", "tcMar"],
};
/** The ids of lists, notes, links and pictures. They hold only within one export, so older ones are of no use. */
const REFERENCES = /(?::(?:id|embed|link)|:numId\s+\w+:val)="[^"]*"/g;

/** `source` holds the three versions. Returns the merged `w:tbl`. */
export function revert(source: Package): string {
  const splices: Splice[] = [];
  const replace = ({ start, end }: XmlElement, text: string): void => void splices.push({ start, end, text });
  const insert = (at: number, text: string): void => void splices.push({ start: at, end: at, text });

  const properties = (versions: Versions, ...names: string[]): void => {
    const [owner] = versions;
    let at = owner.contentStart;
    for (const name of names) {
      const [now, , before] = versions.map((version) => version.child(name));
      const merged = mergeProperties(now, before, FIT_PROPERTIES[name]);
      if (now) replace(now, merged);
      else insert(at, merged);
      at = now?.end ?? at;
    }
  };

  const table = (versions: Versions): void => {
    properties(versions, "tblPr", "tblGrid");
    const [now, fitted, before] = versions.map(rowsOf);
    // A tracked replacement may have left rows that are marked as deleted.
    if (fitted.length !== before.length) throw columnsChanged();
    const from = origins(now.map(textIn), fitted.map(textIn));
    now.forEach((each, index) => row([each, fitted[from[index]], before[from[index]]]));
  };

  const row = (versions: Versions): void => {
    properties(versions, "tblPrEx", "trPr");
    const [now, fitted, before] = versions.map(cellsOf);
    if (now.length !== fitted.length || now.length !== before.length) throw columnsChanged();
    now.forEach((each, index) => cell([each, fitted[index], before[index]]));
  };

  const cell = (versions: Versions): void => {
    properties(versions, "tcPr");
    const [now, fitted, before] = versions.map(blocksOf);
    const removed = removedLines(fitted, before);
    const kept = before.slice(removed.above, before.length - removed.below);
    const lines = (blocks: XmlElement[]): string => blocks.map((block) => block.source).join("");
    insert(now[0].start, lines(before.slice(0, removed.above)));
    const from = origins(now.map(textIn), fitted.map(textIn));
    now.forEach((each, index) => block([each, fitted[from[index]], kept[from[index]] ?? fitted[from[index]]]));
    insert(now.at(-1)!.end, lines(before.slice(before.length - removed.below)));
  };

  const block = (versions: Versions): void => {
    const [now, fitted, before] = versions;
    if (versions.some(({ name }) => name !== now.name)) return;
    if (markupOf(fitted, source) === markupOf(before, source)) return;
    if (now.name === "tbl") return table(versions);
    const untouched = markupOf(now, source) === markupOf(fitted, source);
    const sameContent = contentOf(now, source) === contentOf(before, source);
    if (!untouched || !sameContent) return;
    const ids = [...(now.source.match(REFERENCES) ?? [])];
    const pairUp = ids.length === (before.source.match(REFERENCES)?.length ?? 0);
    if (pairUp)
      replace(
        now,
        before.source.replace(REFERENCES, () => ids.shift()!),
      );
  };

  const [now] = source.tables;
  table(source.tables as Versions);
  const within = splices.map(({ start, end, text }) => ({ start: start - now.start, end: end - now.start, text }));
  return applySplices(now.source, within);
}

function columnsChanged(): MessageError {
  return new MessageError(message("refused/columns-changed"));
}

/** How many empty paragraphs cleaning took from each end of a cell. */
function removedLines(fitted: XmlElement[], before: XmlElement[]): { above: number; below: number } {
  const isBlank = (block: XmlElement): boolean =>
    block.name === "p" && !textIn(block).trim() && !block.count("drawing");
  const leading = (blocks: XmlElement[]): number => blocks.findIndex((block) => !isBlank(block));
  const removed = Math.max(before.length - fitted.length, 0);
  const above = Math.min(Math.max(leading(before) - leading(fitted), 0), removed);
  return { above, below: removed - above };
}

/** `now`, with the named children as they were before. Those that are missing go after their earlier neighbour. */
function mergeProperties(now: XmlElement | undefined, before: XmlElement | undefined, names: string[]): string {
  const merged = now?.children().filter(({ name }) => !names.includes(name)) ?? [];
  let at = 0;
  for (const child of before?.children() ?? []) {
    if (names.includes(child.name)) merged.splice(at++, 0, child);
    else at = merged.findIndex(({ name }) => name === child.name) + 1 || at;
  }
  const { tag } = now ?? before ?? {};
  return merged.length || (before && now) ? `<${tag}>${merged.map(({ source }) => source).join("")}</${tag}>` : "";
}
