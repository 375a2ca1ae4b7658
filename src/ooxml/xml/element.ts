import type { Scope } from "./namespaces";
import { NO_NAMESPACES, scan } from "./scan";
import type { Tally, XmlIndex } from "./scan";
import { attributesOf, unescape } from "./source";

/** The kind of a name that is not in the XML. */
const ABSENT = -1;

/** `part` names the XML in errors. */
export function parseXml(xml: string, part: string, tally: Tally = { elements: 0, namespaces: 0 }): XmlElement {
  return new XmlElement(scan(xml, part, tally), 0);
}

/** A view of one element of scanned XML. Views are made on demand, so compare elements by `start`. */
export class XmlElement {
  /** See `Scope.resolve`. */
  readonly name: string;

  constructor(
    private readonly index: XmlIndex,
    private readonly number: number,
    readonly parent?: XmlElement,
  ) {
    this.name = index.names[index.kinds[number]];
  }

  get start(): number {
    return this.index.starts[this.number];
  }

  get end(): number {
    return this.index.ends[this.number];
  }

  get contentStart(): number {
    return this.index.contentStarts[this.number];
  }

  get contentEnd(): number {
    return this.selfClosing ? this.end : this.index.xml.lastIndexOf("<", this.end - 1);
  }

  get selfClosing(): boolean {
    return this.contentStart === this.end;
  }

  get source(): string {
    return this.index.xml.slice(this.start, this.end);
  }

  get startTag(): string {
    return this.index.xml.slice(this.start, this.contentStart);
  }

  /** The name as the file spells it. */
  get tag(): string {
    const { startTag } = this;
    return startTag.slice(1, startTag.search(/[ \t\r\n/>]/));
  }

  get scope(): Scope {
    return this.index.scopes.get(this.number) ?? this.parent?.scope ?? NO_NAMESPACES;
  }

  /** Empty for an element that has children. */
  get text(): string {
    if (this.after(this.number) > this.number + 1) return "";
    return unescape(this.index.xml.slice(this.contentStart, this.contentEnd));
  }

  /** By local name: no element that the reader knows has two attributes that differ only in namespace. */
  attributes(): Readonly<Record<string, string | undefined>> {
    return this.readOnce(readAttributes, this.startTag);
  }

  /**
   * What `read` makes of this element. Documents repeat a few properties many times over, so elements with the same
   * `source` share one result, which must not be changed.
   */
  readOnce<Result extends object>(read: (element: XmlElement) => Result, source = this.source): Result {
    const { readings } = this.index;
    const known = readings.get(read) ?? readings.set(read, new Map()).get(read)!;
    let result = known.get(source) as Result | undefined;
    if (!result) known.set(source, (result = read(this)));
    return result;
  }

  /** The `val` attribute of a child. */
  value(name: string): string | undefined {
    return this.child(name)?.attributes().val;
  }

  child(name: string): XmlElement | undefined {
    const { names, kinds } = this.index;
    for (let i = this.number + 1, end = this.after(this.number); i < end; i = this.after(i)) {
      if (names[kinds[i]] === name) return new XmlElement(this.index, i, this);
    }
    return undefined;
  }

  children(name?: string): XmlElement[] {
    const found = [];
    const { names, kinds } = this.index;
    for (let i = this.number + 1, end = this.after(this.number); i < end; i = this.after(i)) {
      if (name === undefined || names[kinds[i]] === name) found.push(new XmlElement(this.index, i, this));
    }
    return found;
  }

  /** How many elements of this name lie inside, at any depth. */
  count(name: string): number {
    const { kinds } = this.index;
    const kind = this.kindOf(name);
    if (kind === ABSENT) return 0;
    let count = 0;
    for (let i = this.number + 1, end = this.after(this.number); i < end; i++) if (kinds[i] === kind) count++;
    return count;
  }

  /** About how many characters the elements of this name hold, at any depth. An entity counts as it is spelled. */
  textLength(name: string): number {
    const { kinds, xml, contentStarts, ends } = this.index;
    const kind = this.kindOf(name);
    if (kind === ABSENT) return 0;
    let length = 0;
    for (let i = this.number + 1, end = this.after(this.number); i < end; i++) {
      if (kinds[i] === kind) length += Math.max(xml.lastIndexOf("<", ends[i] - 1) - contentStarts[i], 0);
    }
    return length;
  }

  /** The outermost elements of this name inside, in order. */
  descendants(name: string): XmlElement[] {
    const { index } = this;
    const kind = this.kindOf(name);
    const found: XmlElement[] = [];
    if (kind === ABSENT) return found;
    /** The next element of that name. Views are made only for those that lead to it. */
    let next = this.number;
    const end = this.after(this.number);
    const seek = (from: number): void => {
      next = from;
      while (next < end && index.kinds[next] !== kind) next++;
    };
    const visit = (parent: XmlElement): void => {
      let i = parent.number + 1;
      while (next < this.after(parent.number)) {
        if (i === next) {
          found.push(new XmlElement(index, i, parent));
          seek(this.after(i));
        } else if (next < this.after(i)) visit(new XmlElement(index, i, parent));
        i = this.after(i);
      }
    };
    seek(this.number + 1);
    visit(this);
    return found;
  }

  private kindOf(name: string): number {
    return this.index.nameIds.get(name) ?? ABSENT;
  }

  private after(number: number): number {
    return this.index.afters[number];
  }
}

function readAttributes({ startTag }: XmlElement): Record<string, string> {
  const values: Record<string, string> = {};
  for (const { name, local, value } of attributesOf(startTag)) if (!name.startsWith("xmlns")) values[local] = value;
  return values;
}
