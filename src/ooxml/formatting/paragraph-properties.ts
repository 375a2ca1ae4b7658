import type { ParagraphFormat, TabStop } from "../../table/paragraph";
import type { Twips } from "../../units";
import {
  borderWidth,
  clamp,
  decimal,
  distance,
  integer,
  isOn,
  isOneOf,
  length,
  lookUp,
  overlay,
  truth,
} from "../values";
import type { XmlElement } from "../xml/element";
import { frameAnchor } from "./anchors";
import { readShading } from "./colors";
import type { Theme } from "./theme";

const SWITCHES = [
  ...["bidi", "contextualSpacing", "snapToGrid", "keepNext", "keepLines", "widowControl", "pageBreakBefore"],
  ...["kinsoku", "wordWrap", "overflowPunct", "autoSpaceDE", "autoSpaceDN"],
] as const;

/** A length in hundredths of a character or a line. Unless it is 0, it overrides one in twips from any level. */
interface Relative {
  hundredths: number;
  /** What the length came to, if Word wrote that beside it. */
  twips?: Twips;
}

/** What one `w:pPr` states (§17.3.1). Levels merge tab stops and frame attributes one by one, so each is a property. */
export type ParagraphProperties = { [name in (typeof SWITCHES)[number]]?: boolean } & {
  [name in "start" | "end" | "firstLine" | "before" | "after" | "borderTop" | "borderBottom"]?: Twips;
} & {
  [name in "startChars" | "endChars" | "firstLineChars" | "beforeLines" | "afterLines"]?: Relative;
} & {
  styleId?: string;
  alignment?: ParagraphFormat["alignment"];
  beforeAuto?: boolean;
  afterAuto?: boolean;
  line?: number;
  lineRule?: string;
  listId?: string;
  listLevel?: number;
  /** Empty where a level takes the shading away. */
  shading?: string;
  unframed?: boolean;
  [tab: `tab ${number}`]: { val?: string; leader?: string } | undefined;
  [frameAttribute: `frame ${string}`]: string | undefined;
};

const ALIGNMENTS = { left: "start", start: "start", center: "center", right: "end", end: "end" } as const;
const TAB_ALIGNMENTS = { ...ALIGNMENTS, num: "start", decimal: "decimal" } as const;
const LEADERS = {
  dot: "dot",
  middleDot: "dot",
  hyphen: "hyphen",
  underscore: "underscore",
  heavy: "underscore",
} as const;
const RELATIVE = {
  start: "startChars",
  end: "endChars",
  firstLine: "firstLineChars",
  before: "beforeLines",
  after: "afterLines",
} as const;
const SINGLE_LINE = 240;

export function readAlignment(value: string | undefined): "start" | "center" | "end" | undefined {
  return lookUp(ALIGNMENTS, value);
}

export function readParagraphProperties(pPr: XmlElement | undefined, theme: Theme): ParagraphProperties {
  const properties: ParagraphProperties = {};
  for (const child of pPr?.children() ?? []) {
    if (isOneOf(SWITCHES, child.name)) properties[child.name] = isOn(child);
    else overlay(properties, readProperty(child, theme));
  }
  return properties;
}

function readProperty(element: XmlElement, theme: Theme): ParagraphProperties | undefined {
  const attributes = element.attributes();
  const { val = "" } = attributes;
  switch (element.name) {
    case "pStyle":
      return { styleId: val };
    case "jc":
      return { alignment: /both|istribute|Kashida/.test(val) ? "justify" : readAlignment(val) };
    case "ind":
      return readIndent(attributes);
    case "spacing": {
      const [before, after, line] = [distance(attributes.before), distance(attributes.after), length(attributes.line)];
      return {
        before,
        after,
        beforeLines: relative(decimal(attributes.beforeLines), before),
        afterLines: relative(decimal(attributes.afterLines), after),
        beforeAuto: truth(attributes.beforeAutospacing),
        afterAuto: truth(attributes.afterAutospacing),
        line,
        lineRule: attributes.lineRule ?? (line === undefined ? undefined : "auto"),
      };
    }
    case "numPr":
      return readNumbering(element);
    case "pBdr":
      return { borderTop: borderHeight(element.child("top")), borderBottom: borderHeight(element.child("bottom")) };
    case "tabs": {
      const stops: ParagraphProperties = {};
      for (const tab of element.children("tab")) stops[`tab ${length(tab.attributes().pos) ?? 0}`] = tab.attributes();
      return stops;
    }
    case "shd":
      return { shading: readShading(element, theme) ?? "" };
    case "framePr":
      // Stating nothing but the default wrapping is how a paragraph leaves the frame of its style.
      if (attributes.wrap === "auto" && Object.keys(attributes).length === 1) return { unframed: true };
      return {
        ...Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`frame ${name}`, value])),
        unframed: false,
      };
    default:
      return undefined;
  }
}

export function readNumbering(numPr: XmlElement): ParagraphProperties {
  return { listId: integer(numPr.value("numId"))?.toString(), listLevel: integer(numPr.value("ilvl")) };
}

