import type { RunFormat } from "../../table/paragraph";
import { clamp, decimal, isOn, isOneOf, length, lookUp, overlay } from "../values";
import type { XmlElement } from "../xml/element";
import { readColor, readHighlight, readShading } from "./colors";
import type { Theme } from "./theme";

/** Styles flip these instead of setting them (§17.7.3). */
export const TOGGLES = ["b", "bCs", "i", "iCs", "caps", "smallCaps", "vanish"] as const;
const SWITCHES = [...TOGGLES, "rtl", "cs"] as const;

/** What one `w:rPr` states (§17.3.2). Sizes are in half points. */
export type RunProperties = { [name in (typeof SWITCHES)[number]]?: boolean } & {
  styleId?: string;
  ascii?: string;
  hAnsi?: string;
  eastAsia?: string;
  complex?: string;
  hint?: string;
  size?: number;
  complexSize?: number;
  vertAlign?: string;
  spacing?: number;
  scale?: number;
  kernFrom?: number;
  ligatures?: boolean;
  raise?: number;
  eastAsianLanguage?: RunFormat["eastAsianLanguage"];
  underline?: boolean;
  /** These three are empty where a level takes the colour away. */
  color?: string;
  highlight?: string;
  shading?: string;
};

const HALF_POINT = 10;
/** What Word uses where not even the document's defaults say. */
const LAST_RESORT = { font: "Times New Roman", size: 20 };

export function readRunProperties(rPr: XmlElement | undefined, theme: Theme): RunProperties {
  const properties: RunProperties = {};
  for (const child of rPr?.children() ?? []) {
    if (isOneOf(SWITCHES, child.name)) properties[child.name] = isOn(child);
    else overlay(properties, readProperty(child, theme));
  }
  return properties;
}

function readProperty(element: XmlElement, theme: Theme): RunProperties | undefined {
  const attributes = element.attributes();
  const { val } = attributes;
  switch (element.name) {
    case "rStyle":
      return { styleId: val };
    case "rFonts": {
      const family = (reference = "", name = ""): string | undefined => theme.fonts.get(reference) || name || undefined;
      return {
        ascii: family(attributes.asciiTheme, attributes.ascii),
        hAnsi: family(attributes.hAnsiTheme, attributes.hAnsi),
        eastAsia: family(attributes.eastAsiaTheme, attributes.eastAsia),
        complex: family(attributes.cstheme, attributes.cs),
        hint: attributes.hint,
      };
    }
    case "sz":
      return { size: fontSize(val) };
    case "szCs":
      return { complexSize: fontSize(val) };
    case "vertAlign":
      return { vertAlign: val };
    case "spacing":
      return { spacing: length(val) };
    case "w":
      return { scale: clamp(decimal(val?.replace("%", "")) || 100, 1, 600) / 100 };
    case "kern":
      return { kernFrom: fontSize(val) ?? 0 };
    case "w14:ligatures":
      return { ligatures: val === "all" || val?.startsWith("standard") === true };
    case "position":
      return { raise: length(val, HALF_POINT) };
    case "lang":
      return { eastAsianLanguage: attributes.eastAsia ? eastAsianLanguage(attributes.eastAsia) : undefined };
    case "u":
      return { underline: val === undefined ? undefined : val !== "none" };
    case "color":
      return { color: readColor(element, theme) ?? "" };
    case "highlight":
      return { highlight: readHighlight(val) ?? "" };
    case "shd":
      return { shading: readShading(element, theme) ?? "" };
    default:
      return undefined;
  }
}

/** `x-none` is the tag of no language. */
function eastAsianLanguage(tag: string): RunFormat["eastAsianLanguage"] {
  const [language, variant = ""] = tag.toLowerCase().split("-");
  if (language === "zh") return /^(tw|hk|mo|hant)$/.test(variant) ? "zh-Hant" : "zh-Hans";
  if (language === "ja" || language === "ko") return language;
  return language === "x" ? undefined : "other";
}

function fontSize(text: string | undefined): number | undefined {
  const size = Math.round((length(text, HALF_POINT) ?? 0) / HALF_POINT);
  return size > 0 ? size : undefined;
}

export function toRunFormat(properties: RunProperties): RunFormat {
  const { ascii = LAST_RESORT.font, size = LAST_RESORT.size, vertAlign } = properties;
  return {
    fonts: {
      ascii,
      hAnsi: properties.hAnsi ?? LAST_RESORT.font,
      eastAsia: properties.eastAsia ?? LAST_RESORT.font,
      complex: properties.complex ?? LAST_RESORT.font,
      hint: lookUp({ eastAsia: "eastAsia", cs: "complex" } as const, properties.hint),
    },
    size,
    bold: properties.b ?? false,
    italic: properties.i ?? false,
    complex: {
      size: properties.complexSize ?? LAST_RESORT.size,
      bold: properties.bCs ?? false,
      italic: properties.iCs ?? false,
      forced: Boolean(properties.rtl || properties.cs),
    },
    caps: properties.caps ? "all" : properties.smallCaps ? "small" : "none",
    script: vertAlign === "superscript" || vertAlign === "subscript" ? vertAlign : "baseline",
    spacing: properties.spacing ?? 0,
    scale: properties.scale ?? 1,
    kernFrom: properties.kernFrom ?? 0,
    ligatures: properties.ligatures ?? false,
    raise: properties.raise ?? 0,
    eastAsianLanguage: properties.eastAsianLanguage,
    underline: properties.underline || undefined,
    color: properties.color || undefined,
    highlight: properties.highlight || properties.shading || undefined,
  };
}
