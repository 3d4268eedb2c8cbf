export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The items in groups of equal key. */
export function groupBy<Key, Item = number>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
