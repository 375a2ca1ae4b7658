// Checks XML and records where its elements lie, without building a tree: most of a document is never looked at, and
// a general parser alone takes longer than a whole fit may. The tests hold it against @rgrove/parse-xml.
import { DocumentError } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { Scope } from "./namespaces";
import { attributesOf } from "./source";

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
const CONTROLS = "\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF";
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const ATTRIBUTE = `(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<${CONTROLS}]*"|'[^'<${CONTROLS}]*'))`;
const TAG_REST = new RegExp(`${ATTRIBUTE}{0,${LIMITS.xmlAttributes}}${SPACE}*/?>`, "y");
const TOO_MANY_ATTRIBUTES = new RegExp(`${ATTRIBUTE}{${LIMITS.xmlAttributes + 1}}`, "y");
const END_TAG_REST = new RegExp(`${SPACE}*>`, "y");
const TEXT = new RegExp(`[^<${CONTROLS}]*`, "y");
const FORBIDDEN = new RegExp(`[${CONTROLS}]`);
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#(\d+|x[\da-fA-F]+));/y;
const [BLANK, BANG, SLASH, LESS, GREATER, QUESTION] = [..." !/<>?"].map((character) => character.charCodeAt(0));
const TAG_SLOTS = 2048;
const USUAL_ELEMENT_LENGTH = 32;

/** A tag's name as written, and what it means under some declarations. */
interface Tag {
  text: string;
  scope: Scope;
  name: string;
}

/** What the parts of one document have used of its limits. */
export interface Tally {
  elements: number;
  namespaces: number;
}

export function scan(xml: string, part: string, tally: Tally): XmlIndex {
  return new Scanner(xml, part, tally).run();
}

class Scanner {
  private readonly names: string[] = [];
  private readonly scopes = new Map<number, Scope>();
  /** The elements that are not closed yet. */
  private readonly open: number[] = [];
  private readonly openTags: Tag[] = [];
  /** Tags seen, by a hash of their names, so that no string is made for a repeat. */
  private readonly tags: (Tag | undefined)[] = new Array(TAG_SLOTS).fill(undefined);
  private places: Int32Array;
  // Both are rare, so they are looked for once and not in every tag.
  private nextReference: number;
  private nextDeclaration: number;

  constructor(
    private readonly xml: string,
    private readonly part: string,
    private readonly tally: Tally,
  ) {
    this.places = new Int32Array(Math.ceil(xml.length / USUAL_ELEMENT_LENGTH) * FIELDS);
    this.nextReference = this.find("&", 0);
    this.nextDeclaration = this.find("xmlns", 0);
  }

  run(): XmlIndex {
    const { xml, names, open } = this;
    for (let at = 0; at < xml.length;) {
      const kind = xml.charCodeAt(at + 1);
      if (xml.charCodeAt(at) !== LESS) at = this.text(at);
      else if (kind === SLASH) at = this.endTag(at);
      else if (kind === BANG || kind === QUESTION) at = this.aside(at);
      else at = this.startTag(at);
      while (this.nextReference < at) this.checkReference();
    }
    if (open.length) throw this.broken(`<${this.openTags.pop()!.text}> is never closed`, xml.length);
    if (!names.length) throw this.broken("no root element", 0);
    return { xml, names, places: this.places, scopes: this.scopes };
  }

  private text(start: number): number {
    TEXT.lastIndex = start;
    TEXT.test(this.xml);
    const end = TEXT.lastIndex;
    if (end === start) throw this.broken("a control character", start);
    if (!this.open.length && this.xml.slice(start, end).trim())
      throw this.broken("text outside the root element", start);
    return end;
  }

  private startTag(start: number): number {
    const { xml, names, open, openTags } = this;
    const number = names.length;
    if (number && !open.length) throw this.broken("a second root element", start);
    if (open.length >= LIMITS.xmlDepth) throw tooLarge("xmlDepth");
    if (++this.tally.elements > LIMITS.xmlElements) throw tooLarge("xmlElements");
    let nameEnd = start + 1;
    let hash = 0;
    let code: number;
    for (; (code = xml.charCodeAt(nameEnd)) > BLANK && code !== GREATER && code !== SLASH; nameEnd++) {
      hash = (hash * 31 + code) & (TAG_SLOTS - 1);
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
    names.push(tag.name);

    const slot = number * FIELDS;
    if (slot === this.places.length) {
      const larger = new Int32Array(slot * 2);
      larger.set(this.places);
      this.places = larger;
    }
    this.places[slot + START] = start;
    this.places[slot + CONTENT_START] = this.places[slot + END] = end;
    this.places[slot + NEXT] = number + 1;
    if (xml.charCodeAt(end - 2) !== SLASH) {
      open.push(number);
      openTags.push(tag);
    }
    return end;
  }

  private badTag(start: number, nameEnd: number): DocumentError {
    TOO_MANY_ATTRIBUTES.lastIndex = nameEnd;
    return TOO_MANY_ATTRIBUTES.test(this.xml) ? tooLarge("xmlAttributes") : this.broken("a malformed tag", start);
  }

  private newTag(start: number, nameEnd: number, scope: Scope): Tag {
    const text = this.xml.slice(start + 1, nameEnd);
    if (!WHOLE_NAME.test(text)) throw this.broken("a malformed tag", start);
    const name = scope.resolve(text);
    if (name === undefined) throw this.broken(`the prefix of <${text}> is not declared`, start);
    return { text, scope, name };
  }

  private repeats({ text }: Tag, at: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.xml.charCodeAt(at + i) !== text.charCodeAt(i)) return false;
    return true;
  }

  private endTag(start: number): number {
    const { xml } = this;
    const tag = this.openTags.pop();
    if (!tag) throw this.broken("an end tag with no start tag", start);
    let end = start + tag.text.length + 3;
    let matches = this.repeats(tag, start + 2);
    if (matches && xml.charCodeAt(end - 1) !== GREATER) {
      END_TAG_REST.lastIndex = end - 1;
      matches = END_TAG_REST.test(xml);
      end = END_TAG_REST.lastIndex;
    }
    if (!matches) throw this.broken(`<${tag.text}> is never closed`, start);
    const slot = this.open.pop()! * FIELDS;
    this.places[slot + END] = end;
    this.places[slot + NEXT] = this.names.length;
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
    if ((this.tally.namespaces += declared.size) > LIMITS.xmlNamespaces) throw tooLarge("xmlNamespaces");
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
