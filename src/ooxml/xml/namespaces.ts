const TRANSITIONAL = "http://schemas.openxmlformats.org";
const STRICT = "http://purl.oclc.org/ooxml";

/** The prefix by which the reader knows each namespace, whatever the file calls it. WordprocessingML has none. */
const KNOWN = new Map([
  [`${TRANSITIONAL}/wordprocessingml/2006/main`, ""],
  [`${STRICT}/wordprocessingml/main`, ""],
  [`${TRANSITIONAL}/drawingml/2006/main`, "a:"],
  [`${STRICT}/drawingml/main`, "a:"],
  [`${TRANSITIONAL}/drawingml/2006/wordprocessingDrawing`, "wp:"],
  [`${STRICT}/drawingml/wordprocessingDrawing`, "wp:"],
  [`${TRANSITIONAL}/officeDocument/2006/math`, "m:"],
  [`${STRICT}/officeDocument/math`, "m:"],
  [`${TRANSITIONAL}/markup-compatibility/2006`, "mc:"],
  [`${TRANSITIONAL}/package/2006/relationships`, "rel:"],
  ["http://schemas.microsoft.com/office/2006/xmlPackage", "pkg:"],
  ["http://schemas.microsoft.com/office/word/2010/wordml", "w14:"],
  ["urn:schemas-microsoft-com:vml", "v:"],
  ["urn:schemas-microsoft-com:office:word", "w10:"],
]);

/** The namespace declarations in force at an element. */
export class Scope {
  private readonly names = new Map<string, string>();

  /** `declared` maps prefixes to URIs; the default namespace has the prefix "". */
  constructor(
    private readonly declared: Map<string, string>,
    private readonly outer?: Scope,
  ) {}

  uri(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.uri(prefix);
  }

  /** The reader's name for an element, such as `tbl` or `wp:inline`; undefined if its prefix is not declared. */
  resolve(tag: string): string | undefined {
    let name = this.names.get(tag);
    if (name === undefined) {
      const colon = tag.indexOf(":");
      const uri = colon < 0 ? (this.uri("") ?? "") : this.uri(tag.slice(0, colon));
      if (uri === undefined) return undefined;
      name = (KNOWN.get(uri) ?? "other:") + tag.slice(colon + 1);
      this.names.set(tag, name);
    }
    return name;
  }

  /** Whether an element of this name belongs to Strict OOXML. */
  isStrict(tag: string): boolean {
    return this.uri(tag.slice(0, Math.max(tag.indexOf(":"), 0)))?.startsWith(STRICT) ?? false;
  }

  /** A prefix that stands for `uri` here. */
  prefixOf(uri: string, within: Scope = this): string | undefined {
    for (const prefix of this.declared.keys()) if (prefix && within.uri(prefix) === uri) return prefix;
    return this.outer?.prefixOf(uri, within);
  }
}
