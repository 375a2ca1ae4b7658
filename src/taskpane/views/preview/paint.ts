// Paints one page of the preview. The browser's fonts may not be Word's, so each run is fitted to its measured width.
import type { RunFormat } from "../../../table/paragraph";
import type { Twips } from "../../../units";
import type { DrawnPage, Extent } from "../../worker/drawing";
import type { DrawnText, Patch } from "../../worker/shapes";

/** The part of the paper that is shown, and at what size. */
export interface Frame extends Extent {
  /** CSS pixels for each twip. */
  scale: number;
}

/** Browsers refuse larger canvases. */
const LONGEST_SIDE = 8192;
const OTHER_TEXT = "#e9ebee";
const OTHER_LINE: Twips = 280;
const TOP_MARGIN: Twips = 720;

/** Open fonts with the same widths as Office's. */
const TWINS: Record<string, string> = { calibri: "Carlito", cambria: "Caladea", georgia: "Gelasio" };

/** Of runs in the browser's fonts. Most lines stay the same from one paint to the next. */
const naturalWidths = new Map<string, number>();
const WIDTHS_KEPT = 5000;

export function paint(canvas: HTMLCanvasElement, page: DrawnPage, text: Extent, frame: Frame): void {
  const pixels = Math.min(frame.scale * devicePixelRatio, LONGEST_SIDE / Math.max(page.height, frame.width));
  const [width, height] = [Math.round(frame.width * pixels), Math.round(page.height * pixels)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context || !page.shapes) return;
  context.resetTransform();
  context.clearRect(0, 0, width, height);

  // A drag paints thousands of shapes at each move, and setting a colour or a font costs more than drawing with it.
  let [ink, font] = ["", ""];
  const useColor = (color: string): unknown => color !== ink && (context.fillStyle = ink = color);

  /** On whole pixels, so that thin borders stay sharp. */
  const fill = ({ x, y, width, height, color }: Patch): void => {
    const [left, top] = [Math.round((x - frame.x) * pixels), Math.round(y * pixels)];
    const [right, bottom] = [Math.round((x + width - frame.x) * pixels), Math.round((y + height) * pixels)];
    useColor(color);
    context.fillRect(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
  };

  // Grey bars stand for whatever comes before the table on its page.
  for (let y = page.top - 1.5 * OTHER_LINE; y >= TOP_MARGIN; y -= OTHER_LINE) {
    const last = y > page.top - 2 * OTHER_LINE;
    fill({ ...text, width: text.width * (last ? 0.6 : 1), y, height: 0.4 * OTHER_LINE, color: OTHER_TEXT });
  }
  page.shapes.gridlines.forEach(fill);
  page.shapes.fills.forEach(fill);
  // A border is widened about its middle, or two cells would draw their common one side by side.
  for (const { x, y, width, height, color } of page.shapes.borders) {
    const hairline = Math.min(width, height) * pixels < 1.5;
    if (!hairline) fill({ x, y, width, height, color });
    else if (width < height) fill({ x: x + width / 2, y, width: 0, height, color });
    else fill({ x, y: y + height / 2, width, height: 0, color });
  }

  const fonts = new Map<RunFormat, string>();
  for (const run of page.shapes.texts) {
    if (!fonts.has(run.format)) fonts.set(run.format, cssFont(run.format, pixels));
    if (fonts.get(run.format) !== font) context.font = font = fonts.get(run.format)!;
    useColor(run.color);
    write(context, run, naturalWidth(context, font, run.text), [(run.x - frame.x) * pixels, run.y * pixels], pixels);
  }
}

function naturalWidth(context: CanvasRenderingContext2D, font: string, text: string): number {
  const key = font + text;
  if (naturalWidths.size > WIDTHS_KEPT) naturalWidths.clear();
  if (!naturalWidths.has(key)) naturalWidths.set(key, context.measureText(text).width);
  return naturalWidths.get(key)!;
}

function write(
  context: CanvasRenderingContext2D,
  run: DrawnText,
  natural: number,
  [x, y]: number[],
  pixels: number,
): void {
  const { text, format } = run;
  const stretch = run.width && natural > 0 ? (run.width * pixels) / natural : 1;
  const size = format.size * 10 * pixels;
  const drop = { baseline: 0, superscript: -size / 3, subscript: size / 7 }[format.script];
  if (run.turned) context.setTransform(0, -stretch, 1, 0, x + drop, y);
  else context.setTransform(stretch, 0, 0, 1, x, y + drop);
  context.fillText(text, 0, 0);
  if (format.underline) context.fillRect(0, size / 9, natural, size / 16);
}

function cssFont({ fonts, size, bold, italic, script }: RunFormat, pixels: number): string {
  const names = [fonts.ascii, TWINS[fonts.ascii.toLowerCase()], fonts.eastAsia, fonts.complex].filter(Boolean);
  const families = names.map((name) => `"${name.replace(/["\\\p{Cc}]/gu, "")}"`);
  const height = size * 10 * pixels * (script === "baseline" ? 1 : 2 / 3);
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${height}px ${[...families, generic(fonts.ascii)].join()}`;
}

function generic(family: string): string {
  if (/mono|courier|consol/i.test(family)) return "monospace";
  return /times|cambria|georgia|garamond|book|palatino|century|mincho|明朝/i.test(family) ? "serif" : "sans-serif";
}
