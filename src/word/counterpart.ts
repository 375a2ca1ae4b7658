/**
 * Follows an item through edits of its list: returns the index in `to` of what is at `index` in `from`. Items are
 * known by their text, so one that was itself edited is found only if nothing was added or removed around it.
 */
export function counterpart(from: string[], to: string[], index: number): number | undefined {
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  while (head < shorter && from[head] === to[head]) head++;
  let tail = 0;
  while (head + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;

  if (index < head) return index;
  if (index >= from.length - tail) return index + to.length - from.length;
  if (from.length === to.length && from[index] === to[index]) return index;
  const moved = to.slice(head, to.length - tail).indexOf(from[index]);
  if (moved >= 0) return head + moved;
  return from.length === to.length ? index : undefined;
}

/** For each item of `now`, its index in `then`. A new one takes after the item before it, as its formatting did. */
export function origins(now: string[], then: string[]): number[] {
  let last = 0;
  return now.map((_, index) => (last = counterpart(now, then, index) ?? Math.min(index, last + 1, then.length - 1)));
}
