import { sum } from "../cover";
import { heightOf } from "./box";
import type { Levels, Live, Model } from "./model";

/** Heights and bounds that differ by less than this share count as equal. */
const NOISE = 1e-10;

/** The best layout so far, and what it takes to beat it. */
export class Incumbent {
  levels: Levels;
  height: number;
  /** Any two layouts differ in height by a multiple of this, typically one line; 0 if there is no such step. */
  private readonly step: number;

  constructor(model: Model, live: Live) {
    this.levels = model.lowest;
    this.height = heightOf(model, live, model.lowest);
    this.step = heightStep(model, live);
  }

  /** A part of the search whose bound is this or more holds nothing better. */
  get limit(): number {
    const noise = this.height * NOISE;
    return this.height - Math.max(noise, this.step - noise);
  }

  offer(levels: Levels, height: number): void {
    if (height >= this.height) return;
    this.levels = levels.slice();
    this.height = height;
  }

  /** The least height that a layout can have, if none is shorter than `bound`. */
  roundUp(bound: number): number {
    const { height, step } = this;
    if (bound >= this.limit) return height;
    return step > 0 ? height - step * Math.floor((height * (1 + NOISE) - bound) / step) : bound;
  }
}

function heightStep({ bands, demandHeights }: Model, { bands: live, floors, ends, demands }: Live): number {
  let step = 0;
  const linkedFloors: number[] = [];
  for (let index = 0, from = 0; index < live.length; from = ends[index++]) {
    const { start, end, linked } = bands[live[index]];
    if (end - start > 1) step = divisor(floors[index] - sum(linkedFloors, linkedFloors.length - (end - start)), step);
    else if (linked) linkedFloors.push(floors[index]);
    for (let at = from; at < ends[index]; at++) step = divisor(demandHeights[demands[at]] - floors[index], step);
  }
  return step / SCALE || 0;
}

/** Heights with up to four decimals can have a step. */
const SCALE = 1e4;

/** The greatest common divisor of `height * SCALE` and `whole`; NaN unless both are whole numbers. */
function divisor(height: number, whole: number): number {
  let a = Math.round(height * SCALE);
  if (Number.isNaN(whole) || Math.abs(a - height * SCALE) > a * 1e-13) return NaN;
  for (let b = whole; b > 0;) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}
