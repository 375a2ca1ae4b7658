// A border that is being dragged. While it moves, the preview is a quick sketch; when it rests, it is a real plan.
import type { Twips } from "../../units";

export interface Dragged {
  column: number;
  width: Twips;
}

const REST_MS = 200;

export class BorderDrag {
  /** Where the pointer is. */
  asked?: Dragged;
  /** The last width of this drag that the limits allowed. */
  met?: Dragged;
  moving = false;
  #rest?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  /** What the preview shows. */
  get shown(): Dragged | undefined {
    return this.asked && (this.met ?? this.asked);
  }

  move(column: number, width: Twips): void {
    if (!this.asked) this.met = undefined;
    [this.asked, this.moving] = [{ column, width }, true];
    clearTimeout(this.#rest);
    this.#rest = setTimeout(() => {
      this.moving = false;
      this.onChange();
    }, REST_MS);
    this.onChange();
  }

  end(): void {
    clearTimeout(this.#rest);
    [this.asked, this.moving] = [undefined, false];
  }
}
