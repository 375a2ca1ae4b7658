import type { FontProbe } from "./probed-face";

/** Large, so that a browser's rounding to pixels is lost in it. */
const SIZE = 1000;
const SAMPLE = "Hamburgefonstiv iW@ 0123 あ漢 שם عربي";

/** Measures the machine's own fonts, in a page or a worker. There is no probe where there is no `OffscreenCanvas`. */
export function canvasProbe(): FontProbe | undefined {
  const context = typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return undefined;
  return (family, bold, italic) => {
    const quoted = `"${family.replace(/["\\\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
    const measure = (families: string, text: string): TextMetrics => {
      context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${SIZE}px ${families}`;
      return context.measureText(text);
    };
    // A canvas silently takes the next font in the list. Only a font that is there differs from both fallbacks.
    const present = ["monospace", "serif"].some(
      (fallback) => measure(`${quoted}, ${fallback}`, SAMPLE).width !== measure(fallback, SAMPLE).width,
    );
    if (!present) return undefined;
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure(quoted, SAMPLE);
    if (!(fontBoundingBoxAscent > 0)) return undefined;
    return {
      ascent: fontBoundingBoxAscent / SIZE,
      descent: fontBoundingBoxDescent / SIZE,
      advance: (character) => measure(quoted, character).width / SIZE,
    };
  };
}
