// Reads values out of XML that `scan` has found well-formed.
const ESCAPES = /&(#?\w+);|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>/gs;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const BLANK = 32;

export interface Attribute {
  name: string;
  /** Without the prefix. */
  local: string;
  value: string;
  /** Where the value stands in the tag, inside its quotes. */
  start: number;
  end: number;
}

/** The characters that text or an attribute's value stands for. */
export function unescape(source: string): string {
  if (!source.includes("&") && !source.includes("<")) return source;
  return source.replace(ESCAPES, (_, entity?: string, literal?: string) => {
    if (!entity) return literal ?? "";
    return ENTITIES[entity] ?? String.fromCodePoint(Number(entity.replace("#", "0")));
  });
}

export function attributesOf(startTag: string): Attribute[] {
  const attributes: Attribute[] = [];
  let equals = startTag.indexOf("=");
  while (equals >= 0) {
    let nameEnd = equals;
    while (startTag.charCodeAt(nameEnd - 1) <= BLANK) nameEnd--;
    let nameStart = nameEnd;
    while (startTag.charCodeAt(nameStart - 1) > BLANK) nameStart--;
    let quote = equals + 1;
    while (startTag.charCodeAt(quote) <= BLANK) quote++;
    const end = startTag.indexOf(startTag[quote], quote + 1);
    const name = startTag.slice(nameStart, nameEnd);
    const value = unescape(startTag.slice(quote + 1, end));
    attributes.push({ name, local: name.slice(name.indexOf(":") + 1), value, start: quote + 1, end });
    equals = startTag.indexOf("=", end);
  }
  return attributes;
}
