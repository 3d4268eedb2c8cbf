// Numbers and lists, for use in a sentence.

/** Such as "2,000,000". `toLocaleString` would cost 20 ms to load. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as "1 edge" or "1,000 edges". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${withCommas(count)} ${count === 1 ? one : many}`;

export const countedVertices = (count: number): string => counted(count, 'vertex', 'vertices');

/** Such as "a, b and c". `total` is more than the items given when only the first few are to be shown. */
export function listed(items: readonly string[], total = items.length): string {
  const all = total > items.length ? [...items, `${withCommas(total - items.length)} more`] : items;
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} and ${all[all.length - 1]}`;
}
