// List definitions (§17.9), and the counters that give each item its label.
import type { ListLabel } from "../../table/paragraph";
import { contentOf } from "../structure";
import { integer, isOn } from "../values";
import type { XmlElement } from "../xml/element";
import { formatNumber } from "./number-formats";
import { readAlignment } from "./paragraph-properties";
import type { Styles, TextProperties } from "./styles";

export interface ListLevel extends TextProperties, Pick<ListLabel, "suffix" | "alignment"> {
  list: List;
  index: number;
  /** `%1` to `%9` stand for the counters of the levels. */
  template: string;
  format?: string;
  start: number;
  /** The list sets a start of its own for this level. */
  startsAnew: boolean;
  /** Items of the levels with a smaller index than this restart the counter. */
  restartBelow: number;
  /** All counters in the label are shown in digits. */
  legal: boolean;
  styleId?: string;
}

interface List {
  /** Lists that share a definition share their counters. */
  definitionId: string;
  levels: (ListLevel | undefined)[];
}

const LEVELS = 9;
/** Word's own ceiling on the text of a label. */
const LONGEST_TEMPLATE = 255;

export class Numbering {
  private readonly definitions = new Map<string | undefined, XmlElement>();
  private readonly instances = new Map<string | undefined, XmlElement>();
  private readonly lists = new Map<string, List>();

  constructor(
    root: XmlElement | undefined,
    private readonly styles: Styles,
  ) {
    for (const each of root?.children("abstractNum") ?? []) this.definitions.set(each.attributes().abstractNumId, each);
    for (const each of root?.children("num") ?? []) this.instances.set(each.attributes().numId, each);
  }

  has(listId: string): boolean {
    return this.instances.has(listId);
  }

  /** Without an index, the level is the one linked to the paragraph's style, or else the first. */
  level(listId: string, index: number | undefined, styleId: string): ListLevel | undefined {
    let list = this.lists.get(listId);
    if (!list) this.lists.set(listId, (list = this.readList(listId)));
    if (index !== undefined) return list.levels[index];
    return list.levels.find((level) => level?.styleId === styleId) ?? list.levels[0];
  }

  private readList(listId: string): List {
    const instance = this.instances.get(listId);
    let definitionId = instance?.value("abstractNumId") ?? "";
    const link = this.definitions.get(definitionId)?.value("numStyleLink");
    if (link) {
      const linked = this.instances.get(this.styles.get("numbering", link).paragraph.listId);
      definitionId = linked?.value("abstractNumId") ?? definitionId;
    }
    const byLevel = (elements: XmlElement[] = []): Map<number | undefined, XmlElement> =>
      new Map(elements.map((element) => [integer(element.attributes().ilvl), element]));
    const defined = byLevel(this.definitions.get(definitionId)?.children("lvl"));
    const overrides = byLevel(instance?.children("lvlOverride"));
    const list: List = { definitionId, levels: [] };
    for (let index = 0; index < LEVELS; index++) {
      const lvl = overrides.get(index)?.child("lvl") ?? defined.get(index);
      const ownStart = integer(overrides.get(index)?.value("startOverride"));
      list.levels.push(lvl && this.readLevel(lvl, list, index, ownStart));
    }
    return list;
  }

  private readLevel(lvl: XmlElement, list: List, index: number, ownStart: number | undefined): ListLevel {
    const suffix = lvl.value("suff");
    const { paragraph, run } = this.styles.merge([lvl]);
    return {
      paragraph,
      run,
      list,
      index,
      template: lvl.value("lvlText")?.slice(0, LONGEST_TEMPLATE) ?? "",
      format: contentOf(lvl)
        .find(({ name }) => name === "numFmt")
        ?.attributes().val,
      start: ownStart ?? integer(lvl.value("start")) ?? 0,
      startsAnew: ownStart !== undefined,
      restartBelow: integer(lvl.value("lvlRestart")) ?? index,
      legal: isOn(lvl.child("isLgl")),
      styleId: lvl.value("pStyle"),
      suffix: suffix === "space" || suffix === "nothing" ? suffix : "tab",
      alignment: readAlignment(lvl.value("lvlJc")) ?? "start",
    };
  }
}

/** Give it every list item of a story, in order. */
export class ListCounter {
  private readonly counters = new Map<string, (number | undefined)[]>();
  private readonly seen = new Set<ListLevel>();

  /** Counts an item, and returns its label. */
  next(level: ListLevel): string {
    const { definitionId, levels } = level.list;
    const counters = this.counters.get(definitionId) ?? [];
    this.counters.set(definitionId, counters);
    if (level.startsAnew && !this.seen.has(level)) counters[level.index] = undefined;
    this.seen.add(level);
    levels.forEach((other, i) => {
      if (i < level.index) counters[i] ??= other?.start;
      else if (i === level.index) counters[i] = (counters[i] ?? level.start - 1) + 1;
      else if (level.index < (other?.restartBelow ?? i)) counters[i] = undefined;
    });
    return level.template.replace(/%([1-9])/g, (_, digit: string) => {
      const i = Number(digit) - 1;
      return formatNumber(counters[i] ?? levels[i]?.start ?? 1, level.legal ? "decimal" : levels[i]?.format);
    });
  }
}
