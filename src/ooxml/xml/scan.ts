// Checks XML and records where its elements lie, without building a tree: most of a document is never looked at, and
// a general parser alone takes longer than a whole fit may. The tests hold it against @rgrove/parse-xml.
import { refusal, type DocumentError, type Refusal } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { Scope } from "./namespaces";
import { attributesOf } from "./source";

/** Elements are numbered in document order, so an element's descendants follow it. */
export interface XmlIndex {
  xml: string;
  /** Each name once, and where it stands in that list. */
  names: string[];
  nameIds: Map<string, number>;
  /** Each element's name, by its id. */
  kinds: Int32Array;
  starts: Int32Array;
  contentStarts: Int32Array;
  ends: Int32Array;
  /** The number of the first element that is not inside each. */
  afters: Int32Array;
  /** For the elements that declare namespaces. */
  scopes: Map<number, Scope>;
  /** For each function that has read elements, what it made of each source. */
  readings: Map<object, Map<string, unknown>>;
}

export const NO_NAMESPACES = new Scope(new Map());

const SPACE = "[ \\t\\r\\n]";
const NAME = "[A-Za-z_\\u00C0-\\uFFFD][\\w.:\\u00B7-\\uFFFD-]*";
const CONTROLS = "\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF";
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const ATTRIBUTE = `(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<${CONTROLS}]*"|'[^'<${CONTROLS}]*'))`;
const TAG_REST = new RegExp(`${ATTRIBUTE}{0,${LIMITS.xmlAttributes}}${SPACE}*/?>`, "y");
const TOO_MANY_ATTRIBUTES = new RegExp(`${ATTRIBUTE}{${LIMITS.xmlAttributes + 1}}`, "y");
const END_TAG_REST = new RegExp(`${SPACE}*>`, "y");
const TEXT = new RegExp(`[^<${CONTROLS}]*`, "y");
const FORBIDDEN = new RegExp(`[${CONTROLS}]`);
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#(\d+|x[\da-fA-F]+));/y;
const BLANK = 0x20;
const BANG = 0x21;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const QUESTION = 0x3f;
const { xmlDepth: DEEPEST, xmlElements: MOST_ELEMENTS } = LIMITS;
const TAG_SLOTS = 2048;
const USUAL_ELEMENT_LENGTH = 24;

/** A tag's name as written, and what it means under some declarations. */
interface Tag {
  text: string;
  /** Those of `text`, which compare faster than a slice of a string does. */
  codes: number[];
  scope: Scope;
  nameId: number;
}

/** What the parts of one document have used of its limits. */
export interface Tally {
  elements: number;
  namespaces: number;
}

export function scan(xml: string, part: string, tally: Tally): XmlIndex {
  return new Scanner(xml, part, tally).run();
}

/** The engine's own copy of a string, which it tells from a literal by its address, and not letter by letter. */
function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

class Scanner {
  private readonly index: XmlIndex;
  private count = 0;
  /** The elements that are not closed yet. */
  private readonly open: number[] = [];
  private readonly openTags: Tag[] = [];
  /** Tags seen, by a hash of their names, so that no string is made for a repeat. */
  private readonly tags: (Tag | undefined)[] = new Array(TAG_SLOTS).fill(undefined);
  // Both are rare, so they are looked for once and not in every tag.
  private nextReference: number;
  private nextDeclaration: number;

  constructor(
    private readonly xml: string,
    private readonly part: string,
    private readonly tally: Tally,
  ) {
    const numbers = (): Int32Array => new Int32Array(Math.ceil(xml.length / USUAL_ELEMENT_LENGTH));
    const places = { starts: numbers(), contentStarts: numbers(), ends: numbers(), afters: numbers() };
    this.index = {
      xml,
      names: [],
      nameIds: new Map(),
      kinds: numbers(),
      ...places,
      scopes: new Map(),
      readings: new Map(),
    };
    this.nextReference = this.find("&", 0);
    this.nextDeclaration = this.find("xmlns", 0);
  }

  run(): XmlIndex {
    const { xml, index, open } = this;
    let at = 0;
    while (at < xml.length) {
      const kind = xml.charCodeAt(at + 1);
      if (xml.charCodeAt(at) !== LESS) at = this.text(at);
      else if (kind === SLASH) at = this.endTag(at);
      else if (kind === BANG || kind === QUESTION) at = this.aside(at);
      else at = this.startTag(at);
      while (this.nextReference < at) this.checkReference();
    }
    if (open.length) throw this.broken("broken-xml/unclosed", xml.length, this.openTags.pop()!.text);
    if (!this.count) throw this.broken("broken-xml/no-root", 0);
    return index;
  }

  private text(start: number): number {
    TEXT.lastIndex = start;
    TEXT.test(this.xml);
    const end = TEXT.lastIndex;
    if (end === start) throw this.broken("broken-xml/control", start);
    if (!this.open.length && this.xml.slice(start, end).trim()) throw this.broken("broken-xml/outside", start);
    return end;
  }

