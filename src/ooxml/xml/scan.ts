// Checks XML and records where its elements lie, without building a tree: most of a document is never looked at, and
// a general parser alone takes longer than a whole fit may. The tests hold it against @rgrove/parse-xml.
import { DocumentError } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { Scope } from "./namespaces";

/** Elements are numbered in document order, so an element's descendants follow it. */
export interface XmlIndex {
  xml: string;
  names: string[];
  /** `FIELDS` numbers for each element. */
  places: Int32Array;
  /** For the elements that declare namespaces. */
  scopes: Map<number, Scope>;
}

export const START = 0;
export const CONTENT_START = 1;
export const END = 2;
/** The number of the first element that is not inside this one. */
export const NEXT = 3;
export const FIELDS = 4;

export const NO_NAMESPACES = new Scope(new Map());

const SPACE = "[ \\t\\r\\n]";
const NAME = "[A-Za-z_\\u00C0-\\uFFFD][\\w.:\\u00B7-\\uFFFD-]*";
const TAG_NAME = new RegExp(NAME, "y");
const TAG_REST = new RegExp(
  `(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*')){0,${LIMITS.xmlAttributes}}${SPACE}*/?>`,
  "y",
);
const END_TAG_REST = new RegExp(`${SPACE}*>`, "y");
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#(\d+|x[\da-fA-F]+));/y;
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ESCAPES = /&(#?\w+);|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>/gs;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const [SLASH, BANG, QUESTION, GREATER] = ["/", "!", "?", ">"].map((character) => character.charCodeAt(0));

/** `part` names the XML in errors. */
export function scan(xml: string, part: string): XmlIndex {
  return new Scanner(xml, part).run();
}

/** The characters that checked text or an attribute value stands for. */
export function unescape(source: string): string {
  if (!source.includes("&") && !source.includes("<")) return source;
  return source.replace(ESCAPES, (_, entity?: string, literal?: string) => {
    if (!entity) return literal ?? "";
    return ENTITIES[entity] ?? String.fromCodePoint(Number(entity.replace("#", "0")));
  });
}

/** The attributes of a checked start tag, as written. */
export function attributesOf(tag: string): { name: string; value: string; source: string }[] {
  const attributes = [];
  ATTRIBUTE.lastIndex = 0;
  for (let match; (match = ATTRIBUTE.exec(tag));) {
    attributes.push({ name: match[1], value: unescape(match[2] ?? match[3]), source: match[0] });
  }
  return attributes;
}

class Scanner {
  private readonly names: string[] = [];
  private readonly scopes = new Map<number, Scope>();
  private readonly open: { number: number; tag: string; scope: Scope }[] = [];
  private places = new Int32Array(1024 * FIELDS);
  private namespaces = 0;
  // Both are rare, so they are looked for once and not in every tag.
  private nextReference: number;
  private nextDeclaration: number;

  constructor(
    private readonly xml: string,
    private readonly part: string,
  ) {
    this.nextReference = this.find("&", 0);
    this.nextDeclaration = this.find("xmlns", 0);
  }

  run(): XmlIndex {
    const { xml, names, open } = this;
    const forbidden = xml.search(FORBIDDEN);
    if (forbidden >= 0) throw this.broken("a control character", forbidden);
    for (let at = 0; ;) {
      const start = this.find("<", at);
      if (!open.length && xml.slice(at, start).trim()) throw this.broken("text outside the root element", at);
      while (this.nextReference < start) this.checkReference();
      if (start === xml.length) break;
      const kind = xml.charCodeAt(start + 1);
      if (kind === SLASH) at = this.endTag(start);
      else if (kind === BANG || kind === QUESTION) at = this.aside(start);
      else at = this.startTag(start);
    }
    if (open.length) throw this.broken(`<${open[open.length - 1].tag}> is never closed`, xml.length);
    if (!names.length) throw this.broken("no root element", 0);
    return { xml, names, places: this.places, scopes: this.scopes };
  }

  private startTag(start: number): number {
    const { xml, names, open } = this;
    const number = names.length;
    if (number && !open.length) throw this.broken("a second root element", start);
    if (open.length >= LIMITS.xmlDepth) throw tooLarge(`The nesting of ${this.part}`, LIMITS.xmlDepth, "levels");
    if (number >= LIMITS.xmlElements) throw tooLarge(`The size of ${this.part}`, LIMITS.xmlElements, "XML elements");
    TAG_NAME.lastIndex = start + 1;
    if (!TAG_NAME.test(xml)) throw this.broken('a "<" that starts no tag', start);
    const tag = xml.slice(start + 1, TAG_NAME.lastIndex);
    TAG_REST.lastIndex = TAG_NAME.lastIndex;
    if (!TAG_REST.test(xml)) throw this.broken(`a malformed <${tag}> tag`, start);
    const end = TAG_REST.lastIndex;

    let scope = open.length ? open[open.length - 1].scope : NO_NAMESPACES;
    if (this.nextDeclaration < end) scope = this.declare(number, scope, start, end);
    const name = scope.resolve(tag);
    if (name === undefined) throw this.broken(`the prefix of <${tag}> is not declared`, start);
    names.push(name);

    const slot = number * FIELDS;
    if (slot === this.places.length) {
      const larger = new Int32Array(slot * 2);
      larger.set(this.places);
      this.places = larger;
    }
    this.places[slot + START] = start;
    this.places[slot + CONTENT_START] = this.places[slot + END] = end;
    this.places[slot + NEXT] = number + 1;
    if (xml.charCodeAt(end - 2) !== SLASH) open.push({ number, tag, scope });
    return end;
  }

  private endTag(start: number): number {
    const { xml } = this;
    const element = this.open.pop();
    if (!element) throw this.broken("an end tag with no start tag", start);
    let end = start + element.tag.length + 3;
    let matches = xml.slice(start + 2, end - 1) === element.tag;
    if (matches && xml.charCodeAt(end - 1) !== GREATER) {
      END_TAG_REST.lastIndex = end - 1;
      matches = END_TAG_REST.test(xml);
      end = END_TAG_REST.lastIndex;
    }
    if (!matches) throw this.broken(`<${element.tag}> is never closed`, start);
    this.places[element.number * FIELDS + END] = end;
    this.places[element.number * FIELDS + NEXT] = this.names.length;
    return end;
  }

  /** A comment, a processing instruction or a CDATA section. */
  private aside(start: number): number {
    const { xml } = this;
    const opener = /^<(?:\?|!--|!\[CDATA\[|!DOCTYPE|!ENTITY)/i.exec(xml.slice(start, start + 9))?.[0] ?? "";
    if (/^<![DE]/i.test(opener)) {
      throw new DocumentError(
        "dtd",
        `There is a DTD in ${this.part}. Word writes none, so DTDs and entities are refused.`,
      );
    }
    const closer = { "<?": "?>", "<!--": "-->", "<![CDATA[": "]]>" }[opener];
    const close = closer ? xml.indexOf(closer, start + opener.length) : -1;
    if (!closer || close < 0) throw this.broken("a malformed comment or declaration", start);
    if (this.nextReference < close) this.nextReference = this.find("&", close);
    return close + closer.length;
  }

  private declare(number: number, outer: Scope, start: number, end: number): Scope {
    while (this.nextReference < end) this.checkReference();
    this.nextDeclaration = this.find("xmlns", end);
    const declared = new Map<string, string>();
    for (const { name, value } of attributesOf(this.xml.slice(start, end))) {
      const prefix = name.slice("xmlns:".length);
      if (/^xmlns(:|$)/.test(name) && outer.uri(prefix) !== value) declared.set(prefix, value);
    }
    if (!declared.size) return outer;
    if ((this.namespaces += declared.size) > LIMITS.xmlNamespaces) {
      throw tooLarge(`The size of ${this.part}`, LIMITS.xmlNamespaces, "namespace declarations");
    }
    const scope = new Scope(declared, outer);
    this.scopes.set(number, scope);
    return scope;
  }

  private checkReference(): void {
    const at = (REFERENCE.lastIndex = this.nextReference);
    const match = REFERENCE.exec(this.xml);
    if (!match) throw this.broken('an unknown entity or a stray "&"', at);
    if (match[1]) {
      const code = Number(`0${match[1]}`);
      if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000) || FORBIDDEN.test(String.fromCodePoint(code))) {
        throw this.broken("a reference to a forbidden character", at);
      }
    }
    this.nextReference = this.find("&", at + 1);
  }

  private find(text: string, from: number): number {
    const at = this.xml.indexOf(text, from);
    return at < 0 ? this.xml.length : at;
  }

  private broken(cause: string, at: number): DocumentError {
    let line = 1;
    let lineStart = 0;
    for (let next; (next = this.find("\n", lineStart)) < at; line++) lineStart = next + 1;
    const place = `line ${line}, column ${at - lineStart + 1}`;
    return new DocumentError("broken-xml", `The XML of ${this.part} is broken at ${place}: ${cause}.`);
  }
}
