import { TWIPS_PER, type Twips } from "../../units";
import { clamp, decimal, distance } from "../values";
import type { XmlElement } from "../xml/element";

/** Reads a section's `w:docGrid` (§17.6.5), whose `charSpace` is in 4096ths of a point. */
export function documentGrid(docGrid: XmlElement | undefined): { linePitch: Twips; characterPitch: Twips } {
  const { type = "default", linePitch, charSpace } = docGrid?.attributes() ?? {};
  const points = clamp((decimal(charSpace) ?? 0) / 4096, -100, 100);
  return {
    linePitch: type === "default" ? 0 : (distance(linePitch) ?? 0),
    characterPitch: type === "linesAndChars" || type === "snapToChars" ? points * TWIPS_PER.pt : 0,
  };
}
