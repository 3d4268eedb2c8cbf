/** A binary heap of integers, each with a numeric key. An item may be in it more than once. */
export class MinHeap {
  private readonly keys: number[] = [];
  private readonly items: number[] = [];

  /** Infinity when the heap is empty. */
  leastKey(): number {
    return this.keys.length > 0 ? this.keys[0] : Infinity;
  }

  push(key: number, item: number): void {
    const { keys, items } = this;
    let place = keys.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[place] = keys[parent];
      items[place] = items[parent];
      place = parent;
    }
    keys[place] = key;
    items[place] = item;
  }

  /** Removes the item with the least key. The heap must not be empty. */
  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const last = keys.length - 1;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[place] = keys[child];
      items[place] = items[child];
      place = child;
    }
    keys[place] = keys[last];
    items[place] = items[last];
    keys.pop();
    items.pop();
    return least;
  }
}
