/** Union–find over 0..size-1. */
export class DisjointSets {
  /** A parent, or minus the set's size at a root. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).fill(-1);
  }

  find(element: number): number {
    const { parent } = this;
    let at = element;
    while (parent[at] >= 0) {
      const above = parent[at];
      if (parent[above] >= 0) parent[at] = parent[above];
      at = above;
    }
    return at;
  }

  /** False when the two were in one set already. */
  union(first: number, second: number): boolean {
    const { parent } = this;
    let large = this.find(first);
    let small = this.find(second);
    if (large === small) return false;
    if (parent[large] > parent[small]) [large, small] = [small, large];
    parent[large] += parent[small];
    parent[small] = large;
    return true;
  }

  sizeOf(element: number): number {
    return -this.parent[this.find(element)];
  }
}
