// A second reader of .docx packages, so that checks on src/ don't rest on src/.
import { posix } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { attribute, child, children, members, parsePart, type Element, type Part } from "./xml";

export type Files = Record<string, Uint8Array>;

export interface Relationship {
  element: Element;
  id: string;
  /** The last segment of its type, such as `styles`. */
  kind: string;
  /** The zip entry; absent for an external target. */
  target?: string;
}

export class Package {
  readonly files: Files;
  readonly mainName: string;
  private readonly parts = new Map<string, Part>();

  constructor(bytes: Uint8Array) {
    this.files = unzipSync(bytes);
    this.mainName = this.relationships("").find(({ kind }) => kind === "officeDocument")!.target!;
  }

  get main(): Part {
    return this.part(this.mainName);
  }

  get body(): Element {
    return child(this.main.root, "body")!;
  }

  get tables(): Element[] {
    return members(this.body, "tbl");
  }

  part(name: string): Part {
    if (!this.parts.has(name)) this.parts.set(name, parsePart(this.files[name]));
    return this.parts.get(name)!;
  }

  /** The zip entry of the main part's styles, numbering and so on. */
  related(kind: string): string | undefined {
    return this.relationships(this.mainName).find((link) => link.kind === kind && link.target! in this.files)?.target;
  }

  relationships(source: string): Relationship[] {
    const name = relationshipsName(source);
    return children(name in this.files ? this.part(name).root : undefined).map((element) => ({
      element,
      id: attribute(element, "Id")!,
      kind: posix.basename(attribute(element, "Type")!),
      target:
        attribute(element, "TargetMode") === "External"
          ? undefined
          : posix.resolve("/", posix.dirname(source), attribute(element, "Target")!).slice(1),
    }));
  }
}

export function relationshipsName(source: string): string {
  return posix.join(posix.dirname(source), "_rels", `${posix.basename(source)}.rels`);
}

let latest: { bytes: Uint8Array; opened: Package } | undefined;

/** Remembers the last package, since callers go through a document table by table. */
export function openPackage(bytes: Uint8Array): Package {
  if (latest?.bytes !== bytes) latest = { bytes, opened: new Package(bytes) };
  return latest.opened;
}

/** The same files always give the same bytes. */
export function zip(files: Record<string, Uint8Array | string>): Uint8Array {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]);
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2020, 0, 1) });
}