  private startTag(start: number): number {
    const { xml, index, open, openTags } = this;
    const number = this.count++;
    if (number && !open.length) throw this.broken("broken-xml/second-root", start);
    if (open.length >= DEEPEST) throw tooLarge("xmlDepth");
    if (++this.tally.elements > MOST_ELEMENTS) throw tooLarge("xmlElements");
    let nameEnd = start + 1;
    let hash = 0;
    let code = xml.charCodeAt(nameEnd);
    while (code > BLANK && code !== GREATER && code !== SLASH) {
      hash = (hash * 31 + code) & (TAG_SLOTS - 1);
      code = xml.charCodeAt(++nameEnd);
    }
    let end = nameEnd + 1;
    if (code !== GREATER) {
      TAG_REST.lastIndex = nameEnd;
      if (!TAG_REST.test(xml)) throw this.badTag(start, nameEnd);
      end = TAG_REST.lastIndex;
    }

    let scope = open.length ? openTags[open.length - 1].scope : NO_NAMESPACES;
    if (this.nextDeclaration < end) scope = this.declare(number, scope, start, end);
    let tag = this.tags[hash];
    if (tag?.scope !== scope || tag.text.length !== nameEnd - start - 1 || !this.repeats(tag, start + 1)) {
      tag = this.tags[hash] = this.newTag(start, nameEnd, scope);
    }

    if (number === index.starts.length) this.grow();
    index.kinds[number] = tag.nameId;
    index.starts[number] = start;
    index.contentStarts[number] = index.ends[number] = end;
    index.afters[number] = number + 1;
    if (xml.charCodeAt(end - 2) !== SLASH) {
      open.push(number);
      openTags.push(tag);
    }
    return end;
  }

  private grow(): void {
    for (const field of ["kinds", "starts", "contentStarts", "ends", "afters"] as const) {
      const larger = new Int32Array(this.index[field].length * 2);
      larger.set(this.index[field]);
      this.index[field] = larger;
    }
  }

  private badTag(start: number, nameEnd: number): DocumentError {
    TOO_MANY_ATTRIBUTES.lastIndex = nameEnd;
    return TOO_MANY_ATTRIBUTES.test(this.xml) ? tooLarge("xmlAttributes") : this.broken("broken-xml/tag", start);
  }

  private newTag(start: number, nameEnd: number, scope: Scope): Tag {
    const text = this.xml.slice(start + 1, nameEnd);
    if (!WHOLE_NAME.test(text)) throw this.broken("broken-xml/tag", start);
    const name = scope.resolve(text);
    if (name === undefined) throw this.broken("broken-xml/prefix", start, text);
    const { names, nameIds } = this.index;
    if (!nameIds.has(name)) {
      const own = interned(name);
      nameIds.set(own, names.push(own) - 1);
    }
    const codes = [];
    for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
    return { text, codes, scope, nameId: nameIds.get(name)! };
  }

  private repeats({ codes }: Tag, at: number): boolean {
    const { xml } = this;
    for (let i = 0; i < codes.length; i++) if (xml.charCodeAt(at + i) !== codes[i]) return false;
    return true;
  }

  private endTag(start: number): number {
    const { xml, index } = this;
    const tag = this.openTags.pop();
    if (!tag) throw this.broken("broken-xml/end-tag", start);
    let end = start + tag.text.length + 3;
    let matches = this.repeats(tag, start + 2);
    if (matches && xml.charCodeAt(end - 1) !== GREATER) {
      END_TAG_REST.lastIndex = end - 1;
      matches = END_TAG_REST.test(xml);
      end = END_TAG_REST.lastIndex;
    }
    if (!matches) throw this.broken("broken-xml/unclosed", start, tag.text);
    const number = this.open.pop()!;
    index.ends[number] = end;
    index.afters[number] = this.count;
    return end;
  }

  /** A comment, a processing instruction or a CDATA section. */
  private aside(start: number): number {
    const { xml } = this;
    const opener = /^<(?:\?|!--|!\[CDATA\[|!DOCTYPE|!ENTITY)/i.exec(xml.slice(start, start + 9))?.[0] ?? "";
    if (/^<![DE]/i.test(opener)) throw refusal("dtd", { part: this.part });
    const closer = { "<?": "?>", "<!--": "-->", "<![CDATA[": "]]>" }[opener];
    const close = closer ? xml.indexOf(closer, start + opener.length) : -1;
    if (!closer || close < 0) throw this.broken("broken-xml/comment", start);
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
    if ((this.tally.namespaces += declared.size) > LIMITS.xmlNamespaces) throw tooLarge("xmlNamespaces");
    const scope = new Scope(declared, outer);
    this.index.scopes.set(number, scope);
    return scope;
  }

  private checkReference(): void {
    const at = (REFERENCE.lastIndex = this.nextReference);
    const match = REFERENCE.exec(this.xml);
    if (!match) throw this.broken("broken-xml/entity", at);
    if (match[1]) {
      const code = Number(`0${match[1]}`);
      if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000) || FORBIDDEN.test(String.fromCodePoint(code))) {
        throw this.broken("broken-xml/reference", at);
      }
    }
    this.nextReference = this.find("&", at + 1);
  }

  private find(text: string, from: number): number {
    const at = this.xml.indexOf(text, from);
    return at < 0 ? this.xml.length : at;
  }

  private broken(cause: Extract<Refusal, `broken-xml/${string}`>, at: number, tag = ""): DocumentError {
    let line = 1;
    let lineStart = 0;
    for (let end = this.find("\n", 0); end < at; end = this.find("\n", lineStart)) {
      line++;
      lineStart = end + 1;
    }
    return refusal(cause, { part: this.part, line, column: at - lineStart + 1, tag });
  }
}
