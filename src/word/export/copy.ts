// Makes the XML that Word is given: a changed copy of one table, or of the whole file.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { readDocx } from "../../ooxml/read-docx";
import { toDocx } from "../../ooxml/write/to-docx";
import { toFlatOpc } from "../../ooxml/write/to-flat-opc";
import { applySplices } from "../../ooxml/xml/splice";
import { BOOKMARK_NAME, bookmarksIn, likenessOf } from "./forms";
import { Package } from "./package";
import type { Calls, Copy } from "./protocol";
import { describe } from "./read-table";
import { revert } from "./revert";
import { inSetting } from "./setting";

export function makeCopy({ xml, path, setting, edit, renames }: Parameters<Calls["copy"]>[0]): Copy {
  const range = new Package(xml);
  const alone = (...sources: string[]): Package => inSetting(range, sources, setting);
  const { source } = range.tables[0];
  let copy: Package;
  if ("change" in edit) {
    copy = new Package(toFlatOpc(alone(source).file, [{ path: [0, ...path.slice(1)], change: edit.change }]));
  } else if ("before" in edit) {
    copy = alone(revert(alone(source, edit.fitted, edit.before)));
  } else copy = alone(source);
  if (renames) copy = withBookmarksRenamed(copy, new Map(renames));
  // Word would insert the paragraph that it exports after a range, so the table goes alone.
  return { xml: range.withBody(copy.tables[0].source), table: describe(copy, copy, 0, { path, setting })! };
}

function withBookmarksRenamed(copy: Package, names: Map<string, string>): Package {
  const splices = bookmarksIn(copy.tables[0]).map(({ start, contentStart, startTag }) => ({
    start,
    end: contentStart,
    text: startTag.replace(BOOKMARK_NAME, (_, key, quote, name) => key + quote + (names.get(name) ?? name) + quote),
  }));
  return new Package(applySplices(copy.xml, splices));
}

export function makeFile({ bytes, edits }: Parameters<Calls["file"]>[0]): string {
  const file = readDocx(bytes);
  for (const { path, wording } of edits) {
    const same = file.table(path) && likenessOf(file.element([path[0]])).wording === wording;
    if (!same) throw new MessageError(message("copy-failed/changed"));
  }
  const written = toDocx(file, edits);
  let binary = "";
  const chunk = 0x8000;
  for (let at = 0; at < written.length; at += chunk) binary += String.fromCharCode(...written.subarray(at, at + chunk));
  return btoa(binary);
}
