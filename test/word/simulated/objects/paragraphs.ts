// Word.Paragraph and Word.Font.
import { deleteBlock, insertBlocks, paragraphBeside, pathTo, textOf } from "../blocks";
import { setFontSize, setLineSpacing, setSpace } from "../formatting";
import { found, HostError } from "../host-error";
import { element } from "../xml";

export const newParagraph = (text) =>
  element("w:p", {}, text ? [element("w:r", {}, [element("w:t", { "xml:space": "preserve" }, [text])])] : []);

export function fontObject(word, paragraphs, withMark) {
  return { type: "Font", SetSize: (points) => paragraphs.forEach((each) => setFontSize(word, each, points, withMark)) };
}

/** `level` is how many tables it is in, where that is known. */
export function paragraphObject(make, node, level?) {
  const { word } = make;
  return {
    type: "Paragraph",
    TableNestingLevel: () => level ?? pathTo(word, node).filter(({ name }) => name === "w:tbl").length,
    Text: () => textOf([node]),
    Font: () => fontObject(word, [node], true),
    GetRange: (location) => ({ ...make.range(node), Font: () => fontObject(word, [node], location !== "Content") }),
    GetPrevious: () => make.paragraph(found(paragraphBeside(word, node, -1))),
    GetNext: () => make.paragraph(found(paragraphBeside(word, node, 1))),
    SetSpaceBefore: (points) => setSpace(word, node, "before", points),
    SetSpaceAfter: (points) => setSpace(word, node, "after", points),
    SetLineSpacing: (points) => setLineSpacing(word, node, points),
    SetStyleBuiltIn(style) {
      if (style !== "Normal") throw new HostError("InvalidArgument", "The simulation has only the style Normal.");
      word.editor.remove(node, "w:pPr");
    },
    Delete: () => deleteBlock(word, node),
    InsertOoxml: (xml, location) => make.range(node).InsertOoxml(xml, location),
    InsertParagraph(text, location) {
      const added = newParagraph(text);
      insertBlocks(word, node, location, [added]);
      return make.paragraph(added);
    },
    InsertBreak(type, location) {
      if (type !== "Page") throw new HostError("InvalidArgument");
      const run = element("w:r", {}, [element("w:br", { "w:type": "page" })]);
      const format = structuredClone(node.children.filter(({ name }) => name === "w:pPr"));
      if (!word.profile.breakInParagraph)
        return insertBlocks(word, node, location, [element("w:p", {}, [...format, run])]);
      const at = location === "After" ? node.children.length : Number(node.children[0]?.name === "w:pPr");
      word.editor.assign(node, "children", node.children.toSpliced(at, 0, run));
    },
  };
}
