import { message, type Message } from "../../messages/message";
import type { RunFormat } from "../../table/paragraph";
import type { LayoutSettings, Room } from "../../table/table";
import type { Twips } from "../../units";
import { Estimates } from "../fonts/estimates";
import type { FontLibrary } from "../fonts/library";
import { type RunFonts, runFonts } from "../fonts/sized-font";

const BLOCK = { first: 256, largest: 8192 };

/** All that text is measured against besides its own formatting, and a record of what had to be estimated. */
export class MeasureContext {
  readonly settings: LayoutSettings;
  /** Of the document grid, where it applies; else 0. */
  readonly linePitch: Twips;
  readonly characterPitch: Twips;
  readonly estimates = new Estimates();
  private spare = new Float64Array(0);
  private used = 0;

  constructor(
    { settings, room }: { settings: LayoutSettings; room: Pick<Room, "linePitch" | "characterPitch"> },
    private readonly fonts: FontLibrary,
    readonly place: "table" | "body",
  ) {
    this.settings = settings;
    // ECMA-376 §17.15.3.1: lines in cells follow the grid only if the document says so.
    this.linePitch = place === "body" || this.has("adjustLineHeightInTable") ? room.linePitch : 0;
    this.characterPitch = room.characterPitch;
  }

  has(flag: string): boolean {
    return this.settings.flags.includes(flag);
  }

  runFonts(format: RunFormat): RunFonts {
    return runFonts(format, this.fonts);
  }

  /** Zeros, cut from a larger block: an array for each paragraph would keep the garbage collector busy. */
  allocate(length: number): Float64Array {
    if (this.used + length > this.spare.length) {
      this.spare = new Float64Array(Math.max(length, Math.min(2 * this.spare.length + BLOCK.first, BLOCK.largest)));
      this.used = 0;
    }
    return this.spare.subarray(this.used, (this.used += length));
  }

  warnings(): Message[] {
    const warnings = this.estimates.warnings();
    if (this.has("linkStyles")) warnings.push(message("styles-linked"));
    if (this.has("autoHyphenation")) warnings.push(message("hyphenation-ignored"));
    return warnings;
  }
}
