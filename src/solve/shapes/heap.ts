/** A binary heap that gives back the item of least bound first. */
export class Heap<T extends { bound: number }> {
  private readonly items: T[] = [];

  get least(): number {
    return this.items.length > 0 ? this.items[0].bound : Infinity;
  }

  push(item: T): void {
    const { items } = this;
    let at = items.length;
    for (let parent = (at - 1) >> 1; at > 0 && items[parent].bound >= item.bound; parent = (at - 1) >> 1) {
      items[at] = items[parent];
      at = parent;
    }
    items[at] = item;
  }

  pop(): T | undefined {
    const { items } = this;
    const top = items[0];
    const item = items.pop();
    if (!item || items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].bound < items[child].bound) child++;
      if (items[child].bound >= item.bound) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
    return top;
  }
}
