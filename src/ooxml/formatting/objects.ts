// The room that pictures, shapes and equations take.
import type { Anchor } from "../../table/paragraph";
import type { Twips } from "../../units";
import { decimal, distance, length } from "../values";
import type { XmlElement } from "../xml/element";
import { drawingAnchor, EMU, legacyAnchor, PIXEL } from "./anchors";

export interface Box {
  kind: "picture" | "equation" | "floating";
  width: Twips;
  height: Twips;
  anchor?: Anchor;
}

function floatingBox(anchor: Anchor): Box {
  // A shape in front of the text or behind it pushes nothing aside.
  if (anchor.wrap === "none") return { kind: "floating", width: 0, height: 0, anchor };
  const { right, bottom, left } = anchor.distances;
  // A cell grows to hold the shape, which may stand some way down its paragraph.
  const height = Math.max(0, anchor.vertical.offset) + anchor.height + bottom;
  return { kind: "floating", width: anchor.width + left + right, height, anchor };
}

/** A DrawingML object (§20.4). */
export function drawingBox(drawing: XmlElement): Box | undefined {
  const frame = drawing.child("wp:inline") ?? drawing.child("wp:anchor");
  if (!frame) return undefined;
  const { cx, cy } = frame.child("wp:extent")?.attributes() ?? {};
  const { l, t, r, b } = frame.child("wp:effectExtent")?.attributes() ?? {};
  const total = (...emus: (string | undefined)[]): Twips =>
    distance(String(emus.reduce((sum, each) => sum + (decimal(each) ?? 0), 0)), EMU) ?? 0;
  const size = { width: total(cx, l, r), height: total(cy, t, b) };
  return frame.name === "wp:inline" ? { kind: "picture", ...size } : floatingBox({ ...size, ...drawingAnchor(frame) });
}

/** A VML picture or an embedded object, whose size is in a CSS `style` attribute. */
export function legacyBox(holder: XmlElement): Box | undefined {
  const shape = holder.children().find((child) => child.name.startsWith("v:") && child.attributes().style);
  if (!shape) {
    const drawing = holder.child("drawing");
    return drawing && drawingBox(drawing);
  }
  const { style = "", hr } = shape.attributes();
  const declarations = style.split(";").map((declaration) => declaration.split(":").map((part) => part.trim()));
  const css = new Map(declarations.map(([name, value]) => [name, value]));
  // A horizontal rule is as wide as its line, whatever width it states.
  const size = {
    width: hr ? 0 : (distance(css.get("width"), PIXEL) ?? 0),
    height: distance(css.get("height"), PIXEL) ?? 0,
  };
  if (css.get("position") !== "absolute") return { kind: "picture", ...size };
  return floatingBox({ ...size, ...legacyAnchor(shape, css) });
}

/** Structures whose parts stand above one another. */
const STACKS = new Set(["m:f", "m:m", "m:eqArr", "m:limLow", "m:limUpp"]);
/** Generous for Cambria Math, with the space around operators. In ems. */
const MATH = { character: 0.7, line: 1.3, largeOperator: 1.2 };

/** A cautious estimate of an equation (§22.1). `size` is that of the text around it, in half points. */
export function equationBox(equation: XmlElement, size: number): Box {
  const stated = equation.descendants("sz").map((sz) => length(sz.attributes().val, 10) ?? 0);
  const em = stated.reduce((largest, each) => Math.max(largest, each), size * 10);
  const { width, height } = extent(equation);
  return { kind: "equation", width: Math.ceil(width * em), height: Math.ceil(Math.max(height, MATH.line) * em) };
}

/** In ems. */
function extent(element: XmlElement): { width: number; height: number } {
  if (element.name === "m:t") return { width: element.text.length * MATH.character, height: MATH.line };
  const stacked = STACKS.has(element.name) || element.name === "m:oMathPara";
  let [width, height] = [0, 0];
  for (const part of element.children().map(extent)) {
    width = stacked ? Math.max(width, part.width) : width + part.width;
    height = stacked ? height + part.height : Math.max(height, part.height);
  }
  // These draw a sign or brackets that are not among their text.
  if (element.name === "m:nary") return { width: width + MATH.largeOperator, height: height + MATH.largeOperator };
  if (element.name === "m:d" || element.name === "m:rad") width += 1;
  return { width, height };
}
