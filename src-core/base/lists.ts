export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The items in groups of equal key. */
export function groupBy<Key>(items: readonly number[], keyOf: (item: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
