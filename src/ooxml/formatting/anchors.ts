// DrawingML, VML and frames each have their own way to say where something floats. All three become an `Anchor`.
import type { Anchor, AnchorPosition, ParagraphFormat } from "../../table/paragraph";
import type { Twips } from "../../units";
import { contentOf } from "../structure";
import { clamp, distance, integer, length, lookUp } from "../values";
import type { XmlElement } from "../xml/element";

type Placement = Omit<Anchor, "width" | "height">;

export const EMU = 1 / 635;
export const PIXEL = 15;

/** Any other name, such as `column`, `paragraph` or `line`, means the text. */
const AREAS: Record<string, AnchorPosition["from"]> = {
  ...({ page: "page", margin: "margin" } as const),
  ...({ topMargin: "startMargin", leftMargin: "startMargin", insideMargin: "startMargin" } as const),
  ...({ bottomMargin: "endMargin", rightMargin: "endMargin", outsideMargin: "endMargin" } as const),
  ...({ "top-margin-area": "startMargin", "left-margin-area": "startMargin" } as const),
  ...({ "bottom-margin-area": "endMargin", "right-margin-area": "endMargin" } as const),
};

const ALIGNMENTS = {
  ...({ left: "start", top: "start", inside: "start", center: "center" } as const),
  ...({ right: "end", bottom: "end", outside: "end" } as const),
};

/** VML keeps text 9 pt from a shape's sides unless it says otherwise. */
const LEGACY_SIDE_DISTANCE = 180;

/** An outline's points count from 0 to this across its shape, and down it. */
const OUTLINE_UNITS = 21600;

function position(area: string | undefined, offset: Twips | undefined, align: string | undefined): AnchorPosition {
  const alignment = lookUp(ALIGNMENTS, align);
  return { from: lookUp(AREAS, area) ?? "text", offset: alignment ? 0 : (offset ?? 0), alignment };
}

/** Of a `wp:anchor` (§20.4.2.3). */
export function drawingAnchor(anchor: XmlElement): Placement {
  const content = contentOf(anchor);
  const find = (name: string): XmlElement | undefined => content.find((element) => element.name === name);
  const along = (axis: XmlElement | undefined): AnchorPosition =>
    position(
      axis?.attributes().relativeFrom,
      length(axis?.child("wp:posOffset")?.text, EMU),
      axis?.child("wp:align")?.text.trim(),
    );
  const { distT, distR, distB, distL } = anchor.attributes();
  const clear = outsideOutline(find("wp:wrapTight") ?? find("wp:wrapThrough"), find("wp:extent"));
  const [top, right, bottom, left] = [distT, distR, distB, distL].map(
    (emus, side) => (distance(emus, EMU) ?? 0) - (clear[side] ?? 0),
  );
  return {
    wrap: find("wp:wrapNone") ? "none" : find("wp:wrapTopAndBottom") ? "topAndBottom" : "around",
    horizontal: along(find("wp:positionH")),
    vertical: along(find("wp:positionV")),
    distances: { top, right, bottom, left },
  };
}

/** Text that follows a shape's outline comes into its box: this far, from the top, the right, the bottom and the left. */
function outsideOutline(wrap: XmlElement | undefined, extent: XmlElement | undefined): Twips[] {
  const points = wrap?.child("wp:wrapPolygon")?.children() ?? [];
  if (points.length < 3) return [];
  const along = (axis: "x" | "y"): Twips[] => {
    const size = distance(extent?.attributes()[`c${axis}`], EMU) ?? 0;
    const shares = points
      .map((point) => (integer(point.attributes()[axis]) ?? 0) / OUTLINE_UNITS)
      .sort((a, b) => a - b);
    return [shares[0], 1 - shares[shares.length - 1]].map((share) => Math.round(size * clamp(share, 0, 1)));
  };
  const [[left, right], [top, bottom]] = [along("x"), along("y")];
  return [top, right, bottom, left];
}

/** Of a VML shape, given the declarations of its `style`. */
export function legacyAnchor(shape: XmlElement, css: Map<string, string>): Placement {
  const along = (axis: string, side: string): AnchorPosition =>
    position(
      css.get(`mso-position-${axis}-relative`),
      (length(css.get(`margin-${side}`), PIXEL) ?? 0) + (length(css.get(side), PIXEL) ?? 0),
      css.get(`mso-position-${axis}`),
    );
  const apart = (side: string, usual: Twips): Twips => distance(css.get(`mso-wrap-distance-${side}`), PIXEL) ?? usual;
  const wrap = shape.child("w10:wrap")?.attributes().type ?? "none";
  return {
    wrap: wrap === "none" || wrap === "topAndBottom" ? wrap : "around",
    horizontal: along("horizontal", "left"),
    vertical: along("vertical", "top"),
    distances: {
      top: apart("top", 0),
      right: apart("right", LEGACY_SIDE_DISTANCE),
      bottom: apart("bottom", 0),
      left: apart("left", LEGACY_SIDE_DISTANCE),
    },
  };
}

/** From the attributes of a `w:framePr` (§17.3.1.11). */
export function frameAnchor(frame: Record<string, string | undefined>): ParagraphFormat["frame"] {
  const [across, down] = [distance(frame.hSpace) ?? 0, distance(frame.vSpace) ?? 0];
  const height = frame.hRule === "auto" ? 0 : (distance(frame.h) ?? 0);
  return {
    width: distance(frame.w) ?? 0,
    height,
    heightRule: !height ? "auto" : frame.hRule === "exact" ? "exact" : "atLeast",
    dropCap: frame.dropCap === "drop" || frame.dropCap === "margin",
    // For a frame, `none` means that no text stands beside it.
    wrap: frame.wrap === "notBeside" || frame.wrap === "none" ? "topAndBottom" : "around",
    horizontal: position(frame.hAnchor, length(frame.x), frame.xAlign),
    vertical: position(frame.vAnchor ?? (frame.y || frame.yAlign ? "margin" : "text"), length(frame.y), frame.yAlign),
    distances: { top: down, right: across, bottom: down, left: across },
  };
}
