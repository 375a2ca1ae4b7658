// The colours of borders and shading, for the preview. Word writes a theme colour's value beside its name, so the value
// is enough.
import type { XmlElement } from "../xml/element";

const BLACK = "#000000";
const WHITE = "#ffffff";

function hex(value: string | undefined): string | undefined {
  return value && /^#?[\da-f]{6}$/i.test(value) ? `#${value.slice(-6).toLowerCase()}` : undefined;
}

export function borderColour(border: XmlElement): string {
  return hex(border.attributes().color) ?? BLACK;
}

/** A pattern of dots is mixed into its background (§17.3.5). Empty for no shading. */
export function shadingColour(shd: XmlElement): string {
  const { val = "clear", color, fill } = shd.attributes();
  if (val === "nil") return "";
  const share = val === "solid" ? 1 : Number(/^pct(\d\d?)$/.exec(val)?.[1] ?? 0) / 100;
  if (!share) return hex(fill) ?? "";
  const [dots, background] = [hex(color) ?? BLACK, hex(fill) ?? WHITE];
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(share * channel(dots, at) + (1 - share) * channel(background, at)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
