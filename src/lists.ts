/** The items of some lists, in one. For long lists, `flat` and `flatMap` take many times as long. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** A copy to keep. A list that was grown has spare slots, which take more memory than a short paragraph's text does. */
export function trimmed<Item>(list: readonly Item[]): Item[] {
  return list.slice();
}
