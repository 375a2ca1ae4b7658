import type { XmlElement } from "../xml/element";
import type { Splice } from "../xml/splice";
import { patchElement } from "./patch";
import type { Patch } from "./patch";

/** Gathers patches by element, so that two which need the same missing child make it once. */
export class Patches {
  private readonly byStart = new Map<number, { element: XmlElement; patch: Patch }>();
  private readonly removed = new Map<number, XmlElement>();

  add(element: XmlElement, patch: Patch): void {
    const earlier = this.byStart.get(element.start)?.patch;
    this.byStart.set(element.start, { element, patch: earlier ? merge(earlier, patch) : patch });
  }

  /** Takes an element out. Patches to it, and to what it holds, are dropped. */
  remove(element: XmlElement): void {
    this.removed.set(element.start, element);
  }

  toSplices(): Splice[] {
    const splices: Splice[] = [];
    for (const { start, end } of this.removed.values()) splices.push({ start, end, text: "" });
    for (const { element, patch } of this.byStart.values()) {
      if (!this.isRemoved(element)) patchElement(element, patch, splices);
    }
    return splices;
  }

  private isRemoved(element: XmlElement | undefined): boolean {
    if (!element || !this.removed.size) return false;
    return this.removed.has(element.start) || this.isRemoved(element.parent);
  }
}

function merge(first: Patch, second: Patch): Patch {
  const children = { ...first.children };
  for (const [name, child] of Object.entries(second.children ?? {})) {
    const earlier = children[name];
    children[name] = earlier && !Array.isArray(earlier) && !Array.isArray(child) ? merge(earlier, child) : child;
  }
  return { tail: second.tail ?? first.tail, attributes: { ...first.attributes, ...second.attributes }, children };
}
