import { compacting, type Compaction } from "../../table/change";
import type { RunFormat } from "../../table/paragraph";
import type { TableObserver } from "../table/read-table";
import type { XmlElement } from "../xml/element";
import type { Attributes, Patch } from "./patch";
import type { Patches } from "./patches";
import { widthSpelling } from "./widths";

/** Watches a table being read, and gives direct formatting to each cell, paragraph and run whose value changes. */
export function compactor(table: XmlElement, compaction: Compaction, patches: Patches): TableObserver {
  const compact = compacting(compaction);
  const spell = widthSpelling(table);
  const strict = table.scope.isStrict(table.tag);
  const sizes = (format: RunFormat): Record<string, Patch> => {
    const changed: Record<string, Patch> = {};
    for (const [name, size] of Object.entries({ sz: format.size, szCs: format.complex.size })) {
      const val = compact.size(size);
      if (val !== size) changed[name] = { attributes: { val } };
    }
    return changed;
  };
  const add = (element: XmlElement, name: string, children: Record<string, Patch>): void => {
    if (isFilled(children)) patches.add(element, { children: { [name]: { children } } });
  };
  return {
    cell(tc, { margins }) {
      const smaller = compact.margins(margins);
      const stated = tc.child("tcPr")?.child("tcMar");
      const sides: Record<string, Patch> = {};
      for (const [side, logical] of [["top"], ["left", "start"], ["bottom"], ["right", "end"]] as const) {
        if (smaller[side] === margins[side]) continue;
        const present = [logical, side].filter((name) => name && stated?.child(name));
        for (const name of present.length ? present : [strict && logical]) sides[name || side] = spell(smaller[side]);
      }
      if (isFilled(sides)) add(tc, "tcPr", { tcMar: { children: sides } });
    },

    paragraph(p, { format, mark, spacingInLines }) {
      const { spacing, line } = compact.spacing(format);
      const attributes: Attributes = {};
      for (const side of ["before", "after"] as const) {
        if (spacing[side] === format.spacing[side]) continue;
        attributes[side] = spacing[side];
        if (spacingInLines[side]) attributes[`${side}Lines`] = 0;
      }
      if (line.value !== format.line.value) Object.assign(attributes, { line: line.value, lineRule: line.rule });
      const children: Record<string, Patch> = isFilled(attributes) ? { spacing: { attributes } } : {};
      const markSizes = sizes(mark.format);
      if (isFilled(markSizes)) children.rPr = { children: markSizes };
      add(p, "pPr", children);
    },

    run: (r, format) => add(r, "rPr", sizes(format)),
  };
}

function isFilled(record: object): boolean {
  return Object.keys(record).length > 0;
}