function readIndent(ind: Record<string, string | undefined>): ParagraphProperties {
  const start = length(ind.start ?? ind.left);
  const end = length(ind.end ?? ind.right);
  const hanging = length(ind.hanging);
  const firstLine = hanging ? -hanging : (length(ind.firstLine) ?? hanging);
  const hangingChars = decimal(ind.hangingChars);
  const startChars = decimal(ind.startChars ?? ind.leftChars);
  // In characters, the start is that of the first line; in twips, that of the lines which hang.
  const addsHanging = hangingChars && (hanging ?? hangingChars) === hangingChars;
  return {
    start,
    end,
    firstLine,
    startChars: addsHanging ? relative((startChars ?? 0) + hangingChars, undefined) : relative(startChars, start),
    endChars: relative(decimal(ind.endChars ?? ind.rightChars), end),
    firstLineChars: relative(hangingChars ? -hangingChars : (decimal(ind.firstLineChars) ?? hangingChars), firstLine),
  };
}

function relative(hundredths: number | undefined, twips: Twips | undefined): Relative | undefined {
  if (hundredths === undefined) return undefined;
  // In a style Word repeats the number instead, since the length differs from one paragraph to the next.
  return { hundredths: clamp(hundredths, -1e4, 1e4), twips: twips === hundredths ? undefined : twips };
}

function borderHeight(border: XmlElement | undefined): Twips | undefined {
  const width = border && borderWidth(border);
  return width && width + (distance(border?.attributes().space, 20) ?? 0);
}

/**
 * `direct` is what the paragraph states itself. Indents in characters count by the width `character`, and spacing in
 * lines by the grid's `linePitch`, if there is one.
 */
export function toParagraphFormat(
  properties: ParagraphProperties,
  direct: ParagraphProperties,
  character: Twips,
  linePitch: Twips,
): ParagraphFormat {
  const resolve = (name: keyof typeof RELATIVE, unit: Twips): Twips => {
    const other = properties[RELATIVE[name]];
    if (!other?.hundredths) return properties[name] ?? 0;
    const length = other.twips ?? Math.round((other.hundredths * unit) / 100);
    // Word saves in each paragraph what its style's length comes to in that font and on that grid. Twips that are far
    // from it were put there by another program, and Word overrides them.
    const ratio = (direct[name] ?? 0) / length;
    return ratio >= 1 / 2 && ratio <= 2 ? direct[name]! : length;
  };
  return {
    styleId: properties.styleId ?? "",
    defaultStyle: false,
    alignment: properties.alignment ?? "start",
    rightToLeft: properties.bidi ?? false,
    indent: {
      start: resolve("start", character),
      end: resolve("end", character),
      firstLine: resolve("firstLine", character),
    },
    spacing: {
      before: Math.max(resolve("before", linePitch || SINGLE_LINE), 0),
      after: Math.max(resolve("after", linePitch || SINGLE_LINE), 0),
      beforeAuto: properties.beforeAuto ?? false,
      afterAuto: properties.afterAuto ?? false,
      contextual: properties.contextualSpacing ?? false,
    },
    line: lineSpacing(properties),
    tabs: tabStops(properties),
    borders: { top: properties.borderTop ?? 0, bottom: properties.borderBottom ?? 0 },
    shading: properties.shading || undefined,
    frame: frameOf(properties),
    snapToGrid: properties.snapToGrid ?? true,
    keepNext: properties.keepNext ?? false,
    keepLines: properties.keepLines ?? false,
    widowControl: properties.widowControl ?? true,
    pageBreakBefore: properties.pageBreakBefore ?? false,
    kinsoku: properties.kinsoku ?? true,
    wordWrap: properties.wordWrap ?? true,
    overflowPunct: properties.overflowPunct ?? true,
    autoSpaceDE: properties.autoSpaceDE ?? true,
    autoSpaceDN: properties.autoSpaceDN ?? true,
  };
}

function lineSpacing({ line = SINGLE_LINE, lineRule }: ParagraphProperties): ParagraphFormat["line"] {
  // A negative value is the binary format's way to say "exactly".
  if (line < 0) return { rule: "exact", value: -line };
  if (lineRule === "atLeast" || (lineRule === "exact" && line)) return { rule: lineRule, value: line };
  return { rule: "auto", value: line || SINGLE_LINE };
}

function tabStops(properties: ParagraphProperties): TabStop[] {
  const stops: TabStop[] = [];
  for (const position of keysOf(properties, "tab ").map(Number)) {
    const { val, leader } = properties[`tab ${position}`]!;
    // Cleared stops and bars stop no text.
    const alignment = lookUp(TAB_ALIGNMENTS, val);
    if (alignment) stops.push({ position, alignment, leader: lookUp(LEADERS, leader) });
  }
  return stops.sort((a, b) => a.position - b.position);
}

function frameOf(properties: ParagraphProperties): ParagraphFormat["frame"] {
  const names = keysOf(properties, "frame ");
  if (!names.length || properties.unframed) return undefined;
  return frameAnchor(Object.fromEntries(names.map((name) => [name, properties[`frame ${name}`]])));
}

/** The keys that start with a prefix, without it. */
function keysOf(properties: ParagraphProperties, prefix: string): string[] {
  return Object.keys(properties)
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
}
