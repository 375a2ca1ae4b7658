// Reads the export of the whole body into plain data.
import { blocksOf } from "../../ooxml/structure";
import { applySplices, type Splice } from "../../ooxml/xml/splice";
import type { TablePath } from "../../table/table";
import { likenessOf } from "./forms";
import { LAYOUT_PARTS, Package } from "./package";
import type { Calls, ExportedBody, Surroundings, TableSummary } from "./protocol";
import { listIds, listItems, summarise } from "./read-table";
import { missingParts, portableSection } from "./setting";

export function readBody({ xml, compatibilityMode, withFlow }: Parameters<Calls["body"]>[0]): ExportedBody {
  const exported = new Package(xml);
  const splices = [
    ...exported.partSplices(missingParts(exported, { compatibilityMode })),
    ...(withFlow ? withoutLastParagraph(exported) : []),
  ];
  const body = splices.length ? new Package(applySplices(xml, splices)) : exported;
  const parts = Object.fromEntries(
    Object.keys(LAYOUT_PARTS).flatMap((type) => (exported.part(type) ? [[type, exported.part(type)!.source]] : [])),
  );
  const surroundingsOf = surroundingsIn(body, parts);

  const nested: TableSummary[] = [];
  const tables = body.tables.map((element, index) => {
    const likeness = likenessOf(element);
    const read = (path: TablePath): TableSummary => summarise(body, path, path, likeness, "settings" in parts)!;
    const inside = (path: TablePath): TablePath[] => body.file.nested(path).flatMap((each) => [each, ...inside(each)]);
    nested.push(...inside([index]).map(read));
    return { ...read([index]), surroundings: surroundingsOf(index) };
  });
  return { tables, nested, fontTable: body.file.fonts(), flow: withFlow ? body.file.flow() : undefined };
}

/** Word adds an empty paragraph to the end of what it exports, which could seem to start a page. */
function withoutLastParagraph({ body }: Package): Splice[] {
  const [before, last] = blocksOf(body).slice(-2);
  const added = before?.name === "p" && last?.name === "p" && !last.children().length;
  return added ? [{ start: last.start, end: last.end, text: "" }] : [];
}

function surroundingsIn({ body, tables, file }: Package, parts: Surroundings["parts"]): (at: number) => Surroundings {
  const sections = body.descendants("sectPr");
  const items = tally(listIds(body));
  return (index) => {
    const element = tables[index];
    const table = file.table([index])?.table;
    const { above, below, header, footer } = table?.room ?? {};
    const { touchesPrevious, caption, heading } = table ?? {};
    return {
      // A section's properties stand at its end.
      section: portableSection(sections.find(({ start }) => start >= element.end) ?? sections.at(-1)),
      parts,
      room: table ? { above, below, header, footer } : {},
      neighbours: table ? { touchesPrevious, caption, heading } : {},
      labels: table ? listItems(table).map(({ label }) => label!.text) : [],
      sharesList: [...tally(listIds(element))].some(([id, count]) => items.get(id)! > count),
    };
  };
}

function tally(ids: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}
