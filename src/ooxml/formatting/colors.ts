// The colours of text, borders and shading, with theme colours resolved.
import type { Color } from "../../table/paragraph";
import { lookUp } from "../values";
import type { XmlElement } from "../xml/element";
import type { Theme } from "./theme";

/** Red, green and blue, from 0 to 255. */
type Channels = number[];

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];

/** §17.18.40. */
const HIGHLIGHTS = {
  ...{ black: "000000", blue: "0000ff", cyan: "00ffff", green: "00ff00", magenta: "ff00ff", red: "ff0000" },
  ...{ yellow: "ffff00", white: "ffffff", darkBlue: "000080", darkCyan: "008080", darkGreen: "008000" },
  ...{ darkMagenta: "800080", darkRed: "800000", darkYellow: "808000", darkGray: "808080", lightGray: "c0c0c0" },
};

/** The colour of a `w:color` or of a border; nothing if it is automatic. */
export function readColor(element: XmlElement, theme: Theme): Color | undefined {
  const { val, color, themeColor, themeTint, themeShade } = element.attributes();
  return css(themed(theme, themeColor, themeTint, themeShade) ?? parse(element.name === "color" ? val : color));
}

export function readHighlight(name: string | undefined): Color | undefined {
  return css(parse(lookUp(HIGHLIGHTS, name)));
}

/** The colour that a `w:shd` comes to, with a pattern of dots blended into its fill; nothing if it is clear. */
export function readShading(shd: XmlElement, theme: Theme): Color | undefined {
  const {
    val = "clear",
    color,
    themeColor,
    themeTint,
    themeShade,
    fill,
    themeFill,
    themeFillTint,
    themeFillShade,
  } = shd.attributes();
  if (val === "nil") return undefined;
  const ground = themed(theme, themeFill, themeFillTint, themeFillShade) ?? parse(fill);
  const covered = val === "solid" ? 1 : Number(/^pct(\d\d?)$/.exec(val)?.[1] ?? 0) / 100;
  if (!covered) return css(ground);
  return css(mix(ground ?? WHITE, themed(theme, themeColor, themeTint, themeShade) ?? parse(color) ?? BLACK, covered));
}

/** A tint or a shade says, in 255ths, how much of the colour is left among white or black (§17.3.2.6). */
function themed(theme: Theme, name = "", tint = "", shade = ""): Channels | undefined {
  const base = parse(theme.colors.get(name));
  const amount = tint || shade;
  if (!base || !/^[\da-f]{1,2}$/i.test(amount)) return base;
  return mix(tint ? WHITE : BLACK, base, parseInt(amount, 16) / 255);
}

function parse(digits: string | undefined): Channels | undefined {
  return /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i
    .exec(digits ?? "")
    ?.slice(1)
    .map((pair) => parseInt(pair, 16));
}

function mix(under: Channels, over: Channels, share: number): Channels {
  return under.map((channel, i) => Math.round(channel + (over[i] - channel) * share));
}

function css(channels: Channels | undefined): Color | undefined {
  return channels && `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
