import type { XmlElement } from "../xml/element";
import type { Splice } from "../xml/splice";
import { patchElement } from "./patch";
import type { Patch } from "./patch";

/** Gathers patches by element, so that two which need the same missing child make it once. */
export class Patches {
  private readonly byStart = new Map<number, { element: XmlElement; patch: Patch }>();

  add(element: XmlElement, patch: Patch): void {
    const earlier = this.byStart.get(element.start)?.patch;
    this.byStart.set(element.start, { element, patch: earlier ? merge(earlier, patch) : patch });
  }

  toSplices(): Splice[] {
    const splices: Splice[] = [];
    for (const { element, patch } of this.byStart.values()) patchElement(element, patch, splices);
    return splices;
  }
}

function merge(first: Patch, second: Patch): Patch {
  const children = { ...first.children };
  for (const [name, child] of Object.entries(second.children ?? {})) {
    const earlier = children[name];
    children[name] = earlier && !Array.isArray(earlier) && !Array.isArray(child) ? merge(earlier, child) : child;
  }
  return { attributes: { ...first.attributes, ...second.attributes }, children };
}
