// Word.Range, which here runs from one whole paragraph or table to another.
import { blocksIn, deleteBlock, order, pathTo, siblingsFrom, textOf } from "../blocks";
import { exportBlocks, sectionOf } from "../exports";
import { HostError } from "../host-error";
import { insertOoxml } from "../insertion";
import { cellsOf, continuesMerge, rowsOf, tablesIn } from "../tables";
import { ancestry, below, child, element } from "../xml";
import { collection } from "./collection";
import { columnsOf, tablesAround } from "./tables";

export function rangeObject(make, from, to) {
  const { word } = make;
  const blocks = () => siblingsFrom(word, from, to);
  const content = () => element("", {}, blocks());
  return {
    type: "Range",
    from,
    to,
    Text: () => textOf(blocks()),
    GetOoxml: () => exportBlocks(word, blocks(), to),
    CompareLocationWith: (other) => (other.from === from && other.to === to ? "Equal" : "Unrelated"),
    ExpandTo: (other) =>
      make.range(
        order(word, from, other.from) <= 0 ? from : other.from,
        order(word, to, other.to) >= 0 ? to : other.to,
      ),
    InsertOoxml(xml, location) {
      const inserted = insertOoxml(word, blocks(), xml, location);
      return make.range(inserted[0], inserted.at(-1));
    },
    Delete: () => blocksIn(content()).forEach((block) => deleteBlock(word, block)),
    Tables: () => make.tables(() => tablesIn(content())),
    TableColumns: () => columnsOf(word, from),
    Paragraphs() {
      const level = tablesAround(word, from).filter((each) => each !== from).length;
      return collection("Paragraph", () => paragraphsOf(make, content(), level));
    },
    Sections: () => collection("Section", () => [{ type: "Section", PageSetup: () => pageSetup(word, from) }]),
    Pages: () => collection("Page", () => pagesOf(word, from, to)),
    Search: (text) => collection("Range", () => pageBreaks(word, content(), text)),
  };
}

function paragraphsOf(make, parent, level) {
  const isListed = (cell) => !(make.word.profile.continuations && continuesMerge(cell));
  return blocksIn(parent).flatMap((block) =>
    block.name === "w:p"
      ? make.paragraph(block, level)
      : rowsOf(block)
          .flatMap(cellsOf)
          .filter(isListed)
          .flatMap((cell) => paragraphsOf(make, cell, level + 1)),
  );
}

function pageBreaks(word, content, text) {
  if (text !== "^m") throw new HostError("InvalidArgument", "The simulation finds only page breaks.");
  const breaks = below(content, ["w:br"]).filter(({ attributes }) => attributes["w:type"] === "page");
  return breaks.map((node) => ({
    type: "Range",
    Delete() {
      const [parent, run] = ancestry(word.file.body, node).slice(-3);
      if (run.children.length > 1) word.editor.replace(run, node, []);
      else word.editor.replace(parent, run, []);
    },
  }));
}

/** Only tables have known places. A paragraph counts as on the last page of the table before it. */
function pagesOf(word, from, to) {
  const { body } = word.file;
  const { count, tables } = word.pages;
  const tops = tablesIn(body);
  const pageOf = (node, edge) => {
    if (node === blocksIn(body).at(-1)) return count;
    const top = pathTo(word, node).find(({ name }) => name === "w:tbl");
    if (top) return tables[tops.indexOf(top)]?.[edge] ?? 1;
    return tables[tops.findLastIndex((each) => order(word, each, node) < 0)]?.lastPage ?? 1;
  };
  const [first, last] = [pageOf(from, "firstPage"), pageOf(to, "lastPage")];
  return Array.from({ length: last - first + 1 }, (_, index) => ({ type: "Page", Index: () => first + index }));
}

function pageSetup({ file: { body } }, node) {
  const section = sectionOf(body, node);
  const twips = (owner, name, usual = 0) => Number(child(section, owner)?.attributes[name] ?? usual);
  const points =
    (...where) =>
    () =>
      twips(...where) / 20;
  const count = twips("w:cols", "w:num", 1);
  const margins = ["w:left", "w:right", "w:gutter"].reduce((all, side) => all + twips("w:pgMar", side), 0);
  const even = (twips("w:pgSz", "w:w") - margins - (count - 1) * twips("w:cols", "w:space", 720)) / count;
  const stated = below(child(section, "w:cols") ?? element(""), ["w:col"]).map(({ attributes }) => attributes["w:w"]);
  return {
    type: "PageSetup",
    PageWidth: points("w:pgSz", "w:w", 12240),
    PageHeight: points("w:pgSz", "w:h", 15840),
    TopMargin: points("w:pgMar", "w:top", 1440),
    RightMargin: points("w:pgMar", "w:right", 1440),
    BottomMargin: points("w:pgMar", "w:bottom", 1440),
    LeftMargin: points("w:pgMar", "w:left", 1440),
    Gutter: points("w:pgMar", "w:gutter"),
    TextColumns: () =>
      collection("TextColumn", () =>
        Array.from({ length: count }, (_, index) => ({
          type: "TextColumn",
          Width: () => (stated[index] ?? even) / 20,
        })),
      ),
  };
}
