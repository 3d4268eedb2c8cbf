import { deserialize, serialize } from 'node:v8';
import type { Item } from '../../../src-core/formats';

const PAGE_ITEMS = 64;

/** A file's graphs, packed a page at a time: a million as objects would fill the heap and slow its collector. */
export class Items {
  count = 0;
  private readonly packed: Buffer[] = [];
  private last: Item[] = [];
  private unpacked = { page: -1, items: [] as Item[] };
  /** Most graphs are named by one prefix and their number. */
  private prefix = '';
  private readonly ownNames = new Map<number, string>();

  get hasOwnNames(): boolean {
    return this.ownNames.size > 0;
  }

  add(item: Item): void {
    if (this.count === 0) this.prefix = item.name.replace(/1$/, '');
    if (item.name !== this.nameOf(this.count)) this.ownNames.set(this.count, item.name);
    this.count++;
    this.last.push(item);
    if (this.last.length < PAGE_ITEMS) return;
    // The copy drops the serializer's spare room.
    this.packed.push(Buffer.from(serialize(this.last)));
    this.last = [];
  }

  nameOf(row: number): string {
    return this.ownNames.get(row) ?? `${this.prefix}${row + 1}`;
  }

  at(row: number): Item {
    const page = Math.floor(row / PAGE_ITEMS);
    if (page === this.packed.length) return this.last[row % PAGE_ITEMS];
    if (page !== this.unpacked.page) this.unpacked = { page, items: deserialize(this.packed[page]) };
    return this.unpacked.items[row % PAGE_ITEMS];
  }
}
